// The typing rules of calls, constructors and delegates.
#include "check/verifier.h"

static void pop_arguments(Verifier *verifier, Tag tag) {
    const Signature *signature = verifier->instr->method->signature;
    for (size_t i = signature->count; i--;) {
        const Type *parameter = signature->parameters[i];
        if (verifier->stack->depth && is_assignable(verifier->stack->type, parameter))
            pop_type(verifier);
        else
            pop_assignable(verifier, parameter, tag,
                           arena_print(verifier->checker->arena, "as argument %zu of '%s'", i + 1,
                                       method_name(verifier->program, verifier->instr->method)));
    }
}

static void pop_receiver(Verifier *verifier, Type *expected, Tag tag) {
    const Method *callee = verifier->instr->method;
    const Stack *top = verifier->stack;
    if (top->depth && top->type->role == ROLE_READONLY &&
        is_assignable(pointer_to(verifier->program, top->type->element), expected)) {
        pop_type(verifier);
        return;
    }
    const Type *receiver = pop_assignable(verifier, expected, tag, "as the receiver");
    if (!may_reach_through(verifier->checker, callee->owner, callee->access, receiver))
        refuse(verifier, TAG_ACCESS,
               "a subclass can call family method '%s' only on objects of its own class", callee->name);
}

// Gives the constructor's remaining copies of `this` their full type.
static void finish_this(Verifier *verifier) {
    uint32_t depth = verifier->stack->depth;
    Type **types = NEW_ARRAY(verifier->checker->arena, Type *, depth);
    for (uint32_t i = 0; i < depth; i++) types[i] = pop_type(verifier);
    while (depth--) {
        Type *type = types[depth]->role == ROLE_UNBUILT ? types[depth]->class->type : types[depth];
        verifier->stack = stack_with(verifier->checker->arena, verifier->stack, type);
    }
    verifier->unset &= ~UNBUILT_THIS;
}

// A value can be constructed in place at any time; an object only once, by its own or its superclass's
// constructor.
static void pop_constructed(Verifier *verifier) {
    const Class *class = verifier->instr->method->owner, *self = verifier->method->owner;
    if (class->flags & IS_VALUE) {
        pop_assignable(verifier, pointer_to(verifier->program, class->type), TAG_VAL_CALL, "to construct");
        if (verifier->instr->method->flags & IS_PAPER_CONSTRUCTOR)
            require_confined(verifier, ESCAPE_VAL_STFLD, class->type);
        return;
    }
    if (pop_type(verifier)->role != ROLE_UNBUILT || (class != self && class != self->super) ||
        (class->flags & IS_DELEGATE)) {
        if (self->flags & IS_BROKEN) abandon(verifier);
        refuse(verifier, TAG_CONSTRUCTOR,
               "'call' can run a constructor of '%s' only on the unconstructed 'this' "
               "of that class or a direct subclass",
               class->name);
    }
    finish_this(verifier);
}

