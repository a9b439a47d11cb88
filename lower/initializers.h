// Type initialisers.
#pragma once

#include "lower/function.h"

void define_initializer(Unit *unit, const Class *class);
void run_initializer(Function *fn, const Class *class);
// Runs it unless it has started already, and throws if it has failed.
void ensure_initialized(Function *fn, const Class *class);
