// The loop that runs instructions, and the families that are too frequent to be worth a call: constants,
// variables, simple arithmetic and branches.
#include "interp/values.h"

// What the loop needs at most steps, where the C compiler can keep it in registers.
typedef struct {
    Activation *self;
    const Instr *code;
    const Variable *variables;
    const size_t *offsets; // of the variables
    uint8_t *storage;      // of the variables
    const Type *int32;
} Loop;

static inline ALWAYS_INLINE Value evaluate_constant(Activation *self, const Instr *instr, Op op) {
    Machine *machine = self->machine;
    switch (op) {
    case OP_LDC_I4: return number(machine, KIND_I32, instr->integer); // (Eval ldc)
    case OP_LDC_I8: return number(machine, KIND_I64, instr->integer);
    case OP_LDC_R4: return real_number(machine, KIND_F32, instr->real);
    case OP_LDC_R8: return real_number(machine, KIND_F64, instr->real);
    case OP_LDNULL: return reference(machine, NULL);
    case OP_LDSTR: return evaluate_string(self);
    case OP_LDTOKEN: return evaluate_token(self);
    case OP_SIZEOF: return number(machine, KIND_I32, type_size(instr->type));
    default: UNREACHABLE("the instruction is not a constant");
    }
}

static inline ALWAYS_INLINE void execute_variable(const Loop *loop, const Instr *instr, Op op) {
    Activation *self = loop->self;
    Type *type = loop->variables[instr->variable].type;
    uint8_t *address = loop->storage + loop->offsets[instr->variable];
    switch (op) {
    case OP_LDARG:
    case OP_LDLOC: push(self, load(self->machine, type, address)); break;
    case OP_LDARGA: // (Eval ldarga)
    case OP_LDLOCA: push(self, pointer(self->machine, type, address, lifetime_of(self->frame))); break;
    case OP_STARG: // (Eval starg)
    case OP_STLOC: store(self->machine, type, address, pop(self)); break;
    default: UNREACHABLE("the instruction names no variable");
    }
}

// Most arithmetic is on two signed int32s and cannot fail, so it takes a short cut.
static inline ALWAYS_INLINE bool has_plain_operands(const Loop *loop, const Instr *instr) {
    const Activation *self = loop->self;
    if (self->top - self->bottom < 2 || (instr->flags & (INSTR_CHECKED | INSTR_UNSIGNED))) return false;
    return self->top[-1].type == loop->int32 && self->top[-2].type == loop->int32;
}

// Returns false, having done nothing, for an instruction that has no short cut.
static inline ALWAYS_INLINE bool take_short_cut(Activation *self, Op op) {
    int64_t result = self->top[-2].integer;
    int64_t right = self->top[-1].integer;
    switch (op) {
    case OP_ADD: result += right; break;
    case OP_SUB: result -= right; break;
    case OP_MUL: result *= right; break;
    case OP_AND: result &= right; break;
    case OP_OR: result |= right; break;
    case OP_XOR: result ^= right; break;
    default: return false;
    }
    self->top--;
    self->top[-1].integer = (int32_t)result;
    return true;
}

static inline ALWAYS_INLINE void execute_number(const Loop *loop, const Instr *instr, Op op) {
    if (has_plain_operands(loop, instr) && take_short_cut(loop->self, op)) return;
    push(loop->self, evaluate_number(loop->self));
}

static inline ALWAYS_INLINE bool pop_comparison(const Loop *loop, const Instr *instr, Comparison comparison) {
    if (!has_plain_operands(loop, instr)) return evaluate_comparison(loop->self);
    const Value *operands = pop_many(loop->self, 2);
    int64_t left = operands[0].integer;
    int64_t right = operands[1].integer;
    return holds(comparison, (left < right), (left > right));
}

static bool pop_truth(Activation *self) {
    Value test = pop(self);
    if (test.type->kind == KIND_VALUE || kind_is_float(test.type->kind))
        stuck_on(self->machine, "an integer, a reference or a pointer", test);
    return test.integer != 0;
}

static const Instr *execute_switch(Activation *self, const Instr *code) {
    const Targets *targets = self->instr->targets;
    uint64_t index = (uint64_t)pop_integer(self);
    return index < targets->count ? &code[targets->items[index]] : self->instr + 1;
}

static void execute_return(Activation *self) {
    Machine *machine = self->machine;
    Type *type = self->frame->method->signature->result;
    self->result = type->kind == KIND_VOID ? no_value(machine) : coerce(machine, pop(self), type);
    if (self->top != self->bottom || self->instr->region)
        stuck(machine, "'ret' leaves operands or a handler behind");
}

