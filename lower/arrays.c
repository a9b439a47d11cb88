// The instructions on the elements of arrays, with their checks of bounds.
#include "lower/arrays.h"

#include "core/limits.h"
#include "lower/build.h"
#include "lower/checks.h"
#include "lower/headers.h"
#include "lower/instructions.h"
#include "lower/objects.h"
#include "lower/operands.h"
#include "lower/places.h"
#include "lower/values.h"

// The operands that name an element.
typedef struct {
    Operand array;
    const Operand *indices; // valid until the next push
    uint32_t rank;          // as the instruction sees the array
    Type *element;
} Subscript;

// Where an element lies in an array.
typedef struct {
    Value elements, position;
} Element;

static Value to_i64(Function *fn, Value unsigned_value) {
    return LLVMBuildZExt(fn->builder, unsigned_value, fn->unit->i64, "");
}

// A negative index is a large unsigned one, so one comparison checks both ends. With the length on its left,
// LLVM sees that null, whose length reads as zero, goes straight to the failure.
static Value checked_index(Function *fn, Value array, Value index, Value length) {
    Value limit = LLVMBuildZExt(fn->builder, length, LLVMTypeOf(index), "");
    Block next = enter_rare_branch(fn, compare(fn, LLVMIntULE, limit, index));

    Block out_of_range = failure_block(fn, BIL_INDEX_RANGE);
    Block no_array = failure_block(fn, BIL_NULL_REFERENCE);
    LLVMBuildCondBr(fn->builder, is_null(fn, array), no_array, out_of_range);

    continue_at(fn, next);
    return to_i64(fn, index);
}

// Where the bound of a dimension lies. The elements follow the last.
static size_t bound_offset(uint32_t dimension) { return sizeof(BilArray) + dimension * sizeof(BilBound); }

static Value as_int32(Function *fn, Operand index) {
    return convert(fn, index, fn->unit->program->primitives[KIND_I32]);
}

static Element in_vector(Function *fn, Value array, Value index) {
    Value length = length_or_zero(fn, array, offsetof(BilArray, length));
    Value position = checked_index(fn, array, index, length);
    return (Element){offset_by(fn, array, sizeof(BilArray)), position};
}

// An array of rank one may be a vector, which has no bound in its header. In a program that gives no lower
// bounds it always is. Otherwise its class says, and the bound must not be read before that is known.
static Element in_rank_one(Function *fn, Value array, Value index) {
    Unit *unit = fn->unit;
    if (!unit->world->has_lower_bounds) return in_vector(fn, array, index);

    Value class = class_of(fn, non_null(fn, array));
    Type *byte = unit->program->primitives[KIND_U8];
    Value rank = load(fn, descriptor_word(fn, class, offsetof(BilClass, rank), byte));
    Value after_header = offset_by(fn, array, sizeof(BilArray));
    Block before = current_block(fn);
    Block bounded = new_block(fn);
    Block done = new_block(fn);
    LLVMBuildCondBr(fn->builder, is_null(fn, rank), done, bounded);

    continue_at(fn, bounded);
    Value lower = load(fn, header_word(fn, array, bound_offset(0) + offsetof(BilBound, lower)));
    Value from_lower = LLVMBuildSub(fn->builder, index, lower, "");
    Value after_bound = offset_by(fn, array, bound_offset(1));
    LLVMBuildBr(fn->builder, done);

    continue_at(fn, done);
    Value elements = join_values(fn, after_header, before, after_bound, bounded);
    Value position = join_values(fn, index, before, from_lower, bounded);
    Value length = length_or_zero(fn, array, offsetof(BilArray, length));
    return (Element){elements, checked_index(fn, array, position, length)};
}

static Value lower_bound(Function *fn, Value array, uint32_t dimension) {
    if (!fn->unit->world->has_lower_bounds) return const_i32(fn->unit, 0);
    return header_or_zero(fn, array, bound_offset(dimension) + offsetof(BilBound, lower));
}

