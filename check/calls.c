// The typing rules of calls, of `newobj`, and of taking a method's address.
#include "check/verifier.h"

static const char *callee_name(const Verifier *verifier) {
    return method_name(verifier->arena, verifier->instr->method);
}

// With `S<T> : I<T>, I<int32>`, which method serves for `I<T>` depends on T.
static bool has_twin_interfaces(const Class *class, const Class *interface) {
    uint32_t count = 0;
    EACH (own, class->interfaces) count += own->def == interface->def;
    return count > 1;
}

// (Lifetime 6) With `constrained.` on a known class, the method that will run is known too.
Method *judged_callee(Checker *checker, const Instr *instr) {
    Method *named = instr->method;
    Method *supplied = supplied_helper(checker, named);
    if (supplied) return supplied;

    const Type *type = instr->type;
    if (!(instr->flags & INSTR_CONSTRAINED) || as_parameter(type) || type->element) return named;
    if (method_has_this(named) && !is_value_type(type)) return named;
    if (is_error(type) || !is_subtype(type->class->boxed, named->owner->boxed)) return named; // it is refused
    if (type->is_open && has_twin_interfaces(type->class, named->owner)) return named;

    Method *reached = find_implementation(checker, type, named);
    return !is_interface(reached->owner) && complete_signature(checker, reached) ? reached : named;
}

static bool takes_read_only(Verifier *verifier, uint32_t parameter) {
    if (verifier->is_trusted) return true;
    const Method *callee = judged_callee(verifier->checker, verifier->instr);
    return argument_marks(callee, method_has_this(callee) + parameter) & MARK_READ_ONLY;
}

// The words of an error are made only for an argument that does not fit.
static void pop_arguments(Verifier *verifier, Tag tag) {
    const Signature *signature = verifier->instr->method->signature;
    for (size_t i = signature->count; i--;) {
        const Type *parameter = signature->parameters[i];
        if (has_read_only_operand(verifier) && takes_read_only(verifier, (uint32_t)i) &&
            accept_read_only(verifier, parameter))
            continue;
        const Stack *top = verifier->stack;
        bool fits = top->depth && fits_place(verifier, top->type, parameter);
        const char *purpose =
            fits ? "" : arena_print(verifier->arena, "as argument %zu of '%s'", i + 1, callee_name(verifier));
        pop_assignable(verifier, parameter, tag, purpose);
    }
}

// A read-only pointer may be a receiver: a value's own methods may change it (ECMA-335 III.1.8.1.2.2).
static void pop_receiver(Verifier *verifier, Type *expected, Tag tag) {
    const Method *callee = verifier->instr->method;
    bool is_readonly = has_read_only_operand(verifier) &&
                       is_assignable(pointer_to(verifier->program, verifier->stack->type->element), expected);
    const Type *receiver =
        is_readonly ? pop_type(verifier) : pop_assignable(verifier, expected, tag, "as the receiver");
    if (!may_reach(verifier, callee->owner, callee->def->access, receiver))
        refuse(verifier, TAG_ACCESS,
               "a subclass can call family method '%s' only on objects of its own class", callee->name);
}

static void require_method_of_constraint(Verifier *verifier) {
    Type *type = verifier->instr->type;
    if (!fits_class(verifier, boxed_type(type), verifier->instr->method->owner->boxed))
        refuse(verifier, TAG_CALL, "'%s' has no method '%s'", type_name(verifier->arena, type),
               callee_name(verifier));
}

// A class needs no box for a method of its own. Where an instance has yet to settle which method of an
// interface it reaches, bind.c makes a call that would need one throw.
static bool may_box_receiver(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    const Class *class = instr->type->class;
    const Class *owner = judged_callee(verifier->checker, instr)->owner;
    if (!is_interface(owner)) return owner != class;
    return !class->parameter && !(instr->type->is_open && has_twin_interfaces(class, owner));
}

// ECMA-335 III.2.1
static void pop_constrained(Verifier *verifier) {
    Type *type = verifier->instr->type;
    pop_receiver(verifier, pointer_to(verifier->program, type), TAG_CALL);
    require_method_of_constraint(verifier);
    if (!holds_pointer(type)) return;
    if (type->kind == KIND_POINTER || may_box_receiver(verifier))
        require_confined(verifier, ESCAPE_BOX, type);
}

// Without `callvirt`, `constrained.` picks a type's implementation of an interface's static method.
static void verify_static_choice(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    if (method_has_this(instr->method) || !instr->method->slot)
        refuse(verifier, TAG_CALL,
               "'constrained.' before '%s' needs a static virtual method, and '%s' is not one",
               instr->mnemonic, callee_name(verifier));
    require_method_of_constraint(verifier);
}

// For `call` and `ldftn`, which do not dispatch on an object.
static void require_direct_target(Verifier *verifier, Tag tag, const char *virtual_form) {
    const Method *callee = verifier->instr->method;
    if (verifier->instr->flags & INSTR_CONSTRAINED) {
        verify_static_choice(verifier);
    } else if (method_has(callee, METHOD_ABSTRACT)) {
        refuse(verifier, tag, "'%s' is abstract, so it needs '%s'", callee_name(verifier),
               method_has_this(callee) ? virtual_form : "constrained.");
    }
}

