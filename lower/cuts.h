// Where a long method is cut into parts.
#pragma once

#include "lower/function.h"

// In instructions. A longer loop is cut, and anything longer that cannot be is not optimised.
enum { LARGEST_OPTIMIZED = 6000 };

typedef struct Parts {
    LIST(uint32_t) starts; // and then the method's end
    uint32_t *part_of;     // by instruction
    bool *is_entry;        // by instruction: another part leads here
    bool *stays_in_frame;  // by variable
    const size_t *offsets; // of the variables in the frame, and then of the result
} Parts;

// Returns NULL if the method is to be one function.
const Parts *plan_parts(Unit *unit, const Method *method);
// Gives up optimising a function that is still too long.
void limit_optimization(Function *fn, uint32_t instruction_count);
