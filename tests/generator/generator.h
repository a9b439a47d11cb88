// Programs that are made from a seed, and mutants of them. Each program is well typed and ends. The generator
// shares nothing with the checker, so that the two cannot be wrong in the same way.
#pragma once

#include "tests/generator/writer.h"

typedef enum {
    MUTANTS_EDIT_A_LINE, // which may or may not leave the program well typed
    MUTANTS_LEAK,        // the family writes them itself, and each would use a dangling pointer
    MUTANTS_NONE,        // the program calls C, so an edit could do anything
} Mutation;

// A kind of program. To add one, write its function in families/ and give it a row in generator.c.
typedef struct {
    const char *name;
    void (*write)(Writer *out);
    const char *standard;   // the -std= option that its programs keep to
    unsigned share;         // of the seeds, in a campaign over every family
    unsigned stress_period; // for BIL_GC_STRESS; larger where programs allocate much
    Mutation mutation;
    bool is_portable;    // does nothing on which Mono and .NET differ, and has no pointer in a field
    bool is_reprinted;   // by -emit-il, though it is not portable
    bool moves_pointers; // each program returns and stores pointers in more places than one edit can remove
} Family;

extern const Family families[];
extern const unsigned family_count;

// Returns NULL if there is none of that name.
const Family *family_named(const char *name);
// Consecutive seeds go round the families, giving each its share.
const Family *family_of_seed(uint64_t seed);

// What names a program. Its text depends on nothing else, so a new family leaves the others' programs alone.
typedef struct {
    const Family *family;
    uint64_t seed;
    unsigned mutant; // zero for the program itself
} Sample;

const char *sample_text(Arena *arena, Sample sample);
