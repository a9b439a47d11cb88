// Random choices, and the text that they are written into.
//
// C does not say in which order the arguments of a call are evaluated, and a seed must give the same program
// whichever compiler built the generator. So no call may have two arguments that make a choice.
#pragma once

#include "core/arena.h"

typedef struct {
    Arena *arena;
    Text text;
    uint64_t random;
    unsigned labels; // how many have been handed out
    unsigned mutant; // which one is wanted, for a family that writes its own
} Writer;

Writer new_writer(Arena *arena, uint64_t seed);
unsigned new_label(Writer *out);

uint64_t random_bits(Writer *out);
// From zero up to but not including the bound; zero if that is zero.
unsigned below(Writer *out, unsigned bound);
// Both ends are included.
unsigned between(Writer *out, unsigned least, unsigned most);
bool one_in(Writer *out, unsigned count);

static inline unsigned pick_index(Writer *out, unsigned count) {
    assert(count > 0 && "there is nothing to pick");
    return below(out, count);
}

#define PICK(out, list) ((list).items[pick_index(out, (list).count)])
#define PICK_IN_ARRAY(out, array) ((array)[below(out, COUNT_OF(array))])
#define ONE_OF(out, ...) PICK_IN_ARRAY(out, ((int[]){__VA_ARGS__}))

// Formats as printf does, and then replaces each `$(A|B|...)` with one of its alternatives, from left to
// right. They may be empty or nested: "ldc.i4 $(|-)$(1|2)" gives one of four constants.
PRINTF_LIKE(2) const char *spell(Writer *out, const char *format, ...);
// Spells a line, and adds it to the program. A mutant edits one line, so short lines make better mutants.
PRINTF_LIKE(2) void emit(Writer *out, const char *format, ...);

// Adds a comment that gives the next line of the program's output, as in tests/programs.
void expect_line(Writer *out, const char *line);
#define EXPECTATION "// expect: "

// Adds an item to a list that is separated by commas.
void append_item(Text *list, const char *item);

// Followed by a parameter list, as in PRINT "(int32)".
#define PRINT "call void [mscorlib]System.Console::WriteLine"
// Prints the class of the object on the stack.
#define PRINT_CLASS "callvirt System.Type object::GetType()\n" PRINT "(object)"
