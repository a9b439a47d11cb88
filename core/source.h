// Source files as UTF-8 text with plain newlines, and positions in them.
#pragma once

#include "core/arena.h"

// An offset into all the sources laid end to end. Zero is nowhere.
typedef uint32_t Pos;

typedef struct {
    const char *path;
    const char *text; // followed by a zero; NULL for a binary, which only needs positions
    uint32_t length;
    Pos start;
    bool is_library;
    LIST(uint32_t) line_starts; // found on first use
} Source;

typedef struct {
    Arena *arena;
    LIST(Source *) files;
} Sources;

typedef struct {
    const char *path;
    uint32_t line, column; // from 1; a column counts characters
    const char *line_text;
    uint32_t offset; // in bytes, within the line
} Location;

// Decodes a file's bytes, whichever Unicode encoding and line ends it was saved with.
Source *source_add(Sources *sources, const char *path, const char *bytes, size_t length);
// Returns NULL if there are not so many positions left.
Source *source_reserve(Sources *sources, const char *path, size_t count);
// Searches a list that is sorted by a position, or an offset, which is each item's first member. Returns the
// index of the last item at or before `pos`, or else 0.
uint32_t search_positions(const void *items, uint32_t count, size_t item_size, Pos pos);
#define LAST_AT_OR_BEFORE(list, pos) search_positions((list).items, (list).count, sizeof *(list).items, pos)

Source *source_at(const Sources *sources, Pos pos);
// Finds all but the column, which takes time in proportion to the line.
Location source_line(const Sources *sources, Pos pos);
Location source_locate(const Sources *sources, Pos pos);
