// Vectors and rectangular arrays, with their checks of bounds and covariance.
#include "core/limits.h"
#include "lower/build.h"
#include "lower/checks.h"
#include "lower/constants.h"
#include "lower/headers.h"
#include "lower/instructions.h"
#include "lower/objects.h"
#include "lower/operands.h"
#include "lower/places.h"
#include "lower/runtime.h"
#include "lower/values.h"

static Value to_i64(Function *fn, Value unsigned_value) {
    return LLVMBuildZExt(fn->builder, unsigned_value, fn->unit->i64, "");
}

// A negative index is a large unsigned one, so one comparison checks both ends. With the length on its left,
// LLVM sees that null, whose length reads as zero, goes straight to the failure.
static Value checked_index(Function *fn, Value array, Value index, Value length) {
    length = LLVMBuildZExt(fn->builder, length, LLVMTypeOf(index), "");
    Block next = enter_rare_branch(fn, compare(fn, LLVMIntULE, length, index));
    LLVMBuildCondBr(fn->builder, is_null(fn, array), failure_block(fn, BIL_NULL_REFERENCE),
                    failure_block(fn, BIL_INDEX_RANGE));
    continue_at(fn, next);
    return to_i64(fn, index);
}

static Value vector_position(Function *fn, Value array, Value index) {
    return checked_index(fn, array, index, length_or_zero(fn, array, offsetof(BilArray, length)));
}

// Every index is below its length, so a position that is used is below the array's size, and cannot overflow.
static Value rectangular_position(Function *fn, Value array, const Operand *indices, uint32_t rank) {
    Value position = const_i64(fn->unit, 0), lengths[LIMIT_RANK], lowers[LIMIT_RANK];
    for (uint32_t i = 0; i < rank; i++) {
        size_t bound = sizeof(BilArray) + i * sizeof(BilBound);
        lengths[i] = length_or_zero(fn, array, bound + offsetof(BilBound, length));
        lowers[i] = fn->unit->world->has_lower_bounds
                        ? header_or_zero(fn, array, bound + offsetof(BilBound, lower))
                        : const_i32(fn->unit, 0);
    }
    for (uint32_t i = 0; i < rank; i++) {
        Value index = convert(fn, indices[i], fn->unit->program->primitives[KIND_I32]);
        index = checked_index(fn, array, LLVMBuildSub(fn->builder, index, lowers[i], ""), lengths[i]);
        position = LLVMBuildNUWMul(fn->builder, position, to_i64(fn, lengths[i]), "");
        position = LLVMBuildNUWAdd(fn->builder, position, index, "");
    }
    return position;
}

// Pops an array and its indices.
static Place pop_element(Function *fn, Operand *array) {
    const Instr *instr = fn->instr;
    bool is_method = op_has(instr->op, TRAIT_MEMBER);
    uint32_t rank = is_method ? instr->type->rank : 0;
    Type *element = is_method ? instr->type->element : instr->type;
    fn->stack.count -= rank ? rank : 1;
    const Operand *indices = &fn->stack.items[fn->stack.count];
    *array = pop(fn);
    Value position = rank ? rectangular_position(fn, array->value, indices, rank)
                          : vector_position(fn, array->value, indices->value);
    Value elements = offset_by(fn, array->value, sizeof(BilArray) + rank * sizeof(BilBound));
    LLVMTypeRef stride = memory_type(fn->unit, element);
    return (Place){LLVMBuildInBoundsGEP2(fn->builder, stride, elements, &position, 1, ""), element,
                   ELEMENT_KEY};
}

// Whether every array that can have this type has exactly it.
static bool is_exact(Unit *unit, Type *array) {
    if (array->kind != KIND_ARRAY || !is_reference(array->element)) return false;
    LiveTypes arrays = types_passing(unit->world, array);
    return !arrays.count || (arrays.count == 1 && arrays.items[0]->type == array);
}

static Value element_class(Function *fn, Value array) {
    return load(fn, (Place){offset_by(fn, class_of(fn, array), offsetof(BilClass, element)),
                            fn->unit->program->known.object->type, CLASS_KEY});
}

