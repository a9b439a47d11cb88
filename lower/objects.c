// Objects on the heap: their allocation, and the instructions that box, unbox and cast.
#include "lower/objects.h"

#include "lower/attributes.h"
#include "lower/build.h"
#include "lower/casts.h"
#include "lower/checks.h"
#include "lower/constants.h"
#include "lower/instructions.h"
#include "lower/operands.h"
#include "lower/places.h"
#include "lower/runtime.h"
#include "lower/values.h"

static Place class_word(Function *fn, Value object) {
    return (Place){object, fn->unit->program->known.object->type, CLASS_KEY};
}

Value class_of(Function *fn, Value object) { return load(fn, class_word(fn, object)); }

Place descriptor_word(Function *fn, Value class, size_t offset, const Type *type) {
    return (Place){offset_by(fn, class, offset), type, CLASS_KEY};
}

// The memory comes zeroed. While the optimiser runs, it comes from a placeholder that passes/escape.c may
// move to the stack, and that passes/allocator.c otherwise expands.
Value allocate(Function *fn, Type *type, Value size, bool is_scanned) {
    Unit *unit = fn->unit;
    RuntimeFunction allocator = is_optimized(unit, fn->value) ? RT_ALLOCATOR : RT_ALLOCATE;
    Value object = call_runtime(fn, allocator, VALUES(size, const_i32(unit, is_scanned)));
    store(fn, class_word(fn, object), descriptor_of(unit, type));
    return object;
}

Value new_object(Function *fn, const Class *class) {
    return allocate(fn, class->boxed, const_i64(fn->unit, object_size(class)), class->has_references);
}

Value new_box(Function *fn, Type *type, Value value) {
    Value box = new_object(fn, type->class);
    store(fn, (Place){payload_of(fn, box), type, NULL}, value);
    return box;
}

// The paper's `box` takes a pointer to the value, and the standard's takes the value.
static Value lower_box(Function *fn) {
    Type *type = fn->instr->type;
    if (is_reference(type)) return pop(fn).value;
    if (LAST(fn->stack).type->kind != KIND_POINTER) return new_box(fn, type, pop_as(fn, type));

    Place source = {usable_pointer(fn, pop(fn).value), type, NULL};
    return new_box(fn, type, load(fn, source));
}

static Value lower_cast(Function *fn) {
    Type *type = fn->instr->type;
    Operand object = pop(fn);
    if (is_reference(type)) return cast(fn, object, type, fn->instr->op != OP_ISINST);
    return load(fn, (Place){unbox(fn, object, type), type, NULL});
}

void lower_object(Function *fn) {
    switch (fn->instr->op) {
    case OP_BOX: push(fn, lower_box(fn)); break;
    case OP_UNBOX: push(fn, unbox(fn, pop(fn), fn->instr->type)); break;
    case OP_UNBOX_ANY:
    case OP_CASTCLASS:
    case OP_ISINST: push(fn, lower_cast(fn)); break;
    default: UNREACHABLE("the instruction is not a box or a cast");
    }
}
