// Objects on the heap: allocation, boxes, and tests of class. All the types that have objects are known, so a
// test takes constant time and often none.
#include "lower/unit.h"

static Place class_word(Function *fn, Value object) {
    return (Place){object, fn->unit->program->known.object->type, CLASS_KEY};
}
Value class_of(Function *fn, Value object) { return load(fn, class_word(fn, object)); }

Value allocate(Function *fn, Type *type, Value size, bool is_scanned) {
    Unit *unit = fn->unit;
    Value object = call_runtime(fn, is_optimized(unit, fn->value) ? ALLOCATOR : "bil_allocate", unit->ptr,
                                VALUES(size, const_i32(unit, is_scanned)));
    store(fn, class_word(fn, object), descriptor_of(unit, type));
    return object;
}

Value new_object(Function *fn, Class *class) {
    return allocate(fn, class->boxed, const_i64(fn->unit, object_size(class)), class->has_references);
}

Value new_box(Function *fn, Type *type, Value value) {
    Value box = new_object(fn, type->class);
    store(fn, (Place){payload_of(fn, box), type, NULL}, value);
    return box;
}

enum { MOST_COMPARISONS = 3 };

// Many types are tested by their numbers: as a range, then if that has gaps by a table of bytes.
typedef struct {
    uint32_t least, count;
    Value table;
} NumberSet;

static const NumberSet *numbers_of(Unit *unit, LiveTypes types) {
    NumberSet *set = map_get(&unit->type_sets, (void *)types.items, NULL);
    if (set) return set;
    map_put(unit->arena, &unit->type_sets, (void *)types.items, NULL, set = NEW(unit->arena, NumberSet));
    set->least = UINT32_MAX;
    EACH (live, types)
        if (live->id < set->least) set->least = live->id;
    EACH (live, types)
        if (live->id - set->least >= set->count) set->count = live->id - set->least + 1;
    if (set->count > types.count) {
        uint8_t *members = arena_allocate(unit->arena, set->count);
        EACH (live, types) members[live->id - set->least] = 1;
        set->table = bytes_constant(unit, members, set->count);
    }
    return set;
}

