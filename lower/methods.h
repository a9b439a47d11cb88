// The LLVM functions of methods. Asking for one declares it, and puts it in a queue to be defined.
#pragma once

#include "lower/unit.h"

// The ways into a method.
typedef enum {
    ENTRY_PLAIN,
    ENTRY_BOXED,   // of a value class's method: takes a box
    ENTRY_UNBOUND, // of a static method: takes a delegate's target and drops it
} Entry;

Value function_for(Unit *unit, const Method *method, Entry entry);
Value delegate_code(Unit *unit, const Method *method, bool is_bound);
// Returns false if the queue is empty.
bool define_next_function(Unit *unit);
