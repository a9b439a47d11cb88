// Places in memory, and what LLVM may assume about an access to one.
#pragma once

#include "lower/function.h"
#include "lower/leaves.h"

// Somewhere that a value is stored. `key` tells alias analysis which field, or that it is an element; NULL is
// anywhere.
typedef struct {
    Value address;
    const Type *type;
    const void *key;
} Place;

// The keys that are not fields: of any element, of a class word or descriptor, and of an array's header.
extern const char ELEMENT_KEY[], CLASS_KEY[], LENGTH_KEY[];

Place field_place(Function *fn, Value payload, const Field *field);
Place leaf_place(Function *fn, Value address, Leaf leaf);

unsigned alignment_of(const Unit *unit, const Type *type);
void describe_aliasing(Unit *unit, Value access, Place place);
// These move a scalar at the size at which it is stored.
Value load_raw(Function *fn, Place place);
void store_raw(Function *fn, Place place, Value value);
