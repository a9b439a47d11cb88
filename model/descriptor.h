// What the runtime's class descriptor says about a type. The compiler writes it out as a constant, and the
// interpreter builds it in memory.
#pragma once

#include "model/program.h"

typedef struct {
    const char *name;
    Type *type; // of a field
    uint64_t value;
} MemberDescription;

typedef struct {
    BilClass scalars; // with the name, but no other pointer
    Type *super, *element, *vector;
    Classes interfaces;
    LIST(MemberDescription) members;
} Description;

// `type` is the type of an object, so a box rather than a value.
Description describe_type(Program *program, Type *type);
// The type that an entry of BilProgram.classes stands for.
Type *runtime_class_type(Program *program, BilClassName name);
// Where the elements of an array or string start.
static inline uint32_t elements_offset(const Type *type) {
    return (uint32_t)(sizeof(BilArray) + type->rank * sizeof(BilBound));
}
// One line of a stack trace.
const char *trace_line(Program *program, const char *method, const Location *location);
