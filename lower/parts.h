// Long methods, which are compiled as several functions.
#pragma once

#include "lower/function.h"

// Returns NULL if the method is to be one function.
const struct Parts *plan_parts(Unit *unit, Method *method);
void lower_in_parts(Function *fn, Method *method, const struct Parts *parts);
void limit_optimization(Function *fn, uint32_t instruction_count);
// Returns NULL for an instruction of this part.
Block way_out_of_part(Function *fn, uint32_t index);
void return_from_part(Function *fn, Type *type, Value value);
