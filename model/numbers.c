// Where .NET's arithmetic depends on the instructions nearby.
#include "model/numbers.h"

// Whether an `ldc.i4` in the same basic block pushed the operand. Going back from `instr`, the operand comes
// from the first instruction that leaves the stack lower than the operand lies, once it has popped its own.
static bool is_literal(const Method *method, const Instr *instr, uint32_t depth) {
    uint32_t height = instr->stack->depth - depth;
    while (!(instr->flags & INSTR_LEADER)) {
        instr--;
        uint32_t untouched = instr->stack->depth - instr_pops(method, instr);
        if (untouched >= height) continue;
        if (instr->op != OP_DUP) return instr->op == OP_LDC_I4;
        height = instr->stack->depth; // follow the original
    }
    return false;
}

// ECMA-335 leaves this open, and .NET does not go by `.un` alone. It extends with zeros in `add.ovf.un`,
// `sub.ovf.un` and `mul.ovf.un`, and in an unsigned branch unless the int32 is a literal. So `ldc.i4.m1;
// bne.un` does compare a native int with -1. Everything else extends the sign, even `div.un` and `clt.un`.
bool extends_with_zeros(const Method *method, const Instr *instr, uint32_t depth) {
    if (!(instr->flags & INSTR_UNSIGNED)) return false;
    if (op_info[instr->op].flow == FLOW_BRANCH) return !is_literal(method, instr, depth);
    return instr->flags & INSTR_CHECKED;
}

static bool is_conv_r4(const Instr *instr) { return instr->op == OP_CONV && instr->suffix == KIND_F32; }

// IL can turn an unsigned integer into a float32 only by `conv.r.un; conv.r4`. Rounding twice could be off by
// one place: 2^63 + 2^39 + 1 would lose its 1 as a float64, and then look like a tie. So .NET rounds the pair
// once. A conversion is never a body's last instruction.
bool rounds_to_single(const Instr *conversion) {
    if (is_conv_r4(conversion)) return true;
    return (conversion->flags & INSTR_UNSIGNED) && is_conv_r4(conversion + 1);
}