static Value has_number_in(Function *fn, Value class, const NumberSet *set) {
    Unit *unit = fn->unit;
    Place id = {offset_by(fn, class, offsetof(BilClass, id)), unit->program->primitives[KIND_I32], CLASS_KEY};
    Value index = LLVMBuildSub(fn->builder, load(fn, id), const_i32(unit, set->least), "");
    Value count = const_i32(unit, set->count);
    if (!set->table) return compare(fn, LLVMIntULT, index, count);
    index =
        call_intrinsic(fn, "llvm.umin", unit->i32, NULL, VALUES(index, count)); // the table ends with a zero
    Value entry = LLVMBuildGEP2(fn->builder, unit->i8, set->table, &index, 1, "");
    return LLVMBuildIsNotNull(fn->builder, LLVMBuildLoad2(fn->builder, unit->i8, entry, ""), "");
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

static void require_class(Function *fn, Value object, Type *type) {
    Value passes = is_one_of(fn, class_of(fn, object), types_passing(fn->unit->world, type));
    Block next = enter_rare_branch(fn, LLVMBuildNot(fn->builder, passes, ""));
    call_and_stop(fn, "bil_fail_cast",
                  VALUES(class_of(fn, object), descriptor_of(fn->unit, boxed_type(type))));
    continue_at(fn, next);
}

// The core library reads the length of a string, or of a System.Array, as it does a vector's.
static bool has_length(const Unit *unit, const Type *type) {
    const Program *program = unit->program;
    return type->kind == KIND_ARRAY || type == program->known.string->type ||
           type == program->known.array->type;
}

// Whether a field of the class, or of a value inside it, is an array or a string.
static bool holds_array(Unit *unit, const Class *class) {
    bool *answer = map_get(&unit->array_holders, class, NULL);
    if (answer) return *answer;
    answer = NEW(unit->arena, bool);
    map_put(unit->arena, &unit->array_holders, class, NULL, answer);
    Fields fields = instance_fields(unit->arena, class);
    EACH (field, fields) {
        const Type *type = field->type;
        *answer |= has_length(unit, type) || (type->kind == KIND_VALUE && holds_array(unit, type->class));
    }
    return *answer;
}

static bool needs_narrowing(const Function *fn, const Type *type) {
    if (!is_optimized(fn->unit, fn->value)) return false;
    return has_length(fn->unit, type) || holds_array(fn->unit, type->class);
}

// LLVM reads an array's header as early as it has the array, and a field as early as it knows that the object
// is large enough. Neither waits for a test of the object's class. So in `((Row)o).cells.Length` it could
// take a number in some other class for `cells`, and follow it. To stop that, the object passes through a
// call that cannot move above the test. The call goes when the reads of headers become plain loads.
static Value call_narrower(Function *fn, Value object, Type *type, const char *promise) {
    if (!needs_narrowing(fn, type)) return object;
    // Naming the type keeps LLVM from merging the calls on the two sides of a test.
    Value narrowed = call_runtime(fn, NARROWER, fn->unit->ptr, VALUES(object, descriptor_of(fn->unit, type)));
    add_attribute(narrowed, LLVMAttributeReturnIndex, promise, object_size(type->class));
    return narrowed;
}

Value narrow(Function *fn, Value object, Type *type) {
    return call_narrower(fn, object, type, "dereferenceable");
}

Value narrow_or_null(Function *fn, Value object, Type *type) {
    return call_narrower(fn, object, type, "dereferenceable_or_null");
}

void expand_narrowings(Unit *unit) {
    Value narrower = LLVMGetNamedFunction(unit->module, NARROWER);
    if (!narrower) return;
    while (LLVMGetFirstUse(narrower)) {
        Value call = LLVMGetUser(LLVMGetFirstUse(narrower));
        LLVMReplaceAllUsesWith(call, LLVMGetOperand(call, 0));
        LLVMInstructionEraseFromParent(call);
    }
}

// The object, which is not null, if it has the type, and otherwise null.
static Value if_instance(Function *fn, Value object, Type *type) {
    Value null = LLVMConstNull(fn->unit->ptr);
    Value passes = is_one_of(fn, class_of(fn, object), types_passing(fn->unit->world, type));
    if (!needs_narrowing(fn, type)) return LLVMBuildSelect(fn->builder, passes, object, null, "");

    Block before = LLVMGetInsertBlock(fn->builder);
    Block passed = new_block(fn);
    Block done = new_block(fn);
    LLVMBuildCondBr(fn->builder, passes, passed, done);
    continue_at(fn, passed);
    Value narrowed = narrow(fn, object, type);
    LLVMBuildBr(fn->builder, done);

    continue_at(fn, done);
    Value result = LLVMBuildPhi(fn->builder, fn->unit->ptr, "");
    LLVMAddIncoming(result, (Value[]){null, narrowed}, (Block[]){before, passed}, 2);
    return result;
}

Value cast(Function *fn, Operand operand, Type *type, bool must_succeed) {
    if (is_subtype(operand.type, type)) return operand.value;
    Block before = LLVMGetInsertBlock(fn->builder), test = new_block(fn), done = new_block(fn);
    Value null = LLVMConstNull(fn->unit->ptr);
    LLVMBuildCondBr(fn->builder, is_null(fn, operand.value), done, test);
    continue_at(fn, test);
    if (must_succeed) require_class(fn, operand.value, type);
    Value tested = must_succeed ? narrow(fn, operand.value, type) : if_instance(fn, operand.value, type);
    Block after_test = LLVMGetInsertBlock(fn->builder);
    LLVMBuildBr(fn->builder, done);
    continue_at(fn, done);
    if (tested == operand.value) return operand.value;
    Value result = LLVMBuildPhi(fn->builder, fn->unit->ptr, "");
    LLVMAddIncoming(result, (Value[]){null, tested}, (Block[]){before, after_test}, 2);
    return result;
}

Value unbox(Function *fn, Operand operand, Type *type) {
    non_null(fn, operand.value);
    if (operand.type == boxed_type(type)) return payload_of(fn, operand.value);
    require_class(fn, operand.value, type);
    return payload_of(fn, narrow(fn, operand.value, boxed_type(type)));
}
