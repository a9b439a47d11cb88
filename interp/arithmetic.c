// Arithmetic, comparisons and conversions. Integers are worked on exactly, in 128 bits, and then cut to size.
#include "interp/values.h"
#include "model/numbers.h"

#include <limits.h>
#include <math.h>

typedef __int128 Exact;

// Two operands of one kind.
typedef struct {
    Value left, right;
    Kind kind;
} Pair;

static bool is_unsigned(const Instr *instr) { return instr->flags & INSTR_UNSIGNED; }
static bool is_checked(const Instr *instr) { return instr->flags & INSTR_CHECKED; }

static inline Value pop_number(Activation *self) {
    Value value = pop(self);
    if (!kind_is_number(value.type->kind)) stuck_on(self->machine, "a number", value);
    return value;
}

int64_t pop_integer(Activation *self) {
    Machine *machine = self->machine;
    Value value = pop(self);
    if (value.type->kind == KIND_I32) return value.integer;
    return coerce(machine, value, primitive(machine, KIND_INT)).integer;
}

static Value widen(Activation *self, Value operand, uint32_t depth, Kind kind) {
    if (operand.type->kind == KIND_I32 && extends_with_zeros(self->frame->method, self->instr, depth))
        operand.integer = (uint32_t)operand.integer;
    return coerce(self->machine, operand, primitive(self->machine, kind));
}

static inline ALWAYS_INLINE Pair pop_pair(Activation *self) {
    Value right = pop_number(self);
    Value left = pop_number(self);
    if (left.type == right.type) return (Pair){left, right, left.type->kind};

    Kind kind = wider_kind(left.type->kind, right.type->kind);
    return (Pair){widen(self, left, 1, kind), widen(self, right, 0, kind), kind};
}

static Exact exact(Value value, bool as_unsigned) {
    if (!as_unsigned) return value.integer;
    return value.type->kind == KIND_I32 ? (uint32_t)value.integer : (uint64_t)value.integer;
}

static unsigned bits_of(Kind kind) { return CHAR_BIT * kind_size(kind); }
static Exact most_of(Kind kind) { return ((Exact)1 << (bits_of(kind) - kind_is_signed(kind))) - 1; }
static Exact least_of(Kind kind) { return kind_is_signed(kind) ? -most_of(kind) - 1 : 0; }

// Keeps the low bits, which on this little-endian machine are the first bytes.
static Value cut(Machine *machine, Exact integer, Kind kind, bool must_fit) {
    if (must_fit && (integer < least_of(kind) || integer > most_of(kind))) bil_fail(BIL_OVERFLOW);
    int64_t bits = (int64_t)integer;
    return load(machine, primitive(machine, kind), (const uint8_t *)&bits);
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
    // A product past 2^127 wraps, but is out of range either way.
    case OP_MUL: return (Exact)((unsigned __int128)left * (unsigned __int128)right);
    case OP_AND: return left & right;
    case OP_OR: return left | right;
    case OP_XOR: return left ^ right;
    case OP_DIV:
    case OP_REM:
        if (!right) bil_fail(BIL_DIVIDE_BY_ZERO);
        if (right == -1 && left == least_of(kind)) bil_fail(BIL_OVERFLOW);
        return op == OP_DIV ? left / right : left % right;
    default: UNREACHABLE("the instruction is not binary arithmetic");
    }
}

// Arithmetic on float32s is done in float64. That has more than twice the precision, so rounding its result
// again gives what rounding once would.
static Value evaluate_binary(Activation *self) {
    Machine *machine = self->machine;
    const Instr *instr = self->instr;
    Pair pair = pop_pair(self);
    if (kind_is_float(pair.kind))
        return real_number(machine, pair.kind, real_result(machine, instr->op, pair.left, pair.right.real));

    Kind kind = is_unsigned(instr) ? kind_unsigned(pair.kind) : pair.kind;
    Exact left = exact(pair.left, is_unsigned(instr));
    Exact right = exact(pair.right, is_unsigned(instr));
    return cut(machine, integer_result(instr->op, left, right, kind), kind, is_checked(instr));
}

// Only the low bits of the count matter, as in .NET.
static Value evaluate_shift(Activation *self) {
    int64_t count = pop_integer(self);
    Value value = pop_number(self);
    Kind kind = value.type->kind;
    if (kind_is_float(kind)) stuck_on(self->machine, "an integer", value);

    count &= bits_of(kind) - 1;
    if (self->instr->op == OP_SHL) return cut(self->machine, exact(value, true) << count, kind, false);
    return cut(self->machine, exact(value, is_unsigned(self->instr)) >> count, kind, false);
}

