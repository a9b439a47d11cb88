// Limits how large inlining can make a function.
//
// LLVM inlines a function that has only one call almost whatever its size, and then simplifies all of the
// caller again. Thousands of such calls would make one huge function, and a chain of them would take
// quadratic time.
#include "lower/attributes.h"
#include "lower/passes/passes.h"

enum {
    SMALL = 50,                // instructions that LLVM would inline anywhere
    LARGEST = 4000,            // that a caller may grow to
    LARGEST_FOR_SMALL = 12000, // by taking in small functions
    MOST_LEVELS = 8,           // of inlining within inlining
};

// What a function will be once its callees are in it.
typedef struct {
    uint64_t size;
    uint32_t levels;
} Growth;

static Growth *growth_of(Unit *unit, Map *growths, Value function) {
    Growth *growth = map_get(growths, function, NULL);
    if (growth) return growth;

    growth = NEW(unit->arena, Growth);
    map_put(unit->arena, growths, function, NULL, growth);
    EACH_BLOCK (block, function)
        EACH_INSTRUCTION (at, block) growth->size++;
    return growth;
}

static Value only_caller(Value function) {
    LLVMUseRef use = LLVMGetFirstUse(function);
    if (!use || LLVMGetNextUse(use) || !is_call(LLVMGetUser(use))) return NULL;
    return LLVMGetBasicBlockParent(LLVMGetInstructionParent(LLVMGetUser(use)));
}

static bool has_room(const Growth *outer, const Growth *inner) {
    uint64_t size = outer->size + inner->size;
    if (inner->size <= SMALL) return size <= LARGEST_FOR_SMALL;
    return size <= LARGEST && inner->levels < MOST_LEVELS;
}

// A function is declared after its first caller, so this goes from callees to callers.
void limit_inlining(Unit *unit) {
    Map growths = {0};
    for (Value callee = LLVMGetLastFunction(unit->module); callee; callee = LLVMGetPreviousFunction(callee)) {
        if (LLVMIsDeclaration(callee) || !may_inline(callee)) continue;
        Value caller = only_caller(callee);
        if (!caller) continue;

        const Growth *inner = growth_of(unit, &growths, callee);
        Growth *outer = growth_of(unit, &growths, caller);
        if (!has_room(outer, inner)) {
            forbid_inlining(callee);
            continue;
        }
        outer->size += inner->size;
        if (inner->levels >= outer->levels) outer->levels = inner->levels + 1;
    }
}
