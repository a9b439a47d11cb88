// Narrowing: an object is given its tested class only after the test.
//
// LLVM reads an array's header as early as it has the array, and a field as early as it knows that the object
// is large enough. Neither waits for a test of the object's class. So in `((Row)o).cells.Length` it could
// take a number in some other class for `cells`, and follow it. To stop that, the object passes through a
// call that cannot move above the test. The call goes when the reads of headers become plain loads.
#include "lower/narrowing.h"

#include "lower/attributes.h"
#include "lower/constants.h"
#include "lower/passes/passes.h"
#include "lower/runtime.h"

typedef struct Narrowing {
    Map array_holders; // the answers of holds_array, by class
} Narrowing;

static Narrowing *narrowing_of(Unit *unit) {
    if (!unit->narrowing) unit->narrowing = NEW(unit->arena, Narrowing);
    return unit->narrowing;
}

// The core library reads the length of a string, or of a System.Array, as it does a vector's.
static bool has_length(const Unit *unit, const Type *type) {
    const Program *program = unit->program;
    return type->kind == KIND_ARRAY || type == program->known.string->type ||
           type == program->known.array->type;
}

// Whether a field of the class, or of a value inside it, is an array or a string.
static bool holds_array(Unit *unit, const Class *class) {
    bool *answer = map_get(&narrowing_of(unit)->array_holders, class, NULL);
    if (answer) return *answer;

    answer = NEW(unit->arena, bool);
    map_put(unit->arena, &narrowing_of(unit)->array_holders, class, NULL, answer);
    Fields fields = instance_fields(unit->arena, class);
    EACH (field, fields) {
        const Type *type = field->type;
        *answer |= has_length(unit, type) || (type->kind == KIND_VALUE && holds_array(unit, type->class));
    }
    return *answer;
}

bool needs_narrowing(const Function *fn, const Type *type) {
    if (!is_optimized(fn->unit, fn->value)) return false;
    return has_length(fn->unit, type) || holds_array(fn->unit, type->class);
}

static Value call_narrower(Function *fn, Value object, Type *type, const char *promise) {
    if (!needs_narrowing(fn, type)) return object;

    // Naming the type keeps LLVM from merging the calls on the two sides of a test.
    Value narrowed = call_runtime(fn, RT_NARROWER, VALUES(object, descriptor_of(fn->unit, type)));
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
    Value narrower = find_runtime(unit, RT_NARROWER);
    if (!narrower) return;
    while (LLVMGetFirstUse(narrower)) {
        Value call = LLVMGetUser(LLVMGetFirstUse(narrower));
        LLVMReplaceAllUsesWith(call, LLVMGetOperand(call, 0));
        LLVMInstructionEraseFromParent(call);
    }
}
