// What the parts of -emit-il share. It writes the typical instances of a checked program, so every name in
// the output is resolved, and BIL's own forms can be spelt out in standard ones.
#pragma once

#include "model/names.h"
#include "model/subtyping.h"

typedef struct {
    Program *program;
    const Assembly *assembly; // the one that is written
    Arena *arena;
    Text *text;
    Pos pos;          // of what is being written, for errors
    bool has_refused; // in the current declaration
    Map modifier_numbers;
    Map has_constructor; // the definitions whose paper constructor is to be written
    Map nested;          // a definition to the Classes within it
    uint32_t data_count;
    LIST(const Assembly *) references; // the binaries that the text has named so far
    Map is_referenced;
} Writer;

#define WRITE(writer, ...) text_print((writer)->text, __VA_ARGS__)

// BIL's `class V`, for which the CLR has no type.
static inline bool is_boxed(const Type *type) {
    return type->kind == KIND_CLASS && type->role == ROLE_PLAIN && is_value_class(type->class);
}

// write_names.c
void begin_declaration(Writer *writer, Pos pos);
void refuse_for_clr(Writer *writer, const char *what);
void write_name(Writer *writer, const char *name);
void write_bytes(Writer *writer, const void *bytes, size_t length);
// The name of a definition, with no type arguments.
void write_class_name(Writer *writer, const ClassDef *def);
void write_type(Writer *writer, const Type *type);
// A type argument or a constraint.
void write_exact_type(Writer *writer, const Type *type);
// A type as the operand of an instruction, where a value class also stands for its box.
void write_type_operand(Writer *writer, const Type *type);
// The result is number 0.
void write_modifiers(Writer *writer, const Signature *signature, uint32_t parameter_number);
void write_result(Writer *writer, const Method *method, const Signature *signature);
void write_parameters(Writer *writer, const Signature *signature);
void write_field_ref(Writer *writer, const Field *field);
void write_method_ref(Writer *writer, const Method *method);

// write_members.c
void write_access(Writer *writer, Access access);
void write_type_parameters(Writer *writer, const TypeList *parameters);
// An attribute of System.Runtime.CompilerServices that takes no arguments.
void write_attribute(Writer *writer, const char *name);
void write_members(Writer *writer, const Class *class);

// write_body.c
void write_body(Writer *writer, const Method *method);
