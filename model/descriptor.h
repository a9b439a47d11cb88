// What the runtime's class descriptor says about a type. The compiler writes it out as a constant, and the
// interpreter builds it in memory.
#pragma once

#include "model/types.h"

// What becomes a BilMember.
typedef struct {
    const char *name; // of a constant
    Kind kind;        // of a field or a type argument
    Type *box;        // of a type argument, or of a field that is not a reference
    uint64_t value;
} MemberDescription;

typedef struct {
    BilClass scalars; // with the name, but no other pointer
    Type *super, *element, *vector;
    Classes interfaces;
    LIST(MemberDescription) members;
    bool members_serve_boxing; // so a program can do without them unless it has a native method that boxes
} Description;

// `type` is complete, and is the type of an object: so a box rather than a value.
Description describe_type(Arena *arena, const Program *program, Type *type);
// BilClass's `full_name`. These are long, so they are made apart from the rest.
const char *generic_full_name(Arena *arena, const Type *type);

// Where the elements of an array or string start.
static inline uint32_t elements_offset(const Type *type) {
    return (uint32_t)(sizeof(BilArray) + type->rank * sizeof(BilBound));
}

// One line of a stack trace. `location` may be NULL.
const char *trace_line(Arena *arena, const Program *program, const char *method, const Location *location);
