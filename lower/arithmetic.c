// Arithmetic, conversions and comparisons. No operands make any of them undefined in LLVM.
#include "lower/build.h"
#include "lower/checks.h"
#include "lower/instructions.h"
#include "lower/operands.h"
#include "lower/values.h"
#include "model/numbers.h"

#include <limits.h>
#include <math.h>

static bool is_unsigned(const Function *fn) { return fn->instr->flags & INSTR_UNSIGNED; }
static bool is_checked(const Function *fn) { return fn->instr->flags & INSTR_CHECKED; }

typedef struct {
    Value left, right;
} Pair;

// Pops an operand as the instruction's own type, which may be wider.
static Value pop_widened(Function *fn, uint32_t depth) {
    const Type *common = fn->instr->type;
    Operand operand = pop(fn);
    if (common->kind != KIND_INT) return convert(fn, operand, common);

    bool keeps_sign = !extends_with_zeros(fn->method, fn->instr, depth);
    return LLVMBuildIntCast2(fn->builder, as_integer(fn, operand.value), fn->unit->i64, keeps_sign, "");
}

static Pair pop_pair(Function *fn) {
    Value right = pop_widened(fn, 0);
    Value left = pop_widened(fn, 1);
    return (Pair){left, right};
}

static Value lower_checked(Function *fn, Pair operands) {
    char sign = is_unsigned(fn) ? 'u' : 's';
    const char *operation = op_info[fn->instr->op].name; // LLVM also says add, sub and mul
    const char *name = arena_print(fn->unit->arena, "llvm.%c%s.with.overflow", sign, operation);
    Value outcome =
        call_intrinsic(fn, name, LLVMTypeOf(operands.left), NULL, VALUES(operands.left, operands.right));

    fail_if(fn, LLVMBuildExtractValue(fn->builder, outcome, 1, ""), BIL_OVERFLOW);
    return LLVMBuildExtractValue(fn->builder, outcome, 0, "");
}

// LLVM leaves two divisions undefined: by zero, and of the least integer by -1, whose result does not fit.
static void check_division(Function *fn, Pair operands) {
    fail_if(fn, is_null(fn, operands.right), BIL_DIVIDE_BY_ZERO);
    if (is_unsigned(fn)) return;
    if (LLVMIsAConstantInt(operands.right) && LLVMConstIntGetSExtValue(operands.right) != -1) return;

    LLVMTypeRef type = LLVMTypeOf(operands.left);
    Value least = LLVMConstInt(type, UINT64_C(1) << (LLVMGetIntTypeWidth(type) - 1), false);
    Value is_least = compare(fn, LLVMIntEQ, operands.left, least);
    Value is_minus_one = compare(fn, LLVMIntEQ, operands.right, LLVMConstAllOnes(type));
    fail_if(fn, LLVMBuildAnd(fn->builder, is_least, is_minus_one, ""), BIL_OVERFLOW);
}

// Trusted code may move a pointer. The result stays within the same object, as far as LLVM is concerned.
static Value move_pointer(Function *fn) {
    bool is_pointer_first = LAST(fn->stack).type->kind != KIND_POINTER;
    Value pointer = is_pointer_first ? NULL : pop(fn).value;
    Value distance = pop_widened(fn, is_pointer_first ? 0 : 1);
    if (is_pointer_first) pointer = pop(fn).value;
    if (fn->instr->op == OP_SUB) distance = LLVMBuildNeg(fn->builder, distance, "");
    return LLVMBuildGEP2(fn->builder, fn->unit->i8, pointer, VALUES(distance), "");
}

static Value lower_binary(Function *fn) {
    static const struct {
        LLVMOpcode on_signed, on_unsigned, on_float;
    } opcodes[OP_COUNT] = {
        [OP_ADD] = {.on_signed = LLVMAdd, .on_unsigned = LLVMAdd, .on_float = LLVMFAdd},
        [OP_SUB] = {.on_signed = LLVMSub, .on_unsigned = LLVMSub, .on_float = LLVMFSub},
        [OP_MUL] = {.on_signed = LLVMMul, .on_unsigned = LLVMMul, .on_float = LLVMFMul},
        [OP_DIV] = {.on_signed = LLVMSDiv, .on_unsigned = LLVMUDiv, .on_float = LLVMFDiv},
        [OP_REM] = {.on_signed = LLVMSRem, .on_unsigned = LLVMURem, .on_float = LLVMFRem},
        [OP_AND] = {.on_signed = LLVMAnd},
        [OP_OR] = {.on_signed = LLVMOr},
        [OP_XOR] = {.on_signed = LLVMXor},
    };
    if (fn->instr->result->kind == KIND_POINTER) return move_pointer(fn);
    Op op = fn->instr->op;
    Pair operands = pop_pair(fn);
    if (kind_is_float(fn->instr->type->kind))
        return LLVMBuildBinOp(fn->builder, opcodes[op].on_float, operands.left, operands.right, "");
    if (is_checked(fn)) return lower_checked(fn, operands);

    if (op == OP_DIV || op == OP_REM) check_division(fn, operands);
    LLVMOpcode opcode = is_unsigned(fn) ? opcodes[op].on_unsigned : opcodes[op].on_signed;
    return LLVMBuildBinOp(fn->builder, opcode, operands.left, operands.right, "");
}

