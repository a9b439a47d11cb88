// Runs a generated program and its mutants every way that there is, and compares what happens.
#pragma once

#include "tests/generator/generator.h"

typedef struct {
    const char *bilcc; // the compiler under test, by a path that holds in any folder
    unsigned mutants;  // of each program
    bool uses_mono;
} Rules;

typedef enum {
    PROGRAMS,
    CONFIRMED_BY_MONO,
    CONFIRMED_BY_PREDICTION,
    REFUSED_MUTANTS,
    REFUSED_LEAKS,
    ACCEPTED_MUTANTS,
    COMPILED_MUTANTS,
    UNFINISHED_MUTANTS,
    POINTER_SAMPLES,
    POINTER_SAMPLES_RUN,
    POINTER_SAMPLES_DANGLING,
    DISAGREEMENTS,
    EVENT_COUNT
} Event;

// How often each thing happened.
typedef struct {
    unsigned of[EVENT_COUNT];
} Tally;

bool has_mono(void);
// Prints each disagreement, with the family, seed and mutant that reproduce it.
void try_seed(Rules rules, const Family *family, uint64_t seed, Tally *tally);
