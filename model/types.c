#include "model/types.h"

Type *type_new(Program *program, Kind kind, Class *class) {
    Type *type = NEW(program->arena, Type);
    *type = (Type){.kind = kind, .class = class};
    return type;
}

static Type *derived_type(Program *program, Type *base, Type shape) {
    const void *key = number_key((uintptr_t)shape.rank << 16 | shape.role << 8 | shape.kind);
    Type *type = map_get(&program->derived_types, base, key);
    if (!type) {
        type = arena_copy(program->arena, &shape, sizeof shape);
        map_put(program->arena, &program->derived_types, base, key, type);
    }
    return type;
}

static Type *wrap(Program *program, Type *element, Kind kind, Class *class, uint32_t rank) {
    if (element->role == ROLE_ERROR) return element;
    Type shape = {
        .kind = kind, .rank = rank, .depth = element->depth + 1, .class = class, .element = element};
    return derived_type(program, element, shape);
}

Type *pointer_to(Program *program, Type *element) {
    if (!element->pointer) element->pointer = wrap(program, element, KIND_POINTER, NULL, 0);
    return element->pointer;
}

Type *array_of(Program *program, Type *element, uint32_t rank) {
    return wrap(program, element, KIND_ARRAY, program->known.array, rank);
}

Type *unmanaged_pointer_to(Program *program, Type *element) {
    return wrap(program, element, KIND_UINT, program->primitives[KIND_UINT]->class, 0);
}

Type *with_role(Program *program, Type *type, Role role) {
    Type shape = {.kind = type->kind, .role = role, .class = type->class, .element = type->element};
    return derived_type(program, type, shape);
}

const Signature *signature_of(Program *program, Type *result, Type *const *parameters, size_t count,
                              Name modifiers) {
    size_t size = sizeof(Signature) + count * sizeof(Type *);
    Signature *draft = arena_allocate(program->arena, size);
    *draft = (Signature){result, modifiers, count};
    for (size_t i = 0; i < count; i++) draft->parameters[i] = parameters[i];
    return (const void *)intern_bytes(program->arena, &program->interner, draft, size);
}

size_t *variable_offsets(Arena *arena, const Method *method) {
    size_t *offsets = NEW_ARRAY(arena, size_t, method->variables.count + 1);
    EACH (variable, method->variables)
        offsets[variable_index + 1] = offsets[variable_index] + slot_size(variable.type);
    return offsets;
}

bool classes_contain(Classes classes, const Class *class) {
    EACH (member, classes)
        if (member == class) return true;
    return false;
}

bool class_inherits(const Class *class, const Class *ancestor) {
    if (class == ancestor) return true;
    if (ancestor->flags & IS_INTERFACE) return classes_contain(class->interfaces, ancestor);
    if (ancestor->flags & IS_JOIN) {
        EACH (interface, ancestor->own_interfaces)
            if (!class_inherits(class, interface)) return false;
        return class_inherits(class, ancestor->super);
    }
    return ancestor->order <= class->order && class->order < ancestor->order_end;
}

bool is_subtype(const Type *type, const Type *super) {
    if (type == super) return true;
    if (!is_reference(type) || !is_reference(super) || super->role != ROLE_PLAIN) return false;
    if (type->role != ROLE_PLAIN) return type->role == ROLE_NULL;
    if (super->kind == KIND_CLASS) return class_inherits(type->class, super->class);
    if (type->kind != KIND_ARRAY || type->rank != super->rank) return false;
    if (kind_is_integer(type->element->kind))
        return kind_signed(type->element->kind) == kind_signed(super->element->kind);
    return is_subtype(type->element, super->element);
}

bool same_storage(const Type *a, const Type *b) {
    if (a == b) return true;
    return kind_is_integer(a->kind) && stack_kind(a->kind) == stack_kind(b->kind) &&
           kind_size(a->kind) == kind_size(b->kind);
}

bool returns_as_is(const Type *callee, const Type *caller) {
    if (!kind_is_number(callee->kind) || callee->kind == caller->kind) return true;
    return stack_kind(callee->kind) == stack_kind(caller->kind) && kind_size(caller->kind) >= sizeof(int32_t);
}

static bool is_word(Kind kind) { return stack_kind(kind) == KIND_I32 || stack_kind(kind) == KIND_INT; }

bool is_assignable(const Type *type, const Type *place) {
    if (is_reference(type)) return is_subtype(type, place);
    if (type->role != ROLE_PLAIN) return false;
    if (type->kind == KIND_POINTER)
        return place->kind == KIND_POINTER && same_storage(type->element, place->element);
    if (type->kind == KIND_VALUE) return type == place;
    return stack_kind(type->kind) == stack_kind(place->kind) ||
           (is_word(type->kind) && is_word(place->kind)) ||
           (kind_is_float(type->kind) && kind_is_float(place->kind));
}