// Only the low bits of the count matter, as in .NET.
static Value lower_shift(Function *fn, LLVMOpcode opcode) {
    Value count = pop(fn).value;
    Value value = as_integer(fn, pop(fn).value);
    LLVMTypeRef type = LLVMTypeOf(value);
    Value mask = LLVMConstInt(type, LLVMGetIntTypeWidth(type) - 1, false);

    count = LLVMBuildIntCast2(fn->builder, count, type, false, "");
    count = LLVMBuildAnd(fn->builder, count, mask, "");
    return LLVMBuildBinOp(fn->builder, opcode, value, count, "");
}

static Value lower_negation(Function *fn) {
    Operand operand = pop(fn);
    if (kind_is_float(operand.type->kind)) return LLVMBuildFNeg(fn->builder, operand.value, "");
    return LLVMBuildNeg(fn->builder, operand.value, "");
}

// On reals, `.un` means "or unordered": the test also holds if either is NaN.
Value pop_comparison(Function *fn) {
    static const struct Predicates {
        LLVMIntPredicate on_signed, on_unsigned;
        LLVMRealPredicate ordered, unordered;
    } predicates[] = {
        [COMPARE_EQ] = {LLVMIntEQ, LLVMIntEQ, LLVMRealOEQ, LLVMRealUEQ},
        [COMPARE_NE] = {LLVMIntNE, LLVMIntNE, LLVMRealONE, LLVMRealUNE},
        [COMPARE_GE] = {LLVMIntSGE, LLVMIntUGE, LLVMRealOGE, LLVMRealUGE},
        [COMPARE_GT] = {LLVMIntSGT, LLVMIntUGT, LLVMRealOGT, LLVMRealUGT},
        [COMPARE_LE] = {LLVMIntSLE, LLVMIntULE, LLVMRealOLE, LLVMRealULE},
        [COMPARE_LT] = {LLVMIntSLT, LLVMIntULT, LLVMRealOLT, LLVMRealULT},
    };
    struct Predicates tests = predicates[op_comparison(fn->instr->op)];
    Pair operands = pop_pair(fn);
    if (kind_is_float(fn->instr->type->kind)) {
        LLVMRealPredicate test = is_unsigned(fn) ? tests.unordered : tests.ordered;
        return LLVMBuildFCmp(fn->builder, test, operands.left, operands.right, "");
    }
    return compare(fn, is_unsigned(fn) ? tests.on_unsigned : tests.on_signed, operands.left, operands.right);
}

static Value compare_real(Function *fn, LLVMRealPredicate predicate, Value value, double bound) {
    return LLVMBuildFCmp(fn->builder, predicate, value, LLVMConstReal(LLVMTypeOf(value), bound), "");
}

// How many bits of an integer are not its sign.
static int magnitude_bits(Kind kind) { return CHAR_BIT * (int)kind_size(kind) - kind_is_signed(kind); }

// A real fits an integer if it does once its fraction is dropped: for an int8, if -129 < x < 128. The upper
// bound is a power of two, and so exact. For an int64 the lower one is not, and the next real down serves.
static void check_real_fits(Function *fn, Operand operand, Kind to) {
    Value real = convert(fn, operand, fn->unit->program->primitives[KIND_F64]);
    double above = ldexp(1, magnitude_bits(to));
    double below = kind_is_signed(to) ? fmin(-above - 1, nextafter(-above, -INFINITY)) : -1;

    Value too_low_or_nan = compare_real(fn, LLVMRealULE, real, below);
    Value too_high = compare_real(fn, LLVMRealOGE, real, above);
    fail_if(fn, LLVMBuildOr(fn->builder, too_low_or_nan, too_high, ""), BIL_OVERFLOW);
}

