// The world while it is being built.
#pragma once

#include "check/check.h"
#include "world/world.h"

// Types that may convert to each other though neither inherits from the other: the instances of one variant
// definition, or all arrays, or all boxed integers.
typedef struct {
    LiveTypes live_types;
    LIST(TypeSet *) sets;
} Kin;

typedef struct {
    World *world;
    Program *program;
    Checker *checker;
    Arena *arena;
    const Method *scanning; // the reason for whatever is reached now
    Types tokens;           // that `ldtoken` names
    Types named;            // by the program's own code, and waiting for a factory
    Map dispatches;         // (set, slot) to a Dispatch
    Map targets;            // (dispatch, method) to a Target; (delegate class, method) to anything
    Map kin;                // by definition
    Kin arrays, integers;
} Explorer;

// reach.c
ClassFacts *facts_for(Explorer *explorer, const Class *class);
void reach_method(Explorer *explorer, Method *method);
void explore(Explorer *explorer);

// sets.c
void reach_type(Explorer *explorer, Type *type);
TypeSet *set_of(Explorer *explorer, Type *type);
Dispatch *reach_dispatch(Explorer *explorer, Type *receiver, Method *slot);

// reflection.c. Only .NET's library needs these.
void note_names(Explorer *explorer, const Instr *instr);
// Returns false if there is none left to reach.
bool reach_factories(Explorer *explorer);
void gather_details(Explorer *explorer);

// tables.c
void number_types(World *world);
void lay_out_tables(Explorer *explorer);

// initializers.c
bool is_self_contained(Arena *arena, const Class *class);