static void verify_tail_call(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    if (instr[1].op != OP_RET || instr->region || verifier->stack->depth)
        refuse(
            verifier, TAG_TAIL_CALL,
            "a tail call must be followed by 'ret', lie outside any try block or handler, and have only its "
            "arguments on the stack");
    for (const Stack *stack = instr->stack; stack->depth; stack = stack->below)
        require_confined(verifier, ESCAPE_TAIL_CALL, stack->type);
}

// Which of the paper's rules a call follows, if either.
static Tag call_rule(const Verifier *verifier) {
    const Instr *instr = verifier->instr;
    if (instr->op == OP_CALLVIRT) return TAG_REF_CALLVIRT;
    if (!method_has_this(instr->method) || (instr->flags & INSTR_CONSTRAINED)) return TAG_CALL;
    return is_value_class(instr->type->class) || is_strict(&verifier->scope) ? TAG_VAL_CALL : TAG_CALL;
}

static void check_call_form(Verifier *verifier, Tag tag) {
    const Instr *instr = verifier->instr;
    const Method *callee = instr->method;
    if (instr->flags & INSTR_READONLY)
        refuse(verifier, TAG_CALL, "'readonly.' applies only to the address of an array element");
    if (instr->op == OP_CALLVIRT) {
        if (method_has(callee, METHOD_CONSTRUCTOR))
            refuse(verifier, tag, "'callvirt' cannot call a constructor");
        return;
    }
    require_direct_target(verifier, tag, "callvirt");
    if (tag == TAG_VAL_CALL && is_strict(&verifier->scope) && !is_value_class(callee->owner))
        refuse(verifier, tag,
               "'call instance' expects a method that a value class declares, but '%s' belongs to reference "
               "class '%s'",
               callee->name, callee->owner->def->name);
}

static void pop_this(Verifier *verifier, Tag tag) {
    const Instr *instr = verifier->instr;
    const Method *callee = instr->method;
    if (instr->flags & INSTR_CONSTRAINED)
        pop_constrained(verifier);
    else if (method_has(callee, METHOD_CONSTRUCTOR))
        pop_constructed(verifier);
    else if (instr->op == OP_CALL && is_value_class(callee->owner))
        pop_receiver(verifier, callee->self, tag);
    else
        pop_receiver(verifier, boxed_type(instr->type), tag);
}

// (Ref callvirt) and (Val call), and standard IL's other calls.
static void verify_invocation(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    Type *result = instr->method->signature->result;
    Tag tag = call_rule(verifier);
    check_call_form(verifier, tag);
    pop_arguments(verifier, tag);
    if (method_has_this(instr->method)) pop_this(verifier, tag);
    if (instr->flags & INSTR_TAIL) verify_tail_call(verifier);
    if (result->kind != KIND_VOID) push_type(verifier, result);
}

// (Ref newobj) and (Val newobj)
static void verify_newobj(Verifier *verifier) {
    const Method *constructor = verifier->instr->method;
    const Class *class = constructor->owner;
    Tag tag = is_value_class(class) ? TAG_VAL_NEWOBJ : TAG_REF_NEWOBJ;
    if (!method_has(constructor, METHOD_CONSTRUCTOR))
        refuse(verifier, tag, "'newobj' expects a constructor, but found '%s'", callee_name(verifier));
    if (is_abstract(class))
        refuse(verifier, tag, "class '%s' is abstract, so it has no objects of its own", class->def->name);
    if (!may_reach(verifier, class, constructor->def->access, class->type))
        refuse(verifier, TAG_ACCESS, "a subclass can use a family constructor only to construct itself");

    if (method_has(constructor, METHOD_RUNTIME))
        pop_delegate_parts(verifier);
    else
        pop_arguments(verifier, tag);
    // A declared constructor starts from a zeroed value, and may leave a pointer in it so.
    if (class->has_pointers && !method_has(constructor, METHOD_PAPER_CONSTRUCTOR))
        verifier->body->reads_zeroed_pointer = true;
    push_type(verifier, class->type);
}

static void verify_method_pointer(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    if (method_has(instr->method, METHOD_CONSTRUCTOR))
        refuse(verifier, TAG_DELEGATE, "'%s' cannot take the address of a constructor", instr->mnemonic);
    if (instr->op == OP_LDVIRTFTN)
        pop_receiver(verifier, boxed_type(instr->type), TAG_DELEGATE);
    else
        require_direct_target(verifier, TAG_DELEGATE, "ldvirtftn");
    push_type(verifier, verifier->program->primitives[KIND_INT]);
}

// The library keeps the lifetime rule without making the program need it, until the program asks it for a
// pointer.
static void note_library_callee(Verifier *verifier) {
    const Method *callee = verifier->instr->method;
    if (verifier->is_trusted || !is_in_library(callee->owner)) return;
    if (may_hand_back_pointer(verifier->checker, callee)) verifier->body->needs_lifetimes = true;
}

void verify_call(Verifier *verifier) {
    const Method *callee = verifier->instr->method;
    if (!verifier->is_trusted && needs_trust(callee))
        refuse(verifier, TAG_UNVERIFIABLE, "'%s' can break memory safety, so it needs trust",
               method_description(verifier->arena, callee));
    note_library_callee(verifier);
    switch (verifier->instr->op) {
    case OP_CALL:
    case OP_CALLVIRT: verify_invocation(verifier); break;
    case OP_NEWOBJ: verify_newobj(verifier); break;
    case OP_LDFTN:
    case OP_LDVIRTFTN: verify_method_pointer(verifier); break;
    default: UNREACHABLE("the instruction is not a call");
    }
}
