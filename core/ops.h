// The instruction set. Adding an instruction is a row here and a case in each of check/, lower/ and interp/.
#pragma once

#include <stdbool.h>

typedef enum {
    OPERAND_NONE,
    OPERAND_INTEGER,
    OPERAND_REAL,
    OPERAND_STRING,
    OPERAND_ARGUMENT,
    OPERAND_LOCAL,
    OPERAND_LABEL,
    OPERAND_LABELS,
    OPERAND_TYPE,
    OPERAND_FIELD,
    OPERAND_METHOD,
    OPERAND_TOKEN,
} OperandKind;

typedef enum {
    FLOW_NEXT,
    FLOW_BRANCH, // to a label or to the next instruction
    FLOW_JUMP,   // to a label
    FLOW_EXIT,   // out of the method or handler
    FLOW_PREFIX, // the parser folds it into the next instruction
} Flow;

typedef enum { LEVEL_BIL, LEVEL_BIL_LIBERAL, LEVEL_IL } Level;

enum { VARIES = -1 };

#define SLOT_SUFFIXES "- .s .0 .1 .2 .3"
#define STORE_SUFFIXES "- .i1 .i2 .i4 .i8 .i .r4 .r8 .ref"
#define LOAD_SUFFIXES STORE_SUFFIXES " .u1 .u2 .u4 .u8"
#define BRANCH_SUFFIXES "- .s .un .un.s"
#define CONV_SUFFIXES                                                                \
    ".i1 .i2 .i4 .i8 .i .u1 .u2 .u4 .u8 .u .r4 .r8 .r.un "                           \
    ".ovf.i1 .ovf.i2 .ovf.i4 .ovf.i8 .ovf.i .ovf.u1 .ovf.u2 .ovf.u4 .ovf.u8 .ovf.u " \
    ".ovf.i1.un .ovf.i2.un .ovf.i4.un .ovf.i8.un .ovf.i.un .ovf.u1.un .ovf.u2.un .ovf.u4.un .ovf.u8.un .ovf.u.un"

