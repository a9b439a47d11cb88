// Hash tables: a map keyed by a pair of pointers, and the interning that makes pointers good keys.
// Neither can be iterated, so addresses never decide the order of any output.
#pragma once

#include "core/arena.h"

typedef struct {
    struct MapEntry *entries;
    uint32_t count, capacity;
} Map;

void *map_get(const Map *map, const void *first, const void *second);
// `first` must not be NULL.
void map_put(Arena *arena, Map *map, const void *first, const void *second, void *value);

// Lets a number be the second half of a key.
static inline const void *number_key(uintptr_t number) {
    return (const void *)number; // NOLINT(performance-no-int-to-ptr): never dereferenced
}

// Interned bytes: equal names are equal pointers.
typedef const char *Name;

typedef struct {
    struct InternEntry *entries;
    uint32_t count, capacity;
} Interner;

// The result is aligned for pointers and followed by a zero.
Name intern_bytes(Arena *arena, Interner *interner, const void *bytes, size_t length);

// Whether a word is in a list that has a space before and after each.
bool is_among(const char *word, const char *words);
