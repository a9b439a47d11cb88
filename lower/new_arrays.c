// The making of arrays: `newarr`, and the constructors of array types.
#include "core/limits.h"
#include "lower/arrays.h"
#include "lower/build.h"
#include "lower/checks.h"
#include "lower/constants.h"
#include "lower/headers.h"
#include "lower/objects.h"
#include "lower/operands.h"
#include "lower/runtime.h"
#include "lower/values.h"

typedef struct {
    Value length, lower;
} Bound;

// As bil_new_vector, but in the open, so that LLVM knows the length and a small array can go on the stack.
// The length has 64 bits, and a negative one is a large unsigned one.
static Value new_vector(Function *fn, Type *type, Value length) {
    Unit *unit = fn->unit;
    fail_if(fn, compare(fn, LLVMIntUGT, length, const_i64(unit, INT32_MAX)), BIL_OVERFLOW);
    fail_if(fn, compare(fn, LLVMIntUGT, length, const_i64(unit, BIL_MAX_LENGTH)), BIL_OUT_OF_MEMORY);

    // With one byte more, a pointer to the end of the elements still points into the array.
    Value bytes = LLVMBuildMul(fn->builder, length, const_i64(unit, type_size(type->element)), "");
    Value size = LLVMBuildAdd(fn->builder, bytes, const_i64(unit, sizeof(BilArray) + 1), "");
    Value array = allocate(fn, type, size, holds_reference(type->element));
    store(fn, header_word(fn, array, offsetof(BilArray, length)), length);
    return array;
}

static Bound pop_bound(Function *fn) {
    const Type *int32 = fn->unit->program->primitives[KIND_I32];
    Bound bound = {.length = pop_as(fn, int32)};
    bound.lower = fn->instr->flags & INSTR_LOWER_BOUNDS ? pop_as(fn, int32) : const_i32(fn->unit, 0);
    return bound;
}

static Value new_rectangular(Function *fn, Type *type, const Bound *bounds) {
    Unit *unit = fn->unit;
    LLVMTypeRef bytes = LLVMArrayType2(unit->i8, type->rank * sizeof(BilBound));
    Value slot = new_slot(fn, bytes, sizeof(BilBound));
    for (uint32_t i = type->rank; i--;) {
        size_t start = i * sizeof(BilBound);
        LLVMBuildStore(fn->builder, bounds[i].length,
                       offset_by(fn, slot, start + offsetof(BilBound, length)));
        LLVMBuildStore(fn->builder, bounds[i].lower, offset_by(fn, slot, start + offsetof(BilBound, lower)));
    }
    return call_runtime(fn, RT_NEW_ARRAY, VALUES(descriptor_of(unit, type), slot));
}

// `T[]`, for `T[...]`.
static Type *vector_for(const Unit *unit, const Type *rank_one) {
    LiveTypes arrays = types_passing(unit->world, rank_one);
    EACH (live, arrays)
        if (is_vector(live->type) && live->type->element == rank_one->element) return live->type;
    UNREACHABLE("the world knows that this constructor can make a vector");
}

static Value new_from_zero(Function *fn, const Type *rank_one, Value length) {
    Value wide_length = LLVMBuildSExt(fn->builder, length, fn->unit->i64, "");
    return new_vector(fn, vector_for(fn->unit, rank_one), wide_length);
}

// As on .NET, an array of rank one that starts at zero is a vector.
static Value new_rank_one(Function *fn, Type *type, Bound bound) {
    if (!(fn->instr->flags & INSTR_LOWER_BOUNDS)) return new_from_zero(fn, type, bound.length);

    Block from_zero = new_block(fn);
    Block from_elsewhere = new_block(fn);
    Block done = new_block(fn);
    LLVMBuildCondBr(fn->builder, is_null(fn, bound.lower), from_zero, from_elsewhere);

    continue_at(fn, from_zero);
    Value vector = new_from_zero(fn, type, bound.length);
    Block after_vector = current_block(fn);
    LLVMBuildBr(fn->builder, done);

    continue_at(fn, from_elsewhere);
    Value other = new_rectangular(fn, type, &bound);
    Block after_other = current_block(fn);
    LLVMBuildBr(fn->builder, done);

    continue_at(fn, done);
    return join_values(fn, vector, after_vector, other, after_other);
}

Value new_array(Function *fn) {
    Type *type = fn->instr->result;
    if (is_vector(type)) return new_vector(fn, type, pop_as(fn, fn->unit->program->primitives[KIND_I64]));
    if (type->rank == 1) return new_rank_one(fn, type, pop_bound(fn));

    Bound bounds[LIMIT_RANK];
    for (uint32_t i = type->rank; i--;) bounds[i] = pop_bound(fn);
    return new_rectangular(fn, type, bounds);
}
