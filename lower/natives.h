// Calls into C.
#pragma once

#include "lower/function.h"

Value call_native(Function *fn, const Method *method, Value *arguments);  // natives.c
Value call_pinvoke(Function *fn, const Method *method, Value *arguments); // pinvoke.c
