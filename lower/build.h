// Small steps on LLVM's builder, which everything else is made of.
#pragma once

#include "lower/function.h"

Value offset_by(Function *fn, Value address, uint64_t bytes);
static inline Value payload_of(Function *fn, Value object) {
    return offset_by(fn, object, sizeof(BilObject));
}
Value compare(Function *fn, LLVMIntPredicate predicate, Value left, Value right);
static inline Value is_null(Function *fn, Value value) { return LLVMBuildIsNull(fn->builder, value, ""); }
// A phi of two values, each with the block that it comes from.
Value join_values(Function *fn, Value first, Block first_block, Value second, Block second_block);

// Branches to `rare` if the condition holds, and otherwise goes on in a new block.
void branch_rarely(Function *fn, Value condition, Block rare);
// The same, but goes on in the rare block, and returns the usual one.
Block enter_rare_branch(Function *fn, Value condition);

// `second_overload` may be NULL.
Value call_intrinsic(Function *fn, const char *name, LLVMTypeRef first_overload, LLVMTypeRef second_overload,
                     Value *arguments, unsigned count);
// A call, or an invoke if there is a handler to unwind to.
Value call_value(Function *fn, LLVMTypeRef type, Value callee, Value *arguments, unsigned count);
