// The typing rules of branches, returns, and the instructions of exception handling. edges.c checks where
// control goes next.
#include "check/verifier.h"

static Tag test_rule(const Instr *instr) {
    if (instr->flags & INSTR_COND) return TAG_BODY_COND;
    return instr->flags & INSTR_WHILE ? TAG_BODY_WHILE : TAG_OPERAND;
}

// The premise of (Body Cond) and (Body While) that the test is an int32. Standard IL also tests for null.
static void verify_test(Verifier *verifier) {
    Tag tag = test_rule(verifier->instr);
    const Type *type = pop_type(verifier);
    if (is_strict(&verifier->scope) && type->kind != KIND_I32)
        refuse_operand(verifier, tag, "'int32' as its test", type);
    if (type->kind == KIND_VALUE || kind_is_float(type->kind))
        refuse_operand(verifier, tag, "an integer, a reference or a pointer as its test", type);
}

// (Ref methods) and (Val methods): a body has the type of its method's result.
static void verify_return(Verifier *verifier) {
    Arena *arena = verifier->arena;
    const Region *region = verifier->instr->region;
    const Type *result = verifier->method->signature->result;
    uint32_t depth = verifier->stack->depth;
    if (region) refuse(verifier, TAG_REGION, "'ret' cannot leave %s; use 'leave'", region_name(region));
    if (depth > 1)
        refuse(verifier, TAG_BODY_SEQ,
               "the body leaves %u values, but all of a sequence except its last part must be void", depth);

    if (has_read_only_result(verifier->method) && accept_read_only(verifier, result)) return;
    const Type *found = depth ? pop_type(verifier) : verifier->program->primitives[KIND_VOID];
    bool fits = depth ? fits_place(verifier, found, result) : result->kind == KIND_VOID;
    if (!fits && (is_error(found) || is_error(result))) abandon(verifier);
    if (!fits)
        refuse(verifier, TAG_RESULT, "'%s' must return '%s', but found '%s'",
               method_name(arena, verifier->method), type_name(arena, result), type_name(arena, found));
    if (verifier->facts & THIS_UNBUILT)
        refuse(verifier, TAG_CONSTRUCTOR,
               "a constructor must call another of its class or superclass before it returns");
}

static void verify_dup(Verifier *verifier) {
    const Stack *before = verifier->stack;
    Type *top = pop_type(verifier);
    verifier->stack = before;
    push_type(verifier, top);
}

void verify_control(Verifier *verifier) {
    switch (verifier->instr->op) {
    case OP_NOP:
    case OP_BR: break;
    case OP_DUP: verify_dup(verifier); break;
    case OP_POP: pop_type(verifier); break;
    case OP_BEQ:
    case OP_BNE:
    case OP_BGE:
    case OP_BGT:
    case OP_BLE:
    case OP_BLT: verify_comparison(verifier); break;
    case OP_BRTRUE:
    case OP_BRFALSE: verify_test(verifier); break;
    case OP_SWITCH: pop_index(verifier); break;
    case OP_RET: verify_return(verifier); break;
    default: UNREACHABLE("the instruction is not one of control");
    }
}

static void verify_rethrow(Verifier *verifier) {
    const Region *region = verifier->instr->region;
    while (region && region->kind != REGION_CATCH && region->kind != REGION_FILTER) region = region->parent;
    if (!region || region->kind != REGION_CATCH)
        refuse(verifier, TAG_REGION, "'rethrow' must lie in a catch handler");
    region->clauses.items[0]->rethrows = true;
}

static void verify_endfinally(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    if (!instr->region || !is_cleanup(instr->region->kind))
        refuse(verifier, TAG_REGION, "'%s' must lie directly in a finally or fault handler", instr->mnemonic);
}

static void verify_endfilter(Verifier *verifier) {
    const Region *region = verifier->instr->region;
    if (!region || region->kind != REGION_FILTER || verifier->stack->depth > 1)
        refuse(verifier, TAG_REGION, "'endfilter' must lie in a filter, with only its verdict on the stack");
    pop_index(verifier);
}

void verify_handler(Verifier *verifier) {
    switch (verifier->instr->op) {
    case OP_THROW: pop_reference(verifier, TAG_OPERAND); break;
    case OP_FAIL: break;
    case OP_RETHROW: verify_rethrow(verifier); break;
    case OP_LEAVE: verifier->stack = &empty_stack; break;
    case OP_ENDFINALLY: verify_endfinally(verifier); break;
    case OP_ENDFILTER: verify_endfilter(verifier); break;
    default: UNREACHABLE("the instruction is not one of exception handling");
    }
}
