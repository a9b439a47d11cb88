// The typing rules of fields, boxes and casts.
#include "check/verifier.h"

// Whether the instruction follows the paper's rule for unboxed objects, rather than that for boxed ones. The
// field's owner is `depth` places down the stack.
static bool reaches_unboxed(const Instr *instr, uint32_t depth) {
    if (op_has(instr->op, TRAIT_STATIC) || !is_value_class(instr->type->class)) return false;
    return instr->stack->depth > depth && !is_reference(instr_operand(instr, depth));
}

// Standard IL can also read a field from a value on the stack.
static bool has_field_unboxed(const Verifier *verifier, const Type *owner) {
    const Instr *instr = verifier->instr;
    if (owner->kind == KIND_POINTER) return same_storage(owner->element, instr->type);
    return owner->kind == KIND_VALUE && fits_place(verifier, owner, instr->type) && instr->op == OP_LDFLD &&
           !is_strict(&verifier->scope);
}

static bool has_field_boxed(const Verifier *verifier, const Type *owner) {
    const Instr *instr = verifier->instr;
    if (owner->role == ROLE_UNBUILT) return instr->field->owner == owner->class;
    return fits_class(verifier, owner, boxed_type(instr->type));
}

// The first premise of (Ref ldflda), (Ref stfld), (Val ldflda) and (Val stfld). An instruction for instance
// fields may name a static one, and then ignores this operand.
static void pop_field_owner(Verifier *verifier, bool is_unboxed, Tag tag) {
    const Field *field = verifier->instr->field;
    Type *named = verifier->instr->type;
    const Type *owner = pop_type(verifier);
    if (!is_instance_field(field) || (verifier->is_trusted && is_address(owner))) return;

    if (!(is_unboxed ? has_field_unboxed(verifier, owner) : has_field_boxed(verifier, owner))) {
        if (is_error(named)) abandon(verifier);
        refuse_type(verifier, tag, is_unboxed ? pointer_to(verifier->program, named) : boxed_type(named), "",
                    owner);
    }
    if (!may_reach(verifier, field->owner, field->def->access, owner))
        refuse(verifier, TAG_ACCESS,
               "a subclass can reach family field '%s' only in objects of its own class", field->name);
}

static void require_writable(Verifier *verifier, const Field *field) {
    const Method *method = verifier->method;
    if (!field_has(field, FIELD_INIT_ONLY) || verifier->is_trusted) return;
    bool is_instance = is_instance_field(field);
    bool builds_instance = method_has(method, METHOD_CONSTRUCTOR) || is_init_accessor(method);
    bool initializes = is_instance ? builds_instance : method == method->owner->initializer;
    if (method->owner != field->owner || !initializes)
        refuse(verifier, TAG_ACCESS, "field '%s' is initonly, so only %s of '%s' can store to it",
               field->name, is_instance ? "a constructor" : "the type initialiser",
               class_name(verifier->arena, field->owner));
}

// (Ref stfld) and (Val stfld)
static void verify_field_store(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    const Field *field = instr->field;
    bool is_unboxed = reaches_unboxed(instr, 1);
    Tag tag = is_unboxed ? TAG_VAL_STFLD : TAG_REF_STFLD;
    if (op_has(instr->op, TRAIT_STATIC)) {
        pop_assignable(verifier, field->type, TAG_OPERAND, "to store");
    } else {
        if (!is_read_only_pointer(field) || !accept_read_only(verifier, field->type))
            pop_assignable(verifier, field->type, tag, "to store");
        pop_field_owner(verifier, is_unboxed, tag);
    }
    if (is_unboxed)
        require_storable(verifier, ESCAPE_VAL_STFLD, field->type, instr->type);
    else
        require_confined(verifier, ESCAPE_REF_STFLD, field->type);
    require_writable(verifier, field);
}

// (Ref ldflda) and (Val ldflda). The paper's `ldfld` is `ldflda` and then `ldind`.
static void verify_field_load(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    Type *type = instr->field->type;
    if (!op_has(instr->op, TRAIT_STATIC)) {
        bool is_unboxed = reaches_unboxed(instr, 0);
        pop_field_owner(verifier, is_unboxed, is_unboxed ? TAG_VAL_LDFLDA : TAG_REF_LDFLDA);
    }
    push_type(verifier, op_has(instr->op, TRAIT_ADDRESS) ? pointer_to(verifier->program, type) : type);
}

