// Debug information: where the code came from, and what its variables are.
#pragma once

#include "lower/function.h"

void begin_debug_info(Unit *unit);
void finish_debug_info(Unit *unit);

// Gives a new function its scope.
void describe_function(Function *fn);
// Once they all have addresses.
void describe_variables(Function *fn);
void describe_static_field(Unit *unit, const Field *field, Value global);
// Whatever is written from now on comes from this position.
void locate(Function *fn, Pos pos);
