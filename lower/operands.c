// The operand stack. A scalar on it is an LLVM value. A value class lies in its *home*, a stack slot for its
// type and depth, and so does a scalar while it passes from one block to another.
#include "lower/operands.h"

#include "lower/places.h"
#include "lower/values.h"

// Scalars that LLVM cannot tell apart share a home, so a join of two classes finds its operand in one place.
Value home(Function *fn, uint32_t depth, const Type *type) {
    const void *sort = type->kind == KIND_VALUE ? (const void *)type : operand_type(fn->unit, type);
    Value slot = map_get(&fn->homes, sort, number_key(depth));
    if (slot) return slot;
    slot = new_slot_for(fn, type);
    map_put(fn->unit->arena, &fn->homes, sort, number_key(depth), slot);
    return slot;
}

// Pushes the result of the current instruction. A value class is copied home unless it is there already.
void push(Function *fn, Value value) {
    Type *type = fn->instr->result;
    Value place = type->kind == KIND_VALUE ? home(fn, fn->stack.count, type) : value;
    if (place != value) copy_value(fn, type, place, value);
    PUSH(fn->unit->arena, fn->stack, {type, place});
}

void push_from(Function *fn, Place place) { push(fn, load(fn, place)); }

Operand pop(Function *fn) {
    assert(fn->stack.count);
    return fn->stack.items[--fn->stack.count];
}

Value pop_as(Function *fn, const Type *place) { return convert(fn, pop(fn), place); }

Value pop_address(Function *fn) { return pop_as(fn, fn->unit->program->known.object->type); }
