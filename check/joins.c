// The least upper bound of two reference types, for where paths meet.
#include "check/checker.h"

// Where the classes share interfaces that their common superclass lacks, the bound is a class made for the
// purpose.
static Class *join_classes(Checker *checker, Class *a, Class *b) {
    Class *super = a->flags & (IS_INTERFACE | IS_JOIN) ? a->super : a;
    while (!class_inherits(b, super)) super = super->super;
    Classes shared = {0};
    EACH (interface, a->interfaces)
        if (class_inherits(b, interface) && !class_inherits(super, interface))
            PUSH(checker->arena, shared, interface);
    if (!shared.count) return super;

    Class *join = NEW(checker->arena, Class);
    *join = (Class){.name = super->name, .flags = IS_JOIN, .super = super, .order = super->order};
    join->own_interfaces = shared;
    EACH (interface, super->interfaces) PUSH(checker->arena, join->interfaces, interface);
    EACH (interface, shared) PUSH(checker->arena, join->interfaces, interface);
    join->type = join->boxed = type_new(checker->program, KIND_CLASS, join);
    return join;
}

Type *join_references(Checker *checker, Type *a, Type *b) {
    if (is_subtype(b, a)) return a;
    if (is_subtype(a, b)) return b;
    if (a->kind == KIND_ARRAY && b->kind == KIND_ARRAY && a->rank == b->rank && is_reference(a->element) &&
        is_reference(b->element))
        return array_of(checker->program, join_references(checker, a->element, b->element), a->rank);
    Class *join = map_get(&checker->joins, a->class, b->class);
    if (!join)
        map_put(checker->arena, &checker->joins, a->class, b->class,
                join = join_classes(checker, a->class, b->class));
    return join->boxed;
}
