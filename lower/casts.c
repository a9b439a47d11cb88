// Casts and unboxing. All the types that have objects are known, and so are those that pass each test. So a
// test takes constant time, and often none: it compares the class word with a few descriptors, or looks at
// its number.
#include "lower/casts.h"

#include "lower/build.h"
#include "lower/checks.h"
#include "lower/constants.h"
#include "lower/narrowing.h"
#include "lower/objects.h"
#include "lower/places.h"
#include "lower/runtime.h"
#include "lower/values.h"

typedef struct Casts {
    Map number_sets; // by the items of a list of live types
} Casts;

static Casts *casts_of(Unit *unit) {
    if (!unit->casts) unit->casts = NEW(unit->arena, Casts);
    return unit->casts;
}

enum { MOST_COMPARISONS = 3 };

// Many types are tested by their numbers: as a range, then if that has gaps by a table of bytes.
typedef struct {
    uint32_t least, count;
    Value table;
} NumberSet;

static NumberSet *new_number_set(Unit *unit, LiveTypes types) {
    uint32_t least = UINT32_MAX;
    uint32_t most = 0;
    EACH (live, types) {
        if (live->id < least) least = live->id;
        if (live->id > most) most = live->id;
    }

    NumberSet *set = NEW(unit->arena, NumberSet);
    set->least = least;
    set->count = most - least + 1;
    bool has_gaps = set->count > types.count;
    if (!has_gaps) return set;

    uint8_t *members = arena_allocate(unit->arena, set->count);
    EACH (live, types) members[live->id - least] = 1;
    set->table = bytes_constant(unit, members, set->count);
    return set;
}

static const NumberSet *numbers_of(Unit *unit, LiveTypes types) {
    Map *sets = &casts_of(unit)->number_sets;
    NumberSet *set = map_get(sets, (void *)types.items, NULL);
    if (set) return set;
    set = new_number_set(unit, types);
    map_put(unit->arena, sets, (void *)types.items, NULL, set);
    return set;
}

// A number below the range wraps round to a large index. Any index past the end of the table is moved to the
// zero that follows it, so there is no branch.
static Value has_number_in(Function *fn, Value class, const NumberSet *set) {
    Unit *unit = fn->unit;
    Place id = descriptor_word(fn, class, offsetof(BilClass, id), unit->program->primitives[KIND_I32]);
    Value index = LLVMBuildSub(fn->builder, load(fn, id), const_i32(unit, set->least), "");
    Value count = const_i32(unit, set->count);
    if (!set->table) return compare(fn, LLVMIntULT, index, count);

    Value clamped = call_intrinsic(fn, "llvm.umin", unit->i32, NULL, VALUES(index, count));
    Value entry = LLVMBuildGEP2(fn->builder, unit->i8, set->table, VALUES(clamped), "");
    Value is_member = LLVMBuildLoad2(fn->builder, unit->i8, entry, "");
    return LLVMBuildIsNotNull(fn->builder, is_member, "");
}

Value is_one_of(Function *fn, Value class, LiveTypes types) {
    if (types.count > MOST_COMPARISONS) return has_number_in(fn, class, numbers_of(fn->unit, types));
    Value matches = LLVMConstNull(fn->unit->i1);
    EACH (live, types) {
        Value is_this = compare(fn, LLVMIntEQ, class, descriptor_of(fn->unit, live->type));
        matches = LLVMBuildOr(fn->builder, is_this, matches, "");
    }
    return matches;
}

static Value is_instance(Function *fn, Value object, const Type *type) {
    return is_one_of(fn, class_of(fn, object), types_passing(fn->unit->world, type));
}

static void require_class(Function *fn, Value object, Type *type) {
    Value fails = LLVMBuildNot(fn->builder, is_instance(fn, object, type), "");
    Block next = enter_rare_branch(fn, fails);

    Value actual = class_of(fn, object);
    Value wanted = descriptor_of(fn->unit, boxed_type(type));
    call_and_stop(fn, RT_FAIL_CAST, VALUES(actual, wanted));
    continue_at(fn, next);
}

// The object, which is not null, if it has the type, and otherwise null.
static Value if_instance(Function *fn, Value object, Type *type) {
    Value null = LLVMConstNull(fn->unit->ptr);
    Value passes = is_instance(fn, object, type);
    if (!needs_narrowing(fn, type)) return LLVMBuildSelect(fn->builder, passes, object, null, "");

    Block before = current_block(fn);
    Block passed = new_block(fn);
    Block done = new_block(fn);
    LLVMBuildCondBr(fn->builder, passes, passed, done);
    continue_at(fn, passed);
    Value narrowed = narrow(fn, object, type);
    LLVMBuildBr(fn->builder, done);

    continue_at(fn, done);
    return join_values(fn, null, before, narrowed, passed);
}

// Null passes every cast.
Value cast(Function *fn, Operand operand, Type *type, bool must_succeed) {
    if (is_subtype(operand.type, type)) return operand.value;

    Block before = current_block(fn);
    Block test = new_block(fn);
    Block done = new_block(fn);
    LLVMBuildCondBr(fn->builder, is_null(fn, operand.value), done, test);

    continue_at(fn, test);
    if (must_succeed) require_class(fn, operand.value, type);
    Value tested = must_succeed ? narrow(fn, operand.value, type) : if_instance(fn, operand.value, type);
    Block after_test = current_block(fn);
    LLVMBuildBr(fn->builder, done);

    continue_at(fn, done);
    if (tested == operand.value) return operand.value;
    return join_values(fn, LLVMConstNull(fn->unit->ptr), before, tested, after_test);
}

Value unbox(Function *fn, Operand operand, Type *type) {
    non_null(fn, operand.value);
    if (operand.type == boxed_type(type)) return payload_of(fn, operand.value);
    require_class(fn, operand.value, type);
    return payload_of(fn, narrow(fn, operand.value, boxed_type(type)));
}
