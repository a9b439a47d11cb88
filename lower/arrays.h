// What the files on arrays share.
#pragma once

#include "lower/function.h"

// new_arrays.c: pops the operands of `newarr`, or of an array's constructor.
Value new_array(Function *fn);

// covariance.c: the checks of an array of references, which must not be null.
bool store_needs_check(const Unit *unit, Operand array, Operand value);
void check_store(Function *fn, Operand array, Operand value);
bool address_needs_check(const Function *fn, Operand array, const Type *element);
void check_address(Function *fn, Operand array, Type *element);
