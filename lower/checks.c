// Branches to the code that throws when a check fails.
#include "lower/checks.h"

#include "lower/build.h"
#include "lower/runtime.h"

enum { NEARBY_INSTRUCTIONS = 256 };

// What the checks that share a block have in common, besides their region.
typedef struct {
    uint32_t exception, line;
    uint32_t stretch; // of nearby instructions
} Failure;

typedef struct Checks {
    Interner failures; // so that equal ones are equal pointers
    Map blocks;        // by failure and region
} Checks;

static Name failure_here(Function *fn, BilClassName exception) {
    Failure failure = {.exception = exception, .line = fn->line};
    if (fn->instr) failure.stretch = current_index(fn) / NEARBY_INSTRUCTIONS;
    return intern_bytes(fn->unit->arena, &fn->checks->failures, &failure, sizeof failure);
}

// Nearby checks share a block where they would give the same exception the same trace and the same handler.
// One block for all of a long method would have so many predecessors that LLVM took quadratic time.
Block failure_block(Function *fn, BilClassName exception) {
    Arena *arena = fn->unit->arena;
    if (!fn->checks) fn->checks = NEW(arena, Checks);
    Name key = failure_here(fn, exception);
    Block failure = map_get(&fn->checks->blocks, key, fn->region);
    if (failure) return failure;

    Block current = current_block(fn);
    failure = new_block(fn);
    map_put(arena, &fn->checks->blocks, key, fn->region, failure);
    continue_at(fn, failure);
    call_and_stop(fn, RT_FAIL, VALUES(const_i32(fn->unit, exception)));
    continue_at(fn, current);
    return failure;
}

void fail_if(Function *fn, Value condition, BilClassName exception) {
    bool never_holds = LLVMIsConstant(condition) && LLVMIsNull(condition);
    if (!never_holds) branch_rarely(fn, condition, failure_block(fn, exception));
}
