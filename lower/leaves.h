// The leaves of a value class are its scalar fields at any depth.
#pragma once

#include "lower/unit.h"

typedef struct {
    const Type *type;
    uint32_t offset;
    const Field *field;
} Leaf;
typedef LIST(Leaf) Leaves;

// Returns NULL for a value class with more than `most` scalars.
const Leaves *leaves_of(Unit *unit, const Type *type, uint32_t most);
// Just the references and pointers, by offset. Returns NULL if there are more than `most`.
const Leaves *references_of(Unit *unit, const Type *type, uint32_t most);