void verify_field(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    const Field *field = instr->field;
    if (field_has(field, FIELD_LITERAL))
        refuse(verifier, TAG_OPERAND, "field '%s' is a literal, which has no storage; use its value instead",
               field->name);
    if (op_has(instr->op, TRAIT_STATIC) && is_instance_field(field))
        refuse(verifier, TAG_OPERAND, "'%s' expects a static field, but '%s' is an instance field",
               instr->mnemonic, field->name);
    if (field->owner->forging_field && is_instance_field(field) && !verifier->is_trusted) {
        refuse_overlap(verifier->checker, field->owner->forging_field);
        abandon(verifier);
    }
    if (op_has(instr->op, TRAIT_STORE))
        verify_field_store(verifier);
    else
        verify_field_load(verifier);
}

// A type parameter's argument may be a reference, unless a constraint rules that out.
static bool is_surely_value(const Type *type) {
    const Parameter *parameter = as_parameter(type);
    if (parameter) return parameter->def->flags & PARAMETER_VALUE;
    return is_value_type(type) && !type->element;
}

static _Noreturn void refuse_non_value(Verifier *verifier, Tag tag) {
    const Instr *instr = verifier->instr;
    if (is_error(instr->type)) abandon(verifier);
    refuse(verifier, tag, "'%s' expects a value class, but '%s' %s one", instr->mnemonic,
           type_name(verifier->arena, instr->type), as_parameter(instr->type) ? "may not be" : "is not");
}

// (Val box). Standard IL boxes a value rather than a pointer to one, and leaves a reference as it is.
static void verify_box(Verifier *verifier) {
    Type *type = verifier->instr->type;
    bool is_bil = is_strict(&verifier->scope);
    bool is_value = is_surely_value(type);
    if (!is_value && (is_bil || !is_reference(boxed_type(type)))) refuse_non_value(verifier, TAG_VAL_BOX);

    const Type *operand = pop_type(verifier);
    bool takes_pointer = is_bil || (is_value && operand->kind == KIND_POINTER);
    bool fits = takes_pointer ? operand->kind == KIND_POINTER && same_storage(operand->element, type)
                              : fits_place(verifier, operand, type);
    if (!fits)
        refuse_type(verifier, TAG_VAL_BOX, takes_pointer ? pointer_to(verifier->program, type) : type, "",
                    operand);
    require_confined(verifier, ESCAPE_BOX, type);
    push_type(verifier, object_type(verifier->checker, type));
}

// (Val unbox). Standard IL takes any reference, and tests its class as it runs.
static void verify_unbox(Verifier *verifier) {
    Type *type = verifier->instr->type;
    if (!is_surely_value(type)) refuse_non_value(verifier, TAG_VAL_UNBOX);
    if (is_strict(&verifier->scope))
        pop_assignable(verifier, boxed_type(type), TAG_VAL_UNBOX, "to unbox");
    else
        pop_reference(verifier, TAG_VAL_UNBOX);
    push_type(verifier, pointer_to(verifier->program, type));
}

// A cast to a value type is to its box, which `unbox.any` then opens.
static void verify_cast(Verifier *verifier) {
    Instr *instr = verifier->instr;
    pop_reference(verifier, TAG_OPERAND);
    if (!is_reference(boxed_type(instr->type)))
        refuse(verifier, TAG_OPERAND, "no object has type '%s'", type_name(verifier->arena, instr->type));
    if (instr->op != OP_UNBOX_ANY) instr->type = object_type(verifier->checker, instr->type);
    push_type(verifier, instr->type);
}

void verify_object(Verifier *verifier) {
    switch (verifier->instr->op) {
    case OP_BOX: verify_box(verifier); break;
    case OP_UNBOX: verify_unbox(verifier); break;
    case OP_UNBOX_ANY:
    case OP_CASTCLASS:
    case OP_ISINST: verify_cast(verifier); break;
    default: UNREACHABLE("the instruction is not a box or a cast");
    }
}
