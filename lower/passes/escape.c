// Escape analysis: moves an object to the stack if its address goes nowhere that could outlive the call.
//
// An address that reaches a phi or a select counts as escaping. So an object cannot live into the next
// iteration of a loop, and one slot serves every time that its allocation runs.
#include "lower/unit.h"

enum { LARGEST_OBJECT = 256, MOST_BYTES_PER_FUNCTION = 2048 };

static bool is_kept_by_call(Value call, Value address) {
    Value callee = LLVMGetCalledValue(call);
    if (!LLVMIsAFunction(callee) ||
        (LLVMIsACallInst(call) && LLVMGetTailCallKind(call) == LLVMTailCallKindMustTail))
        return true;
    for (unsigned i = 0; i < LLVMGetNumArgOperands(call); i++)
        if (LLVMGetOperand(call, i) == address && !keeps_no_copy(callee, i)) return true;
    return false;
}

static bool escapes(Unit *unit, Value object) {
    Values addresses = {0};
    PUSH(unit->arena, addresses, object);
    EACH (address, addresses) {
        for (LLVMUseRef use = LLVMGetFirstUse(address); use; use = LLVMGetNextUse(use)) {
            Value user = LLVMGetUser(use);
            switch (LLVMGetInstructionOpcode(user)) {
            case LLVMLoad:
            case LLVMICmp: break;
            case LLVMGetElementPtr: PUSH(unit->arena, addresses, user); break;
            case LLVMStore:
                if (LLVMGetOperand(user, 0) == address) return true;
                break;
            case LLVMCall:
            case LLVMInvoke:
                if (is_kept_by_call(user, address)) return true;
                break;
            default: return true;
            }
        }
    }
    return false;
}

// The allocation stays, unused, for LLVM to delete. The slot is zeroed there, not once at the function's
// entry.
static void move_to_stack(Unit *unit, Value function, Value allocation) {
    Value size = LLVMGetOperand(allocation, 0);
    LLVMPositionBuilderBefore(unit->slot_builder, LLVMGetFirstInstruction(LLVMGetEntryBasicBlock(function)));
    Value slot =
        LLVMBuildAlloca(unit->slot_builder, LLVMArrayType2(unit->i8, LLVMConstIntGetZExtValue(size)), "");
    LLVMSetAlignment(slot, BIL_GRANULE);
    LLVMReplaceAllUsesWith(allocation, slot);
    LLVMPositionBuilderBefore(unit->slot_builder, allocation);
    LLVMBuildMemSet(unit->slot_builder, slot, LLVMConstNull(unit->i8), size, BIL_GRANULE);
}

static bool move_in_function(Unit *unit, Value function, Value allocator) {
    uint64_t moved = 0;
    Values tail_calls = {0};
    for (Block block = LLVMGetFirstBasicBlock(function); block; block = LLVMGetNextBasicBlock(block)) {
        for (Value call = LLVMGetFirstInstruction(block); call; call = LLVMGetNextInstruction(call)) {
            if (!is_call(call)) continue;
            if (LLVMIsACallInst(call) && LLVMGetTailCallKind(call) == LLVMTailCallKindTail)
                PUSH(unit->arena, tail_calls, call);
            if (LLVMGetCalledValue(call) != allocator || !LLVMIsAConstantInt(LLVMGetOperand(call, 0)) ||
                !LLVMGetFirstUse(call))
                continue;
            uint64_t size = LLVMConstIntGetZExtValue(LLVMGetOperand(call, 0));
            if (size > LARGEST_OBJECT || moved + size > MOST_BYTES_PER_FUNCTION || escapes(unit, call))
                continue;
            move_to_stack(unit, function, call);
            moved += size;
        }
    }
    // The `tail` marker promises that a callee uses nothing in this frame.
    if (moved)
        EACH (call, tail_calls) LLVMSetTailCallKind(call, LLVMTailCallKindNone);
    return moved > 0;
}

bool move_objects_to_stack(Unit *unit) {
    Value allocator = LLVMGetNamedFunction(unit->module, ALLOCATOR);
    bool has_moved = false;
    for (Value function = LLVMGetFirstFunction(unit->module); function && allocator;
         function = LLVMGetNextFunction(function))
        has_moved |= move_in_function(unit, function, allocator);
    return has_moved;
}
