// Calls of methods, direct and virtual.
#pragma once

#include "lower/abi.h"

Value call_method(Function *fn, Call call);
Value call_virtual(Function *fn, const Dispatch *dispatch, Call call);

// The code that a virtual call on this object would run.
Value virtual_code(Function *fn, const Dispatch *dispatch, Value object);
