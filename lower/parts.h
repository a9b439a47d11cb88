// Long methods, which are compiled as several functions.
#pragma once

#include "lower/cuts.h"

void lower_in_parts(Function *fn, const Method *method, const Parts *parts);

// Returns NULL for an instruction of this part.
Block way_out_of_part(Function *fn, uint32_t index);
void return_from_part(Function *fn, const Type *type, Value value);
