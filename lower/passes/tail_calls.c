// Protects the results of functions that end in a tail call.
//
// A `musttail` call must return what its caller does. LLVM 19 forgets that when nothing uses the caller's
// result: it drops the result from the caller alone, and the module is no longer valid. It leaves the type of
// a function as it is if the function is listed in `llvm.compiler.used`.
#include "lower/passes/passes.h"

static bool returns_result_of_tail_call(Value function) {
    EACH_BLOCK (block, function) {
        Value last = LLVMGetBasicBlockTerminator(block);
        if (!LLVMIsAReturnInst(last) || !LLVMGetNumOperands(last)) continue;
        if (is_tail_call(LLVMGetOperand(last, 0), LLVMTailCallKindMustTail)) return true;
    }
    return false;
}

void protect_tail_calls(Unit *unit) {
    Values functions = {0};
    EACH_FUNCTION (function, unit->module)
        if (returns_result_of_tail_call(function)) PUSH(unit->arena, functions, function);
    if (!functions.count) return;

    Value list = LLVMConstArray2(unit->ptr, functions.items, functions.count);
    Value used = LLVMAddGlobal(unit->module, LLVMTypeOf(list), "llvm.compiler.used");
    LLVMSetInitializer(used, list);
    LLVMSetLinkage(used, LLVMAppendingLinkage);
    LLVMSetSection(used, "llvm.metadata");
}