static inline ALWAYS_INLINE const Instr *execute_control(const Loop *loop, const Instr *instr, Op op) {
    Activation *self = loop->self;
    bool branches = false;
    switch (op) {
    case OP_NOP: break;
    case OP_DUP: push(self, *top_operand(self)); break;
    case OP_POP: pop(self); break;
    case OP_BEQ: branches = pop_comparison(loop, instr, COMPARE_EQ); break;
    case OP_BNE: branches = evaluate_comparison(self); break; // it is always `.un`
    case OP_BGE: branches = pop_comparison(loop, instr, COMPARE_GE); break;
    case OP_BGT: branches = pop_comparison(loop, instr, COMPARE_GT); break;
    case OP_BLE: branches = pop_comparison(loop, instr, COMPARE_LE); break;
    case OP_BLT: branches = pop_comparison(loop, instr, COMPARE_LT); break;
    case OP_BRTRUE: branches = pop_truth(self); break;   // (Eval Cond)
    case OP_BRFALSE: branches = !pop_truth(self); break; // (Eval While 0) and (Eval While 1)
    case OP_BR: branches = true; break;
    case OP_SWITCH: return execute_switch(self, loop->code);
    case OP_RET: execute_return(self); return NULL;
    default: UNREACHABLE("the instruction does not steer control");
    }
    return branches ? &loop->code[instr->target] : instr + 1;
}

// Runs one instruction. Returns the next, or NULL if the activation has ended.
static inline ALWAYS_INLINE const Instr *step(const Loop *loop, const Instr *instr, Op op, Family family) {
    Activation *self = loop->self;
    switch (family) {
    case FAMILY_CONSTANT: push(self, evaluate_constant(self, instr, op)); break;
    case FAMILY_VARIABLE: execute_variable(loop, instr, op); break;
    case FAMILY_NUMBER: execute_number(loop, instr, op); break;
    case FAMILY_CONTROL: return execute_control(loop, instr, op);
    case FAMILY_POINTER: execute_pointer(self); break;
    case FAMILY_FIELD: execute_field(self); break;
    case FAMILY_OBJECT: push(self, evaluate_object(self)); break;
    case FAMILY_CALL: return execute_call(self);
    case FAMILY_ARRAY: execute_array(self); break;
    case FAMILY_HANDLER: return execute_handler(self);
    case FAMILY_UNSAFE: stuck(self->machine, "'%s' is unverifiable", instr->mnemonic);
    case FAMILY_PREFIX: stuck(self->machine, "'%s' is only a prefix", instr->mnemonic);
    }
    return instr + 1;
}

// Where paths meet, an operand takes the type that the verifier gave the join, whichever path brought it.
// If one path brings an int32 and another a native int, a `shr.un` after them shifts 64 bits on both. A
// reference needs nothing: its type is always its object's.
static void enter_join(Activation *self) {
    const Stack *stack = self->instr->stack;
    if (!stack || stack->depth != self->top - self->bottom)
        stuck(self->machine, "the operand stack is not as deep as the verifier found");

    for (; stack->depth; stack = stack->below) {
        Value *operand = &self->bottom[stack->depth - 1];
        Type *joined = stack->type;
        if (kind_is_number(joined->kind)) *operand = coerce(self->machine, *operand, joined);
        // The verifier's type may be read-only, which no value is.
        if (joined->kind == KIND_POINTER && kind_is_integer(joined->element->kind))
            *operand = coerce(self->machine, *operand, pointer_to(self->machine->program, joined->element));
    }
}

// (Eval Seq). The table of instructions gives each its own copy of `step`, in which the family and the opcode
// are constants. The C compiler folds the switches on them, which leaves one jump for each instruction.
void execute(Activation *self) {
    const Frame *frame = self->frame;
    const Loop loop = {.self = self,
                       .code = frame->method->body->code.items,
                       .variables = frame->method->body->variables.items,
                       .offsets = frame->routine->offsets,
                       .storage = frame->variables,
                       .int32 = primitive(self->machine, KIND_I32)};
    for (const Instr *instr = self->instr; instr;) {
        self->instr = instr;
        if ((instr->flags & INSTR_LEADER) && self->top != self->bottom) enter_join(self);
        switch ((Op)instr->op) {
#define X(id, name, family, ...) \
    case OP_##id: instr = step(&loop, instr, OP_##id, FAMILY_##family); break;
            OPS(X) // NOLINT(bugprone-branch-clone)
#undef X
        default: __builtin_unreachable(); // the table has every opcode, and a test would cost every step
        }
    }
}
