// The typing rules of variables, pointers, fields and boxes.
#include "check/verifier.h"

// (Body ldarga) and (Body starg), and the same for locals. A store may be of a pointer, since it stays in
// this frame.
static void verify_variable(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    Unset bit = verifier->variable_bits[instr->variable] & verifier->unset;
    if (bit == UNBUILT_THIS && instr->op != OP_LDARG)
        refuse_operand(verifier, TAG_CONSTRUCTOR, "",
                       with_role(verifier->program, instr->type, ROLE_UNBUILT));
    if (instr->op == OP_STARG || instr->op == OP_STLOC) {
        pop_assignable(verifier, instr->type, instr->op == OP_STARG ? TAG_BODY_STARG : TAG_OPERAND,
                       "to store");
        verifier->unset &= ~bit;
    } else if (bit == UNBUILT_THIS) {
        push_type(verifier, with_role(verifier->program, instr->type, ROLE_UNBUILT));
    } else {
        verifier->method->reads_zeroed_pointer |= bit != 0;
        bool is_address = instr->op == OP_LDARGA || instr->op == OP_LDLOCA;
        push_type(verifier, is_address ? pointer_to(verifier->program, instr->type) : instr->type);
    }
}

// Pops a pointer, and returns the type that the instruction moves through it.
static Type *pop_address(Verifier *verifier, bool is_store) {
    const Instr *instr = verifier->instr;
    Tag tag = is_store ? TAG_BODY_STIND : TAG_BODY_LDIND;
    Type *pointer = pop_pointer(verifier, tag), *target = pointer->element;
    if (is_store && pointer->role == ROLE_READONLY)
        refuse_operand(verifier, tag, "a pointer that it may write through", pointer);
    bool names_type = op_info[instr->op].operand == OPERAND_TYPE;
    // Standard IL has to load a pointer as a native int.
    if (!names_type && (!instr->suffix || (instr->suffix == KIND_INT && target->kind == KIND_POINTER)))
        return target;
    if (instr->suffix == KIND_CLASS) {
        if (!is_reference(target)) refuse_operand(verifier, tag, "a pointer to a reference", pointer);
        return target;
    }
    Type *moved = names_type ? instr->type : verifier->program->primitives[instr->suffix];
    if (!same_storage(moved, target) && !(is_store ? is_subtype(moved, target) : is_subtype(target, moved)))
        refuse_type(verifier, tag, pointer_to(verifier->program, moved), "", pointer);
    return moved;
}

// (Body stind)
static void verify_store(Verifier *verifier) {
    Instr *instr = verifier->instr;
    Type *value = NULL;
    if (instr->op == OP_CPOBJ)
        pop_address(verifier, false);
    else if (instr->op != OP_INITOBJ)
        value = pop_type(verifier);
    instr->type = pop_address(verifier, true);
    if (value && !is_assignable(value, instr->type))
        refuse_type(verifier, TAG_BODY_STIND, instr->type, "to store", value);
    require_confined(verifier, ESCAPE_STIND, instr->type);
}

// Whether the instruction follows the paper's rule for unboxed objects, rather than that for boxed ones.
static bool reaches_unboxed(const Verifier *verifier, uint32_t depth) {
    const Instr *instr = verifier->instr;
    return (instr->type->class->flags & IS_VALUE) && instr->stack->depth > depth &&
           !is_reference(instr_operand(instr, depth));
}

// The first premise of (Ref ldflda), (Ref stfld), (Val ldflda) and (Val stfld).
static void pop_field_owner(Verifier *verifier, bool is_unboxed, Tag tag) {
    const Instr *instr = verifier->instr;
    const Field *field = instr->field;
    Type *owner = pop_type(verifier), *named = instr->type;
    if (!is_instance_field(field)) return;
    if (is_unboxed) {
        if (owner->kind == KIND_POINTER && same_storage(owner->element, named)) return;
        if (owner->kind == KIND_VALUE && owner == named && instr->op == OP_LDFLD &&
            !is_strict(verifier->checker))
            return;
    } else if (
        owner->role == ROLE_UNBUILT ? field->owner == owner->class : is_subtype(owner, boxed_type(named))) {
        if (may_reach_through(verifier->checker, field->owner, field->access, owner)) return;
        refuse(verifier, TAG_ACCESS,
               "a subclass can reach family field '%s' only in objects of its own class", field->name);
    }
    if (is_error(named)) abandon(verifier);
    refuse_type(verifier, tag, is_unboxed ? pointer_to(verifier->program, named) : boxed_type(named), "",
                owner);
}

