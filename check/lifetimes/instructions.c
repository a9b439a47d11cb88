// What each instruction but a call does to ages and covers: (Lifetime 1), (Lifetime 2) and (Lifetime 7).
#include "check/lifetimes/lifetimes.h"

static const Pointer outer = {.age = AGE_OUTER};

// Whatever is confined is local, and so is all that is reached through it.
static void push_operand(Tracker *tracker, Pointer pointer, const Type *type) {
    if (!holds_pointer(type)) {
        pointer = outer;
    } else if (is_confined(tracker->checker, type)) {
        bool is_read_only = pointer.is_read_only;
        pointer = confined_pointer(tracker);
        pointer.cover = tracker->confined;
        pointer.is_read_only = is_read_only;
    } else if (!points_to_carrier(tracker->checker, type)) {
        pointer.cover = NULL;
    }
    assert(tracker->depth < tracker->body->max_stack);
    tracker->state[tracker->slots.count + tracker->depth++] = pointer;
}

static void push_result(Tracker *tracker, Pointer pointer) {
    if (tracker->instr->result) push_operand(tracker, pointer, tracker->instr->result);
}

// No cell points to a carrier, and no object holds one. So a pointer to a carrier that comes out of memory,
// or points into the heap, is confined.
static void push_from_memory(Tracker *tracker, Pointer pointer) {
    pointer.cover = tracker->confined;
    push_result(tracker, pointer);
}

// (Lifetime 7) A load through the address of a place would forget that the pointer in it is read-only.
static _Noreturn void refuse_address(Tracker *tracker, const char *place) {
    refuse_here(tracker, TAG_READ_ONLY, "%s holds a read-only pointer, so its address cannot be taken",
                place);
}

static void track_variable_address(Tracker *tracker, uint32_t variable, const Type *type) {
    const Method *method = tracker->method;
    if (variable < method->argument_count && terms_of(tracker->checker, method, variable, type).is_read_only)
        refuse_address(tracker, variable_description(tracker->arena, method, variable));

    Pointer address = {.origin = instr_index(tracker), .maker = MADE_BY_ADDRESS, .age = AGE_LOCAL};
    if (is_carrier(tracker->checker, type)) address.cover = cells_of_variable(tracker, variable);
    push_result(tracker, address);
}

static void track_variable_store(Tracker *tracker, uint32_t variable, const Type *type) {
    Pointer stored = pop_operand(tracker);
    if (stored.is_read_only && tracker->variables[variable].has_address_taken)
        refuse_address(tracker, variable_description(tracker->arena, tracker->method, variable));
    if (type->kind == KIND_POINTER)
        store_slot(tracker, tracker->variables[variable].first_slot, stored, DOES_STORE);
    else if (is_carrier(tracker->checker, type))
        store_cells(tracker, cells_of_variable(tracker, variable), stored, DOES_STORE);
}

static void track_variable(Tracker *tracker) {
    const Instr *instr = tracker->instr;
    uint32_t variable = instr->variable;
    const Type *type = tracker->body->variables.items[variable].type;
    if (op_has(instr->op, TRAIT_ADDRESS))
        track_variable_address(tracker, variable, type);
    else if (op_has(instr->op, TRAIT_STORE))
        track_variable_store(tracker, variable, type);
    else if (type->kind == KIND_POINTER)
        push_result(tracker, tracker->state[tracker->variables[variable].first_slot]);
    else if (is_carrier(tracker->checker, type))
        push_result(tracker, load_cells(tracker, tracker->state, cells_of_variable(tracker, variable)));
    else
        push_result(tracker, outer);
}

static Pointer load_indirect(Tracker *tracker) {
    return load_cells(tracker, tracker->state, pop_operand(tracker).cover);
}

static void store_indirect(Tracker *tracker, Pointer stored) {
    Pointer address = pop_operand(tracker);
    if (address.is_read_only) // (Lifetime 7)
        refuse_here(tracker, TAG_BODY_STIND, "'%s' cannot write through a read-only pointer",
                    tracker->instr->mnemonic);
    store_cells(tracker, address.cover, stored, DOES_STORE);
}

static void track_pointer(Tracker *tracker) {
    switch (tracker->instr->op) {
    case OP_LDIND:
    case OP_LDOBJ: push_from_memory(tracker, load_indirect(tracker)); break;
    case OP_STIND:
    case OP_STOBJ: store_indirect(tracker, pop_operand(tracker)); break;
    case OP_CPOBJ: store_indirect(tracker, load_indirect(tracker)); break;
    case OP_INITOBJ: store_indirect(tracker, outer); break;
    default: UNREACHABLE("the instruction does not go through a pointer");
    }
}

