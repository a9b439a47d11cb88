// Memory that is freed all at once, and the growable lists and text that live in it.
#pragma once

#include "core/invariants.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    struct Chunk *chunks;
    char *next;
    size_t room;
} Arena;

// Returns zeroed memory; ends the process if there is none.
__attribute__((returns_nonnull)) void *arena_allocate(Arena *arena, size_t size);
__attribute__((returns_nonnull)) void *arena_copy(Arena *arena, const void *bytes, size_t size);
// Gives the system back the pages of a large allocation that will not be used again.
void arena_discard(void *bytes, size_t size);
void arena_free(Arena *arena);

#define NEW(arena, T) ((T *)arena_allocate(arena, sizeof(T)))
#define NEW_ARRAY(arena, T, count) ((T *)arena_allocate(arena, sizeof(T) * (count)))
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

#define LIST(T)                   \
    struct {                      \
        T *items;                 \
        uint32_t count, capacity; \
    }

// Returns `items`, moved if need be, with room for one more than `count`.
__attribute__((returns_nonnull)) void *list_reserve(Arena *arena, void *items, uint32_t count,
                                                    uint32_t *capacity, size_t item_size);

#define PUSH(arena, list, ...)                                                                     \
    do {                                                                                           \
        typeof(*(list).items) pushed_item = __VA_ARGS__;                                           \
        (list).items =                                                                             \
            list_reserve(arena, (list).items, (list).count, &(list).capacity, sizeof pushed_item); \
        (list).items[(list).count++] = pushed_item;                                                \
    } while (0)

#define LAST(list) ((list).items[(list).count - 1])

// Visits a copy of each item, including those pushed on the way; `item_index` is its place. The inner loop
// runs once, only to declare the item. It clears `item_on` unless a `break` leaves it, and the outer loop
// flips that, so a `break` ends both.
#define EACH(item, list)                                                                     \
    for (uint32_t item##_index = 0, item##_on = 1; item##_on && item##_index < (list).count; \
         item##_on ^= 1, item##_index++)                                                     \
        for (typeof(*(list).items) item = (list).items[item##_index]; item##_on; item##_on = 0)

// Bytes under construction, always followed by a zero.
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Text;

void text_append(Text *text, const void *bytes, size_t length);
PRINTF_LIKE(2) void text_print(Text *text, const char *format, ...);
void text_vprint(Text *text, const char *format, va_list arguments);
void text_append_code_point(Text *text, int32_t code_point);
// Appends UTF-8 text as the bytes of its UTF-16.
void text_append_utf16(Text *units, const char *text, size_t length);
static inline const char *text_string(const Text *text) { return text->bytes ? text->bytes : ""; }

PRINTF_LIKE(2) const char *arena_print(Arena *arena, const char *format, ...);
