// Finds the base of an address: the pointer from which it was computed, and which the collector recognises.
//
// The base of `getelementptr p, i` is that of p. A reference or pointer that was loaded, passed or returned
// is its own base. A phi or a select of computed addresses gets a twin that merges their bases:
//
//     at = phi [a + 8 * i, left], [b + 8 * j, right]      base = phi [a, left], [b, right]
//
// Most twins turn out to merge only one value, as that of a pointer which steps through an array does. They
// are replaced by the value.
#include "lower/passes/bases.h"

static bool is_pointer(Value value) { return LLVMGetTypeKind(LLVMTypeOf(value)) == LLVMPointerTypeKind; }

static bool is_merge(Value value) {
    return (LLVMIsAPHINode(value) || LLVMIsASelectInst(value)) && is_pointer(value);
}

// The values that a merge chooses among are its operands from this one on.
static int first_choice(Value merge) { return LLVMIsASelectInst(merge) ? 1 : 0; }

static Value without_offsets(Value address) {
    while (LLVMIsAGetElementPtrInst(address)) address = LLVMGetOperand(address, 0);
    return address;
}

// The address of a field is as good as its base: whichever of the two is kept points into the object.
static bool has_only_field_offsets(Value address) {
    for (; LLVMIsAGetElementPtrInst(address); address = LLVMGetOperand(address, 0)) {
        if (!LLVMIsInBounds(address)) return false;
        for (int i = 1; i < LLVMGetNumOperands(address); i++) {
            Value index = LLVMGetOperand(address, (unsigned)i);
            if (!LLVMIsAConstantInt(index) || LLVMConstIntGetSExtValue(index) < 0) return false;
        }
    }
    return true;
}

bool may_hide_object(const Bases *bases, Value address) {
    return !has_only_field_offsets(address) || map_get(&bases->computed, without_offsets(address), NULL);
}

// Even a constant offset from another merge counts, since it may be the step of a loop.
static bool merges_arithmetic(Value merge) {
    for (int i = first_choice(merge); i < LLVMGetNumOperands(merge); i++) {
        Value choice = LLVMGetOperand(merge, (unsigned)i);
        if (!LLVMIsAGetElementPtrInst(choice)) continue;
        if (!has_only_field_offsets(choice) || is_merge(without_offsets(choice))) return true;
    }
    return false;
}

static void note_computed(Bases *bases, Values *merges, Value merge) {
    if (map_get(&bases->computed, merge, NULL)) return;
    map_put(bases->unit->arena, &bases->computed, merge, NULL, merge);
    PUSH(bases->unit->arena, *merges, merge);
}

static Values find_computed_merges(Bases *bases, Value function) {
    Values merges = {0};
    EACH_BLOCK (block, function)
        EACH_INSTRUCTION (at, block)
            if (is_merge(at) && merges_arithmetic(at)) note_computed(bases, &merges, at);

    EACH (merge, merges)
        EACH_USE (use, merge)
            if (is_merge(LLVMGetUser(use))) note_computed(bases, &merges, LLVMGetUser(use));
    return merges;
}

Value base_of(const Bases *bases, Value address) {
    Value base = without_offsets(address);
    while (map_get(&bases->replacements, base, NULL)) base = map_get(&bases->replacements, base, NULL);
    return base;
}

// The twin starts as a copy, since the bases of its choices may be twins that do not exist yet.
static Value add_twin(Bases *bases, Value merge) {
    Value twin = LLVMInstructionClone(merge);
    LLVMPositionBuilderBefore(bases->unit->builder, merge);
    LLVMInsertIntoBuilder(bases->unit->builder, twin);
    map_put(bases->unit->arena, &bases->replacements, merge, NULL, twin);
    return twin;
}

// Returns NULL if the twin chooses among several values other than itself.
static Value only_choice(Value twin) {
    Value only = NULL;
    for (int i = first_choice(twin); i < LLVMGetNumOperands(twin); i++) {
        Value choice = LLVMGetOperand(twin, (unsigned)i);
        if (choice == twin || choice == only) continue;
        if (only) return NULL;
        only = choice;
    }
    return only;
}

// Replacing one twin may leave those that use it with one choice, so they are looked at again.
static void replace_needless_twins(Bases *bases) {
    Arena *arena = bases->unit->arena;
    Values pending = {0};
    EACH (twin, bases->twins) PUSH(arena, pending, twin);
    EACH (twin, pending) {
        Value only = map_get(&bases->replacements, twin, NULL) ? NULL : only_choice(twin);
        if (!only) continue;
        EACH_USE (use, twin) PUSH(arena, pending, LLVMGetUser(use));
        LLVMReplaceAllUsesWith(twin, only);
        map_put(arena, &bases->replacements, twin, NULL, only);
    }
}

Bases find_bases(Unit *unit, Value function) {
    Bases bases = {.unit = unit};
    Values merges = find_computed_merges(&bases, function);
    EACH (merge, merges) PUSH(unit->arena, bases.twins, add_twin(&bases, merge));

    EACH (twin, bases.twins) {
        for (int i = first_choice(twin); i < LLVMGetNumOperands(twin); i++) {
            Value choice = LLVMGetOperand(twin, (unsigned)i);
            LLVMSetOperand(twin, (unsigned)i, base_of(&bases, choice));
        }
    }
    replace_needless_twins(&bases);
    return bases;
}

void delete_unused_twins(const Bases *bases) {
    EACH (twin, bases->twins)
        if (!LLVMGetFirstUse(twin)) LLVMInstructionEraseFromParent(twin);
}
