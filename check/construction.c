// `this` in the constructor of a reference class (ECMA-335 III.1.8.1.4).
//
// Until another constructor has run on it, `this` is *unbuilt*: its own class's fields can be used, and
// nothing else. It is then built, exactly once, and is an ordinary argument from there on. Where a path that
// has built it meets one that has not, neither view is safe, and `this` cannot be used at all. A handler is
// such a place if its try block does the building.
#include "check/verifier.h"

// The rule for an instruction that names `this` while it may be unbuilt.
void verify_this(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    assert(verifier->facts & THIS_UNBUILT);
    if (verifier->facts & THIS_BUILT)
        refuse(verifier, TAG_CONSTRUCTOR,
               "'%s' cannot use 'this' here: some paths have called a constructor on it, and others have not",
               instr->mnemonic);
    Type *unbuilt = with_role(verifier->program, instr->type, ROLE_UNBUILT);
    if (instr->op != OP_LDARG) refuse_operand(verifier, TAG_CONSTRUCTOR, "", unbuilt);
    push_type(verifier, unbuilt);
}

// No edge leads from the end of a filter or a finally handler to the code that runs next, so that code would
// not learn that `this` had been built.
static void require_ordinary_flow(Verifier *verifier) {
    for (const Region *region = verifier->instr->region; region; region = region->parent)
        if (region->kind == REGION_FILTER || is_cleanup(region->kind))
            refuse(verifier, TAG_CONSTRUCTOR, "%s cannot call a constructor on 'this'", region_name(region));
}

// Gives the remaining copies of `this` on the stack their full type.
static void finish_this(Verifier *verifier) {
    uint32_t depth = verifier->stack->depth;
    Type **types = NEW_ARRAY(verifier->arena, Type *, depth);
    for (uint32_t i = depth; i--;) types[i] = pop_type(verifier);
    for (uint32_t i = 0; i < depth; i++) {
        Type *type = types[i]->role == ROLE_UNBUILT ? types[i]->class->type : types[i];
        verifier->stack = stack_with(verifier->arena, verifier->stack, type);
    }
    verifier->facts = (verifier->facts & ~THIS_UNBUILT) | THIS_BUILT;
    reach_all_handlers(verifier);
}

// A value can be constructed in place at any time; an object only by its own or its superclass's constructor.
void pop_constructed(Verifier *verifier) {
    const Method *constructor = verifier->instr->method;
    const Class *class = constructor->owner;
    if (is_value_class(class)) {
        pop_assignable(verifier, constructor->self, TAG_VAL_CALL, "to construct");
        if (method_has(constructor, METHOD_PAPER_CONSTRUCTOR))
            require_storable(verifier, ESCAPE_VAL_STFLD, class->type, class->type);
        return;
    }

    if (verifier->is_trusted) {
        pop_reference(verifier, TAG_CONSTRUCTOR);
        return;
    }
    const Class *self = verifier->method->owner;
    bool is_unbuilt = pop_type(verifier)->role == ROLE_UNBUILT;
    if (!is_unbuilt || (class != self && class != self->super) || is_delegate(class)) {
        if (self->is_broken) abandon(verifier);
        refuse(
            verifier, TAG_CONSTRUCTOR,
            "'call' can run a constructor of '%s' only on the unconstructed 'this' of that class or a direct "
            "subclass",
            class_name(verifier->arena, class));
    }
    require_ordinary_flow(verifier);
    finish_this(verifier);
}
