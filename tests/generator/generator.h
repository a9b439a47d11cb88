// Seeded, well-typed, terminating programs, and mutants of them. It shares nothing with the checker.
#pragma once

#include "core/arena.h"

typedef struct {
    const char *text;
    const char *level; // the -std= option that it keeps to
    bool is_portable;  // does nothing on which Mono and .NET differ, and has no pointer in a field
} Sample;

Sample generate_program(Arena *arena, uint64_t seed);
// The program with one small edit, which may or may not leave it well typed.
const char *mutate_program(Arena *arena, const char *text, uint64_t seed);

// SplitMix64.
static inline uint64_t next_random(uint64_t *state) {
    uint64_t bits = *state += UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}
