// The relations between types that hold both before and while a program runs. They change nothing, and ask
// only that the types are complete.
#pragma once

#include "model/types.h"

bool classes_contain(Classes classes, const Class *class);
// The paper's `inherits`, extended to interfaces. It knows nothing of variance.
bool class_inherits(const Class *class, const Class *ancestor);
// Whether one instance of a generic interface or delegate converts to another, or is the same.
bool varies_to(const Class *class, const Class *other);
// Whether any other instance of its definition could.
bool is_variant(const Class *class);
// Whether it is a generic interface that vectors have, each for its own type of element.
static inline bool is_vector_interface(const Class *class) { return class_has(class, CLASS_OF_VECTORS); }

// The paper's `<:`, extended to null, to covariant arrays and to generics.
bool is_subtype(const Type *type, const Type *super);
// Whether a stored value of one type is a value of the other as it stands: they are equal, or it is a
// reference of a subtype.
bool converts_by_reference(const Type *type, const Type *other);
// Whether a pointer to one can serve as a pointer to the other: they are equal, or integers of one size.
bool same_storage(const Type *a, const Type *b);
// Whether an operand may be stored in a place: (Body Subsum), and the conversions of ECMA-335 III.1.6.
bool is_assignable(const Type *type, const Type *place);
// Whether a callee's result needs no conversion to be its caller's, as a true tail call requires.
bool returns_as_is(const Type *callee, const Type *caller);
