// Both tables use open addressing: a key lives in the first free entry at or after its hash. A table doubles
// when it is half full and nothing is ever removed, so every search meets the key or a free entry soon.
#include "core/map.h"

#include <assert.h>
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

static void grow_map(Arena *arena, Map *map) {
    Map larger = {.count = map->count, .capacity = map->capacity ? map->capacity * 2 : 8};
    larger.entries = NEW_ARRAY(arena, MapEntry, larger.capacity);
    for (uint32_t i = 0; i < map->capacity; i++) {
        MapEntry entry = map->entries[i];
        if (entry.first) *find_entry(&larger, entry.first, entry.second) = entry;
    }
    arena_discard(map->entries, map->capacity * sizeof(MapEntry));
    *map = larger;
}

void map_put(Arena *arena, Map *map, const void *first, const void *second, void *value) {
    assert(first && "a null key marks a free entry");
    if (map->count >= map->capacity / 2) grow_map(arena, map);
    MapEntry *entry = find_entry(map, first, second);
    if (!entry->first) map->count++;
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

static void grow_interner(Arena *arena, Interner *interner) {
    Interner larger = {.count = interner->count,
                       .capacity = interner->capacity ? interner->capacity * 2 : 4096};
    larger.entries = NEW_ARRAY(arena, InternEntry, larger.capacity);
    for (uint32_t i = 0; i < interner->capacity; i++) {
        InternEntry entry = interner->entries[i];
        if (entry.name) *find_name(&larger, entry) = entry;
    }
    arena_discard(interner->entries, interner->capacity * sizeof(InternEntry));
    *interner = larger;
}

Name intern_bytes(Arena *arena, Interner *interner, const void *bytes, size_t length) {
    if (interner->count >= interner->capacity / 2) grow_interner(arena, interner);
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
    if (!length) return false;
    for (const char *at = strstr(words + 1, word); at; at = strstr(at + 1, word))
        if (at[-1] == ' ' && at[length] == ' ') return !strchr(word, ' ');
    return false;
}
