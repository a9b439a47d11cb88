// The inline fast path of allocation. The optimiser sees only a call, which it can reason about and delete;
// the call gets this body afterwards, to be inlined.
#include "lower/build.h"
#include "lower/passes/passes.h"
#include "lower/runtime.h"
#include "rt/runtime.h"

static Value volatile_access(Value access) {
    LLVMSetVolatile(access, true);
    return access;
}

// The address of the free list for a size: `&bil_free_lists[is_scanned][granules]`.
static Value free_list(Function *fn, Value size, Value is_scanned) {
    Unit *unit = fn->unit;
    LLVMTypeRef row = LLVMArrayType2(unit->ptr, COUNT_OF(bil_free_lists[0]));
    Value lists =
        LLVMAddGlobal(unit->module, LLVMArrayType2(row, COUNT_OF(bil_free_lists)), "bil_free_lists");
    LLVMSetVisibility(lists, LLVMHiddenVisibility);

    Value rounded_up = LLVMBuildAdd(fn->builder, size, const_i64(unit, BIL_GRANULE - 1), "");
    Value granules = LLVMBuildUDiv(fn->builder, rounded_up, const_i64(unit, BIL_GRANULE), "");
    return LLVMBuildInBoundsGEP2(fn->builder, row, lists, VALUES(is_scanned, granules), "");
}

// Pops the list, or calls the runtime if it is empty. Callers have been found to touch no visible memory by
// allocating, so the lists must be volatile.
static Value take_cell(Function *fn, Value size, Value is_scanned, Value slow_path) {
    LLVMBuilderRef builder = fn->builder;
    Value list = free_list(fn, size, is_scanned);
    Value first = volatile_access(LLVMBuildLoad2(builder, fn->unit->ptr, list, ""));
    Block refill = new_block(fn);
    Block taken = new_block(fn);
    branch_rarely(fn, is_null(fn, first), refill);

    Block popped = current_block(fn);
    Value second = volatile_access(LLVMBuildLoad2(builder, fn->unit->ptr, first, ""));
    volatile_access(LLVMBuildStore(builder, second, list));
    LLVMBuildBr(builder, taken);

    continue_at(fn, refill);
    LLVMTypeRef type = LLVMGlobalGetValueType(slow_path);
    Value fresh = LLVMBuildCall2(builder, type, slow_path, VALUES(size, is_scanned), "");
    LLVMBuildBr(builder, taken);

    continue_at(fn, taken);
    return join_values(fn, first, popped, fresh, refill);
}

// The collector zeroes scanned objects, and the class word replaces the link. Others are zeroed here, after
// both paths, where LLVM can drop what the constructor overwrites.
static void define_fast_path(Unit *unit, Value allocator, Value slow_path) {
    Function fn = begin_expansion(unit, allocator);
    Value size = LLVMGetParam(allocator, 0);
    Value is_scanned = LLVMGetParam(allocator, 1);
    Value object = take_cell(&fn, size, is_scanned, slow_path);

    Block clear = new_block(&fn);
    Block done = new_block(&fn);
    LLVMBuildCondBr(fn.builder, is_null(&fn, is_scanned), clear, done);
    continue_at(&fn, clear);
    LLVMBuildMemSet(fn.builder, object, LLVMConstNull(unit->i8), size, BIL_GRANULE);
    LLVMBuildBr(fn.builder, done);

    continue_at(&fn, done);
    LLVMBuildRet(fn.builder, object);
}

static bool is_small(Value size) {
    if (!LLVMIsAConstantInt(size)) return false;
    return LLVMConstIntGetZExtValue(size) <= (uint64_t)BIL_SMALL_GRANULES * BIL_GRANULE;
}

// An allocation whose size is large or unknown calls the runtime straight away.
void expand_allocations(Unit *unit) {
    Value allocator = find_runtime(unit, RT_ALLOCATOR);
    if (!allocator) return;
    Values calls = {0};
    EACH_USE (use, allocator) PUSH(unit->arena, calls, LLVMGetUser(use));

    Value slow_path = declare_runtime(unit, RT_ALLOCATE);
    EACH (call, calls) {
        unsigned callee = (unsigned)LLVMGetNumOperands(call) - 1;
        if (!is_small(LLVMGetOperand(call, 0))) LLVMSetOperand(call, callee, slow_path);
    }
    define_fast_path(unit, allocator, slow_path);
}
