// Pieces of IL that several families use: numbers, counted loops, and the means to make a lost object show.
#pragma once

#include "tests/generator/families.h"

typedef struct {
    const char *name;
    const char *suffix; // of the `conv` instruction that makes one
    unsigned size;
} Number;

Number pick_number(Writer *out);
// Prints the number on the stack, of whatever type.
#define PRINT_NUMBER "conv.i8\n" PRINT "(int64)"

// Between these goes the body of a loop in which an int32 local counts from zero. `limit` is code.
void begin_count(Writer *out, const char *counter, const char *limit);
void end_count(Writer *out, const char *counter);
const char *constant(Writer *out, unsigned value);

// Between these goes the body of the entry point, which must run first if the program uses `opaque`.
void begin_main(Writer *out);
void end_main(Writer *out);
// Code for an int32 whose value the optimiser cannot know.
const char *opaque(Writer *out, int value);

// Declares what the functions below need, and a small class: Node, with the field `int64 value`.
void declare_heap(Writer *out);
#define MAKE_NODE "call class Node makeNode(int64)"
// Replaces a Node with its value, or null with -1.
#define READ_NODE "call int64 readNode(class Node)"
// Runs `make`, which is code for a decoy, `count` times. The method must have an int32 local named `decoy`.
void write_decoys(Writer *out, const char *make, unsigned count);
// Declares the method that CHURN calls, which collects and then makes decoys.
void declare_churn(Writer *out, const char *make, unsigned count);
#define CHURN "call void churn()"
// Declares a method with a tail call, which changes how the whole program passes arguments. Returns its call.
const char *declare_tail_call(Writer *out);
