// Shapes: sequences that C# compilers emit for safe code, though no typing rule allows their parts.
// docs/language.md lists them.
//
// The verifier offers each instruction to verify_shape before its own rules. If the instruction is the
// unverifiable part of a shape, and the rest of the shape is around it, it is typed here. Otherwise the
// ordinary rule runs, and refuses it. Nothing is rewritten, so the back ends run a shape as they would the
// same instructions in trusted code, and -emit-il prints what it read.
#pragma once

#include "check/verifier.h"

// Reads the instructions before one, from last to first. It stops at the start of a block, since another
// path could bring other operands there.
typedef struct {
    const Instr *at; // the earliest that has been taken
} Lookback;

// lookback.c. Each takes what it is named for and returns it, or else takes nothing and returns NULL or
// false.
const Instr *take_op(Lookback *back, Op op);
// `ldc.i4` of a number that is not negative.
bool take_count(Lookback *back, int64_t *count);
bool take_conversion(Lookback *back, Kind kind);
// `ldsflda` or `ldtoken` of a field that has constant data.
const Field *take_data(Lookback *back, Op op);

// A `call` with no prefix.
bool is_plain_call(const Instr *instr);
// `class_name` has its namespace.
bool is_library_method(const Method *method, const char *class_name, const char *name);
// If the instruction constructs this kind of span from `(void*, int32)`, the type of its elements.
Type *element_of_raw_span(const Instr *instr, const char *class_name);
bool creates_constant_span(const Instr *instr);

// These return whether they have typed the instruction.
bool verify_stackalloc(Verifier *verifier); // stackalloc.c
bool verify_use_of_buffer(Verifier *verifier);
// For an instance of a verified body: makes a `stackalloc` load its count only once.
void settle_count(Arena *arena, Body *body, Instr *allocation);

// inline_arrays.c
void check_inline_array_call(Verifier *verifier);
