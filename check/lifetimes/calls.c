// What a call may do with pointers, as far as the callee's signature says: (Lifetime 3) and (Lifetime 4).
//
// The callee has ages of its own, and the caller works out what each stands for here. *Kept* is the youngest
// of all that the callee takes to be outer, and so may store behind any writable argument. *Given* is the
// youngest of all that it takes to be at least returnable, and so may return or leave behind an [out] one.
#include "check/lifetimes/lifetimes.h"

typedef struct {
    Pointer pointer;
    Terms terms;
} Argument;

typedef struct {
    Argument *items;
    uint32_t count;
} Arguments;

// (Lifetime 7) A value decides for itself whether its methods change it, so any pointer may be a receiver.
static void check_read_only(Tracker *tracker, const Method *callee, uint32_t index, Argument argument) {
    bool is_receiver = !index && method_has_this(callee) && !method_has(callee, METHOD_CONSTRUCTOR);
    if (!argument.pointer.is_read_only || argument.terms.is_read_only || is_receiver) return;
    refuse_here(tracker, TAG_READ_ONLY, "%s of '%s' is not marked read-only, but this pointer is",
                variable_description(tracker->arena, callee, index), method_name(tracker->arena, callee));
}

// `newobj` has no operand for `this`.
static Arguments pop_arguments(Tracker *tracker, const Method *callee) {
    const Instr *instr = tracker->instr;
    uint32_t count = instr_pops(tracker->method, instr);
    uint32_t first = callee->argument_count - count;
    spend_steps(tracker, count);
    const Pointer *operands = pop_operands(tracker, count);

    Arguments arguments = {NEW_ARRAY(tracker->arena, Argument, count), count};
    for (uint32_t i = 0; i < count; i++) {
        uint32_t index = first + i;
        bool is_receiver = !index && method_has_this(callee);
        const Type *type = is_receiver ? instr_operand(instr, count - 1) : argument_type(callee, index);
        arguments.items[i] = (Argument){operands[i], terms_of(tracker->checker, callee, index, type)};
        check_read_only(tracker, callee, index, arguments.items[i]);
    }
    return arguments;
}

// (Lifetime 5) A filter here may change an [out] cell that the callee has filled, and that it, or a method
// that it has called, then reads back.
static Pointer find_kept(Tracker *tracker, Arguments arguments) {
    Pointer kept = {0};
    EACH (argument, arguments) {
        if (argument.terms.age == AGE_OUTER) kept = youngest(kept, argument.pointer);
        if (argument.terms.cells == CELLS_READ_ONLY || argument.terms.cells == CELLS_WRITABLE)
            kept = youngest(kept, load_cells(tracker, tracker->state, argument.pointer.cover));
        if (argument.terms.cells == CELLS_OUT)
            kept = youngest(kept, stored_by_filters(tracker, argument.pointer.cover));
    }
    return kept;
}

static Pointer find_given(Arguments arguments, Pointer kept) {
    Pointer given = kept;
    EACH (argument, arguments)
        if (argument.terms.age == AGE_RETURNABLE) given = youngest(given, argument.pointer);
    return given;
}

static void store_behind(Tracker *tracker, Arguments arguments, CellUse use, Pointer stored,
                         Certainty certainty) {
    EACH (argument, arguments)
        if (argument.terms.cells == use) store_cells(tracker, argument.pointer.cover, stored, certainty);
}

// (Lifetime 3) Arguments may alias: what the callee leaves behind an [out] one, it may read behind another.
// So the stores are merged until nothing changes, which with three ages is soon. The callee may throw at any
// point, and handlers see those merges. Only a normal return says that the [out] cells have been replaced.
// Returns what is given.
static Pointer apply_stores(Tracker *tracker, Arguments arguments) {
    Pointer kept = find_kept(tracker, arguments);
    for (;;) {
        Pointer given = find_given(arguments, kept);
        store_behind(tracker, arguments, CELLS_OUT, given, MAY_STORE);
        store_behind(tracker, arguments, CELLS_WRITABLE, kept, MAY_STORE);

        Pointer now_kept = find_kept(tracker, arguments);
        if (now_kept.age == kept.age) {
            store_behind(tracker, arguments, CELLS_OUT, given, DOES_STORE);
            return given;
        }
        kept = now_kept;
    }
}

// (Lifetime 4) No cell points to a carrier, so a pointer to one can only come from an argument that is such a
// pointer. But a type that has only a type parameter's pointers may turn out to have none. A pointer to that
// may come from anywhere, and is as young as all that is given.
static Pointer pointer_to_carrier(Tracker *tracker, Arguments arguments, const Class *carrier,
                                  Pointer given) {
    Pointer result = carrier->has_own_pointers ? (Pointer){0} : given;
    const Cover *cover = NULL;
    EACH (argument, arguments) {
        if (argument.terms.cells == CELLS_NONE || argument.terms.age == AGE_LOCAL) continue;
        result = youngest(result, argument.pointer);
        cover = unite_covers(tracker, cover, argument.pointer.cover);
    }
    result.cover = blur_cover(tracker, cover);
    return result;
}

Pointer track_call(Tracker *tracker) {
    const Instr *instr = tracker->instr;
    const Method *callee = judged_callee(tracker->checker, instr);
    if (instr->op == OP_NEWOBJ && method_has(callee, METHOD_RUNTIME)) check_delegate_target(tracker);

    Arguments arguments = pop_arguments(tracker, callee);
    if (makes_stack_span(instr)) // (Lifetime 1)
        return (Pointer){.origin = instr_index(tracker), .maker = MADE_BY_STACKALLOC, .age = AGE_LOCAL};
    Pointer result = apply_stores(tracker, arguments);
    const Type *type = callee->signature->result;
    if (points_to_carrier(tracker->checker, type))
        result = pointer_to_carrier(tracker, arguments, type->element->class, result);
    result.is_read_only = has_read_only_result(callee);
    return result;
}
