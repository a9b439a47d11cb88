// Puts a fence after each landing pad.
//
// LLVM 19's code generator can move arithmetic on a landing pad's phis above its label, where it never runs
// (llvm-project issue 114194). It moves nothing past inline assembly.
#include "lower/passes/assembly.h"
#include "lower/passes/passes.h"

void fence_landing_pads(Unit *unit) {
    Value fence = plain_assembly(unit, "");
    EACH_FUNCTION (function, unit->module) {
        EACH_BLOCK (block, function) {
            Value first = LLVMGetFirstInstruction(block);
            while (LLVMIsAPHINode(first)) first = LLVMGetNextInstruction(first);
            if (LLVMIsALandingPadInst(first))
                insert_assembly(unit, fence, LLVMGetNextInstruction(first), NULL);
        }
    }
}
