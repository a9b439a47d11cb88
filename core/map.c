#include "core/map.h"

#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

typedef struct MapEntry {
    const void *first, *second;
    void *value;
} MapEntry;

typedef struct InternEntry {
    Name name;
    uint32_t length, hash;
} InternEntry;

static MapEntry *find_entry(const Map *map, const void *first, const void *second) {
    const void *key[] = {first, second};
    for (uint64_t index = XXH3_64bits(key, sizeof key);; index++) {
        MapEntry *entry = &map->entries[index & (map->capacity - 1)];
        if (!entry->first || (entry->first == first && entry->second == second)) return entry;
    }
}

void *map_get(const Map *map, const void *first, const void *second) {
    return map->capacity ? find_entry(map, first, second)->value : NULL;
}

void map_put(Arena *arena, Map *map, const void *first, const void *second, void *value) {
    if (map->count >= map->capacity / 2) {
        Map larger = {.count = map->count, .capacity = map->capacity ? map->capacity * 2 : 8};
        larger.entries = NEW_ARRAY(arena, MapEntry, larger.capacity);
        for (uint32_t i = 0; i < map->capacity; i++) {
            MapEntry entry = map->entries[i];
            if (entry.first) *find_entry(&larger, entry.first, entry.second) = entry;
        }
        arena_discard(map->entries, map->capacity * sizeof(MapEntry));
        *map = larger;
    }
    MapEntry *entry = find_entry(map, first, second);
    map->count += !entry->first;
    *entry = (MapEntry){first, second, value};
}

static InternEntry *find_name(const Interner *interner, InternEntry key) {
    for (uint32_t index = key.hash;; index++) {
        InternEntry *entry = &interner->entries[index & (interner->capacity - 1)];
        if (!entry->name) return entry;
        if (entry->hash == key.hash && entry->length == key.length &&
            !memcmp(entry->name, key.name, key.length))
            return entry;
    }
}

Name intern_bytes(Arena *arena, Interner *interner, const void *bytes, size_t length) {
    if (interner->count >= interner->capacity / 2) {
        Interner larger = {.count = interner->count,
                           .capacity = interner->capacity ? interner->capacity * 2 : 4096};
        larger.entries = NEW_ARRAY(arena, InternEntry, larger.capacity);
        for (uint32_t i = 0; i < interner->capacity; i++)
            if (interner->entries[i].name) *find_name(&larger, interner->entries[i]) = interner->entries[i];
        arena_discard(interner->entries, interner->capacity * sizeof(InternEntry));
        *interner = larger;
    }
    InternEntry key = {length ? bytes : "", (uint32_t)length, (uint32_t)XXH3_64bits(bytes, length)};
    InternEntry *entry = find_name(interner, key);
    if (!entry->name) {
        *entry = key;
        entry->name = memcpy(arena_allocate(arena, length + 1), key.name, length);
        interner->count++;
    }
    return entry->name;
}

bool is_among(const char *word, const char *words) {
    size_t length = strlen(word);
    for (const char *at = words; length && (at = strstr(at + 1, word));)
        if (at[-1] == ' ' && at[length] == ' ') return !strchr(word, ' ');
    return false;
}
