// Escape analysis: moves an object to the stack if its address goes nowhere that could outlive the call.
//
// An address that reaches a phi or a select counts as escaping. So an object cannot live into the next
// iteration of a loop, and one slot serves every time that its allocation runs.
#include "lower/attributes.h"
#include "lower/passes/passes.h"
#include "lower/runtime.h"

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

static bool is_narrowing(Unit *unit, Value user) {
    return is_call(user) && LLVMGetCalledValue(user) == find_runtime(unit, RT_NARROWER);
}

static bool has_constant_indices(Value address) {
    for (int i = 1; i < LLVMGetNumOperands(address); i++)
        if (!LLVMIsAConstantInt(LLVMGetOperand(address, (unsigned)i))) return false;
    return true;
}

typedef enum {
    ESCAPES,
    NEEDS_SLOT,
    DISSOLVES, // LLVM will turn its fields into variables
} Fate;

static Fate fate_of(Unit *unit, Value object) {
    Fate fate = DISSOLVES;
    Values addresses = {0};
    PUSH(unit->arena, addresses, object);
    EACH (address, addresses) {
        EACH_USE (use, address) {
            Value user = LLVMGetUser(use);
            if (is_narrowing(unit, user)) {
                PUSH(unit->arena, addresses, user);
            } else if (LLVMIsAGetElementPtrInst(user)) {
                if (!has_constant_indices(user)) fate = NEEDS_SLOT;
                PUSH(unit->arena, addresses, user);
            } else if (is_call(user)) {
                if (is_kept_by_call(user, address)) return ESCAPES;
                if (!LLVMIsAMemIntrinsic(user)) fate = NEEDS_SLOT;
            } else if (LLVMIsAStoreInst(user)) {
                if (LLVMGetOperand(user, 0) == address) return ESCAPES;
            } else if (LLVMIsAICmpInst(user)) {
                fate = NEEDS_SLOT;
            } else if (!LLVMIsALoadInst(user)) {
                return ESCAPES;
            }
        }
    }
    return fate;
}

// The bytes of the objects that are on the stack already. No other slot is aligned as they are.
static uint64_t bytes_in_slots(Value function) {
    uint64_t bytes = 0;
    Block entry = LLVMGetFirstBasicBlock(function);
    for (Value at = entry ? LLVMGetFirstInstruction(entry) : NULL; at; at = LLVMGetNextInstruction(at)) {
        if (!LLVMIsAAllocaInst(at) || LLVMGetAlignment(at) != BIL_GRANULE) continue;
        LLVMTypeRef type = LLVMGetAllocatedType(at);
        if (LLVMGetTypeKind(type) == LLVMArrayTypeKind) bytes += LLVMGetArrayLength2(type);
    }
    return bytes;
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
    // Deep recursion must not overflow the stack for the sake of objects that the program put on the heap.
    bool is_recursive = may_recurse(function);
    uint64_t most_in_slots = is_recursive ? RECURSIVE_OBJECT_BYTES : MOST_BYTES_PER_FUNCTION;
    uint64_t most_moved = is_recursive ? RECURSIVE_VALUE_BYTES : MOST_BYTES_PER_FUNCTION;
    uint64_t in_slots = bytes_in_slots(function);
    uint64_t moved = 0;
    Values tail_calls = {0};
    EACH_BLOCK (block, function) {
        EACH_INSTRUCTION (call, block) {
            if (!is_call(call)) continue;
            if (LLVMIsACallInst(call) && LLVMGetTailCallKind(call) == LLVMTailCallKindTail)
                PUSH(unit->arena, tail_calls, call);
            if (LLVMGetCalledValue(call) != allocator || !LLVMIsAConstantInt(LLVMGetOperand(call, 0)) ||
                !LLVMGetFirstUse(call))
                continue;
            uint64_t size = LLVMConstIntGetZExtValue(LLVMGetOperand(call, 0));
            if (size > LARGEST_OBJECT || moved + size > most_moved) continue;
            Fate fate = fate_of(unit, call);
            if (fate == ESCAPES || (fate == NEEDS_SLOT && in_slots + size > most_in_slots)) continue;
            if (fate == NEEDS_SLOT) in_slots += size;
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
    Value allocator = find_runtime(unit, RT_ALLOCATOR);
    bool has_moved = false;
    for (Value function = LLVMGetFirstFunction(unit->module); function && allocator;
         function = LLVMGetNextFunction(function))
        has_moved |= move_in_function(unit, function, allocator);
    return has_moved;
}
