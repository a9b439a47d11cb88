// An arena hands out the bytes of a chunk in order, and takes a new chunk when that runs out. The first chunk
// is small, which suits most programs. A list or a text grows by doubling and leaves its old room behind, so
// it wastes at most as much as it uses.
#include "core/arena.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <utf8proc.h>

enum { ALIGNMENT = 8, FIRST_CHUNK = 256 << 10, LATER_CHUNK = 32 << 20, HUGE_PAGE = 2 << 20 };

typedef struct Chunk {
    struct Chunk *next;
    char bytes[];
} Chunk;

static char *add_chunk(Arena *arena, size_t size) {
    Chunk *chunk = calloc(1, sizeof(Chunk) + size);
    if (!chunk) {
        fputs("bilcc: error: out of memory\n", stderr);
        exit(1);
    }
    chunk->next = arena->chunks;
    arena->chunks = chunk;
    return chunk->bytes;
}

static size_t bytes_to_huge_page(const void *address) { return -(uintptr_t)address % HUGE_PAGE; }

// A fault for every small page would take longer than all the work of the front end.
static char *add_huge_chunk(Arena *arena, size_t size) {
    char *bytes = add_chunk(arena, size + HUGE_PAGE);
    bytes += bytes_to_huge_page(bytes);
    madvise(bytes, size, MADV_HUGEPAGE);
    return bytes;
}

void *arena_allocate(Arena *arena, size_t size) {
    size = (size + ALIGNMENT - 1) & -(size_t)ALIGNMENT;
    if (size >= arena->room) {
        if (BILCC_SANITIZED) return add_chunk(arena, size); // a sanitizer sees only whole chunks
        if (size > LATER_CHUNK / 4) return add_huge_chunk(arena, size);
        bool is_first = !arena->next && size <= FIRST_CHUNK;
        arena->room = is_first ? FIRST_CHUNK : LATER_CHUNK;
        arena->next = is_first ? add_chunk(arena, FIRST_CHUNK) : add_huge_chunk(arena, LATER_CHUNK);
    }
    arena->next += size;
    arena->room -= size;
    return arena->next - size;
}

void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *copy = arena_allocate(arena, size);
    if (size) memcpy(copy, bytes, size);
    return copy;
}

void arena_discard(void *bytes, size_t size) {
    size_t before = bytes_to_huge_page(bytes);
    if (size < before + HUGE_PAGE) return;
    size_t whole_pages = (size - before) / HUGE_PAGE;
    madvise((char *)bytes + before, whole_pages * HUGE_PAGE, MADV_DONTNEED);
}

void arena_free(Arena *arena) {
    while (arena->chunks) {
        Chunk *chunk = arena->chunks;
        arena->chunks = chunk->next;
        free(chunk);
    }
    *arena = (Arena){0};
}

void *list_reserve(Arena *arena, void *items, uint32_t count, uint32_t *capacity, size_t item_size) {
    if (count < *capacity) return items;
    *capacity = count ? count * 2 : 2;
    void *larger = arena_allocate(arena, *capacity * item_size);
    if (count) memcpy(larger, items, count * item_size);
    return larger;
}

// Makes the text longer, and returns the new part for the caller to fill.
static char *text_extend(Text *text, size_t length) {
    if (!text->bytes || text->length + length >= text->capacity) {
        text->capacity = text->capacity * 2 + length + 1;
        char *larger = arena_allocate(text->arena, text->capacity);
        if (text->bytes) memcpy(larger, text->bytes, text->length);
        text->bytes = larger;
    }
    text->length += length;
    text->bytes[text->length] = 0;
    return text->bytes + text->length - length;
}

void text_append(Text *text, const void *bytes, size_t length) {
    char *end = text_extend(text, length);
    if (length) memcpy(end, bytes, length);
}

void text_vprint(Text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    size_t length = (size_t)vsnprintf(NULL, 0, format, again);
    va_end(again);
    vsnprintf(text_extend(text, length), length + 1, format, arguments);
}

void text_print(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprint(text, format, arguments);
    va_end(arguments);
}

void text_append_code_point(Text *text, int32_t code_point) {
    uint8_t bytes[4];
    text_append(text, bytes, (size_t)utf8proc_encode_char(code_point, bytes));
}

const char *arena_print(Arena *arena, const char *format, ...) {
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprint(&text, format, arguments);
    va_end(arguments);
    return text.bytes;
}

void text_append_utf16(Text *units, const char *text, size_t length) {
    for (size_t at = 0; at < length;) {
        int32_t code_point = 0;
        ptrdiff_t used = utf8proc_iterate((const uint8_t *)text + at, (ptrdiff_t)(length - at), &code_point);
        at += used > 0 ? (size_t)used : 1;
        if (code_point > 0xffff) {
            uint16_t high = (uint16_t)(0xd800 | (code_point - 0x10000) >> 10);
            text_append(units, &high, sizeof high);
            code_point = 0xdc00 | (code_point & 0x3ff);
        }
        uint16_t unit = (uint16_t)code_point;
        text_append(units, &unit, sizeof unit);
    }
}
