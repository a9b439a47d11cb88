// Constants, arithmetic, conversions and comparisons. No operands make any of them undefined in LLVM.
#include "lower/unit.h"

#include <math.h>

static bool is_unsigned(const Function *fn) { return fn->instr->flags & INSTR_UNSIGNED; }

// Pops an operand as the instruction's own type, which may be wider.
static Value pop_widened(Function *fn) {
    const Type *type = fn->instr->type;
    return pop_as(fn, type->kind == KIND_INT && is_unsigned(fn) ? fn->unit->program->primitives[KIND_UINT]
                                                                : type);
}

static Value checked(Function *fn, const char *operation, Value left, Value right) {
    const char *name =
        arena_print(fn->unit->arena, "llvm.%c%s.with.overflow", is_unsigned(fn) ? 'u' : 's', operation);
    Value pair = call_intrinsic(fn, name, LLVMTypeOf(left), NULL, VALUES(left, right));
    fail_if(fn, LLVMBuildExtractValue(fn->builder, pair, 1, ""), BIL_OVERFLOW);
    return LLVMBuildExtractValue(fn->builder, pair, 0, "");
}

static void check_division(Function *fn, Value left, Value right) {
    LLVMTypeRef type = LLVMTypeOf(left);
    fail_if(fn, is_null(fn, right), BIL_DIVIDE_BY_ZERO);
    if (is_unsigned(fn) || (LLVMIsAConstantInt(right) && LLVMConstIntGetSExtValue(right) != -1)) return;
    Value is_least = compare(fn, LLVMIntEQ, left,
                             LLVMConstInt(type, UINT64_C(1) << (LLVMGetIntTypeWidth(type) - 1), false));
    fail_if(fn,
            LLVMBuildAnd(fn->builder, is_least, compare(fn, LLVMIntEQ, right, LLVMConstAllOnes(type)), ""),
            BIL_OVERFLOW);
}

static Value lower_binary(Function *fn) {
    static const struct {
        LLVMOpcode on_signed, on_unsigned, on_float;
    } opcodes[] = {
        [OP_ADD] = {LLVMAdd, LLVMAdd, LLVMFAdd},   [OP_SUB] = {LLVMSub, LLVMSub, LLVMFSub},
        [OP_MUL] = {LLVMMul, LLVMMul, LLVMFMul},   [OP_DIV] = {LLVMSDiv, LLVMUDiv, LLVMFDiv},
        [OP_REM] = {LLVMSRem, LLVMURem, LLVMFRem}, [OP_AND] = {.on_signed = LLVMAnd},
        [OP_OR] = {.on_signed = LLVMOr},           [OP_XOR] = {.on_signed = LLVMXor},
    };
    Op op = fn->instr->op;
    Value right = pop_widened(fn), left = pop_widened(fn);
    if (kind_is_float(fn->instr->type->kind))
        return LLVMBuildBinOp(fn->builder, opcodes[op].on_float, left, right, "");
    if (fn->instr->flags & INSTR_CHECKED) return checked(fn, op_info[op].name, left, right);
    if (op == OP_DIV || op == OP_REM) check_division(fn, left, right);
    LLVMOpcode opcode = is_unsigned(fn) ? opcodes[op].on_unsigned : opcodes[op].on_signed;
    return LLVMBuildBinOp(fn->builder, opcode, left, right, "");
}

// Only the low bits of the count matter, as in .NET.
static Value lower_shift(Function *fn) {
    Value count = pop(fn).value, value = pop(fn).value;
    LLVMTypeRef type = LLVMTypeOf(value);
    count = LLVMBuildAnd(fn->builder, LLVMBuildIntCast2(fn->builder, count, type, false, ""),
                         LLVMConstInt(type, LLVMGetIntTypeWidth(type) - 1, false), "");
    LLVMOpcode rightwards = is_unsigned(fn) ? LLVMLShr : LLVMAShr;
    return LLVMBuildBinOp(fn->builder, fn->instr->op == OP_SHL ? LLVMShl : rightwards, value, count, "");
}

