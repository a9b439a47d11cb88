// Branches to the code that throws when a check fails.
#include "lower/checks.h"

#include "lower/build.h"
#include "lower/runtime.h"

// Nearby checks share a block where they would give the same exception the same trace and the same handler.
// One block for all of a long method would have so many predecessors that LLVM took quadratic time.
Block failure_block(Function *fn, BilClassName exception) {
    enum { NEARBY_INSTRUCTIONS = 256 };
    uintptr_t stretch =
        fn->instr ? (uintptr_t)(fn->instr - fn->method->body->code.items) / NEARBY_INSTRUCTIONS : 0;
    const void *key = number_key((stretch << 32 | fn->line) * BIL_CLASS_COUNT + exception + 1);
    Block failure = map_get(&fn->failures, key, fn->region), current = current_block(fn);
    if (!failure) {
        map_put(fn->unit->arena, &fn->failures, key, fn->region, failure = new_block(fn));
        continue_at(fn, failure);
        call_and_stop(fn, RT_FAIL, VALUES(const_i32(fn->unit, exception)));
        continue_at(fn, current);
    }
    return failure;
}

void fail_if(Function *fn, Value condition, BilClassName exception) {
    if (!LLVMIsConstant(condition) || !LLVMIsNull(condition))
        branch_rarely(fn, condition, failure_block(fn, exception));
}
