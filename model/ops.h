// The instruction set. Adding an instruction is a row here and a case in each of check/, lower/ and interp/.
// The order of the rows means nothing: whatever a stage needs to know of an instruction is a column.
#pragma once

#include <stdbool.h>

// Each stage hands an instruction to one function for its family.
typedef enum {
    FAMILY_CONSTANT,
    FAMILY_VARIABLE, // arguments and locals
    FAMILY_NUMBER,   // arithmetic, conversions and comparisons
    FAMILY_CONTROL,  // branches, `ret`, and the shuffling of the stack
    FAMILY_POINTER,  // loads and stores through a pointer
    FAMILY_FIELD,
    FAMILY_OBJECT, // boxes and casts
    FAMILY_CALL,
    FAMILY_ARRAY,
    FAMILY_HANDLER, // throwing, and the ways out of try blocks and handlers
    FAMILY_UNSAFE,  // what no verifier could allow
    FAMILY_PREFIX,  // folded into the next instruction, so never in a body
} Family;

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
    OPERAND_SIGNATURE,
    OPERAND_TOKEN,
} OperandKind;

typedef enum {
    FLOW_NEXT,
    FLOW_BRANCH, // to a label or to the next instruction
    FLOW_JUMP,   // to a label
    FLOW_EXIT,   // out of the method or handler
    FLOW_PREFIX,
} Flow;

typedef enum {
    TRAIT_BIL = 1 << 0,     // the paper has it
    TRAIT_STORE = 1 << 1,   // writes to a variable, a field, an element or a pointer's target
    TRAIT_ADDRESS = 1 << 2, // pushes the address of a variable, a field or an element
    TRAIT_STATIC = 1 << 3,  // names a static field, and so pops no owner
    TRAIT_ACCESS = 1 << 4,  // may follow `volatile.` or `unaligned.`
    TRAIT_INVOKE = 1 << 5,  // may follow `tail.`
    TRAIT_MEMBER = 1 << 6,  // is written as a call of a method that every array type has
} Trait;

enum { VARIES = -1 };

