// What the two halves of -emit-il share: declarations in write.c, and bodies in write_body.c.
#pragma once

#include "model/types.h"

typedef struct {
    Program *program;
    Text *text;
    Pos pos; // of what is being written, for errors
    Map modifier_numbers, has_constructor;
    uint32_t data_count;
    bool has_refused; // in the current declaration
} Writer;

#define WRITE(writer, ...) text_print((writer)->text, __VA_ARGS__)

static inline bool is_boxed(const Type *type) {
    return type->kind == KIND_CLASS && type->role == ROLE_PLAIN && (type->class->flags & IS_VALUE);
}
void refuse_for_clr(Writer *writer, const char *what);
void write_name(Writer *writer, const char *name);
void write_bytes(Writer *writer, const void *bytes, size_t length);
void write_type(Writer *writer, const Type *type);
// A type as the operand of an instruction, where a value class also stands for its box.
void write_type_operand(Writer *writer, const Type *type);
void write_field_ref(Writer *writer, const Field *field);
void write_method_ref(Writer *writer, const Method *method, const Class *owner);
void write_parameters(Writer *writer, const Signature *signature);
void write_body(Writer *writer, const Method *method);
