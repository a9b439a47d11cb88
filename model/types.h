// Making types, and what they say of how a value is stored.
#pragma once

#include "model/program.h"
#include "rt/layout.h"

Type *type_new(Program *program, Kind kind, Class *class);
Type *pointer_to(Program *program, Type *element);
Type *array_of(Program *program, Type *element, uint32_t rank);
Type *unmanaged_pointer_to(Program *program, Type *element);
Type *with_role(Program *program, Type *type, Role role);
const TypeList *type_list_of(Program *program, Type *const *types, uint32_t count);
const Signature *signature_of(Program *program, Type *result, Type *const *parameters, size_t count,
                              Name modifiers);

static inline bool is_reference(const Type *type) { return kind_is_reference(type->kind); }
static inline bool is_value_type(const Type *type) {
    return kind_is_number(type->kind) || type->kind == KIND_VALUE;
}
static inline bool is_unmanaged_pointer(const Type *type) {
    return type->element && kind_is_number(type->kind);
}
static inline bool is_vector(const Type *type) { return type->kind == KIND_ARRAY && !type->rank; }

// The type parameter that an unboxed type is, or NULL.
static inline const Parameter *as_parameter(const Type *type) {
    return type->kind == KIND_VALUE ? type->class->parameter : NULL;
}

// `class V` for a value of class V. Any other type stays as it is.
static inline Type *boxed_type(Type *type) {
    return is_value_type(type) && !type->element ? type->class->boxed : type;
}

// The class that a type is made from, under all its brackets and stars.
static inline Class *innermost_class(const Type *type) {
    while (type->element) type = type->element;
    return type->class;
}

static inline uint32_t type_size(const Type *type) {
    return type->kind == KIND_VALUE ? type->class->size : kind_size(type->kind);
}

static inline uint32_t type_alignment(const Type *type) {
    return type->kind == KIND_VALUE ? type->class->alignment : kind_size(type->kind);
}

// The room that a value takes in a frame or a buffer, where everything is aligned for a pointer.
static inline uint32_t slot_size(const Type *type) { return (type_size(type) + 7) & ~7U; }
static inline uint32_t object_size(const Class *class) { return (uint32_t)sizeof(BilObject) + class->size; }
static inline uint32_t index_count(const Type *array) { return array->rank ? array->rank : 1; }

// The negation of Section 3's pointerFree.
static inline bool holds_pointer(const Type *type) {
    return type->kind == KIND_POINTER || (type->kind == KIND_VALUE && type->class->has_pointers);
}

static inline uint32_t cell_count(const Type *type) {
    return type->kind == KIND_VALUE ? type->class->cell_count : type->kind == KIND_POINTER;
}

// Whether the collector must scan it.
static inline bool holds_reference(const Type *type) {
    if (type->kind == KIND_VALUE) return type->class->has_references;
    return is_reference(type) || type->kind == KIND_POINTER;
}

// What a stored value becomes on the operand stack: small integers widen, and signs and enums are forgotten.
static inline Type *stack_type(const Program *program, Type *type) {
    return kind_is_number(type->kind) ? program->primitives[stack_kind(type->kind)] : type;
}
