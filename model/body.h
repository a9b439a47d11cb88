// A checked body: the instructions of a definition with their names resolved, and what the verifier learnt.
#pragma once

#include "model/instances.h"

typedef struct Region Region;

// The types on the operand stack, top first. Stacks share their tails, so every instruction can keep its own.
typedef struct Stack {
    Type *type;
    const struct Stack *below;
    uint32_t depth; // the empty stack is a node of depth zero
} Stack;

// In a body that is to run, `constrained.` is left only where the receiver has to become an object: it is a
// pointer to the instruction's `type`, which is loaded, and boxed if it is a value. The call is then virtual.
typedef struct {
    Name mnemonic; // as written
    uint8_t op;
    uint8_t suffix; // as in InstrDef
    uint16_t flags;
    Pos pos;
    union {
        int64_t integer;
        double real;
        const StringLiteral *string;
        uint32_t variable; // an index into the body's variables
        uint32_t target;
        Targets *targets;
        Field *field;
        Method *method; // of `throw` in a body that is to run: if set, it wraps the object first.
                        // Of `fail`, which stands for something unsupported: a method that throws.
    };
    Type *type;         // the type that it works on; or the class that its member was named through
    const Stack *stack; // before the instruction; NULL if it is unreachable
    Type *result;       // what it pushes
    const Region *region;
} Instr;

// A protected range and its handler.
typedef struct {
    RegionKind kind;
    Pos pos;
    uint32_t try_start, try_end;
    uint32_t filter_start;
    uint32_t handler_start, handler_end;
    Type *caught;
    const Region *try_region, *filter_region, *handler_region;
    bool rethrows;
} Clause;

// A try block, filter or handler. Regions nest, and NULL is the method itself. A filter's handler is a
// REGION_CATCH.
struct Region {
    RegionKind kind;
    uint32_t start, end;
    const Region *parent;
    uint32_t depth;
    LIST(Clause *) clauses; // those of a try block in order; otherwise the one that it belongs to
};

typedef struct {
    Name name; // may be NULL
    Type *type;
    bool is_pinned; // a reference or a pointer that keeps its object alive for trusted code's integers
} Variable;

struct Body {
    LIST(Variable) variables; // `this`, the parameters, then the locals
    LIST(Instr) code;
    LIST(Clause *) clauses;
    uint32_t max_stack;
    bool reads_zeroed_pointer; // may use a pointer before anything is stored in it
    bool needs_lifetimes;      // confinement alone would refuse it
    bool clears_this;          // it constructs a carrier, which is to be zeroed before it starts
};

static inline bool region_contains(const Region *region, uint32_t index) {
    return !region || (region->start <= index && index < region->end);
}

// The instructions that it may branch to.
typedef struct {
    const uint32_t *items;
    uint32_t count;
} Labels;

static inline Labels instr_targets(const Instr *instr) {
    OperandKind operand = op_info[instr->op].operand;
    if (operand == OPERAND_LABELS) return (Labels){instr->targets->items, instr->targets->count};
    return (Labels){&instr->target, operand == OPERAND_LABEL};
}

static inline bool instr_names_variable(const Instr *instr) {
    return op_info[instr->op].family == FAMILY_VARIABLE;
}

// The type `depth` places below the top of the stack before a verified instruction.
static inline Type *instr_operand(const Instr *instr, uint32_t depth) {
    const Stack *stack = instr->stack;
    assert(depth < stack->depth);
    while (depth--) stack = stack->below;
    return stack->type;
}

// The `ldftn` or `ldvirtftn` just before a delegate's constructor. Only trusted code may have none.
static inline const Instr *address_load_before(const Instr *construction) {
    if (construction->flags & INSTR_LEADER) return NULL;
    const Instr *load = construction - 1;
    return load->op == OP_LDFTN || load->op == OP_LDVIRTFTN ? load : NULL;
}

// How many values an instruction of this method pops.
uint32_t instr_pops(const Method *method, const Instr *instr);
// How many indices, or lengths and lower bounds, a method of an array type takes.
uint32_t array_method_indices(const Instr *instr);
bool body_has_filter(const Body *body);
// Where each variable lies in a frame, and then where they end.
size_t *variable_offsets(Arena *arena, const Body *body);
