// Where paths meet: the least upper bound of two types, and of two operand stacks.
//
// Two classes join at their nearest common superclass. If they also share interfaces that it lacks, the bound
// is a class made for the purpose: `Cat` and `Robot`, both `IPet`, join at "System.Object and IPet".
#include "check/verifier.h"

static Class *common_superclass(const Type *a, const Type *b) {
    Class *super = a->class;
    if (is_interface(super) || super->sort == SORT_JOIN) super = super->super;
    while (!is_subtype(b, super->boxed)) super = super->super;
    return super;
}

// With variance, one type may have an interface that the other only converts to.
static void add_shared(Checker *checker, const Type *type, const Type *other, const Class *super,
                       Classes *shared) {
    EACH (interface, type->class->interfaces)
        if (is_subtype(other, interface->type) && !class_inherits(super, interface) &&
            !classes_contain(*shared, interface))
            PUSH(checker->arena, *shared, interface);
}

static Type *join_classes(Checker *checker, const Type *a, const Type *b) {
    Class *super = common_superclass(a, b);
    Classes shared = {0};
    add_shared(checker, a, b, super, &shared);
    add_shared(checker, b, a, super, &shared);
    if (!shared.count) return super->boxed;

    ClassDef *def = NEW(checker->arena, ClassDef);
    *def = (ClassDef){.name = super->def->name, .assembly = checker->program->assembly};
    Class *join = new_class(checker, def, SORT_JOIN);
    set_supertypes(checker, join, super, shared);
    join->stage = STAGE_MEMBERS;
    join->is_complete = true;
    join->boxed = type_new(checker->program, KIND_CLASS, join);
    join->type = join->boxed;
    return join->type;
}

Type *join_references(Checker *checker, Type *a, Type *b) {
    if (is_subtype(b, a)) return a;
    if (is_subtype(a, b)) return b;
    bool are_arrays = a->kind == KIND_ARRAY && b->kind == KIND_ARRAY && a->rank == b->rank;
    if (are_arrays && is_reference(a->element) && is_reference(b->element))
        return array_of(checker->program, join_references(checker, a->element, b->element), a->rank);

    Type *join = map_get(&checker->joins, a, b);
    if (!join) {
        join = join_classes(checker, a, b);
        map_put(checker->arena, &checker->joins, a, b, join);
    }
    return join;
}

// Returns NULL if the two have no upper bound.
static Type *join_types(Verifier *verifier, Type *old, Type *fresh) {
    if (old == fresh) return old;
    if (old->role == ROLE_UNBUILT || fresh->role == ROLE_UNBUILT) return NULL;
    if (is_reference(old) && is_reference(fresh)) return join_references(verifier->checker, old, fresh);
    if (is_reference(fresh) && is_subtype(fresh, as_reference(verifier, old))) return old;
    if (is_reference(old) && is_subtype(old, as_reference(verifier, fresh))) return fresh;
    if (old->kind == KIND_POINTER && fresh->kind == KIND_POINTER &&
        same_storage(old->element, fresh->element))
        return fresh->role == ROLE_READONLY && old->role == ROLE_PLAIN ? fresh : old;
    if (!kind_is_number(old->kind) || !is_assignable(old, fresh) || !is_assignable(fresh, old)) return NULL;
    return verifier->program->primitives[wider_kind(old->kind, fresh->kind)];
}

// The paths are the two branches of (Body Cond), or the entry and the body of (Body While), or neither.
static _Noreturn void refuse_merge(Verifier *verifier, uint32_t target, const Stack *stack) {
    Diagnostics *diagnostics = verifier->checker->diagnostics;
    const Instr *from = verifier->instr;
    const Instr *other = verifier->entries[target].source;
    const Stack *known = verifier->body->code.items[target].stack;
    const char *found = stack_description(verifier->arena, stack, SHOWN_OPERANDS);
    const char *expected = stack_description(verifier->arena, known, SHOWN_OPERANDS);
    const Instr *cond = NULL;
    if (other->flags & INSTR_COND) cond = other;
    if (from->flags & INSTR_COND) cond = from;

    if ((from->flags & INSTR_WHILE) && from->op == OP_BR) {
        error_at(
            diagnostics, from->pos, TAG_BODY_WHILE,
            "the test of a 'while' must be one 'int32' and its body void, but they turn the stack %s into %s",
            expected, found);
    } else if (cond) {
        error_at(diagnostics, cond->pos, TAG_BODY_COND,
                 "the branches of a 'cond' must have one type, but one leaves %s and the other %s", expected,
                 found);
    } else {
        error_at(diagnostics, from->pos, TAG_STACK,
                 "paths that meet must agree on the stack, but this one brings %s where another brings %s",
                 found, expected);
    }
    if (cond == other)
        note_at(diagnostics, from->pos, "the branch that leaves %s ends here", found);
    else
        note_at(diagnostics, other->pos, "the path that brings %s comes from here", expected);
    abandon(verifier);
}

// Stacks share their tails, so only the entries above the common one are compared. Returns the known stack
// itself if nothing in it has grown.
const Stack *join_stacks(Verifier *verifier, uint32_t target, const Stack *stack) {
    const Stack *known = verifier->body->code.items[target].stack;
    if (known->depth != stack->depth) refuse_merge(verifier, target, stack);

    Types joined = {0};
    bool has_grown = false;
    const Stack *old = known;
    for (const Stack *fresh = stack; old != fresh && old->depth; fresh = fresh->below) {
        assert(old->type && fresh->type);
        Type *type = join_types(verifier, old->type, fresh->type);
        if (!type && verifier->is_trusted)
            type = join_when_trusted(verifier->program, old->type, fresh->type);
        if (!type && (is_error(old->type) || is_error(fresh->type))) abandon(verifier);
        if (!type) refuse_merge(verifier, target, stack);
        has_grown |= type != old->type;
        PUSH(verifier->arena, joined, type);
        old = old->below;
    }
    if (!has_grown) return known;
    for (uint32_t i = joined.count; i--;) old = stack_with(verifier->arena, old, joined.items[i]);
    return old;
}
