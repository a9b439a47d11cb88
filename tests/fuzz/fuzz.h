// What the fuzz targets share.
#pragma once

#include "driver/driver.h"

typedef struct {
    Program *program;
    Checker *checker; // NULL unless it is accepted
} Loaded;

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);
// Parses and checks some text. The program lasts until the next call, or until the arena is freed.
Loaded load_text(Arena *arena, Level level, const void *text, size_t length);
Loaded load_assembly(Arena *arena, const void *bytes, size_t length);

// The input's length picks the level, so that a seed is tried at each as it grows and shrinks.
static inline Level level_for(size_t length) {
    return length % 8 < LEVEL_IL ? (Level)(length % 8) : LEVEL_IL;
}
