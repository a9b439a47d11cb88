// What LLVM is told about functions, parameters and calls, and what can be read back.
#pragma once

#include "lower/unit.h"

// What a function of the runtime does, as far as the optimiser cares.
typedef enum {
    ANY_EFFECT = 0,
    ONLY_READS = 1 << 0,           // always returns, and writes nothing
    ONLY_READS_OR_THROWS = 1 << 1, // writes nothing but a new exception of the core library's
    NEVER_RETURNS = 1 << 2,
    NEVER_NULL = 1 << 3,    // of its result
    KEEPS_NO_COPY = 1 << 4, // of its first argument

    // Each of these describes one placeholder.
    ALLOCATES = 1 << 5,
    READS_HEADER = 1 << 6,
    NARROWS = 1 << 7,
} Effects;

// `index` counts parameters from one. The other functions count them from zero.
void add_attribute(Value function_or_call, LLVMAttributeIndex index, const char *name, uint64_t value);
// What every function that bilcc defines must have.
void mark_function(Unit *unit, Value function);
void forbid_inlining(Value function);
void mark_unoptimized(Value function);
void mark_pointer_parameter(Unit *unit, Value function, unsigned index, const Type *target,
                            bool may_be_handed_back);
void mark_by_value(Unit *unit, Value call, unsigned index, const Type *type);
void mark_runtime_function(Unit *unit, Value function, Effects effects);
void mark_recursion(Unit *unit, Value function, bool is_recursive, unsigned most_inlined_bytes);
// Turns a placeholder into an ordinary function that is always inlined.
void mark_expansion(Value function);

bool may_recurse(Value function); // as mark_recursion last said
bool may_inline(Value function);
bool may_unwind(Value callee);
bool is_optimized(const Unit *unit, Value function);
bool keeps_no_copy(Value function, unsigned parameter);