// A row holds: the name; the family; the suffixes that it takes, which ops.c lists; the operand; how many
// values it pops; its flow; and its traits.
// clang-format off
#define OPS(X) \
    X(LDC_I4,      "ldc.i4",       CONSTANT, DIGIT,    INTEGER,  0,      NEXT,   BIL) \
    X(LDC_I8,      "ldc.i8",       CONSTANT, BARE,     INTEGER,  0,      NEXT,   0) \
    X(LDC_R4,      "ldc.r4",       CONSTANT, BARE,     REAL,     0,      NEXT,   0) \
    X(LDC_R8,      "ldc.r8",       CONSTANT, BARE,     REAL,     0,      NEXT,   0) \
    X(LDNULL,      "ldnull",       CONSTANT, BARE,     NONE,     0,      NEXT,   0) \
    X(LDSTR,       "ldstr",        CONSTANT, BARE,     STRING,   0,      NEXT,   0) \
    X(LDTOKEN,     "ldtoken",      CONSTANT, BARE,     TOKEN,    0,      NEXT,   0) \
    X(SIZEOF,      "sizeof",       CONSTANT, BARE,     TYPE,     0,      NEXT,   0) \
    X(LDARG,       "ldarg",        VARIABLE, SLOT,     ARGUMENT, 0,      NEXT,   BIL) \
    X(LDARGA,      "ldarga",       VARIABLE, SHORT,    ARGUMENT, 0,      NEXT,   BIL | ADDRESS) \
    X(STARG,       "starg",        VARIABLE, SHORT,    ARGUMENT, 1,      NEXT,   BIL | STORE) \
    X(LDLOC,       "ldloc",        VARIABLE, SLOT,     LOCAL,    0,      NEXT,   0) \
    X(LDLOCA,      "ldloca",       VARIABLE, SHORT,    LOCAL,    0,      NEXT,   ADDRESS) \
    X(STLOC,       "stloc",        VARIABLE, SLOT,     LOCAL,    1,      NEXT,   STORE) \
    X(ADD,         "add",          NUMBER,   CHECKED,  NONE,     2,      NEXT,   0) \
    X(SUB,         "sub",          NUMBER,   CHECKED,  NONE,     2,      NEXT,   0) \
    X(MUL,         "mul",          NUMBER,   CHECKED,  NONE,     2,      NEXT,   0) \
    X(DIV,         "div",          NUMBER,   UNSIGNED, NONE,     2,      NEXT,   0) \
    X(REM,         "rem",          NUMBER,   UNSIGNED, NONE,     2,      NEXT,   0) \
    X(AND,         "and",          NUMBER,   BARE,     NONE,     2,      NEXT,   0) \
    X(OR,          "or",           NUMBER,   BARE,     NONE,     2,      NEXT,   0) \
    X(XOR,         "xor",          NUMBER,   BARE,     NONE,     2,      NEXT,   0) \
    X(SHL,         "shl",          NUMBER,   BARE,     NONE,     2,      NEXT,   0) \
    X(SHR,         "shr",          NUMBER,   UNSIGNED, NONE,     2,      NEXT,   0) \
    X(NEG,         "neg",          NUMBER,   BARE,     NONE,     1,      NEXT,   0) \
    X(NOT,         "not",          NUMBER,   BARE,     NONE,     1,      NEXT,   0) \
    X(CONV,        "conv",         NUMBER,   CONV,     NONE,     1,      NEXT,   0) \
    X(CKFINITE,    "ckfinite",     NUMBER,   BARE,     NONE,     1,      NEXT,   0) \
    X(CEQ,         "ceq",          NUMBER,   BARE,     NONE,     2,      NEXT,   0) \
    X(CGT,         "cgt",          NUMBER,   UNSIGNED, NONE,     2,      NEXT,   0) \
    X(CLT,         "clt",          NUMBER,   UNSIGNED, NONE,     2,      NEXT,   0) \
    X(NOP,         "nop",          CONTROL,  BARE,     NONE,     0,      NEXT,   0) \
    X(DUP,         "dup",          CONTROL,  BARE,     NONE,     1,      NEXT,   0) \
    X(POP,         "pop",          CONTROL,  BARE,     NONE,     1,      NEXT,   0) \
    X(BEQ,         "beq",          CONTROL,  SHORT,    LABEL,    2,      BRANCH, 0) \
    X(BNE,         "bne",          CONTROL,  BNE,      LABEL,    2,      BRANCH, 0) \
    X(BGE,         "bge",          CONTROL,  ORDER,    LABEL,    2,      BRANCH, 0) \
    X(BGT,         "bgt",          CONTROL,  ORDER,    LABEL,    2,      BRANCH, 0) \
    X(BLE,         "ble",          CONTROL,  ORDER,    LABEL,    2,      BRANCH, 0) \
    X(BLT,         "blt",          CONTROL,  ORDER,    LABEL,    2,      BRANCH, 0) \
    X(BRTRUE,      "brtrue",       CONTROL,  SHORT,    LABEL,    1,      BRANCH, BIL) \
    X(BRFALSE,     "brfalse",      CONTROL,  SHORT,    LABEL,    1,      BRANCH, BIL) \
    X(BR,          "br",           CONTROL,  SHORT,    LABEL,    0,      JUMP,   BIL) \
    X(SWITCH,      "switch",       CONTROL,  BARE,     LABELS,   1,      BRANCH, 0) \
    X(RET,         "ret",          CONTROL,  BARE,     NONE,     VARIES, EXIT,   BIL) \
    X(LDIND,       "ldind",        POINTER,  LOAD,     NONE,     1,      NEXT,   BIL | ACCESS) \
    X(STIND,       "stind",        POINTER,  STORE,    NONE,     2,      NEXT,   BIL | STORE | ACCESS) \
    X(LDOBJ,       "ldobj",        POINTER,  BARE,     TYPE,     1,      NEXT,   ACCESS) \
    X(STOBJ,       "stobj",        POINTER,  BARE,     TYPE,     2,      NEXT,   STORE | ACCESS) \
    X(CPOBJ,       "cpobj",        POINTER,  BARE,     TYPE,     2,      NEXT,   STORE) \
    X(INITOBJ,     "initobj",      POINTER,  BARE,     TYPE,     1,      NEXT,   STORE) \
    X(LDFLD,       "ldfld",        FIELD,    BARE,     FIELD,    1,      NEXT,   BIL | ACCESS) \
    X(LDFLDA,      "ldflda",       FIELD,    BARE,     FIELD,    1,      NEXT,   BIL | ADDRESS) \
    X(STFLD,       "stfld",        FIELD,    BARE,     FIELD,    2,      NEXT,   BIL | STORE | ACCESS) \
    X(LDSFLD,      "ldsfld",       FIELD,    BARE,     FIELD,    0,      NEXT,   STATIC | ACCESS) \
    X(LDSFLDA,     "ldsflda",      FIELD,    BARE,     FIELD,    0,      NEXT,   ADDRESS | STATIC) \
    X(STSFLD,      "stsfld",       FIELD,    BARE,     FIELD,    1,      NEXT,   STORE | STATIC | ACCESS) \
    X(BOX,         "box",          OBJECT,   BARE,     TYPE,     1,      NEXT,   BIL) \
    X(UNBOX,       "unbox",        OBJECT,   BARE,     TYPE,     1,      NEXT,   BIL) \
    X(UNBOX_ANY,   "unbox.any",    OBJECT,   BARE,     TYPE,     1,      NEXT,   0) \
    X(CASTCLASS,   "castclass",    OBJECT,   BARE,     TYPE,     1,      NEXT,   0) \
    X(ISINST,      "isinst",       OBJECT,   BARE,     TYPE,     1,      NEXT,   0) \
    X(NEWOBJ,      "newobj",       CALL,     BARE,     METHOD,   VARIES, NEXT,   BIL) \
    X(CALL,        "call",         CALL,     BARE,     METHOD,   VARIES, NEXT,   BIL | INVOKE) \
    X(CALLVIRT,    "callvirt",     CALL,     BARE,     METHOD,   VARIES, NEXT,   BIL | INVOKE) \
    X(LDFTN,       "ldftn",        CALL,     BARE,     METHOD,   0,      NEXT,   0) \
    X(LDVIRTFTN,   "ldvirtftn",    CALL,     BARE,     METHOD,   1,      NEXT,   0) \
    X(NEWARR,      "newarr",       ARRAY,    BARE,     TYPE,     1,      NEXT,   0) \
    X(LDLEN,       "ldlen",        ARRAY,    BARE,     NONE,     1,      NEXT,   0) \
    X(LDELEM,      "ldelem",       ARRAY,    LDELEM,   TYPE,     2,      NEXT,   0) \
    X(LDELEMA,     "ldelema",      ARRAY,    BARE,     TYPE,     2,      NEXT,   ADDRESS) \
    X(STELEM,      "stelem",       ARRAY,    STELEM,   TYPE,     3,      NEXT,   STORE) \
    X(ARRAY_NEW,   ".ctor",        ARRAY,    NONE,     NONE,     VARIES, NEXT,   MEMBER) \
    X(ARRAY_GET,   "Get",          ARRAY,    NONE,     NONE,     VARIES, NEXT,   MEMBER) \
    X(ARRAY_SET,   "Set",          ARRAY,    NONE,     NONE,     VARIES, NEXT,   STORE | MEMBER) \
    X(ARRAY_AT,    "Address",      ARRAY,    NONE,     NONE,     VARIES, NEXT,   ADDRESS | MEMBER) \
    X(THROW,       "throw",        HANDLER,  BARE,     NONE,     1,      EXIT,   0) \
    X(RETHROW,     "rethrow",      HANDLER,  BARE,     NONE,     0,      EXIT,   0) \
    X(LEAVE,       "leave",        HANDLER,  SHORT,    LABEL,    0,      JUMP,   0) \
    X(ENDFINALLY,  "endfinally",   HANDLER,  BARE,     NONE,     0,      EXIT,   0) \
    X(ENDFILTER,   "endfilter",    HANDLER,  BARE,     NONE,     1,      EXIT,   0) \
    X(FAIL,        "fail",         HANDLER,  NONE,     NONE,     0,      EXIT,   0) \
    X(LOCALLOC,    "localloc",     UNSAFE,   BARE,     NONE,     1,      NEXT,   0) \
    X(CPBLK,       "cpblk",        UNSAFE,   BARE,     NONE,     3,      NEXT,   ACCESS) \
    X(INITBLK,     "initblk",      UNSAFE,   BARE,     NONE,     3,      NEXT,   ACCESS) \
    X(CALLI,       "calli",        UNSAFE,   BARE,     SIGNATURE, VARIES, NEXT,  0) \
    X(TAIL,        "tail.",        PREFIX,   BARE,     NONE,     0,      PREFIX, 0) \
    X(VOLATILE,    "volatile.",    PREFIX,   BARE,     NONE,     0,      PREFIX, 0) \
    X(READONLY,    "readonly.",    PREFIX,   BARE,     NONE,     0,      PREFIX, 0) \
    X(UNALIGNED,   "unaligned.",   PREFIX,   BARE,     INTEGER,  0,      PREFIX, 0) \
    X(CONSTRAINED, "constrained.", PREFIX,   BARE,     TYPE,     0,      PREFIX, 0)
// clang-format on

typedef enum {
#define X(id, ...) OP_##id,
    OPS(X)
#undef X
        OP_COUNT
} Op;

typedef struct {
    const char *name;
    Family family;
    const char *suffixes; // with spaces between, and "-" for none
    OperandKind operand;
    int pops;
    Flow flow;
    unsigned traits;
} OpInfo;

extern const OpInfo op_info[OP_COUNT];

static inline bool op_has(Op op, Trait trait) { return op_info[op].traits & trait; }

// Whether its operand is a type, a field or a method.
static inline bool op_names_definition(Op op) {
    OperandKind operand = op_info[op].operand;
    return operand == OPERAND_TYPE || operand == OPERAND_FIELD || operand == OPERAND_METHOD ||
           operand == OPERAND_TOKEN || operand == OPERAND_SIGNATURE;
}

static inline bool op_falls_through(Op op) {
    return op_info[op].flow == FLOW_NEXT || op_info[op].flow == FLOW_BRANCH;
}

typedef enum { COMPARE_EQ, COMPARE_NE, COMPARE_GE, COMPARE_GT, COMPARE_LE, COMPARE_LT } Comparison;

// The relation that a comparison, or a branch on two operands, tests.
Comparison op_comparison(Op op);
