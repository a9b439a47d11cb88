// The operand stack, as the compiler follows it through a block.
#pragma once

#include "lower/places.h"

// Where a value of this type waits at this depth of the operand stack.
Value home(Function *fn, uint32_t depth, const Type *type);
void push(Function *fn, Value value);
void push_from(Function *fn, Place place);
Operand pop(Function *fn);
// Pops an operand as storing it in a place of this type would leave it.
Value pop_as(Function *fn, const Type *place);
// Pops a reference or a pointer, for which trusted code may have an integer.
Value pop_address(Function *fn);