static void pop_constrained(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    Type *type = instr->type;
    pop_receiver(verifier, pointer_to(verifier->program, type), TAG_CALL);
    if (!is_subtype(boxed_type(type), instr->method->owner->boxed))
        refuse(verifier, TAG_CALL, "'%s' has no method '%s'", type_name(verifier->program, type),
               method_name(verifier->program, instr->method));
    require_confined(verifier, ESCAPE_BOX, type);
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

// (Ref callvirt) and (Val call), and standard IL's other calls.
static void verify_invocation(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    const Method *callee = instr->method;
    bool is_virtual = instr->op == OP_CALLVIRT, is_unboxed = callee->owner->flags & IS_VALUE;
    bool is_val_call = method_has_this(callee) &&
                       (is_unboxed || is_strict(verifier->checker) || (instr->type->class->flags & IS_VALUE));
    Tag tag = is_virtual ? TAG_REF_CALLVIRT : is_val_call ? TAG_VAL_CALL : TAG_CALL;
    if (instr->flags & INSTR_READONLY)
        refuse(verifier, TAG_CALL, "'readonly.' applies only to the address of an array element");
    if (is_virtual && (callee->flags & IS_CONSTRUCTOR))
        refuse(verifier, tag, "'callvirt' cannot call a constructor");
    if (!is_virtual && (callee->flags & IS_ABSTRACT))
        refuse(verifier, tag, "'%s' is abstract, so it needs 'callvirt'",
               method_name(verifier->program, callee));
    if (!is_virtual && is_val_call && !is_unboxed && is_strict(verifier->checker))
        refuse(verifier, tag,
               "'call instance' expects a method that a value class declares, but '%s' belongs to reference "
               "class '%s'",
               callee->name, callee->owner->name);

    pop_arguments(verifier, tag);
    if (instr->ref->constrained)
        pop_constrained(verifier);
    else if (callee->flags & IS_CONSTRUCTOR)
        pop_constructed(verifier);
    else if (method_has_this(callee))
        pop_receiver(verifier,
                     is_unboxed && !is_virtual ? callee->variables.items[0].type : boxed_type(instr->type),
                     tag);
    if (instr->flags & INSTR_TAIL) verify_tail_call(verifier);
    if (callee->signature->result->kind != KIND_VOID) push_type(verifier, callee->signature->result);
}

static bool converts_for_delegate(const Type *from, const Type *to) {
    if (is_subtype(from, to)) return true;
    return kind_is_integer(from->kind) && from->kind == to->kind;
}

// ECMA-335 II.14.6. A static method with one parameter too many takes the target as its first.
static bool fits_delegate(const Signature *invoke, const Method *method, const Type *target) {
    const Signature *signature = method->signature;
    size_t bound = signature->count - invoke->count;
    if (bound > !method_has_this(method) || (bound && !is_subtype(target, signature->parameters[0])))
        return false;
    for (size_t i = 0; i < invoke->count; i++)
        if (!converts_for_delegate(invoke->parameters[i], signature->parameters[i + bound])) return false;
    return converts_for_delegate(signature->result, invoke->result);
}

// Only two sequences can make a delegate: `ldftn; newobj`, and `dup; ldvirtftn; newobj`.
static void pop_delegate_parts(Verifier *verifier) {
    Program *program = verifier->program;
    const Instr *instr = verifier->instr, *load = instr - 1;
    const Method *invoke = instr->method->owner->invoke;
    pop_type(verifier);
    Type *target = pop_reference(verifier, TAG_DELEGATE);
    bool is_adjacent = !(instr->flags & INSTR_LEADER) &&
                       (load->op == OP_LDFTN ||
                        (load->op == OP_LDVIRTFTN && !(load->flags & INSTR_LEADER) && load[-1].op == OP_DUP));
    if (!is_adjacent)
        refuse(verifier, TAG_DELEGATE,
               "a delegate's constructor must directly follow 'ldftn', or 'dup' and 'ldvirtftn'");
    if (!invoke)
        refuse(verifier, TAG_DELEGATE, "delegate '%s' declares no 'Invoke'", instr->method->owner->name);
    if (method_has_this(load->method) && !is_subtype(target, load->method->owner->boxed))
        refuse_type(verifier, TAG_DELEGATE, load->method->owner->boxed, "as the target", target);
    if (!fits_delegate(invoke->signature, load->method, target))
        refuse(verifier, TAG_DELEGATE, "the delegate expects a method like '%s', but found '%s'",
               method_description(program, invoke), method_description(program, load->method));
}

// (Ref newobj) and (Val newobj)
static void verify_newobj(Verifier *verifier) {
    const Method *constructor = verifier->instr->method;
    const Class *class = constructor->owner;
    Tag tag = class->flags & IS_VALUE ? TAG_VAL_NEWOBJ : TAG_REF_NEWOBJ;
    if (!(constructor->flags & IS_CONSTRUCTOR))
        refuse(verifier, tag, "'newobj' expects a constructor, but found '%s'",
               method_name(verifier->program, constructor));
    if (class->flags & IS_ABSTRACT)
        refuse(verifier, tag, "class '%s' is abstract, so it has no objects of its own", class->name);
    if (constructor->access == ACCESS_FAMILY &&
        !may_reach_through(verifier->checker, class, constructor->access, class->type))
        refuse(verifier, TAG_ACCESS, "a subclass can use a family constructor only to construct itself");
    if (constructor->flags & IS_RUNTIME)
        pop_delegate_parts(verifier);
    else
        pop_arguments(verifier, tag);
    if (class->pointer_field && !(constructor->flags & IS_PAPER_CONSTRUCTOR))
        verifier->method->reads_zeroed_pointer = true;
    push_type(verifier, class->type);
}

static void verify_method_pointer(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    const Method *method = instr->method;
    if (method->flags & IS_CONSTRUCTOR)
        refuse(verifier, TAG_DELEGATE, "'%s' cannot take the address of a constructor", instr->mnemonic);
    if (instr->op == OP_LDVIRTFTN)
        pop_receiver(verifier, boxed_type(instr->type), TAG_DELEGATE);
    else if (method->flags & IS_ABSTRACT)
        refuse(verifier, TAG_DELEGATE, "'%s' is abstract, so it needs 'ldvirtftn'",
               method_name(verifier->program, method));
    push_type(verifier, verifier->program->primitives[KIND_INT]);
}

bool verify_call(Verifier *verifier) {
    switch (verifier->instr->op) {
    case OP_CALL:
    case OP_CALLVIRT: verify_invocation(verifier); break;
    case OP_NEWOBJ: verify_newobj(verifier); break;
    case OP_LDFTN:
    case OP_LDVIRTFTN: verify_method_pointer(verifier); break;
    default: return false;
    }
    return true;
}