Value pop_comparison(Function *fn) {
    static const struct {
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
    typeof(*predicates) tests = predicates[op_comparison(fn->instr->op)];
    Value right = pop_widened(fn), left = pop_widened(fn);
    if (kind_is_float(fn->instr->type->kind))
        return LLVMBuildFCmp(fn->builder, is_unsigned(fn) ? tests.unordered : tests.ordered, left, right, "");
    return compare(fn, is_unsigned(fn) ? tests.on_unsigned : tests.on_signed, left, right);
}

// Without `.ovf`, a conversion saturates at 32 or 64 bits and takes NaN to zero, as in .NET.
static Value float_to_integer(Function *fn, Operand operand, Kind to) {
    Unit *unit = fn->unit;
    bool is_signed = kind_is_signed(to) || kind_size(to) < sizeof(int32_t);
    if (fn->instr->flags & INSTR_CHECKED) {
        Value wide = convert(fn, operand, unit->program->primitives[KIND_F64]);
        double limit = ldexp(1, 8 * (int)kind_size(to) - kind_is_signed(to));
        double below = kind_is_signed(to) ? fmin(-limit - 1, nextafter(-limit, -INFINITY)) : -1;
        Value too_low =
            LLVMBuildFCmp(fn->builder, LLVMRealULE, wide, LLVMConstReal(LLVMTypeOf(wide), below), "");
        Value too_high =
            LLVMBuildFCmp(fn->builder, LLVMRealOGE, wide, LLVMConstReal(LLVMTypeOf(wide), limit), "");
        fail_if(fn, LLVMBuildOr(fn->builder, too_low, too_high, ""), BIL_OVERFLOW);
    }
    return call_intrinsic(fn, is_signed ? "llvm.fptosi.sat" : "llvm.fptoui.sat",
                          storage_type(unit, stack_kind(to)), LLVMTypeOf(operand.value),
                          VALUES(operand.value));
}

static Value checked_integer(Function *fn, Value value, Kind to) {
    Unit *unit = fn->unit;
    int64_t most = (int64_t)(UINT64_MAX >> (64 - 8 * kind_size(to) + kind_is_signed(to)));
    value = LLVMBuildIntCast2(fn->builder, value, unit->i64, !is_unsigned(fn), "");
    if (is_unsigned(fn) || !kind_is_signed(to)) {
        fail_if(
            fn,
            compare(fn, LLVMIntUGT, value, const_i64(unit, most < 0 && !is_unsigned(fn) ? INT64_MAX : most)),
            BIL_OVERFLOW);
    } else {
        Value too_low = compare(fn, LLVMIntSLT, value, const_i64(unit, -most - 1));
        fail_if(fn,
                LLVMBuildOr(fn->builder, too_low, compare(fn, LLVMIntSGT, value, const_i64(unit, most)), ""),
                BIL_OVERFLOW);
    }
    return value;
}

static Value lower_conversion(Function *fn) {
    Type *to = fn->unit->program->primitives[fn->instr->suffix];
    Operand operand = pop(fn);
    if (kind_is_float(to->kind) && !kind_is_float(operand.type->kind))
        return LLVMBuildCast(fn->builder, is_unsigned(fn) ? LLVMUIToFP : LLVMSIToFP, operand.value,
                             operand_type(fn->unit, to), "");
    if (kind_is_float(operand.type->kind) && !kind_is_float(to->kind))
        operand.value = float_to_integer(fn, operand, to->kind);
    else if (fn->instr->flags & INSTR_CHECKED)
        operand.value = checked_integer(fn, operand.value, to->kind);
    return convert(fn, operand, to);
}

static Value lower_finite_check(Function *fn) {
    Value value = pop(fn).value,
          magnitude = call_intrinsic(fn, "llvm.fabs", LLVMTypeOf(value), NULL, VALUES(value));
    fail_if(
        fn,
        LLVMBuildFCmp(fn->builder, LLVMRealUEQ, magnitude, LLVMConstReal(LLVMTypeOf(value), INFINITY), ""),
        BIL_OVERFLOW);
    return value;
}

// Returns NULL for any other instruction.
static Value evaluate(Function *fn) {
    Unit *unit = fn->unit;
    const Instr *instr = fn->instr;
    switch (instr->op) {
    case OP_LDC_I4: return const_i32(unit, instr->integer);
    case OP_LDC_I8: return const_i64(unit, instr->integer);
    case OP_LDC_R4:
    case OP_LDC_R8: return LLVMConstReal(operand_type(unit, instr->result), instr->real);
    case OP_LDNULL: return LLVMConstNull(unit->ptr);
    case OP_LDSTR: return string_constant(unit, instr->string);
    case OP_SIZEOF: return const_i32(unit, type_size(instr->type));
    case OP_SHL:
    case OP_SHR: return lower_shift(fn);
    case OP_NEG:
        return (kind_is_float(instr->result->kind) ? LLVMBuildFNeg : LLVMBuildNeg)(fn->builder, pop(fn).value,
                                                                                   "");
    case OP_NOT: return LLVMBuildNot(fn->builder, pop(fn).value, "");
    case OP_CONV: return lower_conversion(fn);
    case OP_CKFINITE: return lower_finite_check(fn);
    case OP_CEQ:
    case OP_CGT:
    case OP_CLT: return LLVMBuildZExt(fn->builder, pop_comparison(fn), unit->i32, "");
    default: return instr->op >= OP_ADD && instr->op <= OP_XOR ? lower_binary(fn) : NULL;
    }
}

bool lower_arithmetic(Function *fn) {
    Value value = evaluate(fn);
    if (value) push(fn, value);
    return value != NULL;
}
