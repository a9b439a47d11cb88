// Portable PDBs: the lines of the source that a method came from, and the names of its locals.
//
// The PDB lies beside its assembly, or is compressed within it. One from another build is ignored, since its
// lines would mislead.
#include "read/image.h"

#include <string.h>
#include <zlib.h>

enum { DEBUG_ENTRY_BYTES = 28, ENTRY_CODE_VIEW = 2, ENTRY_EMBEDDED = 17, GUID_BYTES = 16 };

// The data of the first debug entry of this type, which is empty if there is none.
static Cursor debug_entry(Image *image, uint32_t wanted) {
    for (Cursor rest = image->debug_directory; bytes_left(rest) >= DEBUG_ENTRY_BYTES;) {
        take_bytes(&rest, 3 * sizeof(uint32_t)); // flags, a time and a version
        uint32_t type = take_u32(&rest);
        uint32_t size = take_u32(&rest);
        take_u32(&rest); // its address once loaded
        uint32_t offset = take_u32(&rest);
        if (type != wanted) continue;
        Cursor data = bytes_from(image->file, offset);
        return take_bytes(&data, size);
    }
    return (Cursor){.image = image};
}

// "MPDB", the size, and a raw deflate stream.
static Cursor inflate_symbols(Image *image, Cursor entry) {
    take_u32(&entry);
    uint32_t size = take_u32(&entry);
    if (size > LIMIT_SOURCE_BYTES)
        refuse_image(image, TAG_LIMIT, "has more than %d MiB of symbols", LIMIT_SOURCE_BYTES >> 20);
    uint8_t *bytes = arena_allocate(image->arena, size + 1);
    z_stream stream = {.next_in = (uint8_t *)entry.at,
                       .avail_in = (uInt)bytes_left(entry),
                       .next_out = bytes,
                       .avail_out = size};
    bool is_whole = inflateInit2(&stream, -MAX_WBITS) == Z_OK && inflate(&stream, Z_FINISH) == Z_STREAM_END;
    inflateEnd(&stream);
    if (!is_whole) damaged(image, "its symbols cannot be decompressed");
    return (Cursor){image, bytes, bytes + size};
}

static void read_root(Image *symbols, void *context) {
    (void)context;
    read_metadata(symbols, symbols->file);
}

// The CodeView entry is "RSDS", and then the identity that the PDB's own starts with.
static Image *open_symbols(Image *image) {
    Cursor identity = debug_entry(image, ENTRY_CODE_VIEW);
    Cursor embedded = debug_entry(image, ENTRY_EMBEDDED);
    if (bytes_left(identity) < 4 + GUID_BYTES) return NULL;
    Image *symbols = NEW(image->arena, Image);
    *symbols = (Image){.program = image->program, .arena = image->arena, .path = image->path};
    if (bytes_left(embedded)) {
        symbols->file = inflate_symbols(image, embedded);
    } else {
        symbols->path = arena_print(image->arena, "%s.pdb", without_extension(image->arena, image->path));
        if (!map_file(symbols->path, &symbols->file)) return NULL;
    }
    symbols->file.image = symbols;

    bool is_portable = bytes_left(symbols->file) >= 4 && !memcmp(symbols->file.at, "BSJB", 4);
    if (!is_portable || !try_reading(symbols, read_root, NULL)) return NULL;
    Cursor header = symbols->symbols_header;
    return bytes_left(header) >= GUID_BYTES && !memcmp(header.at, identity.at + 4, GUID_BYTES) ? symbols
                                                                                               : NULL;
}

// A separator, and then the blob of each part.
static Name document_path(Image *symbols, uint32_t row) {
    Cursor blob = blob_cell(symbols, COL_DOCUMENT_NAME, row);
    char separator = (char)take_u8(&blob);
    Text path = {.arena = symbols->arena};
    for (bool is_first = true; bytes_left(blob); is_first = false) {
        if (!is_first && separator) text_append(&path, &separator, 1);
        Cursor part = blob_at(symbols->blobs, take_compressed(&blob));
        if (path.length + bytes_left(part) > LIMIT_NAME_BYTES) damaged(symbols, "a path is too long");
        text_append(&path, part.at, bytes_left(part));
    }
    return intern(symbols->program, text_string(&path));
}

// Each point gives its offset and its place as differences from the point before. A distance of zero changes
// the document instead, and a point of no width hides code that the compiler made up.
static void read_lines(Image *symbols, MethodDef *method) {
    uint32_t row = token_row(method->token);
    Cursor points = blob_cell(symbols, COL_DEBUG_POINTS, row);
    if (!bytes_left(points)) return;
    take_compressed(&points); // the signature of the locals
    uint32_t document = cell(symbols, COL_DEBUG_DOCUMENT, row);
    LineMark mark = {.pos = method->code_start};
    mark.path = document_path(symbols, document ? document : take_compressed(&points));

    for (bool is_first = true; bytes_left(points); is_first = false) {
        uint32_t distance = take_compressed(&points);
        if (!distance && !is_first) {
            mark.path = document_path(symbols, take_compressed(&points));
            continue;
        }
        mark.pos += distance;
        uint32_t height = take_compressed(&points);
        int32_t width = height ? take_signed_compressed(&points) : (int32_t)take_compressed(&points);
        if (!height && !width) continue;
        bool is_relative = method->lines.count;
        mark.line += is_relative ? (uint32_t)take_signed_compressed(&points) : take_compressed(&points);
        mark.column += is_relative ? (uint32_t)take_signed_compressed(&points) : take_compressed(&points);
        PUSH(symbols->arena, method->lines, mark);
    }
}

static void read_local_names(Image *symbols, MethodDef *method) {
    Rows scopes = rows_about(symbols, COL_SCOPE_METHOD, method->token);
    EACH (scope, scopes) {
        Run locals = run_of(symbols, COL_SCOPE_LOCALS, scope);
        for (uint32_t row = locals.first; row < locals.end; row++) {
            uint32_t index = method->argument_count + cell(symbols, COL_LOCAL_NUMBER, row);
            if (index < method->variables.count)
                method->variables.items[index].name = name_cell(symbols, COL_LOCAL_NAME, row);
        }
    }
}

static void read_method_symbols(Image *symbols, void *context) {
    if (row_count(symbols, TABLE_DEBUG)) read_lines(symbols, context);
    read_local_names(symbols, context);
}

void read_symbols(Image *image, MethodDef *method) {
    if (!image->has_sought_symbols) image->symbols = open_symbols(image);
    image->has_sought_symbols = true;
    if (image->symbols) try_reading(image->symbols, read_method_symbols, method);
}
