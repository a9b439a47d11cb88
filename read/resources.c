// The strings in an assembly's embedded `.resources` files, where the framework keeps its messages.
//
// Such a file has a header, the names of the classes that its values may have, a hash and an offset for each
// name, the names, each followed by the offset of its value, and then the values.
#include "read/image.h"

#include <string.h>

enum { STRING_VALUE = 1, VERSION = 2 };

// Seven bits at a time, lowest first.
static uint32_t take_length(Cursor *cursor) {
    uint32_t value = 0;
    for (unsigned shift = 0; shift < 32; shift += 7) {
        uint32_t byte = take_u8(cursor);
        value |= (byte & 0x7f) << shift;
        if (byte < 0x80) return value;
    }
    damaged(cursor->image, "a length in its resources does not end");
}

static Cursor take_counted(Cursor *cursor) { return take_bytes(cursor, take_length(cursor)); }

static void index_file(Image *image, Cursor file) {
    Cursor header = file;
    take_bytes(&header, 2 * sizeof(uint32_t)); // a signature and a version
    take_bytes(&header, take_u32(&header));    // the classes that read it
    if (take_u32(&header) != VERSION) return;
    uint32_t count = take_u32(&header);
    for (uint32_t classes = take_u32(&header); classes; classes--) take_counted(&header);
    take_bytes(&header, -(size_t)(header.at - file.at) % 8);
    take_bytes(&header, (size_t)count * 2 * sizeof(uint32_t));
    Cursor values = bytes_from(file, take_u32(&header));

    for (; count; count--) {
        Cursor name = take_counted(&header);
        Cursor *value = NEW(image->arena, Cursor);
        *value = bytes_from(values, take_u32(&header));
        const StringLiteral *key = string_literal(image->program, name.at, bytes_left(name));
        if (take_length(value) == STRING_VALUE)
            map_put(image->arena, &image->resource_strings, key, NULL, value);
    }
}

static void index_resources(Image *image) {
    for (uint32_t row = 1; row <= row_count(image, TABLE_RESOURCE); row++) {
        const char *extension = strrchr(name_cell(image, COL_RESOURCE_NAME, row), '.');
        bool is_embedded = !token_row(token_cell(image, COL_RESOURCE_HOME, row));
        if (!is_embedded || !extension || strcmp(extension, ".resources") != 0) continue;
        Cursor rest = bytes_from(image->resources, cell(image, COL_RESOURCE_OFFSET, row));
        uint32_t size = take_u32(&rest);
        index_file(image, take_bytes(&rest, size));
    }
}

typedef struct {
    const StringLiteral *key, *value;
} Lookup;

static void look_up(Image *image, void *context) {
    Lookup *lookup = context;
    if (!image->resource_strings.count) index_resources(image);
    const Cursor *found = map_get(&image->resource_strings, lookup->key, NULL);
    if (!found) return;
    Cursor rest = *found;
    Cursor text = take_counted(&rest);
    Text units = {.arena = image->arena};
    text_append_utf16(&units, (const char *)text.at, bytes_left(text));
    lookup->value = string_literal(image->program, units.bytes, units.length);
}

const StringLiteral *resource_string(const Assembly *assembly, const StringLiteral *key) {
    Lookup lookup = {.key = key};
    if (assembly->image) try_reading(assembly->image, look_up, &lookup);
    return lookup.value;
}