// Without `.ovf`, a conversion saturates at 32 or 64 bits and takes NaN to zero, as in .NET.
static Value real_to_integer(Function *fn, Operand operand, Kind to) {
    if (is_checked(fn)) check_real_fits(fn, operand, to);
    bool is_signed = kind_is_signed(to) || kind_size(to) < sizeof(int32_t);
    const char *intrinsic = is_signed ? "llvm.fptosi.sat" : "llvm.fptoui.sat";
    LLVMTypeRef result = storage_type(fn->unit, stack_kind(to));
    return call_intrinsic(fn, intrinsic, result, LLVMTypeOf(operand.value), VALUES(operand.value));
}

// `value` has 64 bits. Where the source or the target is unsigned, one unsigned test does: it sees a negative
// number as more than INT64_MAX.
static void check_integer_fits(Function *fn, Value value, Kind to) {
    Unit *unit = fn->unit;
    uint64_t most = UINT64_MAX >> (magnitude_bits(KIND_U64) - magnitude_bits(to));
    if (!is_unsigned(fn) && most > INT64_MAX) most = INT64_MAX;
    Value highest = const_i64(unit, (int64_t)most);
    if (is_unsigned(fn) || !kind_is_signed(to)) {
        fail_if(fn, compare(fn, LLVMIntUGT, value, highest), BIL_OVERFLOW);
        return;
    }

    Value too_low = compare(fn, LLVMIntSLT, value, const_i64(unit, -(int64_t)most - 1));
    Value too_high = compare(fn, LLVMIntSGT, value, highest);
    fail_if(fn, LLVMBuildOr(fn->builder, too_low, too_high, ""), BIL_OVERFLOW);
}

// A checked conversion reads its operand as `.un` says, and any other with the sign of its target.
static Value integer_to_integer(Function *fn, Value value, Kind to) {
    if (!is_checked(fn))
        return LLVMBuildIntCast2(fn->builder, value, storage_type(fn->unit, stack_kind(to)),
                                 kind_is_signed(to), "");
    Value wide = LLVMBuildIntCast2(fn->builder, value, fn->unit->i64, !is_unsigned(fn), "");
    check_integer_fits(fn, wide, to);
    return wide;
}

static Value integer_to_real(Function *fn, Value value) {
    LLVMTypeRef precision = storage_type(fn->unit, rounds_to_single(fn->instr) ? KIND_F32 : KIND_F64);
    return LLVMBuildCast(fn->builder, is_unsigned(fn) ? LLVMUIToFP : LLVMSIToFP, value, precision, "");
}

// Gets the operand to the right sort of number, and then to the right size.
static Value lower_conversion(Function *fn) {
    Kind to = fn->instr->suffix;
    Operand operand = pop(fn);
    bool is_real = kind_is_float(operand.type->kind);
    Value value = as_integer(fn, operand.value);
    if (kind_is_integer(to))
        value = is_real ? real_to_integer(fn, operand, to) : integer_to_integer(fn, value, to);
    else if (!is_real)
        value = integer_to_real(fn, value);
    return convert(fn, (Operand){fn->instr->result, value}, fn->unit->program->primitives[to]);
}

static Value lower_finite_check(Function *fn) {
    Value value = pop(fn).value;
    Value magnitude = call_intrinsic(fn, "llvm.fabs", LLVMTypeOf(value), NULL, VALUES(value));
    Value is_infinite_or_nan = compare_real(fn, LLVMRealUEQ, magnitude, INFINITY);
    fail_if(fn, is_infinite_or_nan, BIL_OVERFLOW);
    return value;
}

static Value number_value(Function *fn) {
    switch (fn->instr->op) {
    case OP_ADD:
    case OP_SUB:
    case OP_MUL:
    case OP_DIV:
    case OP_REM:
    case OP_AND:
    case OP_OR:
    case OP_XOR: return lower_binary(fn);
    case OP_SHL: return lower_shift(fn, LLVMShl);
    case OP_SHR: return lower_shift(fn, is_unsigned(fn) ? LLVMLShr : LLVMAShr);
    case OP_NEG: return lower_negation(fn);
    case OP_NOT: return LLVMBuildNot(fn->builder, pop(fn).value, "");
    case OP_CONV: return lower_conversion(fn);
    case OP_CKFINITE: return lower_finite_check(fn);
    case OP_CEQ:
    case OP_CGT:
    case OP_CLT: return LLVMBuildZExt(fn->builder, pop_comparison(fn), fn->unit->i32, "");
    default: UNREACHABLE("the instruction is not arithmetic");
    }
}

void lower_number(Function *fn) { push(fn, number_value(fn)); }
