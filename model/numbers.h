// The rules of arithmetic that depend on more than an instruction's operands. Both back ends ask here.
#pragma once

#include "model/program.h"

// Whether an int32 that meets a native int in this verified instruction is extended with zeros, and not with
// its sign. `depth` is 0 for the right operand and 1 for the left.
bool extends_with_zeros(const Method *method, const Instr *instr, uint32_t depth);

// Whether a conversion from an integer rounds to the precision of a float32.
bool rounds_to_single(const Instr *conversion);
