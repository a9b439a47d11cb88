// The slots of a method, which hold the ages of its variables and cells, and what loads and stores do to
// them.
#include "check/lifetimes/lifetimes.h"

// Returns the first of them.
static uint32_t add_slots(Tracker *tracker, uint32_t count, SlotOwner owner) {
    uint32_t first = tracker->slots.count;
    for (uint32_t i = 0; i < count; i++) PUSH(tracker->arena, tracker->slots, owner);
    return first;
}

static Terms own_terms(const Tracker *tracker, uint32_t variable) {
    const Method *method = tracker->method;
    if (variable >= method->argument_count) return (Terms){.age = AGE_OUTER}; // a local starts as null
    return terms_of(tracker->checker, method, variable, argument_type(method, variable));
}

// The cells behind a parameter follow the slot of the parameter itself. A confined value needs no slot, since
// all that it holds is local.
static void give_out_slots(Tracker *tracker) {
    uint64_t cells = 0;
    add_slots(tracker, 1, (SlotOwner){.use = CELLS_READ_ONLY}); // CONFINED_SLOT
    EACH (variable, tracker->body->variables) {
        CellUse use = own_terms(tracker, variable_index).cells;
        uint32_t behind = use == CELLS_NONE ? 0 : cell_count(variable.type->element);
        uint32_t within = is_carrier(tracker->checker, variable.type) ? cell_count(variable.type) : 0;
        cells += behind + within;
        if (cells > LIMIT_CELLS)
            refuse_here(tracker, TAG_LIMIT, "the carriers of a method may hold at most %d pointers, in all",
                        LIMIT_CELLS);

        uint32_t own = variable.type->kind == KIND_POINTER ? 1 : within;
        tracker->variables[variable_index].first_slot = add_slots(tracker, own, (SlotOwner){0});
        add_slots(tracker, behind, (SlotOwner){use, variable_index});
    }
}

static void fill_slots(Tracker *tracker, uint32_t first, uint32_t count, Pointer pointer) {
    for (uint32_t i = 0; i < count; i++) tracker->state[first + i] = pointer;
}

static Age first_age_behind(const Method *method, uint32_t argument, CellUse use) {
    if (use != CELLS_OUT) return AGE_OUTER;
    return !argument && method_has(method, METHOD_CONSTRUCTOR) ? AGE_RETURNABLE : AGE_LOCAL;
}

static void start_argument(Tracker *tracker, uint32_t argument) {
    const Type *type = argument_type(tracker->method, argument);
    uint32_t slot = tracker->variables[argument].first_slot;
    Terms terms = own_terms(tracker, argument);
    Pointer given = {
        .origin = argument, .maker = MADE_BY_PARAMETER, .age = terms.age, .is_read_only = terms.is_read_only};

    if (terms.cells != CELLS_NONE) {
        CellRange cells = {slot + 1, cell_count(type->element), true};
        Age age = first_age_behind(tracker->method, argument, terms.cells);
        fill_slots(tracker, cells.first, cells.count,
                   (Pointer){.origin = argument, .maker = MADE_BEHIND_PARAMETER, .age = age});
        given.cover = cover_of(tracker, cells);
    }
    if (type->kind == KIND_POINTER || is_carrier(tracker->checker, type))
        fill_slots(tracker, slot, cell_count(type), given);
}

void start_slots(Tracker *tracker) {
    const Body *body = tracker->body;
    tracker->variables = NEW_ARRAY(tracker->arena, VariableSlots, body->variables.count);
    EACH (instr, body->code)
        if (instr.stack && instr_names_variable(&instr) && op_has(instr.op, TRAIT_ADDRESS))
            tracker->variables[instr.variable].has_address_taken = true;
    give_out_slots(tracker);

    tracker->confined = cover_of(tracker, (CellRange){CONFINED_SLOT, 1, false});
    tracker->state = NEW_ARRAY(tracker->arena, Pointer, tracker->slots.count + body->max_stack);
    for (uint32_t i = 0; i < tracker->method->argument_count; i++) start_argument(tracker, i);
}

const Cover *cells_of_variable(Tracker *tracker, uint32_t variable) {
    const Type *type = tracker->body->variables.items[variable].type;
    return cover_of(tracker, (CellRange){tracker->variables[variable].first_slot, cell_count(type), true});
}

// A merge takes the younger age, and the union of the covers.
bool merge_pointer(Tracker *tracker, Pointer *known, Pointer other) {
    Pointer merged = youngest(*known, other);
    merged.cover = unite_covers(tracker, known->cover, other.cover);
    merged.is_read_only = known->is_read_only || other.is_read_only;
    bool has_changed = merged.age != known->age || merged.cover != known->cover ||
                       merged.is_read_only != known->is_read_only;
    *known = merged;
    return has_changed;
}

Pointer confined_pointer(const Tracker *tracker) {
    return (Pointer){.origin = instr_index(tracker), .maker = MADE_BY_CONFINEMENT, .age = AGE_LOCAL};
}

// (Lifetime 1) A load has the age of the cells that it reads.
Pointer load_cells(Tracker *tracker, const Pointer *slots, const Cover *cover) {
    Pointer loaded = {0};
    if (!cover) return loaded;
    EACH (range, *cover) {
        spend_steps(tracker, range.count);
        if (range.first == CONFINED_SLOT) loaded = youngest(loaded, confined_pointer(tracker));
        for (uint32_t i = 0; i < range.count; i++) loaded = youngest(loaded, slots[range.first + i]);
    }
    return loaded;
}

// (Lifetime 2) Cells behind a parameter take only what its terms allow. Returns what the cell then holds. An
// [out] cell is never more than returnable, since another parameter may point to it too.
static Pointer admit_store(Tracker *tracker, uint32_t slot, Pointer stored) {
    SlotOwner owner = tracker->slots.items[slot];
    switch (owner.use) {
    case CELLS_NONE: return stored;
    case CELLS_READ_ONLY: refuse_store(tracker, slot, stored);
    case CELLS_WRITABLE:
        if (stored.age != AGE_OUTER) refuse_store(tracker, slot, stored);
        return stored;
    case CELLS_OUT:
        if (stored.age == AGE_LOCAL) refuse_store(tracker, slot, stored);
        return youngest(
            stored,
            (Pointer){.origin = owner.argument, .maker = MADE_BEHIND_PARAMETER, .age = AGE_RETURNABLE});
    }
    UNREACHABLE("these are all the uses of cells");
}

void store_slot(Tracker *tracker, uint32_t slot, Pointer stored, Certainty certainty) {
    spend_steps(tracker, 1);
    stored = admit_store(tracker, slot, stored);
    if (certainty == DOES_STORE)
        tracker->state[slot] = stored;
    else
        merge_pointer(tracker, &tracker->state[slot], stored);
    show_store_to_handlers(tracker, slot, stored);
}

// (Lifetime 2) A store replaces the age of cells that it is sure to hit, and otherwise merges with it. A
// pointer that may also be null is sure enough, since a store through null does not return.
void store_cells(Tracker *tracker, const Cover *cover, Pointer stored, Certainty certainty) {
    if (!cover) return;
    if (cover->count > 1 || !cover->items[0].is_exact) certainty = MAY_STORE;
    Pointer age = youngest(stored, (Pointer){0});
    EACH (range, *cover)
        for (uint32_t i = 0; i < range.count; i++) store_slot(tracker, range.first + i, age, certainty);
}