// Elements lie row by row: `a[i, j]` is at `i * columns + j`, once each index has lost its lower bound. Every
// index is below its length, so a position that is used is below the array's size, and cannot overflow.
static Element in_rectangular(Function *fn, Subscript subscript) {
    Value array = subscript.array.value;
    Value lengths[LIMIT_RANK];
    Value lowers[LIMIT_RANK];
    for (uint32_t i = 0; i < subscript.rank; i++) {
        lengths[i] = length_or_zero(fn, array, bound_offset(i) + offsetof(BilBound, length));
        lowers[i] = lower_bound(fn, array, i);
    }

    Value position = const_i64(fn->unit, 0);
    for (uint32_t i = 0; i < subscript.rank; i++) {
        Value from_lower = LLVMBuildSub(fn->builder, as_int32(fn, subscript.indices[i]), lowers[i], "");
        Value index = checked_index(fn, array, from_lower, lengths[i]);
        position = LLVMBuildNUWMul(fn->builder, position, to_i64(fn, lengths[i]), "");
        position = LLVMBuildNUWAdd(fn->builder, position, index, "");
    }
    return (Element){offset_by(fn, array, bound_offset(subscript.rank)), position};
}

static Element find_element(Function *fn, Subscript subscript) {
    if (subscript.rank == 0) return in_vector(fn, subscript.array.value, subscript.indices[0].value);
    if (subscript.rank == 1)
        return in_rank_one(fn, subscript.array.value, as_int32(fn, subscript.indices[0]));
    return in_rectangular(fn, subscript);
}

// Checks that there is an array, and that it has this element.
static Place element_place(Function *fn, Subscript subscript) {
    Element found = find_element(fn, subscript);
    LLVMTypeRef stride = memory_type(fn->unit, subscript.element);
    Value address = LLVMBuildInBoundsGEP2(fn->builder, stride, found.elements, VALUES(found.position), "");
    return (Place){address, subscript.element, ELEMENT_KEY};
}

// An instruction names the type of the element, and a method that of the array.
static Subscript pop_subscript(Function *fn) {
    Type *named = fn->instr->type;
    bool is_method = op_has(fn->instr->op, TRAIT_MEMBER);
    Subscript subscript = {.rank = is_method ? named->rank : 0,
                           .element = is_method ? named->element : named};

    fn->stack.count -= is_method ? index_count(named) : 1;
    subscript.indices = &fn->stack.items[fn->stack.count];
    subscript.array = pop(fn);
    return subscript;
}

// On .NET a rectangular array's type is checked before its indices, and a vector's after. So it is here, and
// for an address.
static void lower_element_store(Function *fn) {
    Operand value = pop(fn);
    Subscript subscript = pop_subscript(fn);
    bool is_checked = is_reference(subscript.element) && store_needs_check(fn->unit, subscript.array, value);
    if (is_checked && subscript.rank) {
        non_null(fn, subscript.array.value);
        check_store(fn, subscript.array, value);
    }

    Place place = element_place(fn, subscript);
    if (is_checked && !subscript.rank) check_store(fn, subscript.array, value);
    store(fn, place, convert(fn, value, place.type));
}

static Value lower_element_address(Function *fn) {
    Subscript subscript = pop_subscript(fn);
    bool is_checked =
        is_reference(subscript.element) && address_needs_check(fn, subscript.array, subscript.element);
    if (is_checked && subscript.rank) {
        non_null(fn, subscript.array.value);
        check_address(fn, subscript.array, subscript.element);
    }

    Place place = element_place(fn, subscript);
    if (is_checked && !subscript.rank) check_address(fn, subscript.array, subscript.element);
    return place.address;
}

static Value lower_length(Function *fn) {
    Value array = non_null(fn, pop(fn).value);
    return to_i64(fn, length_or_zero(fn, array, offsetof(BilArray, length)));
}

void lower_array(Function *fn) {
    switch (fn->instr->op) {
    case OP_NEWARR:
    case OP_ARRAY_NEW: push(fn, new_array(fn)); break;
    case OP_LDLEN: push(fn, lower_length(fn)); break;
    case OP_LDELEM:
    case OP_ARRAY_GET: push_from(fn, element_place(fn, pop_subscript(fn))); break;
    case OP_STELEM:
    case OP_ARRAY_SET: lower_element_store(fn); break;
    case OP_LDELEMA:
    case OP_ARRAY_AT: push(fn, lower_element_address(fn)); break;
    default: UNREACHABLE("the instruction does not work on an array");
    }
}
