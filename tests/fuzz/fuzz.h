// What the fuzz targets share.
#pragma once

#include "driver/driver.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

// The input's length picks the level, so that a seed is tried at each as it grows and shrinks.
static inline Program *load_input(Arena *arena, const uint8_t *bytes, size_t length) {
    Program *program = start_program(arena, length % 8 < LEVEL_IL ? (Level)(length % 8) : LEVEL_IL);
    source_add(&program->sources, "input.il", (const char *)bytes, length);
    finish_program(program);
    return program;
}
