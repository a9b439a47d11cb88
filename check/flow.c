// The verifier: a worklist dataflow analysis (Klein and Nipkow, Section 4).
//
// It runs a body on types instead of values. Each basic block has a state at its entry: the types on the
// operand stack, and a few facts. Running the block's instructions on that state either breaks a typing rule
// or gives a state for each successor, which is joined with what that block had. A block whose state has
// grown is run again. States only grow, and only finitely far, so this ends; and when it does, every path has
// been covered. For example, in
//
//     ldarg 0  { newobj Cat } { newobj Dog } cond  callvirt Animal::speak
//
// the call is first reached with [Cat], and then has [Animal] once the other branch has been run.
#include "check/verifier.h"

void merge_into(Verifier *verifier, uint32_t target, const Stack *stack) {
    Instr *leader = &verifier->body->code.items[target];
    BlockEntry *entry = &verifier->entries[target];
    assert(leader->flags & INSTR_LEADER);
    verifier->carried_operands += stack->depth;
    if (verifier->carried_operands > LIMIT_CARRIED_OPERANDS)
        refuse(verifier, TAG_LIMIT, "a method may carry at most %d operands across its branches, in all",
               LIMIT_CARRIED_OPERANDS);

    if (leader->stack)
        stack = join_stacks(verifier, target, stack);
    else
        entry->source = verifier->instr;
    bool has_grown = stack != leader->stack || (verifier->facts & ~entry->facts);
    if (!has_grown) return;
    leader->stack = stack;
    entry->facts |= verifier->facts;
    if (!entry->is_queued) enqueue_block(verifier->arena, &verifier->queue, target);
    entry->is_queued = true;
}

static void verify_instruction(Verifier *verifier) {
    if (verify_shape(verifier)) return;
    switch (op_info[verifier->instr->op].family) {
    case FAMILY_CONSTANT: verify_constant(verifier); break;
    case FAMILY_VARIABLE: verify_variable(verifier); break;
    case FAMILY_NUMBER: verify_number(verifier); break;
    case FAMILY_CONTROL: verify_control(verifier); break;
    case FAMILY_POINTER: verify_pointer(verifier); break;
    case FAMILY_FIELD: verify_field(verifier); break;
    case FAMILY_OBJECT: verify_object(verifier); break;
    case FAMILY_CALL: verify_call(verifier); break;
    case FAMILY_ARRAY: verify_array(verifier); break;
    case FAMILY_HANDLER: verify_handler(verifier); break;
    case FAMILY_UNSAFE: verify_unsafe(verifier); break;
    case FAMILY_PREFIX: UNREACHABLE("a prefix is folded into its instruction");
    }
}

// A pointer local only ever goes from unset to set, so a try block's handlers need no more than the state at
// its start. Whether `this` is built can change within it.
static void enter_block(Verifier *verifier, uint32_t start) {
    verifier->instr = &verifier->body->code.items[start];
    verifier->stack = verifier->instr->stack;
    verifier->facts = verifier->entries[start].facts;
    verifier->entries[start].is_queued = false;
    if (verifier->facts & (THIS_BUILT | THIS_UNBUILT)) {
        reach_all_handlers(verifier);
        return;
    }
    for (const Region *region = verifier->instr->region; region && region->start == start;
         region = region->parent)
        if (region->kind == REGION_TRY) reach_handlers(verifier, region);
}

static void verify_block(Verifier *verifier, uint32_t start) {
    enter_block(verifier, start);
    Instr *code = verifier->body->code.items;
    uint32_t at = start;
    for (;; at++) {
        verifier->instr = &code[at];
        code[at].stack = verifier->stack;
        verify_instruction(verifier);
        if (op_info[code[at].op].flow != FLOW_NEXT || (code[at + 1].flags & INSTR_LEADER)) break;
    }
    Labels targets = instr_targets(&code[at]);
    EACH (target, targets) follow_edge(verifier, code[at].region, target);
    if (op_falls_through(code[at].op)) follow_edge(verifier, code[at].region, at + 1);
}

// The last instruction leaves the method, so it starts no block after it.
void mark_leaders(Body *body) {
    Instr *code = body->code.items;
    assert(op_info[LAST(body->code).op].flow == FLOW_EXIT);
    code[0].flags |= INSTR_LEADER;
    for (uint32_t i = 0; i + 1 < body->code.count; i++) {
        if (op_info[code[i].op].flow == FLOW_NEXT) continue;
        code[i + 1].flags |= INSTR_LEADER;
        Labels targets = instr_targets(&code[i]);
        EACH (target, targets) code[target].flags |= INSTR_LEADER;
    }
}

static void start_facts(Verifier *verifier) {
    const Method *method = verifier->method;
    Body *body = verifier->body;
    bool builds_object = method_has(method, METHOD_CONSTRUCTOR) && !is_value_class(method->owner);
    if (builds_object && method->owner->super && !verifier->is_trusted) verifier->facts = THIS_UNBUILT;

    uint32_t followed = 0;
    for (uint32_t i = method->argument_count; i < body->variables.count; i++) {
        if (!holds_pointer(body->variables.items[i].type)) continue;
        if (followed == MOST_POINTER_FACTS) {
            body->reads_zeroed_pointer = true; // too many to follow
            return;
        }
        verifier->unset_facts[i] = (Facts)1 << followed++;
        verifier->facts |= verifier->unset_facts[i];
    }
}

static bool analyse(Checker *checker, const Method *method, Body *body, bool is_trusted) {
    Instr start = {.op = OP_NOP, .pos = body->code.items[0].pos, .stack = &empty_stack};
    Verifier verifier = {.checker = checker,
                         .program = checker->program,
                         .arena = checker->arena,
                         .scope = method_scope(checker, method),
                         .method = method,
                         .body = body,
                         .is_trusted = is_trusted,
                         .instr = &start,
                         .stack = &empty_stack,
                         .unset_facts = NEW_ARRAY(checker->arena, Facts, body->variables.count),
                         .entries = NEW_ARRAY(checker->arena, BlockEntry, body->code.count)};
    if (setjmp(verifier.refused)) return false;
    body->needs_lifetimes =
        !is_trusted && returns_under_lifetimes(&verifier.scope, method->signature->result);
    mark_leaders(body);
    start_facts(&verifier);
    follow_edge(&verifier, NULL, 0);
    while (verifier.queue.count) verify_block(&verifier, dequeue_block(&verifier.queue));
    return true;
}

bool verify_body(Checker *checker, const Method *method, Body *body) {
    return analyse(checker, method, body, false);
}

bool type_body(Checker *checker, const Method *method, Body *body) {
    return analyse(checker, method, body, true);
}
