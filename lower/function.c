// The start of a function, its blocks and its stack slots. The entry block holds only slots, since that is
// where LLVM looks for those that it can turn into registers.
#include "lower/attributes.h"
#include "lower/debug.h"

#include <llvm-c/Target.h>

Function begin_function(Unit *unit, Value value, const Method *method) {
    Function fn = {.unit = unit, .builder = unit->builder, .method = method, .value = value};
    Block slots = new_block(&fn);
    Block start = new_block(&fn);
    LLVMSetCurrentDebugLocation2(fn.builder, NULL);
    continue_at(&fn, slots);
    LLVMBuildBr(fn.builder, start);

    continue_at(&fn, start);
    describe_function(&fn);
    return fn;
}

Function begin_expansion(Unit *unit, Value placeholder) {
    mark_expansion(placeholder);
    LLVMSetLinkage(placeholder, LLVMInternalLinkage);
    return begin_function(unit, placeholder, NULL);
}

Block new_block(Function *fn) { return LLVMAppendBasicBlockInContext(fn->unit->context, fn->value, ""); }

Value new_slot(Function *fn, LLVMTypeRef type, unsigned alignment) {
    Unit *unit = fn->unit;
    Value end_of_slots = LLVMGetBasicBlockTerminator(LLVMGetEntryBasicBlock(fn->value));
    LLVMPositionBuilderBefore(unit->slot_builder, end_of_slots);
    Value slot = LLVMBuildAlloca(unit->slot_builder, type, "");
    LLVMSetAlignment(slot, alignment);

    fn->frame_size += LLVMABISizeOfType(LLVMGetModuleDataLayout(unit->module), type);
    return slot;
}

Value new_slot_for(Function *fn, const Type *type) {
    return new_slot(fn, memory_type(fn->unit, type), type_alignment(type));
}
