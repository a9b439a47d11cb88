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
    if (!LLVMIsAFunction(callee) || is_tail_call(call, LLVMTailCallKindMustTail)) return true;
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

// Follows every address that is made from the object. One escapes if it is stored, returned, merged with
// another, or passed to a callee that may keep it.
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
    EACH_INSTRUCTION (at, LLVMGetEntryBasicBlock(function)) {
        if (!LLVMIsAAllocaInst(at) || LLVMGetAlignment(at) != BIL_GRANULE) continue;
        LLVMTypeRef type = LLVMGetAllocatedType(at);
        if (LLVMGetTypeKind(type) == LLVMArrayTypeKind) bytes += LLVMGetArrayLength2(type);
    }
    return bytes;
}

// The allocation stays, unused, for LLVM to delete. The slot is zeroed there, not once at the function's
// entry.
static void move_to_stack(Unit *unit, Value function, Value allocation) {
    LLVMBuilderRef builder = unit->slot_builder;
    Value size = LLVMGetOperand(allocation, 0);
    LLVMPositionBuilderBefore(builder, LLVMGetFirstInstruction(LLVMGetEntryBasicBlock(function)));
    Value slot = LLVMBuildAlloca(builder, LLVMArrayType2(unit->i8, LLVMConstIntGetZExtValue(size)), "");
    LLVMSetAlignment(slot, BIL_GRANULE);
    LLVMReplaceAllUsesWith(allocation, slot);

    LLVMPositionBuilderBefore(builder, allocation);
    LLVMBuildMemSet(builder, slot, LLVMConstNull(unit->i8), size, BIL_GRANULE);
}

// How many bytes of objects a function has taken, and may take.
typedef struct {
    uint64_t moved, most_moved;
    uint64_t in_slots, most_in_slots; // of those that do not dissolve
} Budget;

// Deep recursion must not overflow the stack for the sake of objects that the program put on the heap.
static Budget budget_of(Value function) {
    bool is_recursive = may_recurse(function);
    return (Budget){
        .most_moved = is_recursive ? RECURSIVE_VALUE_BYTES : MOST_BYTES_PER_FUNCTION,
        .in_slots = bytes_in_slots(function),
        .most_in_slots = is_recursive ? RECURSIVE_OBJECT_BYTES : MOST_BYTES_PER_FUNCTION,
    };
}

static void move_if_possible(Unit *unit, Value function, Value allocation, Budget *budget) {
    Value requested = LLVMGetOperand(allocation, 0);
    if (!LLVMIsAConstantInt(requested) || !LLVMGetFirstUse(allocation)) return;
    uint64_t size = LLVMConstIntGetZExtValue(requested);
    if (size > LARGEST_OBJECT || budget->moved + size > budget->most_moved) return;

    Fate fate = fate_of(unit, allocation);
    if (fate == ESCAPES) return;
    if (fate == NEEDS_SLOT) {
        if (budget->in_slots + size > budget->most_in_slots) return;
        budget->in_slots += size;
    }

    move_to_stack(unit, function, allocation);
    budget->moved += size;
}

// The `tail` marker promises that a callee uses nothing in this frame.
static void remove_tail_markers(Value function) {
    EACH_BLOCK (block, function)
        EACH_INSTRUCTION (at, block)
            if (is_tail_call(at, LLVMTailCallKindTail)) LLVMSetTailCallKind(at, LLVMTailCallKindNone);
}

static bool move_in_function(Unit *unit, Value function, Value allocator) {
    Budget budget = budget_of(function);
    EACH_BLOCK (block, function)
        EACH_INSTRUCTION (at, block)
            if (is_call(at) && LLVMGetCalledValue(at) == allocator)
                move_if_possible(unit, function, at, &budget);

    if (budget.moved) remove_tail_markers(function);
    return budget.moved > 0;
}

bool move_objects_to_stack(Unit *unit) {
    Value allocator = find_runtime(unit, RT_ALLOCATOR);
    if (!allocator) return false;

    bool has_moved = false;
    EACH_FUNCTION (function, unit->module)
        if (!LLVMIsDeclaration(function)) has_moved |= move_in_function(unit, function, allocator);
    return has_moved;
}
