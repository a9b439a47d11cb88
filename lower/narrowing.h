// Keeps LLVM from reading an object's fields before the test of its class.
#pragma once

#include "lower/function.h"

bool needs_narrowing(const Function *fn, const Type *type);
// The same object, which is not null, once a test has shown that it has this type.
Value narrow(Function *fn, Value object, Type *type);
Value narrow_or_null(Function *fn, Value object, Type *type);
