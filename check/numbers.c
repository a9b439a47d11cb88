// The typing rules of constants, arithmetic, conversions and comparisons (ECMA-335 III.1.5).
#include "check/verifier.h"

static Type *primitive(const Verifier *verifier, Kind kind) { return verifier->program->primitives[kind]; }

static Type *handle_type(const Known *known, const Instr *instr) {
    if (instr->flags & INSTR_OF_FIELD) return known->field_handle->type;
    return instr->flags & INSTR_OF_METHOD ? known->method_handle->type : known->type_handle->type;
}

static Type *constant_type(const Verifier *verifier) {
    const Program *program = verifier->program;
    switch (verifier->instr->op) {
    case OP_LDC_I4: // (Body ldc)
    case OP_SIZEOF: return primitive(verifier, KIND_I32);
    case OP_LDC_I8: return primitive(verifier, KIND_I64);
    case OP_LDC_R4: return primitive(verifier, KIND_F32);
    case OP_LDC_R8: return primitive(verifier, KIND_F64);
    case OP_LDNULL: return program->null_type;
    case OP_LDSTR: return program->known.string->type;
    case OP_LDTOKEN: return handle_type(&program->known, verifier->instr);
    default: UNREACHABLE("the instruction is not a constant");
    }
}

void verify_constant(Verifier *verifier) { push_type(verifier, constant_type(verifier)); }

typedef enum { INTEGERS_ONLY, ANY_NUMBER } Numbers;

static Type *pop_number(Verifier *verifier, Numbers allowed) {
    Type *type = pop_type(verifier);
    if (verifier->is_trusted && is_address(type) && !kind_is_number(type->kind))
        return primitive(verifier, KIND_INT);
    if (allowed == INTEGERS_ONLY && !kind_is_integer(type->kind))
        refuse_operand(verifier, TAG_OPERAND, "an integer", type);
    if (!kind_is_number(type->kind)) refuse_operand(verifier, TAG_OPERAND, "a number", type);
    return type;
}

static _Noreturn void refuse_pair(Verifier *verifier, const Type *left, const Type *right) {
    refuse(verifier, TAG_OPERAND, "'%s' expects two operands of one kind, but found '%s' and '%s'",
           verifier->instr->mnemonic, type_name(verifier->arena, left), type_name(verifier->arena, right));
}

// Sets the instruction's type to the one that both operands are converted to.
static Type *pop_numbers(Verifier *verifier, Numbers allowed) {
    const Type *right = pop_number(verifier, allowed);
    const Type *left = pop_number(verifier, allowed);
    if (!fits_place(verifier, left, right)) refuse_pair(verifier, left, right);
    verifier->instr->type = primitive(verifier, wider_kind(left->kind, right->kind));
    return verifier->instr->type;
}

// `cgt.un` is how compilers test a reference against null.
static bool tests_identity(const Instr *instr) {
    Comparison comparison = op_comparison(instr->op);
    return comparison == COMPARE_EQ || comparison == COMPARE_NE ||
           (instr->op == OP_CGT && (instr->flags & INSTR_UNSIGNED));
}

// Trusted code may compare any two addresses. If one is an integer, both are taken as that.
static bool compares_addresses(Verifier *verifier) {
    Instr *instr = verifier->instr;
    Type *right = instr_operand(instr, 0);
    Type *left = instr_operand(instr, 1);
    if (!is_address(left) || !is_address(right)) return false;
    if (kind_is_number(left->kind) && kind_is_number(right->kind)) {
        instr->type = primitive(verifier, wider_kind(left->kind, right->kind));
    } else {
        bool has_integer = kind_is_number(left->kind) || kind_is_number(right->kind);
        instr->type = has_integer ? primitive(verifier, KIND_INT) : right;
    }
    pop_type(verifier);
    pop_type(verifier);
    return true;
}

// Numbers and pointers have an order. References are only the same or not.
void verify_comparison(Verifier *verifier) {
    Instr *instr = verifier->instr;
    if (verifier->is_trusted && verifier->stack->depth >= 2 && compares_addresses(verifier)) return;
    if (verifier->stack->depth < 2 || kind_is_number(verifier->stack->type->kind)) {
        pop_numbers(verifier, ANY_NUMBER);
        return;
    }
    Type *right = pop_type(verifier);
    const Type *left = pop_type(verifier);
    if (right->kind == KIND_VALUE || (is_reference(right) && !tests_identity(instr))) {
        const char *expected = tests_identity(instr) ? "a number, a reference or a pointer" : "a number";
        refuse_operand(verifier, TAG_OPERAND, expected, right);
    }
    bool are_alike = is_reference(right) ? is_reference(left) : left->kind == KIND_POINTER;
    if (!are_alike) refuse_pair(verifier, left, right);
    instr->type = right;
}

static Type *pop_shift(Verifier *verifier) {
    pop_index(verifier);
    verifier->instr->type = pop_number(verifier, INTEGERS_ONLY);
    return verifier->instr->type;
}

// Pops the operands, and returns the type of the result.
static Type *apply_operation(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    bool is_plain = !(instr->flags & (INSTR_CHECKED | INSTR_UNSIGNED));
    switch (instr->op) {
    case OP_ADD:
    case OP_SUB:
    case OP_MUL:
    case OP_DIV:
    case OP_REM: return pop_numbers(verifier, is_plain ? ANY_NUMBER : INTEGERS_ONLY);
    case OP_AND:
    case OP_OR:
    case OP_XOR: return pop_numbers(verifier, INTEGERS_ONLY);
    case OP_SHL:
    case OP_SHR: return pop_shift(verifier);
    case OP_NEG: return pop_number(verifier, ANY_NUMBER);
    case OP_NOT: return pop_number(verifier, INTEGERS_ONLY);
    case OP_CONV: pop_number(verifier, ANY_NUMBER); return primitive(verifier, instr->suffix);
    case OP_CKFINITE:
        return pop_assignable(verifier, primitive(verifier, KIND_F64), TAG_OPERAND, "or 'float32'");
    case OP_CEQ:
    case OP_CGT:
    case OP_CLT: verify_comparison(verifier); return primitive(verifier, KIND_I32);
    default: UNREACHABLE("the instruction is not an operation on numbers");
    }
}

void verify_number(Verifier *verifier) {
    Op op = verifier->instr->op;
    if ((op == OP_ADD || op == OP_SUB) && type_address_arithmetic(verifier)) return;
    push_type(verifier, apply_operation(verifier));
}