// A row holds: the name; the suffixes it takes, with "-" for none; the operand; how many values it pops and pushes;
// its flow; and the first level that has it. A row without suffixes has no spelling: the checker makes it from a call.
// clang-format off
#define OPS(X) \
    X(NOP,         "nop",          "-",                 NONE,     0,      0,      NEXT,   IL) \
    X(DUP,         "dup",          "-",                 NONE,     1,      2,      NEXT,   IL) \
    X(POP,         "pop",          "-",                 NONE,     1,      0,      NEXT,   IL) \
    X(LDC_I4,      "ldc.i4",       "- .s .0 .1 .2 .3 .4 .5 .6 .7 .8 .m1 .M1", INTEGER, 0, 1, NEXT, BIL) \
    X(LDC_I8,      "ldc.i8",       "-",                 INTEGER,  0,      1,      NEXT,   IL) \
    X(LDC_R4,      "ldc.r4",       "-",                 REAL,     0,      1,      NEXT,   IL) \
    X(LDC_R8,      "ldc.r8",       "-",                 REAL,     0,      1,      NEXT,   IL) \
    X(LDNULL,      "ldnull",       "-",                 NONE,     0,      1,      NEXT,   IL) \
    X(LDSTR,       "ldstr",        "-",                 STRING,   0,      1,      NEXT,   IL) \
    X(LDTOKEN,     "ldtoken",      "-",                 TOKEN,    0,      1,      NEXT,   IL) \
    X(SIZEOF,      "sizeof",       "-",                 TYPE,     0,      1,      NEXT,   IL) \
    X(LDARG,       "ldarg",        SLOT_SUFFIXES,       ARGUMENT, 0,      1,      NEXT,   BIL) \
    X(LDARGA,      "ldarga",       "- .s",              ARGUMENT, 0,      1,      NEXT,   BIL) \
    X(STARG,       "starg",        "- .s",              ARGUMENT, 1,      0,      NEXT,   BIL) \
    X(LDLOC,       "ldloc",        SLOT_SUFFIXES,       LOCAL,    0,      1,      NEXT,   IL) \
    X(LDLOCA,      "ldloca",       "- .s",              LOCAL,    0,      1,      NEXT,   IL) \
    X(STLOC,       "stloc",        SLOT_SUFFIXES,       LOCAL,    1,      0,      NEXT,   IL) \
    X(ADD,         "add",          "- .ovf .ovf.un",    NONE,     2,      1,      NEXT,   IL) \
    X(SUB,         "sub",          "- .ovf .ovf.un",    NONE,     2,      1,      NEXT,   IL) \
    X(MUL,         "mul",          "- .ovf .ovf.un",    NONE,     2,      1,      NEXT,   IL) \
    X(DIV,         "div",          "- .un",             NONE,     2,      1,      NEXT,   IL) \
    X(REM,         "rem",          "- .un",             NONE,     2,      1,      NEXT,   IL) \
    X(AND,         "and",          "-",                 NONE,     2,      1,      NEXT,   IL) \
    X(OR,          "or",           "-",                 NONE,     2,      1,      NEXT,   IL) \
    X(XOR,         "xor",          "-",                 NONE,     2,      1,      NEXT,   IL) \
    X(SHL,         "shl",          "-",                 NONE,     2,      1,      NEXT,   IL) \
    X(SHR,         "shr",          "- .un",             NONE,     2,      1,      NEXT,   IL) \
    X(NEG,         "neg",          "-",                 NONE,     1,      1,      NEXT,   IL) \
    X(NOT,         "not",          "-",                 NONE,     1,      1,      NEXT,   IL) \
    X(CONV,        "conv",         CONV_SUFFIXES,       NONE,     1,      1,      NEXT,   IL) \
    X(CKFINITE,    "ckfinite",     "-",                 NONE,     1,      1,      NEXT,   IL) \
    X(CEQ,         "ceq",          "-",                 NONE,     2,      1,      NEXT,   IL) \
    X(CGT,         "cgt",          "- .un",             NONE,     2,      1,      NEXT,   IL) \
    X(CLT,         "clt",          "- .un",             NONE,     2,      1,      NEXT,   IL) \
    X(BEQ,         "beq",          "- .s",              LABEL,    2,      0,      BRANCH, IL) \
    X(BNE,         "bne",          ".un .un.s",         LABEL,    2,      0,      BRANCH, IL) \
    X(BGE,         "bge",          BRANCH_SUFFIXES,     LABEL,    2,      0,      BRANCH, IL) \
    X(BGT,         "bgt",          BRANCH_SUFFIXES,     LABEL,    2,      0,      BRANCH, IL) \
    X(BLE,         "ble",          BRANCH_SUFFIXES,     LABEL,    2,      0,      BRANCH, IL) \
    X(BLT,         "blt",          BRANCH_SUFFIXES,     LABEL,    2,      0,      BRANCH, IL) \
    X(BRTRUE,      "brtrue",       "- .s",              LABEL,    1,      0,      BRANCH, BIL) \
    X(BRFALSE,     "brfalse",      "- .s",              LABEL,    1,      0,      BRANCH, BIL) \
    X(BR,          "br",           "- .s",              LABEL,    0,      0,      JUMP,   BIL) \
    X(SWITCH,      "switch",       "-",                 LABELS,   1,      0,      BRANCH, IL) \
    X(RET,         "ret",          "-",                 NONE,     VARIES, 0,      EXIT,   BIL) \
    X(LDIND,       "ldind",        LOAD_SUFFIXES,       NONE,     1,      1,      NEXT,   BIL) \
    X(STIND,       "stind",        STORE_SUFFIXES,      NONE,     2,      0,      NEXT,   BIL) \
    X(LDOBJ,       "ldobj",        "-",                 TYPE,     1,      1,      NEXT,   IL) \
    X(STOBJ,       "stobj",        "-",                 TYPE,     2,      0,      NEXT,   IL) \
    X(CPOBJ,       "cpobj",        "-",                 TYPE,     2,      0,      NEXT,   IL) \
    X(INITOBJ,     "initobj",      "-",                 TYPE,     1,      0,      NEXT,   IL) \
    X(LDFLD,       "ldfld",        "-",                 FIELD,    1,      1,      NEXT,   BIL) \
    X(LDFLDA,      "ldflda",       "-",                 FIELD,    1,      1,      NEXT,   BIL) \
    X(STFLD,       "stfld",        "-",                 FIELD,    2,      0,      NEXT,   BIL) \
    X(LDSFLD,      "ldsfld",       "-",                 FIELD,    0,      1,      NEXT,   IL) \
    X(LDSFLDA,     "ldsflda",      "-",                 FIELD,    0,      1,      NEXT,   IL) \
    X(STSFLD,      "stsfld",       "-",                 FIELD,    1,      0,      NEXT,   IL) \
    X(BOX,         "box",          "-",                 TYPE,     1,      1,      NEXT,   BIL) \
    X(UNBOX,       "unbox",        "-",                 TYPE,     1,      1,      NEXT,   BIL) \
    X(UNBOX_ANY,   "unbox.any",    "-",                 TYPE,     1,      1,      NEXT,   IL) \
    X(CASTCLASS,   "castclass",    "-",                 TYPE,     1,      1,      NEXT,   IL) \
    X(ISINST,      "isinst",       "-",                 TYPE,     1,      1,      NEXT,   IL) \
    X(NEWOBJ,      "newobj",       "-",                 METHOD,   VARIES, 1,      NEXT,   BIL) \
    X(CALL,        "call",         "-",                 METHOD,   VARIES, VARIES, NEXT,   BIL) \
    X(CALLVIRT,    "callvirt",     "-",                 METHOD,   VARIES, VARIES, NEXT,   BIL) \
    X(LDFTN,       "ldftn",        "-",                 METHOD,   0,      1,      NEXT,   IL) \
    X(LDVIRTFTN,   "ldvirtftn",    "-",                 METHOD,   1,      1,      NEXT,   IL) \
    X(NEWARR,      "newarr",       "-",                 TYPE,     1,      1,      NEXT,   IL) \
    X(LDLEN,       "ldlen",        "-",                 NONE,     1,      1,      NEXT,   IL) \
    X(LDELEM,      "ldelem",       LOAD_SUFFIXES " .any",  TYPE,  2,      1,      NEXT,   IL) \
    X(LDELEMA,     "ldelema",      "-",                 TYPE,     2,      1,      NEXT,   IL) \
    X(STELEM,      "stelem",       STORE_SUFFIXES " .any", TYPE,  3,      0,      NEXT,   IL) \
    X(ARRAY_NEW,   ".ctor",        "",                  NONE,     VARIES, 1,      NEXT,   IL) \
    X(ARRAY_GET,   "Get",          "",                  NONE,     VARIES, 1,      NEXT,   IL) \
    X(ARRAY_SET,   "Set",          "",                  NONE,     VARIES, 0,      NEXT,   IL) \
    X(ARRAY_AT,    "Address",      "",                  NONE,     VARIES, 1,      NEXT,   IL) \
    X(THROW,       "throw",        "-",                 NONE,     1,      0,      EXIT,   IL) \
    X(RETHROW,     "rethrow",      "-",                 NONE,     0,      0,      EXIT,   IL) \
    X(LEAVE,       "leave",        "- .s",              LABEL,    0,      0,      JUMP,   IL) \
    X(ENDFINALLY,  "endfinally",   "-",                 NONE,     0,      0,      EXIT,   IL) \
    X(ENDFILTER,   "endfilter",    "-",                 NONE,     1,      0,      EXIT,   IL) \
    X(TAIL,        "tail.",        "-",                 NONE,     0,      0,      PREFIX, IL) \
    X(VOLATILE,    "volatile.",    "-",                 NONE,     0,      0,      PREFIX, IL) \
    X(READONLY,    "readonly.",    "-",                 NONE,     0,      0,      PREFIX, IL) \
    X(UNALIGNED,   "unaligned.",   "-",                 INTEGER,  0,      0,      PREFIX, IL) \
    X(CONSTRAINED, "constrained.", "-",                 TYPE,     0,      0,      PREFIX, IL)
// clang-format on

typedef enum {
#define X(id, ...) OP_##id,
    OPS(X)
#undef X
        OP_COUNT
} Op;

typedef struct {
    const char *name, *suffixes;
    OperandKind operand;
    int pops, pushes;
    Flow flow;
    Level level;
} OpInfo;

extern const OpInfo op_info[OP_COUNT];

typedef enum { COMPARE_EQ, COMPARE_NE, COMPARE_GE, COMPARE_GT, COMPARE_LE, COMPARE_LT } Comparison;

// The relation that an instruction from `ceq` to `blt` tests.
Comparison op_comparison(Op op);
static inline bool op_falls_through(Op op) { return op_info[op].flow == FLOW_NEXT || op_info[op].flow == FLOW_BRANCH; }
