// Loads, stores and copies of values of any type, in the form that they have on the operand stack.
#pragma once

#include "lower/places.h"

// Narrows and widens a value as storing it in a place of another type would.
Value convert(Function *fn, Operand operand, const Type *place);
// Leaves anything but an address as it is.
Value as_integer(Function *fn, Value value);
Value load(Function *fn, Place place);
void store(Function *fn, Place place, Value value);
void store_zero(Function *fn, Place place);
void copy_value(Function *fn, const Type *type, Value to, Value from);
// Copies a value of any type, with no claims about aliasing. LLVM cannot put off moving its references.
void copy_volatile(Function *fn, const Type *type, Value to, Value from);
