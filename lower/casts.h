// Tests of an object's class.
#pragma once

#include "lower/function.h"

Value is_one_of(Function *fn, Value class, LiveTypes types);
// As `castclass` if it must succeed, and otherwise as `isinst`.
Value cast(Function *fn, Operand operand, Type *type, bool must_succeed);
// The address of the value in a box.
Value unbox(Function *fn, Operand operand, Type *type);
