// Puts a fence after each landing pad.
//
// LLVM 19's code generator can move arithmetic on a landing pad's phis above its label, where it never runs
// (llvm-project issue 114194). It moves nothing past inline assembly.
#include "lower/passes/passes.h"

void fence_landing_pads(Unit *unit) {
    LLVMTypeRef type = LLVMFunctionType(unit->void_type, NULL, 0, false);
    Value fence = LLVMGetInlineAsm(type, "", 0, "", 0, true, false, LLVMInlineAsmDialectATT, false);
    EACH_FUNCTION (function, unit->module) {
        EACH_BLOCK (block, function) {
            Value pad = LLVMGetFirstInstruction(block);
            while (LLVMIsAPHINode(pad)) pad = LLVMGetNextInstruction(pad);
            if (!LLVMIsALandingPadInst(pad)) continue;
            LLVMPositionBuilderBefore(unit->builder, LLVMGetNextInstruction(pad));
            LLVMSetCurrentDebugLocation2(unit->builder, NULL);
            LLVMBuildCall2(unit->builder, type, fence, NULL, 0, "");
        }
    }
}
