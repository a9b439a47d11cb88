// Runs a generated program and its mutants every way that there is, and compares what happens.
#pragma once

#include "tests/generator/generator.h"

typedef struct {
    unsigned programs, on_mono, refused_mutants, accepted_mutants, compiled_mutants, unfinished_mutants,
        failures;
} Tally;

// Mutant zero is the program itself.
const char *sample_text(Arena *arena, uint64_t seed, unsigned mutant);
// Prints each disagreement, with the seed that reproduces it.
void try_seed(const char *bilcc, uint64_t seed, unsigned mutants, bool uses_mono, Tally *tally);
