#include "model/ops.h"

#include "core/invariants.h"

// An instruction with no spelling at all is one that the checker makes from a call.
#define SUFFIXES_NONE ""
#define SUFFIXES_BARE "-"
#define SUFFIXES_SHORT "- .s"
#define SUFFIXES_SLOT "- .s .0 .1 .2 .3"
#define SUFFIXES_DIGIT "- .s .0 .1 .2 .3 .4 .5 .6 .7 .8 .m1 .M1"
#define SUFFIXES_UNSIGNED "- .un"
#define SUFFIXES_CHECKED "- .ovf .ovf.un"
#define SUFFIXES_ORDER "- .s .un .un.s"
#define SUFFIXES_BNE ".un .un.s"
#define SUFFIXES_STORE "- .i1 .i2 .i4 .i8 .i .r4 .r8 .ref"
#define SUFFIXES_LOAD SUFFIXES_STORE " .u1 .u2 .u4 .u8"
#define SUFFIXES_STELEM SUFFIXES_STORE " .any"
#define SUFFIXES_LDELEM SUFFIXES_LOAD " .any"
#define SUFFIXES_CONV                                                                \
    ".i1 .i2 .i4 .i8 .i .u1 .u2 .u4 .u8 .u .r4 .r8 .r.un "                           \
    ".ovf.i1 .ovf.i2 .ovf.i4 .ovf.i8 .ovf.i .ovf.u1 .ovf.u2 .ovf.u4 .ovf.u8 .ovf.u " \
    ".ovf.i1.un .ovf.i2.un .ovf.i4.un .ovf.i8.un .ovf.i.un "                         \
    ".ovf.u1.un .ovf.u2.un .ovf.u4.un .ovf.u8.un .ovf.u.un"

// The table's short names for traits.
enum {
    BIL = TRAIT_BIL,
    STORE = TRAIT_STORE,
    ADDRESS = TRAIT_ADDRESS,
    STATIC = TRAIT_STATIC,
    ACCESS = TRAIT_ACCESS,
    INVOKE = TRAIT_INVOKE,
    MEMBER = TRAIT_MEMBER,
};

const OpInfo op_info[OP_COUNT] = {
#define X(id, name, family, suffixes, operand, pops, flow, traits) \
    {name, FAMILY_##family, SUFFIXES_##suffixes, OPERAND_##operand, pops, FLOW_##flow, traits},
    OPS(X)
#undef X
};

Comparison op_comparison(Op op) {
    switch (op) {
    case OP_CEQ:
    case OP_BEQ: return COMPARE_EQ;
    case OP_BNE: return COMPARE_NE;
    case OP_BGE: return COMPARE_GE;
    case OP_BLE: return COMPARE_LE;
    case OP_CGT:
    case OP_BGT: return COMPARE_GT;
    case OP_CLT:
    case OP_BLT: return COMPARE_LT;
    default: UNREACHABLE("the instruction compares nothing");
    }
}
