// The short shapes: a null pointer field, spans of constants, and a null test of a `byreflike` parameter.
#include "check/shapes/shapes.h"

// Any pattern of bits is a value of these, and gives no access to memory.
static bool is_plain_number(const Type *type) { return kind_is_number(type->kind) && !type->element; }

// `ldc.i4.0; conv.u; stfld T&`. The store goes on to its usual rule, with a pointer in place of the zero.
static void retype_null_pointer(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    Lookback back = {instr};
    int64_t address = 0;
    if (instr->field->type->kind != KIND_POINTER || !take_conversion(&back, KIND_UINT)) return;
    if (!take_count(&back, &address) || address) return;
    verifier->stack = stack_with(verifier->arena, verifier->stack->below, instr->field->type);
    verifier->body->reads_zeroed_pointer = true;
}

// `ldsflda DATA; ldc.i4 N; newobj ReadOnlySpan<T>::.ctor(void*, int32)`. Into a variable, C# calls the
// constructor in place instead.
static bool verify_constant_bytes(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    const Type *element = element_of_raw_span(instr, "System.ReadOnlySpan`1");
    Lookback back = {instr};
    int64_t count = 0;
    if (!element || !take_count(&back, &count)) return false;
    const Field *data = take_data(&back, OP_LDSFLDA);
    if (!data || !is_plain_number(element) || type_size(element) != 1) return false;
    if (count > type_size(data->type))
        refuse(verifier, TAG_UNVERIFIABLE, "a span of %d bytes cannot lie in field '%s', which has %u",
               (int)count, data->name, type_size(data->type));

    pop_type(verifier);
    pop_type(verifier);
    if (instr->op == OP_NEWOBJ)
        push_type(verifier, instr->method->owner->type);
    else
        pop_constructed(verifier);
    verifier->body->needs_lifetimes = true;
    return true;
}

// `ldtoken DATA; call RuntimeHelpers::CreateSpan<T>`, which makes as many elements as the data has room for.
static bool verify_wide_constants(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    Lookback back = {instr};
    if (!creates_constant_span(instr)) return false;
    if (!take_data(&back, OP_LDTOKEN) || !is_plain_number(instr->method->arguments->items[0])) return false;
    pop_type(verifier);
    push_type(verifier, instr->method->signature->result);
    verifier->body->needs_lifetimes = true;
    return true;
}

// A `box` is never last, since a body ends with `ret`.
static bool is_only_tested(const Instr *box) {
    const Instr *next = box + 1;
    bool is_test = next->op == OP_BRTRUE || next->op == OP_BRFALSE || next->op == OP_POP;
    return is_test && !(next->flags & INSTR_LEADER);
}

// `box T; brtrue`. Where the test has no effect, C# leaves `box T; pop`, which the built-in library does not
// allow.
static bool verify_null_test(Verifier *verifier) {
    Type *type = verifier->instr->type;
    const Stack *top = verifier->stack;
    if (!as_parameter(type) || !holds_pointer(type) || !is_only_tested(verifier->instr)) return false;
    if (verifier->instr[1].op == OP_POP && !verifier->program->framework) return false;
    if (!top->depth || top->type != type) return false;
    pop_type(verifier);
    push_type(verifier, boxed_type(type));
    return true;
}

// A value that holds a pointer is never null, and must not be boxed. So `box T; brtrue` becomes `pop; br`,
// and the other two `pop; nop`.
static void settle_null_test(Instr *box) {
    if (!holds_pointer(box->type) || !is_only_tested(box)) return;
    Instr *test = box + 1;
    uint32_t target = test->target;
    become(box, OP_POP);
    become(test, test->op == OP_BRTRUE ? OP_BR : OP_NOP);
    test->target = target;
}

// This goes backwards, because settling a count moves its `localloc` forwards.
void settle_shapes(Arena *arena, Body *body) {
    for (uint32_t i = body->code.count; i--;) {
        Instr *instr = &body->code.items[i];
        if (instr->op == OP_BOX) settle_null_test(instr);
        if (instr->op == OP_LOCALLOC) settle_count(arena, body, instr);
    }
}

bool verify_shape(Verifier *verifier) {
    Op op = verifier->instr->op;
    if (is_strict(&verifier->scope)) return false;
    if (verifier->buffers.count && verify_use_of_buffer(verifier)) return true;
    if (op == OP_STFLD) retype_null_pointer(verifier);
    if (verifier->is_trusted) return false;

    if (op_info[op].family == FAMILY_CALL) check_inline_array_call(verifier);
    switch (op) {
    case OP_BOX: return verify_null_test(verifier);
    case OP_LOCALLOC: return verify_stackalloc(verifier);
    case OP_NEWOBJ: return verify_constant_bytes(verifier);
    case OP_CALL: return verify_constant_bytes(verifier) || verify_wide_constants(verifier);
    default: return false; // no other instruction is the key to a shape
    }
}
