// Objects on the heap.
#pragma once

#include "lower/function.h"

Value allocate(Function *fn, Type *type, Value size, bool is_scanned);
Value new_object(Function *fn, Class *class);
Value new_box(Function *fn, Type *type, Value value);
Value class_of(Function *fn, Value object);
