#include "core/ops.h"

const OpInfo op_info[OP_COUNT] = {
#define X(id, name, suffixes, operand, pops, pushes, flow, level) \
    {name, suffixes, OPERAND_##operand, pops, pushes, FLOW_##flow, LEVEL_##level},
    OPS(X)
#undef X
};

Comparison op_comparison(Op op) {
    switch (op) {
    case OP_BNE: return COMPARE_NE;
    case OP_BGE: return COMPARE_GE;
    case OP_BLE: return COMPARE_LE;
    case OP_CGT:
    case OP_BGT: return COMPARE_GT;
    case OP_CLT:
    case OP_BLT: return COMPARE_LT;
    default: return COMPARE_EQ;
    }
}
