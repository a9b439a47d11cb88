// Constants, arithmetic and comparisons, with a taste for the edges of each type.
#include "tests/generator/typed/plan.h"

#include <inttypes.h>

static int64_t pick_integer(Writer *out) {
    static const int64_t edges[] = {0,         0,         1,          -1,        2,        31,   32,
                                    64,        127,       128,        255,       256,      -129, 65535,
                                    INT32_MAX, INT32_MIN, UINT32_MAX, INT64_MAX, INT64_MIN};
    if (one_in(out, 2)) return below(out, 100);
    if (one_in(out, 4)) return (int64_t)random_bits(out);
    return PICK_IN_ARRAY(out, edges);
}

void write_constant(Plan *plan, const Sort *sort) {
    Writer *out = plan->out;
    int64_t value = pick_integer(out);
    if (sort->form == INT32)
        emit(out, "ldc.i4 %d", (int32_t)value);
    else if (sort->form == INT64)
        emit(out, "ldc.i8 %" PRId64, value);
    else if (sort->form == NATIVE)
        emit(out, "ldc.i8 %" PRId64 "\nconv.i", value);
    else if (one_in(out, 8))
        emit(out, "ldc.%s $(nan|inf|-inf|-0.0|1e30|1e-40)", sort->class);
    else
        emit(out, "ldc.%s %" PRId64 ".%u", sort->class, value, below(out, 10));
}

// Mono differs from .NET on reals that are out of range, and takes a native int to be 32 bits in `conv.r.un`.
static void write_conversion(Plan *plan, const Sort *sort, unsigned depth) {
    Writer *out = plan->out;
    Sort *from = PICK(out, plan->numbers);
    if (plan->is_portable && from->form == REAL && sort->form != REAL) from = plan->int32;
    write_expression(plan, from, depth);

    if (sort->form != REAL && one_in(out, 6)) {
        emit(out, "conv.ovf.%s$(|.un)", sort->class);
        return;
    }
    bool may_be_unsigned = from->form != REAL && !(from->form == NATIVE && plan->is_portable);
    if (sort->form == REAL && may_be_unsigned && one_in(out, 3)) emit(out, "conv.r.un");
    emit(out, "conv.%s", sort->class);
}

// Integers of one size on the stack always mix. The two reals do too, and an int32 with a native int, but
// Mono gets those wrong.
static bool can_mix(const Plan *plan, const Sort *sort, const Sort *other) {
    if (sort->form == REAL) return other->form == REAL && !plan->is_portable;
    if (sort->form == NATIVE && other->form == INT32) return !plan->is_portable;
    return other->form == sort->form;
}

void write_partner(Plan *plan, Sort *sort, unsigned depth) {
    Sort *other = PICK(plan->out, plan->numbers);
    write_expression(plan, can_mix(plan, sort, other) ? other : sort, depth);
}

static void write_pair(Plan *plan, unsigned depth) {
    Sort *sort = PICK(plan->out, plan->numbers);
    write_expression(plan, sort, depth);
    write_partner(plan, sort, depth);
}

static void write_unary(Plan *plan, Sort *sort, unsigned depth) {
    write_expression(plan, sort, depth);
    if (sort->form != REAL)
        emit(plan->out, "$(neg|not)");
    else
        emit(plan->out, "$(neg|%s)", plan->is_portable ? "nop" : "ckfinite");
}

static void write_binary(Plan *plan, Sort *sort, unsigned depth) {
    Writer *out = plan->out;
    write_expression(plan, sort, depth);
    if (sort->form != REAL && one_in(out, 6)) {
        write_expression(plan, plan->int32, depth);
        if (plan->is_portable) emit(out, "ldc.i4 31\nand");
        emit(out, "$(shl|shr|shr.un)");
        return;
    }

    write_partner(plan, sort, depth);
    if (sort->form == REAL)
        emit(out, "$(add|sub|mul|div|rem)");
    else if (one_in(out, 4))
        emit(out, "$(div|rem|add.ovf|sub.ovf|mul.ovf)$(|.un)");
    else
        emit(out, "$(add|sub|mul|and|or|xor)");
}

void write_arithmetic(Plan *plan, Sort *sort, unsigned depth) {
    unsigned choice = below(plan->out, 8);
    if (choice < 2) {
        write_conversion(plan, sort, depth);
    } else if (choice == 2 && sort->form == INT32) {
        write_pair(plan, depth);
        emit(plan->out, "$(ceq|cgt|clt|cgt.un|clt.un)");
    } else if (choice == 3) {
        write_unary(plan, sort, depth);
    } else {
        write_binary(plan, sort, depth);
    }
}

void write_branch(Plan *plan, unsigned label, unsigned depth) {
    write_pair(plan, depth);
    emit(plan->out, "$(beq|bne.un|bge|bgt|ble|blt|bge.un|bgt.un|ble.un|blt.un) L%u", label);
}
