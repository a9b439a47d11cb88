// Calls of methods, direct and virtual.
#pragma once

#include "lower/abi.h"

// A direct call. The receiver of a value class's method is a pointer to the value.
Value call_method(Function *fn, Call call);
// `callvirt` of a method that is not virtual.
Value call_on_present_object(Function *fn, Call call);
Value call_virtual(Function *fn, const Dispatch *dispatch, Call call);

// The code that a virtual call on this object would run.
Value virtual_code(Function *fn, const Dispatch *dispatch, Value object);
