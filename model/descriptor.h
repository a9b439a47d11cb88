// What the runtime's class descriptor says about a type. The compiler writes it out as a constant, and the
// interpreter builds it in memory.
#pragma once

#include "model/types.h"

// A constant of an enum and its value, or a field of a value class and its offset.
typedef struct {
    const char *name; // of a constant
    Kind kind;        // of a field
    Type *box;        // of a field that is not a reference
    uint64_t value;
} MemberDescription;

typedef struct {
    BilClass scalars; // with the name, but no other pointer
    Type *super, *element, *vector;
    Classes interfaces;
    LIST(MemberDescription) members;
} Description;

// `type` is complete, and is the type of an object: so a box rather than a value.
Description describe_type(Arena *arena, const Program *program, Type *type);

// Where the elements of an array or string start.
static inline uint32_t elements_offset(const Type *type) {
    return (uint32_t)(sizeof(BilArray) + type->rank * sizeof(BilBound));
}

// One line of a stack trace. `location` may be NULL.
const char *trace_line(Arena *arena, const char *method, const Location *location);
