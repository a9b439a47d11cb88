// The instructions on variables, pointers and fields. Each finds a place, and then loads it, stores to it or
// pushes its address.
#include "lower/build.h"
#include "lower/checks.h"
#include "lower/constants.h"
#include "lower/initializers.h"
#include "lower/instructions.h"
#include "lower/operands.h"
#include "lower/places.h"
#include "lower/values.h"

static void push_place(Function *fn, Place place) {
    if (op_has(fn->instr->op, TRAIT_ADDRESS))
        push(fn, place.address);
    else
        push_from(fn, place);
}

void lower_variable(Function *fn) {
    const Instr *instr = fn->instr;
    Place place = {fn->variables[instr->variable], instr->type, NULL};
    bool pins = fn->method->body->variables.items[instr->variable].is_pinned;
    if (!op_has(instr->op, TRAIT_STORE))
        push_place(fn, place);
    else if (pins) // the slot stays in the frame, where the collector sees it
        LLVMSetVolatile(LLVMBuildStore(fn->builder, pop_address(fn), place.address), true);
    else
        store(fn, place, pop_as(fn, place.type));
}

static Place pop_target(Function *fn) {
    Value pointer = usable_pointer(fn, pop_address(fn));
    return (Place){pointer, fn->instr->type, NULL};
}

static void store_to_target(Function *fn, Value value) { store(fn, pop_target(fn), value); }

void lower_pointer(Function *fn) {
    switch (fn->instr->op) {
    case OP_LDIND:
    case OP_LDOBJ: push_from(fn, pop_target(fn)); break;
    case OP_STIND:
    case OP_STOBJ: store_to_target(fn, pop_as(fn, fn->instr->type)); break;
    case OP_CPOBJ: store_to_target(fn, load(fn, pop_target(fn))); break;
    case OP_INITOBJ: store_zero(fn, pop_target(fn)); break;
    default: UNREACHABLE("the instruction does not go through a pointer");
    }
}

// Whether the class's initialiser must have started for this method to be running.
static bool implies_initializer(const Method *method, const Class *class) {
    if (method->owner != class) return false;
    return method == class->initializer || method_triggers_initializer(method);
}

static Place static_place(Function *fn, const Field *field) {
    if (!implies_initializer(fn->method, field->owner)) ensure_initialized(fn, field->owner);
    return (Place){static_field(fn->unit, field), field->type, field};
}

// Pops the field's owner, if the instruction has one. `ldfld` may name a static field, and then ignores it.
static Place pop_field(Function *fn) {
    const Field *field = fn->instr->field;
    if (op_has(fn->instr->op, TRAIT_STATIC)) return static_place(fn, field);

    Operand owner = pop(fn);
    if (!is_instance_field(field)) return static_place(fn, field);
    if (owner.type->kind == KIND_VALUE) return field_place(fn, owner.value, field);
    Value address = convert(fn, owner, field->owner->boxed);
    bool is_unboxed = !is_reference(owner.type) && is_value_class(fn->instr->type->class);
    if (is_unboxed) return field_place(fn, usable_pointer(fn, address), field);
    return field_place(fn, payload_of(fn, non_null(fn, address)), field);
}

void lower_field(Function *fn) {
    if (op_has(fn->instr->op, TRAIT_STORE)) {
        Value value = pop_as(fn, fn->instr->field->type);
        store(fn, pop_field(fn), value);
    } else {
        push_place(fn, pop_field(fn));
    }
}
