// Objects on the heap.
#pragma once

#include "lower/places.h"

Value allocate(Function *fn, Type *type, Value size, bool is_scanned);
Value new_object(Function *fn, const Class *class);
Value new_box(Function *fn, Type *type, Value value);
Value class_of(Function *fn, Value object);
// A member of a class descriptor, or an entry of the table that follows it.
Place descriptor_word(Function *fn, Value class, size_t offset, const Type *type);
