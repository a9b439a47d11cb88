// The typing rule of making a delegate (ECMA-335 II.14.6 and III.1.8.1.5).
//
// A method's address is only a native int on the stack, so nothing there says which method it is. The rule
// looks at the instructions instead, and allows two sequences: `ldftn; newobj`, and `dup; ldvirtftn; newobj`.
#include "check/verifier.h"

// No branch may lead into the middle of the sequence.
static bool follows_method_pointer(const Instr *instr) {
    const Instr *load = address_load_before(instr);
    if (!load) return false;
    if (load->op == OP_LDFTN) return true;
    return !(load->flags & INSTR_LEADER) && load[-1].op == OP_DUP;
}

// An enum passes as its integer.
static bool passes_as(const Type *from, const Type *to) {
    return converts_by_reference(from, to) || (kind_is_integer(from->kind) && from->kind == to->kind);
}

// A static method with one parameter too many takes the target as its first.
static bool fits_delegate(const Verifier *verifier, const Signature *invoke, const Method *method,
                          const Type *target) {
    const Signature *signature = method->signature;
    bool binds_target = !method_has_this(method) && signature->count == invoke->count + 1;
    if (!binds_target && signature->count != invoke->count) return false;
    if (binds_target && !is_subtype(target, as_reference(verifier, signature->parameters[0]))) return false;
    for (size_t i = 0; i < invoke->count; i++)
        if (!passes_as(invoke->parameters[i], signature->parameters[i + binds_target])) return false;
    return passes_as(signature->result, invoke->result);
}

static void check_target(Verifier *verifier, const Method *method, const Type *target) {
    if (!is_subtype(target, method->owner->boxed))
        refuse_type(verifier, TAG_DELEGATE, method->owner->boxed, "as the target", target);
    if (!may_reach(verifier, method->owner, method->def->access, target))
        refuse(verifier, TAG_ACCESS,
               "a subclass can bind family method '%s' only to objects of its own class", method->name);
}

void pop_delegate_parts(Verifier *verifier) {
    Arena *arena = verifier->arena;
    const Instr *instr = verifier->instr;
    const Class *class = instr->method->owner;
    pop_type(verifier);
    const Type *target = pop_reference(verifier, TAG_DELEGATE);
    if (!verifier->is_trusted && !follows_method_pointer(instr))
        refuse(verifier, TAG_DELEGATE,
               "a delegate's constructor must directly follow 'ldftn', or 'dup' and 'ldvirtftn'");
    if (!class->invoke)
        refuse(verifier, TAG_DELEGATE, "delegate '%s' declares no 'Invoke'", class->def->name);
    complete_signature(verifier->checker, class->invoke);
    if (verifier->is_trusted) return;

    const Method *method = instr[-1].method;
    if (method_has_this(method)) check_target(verifier, method, target);
    if (!fits_delegate(verifier, class->invoke->signature, method, target))
        refuse(verifier, TAG_DELEGATE, "the delegate expects a method like '%s', but found '%s'",
               method_description(arena, class->invoke), method_description(arena, method));
}
