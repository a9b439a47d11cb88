// Takes the lifetime rule through one body: a worklist analysis like the verifier's own, in check/flow.c.
//
// Ages only get younger and covers only larger, so it ends. For the same reason, what is refused on the way
// would be refused at the end, so an error is reported as soon as it is met. Each block keeps a whole state,
// and the time could be quadratic. So all the work is counted, and has a limit.
#include "check/lifetimes/lifetimes.h"

void spend_steps(Tracker *tracker, uint64_t count) {
    tracker->steps += count;
    if (tracker->steps > LIMIT_LIFETIME_STEPS)
        refuse_here(tracker, TAG_LIMIT,
                    "following the lifetimes of one method's pointers may take at most %d steps",
                    LIMIT_LIFETIME_STEPS);
}

void queue_block(Tracker *tracker, uint32_t start) {
    AgedBlock *block = &tracker->blocks[start];
    if (!block->is_queued) enqueue_block(tracker->arena, &tracker->queue, start);
    block->is_queued = true;
}

static uint32_t entry_size(const Tracker *tracker, uint32_t start) {
    return tracker->slots.count + tracker->body->code.items[start].stack->depth;
}

void flow_into(Tracker *tracker, uint32_t start, uint32_t depth) {
    AgedBlock *block = &tracker->blocks[start];
    uint32_t count = tracker->slots.count + depth;
    assert(count <= entry_size(tracker, start));
    spend_steps(tracker, count);

    bool has_changed = !block->entry;
    if (!block->entry) block->entry = NEW_ARRAY(tracker->arena, Pointer, entry_size(tracker, start));
    for (uint32_t i = 0; i < count; i++)
        has_changed |= merge_pointer(tracker, &block->entry[i], tracker->state[i]);
    if (has_changed) queue_block(tracker, start);
}

static void enter_block(Tracker *tracker, uint32_t start) {
    AgedBlock *block = &tracker->blocks[start];
    block->is_queued = false;
    tracker->instr = &tracker->body->code.items[start];
    tracker->depth = tracker->instr->stack->depth;
    spend_steps(tracker, entry_size(tracker, start));
    memcpy(tracker->state, block->entry, entry_size(tracker, start) * sizeof(Pointer));
    enter_regions(tracker);
}

static void track_block(Tracker *tracker, uint32_t start) {
    enter_block(tracker, start);
    for (;; tracker->instr++) {
        assert(tracker->depth == tracker->instr->stack->depth);
        spend_steps(tracker, 1);
        track_instruction(tracker);
        if (op_info[tracker->instr->op].flow != FLOW_NEXT || (tracker->instr[1].flags & INSTR_LEADER)) break;
    }
    Labels targets = instr_targets(tracker->instr);
    EACH (target, targets) flow_into(tracker, target, tracker->depth);
    if (op_falls_through(tracker->instr->op)) flow_into(tracker, instr_index(tracker) + 1, tracker->depth);
}

static bool track_body(Tracker *tracker) {
    if (setjmp(tracker->refused)) return false;
    start_slots(tracker);
    flow_into(tracker, 0, 0);
    while (tracker->queue.count) {
        track_block(tracker, dequeue_block(&tracker->queue));
        if (!tracker->queue.count) revisit_try_blocks(tracker);
    }
    return true;
}

bool check_lifetimes(Checker *checker, const Method *method) {
    Arena scratch = {0};
    const Body *body = method->verified;
    Tracker tracker = {.checker = checker,
                       .arena = &scratch,
                       .method = method,
                       .body = body,
                       .blocks = NEW_ARRAY(&scratch, AgedBlock, body->code.count),
                       .instr = body->code.items};
    bool is_sound = track_body(&tracker);
    arena_free(&scratch);
    return is_sound;
}
