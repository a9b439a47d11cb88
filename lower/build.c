// Small steps on LLVM's builder.
#include "lower/build.h"

#include "lower/attributes.h"
#include "lower/exceptions.h"

#include <string.h>

// The result must lie in the same object, so an address that may be null has to be tested first.
Value offset_by(Function *fn, Value address, uint64_t bytes) {
    if (!bytes) return address;
    Value offset = const_i64(fn->unit, (int64_t)bytes);
    return LLVMBuildInBoundsGEP2(fn->builder, fn->unit->i8, address, VALUES(offset), "");
}

Value compare(Function *fn, LLVMIntPredicate predicate, Value left, Value right) {
    return LLVMBuildICmp(fn->builder, predicate, left, right, "");
}

// A new block that comes straight after the current one, so that the IR reads in order.
static Block following_block(Function *fn) {
    Block block = new_block(fn);
    LLVMMoveBasicBlockAfter(block, current_block(fn));
    return block;
}

void branch_rarely(Function *fn, Value condition, Block rare) {
    enum { RARE_WEIGHT = 1, USUAL_WEIGHT = 1 << 20 };
    Unit *unit = fn->unit;
    Block usual = following_block(fn);
    Value branch = LLVMBuildCondBr(fn->builder, condition, rare, usual);

    LLVMMetadataRef label = LLVMMDStringInContext2(unit->context, TEXT("branch_weights"));
    LLVMMetadataRef rare_weight = LLVMValueAsMetadata(const_i32(unit, RARE_WEIGHT));
    LLVMMetadataRef usual_weight = LLVMValueAsMetadata(const_i32(unit, USUAL_WEIGHT));
    set_metadata(unit, branch, "prof", NODES(label, rare_weight, usual_weight));
    continue_at(fn, usual);
}

Block enter_rare_branch(Function *fn, Value condition) {
    Block rare = new_block(fn);
    branch_rarely(fn, condition, rare);
    Block usual = current_block(fn);
    continue_at(fn, rare);
    return usual;
}

Value call_intrinsic(Function *fn, const char *name, LLVMTypeRef first_overload, LLVMTypeRef second_overload,
                     Value *arguments, unsigned count) {
    unsigned id = LLVMLookupIntrinsicID(TEXT(name));
    assert(id && "LLVM has no such intrinsic");
    LLVMTypeRef overloads[] = {first_overload, second_overload};
    Value intrinsic = LLVMGetIntrinsicDeclaration(fn->unit->module, id, overloads, second_overload ? 2 : 1);
    return LLVMBuildCall2(fn->builder, LLVMGlobalGetValueType(intrinsic), intrinsic, arguments, count, "");
}

Value call_value(Function *fn, LLVMTypeRef type, Value callee, Value *arguments, unsigned count) {
    Block pad = may_unwind(callee) ? landing_pad(fn) : NULL;
    if (!pad) return LLVMBuildCall2(fn->builder, type, callee, arguments, count, "");

    Block next = following_block(fn);
    Value result = LLVMBuildInvoke2(fn->builder, type, callee, arguments, count, next, pad, "");
    continue_at(fn, next);
    return result;
}

Value join_values(Function *fn, Value first, Block first_block, Value second, Block second_block) {
    Value phi = LLVMBuildPhi(fn->builder, LLVMTypeOf(first), "");
    LLVMAddIncoming(phi, (Value[]){first, second}, (Block[]){first_block, second_block}, 2);
    return phi;
}
