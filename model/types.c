#include "model/types.h"

// Weights stop here, well past their limit, so that no sum of them overflows.
static uint32_t add_weights(uint32_t a, uint32_t b) {
    enum { HEAVIEST = 1 << 30 };
    return a + b < HEAVIEST ? a + b : HEAVIEST;
}

Type *type_new(Program *program, Kind kind, Class *class) {
    Type *type = NEW(program->arena, Type);
    *type = (Type){.kind = kind, .weight = 1, .is_open = class->sort == SORT_PARAMETER, .class = class};
    if (!class->arguments) return type;
    type->weight = add_weights(1, class->arguments->weight);
    EACH (argument, *class->arguments) type->is_open |= argument->is_open;
    return type;
}

// Interns a type that is made from `base` alone.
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
    Type shape = {.kind = kind,
                  .rank = rank,
                  .weight = add_weights(1, element->weight),
                  .is_open = element->is_open,
                  .class = class,
                  .element = element};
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
    assert(role != ROLE_PLAIN);
    Type shape = *type;
    shape.role = role;
    shape.pointer = NULL;
    return derived_type(program, type, shape);
}

const TypeList *type_list_of(Program *program, Type *const *types, uint32_t count) {
    if (!count) return NULL;
    size_t size = sizeof(TypeList) + count * sizeof(Type *);
    TypeList *draft = arena_allocate(program->arena, size);
    draft->count = count;
    for (uint32_t i = 0; i < count; i++) {
        draft->items[i] = types[i];
        draft->weight = add_weights(draft->weight, types[i]->weight);
    }
    return (const void *)intern_bytes(program->arena, &program->interner, draft, size);
}

const Signature *signature_of(Program *program, Type *result, Type *const *parameters, size_t count,
                              Name modifiers) {
    size_t size = sizeof(Signature) + count * sizeof(Type *);
    Signature *draft = arena_allocate(program->arena, size);
    *draft = (Signature){result, modifiers, count};
    for (size_t i = 0; i < count; i++) draft->parameters[i] = parameters[i];
    return (const void *)intern_bytes(program->arena, &program->interner, draft, size);
}
