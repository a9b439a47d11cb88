// Making delegates, and calling them.
#pragma once

#include "lower/abi.h"

// Pops a target and a method pointer.
Value new_delegate(Function *fn);
// Writes the body of `Invoke`, given a tail call with its own arguments.
void define_invoke(Function *fn, Call call);
