// Making types, and the relations between them that hold both before and while a program runs.
#pragma once

#include "model/program.h"

Type *type_new(Program *program, Kind kind, Class *class);
Type *pointer_to(Program *program, Type *element);
Type *array_of(Program *program, Type *element, uint32_t rank);
Type *unmanaged_pointer_to(Program *program, Type *element);
Type *with_role(Program *program, Type *type, Role role);
const Signature *signature_of(Program *program, Type *result, Type *const *parameters, size_t count,
                              Name modifiers);

static inline bool is_reference(const Type *type) { return kind_is_reference(type->kind); }
static inline bool is_value_type(const Type *type) {
    return kind_is_number(type->kind) || type->kind == KIND_VALUE;
}
// The type of an object that holds a value of this type.
static inline Type *boxed_type(Type *type) {
    return is_value_type(type) && !type->element ? type->class->boxed : type;
}
static inline uint32_t type_size(const Type *type) {
    return type->kind == KIND_VALUE ? type->class->size : kind_size(type->kind);
}
static inline uint32_t type_alignment(const Type *type) {
    return type->kind == KIND_VALUE ? type->class->alignment : kind_size(type->kind);
}
// The room that a value takes in a frame or a buffer, where everything is aligned for a pointer.
static inline uint32_t slot_size(const Type *type) { return (type_size(type) + 7) & ~7U; }
// Where each variable of a method lies in a frame, and then where they end.
size_t *variable_offsets(Arena *arena, const Method *method);
static inline uint32_t object_size(const Class *class) { return (uint32_t)sizeof(BilObject) + class->size; }
static inline uint32_t index_count(const Type *array) { return array->rank ? array->rank : 1; }

// The negation of Section 3's pointerFree.
static inline bool holds_pointer(const Type *type) {
    return type->kind == KIND_POINTER || (type->kind == KIND_VALUE && type->class->pointer_field);
}

// Whether the collector must scan it.
static inline bool holds_reference(const Type *type) {
    return type->kind == KIND_VALUE ? type->class->has_references : type->kind > KIND_VALUE;
}

static inline Type *stack_type(Program *program, Type *type) {
    return kind_is_number(type->kind) ? program->primitives[stack_kind(type->kind)] : type;
}

bool classes_contain(Classes classes, const Class *class);
// The paper's `inherits`, extended to interfaces.
bool class_inherits(const Class *class, const Class *ancestor);
// The paper's `<:`, extended to null and to covariant arrays.
bool is_subtype(const Type *type, const Type *super);
// Whether a pointer to one can serve as a pointer to the other: they are equal, or integers of one size.
bool same_storage(const Type *a, const Type *b);
// Whether an operand may be stored in a place: (Body Subsum), and the implicit conversions of ECMA-335
// III.1.6.
bool is_assignable(const Type *type, const Type *place);
// Whether a callee's result needs no conversion to be its caller's, as a true tail call requires.
bool returns_as_is(const Type *callee, const Type *caller);

// type_names.c
const char *primitive_keyword(Kind kind);
// The type as IL spells it.
const char *type_name(Program *program, const Type *type);
const char *signature_description(Program *program, const char *name, const Signature *signature);
// The operand stack, bottom first, with no more than `most` entries.
const char *stack_description(Program *program, const Stack *stack, uint32_t most);
