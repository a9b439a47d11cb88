// Turns a file's bytes into the one form that the lexer reads, and a position back into a line and a column.
#include "core/source.h"

#include <string.h>

enum { CONTROL_Z = 0x1a }; // ends a file that was saved under DOS

// A surrogate holds ten bits of a code point past 0xffff.
enum { HIGH_SURROGATE = 0xd800, LOW_SURROGATE = 0xdc00, SURROGATE_BITS = 0x3ff };

static int32_t unit_at(const uint8_t *bytes, bool big_endian) {
    return big_endian ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0];
}

// A lone surrogate or a stray last byte becomes invalid UTF-8, which the lexer refuses where it matters.
static Text decode_utf16(Arena *arena, const uint8_t *bytes, size_t length, bool big_endian) {
    Text text = {.arena = arena};
    for (size_t i = 0; i + 1 < length; i += 2) {
        int32_t unit = unit_at(bytes + i, big_endian);
        int32_t next = i + 3 < length ? unit_at(bytes + i + 2, big_endian) : 0;
        if ((unit & ~SURROGATE_BITS) == HIGH_SURROGATE && (next & ~SURROGATE_BITS) == LOW_SURROGATE) {
            unit = 0x10000 + ((unit & SURROGATE_BITS) << 10 | (next & SURROGATE_BITS));
            i += 2;
        }
        text_append_code_point(&text, unit);
    }
    if (length % 2 && bytes[length - 1] != CONTROL_Z) text_append(&text, "\xff", 1);
    return text;
}

static Text decode(Arena *arena, const uint8_t *bytes, size_t length) {
    if (length >= 2) {
        // Without a byte-order mark, the zero half of the first character gives UTF-16 away.
        bool big_endian = (bytes[0] == 0xfe && bytes[1] == 0xff) || (!bytes[0] && bytes[1]);
        bool little_endian = (bytes[0] == 0xff && bytes[1] == 0xfe) || (bytes[0] && !bytes[1]);
        if (big_endian || little_endian) return decode_utf16(arena, bytes, length, big_endian);
    }
    Text text = {.arena = arena};
    text_append(&text, bytes, length);
    return text;
}

// Makes CR LF, and CR alone, into LF. Returns the new length.
static size_t normalize_line_ends(char *text, size_t length) {
    if (!memchr(text, '\r', length)) return length;
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        if (text[i] != '\r')
            text[kept++] = text[i];
        else if (text[i + 1] != '\n')
            text[kept++] = '\n';
    }
    return kept;
}

// Only a control-Z among the file's last newlines ends it.
static size_t length_before_control_z(const char *text, size_t length) {
    for (size_t end = length; end && (text[end - 1] == CONTROL_Z || text[end - 1] == '\n'); end--)
        if (text[end - 1] == CONTROL_Z) length = end - 1;
    return length;
}

Source *source_reserve(Sources *sources, const char *path, size_t count) {
    size_t start =
        sources->files.count ? (size_t)LAST(sources->files)->start + LAST(sources->files)->length + 1 : 1;
    if (start + count >= UINT32_MAX) return NULL;
    Source *source = NEW(sources->arena, Source);
    *source = (Source){.path = path, .length = (uint32_t)count, .start = (Pos)start};
    PUSH(sources->arena, sources->files, source);
    return source;
}

Source *source_add(Sources *sources, const char *path, const char *bytes, size_t length) {
    Text decoded = decode(sources->arena, (const uint8_t *)bytes, length);
    char *text = decoded.bytes;
    length = decoded.length;
    if (!strncmp(text, "\xef\xbb\xbf", 3)) {
        text += 3;
        length -= 3;
    }
    length = normalize_line_ends(text, length);
    length = length_before_control_z(text, length);
    text[length] = 0;

    Source *source = source_reserve(sources, path, length);
    assert(source && "the limit on text leaves room for it");
    source->text = text;
    return source;
}

Source *source_at(const Sources *sources, Pos pos) {
    uint32_t index = sources->files.count - 1;
    while (index && sources->files.items[index]->start > pos) index--;
    return sources->files.items[index];
}

static void find_line_starts(Arena *arena, Source *source) {
    PUSH(arena, source->line_starts, 0);
    for (uint32_t i = 0; i < source->length; i++)
        if (source->text[i] == '\n') PUSH(arena, source->line_starts, i + 1);
}

uint32_t search_positions(const void *items, uint32_t count, size_t item_size, Pos pos) {
    uint32_t low = 0;
    uint32_t high = count;
    while (high - low > 1) {
        uint32_t middle = (low + high) / 2;
        const Pos *start = (const void *)((const char *)items + middle * item_size);
        if (*start <= pos)
            low = middle;
        else
            high = middle;
    }
    return low;
}

Location source_line(const Sources *sources, Pos pos) {
    Source *source = source_at(sources, pos);
    if (!source->text) return (Location){.path = source->path};
    if (!source->line_starts.count) find_line_starts(sources->arena, source);
    uint32_t offset = pos - source->start;
    uint32_t line = LAST_AT_OR_BEFORE(source->line_starts, offset);
    uint32_t start = source->line_starts.items[line];
    return (Location){source->path, line + 1, 0, source->text + start, offset - start};
}

Location source_locate(const Sources *sources, Pos pos) {
    Location location = source_line(sources, pos);
    if (!location.line_text) return location;
    location.column = 1;
    for (uint32_t i = 0; i < location.offset; i++) {
        bool continues_character = (location.line_text[i] & 0xc0) == 0x80;
        if (!continues_character) location.column++;
    }
    return location;
}
