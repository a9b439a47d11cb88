// The typing rules of constants, arithmetic, conversions and tests (ECMA-335 III.1.5).
#include "check/verifier.h"

static Type *pop_number(Verifier *verifier, bool may_be_float) {
    Type *type = pop_type(verifier);
    if (!(may_be_float ? kind_is_number(type->kind) : kind_is_integer(type->kind)))
        refuse_operand(verifier, TAG_OPERAND, may_be_float ? "a number" : "an integer", type);
    return type;
}

static _Noreturn void refuse_pair(Verifier *verifier, const Type *left, const Type *right) {
    refuse(verifier, TAG_OPERAND, "'%s' expects two operands of one kind, but found '%s' and '%s'",
           verifier->instr->mnemonic, type_name(verifier->program, left),
           type_name(verifier->program, right));
}

// Sets the instruction's type to the one that both operands are converted to.
static Type *pop_numbers(Verifier *verifier, bool may_be_float) {
    Type *right = pop_number(verifier, may_be_float), *left = pop_number(verifier, may_be_float);
    if (!is_assignable(left, right)) refuse_pair(verifier, left, right);
    return verifier->instr->type = left->kind > right->kind ? left : right;
}

static void verify_comparison(Verifier *verifier) {
    Instr *instr = verifier->instr;
    if (verifier->stack->depth < 2 || kind_is_number(verifier->stack->type->kind)) {
        pop_numbers(verifier, true);
        return;
    }
    Type *right = pop_type(verifier), *left = pop_type(verifier);
    // `cgt.un` is how compilers test a reference against null.
    bool tests_identity =
        op_comparison(instr->op) <= COMPARE_NE || (instr->op == OP_CGT && (instr->flags & INSTR_UNSIGNED));
    if (right->kind == KIND_VALUE || (is_reference(right) && !tests_identity))
        refuse_operand(verifier, TAG_OPERAND,
                       tests_identity ? "a number, a reference or a pointer" : "a number", right);
    if (is_reference(right) ? !is_reference(left) : left->kind != KIND_POINTER)
        refuse_pair(verifier, left, right);
    instr->type = right;
}

// The premise of (Body Cond) and (Body While) that the test is an int32. Standard IL also tests for null.
static void verify_test(Verifier *verifier) {
    uint16_t flags = verifier->instr->flags;
    Tag tag = flags & INSTR_COND ? TAG_BODY_COND : flags & INSTR_WHILE ? TAG_BODY_WHILE : TAG_OPERAND;
    Type *type = pop_type(verifier);
    if (is_strict(verifier->checker) && type->kind != KIND_I32)
        refuse_operand(verifier, tag, "'int32' as its test", type);
    if (type->kind == KIND_VALUE || kind_is_float(type->kind))
        refuse_operand(verifier, tag, "an integer, a reference or a pointer as its test", type);
}

static Type *pop_shift(Verifier *verifier) {
    pop_index(verifier);
    return verifier->instr->type = pop_number(verifier, false);
}

bool verify_arithmetic(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    Type *const *primitives = verifier->program->primitives;
    switch (instr->op) {
    case OP_LDC_I4: // (Body ldc)
    case OP_SIZEOF: push_type(verifier, primitives[KIND_I32]); break;
    case OP_LDC_I8: push_type(verifier, primitives[KIND_I64]); break;
    case OP_LDC_R4: push_type(verifier, primitives[KIND_F32]); break;
    case OP_LDC_R8: push_type(verifier, primitives[KIND_F64]); break;
    case OP_LDNULL: push_type(verifier, verifier->program->null_type); break;
    case OP_LDSTR: push_type(verifier, verifier->program->known.string->type); break;
    case OP_ADD:
    case OP_SUB:
    case OP_MUL:
    case OP_DIV:
    case OP_REM:
        push_type(verifier, pop_numbers(verifier, !(instr->flags & (INSTR_CHECKED | INSTR_UNSIGNED))));
        break;
    case OP_AND:
    case OP_OR:
    case OP_XOR: push_type(verifier, pop_numbers(verifier, false)); break;
    case OP_SHL:
    case OP_SHR: push_type(verifier, pop_shift(verifier)); break;
    case OP_NEG:
    case OP_NOT: push_type(verifier, pop_number(verifier, instr->op == OP_NEG)); break;
    case OP_CONV:
        pop_number(verifier, true);
        push_type(verifier, primitives[instr->suffix]);
        break;
    case OP_CKFINITE:
        push_type(verifier, pop_assignable(verifier, primitives[KIND_F64], TAG_OPERAND, "or 'float32'"));
        break;
    case OP_CEQ:
    case OP_CGT:
    case OP_CLT:
        verify_comparison(verifier);
        push_type(verifier, primitives[KIND_I32]);
        break;
    case OP_BEQ:
    case OP_BNE:
    case OP_BGE:
    case OP_BGT:
    case OP_BLE:
    case OP_BLT: verify_comparison(verifier); break;
    case OP_BRTRUE:
    case OP_BRFALSE: verify_test(verifier); break;
    case OP_SWITCH: pop_index(verifier); break;
    default: return false;
    }
    return true;
}
