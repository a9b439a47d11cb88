// Debug information.
#pragma once

#include "lower/function.h"

void begin_debug_info(Unit *unit);
void describe_function(Function *fn);
void describe_variables(Function *fn);
void describe_static_field(Unit *unit, const Field *field, Value global);
void locate(Function *fn, Pos pos);
void finish_debug_info(Unit *unit);
