// The checks that instructions make as they run. One that fails throws an exception of the core library's.
#pragma once

#include "lower/build.h"

// A block that throws the exception from the current instruction.
Block failure_block(Function *fn, BilClassName exception);
void fail_if(Function *fn, Value condition, BilClassName exception);

static inline Value non_null(Function *fn, Value value) {
    fail_if(fn, is_null(fn, value), BIL_NULL_REFERENCE);
    return value;
}

// A managed pointer can be null only in a program that reads a pointer local before storing to it.
static inline Value usable_pointer(Function *fn, Value pointer) {
    return fn->unit->world->has_zeroed_pointers ? non_null(fn, pointer) : pointer;
}
