// Arithmetic, comparisons and conversions. Integers are worked on exactly, in 128 bits, and then cut to size.
#include "interp/values.h"

#include <math.h>

typedef __int128 Exact;

static inline Value pop_number(Activation *self) {
    Value value = pop(self);
    if (!kind_is_number(value.type->kind)) stuck_on(self->machine, "a number", value);
    return value;
}

int64_t pop_integer(Activation *self) {
    Value value = pop(self);
    return value.type->kind == KIND_I32
               ? value.integer
               : coerce(self->machine, value, self->machine->program->primitives[KIND_INT]).integer;
}

// Pops two operands as one kind, and returns the kind.
static inline Kind pop_pair(Activation *self, Value *left, Value *right) {
    Machine *machine = self->machine;
    *right = pop_number(self);
    *left = pop_number(self);
    if (left->type == right->type) return left->type->kind;
    Kind kind = left->type->kind > right->type->kind ? left->type->kind : right->type->kind;
    Type *common =
        machine->program
            ->primitives[kind == KIND_INT && (self->instr->flags & INSTR_UNSIGNED) ? KIND_UINT : kind];
    *left = coerce(machine, *left, common);
    *right = coerce(machine, *right, common);
    return kind;
}

static Exact exact(Value value, bool is_unsigned) {
    if (!is_unsigned) return value.integer;
    return value.type->kind == KIND_I32 ? (uint32_t)value.integer : (uint64_t)value.integer;
}

static Exact most_of(Kind kind) { return ((Exact)1 << (8 * kind_size(kind) - kind_is_signed(kind))) - 1; }
static Exact least_of(Kind kind) { return kind_is_signed(kind) ? -most_of(kind) - 1 : 0; }

static Value cut(Machine *machine, Exact integer, Kind kind, bool is_checked) {
    if (is_checked && (integer < least_of(kind) || integer > most_of(kind))) bil_fail(BIL_OVERFLOW);
    int64_t bits = (int64_t)integer;
    return load(machine, machine->program->primitives[kind], (const uint8_t *)&bits);
}

static double real_result(Machine *machine, Op op, Value left, double right) {
    switch (op) {
    case OP_ADD: return left.real + right;
    case OP_SUB: return left.real - right;
    case OP_MUL: return left.real * right;
    case OP_DIV: return left.real / right;
    case OP_REM: return fmod(left.real, right);
    default: stuck_on(machine, "an integer", left);
    }
}

static Exact integer_result(Op op, Exact left, Exact right, Kind kind) {
    switch (op) {
    case OP_ADD: return left + right;
    case OP_SUB: return left - right;
    case OP_MUL:
        return (Exact)((unsigned __int128)left *
                       (unsigned __int128)right); // past 2^127 it is out of range either way
    case OP_AND: return left & right;
    case OP_OR: return left | right;
    case OP_XOR: return left ^ right;
    default:
        if (!right) bil_fail(BIL_DIVIDE_BY_ZERO);
        if (right == -1 && left == least_of(kind)) bil_fail(BIL_OVERFLOW);
        return op == OP_DIV ? left / right : left % right;
    }
}

static Value evaluate_shift(Activation *self) {
    int64_t count = pop_integer(self);
    Value value = pop_number(self);
    Kind kind = value.type->kind;
    if (kind_is_float(kind)) stuck_on(self->machine, "an integer", value);
    count &= 8 * kind_size(kind) - 1;
    Exact integer = exact(value, self->instr->op == OP_SHL || (self->instr->flags & INSTR_UNSIGNED));
    return cut(self->machine, self->instr->op == OP_SHL ? integer << count : integer >> count, kind, false);
}

