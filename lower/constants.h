// The data of a module: class descriptors, string literals and static fields.
#pragma once

#include "lower/unit.h"

Value descriptor_of(Unit *unit, Type *type);
void define_descriptor(Unit *unit, Type *type);
Value string_constant(Unit *unit, const StringLiteral *literal);
Value bytes_constant(Unit *unit, const void *bytes, size_t length);
Value static_field(Unit *unit, const Field *field);
