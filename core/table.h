// A table by serial number, in which a stage keeps what it alone knows of each class or method.
#pragma once

#include "core/arena.h"

typedef LIST(void *) Table;

// Returns NULL for a number that has no entry.
static inline void *table_get(const Table *table, uint32_t number) {
    return number < table->count ? table->items[number] : NULL;
}

static inline void table_put(Arena *arena, Table *table, uint32_t number, void *entry) {
    while (table->count <= number) PUSH(arena, *table, NULL);
    table->items[number] = entry;
}