// An instruction for instance fields may name a static one, and then ignores its operand.
static Pointer pop_field_owner(Tracker *tracker) {
    const Instr *instr = tracker->instr;
    if (op_has(instr->op, TRAIT_STATIC)) return outer;
    Pointer owner = pop_operand(tracker);
    return is_instance_field(instr->field) ? owner : outer;
}

// (Lifetime 7) A value decides for itself who may change its fields (ECMA-335 III.1.8.1.2.2). But the field
// of an enum is the whole of any number of that size, such as a character of a string.
static bool is_field_read_only(Pointer owner, const Field *field) {
    return owner.is_read_only && kind_is_number(field->owner->type->kind);
}

static void track_field_store(Tracker *tracker, const Field *field) {
    Pointer stored = pop_operand(tracker);
    if (stored.is_read_only && !is_read_only_pointer(field)) // (Lifetime 7)
        refuse_here(tracker, TAG_READ_ONLY, "field '%s' is not marked read-only, but this pointer is",
                    field->name);
    Pointer owner = pop_field_owner(tracker);
    if (is_field_read_only(owner, field))
        refuse_here(tracker, TAG_VAL_STFLD, "'stfld' cannot write a number through a read-only pointer");
    store_cells(tracker, cover_of_field(tracker, owner.cover, field), stored, DOES_STORE);
}

// (Lifetime 1) `ldflda` keeps its operand's age.
static void track_field_address(Tracker *tracker, const Field *field) {
    if (is_read_only_pointer(field))
        refuse_address(tracker, arena_print(tracker->arena, "field '%s'", field->name));
    Pointer owner = pop_field_owner(tracker);
    if (!is_instance_field(field) || is_reference(instr_operand(tracker->instr, 0))) {
        push_from_memory(tracker, outer);
        return;
    }
    owner.cover = cover_of_field(tracker, owner.cover, field);
    owner.is_read_only = is_field_read_only(owner, field);
    push_result(tracker, owner);
}

static void track_field_load(Tracker *tracker, const Field *field) {
    Pointer loaded = pop_field_owner(tracker);
    if (is_instance_field(field) && instr_operand(tracker->instr, 0)->kind == KIND_POINTER)
        loaded = load_cells(tracker, tracker->state, cover_of_field(tracker, loaded.cover, field));
    loaded.is_read_only = is_read_only_pointer(field);
    push_from_memory(tracker, loaded);
}

static void track_field(Tracker *tracker) {
    const Instr *instr = tracker->instr;
    if (op_has(instr->op, TRAIT_STORE))
        track_field_store(tracker, instr->field);
    else if (op_has(instr->op, TRAIT_ADDRESS))
        track_field_address(tracker, instr->field);
    else
        track_field_load(tracker, instr->field);
}

// (Lifetime 2) Neither the result nor anything behind an [out] parameter may be local.
static void track_return(Tracker *tracker) {
    Pointer result = tracker->depth ? pop_operand(tracker) : outer;
    bool is_refused_already = is_confined(tracker->checker, tracker->method->signature->result);
    if (result.age == AGE_LOCAL && !is_refused_already) refuse_return(tracker, result);
    if (result.is_read_only && !has_read_only_result(tracker->method)) // (Lifetime 7)
        refuse_here(tracker, TAG_READ_ONLY, "the result of '%s' is not marked read-only, but this pointer is",
                    method_name(tracker->arena, tracker->method));

    spend_steps(tracker, tracker->slots.count);
    EACH (owner, tracker->slots)
        if (owner.use == CELLS_OUT && tracker->state[owner_index].age == AGE_LOCAL)
            refuse_unfilled(tracker, owner.argument);
}

static void track_dup(Tracker *tracker) {
    Pointer top = pop_operand(tracker);
    push_result(tracker, top);
    push_result(tracker, top);
}

static void track_leave(Tracker *tracker) {
    tracker->depth = 0;
    run_finally_handlers(tracker);
}

// (Lifetime 1) Any other instruction keeps no pointer that it pops, and one that it pushes is into the heap.
static void track_other(Tracker *tracker) {
    pop_operands(tracker, instr_pops(tracker->method, tracker->instr));
    const Type *result = tracker->instr->result;
    if (result) push_from_memory(tracker, (Pointer){.is_read_only = result->role == ROLE_READONLY});
}

void track_instruction(Tracker *tracker) {
    Op op = tracker->instr->op;
    Family family = op_info[op].family;
    if (family == FAMILY_VARIABLE)
        track_variable(tracker);
    else if (family == FAMILY_POINTER)
        track_pointer(tracker);
    else if (family == FAMILY_FIELD)
        track_field(tracker);
    else if (op_has(op, TRAIT_INVOKE) || op == OP_NEWOBJ)
        push_result(tracker, track_call(tracker));
    else if (op == OP_RET)
        track_return(tracker);
    else if (op == OP_DUP)
        track_dup(tracker);
    else if (op == OP_LEAVE)
        track_leave(tracker);
    else
        track_other(tracker);
}
