// A method's code as it is written: a flat array of instructions, and its exception clauses.
#pragma once

#include "model/ops.h"
#include "model/references.h"

// Equal literals are one object.
typedef struct {
    const uint16_t *chars;
    uint32_t length;
} StringLiteral;

typedef LIST(uint32_t) Targets;

typedef enum {
    // As it is written:
    INSTR_UNSIGNED = 1 << 0, // `.un`
    INSTR_CHECKED = 1 << 1,  // `.ovf`
    INSTR_TAIL = 1 << 2,
    INSTR_VOLATILE = 1 << 3,
    INSTR_UNALIGNED = 1 << 4,
    INSTR_READONLY = 1 << 5,
    INSTR_IMPLICIT = 1 << 6, // the `ret` that the end of a body stands for

    // As the checker finds it:
    INSTR_LEADER = 1 << 7,        // starts a basic block
    INSTR_COND = 1 << 8,          // one of the two branches of the paper's conditional
    INSTR_WHILE = 1 << 9,         // one of the two branches of the paper's loop
    INSTR_CONSTRAINED = 1 << 10,  // a call whose `type` is that of its `constrained.` prefix
    INSTR_LOWER_BOUNDS = 1 << 11, // an array's constructor that takes a lower bound before each length
    INSTR_OF_FIELD = 1 << 12,     // `ldtoken` of a field
    INSTR_OF_METHOD = 1 << 13,    // `ldtoken` of a method
    INSTR_OF_GENERIC = 1 << 14,   // `ldtoken` of a generic class itself, with no arguments
    INSTR_UNRESOLVED = 1 << 15,   // its operand waits until it is known to be reachable
} InstrFlag;

typedef struct {
    Name mnemonic;
    uint8_t op;
    uint8_t suffix; // the Kind that a suffix such as `.i4` names, or KIND_VOID; `.ref` is KIND_CLASS
    uint16_t flags;
    Pos pos;
    union {
        int64_t integer;
        double real;
        const StringLiteral *string;
        uint32_t variable; // arguments and locals each count from zero
        uint32_t target;   // the index of an instruction
        Targets *targets;
        MemberRef *ref; // for a type operand, only its `type` is set
    };
} InstrDef;

typedef LIST(InstrDef) CodeDef;

typedef enum { REGION_TRY, REGION_CATCH, REGION_FILTER, REGION_FINALLY, REGION_FAULT } RegionKind;

// Whether such a handler runs as an exception passes, rather than stopping it.
static inline bool is_cleanup(RegionKind kind) { return kind == REGION_FINALLY || kind == REGION_FAULT; }

// A protected range and its handler. Ranges are of instructions, and exclude their ends.
typedef struct {
    RegionKind kind;
    Pos pos;
    uint32_t try_start, try_end;
    uint32_t filter_start;
    uint32_t handler_start, handler_end;
    TypeRef *caught;
} ClauseDef;

// A `.line` directive: the text from `pos` on came from this place in a front end's source.
typedef struct {
    Pos pos;
    Name path;
    uint32_t line, column;
} LineMark;