// A float32 result that is rounded from a float64 one is the same as if it were rounded once.
Value evaluate_binary(Activation *self) {
    const Instr *instr = self->instr;
    if (instr->op == OP_SHL || instr->op == OP_SHR) return evaluate_shift(self);
    Value left, right;
    Kind kind = pop_pair(self, &left, &right);
    if (kind_is_float(kind))
        return real_number(self->machine, kind, real_result(self->machine, instr->op, left, right.real));
    bool is_unsigned = instr->flags & INSTR_UNSIGNED;
    kind = (Kind)(kind + is_unsigned);
    return cut(self->machine,
               integer_result(instr->op, exact(left, is_unsigned), exact(right, is_unsigned), kind), kind,
               instr->flags & INSTR_CHECKED);
}

static bool holds(Comparison comparison, bool is_less, bool is_greater) {
    switch (comparison) {
    case COMPARE_EQ: return !is_less && !is_greater;
    case COMPARE_NE: return is_less || is_greater;
    case COMPARE_GE: return !is_less;
    case COMPARE_GT: return is_greater;
    case COMPARE_LE: return !is_greater;
    default: return is_less;
    }
}

bool evaluate_comparison(Activation *self) {
    bool is_unsigned = self->instr->flags & INSTR_UNSIGNED;
    Comparison comparison = op_comparison(self->instr->op);
    Value *operands = pop_many(self, 2), left = operands[0], right = operands[1];
    if (right.type->kind > KIND_VALUE) {
        if (is_reference(right.type) ? !is_reference(left.type) : left.type->kind != KIND_POINTER)
            stuck_on(self->machine, "two references or two pointers", left);
    } else {
        self->top += 2;
        if (kind_is_float(pop_pair(self, &left, &right))) {
            if (isunordered(left.real, right.real)) return is_unsigned;
            return holds(comparison, isless(left.real, right.real), isgreater(left.real, right.real));
        }
    }
    return holds(comparison, exact(left, is_unsigned) < exact(right, is_unsigned),
                 exact(left, is_unsigned) > exact(right, is_unsigned));
}

// Without `.ovf`, it saturates at 32 or 64 bits and takes NaN to zero.
static Exact truncate_real(double real, Kind to, bool is_checked) {
    if (is_checked && !(fabs(real) < 0x1p65)) bil_fail(BIL_OVERFLOW);
    Exact integer = isnan(real) ? 0 : (Exact)fmax(-0x1p65, fmin(real, 0x1p65));
    Kind range = kind_size(to) < sizeof(int32_t) ? KIND_I32 : to;
    if (is_checked) return integer;
    return integer < least_of(range) ? least_of(range) : integer > most_of(range) ? most_of(range) : integer;
}

static Value evaluate_conversion(Machine *machine, const Instr *instr, Value value) {
    Kind to = instr->suffix;
    bool is_checked = instr->flags & INSTR_CHECKED, is_unsigned = instr->flags & INSTR_UNSIGNED;
    if (kind_is_float(value.type->kind))
        return kind_is_float(to) ? real_number(machine, to, value.real)
                                 : cut(machine, truncate_real(value.real, to, is_checked), to, is_checked);
    if (kind_is_float(to))
        return real_number(machine, to,
                           to == KIND_F32 ? (float)value.integer : (double)exact(value, is_unsigned));
    return cut(machine, exact(value, is_checked ? is_unsigned : !kind_is_signed(to)), to, is_checked);
}

Value evaluate_unary(Activation *self) {
    Machine *machine = self->machine;
    Value value = pop_number(self);
    Op op = self->instr->op;
    Kind kind = value.type->kind;
    if (op == OP_CONV) return evaluate_conversion(machine, self->instr, value);
    if (op != OP_NEG && kind_is_float(kind) != (op == OP_CKFINITE))
        stuck_on(machine, op == OP_NOT ? "an integer" : "a floating-point number", value);
    if (!kind_is_float(kind))
        return cut(machine, op == OP_NEG ? -(Exact)value.integer : ~value.integer, kind, false);
    if (op == OP_CKFINITE && !isfinite(value.real)) bil_fail(BIL_OVERFLOW);
    return op == OP_NEG ? real_number(machine, kind, -value.real) : value;
}
