// (Lifetime 5) Exception handling, where control moves along no edge.
//
// A handler starts from every state of its try block. Those are the states at the starts of its blocks, and
// whatever its stores make of them, so each store is shown to the handlers as it happens.
//
// Filters and finally handlers also come back. Each has a summary of what it may store. A finally handler's
// is merged in at each `leave` that runs it. A filter's is merged in all through its try block, because it
// runs while a callee is still on the stack, and that callee's own handlers then go on with what it stored.
#include "check/lifetimes/lifetimes.h"

// Each is NULL if there is no such code, or it has not been found to store anything.
static const Pointer *filter_stores(const Tracker *tracker, const Clause *clause) {
    return clause->kind == REGION_FILTER ? tracker->blocks[clause->filter_start].stores : NULL;
}

static const Pointer *finally_stores(const Tracker *tracker, const Clause *clause) {
    return clause->kind == REGION_FINALLY ? tracker->blocks[clause->handler_start].stores : NULL;
}

static void merge_stores(Tracker *tracker, const Pointer *stores) {
    spend_steps(tracker, stores ? tracker->slots.count : 1);
    if (!stores) return;
    for (uint32_t i = 0; i < tracker->slots.count; i++) merge_pointer(tracker, &tracker->state[i], stores[i]);
}

// The innermost try block that is this region or holds it.
static const Region *try_around(Tracker *tracker, const Region *region) {
    for (; region && region->kind != REGION_TRY; region = region->parent) spend_steps(tracker, 1);
    return region;
}

void enter_regions(Tracker *tracker) {
    const Region *innermost = try_around(tracker, tracker->instr->region);
    for (const Region *try = innermost; try; try = try_around(tracker, try->parent))
        EACH (clause, try->clauses) merge_stores(tracker, filter_stores(tracker, clause));

    for (const Region *try = innermost; try; try = try_around(tracker, try->parent)) {
        EACH (clause, try->clauses) {
            if (clause->kind == REGION_FILTER) flow_into(tracker, clause->filter_start, 0);
            flow_into(tracker, clause->handler_start, 0);
        }
    }
}

static void show_store_to_block(Tracker *tracker, uint32_t start, uint32_t slot, Pointer stored) {
    spend_steps(tracker, 1);
    Pointer *entry = tracker->blocks[start].entry;
    assert(entry && "entering a try block reaches all its handlers");
    if (merge_pointer(tracker, &entry[slot], stored)) queue_block(tracker, start);
}

static void show_store_to_clause(Tracker *tracker, const Clause *clause, uint32_t slot, Pointer stored) {
    if (clause->kind == REGION_FILTER) show_store_to_block(tracker, clause->filter_start, slot, stored);
    show_store_to_block(tracker, clause->handler_start, slot, stored);
}

static void store_in_try(Tracker *tracker, const Region *try, uint32_t slot, Pointer stored) {
    EACH (clause, try->clauses) {
        show_store_to_clause(tracker, clause, slot, stored);
        const Pointer *stores = filter_stores(tracker, clause);
        if (stores) merge_pointer(tracker, &tracker->state[slot], stores[slot]);
    }
}

static void add_to_summary(Tracker *tracker, const Region *region, uint32_t slot, Pointer stored) {
    AgedBlock *block = &tracker->blocks[region->start];
    if (!block->stores) {
        spend_steps(tracker, tracker->slots.count);
        block->stores = NEW_ARRAY(tracker->arena, Pointer, tracker->slots.count);
    }
    block->has_new_stores |= merge_pointer(tracker, &block->stores[slot], stored);
}

// One try block may have several handlers, and another of them may run after this one.
static void store_in_cleanup(Tracker *tracker, const Region *handler, uint32_t slot, Pointer stored) {
    const Clause *own = handler->clauses.items[0];
    EACH (clause, own->try_region->clauses)
        if (clause != own) show_store_to_clause(tracker, clause, slot, stored);
    if (handler->kind == REGION_FINALLY) add_to_summary(tracker, handler, slot, stored);
}

void show_store_to_handlers(Tracker *tracker, uint32_t slot, Pointer stored) {
    for (const Region *region = tracker->instr->region; region; region = region->parent) {
        spend_steps(tracker, 1);
        switch (region->kind) {
        case REGION_TRY: store_in_try(tracker, region, slot, stored); break;
        case REGION_FILTER: add_to_summary(tracker, region, slot, stored); break;
        case REGION_FINALLY:
        case REGION_FAULT: store_in_cleanup(tracker, region, slot, stored); break;
        case REGION_CATCH: break;
        }
    }
}

void run_finally_handlers(Tracker *tracker) {
    const Instr *leave = tracker->instr;
    for (const Region *left = leave->region; !region_contains(left, leave->target); left = left->parent)
        if (left->kind == REGION_TRY)
            EACH (clause, left->clauses) merge_stores(tracker, finally_stores(tracker, clause));
}

Pointer stored_by_filters(Tracker *tracker, const Cover *cover) {
    Pointer stored = {0};
    const Region *innermost = try_around(tracker, tracker->instr->region);
    for (const Region *try = innermost; try; try = try_around(tracker, try->parent)) {
        spend_steps(tracker, try->clauses.count);
        EACH (clause, try->clauses) {
            const Pointer *stores = filter_stores(tracker, clause);
            if (stores) stored = youngest(stored, load_cells(tracker, stores, cover));
        }
    }
    return stored;
}

void revisit_try_blocks(Tracker *tracker) {
    spend_steps(tracker, tracker->body->clauses.count);
    EACH (clause, tracker->body->clauses) {
        uint32_t start = clause->kind == REGION_FILTER ? clause->filter_start : clause->handler_start;
        if (!tracker->blocks[start].has_new_stores) continue;
        tracker->blocks[start].has_new_stores = false;
        spend_steps(tracker, clause->try_end - clause->try_start);
        for (uint32_t i = clause->try_start; i < clause->try_end; i++)
            if (tracker->blocks[i].entry) queue_block(tracker, i);
    }
}
