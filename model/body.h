// A method body: a flat array of instructions, its exception clauses, and what the verifier learns about
// them.
#pragma once

#include "core/map.h"
#include "core/source.h"
#include "model/ops.h"
#include "rt/layout.h"

typedef struct Type Type;
typedef struct TypeRef TypeRef;
typedef struct MemberRef MemberRef;
typedef struct Class Class;
typedef struct Field Field;
typedef struct Method Method;
typedef struct Region Region;

// The types on the operand stack, top first. Stacks share their tails, so every instruction can keep its own.
typedef struct Stack {
    Type *type;
    const struct Stack *below;
    uint32_t depth; // the empty stack is a node of depth zero
} Stack;

// Equal literals are one object.
typedef struct {
    const uint16_t *chars;
    uint32_t length;
} StringLiteral;

typedef LIST(uint32_t) Targets;

enum {
    INSTR_UNSIGNED = 1 << 0, // `.un`
    INSTR_CHECKED = 1 << 1,  // `.ovf`
    INSTR_TAIL = 1 << 2,
    INSTR_VOLATILE = 1 << 3,
    INSTR_READONLY = 1 << 4,
    INSTR_IMPLICIT = 1 << 5, // the `ret` that the end of a body stands for
    INSTR_LEADER = 1 << 6,   // starts a basic block
    INSTR_COND = 1 << 7,     // one of the two branches of the paper's conditional
    INSTR_WHILE = 1 << 8,    // one of the two branches of the paper's loop
    INSTR_UNALIGNED = 1 << 9,
};

typedef struct {
    Name mnemonic; // as written
    uint8_t op;
    uint8_t suffix; // the Kind that a suffix such as `.i4` names, or KIND_VOID; `.ref` is KIND_CLASS
    uint16_t flags;
    Pos pos;
    union {
        int64_t integer;
        double real;
        const StringLiteral *string;
        uint32_t variable; // once checked, an index into the method's variables
        uint32_t target;
        Targets *targets;
        MemberRef *ref; // for a type operand, only its `type` is set
    };

    // The checker fills in the rest.
    union {
        Field *field;
        Method *method;
    };
    Type *type; // the type operand; the class that a member was named through; or the `constrained.` type
    const Stack *stack; // before the instruction; NULL if it is unreachable
    Type *result;       // what it pushes
    const Region *region;
} Instr;

typedef LIST(Instr) Code;

typedef enum { REGION_TRY, REGION_CATCH, REGION_FILTER, REGION_FINALLY, REGION_FAULT } RegionKind;

// A protected range and its handler. Ranges are of instructions, and exclude their ends.
typedef struct {
    RegionKind kind;
    Pos pos;
    uint32_t try_start, try_end, filter_start, handler_start, handler_end;
    TypeRef *caught_ref;
    Type *caught;
    const Region *try_region, *filter_region, *handler_region;
    bool rethrows;
} Clause;

// A try block, filter or handler. Regions nest; NULL is the method itself. A filter's handler is a
// REGION_CATCH.
struct Region {
    RegionKind kind;
    uint32_t start, end;
    const Region *parent;
    uint32_t depth;
    LIST(Clause *) clauses; // those of a try block in order; otherwise the one that it belongs to
};

static inline bool region_contains(const Region *region, uint32_t index) {
    return !region || (region->start <= index && index < region->end);
}

// A `.line` directive: the text from `pos` on came from this place in a front end's source.
typedef struct {
    Pos pos;
    Name path;
    uint32_t line, column;
} LineMark;

// The labels that an instruction names, in place.
static inline Targets instr_targets(Instr *instr) {
    OperandKind operand = op_info[instr->op].operand;
    if (operand == OPERAND_LABELS) return *instr->targets;
    return (Targets){.items = &instr->target, .count = operand == OPERAND_LABEL};
}

static inline bool instr_names_variable(const Instr *instr) {
    return op_info[instr->op].operand == OPERAND_ARGUMENT || op_info[instr->op].operand == OPERAND_LOCAL;
}

// The type `depth` places below the top of the stack before a verified instruction.
static inline Type *instr_operand(const Instr *instr, uint32_t depth) {
    const Stack *stack = instr->stack;
    while (depth--) stack = stack->below;
    return stack->type;
}
