// The typing rules of variables, and of loads and stores through pointers.
#include "check/verifier.h"

// (Body ldarga) and (Body starg), and the same for locals. A store may be of a pointer, since it stays in
// this frame.
void verify_variable(Verifier *verifier) {
    Instr *instr = verifier->instr;
    instr->type = verifier->body->variables.items[instr->variable].type;
    if (!instr->variable && (verifier->facts & THIS_UNBUILT)) {
        verify_this(verifier);
        return;
    }
    Facts unset = verifier->facts & verifier->unset_facts[instr->variable];
    if (op_has(instr->op, TRAIT_STORE)) {
        Tag tag = instr->op == OP_STARG ? TAG_BODY_STARG : TAG_OPERAND;
        if (!accept_read_only(verifier, instr->type)) pop_assignable(verifier, instr->type, tag, "to store");
        verifier->facts &= ~unset;
        return;
    }
    if (unset) verifier->body->reads_zeroed_pointer = true;
    push_type(verifier,
              op_has(instr->op, TRAIT_ADDRESS) ? pointer_to(verifier->program, instr->type) : instr->type);
}

// The type that the instruction says it moves, or NULL if it takes whatever the pointer points to.
static Type *named_type(const Verifier *verifier, const Type *target) {
    const Instr *instr = verifier->instr;
    if (op_info[instr->op].operand == OPERAND_TYPE) return instr->type;
    // Standard IL has to load a pointer as a native int.
    bool loads_pointer = instr->suffix == KIND_INT && target->kind == KIND_POINTER;
    if (!instr->suffix || instr->suffix == KIND_CLASS || loads_pointer) return NULL;
    return verifier->program->primitives[instr->suffix];
}

typedef enum { TO_READ, TO_WRITE } Purpose;

// Trusted code moves what it says that it does, through any address.
static Type *pop_trusted_address(Verifier *verifier, Tag tag) {
    const Instr *instr = verifier->instr;
    Type *address = pop_assignable(verifier, verifier->program->primitives[KIND_INT], tag, "as an address");
    Type *target = address->kind == KIND_POINTER ? address->element : verifier->program->primitives[KIND_INT];
    if (instr->suffix == KIND_CLASS && !is_reference(target)) return verifier->program->known.object->type;
    Type *moved = named_type(verifier, target);
    return moved ? moved : target;
}

// Pops a pointer, and returns the type that the instruction moves through it.
static Type *pop_address(Verifier *verifier, Purpose purpose) {
    Tag tag = purpose == TO_WRITE ? TAG_BODY_STIND : TAG_BODY_LDIND;
    if (verifier->is_trusted) return pop_trusted_address(verifier, tag);
    const Type *pointer = pop_pointer(verifier, tag);
    Type *target = pointer->element;
    if (purpose == TO_WRITE && pointer->role == ROLE_READONLY)
        refuse_operand(verifier, tag, "a pointer that it may write through", pointer);
    if (verifier->instr->suffix == KIND_CLASS && !is_reference(target))
        refuse_operand(verifier, tag, "a pointer to a reference", pointer);

    Type *moved = named_type(verifier, target);
    if (!moved) return target;
    bool converts =
        purpose == TO_WRITE ? fits_class(verifier, moved, target) : fits_class(verifier, target, moved);
    if (!same_storage(moved, target) && !converts)
        refuse_type(verifier, tag, pointer_to(verifier->program, moved), "", pointer);
    return moved;
}

// (Body ldind)
static void verify_load(Verifier *verifier) {
    verifier->instr->type = pop_address(verifier, TO_READ);
    push_type(verifier, verifier->instr->type);
}

// (Body stind). `value` is NULL if it is not an operand.
static void verify_store(Verifier *verifier, const Type *value) {
    Instr *instr = verifier->instr;
    instr->type = pop_address(verifier, TO_WRITE);
    if (value && !fits_place(verifier, value, instr->type))
        refuse_type(verifier, TAG_BODY_STIND, instr->type, "to store", value);
    require_storable(verifier, ESCAPE_STIND, instr->type, instr->type);
    if (instr->op == OP_INITOBJ && holds_pointer(instr->type)) verifier->body->reads_zeroed_pointer = true;
}

void verify_pointer(Verifier *verifier) {
    switch (verifier->instr->op) {
    case OP_LDIND:
    case OP_LDOBJ: verify_load(verifier); break;
    case OP_STIND:
    case OP_STOBJ: verify_store(verifier, pop_type(verifier)); break;
    case OP_CPOBJ: verify_store(verifier, pop_address(verifier, TO_READ)); break;
    case OP_INITOBJ: verify_store(verifier, NULL); break;
    default: UNREACHABLE("the instruction does not go through a pointer");
    }
}
