// The typing of what only trusted code may do (ECMA-335 III.1.5). Nothing is proved here: the types only tell
// the back end what to convert.
//
// A reference, a managed pointer and a native int are all *addresses*, and any may stand for another.
#include "check/verifier.h"

bool is_address(const Type *type) {
    return is_reference(type) || type->kind == KIND_POINTER || (kind_is_integer(type->kind));
}

// A value is known by its address, so one class may be taken for another of the same size.
bool fits_when_trusted(const Type *type, const Type *place) {
    if (type->kind == KIND_VALUE && place->kind == KIND_VALUE) return type_size(type) == type_size(place);
    return is_assignable(type, place) || (is_address(type) && is_address(place));
}

// A pointer wins, so that the collector and the optimiser go on seeing one.
Type *join_when_trusted(Program *program, Type *old, Type *fresh) {
    if (!is_address(old) || !is_address(fresh)) return NULL;
    if (!kind_is_number(old->kind)) return old;
    return kind_is_number(fresh->kind) ? program->primitives[KIND_I64] : fresh;
}

// A pointer moved by an integer is still a pointer. Anything else is an integer.
bool type_address_arithmetic(Verifier *verifier) {
    Instr *instr = verifier->instr;
    if (!verifier->is_trusted || verifier->stack->depth < 2) return false;
    Type *right = instr_operand(instr, 0);
    Type *left = instr_operand(instr, 1);
    if (!is_address(left) || !is_address(right) ||
        (kind_is_number(left->kind) && kind_is_number(right->kind)))
        return false;
    pop_type(verifier);
    pop_type(verifier);
    instr->type = verifier->program->primitives[KIND_INT];
    Type *result = instr->type;
    if (left->kind == KIND_POINTER && kind_is_number(right->kind)) result = left;
    if (instr->op == OP_ADD && right->kind == KIND_POINTER && kind_is_number(left->kind)) result = right;
    push_type(verifier, result);
    return true;
}

static void pop_native_int(Verifier *verifier) {
    pop_assignable(verifier, verifier->program->primitives[KIND_INT], TAG_OPERAND, "");
}

static void type_indirect_call(Verifier *verifier) {
    const Signature *signature = verifier->instr->method->signature;
    bool has_value = signature->result->kind == KIND_VALUE;
    pop_native_int(verifier);
    for (size_t i = signature->count; i--;) {
        pop_assignable(verifier, signature->parameters[i], TAG_CALL, "as an argument");
        has_value |= signature->parameters[i]->kind == KIND_VALUE;
    }
    if (has_value && verifier->instr->method->def->signature.is_unmanaged)
        refuse(verifier, TAG_UNSUPPORTED, "passing a value class to C through 'calli' is not supported");
    if (method_has_this(verifier->instr->method)) pop_native_int(verifier);
    if (signature->result->kind != KIND_VOID) push_type(verifier, signature->result);
}

void verify_unsafe(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    if (!verifier->is_trusted)
        refuse(verifier, unverifiable_tag(verifier->scope.class->assembly),
               "unverifiable instructions such as '%s' are not supported without trust", instr->mnemonic);
    switch (instr->op) {
    case OP_LOCALLOC:
        pop_native_int(verifier);
        push_type(verifier, verifier->program->primitives[KIND_INT]);
        break;
    case OP_CPBLK:
    case OP_INITBLK:
        for (int i = 0; i < op_info[instr->op].pops; i++) pop_native_int(verifier);
        break;
    case OP_CALLI: type_indirect_call(verifier); break;
    default: UNREACHABLE("the instruction is verifiable");
    }
}
