// The generator's own view of the program that it is writing.
#pragma once

#include "tests/generator/generator.h"

typedef struct Sort Sort;
typedef LIST(Sort *) Sorts;

typedef struct {
    const char *name;
    Sort *sort;
} Slot;

typedef enum { INT32, INT64, NATIVE, REAL, OBJECT, VALUE, BOX, ARRAY, POINTER } Form;

// A type.
struct Sort {
    const char *name;  // as a type
    const char *class; // its bare name, or a number's suffix
    Sort *inner;       // the superclass, the boxed value, the element or the target
    Sort *pointer, *box;
    LIST(Slot) fields;      // with the inherited ones
    unsigned declared, has; // a bit for each routine that it declares, or also inherits
    unsigned weight;        // of the smallest expression that makes one
    unsigned number;
    Form form;
    bool has_pointer, is_rectangular;
};

// A signature. Its methods call only routines that come before it, so every program ends.
typedef struct {
    Sort *result; // NULL for void
    Sorts parameters;
    const char *parameter_text;
    Sorts owners; // none if it is static
    unsigned cost;
} Routine;

typedef struct {
    Arena *arena;
    Text text;
    uint64_t random;
    bool is_standard, is_liberal, is_portable;
    Sorts sorts, numbers;
    Sort *int32;
    LIST(Routine) routines;
    LIST(Slot) statics;

    // The method being written.
    unsigned callable; // how many routines it may call
    Sorts variables;
    unsigned argument_count,
        flags; // BIL has no arithmetic, so two spare arguments from `flags` on count its loops
    unsigned cost, repeats, operands, loops, labels;
    LIST(unsigned) exits; // labels that a `leave` may go to from here
} Generator;

enum { MOST_LOOPS = 3 };

static inline unsigned below(Generator *generator, unsigned bound) {
    return bound ? (unsigned)(next_random(&generator->random) % bound) : 0;
}
static inline bool one_in(Generator *generator, unsigned count) { return !below(generator, count); }
#define PICK(generator, list) ((list).items[below(generator, (list).count)])
#define CHOICE(generator, ...) \
    ((const char *[]){__VA_ARGS__}[below(generator, COUNT_OF(((const char *[]){__VA_ARGS__})))])
// One instruction goes on each line, for the mutator.
#define LINE(generator, format, ...) text_print(&(generator)->text, format "\n", ##__VA_ARGS__)
static inline const char *result_name(const Routine *routine) {
    return routine->result ? routine->result->name : "void";
}

// expressions.c
bool can_make(const Generator *generator, const Sort *sort);
void write_expression(Generator *generator, Sort *sort, unsigned depth);
void write_variable(Generator *generator, const char *verb, unsigned variable);
// Writes a reference to, or a pointer to, something with this class's fields.
void write_owner(Generator *generator, Sort *class, unsigned depth);
void write_element(Generator *generator, Sort *array, unsigned depth);
void write_element_access(Generator *generator, const Sort *array, const char *verb);

// numbers.c
void write_constant(Generator *generator, const Sort *sort);
void write_arithmetic(Generator *generator, Sort *sort, unsigned depth);
void write_branch(Generator *generator, unsigned label, unsigned depth);

// calls.c. Returns false, having written nothing, if the call cannot be made or would take too long.
bool write_call(Generator *generator, unsigned routine, unsigned depth, bool is_tail);

// loops.c
void write_loop_program(Generator *generator);

// statements.c
void write_statement(Generator *generator, unsigned depth);
// Prints something of the value on the stack, or of what a pointer on the stack points to.
void write_show(Generator *generator, const Sort *sort);