static void check_store(Function *fn, Operand array, Operand value) {
    Unit *unit = fn->unit;
    if (value.type->role == ROLE_NULL ||
        (is_exact(unit, array.type) && is_subtype(value.type, array.type->element)))
        return;
    // It is enough that the array was made with its declared type, or for objects of just this class.
    Block test = new_block(fn), slow = new_block(fn), done = new_block(fn);
    bool fits_declared = array.type->element && is_subtype(value.type, array.type->element);
    Value declared =
        descriptor_of(unit, fits_declared ? array.type->element : unit->program->known.object->type);
    Value element = element_class(fn, array.value), is_declared = compare(fn, LLVMIntEQ, element, declared);
    LLVMBuildCondBr(fn->builder, LLVMBuildOr(fn->builder, is_null(fn, value.value), is_declared, ""), done,
                    test);
    continue_at(fn, test);
    Value class = class_of(fn, value.value);
    LLVMBuildCondBr(fn->builder, compare(fn, LLVMIntEQ, element, class), done, slow);
    continue_at(fn, slow);
    call_runtime(fn, RT_CHECK_STORE, VALUES(element, class));
    LLVMBuildBr(fn->builder, done);
    continue_at(fn, done);
}

static void lower_element_store(Function *fn) {
    Operand array, value = pop(fn);
    Place place = pop_element(fn, &array);
    if (is_reference(place.type)) check_store(fn, array, value);
    store(fn, place, convert(fn, value, place.type));
}

// Anything may be stored through the address later, so the array must have exactly this element type.
static Value lower_element_address(Function *fn) {
    Operand array;
    Place place = pop_element(fn, &array);
    bool is_known = array.type->element == place.type && is_exact(fn->unit, array.type);
    if (is_reference(place.type) && !(fn->instr->flags & INSTR_READONLY) && !is_known)
        fail_if(fn,
                compare(fn, LLVMIntNE, element_class(fn, array.value), descriptor_of(fn->unit, place.type)),
                BIL_ARRAY_MISMATCH);
    return place.address;
}

// As bil_new_vector, but in the open, so that LLVM knows the length and a small array can go on the stack.
static Value new_vector(Function *fn) {
    Unit *unit = fn->unit;
    Type *type = fn->instr->result;
    Value length = pop_as(fn, unit->program->primitives[KIND_I64]);
    fail_if(fn, compare(fn, LLVMIntUGT, length, const_i64(unit, INT32_MAX)), BIL_OVERFLOW);
    fail_if(fn, compare(fn, LLVMIntUGT, length, const_i64(unit, BIL_MAX_LENGTH)), BIL_OUT_OF_MEMORY);
    Value bytes = LLVMBuildMul(fn->builder, length, const_i64(unit, type_size(type->element)), "");
    Value size = LLVMBuildAdd(fn->builder, bytes, const_i64(unit, sizeof(BilArray) + 1), "");
    Value array = allocate(fn, type, size, holds_reference(type->element));
    store(fn, header_word(fn, array, offsetof(BilArray, length)), length);
    return array;
}

static Value new_rectangular(Function *fn) {
    Unit *unit = fn->unit;
    Type *type = fn->instr->result, *i32 = unit->program->primitives[KIND_I32];
    Value bounds = new_slot(fn, LLVMArrayType2(unit->i64, type->rank), sizeof(BilBound));
    for (uint32_t i = type->rank; i--;) {
        LLVMBuildStore(fn->builder, pop_as(fn, i32),
                       offset_by(fn, bounds, i * sizeof(BilBound) + offsetof(BilBound, length)));
        Value lower = fn->instr->flags & INSTR_LOWER_BOUNDS ? pop_as(fn, i32) : const_i32(unit, 0);
        LLVMBuildStore(fn->builder, lower,
                       offset_by(fn, bounds, i * sizeof(BilBound) + offsetof(BilBound, lower)));
    }
    return call_runtime(fn, RT_NEW_ARRAY, VALUES(descriptor_of(unit, type), bounds));
}

void lower_array(Function *fn) {
    Operand array;
    switch (fn->instr->op) {
    case OP_NEWARR:
    case OP_ARRAY_NEW: push(fn, fn->instr->result->rank ? new_rectangular(fn) : new_vector(fn)); break;
    case OP_LDLEN:
        push(fn, to_i64(fn, length_or_zero(fn, non_null(fn, pop(fn).value), offsetof(BilArray, length))));
        break;
    case OP_LDELEM:
    case OP_ARRAY_GET: push_from(fn, pop_element(fn, &array)); break;
    case OP_STELEM:
    case OP_ARRAY_SET: lower_element_store(fn); break;
    case OP_LDELEMA:
    case OP_ARRAY_AT: push(fn, lower_element_address(fn)); break;
    default: UNREACHABLE("the instruction does not work on an array");
    }
}