static bool compare_numbers(Activation *self, Comparison comparison) {
    bool has_un = is_unsigned(self->instr);
    Pair pair = pop_pair(self);
    if (kind_is_float(pair.kind)) {
        double left = pair.left.real;
        double right = pair.right.real;
        if (isunordered(left, right)) return has_un; // on reals, `.un` means "or unordered"
        return holds(comparison, isless(left, right), isgreater(left, right));
    }

    Exact left = exact(pair.left, has_un);
    Exact right = exact(pair.right, has_un);
    return holds(comparison, (left < right), (left > right));
}

static bool compare_addresses(Activation *self, Comparison comparison) {
    Value right = pop(self);
    Value left = pop(self);
    bool are_references = is_reference(left.type) && is_reference(right.type);
    bool are_pointers = left.type->kind == KIND_POINTER && right.type->kind == KIND_POINTER;
    if (!are_references && !are_pointers) stuck_on(self->machine, "two references or two pointers", left);
    return holds(comparison, (left.integer < right.integer), (left.integer > right.integer));
}

bool evaluate_comparison(Activation *self) {
    Comparison comparison = op_comparison(self->instr->op);
    if (kind_is_number(top_operand(self)->type->kind)) return compare_numbers(self, comparison);
    return compare_addresses(self, comparison);
}

// Without `.ovf`, a conversion saturates at 32 or 64 bits and takes NaN to zero.
static Exact truncate_real(double real, Kind to, bool must_fit) {
    const double beyond = 0x1p65; // outside every kind of integer, but an Exact holds it
    if (isnan(real)) {
        if (must_fit) bil_fail(BIL_OVERFLOW);
        return 0;
    }
    Exact integer = (Exact)fmax(-beyond, fmin(real, beyond));
    if (must_fit) return integer;

    Kind range = kind_size(to) < sizeof(int32_t) ? KIND_I32 : to;
    if (integer < least_of(range)) return least_of(range);
    return integer > most_of(range) ? most_of(range) : integer;
}

static Value evaluate_conversion(Activation *self) {
    Machine *machine = self->machine;
    const Instr *instr = self->instr;
    Kind to = instr->suffix;
    Value value = pop_number(self);
    if (kind_is_float(value.type->kind)) {
        if (kind_is_float(to)) return real_number(machine, to, value.real);
        return cut(machine, truncate_real(value.real, to, is_checked(instr)), to, is_checked(instr));
    }
    if (kind_is_float(to)) {
        Exact integer = exact(value, is_unsigned(instr));
        return real_number(machine, to, rounds_to_single(instr) ? (float)integer : (double)integer);
    }

    // A checked conversion reads its operand as `.un` says, and any other with the sign of its target.
    bool as_unsigned = is_checked(instr) ? is_unsigned(instr) : kind_is_unsigned(to);
    return cut(machine, exact(value, as_unsigned), to, is_checked(instr));
}

static Value evaluate_negation(Activation *self) {
    Value value = pop_number(self);
    Kind kind = value.type->kind;
    if (kind_is_float(kind)) return real_number(self->machine, kind, -value.real);
    return cut(self->machine, -(Exact)value.integer, kind, false);
}

static Value evaluate_complement(Activation *self) {
    Value value = pop(self);
    if (!kind_is_integer(value.type->kind)) stuck_on(self->machine, "an integer", value);
    value.integer = ~value.integer;
    return value;
}

static Value evaluate_finite_check(Activation *self) {
    Value value = pop(self);
    if (!kind_is_float(value.type->kind)) stuck_on(self->machine, "a floating-point number", value);
    if (!isfinite(value.real)) bil_fail(BIL_OVERFLOW);
    return value;
}

Value evaluate_number(Activation *self) {
    switch (self->instr->op) {
    case OP_ADD:
    case OP_SUB:
    case OP_MUL:
    case OP_DIV:
    case OP_REM:
    case OP_AND:
    case OP_OR:
    case OP_XOR: return evaluate_binary(self);
    case OP_SHL:
    case OP_SHR: return evaluate_shift(self);
    case OP_NEG: return evaluate_negation(self);
    case OP_NOT: return evaluate_complement(self);
    case OP_CONV: return evaluate_conversion(self);
    case OP_CKFINITE: return evaluate_finite_check(self);
    case OP_CEQ:
    case OP_CGT:
    case OP_CLT: return number(self->machine, KIND_I32, evaluate_comparison(self));
    default: UNREACHABLE("the instruction is not arithmetic");
    }
}
