// The inline fast path of allocation. The optimiser sees only a call, which it can reason about and delete;
// the call gets this body afterwards, to be inlined.
#include "lower/build.h"
#include "lower/passes/passes.h"
#include "lower/runtime.h"

static Value volatile_access(Value access) {
    LLVMSetVolatile(access, true);
    return access;
}

// Callers have been found to touch no visible memory by allocating, so the lists must be volatile.
static void define_fast_path(Unit *unit, Value allocator, Value slow_path) {
    Function fn = begin_expansion(unit, allocator);
    LLVMBuilderRef builder = fn.builder;
    Value size = LLVMGetParam(allocator, 0), is_scanned = LLVMGetParam(allocator, 1);
    LLVMTypeRef row = LLVMArrayType2(unit->ptr, BIL_SMALL_GRANULES + 1);
    Value lists = LLVMAddGlobal(unit->module, LLVMArrayType2(row, 2), "bil_free_lists");
    LLVMSetVisibility(lists, LLVMHiddenVisibility);
    Value granules = LLVMBuildUDiv(builder, LLVMBuildAdd(builder, size, const_i64(unit, BIL_GRANULE - 1), ""),
                                   const_i64(unit, BIL_GRANULE), "");
    Value list = LLVMBuildInBoundsGEP2(builder, row, lists, VALUES(is_scanned, granules), "");
    Value first = volatile_access(LLVMBuildLoad2(builder, unit->ptr, list, ""));
    Block refill = new_block(&fn), taken = new_block(&fn), clear = new_block(&fn), done = new_block(&fn);
    branch_rarely(&fn, is_null(&fn, first), refill);
    Block pop = LLVMGetInsertBlock(builder);
    volatile_access(
        LLVMBuildStore(builder, volatile_access(LLVMBuildLoad2(builder, unit->ptr, first, "")), list));
    LLVMBuildBr(builder, taken);

    continue_at(&fn, refill);
    Value fresh =
        LLVMBuildCall2(builder, LLVMGlobalGetValueType(slow_path), slow_path, VALUES(size, is_scanned), "");
    LLVMBuildBr(builder, taken);

    // The collector zeroes scanned objects, and the class word replaces the link. Others are zeroed here,
    // after both paths, where LLVM can drop what the constructor overwrites.
    continue_at(&fn, taken);
    Value object = LLVMBuildPhi(builder, unit->ptr, "");
    LLVMAddIncoming(object, (Value[]){first, fresh}, (Block[]){pop, refill}, 2);
    LLVMBuildCondBr(builder, is_null(&fn, is_scanned), clear, done);
    continue_at(&fn, clear);
    LLVMBuildMemSet(builder, object, LLVMConstNull(unit->i8), size, BIL_GRANULE);
    LLVMBuildBr(builder, done);
    continue_at(&fn, done);
    LLVMBuildRet(builder, object);
}

void expand_allocations(Unit *unit) {
    Value allocator = find_runtime(unit, RT_ALLOCATOR);
    if (!allocator) return;
    Value slow_path = declare_runtime(unit, RT_ALLOCATE);
    for (LLVMUseRef use = LLVMGetFirstUse(allocator), next = NULL; use; use = next) {
        next = LLVMGetNextUse(use);
        Value call = LLVMGetUser(use), size = LLVMGetOperand(call, 0);
        bool is_small = LLVMIsAConstantInt(size) &&
                        LLVMConstIntGetZExtValue(size) <= (uint64_t)BIL_SMALL_GRANULES * BIL_GRANULE;
        if (!is_small) LLVMSetOperand(call, (unsigned)LLVMGetNumOperands(call) - 1, slow_path);
    }
    define_fast_path(unit, allocator, slow_path);
}