static void verify_field_store(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    const Field *field = instr->field;
    const Method *method = verifier->method;
    bool is_unboxed = instr->op == OP_STFLD && reaches_unboxed(verifier, 1);
    Tag tag = instr->op == OP_STSFLD ? TAG_OPERAND : is_unboxed ? TAG_VAL_STFLD : TAG_REF_STFLD;
    pop_assignable(verifier, field->type, tag, "to store");
    if (instr->op == OP_STFLD) pop_field_owner(verifier, is_unboxed, tag);
    require_confined(verifier, is_unboxed ? ESCAPE_VAL_STFLD : ESCAPE_REF_STFLD, field->type);
    bool is_initializing =
        is_instance_field(field) ? method->flags & IS_CONSTRUCTOR : method == method->owner->initializer;
    if ((field->flags & IS_INIT_ONLY) && (method->owner != field->owner || !is_initializing))
        refuse(verifier, TAG_ACCESS, "field '%s' is initonly, so only %s of '%s' can store to it",
               field->name, is_instance_field(field) ? "a constructor" : "the type initialiser",
               field->owner->name);
}

static void verify_field(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    const Field *field = instr->field;
    Op op = instr->op;
    if (field->flags & IS_LITERAL)
        refuse(verifier, TAG_OPERAND, "field '%s' is a literal, which has no storage; use its value instead",
               field->name);
    if (op >= OP_LDSFLD && is_instance_field(field))
        refuse(verifier, TAG_OPERAND, "'%s' expects a static field, but '%s' is an instance field",
               instr->mnemonic, field->name);
    if (op == OP_STFLD || op == OP_STSFLD) {
        verify_field_store(verifier);
        return;
    }
    if (op < OP_LDSFLD) {
        bool is_unboxed = reaches_unboxed(verifier, 0);
        pop_field_owner(verifier, is_unboxed, is_unboxed ? TAG_VAL_LDFLDA : TAG_REF_LDFLDA);
    }
    push_type(verifier,
              op == OP_LDFLDA || op == OP_LDSFLDA ? pointer_to(verifier->program, field->type) : field->type);
}

// The operand of `box` or `unbox`: a value class, however it was spelt.
static Type *value_operand(Verifier *verifier, Tag tag, bool may_be_reference) {
    Instr *instr = verifier->instr;
    if (instr->type->kind == KIND_CLASS) instr->type = instr->type->class->type;
    if (is_value_type(instr->type) ? !instr->type->element : may_be_reference && is_reference(instr->type))
        return instr->type;
    if (is_error(instr->type)) abandon(verifier);
    refuse(verifier, tag, "'%s' expects a value class, but '%s' is not one", instr->mnemonic,
           type_name(verifier->program, instr->type));
}

// (Val box). Standard IL boxes a value rather than a pointer to one, and leaves a reference as it is.
static void verify_box(Verifier *verifier) {
    bool is_bil = is_strict(verifier->checker);
    Type *type = value_operand(verifier, TAG_VAL_BOX, !is_bil), *operand = pop_type(verifier);
    bool is_pointer = operand->kind == KIND_POINTER && is_value_type(type);
    if (is_pointer ? !same_storage(operand->element, type) : is_bil || !is_assignable(operand, type))
        refuse_type(verifier, TAG_VAL_BOX, is_pointer || is_bil ? pointer_to(verifier->program, type) : type,
                    "", operand);
    require_confined(verifier, ESCAPE_BOX, type);
    push_type(verifier, boxed_type(type));
}

// (Val unbox). Standard IL takes any reference, and tests its class as it runs.
static void verify_unbox(Verifier *verifier) {
    Type *type = value_operand(verifier, TAG_VAL_UNBOX, false);
    if (is_strict(verifier->checker))
        pop_assignable(verifier, boxed_type(type), TAG_VAL_UNBOX, "to unbox");
    else
        pop_reference(verifier, TAG_VAL_UNBOX);
    push_type(verifier, pointer_to(verifier->program, type));
}

static void verify_cast(Verifier *verifier) {
    Instr *instr = verifier->instr;
    pop_reference(verifier, TAG_OPERAND);
    if (!is_reference(boxed_type(instr->type)))
        refuse(verifier, TAG_OPERAND, "no object has type '%s'", type_name(verifier->program, instr->type));
    if (instr->op != OP_UNBOX_ANY) instr->type = boxed_type(instr->type);
    push_type(verifier, instr->type);
}

bool verify_memory(Verifier *verifier) {
    Instr *instr = verifier->instr;
    switch (instr->op) {
    case OP_LDARG:
    case OP_LDARGA:
    case OP_STARG:
    case OP_LDLOC:
    case OP_LDLOCA:
    case OP_STLOC: verify_variable(verifier); break;
    case OP_LDIND: // (Body ldind)
    case OP_LDOBJ: push_type(verifier, instr->type = pop_address(verifier, false)); break;
    case OP_STIND:
    case OP_STOBJ:
    case OP_CPOBJ:
    case OP_INITOBJ: verify_store(verifier); break;
    case OP_LDFLD:
    case OP_LDFLDA:
    case OP_STFLD:
    case OP_LDSFLD:
    case OP_LDSFLDA:
    case OP_STSFLD: verify_field(verifier); break;
    case OP_BOX: verify_box(verifier); break;
    case OP_UNBOX: verify_unbox(verifier); break;
    case OP_UNBOX_ANY:
    case OP_CASTCLASS:
    case OP_ISINST: verify_cast(verifier); break;
    case OP_LDTOKEN: push_type(verifier, handle_class(verifier->program, instr->ref)->type); break;
    default: return false;
    }
    return true;
}
