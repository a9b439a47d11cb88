// The verifier: a worklist dataflow analysis over basic blocks, which joins types where paths meet.
#include "check/verifier.h"

static const Stack empty_stack;

static uint32_t index_of(const Verifier *verifier, const Instr *instr) {
    return (uint32_t)(instr - verifier->method->code.items);
}

// Returns NULL if the two have no upper bound.
static Type *join_types(Verifier *verifier, Type *old, Type *fresh) {
    if (old == fresh) return old;
    if (old->role == ROLE_UNBUILT || fresh->role == ROLE_UNBUILT) return NULL;
    if (is_reference(old) && is_reference(fresh)) return join_references(verifier->checker, old, fresh);
    if (old->kind == KIND_POINTER && fresh->kind == KIND_POINTER &&
        same_storage(old->element, fresh->element))
        return fresh->role == ROLE_READONLY && old->role == ROLE_PLAIN ? fresh : old;
    if (!kind_is_number(old->kind) || !is_assignable(old, fresh) || !is_assignable(fresh, old)) return NULL;
    return old->kind > fresh->kind ? old : fresh;
}

// The paths that meet are the two branches of (Body Cond), or the entry and the body of (Body While), or
// neither.
static _Noreturn void refuse_merge(Verifier *verifier, uint32_t target, const Stack *stack) {
    const Instr *from = verifier->instr, *other = verifier->entries[target].source;
    const char *found = stack_description(verifier->program, stack, SHOWN_OPERANDS);
    const char *expected =
        stack_description(verifier->program, verifier->method->code.items[target].stack, SHOWN_OPERANDS);
    Diagnostics *diagnostics = verifier->checker->diagnostics;
    const Instr *cond = from->flags & INSTR_COND ? from : other->flags & INSTR_COND ? other : NULL;
    if ((from->flags & INSTR_WHILE) && from->op == OP_BR)
        error_at(
            diagnostics, from->pos, TAG_BODY_WHILE,
            "the test of a 'while' must be one 'int32' and its body void, but they turn the stack %s into %s",
            expected, found);
    else if (cond)
        error_at(diagnostics, cond->pos, TAG_BODY_COND,
                 "the branches of a 'cond' must have one type, but one leaves %s and the other %s", expected,
                 found);
    else
        error_at(diagnostics, from->pos, TAG_STACK,
                 "paths that meet must agree on the stack, but this one brings %s where another brings %s",
                 found, expected);
    if (cond == other)
        note_at(diagnostics, from->pos, "the branch that leaves %s ends here", found);
    else
        note_at(diagnostics, other->pos, "the path that brings %s comes from here", expected);
    abandon(verifier);
}

static const Stack *join_stacks(Verifier *verifier, uint32_t target, const Stack *stack) {
    const Stack *known = verifier->method->code.items[target].stack, *old = known, *fresh = stack;
    if (old->depth != fresh->depth) refuse_merge(verifier, target, stack);
    LIST(Type *) joined = {0};
    bool has_grown = false;
    for (; old != fresh && old->type && fresh->type; old = old->below, fresh = fresh->below) {
        Type *type = join_types(verifier, old->type, fresh->type);
        if (!type && (is_error(old->type) || is_error(fresh->type))) abandon(verifier);
        if (!type) refuse_merge(verifier, target, stack);
        has_grown |= type != old->type;
        PUSH(verifier->checker->arena, joined, type);
    }
    if (!has_grown) return known;
    while (joined.count) old = stack_with(verifier->checker->arena, old, joined.items[--joined.count]);
    return old;
}

// The queue is a heap, so blocks run in the order of the text: paths meet before anything after them is
// judged.
static void enqueue(Verifier *verifier, uint32_t block) {
    PUSH(verifier->checker->arena, verifier->queue, block);
    uint32_t *heap = verifier->queue.items, at = verifier->queue.count - 1;
    for (; at && heap[(at - 1) / 2] > block; at = (at - 1) / 2) heap[at] = heap[(at - 1) / 2];
    heap[at] = block;
}

static uint32_t dequeue(Verifier *verifier) {
    uint32_t *heap = verifier->queue.items, count = --verifier->queue.count, first = heap[0], at = 0;
    for (uint32_t child = 1; child < count; at = child, child = 2 * at + 1) {
        child += child + 1 < count && heap[child + 1] < heap[child];
        if (heap[child] > heap[count]) break;
        heap[at] = heap[child];
    }
    heap[at] = heap[count];
    return first;
}

static void merge(Verifier *verifier, uint32_t target, const Stack *stack) {
    Instr *leader = &verifier->method->code.items[target];
    BlockEntry *entry = &verifier->entries[target];
    verifier->carried_operands += stack->depth;
    if (verifier->carried_operands > LIMIT_CARRIED_OPERANDS)
        refuse(verifier, TAG_LIMIT, "a method may carry at most %d operands across its branches, in all",
               LIMIT_CARRIED_OPERANDS);
    if (leader->stack)
        stack = join_stacks(verifier, target, stack);
    else
        entry->source = verifier->instr;
    if (stack == leader->stack && !(verifier->unset & ~entry->unset)) return;
    leader->stack = stack;
    entry->unset |= verifier->unset;
    if (!entry->is_queued) enqueue(verifier, target);
    entry->is_queued = true;
}

static const char *region_name(const Region *region) {
    static const char *const names[] = {"a try block", "a catch handler", "a filter", "a finally handler",
                                        "a fault handler"};
    return names[region->kind];
}

// ECMA-335 I.12.4.2.8: only `leave` gets out of a region, and only a try block's start lets anything in.
static void follow_edge(Verifier *verifier, const Region *from, uint32_t target) {
    bool is_leave = verifier->instr->op == OP_LEAVE;
    const Region *resumed = NULL; // a catch handler may go back into its own try block
    for (; !region_contains(from, target); from = from->parent) {
        if (from->kind > REGION_CATCH)
            refuse(verifier, TAG_REGION, "control can leave %s only by '%s'", region_name(from),
                   from->kind == REGION_FILTER ? "endfilter" : "endfinally");
        if (!is_leave)
            refuse(verifier, TAG_REGION, "control can leave %s only by 'leave'", region_name(from));
        resumed = from->kind == REGION_CATCH ? from->clauses.items[0]->try_region : NULL;
    }
    for (const Region *entered = verifier->method->code.items[target].region; entered != from;
         entered = entered->parent) {
        if (entered->kind != REGION_TRY)
            refuse(verifier, TAG_REGION, "only an exception can enter %s", region_name(entered));
        if (entered->start != target && entered != resumed)
            refuse(verifier, TAG_REGION, "a try block can be entered only at its first instruction");
        if (verifier->stack->depth)
            refuse(verifier, TAG_REGION, "the stack must be empty on entry to a try block");
    }
    merge(verifier, target, verifier->stack);
}

// What is unset only shrinks within a try block, so its handlers start from the state at its entry.
static void reach_handlers(Verifier *verifier, const Region *try) {
    EACH (clause, try->clauses) {
        Type *exception = clause->caught ? clause->caught : verifier->program->known.object->type;
        const Stack *stack = &empty_stack;
        if (clause->kind <= REGION_FILTER) stack = stack_with(verifier->checker->arena, stack, exception);
        if (clause->kind == REGION_FILTER) merge(verifier, clause->filter_start, stack);
        merge(verifier, clause->handler_start, stack);
        if (stack->depth &&
            verifier->method->code.items[clause->handler_start].region != clause->handler_region) {
            error_at(verifier->checker->diagnostics, clause->pos, TAG_REGION,
                     "a try block cannot start a catch handler, since the stack holds the exception");
            abandon(verifier);
        }
    }
}

// (Ref methods) and (Val methods): a body has the type of its method's result.
static void verify_return(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    Program *program = verifier->program;
    const Type *result = verifier->method->signature->result;
    uint32_t depth = verifier->stack->depth;
    if (instr->region)
        refuse(verifier, TAG_REGION, "'ret' cannot leave %s; use 'leave'", region_name(instr->region));
    if (depth > 1)
        refuse(verifier, TAG_BODY_SEQ,
               "the body leaves %u values, but all of a sequence except its last part must be void", depth);
    const Type *found = depth ? pop_type(verifier) : program->primitives[KIND_VOID];
    if (depth ? !is_assignable(found, result) : result->kind != KIND_VOID) {
        if (is_error(found) || is_error(result)) abandon(verifier);
        refuse(verifier, TAG_RESULT, "'%s' must return '%s', but found '%s'",
               method_name(program, verifier->method), type_name(program, result), type_name(program, found));
    }
    if (verifier->unset & UNBUILT_THIS)
        refuse(verifier, TAG_CONSTRUCTOR,
               "a constructor must call another of its class or superclass before it returns");
}

static void verify_rethrow(Verifier *verifier) {
    const Region *region = verifier->instr->region;
    while (region && region->kind != REGION_CATCH && region->kind != REGION_FILTER) region = region->parent;
    if (!region || region->kind != REGION_CATCH)
        refuse(verifier, TAG_REGION, "'rethrow' must lie in a catch handler");
    region->clauses.items[0]->rethrows = true;
}

static void verify_control(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    const Region *region = instr->region;
    switch (instr->op) {
    case OP_DUP:
        pop_type(verifier);
        verifier->stack = instr->stack;
        push_type(verifier, instr->stack->type);
        break;
    case OP_POP: pop_type(verifier); break;
    case OP_RET: verify_return(verifier); break;
    case OP_THROW: pop_reference(verifier, TAG_OPERAND); break;
    case OP_RETHROW: verify_rethrow(verifier); break;
    case OP_LEAVE: verifier->stack = &empty_stack; break;
    case OP_ENDFINALLY:
        if (!region || region->kind < REGION_FINALLY)
            refuse(verifier, TAG_REGION, "'%s' must lie directly in a finally or fault handler",
                   instr->mnemonic);
        break;
    case OP_ENDFILTER:
        if (!region || region->kind != REGION_FILTER || instr->stack->depth > 1)
            refuse(verifier, TAG_REGION,
                   "'endfilter' must lie in a filter, with only its verdict on the stack");
        pop_index(verifier);
        break;
    default: break;
    }
}

static void verify_block(Verifier *verifier, uint32_t start) {
    Instr *instr = verifier->instr = &verifier->method->code.items[start];
    verifier->stack = instr->stack;
    verifier->unset = verifier->entries[start].unset;
    verifier->entries[start].is_queued = false;
    for (const Region *region = instr->region; region && region->start == start; region = region->parent)
        if (region->kind == REGION_TRY) reach_handlers(verifier, region);
    for (;; verifier->instr = ++instr) {
        instr->stack = verifier->stack;
        if (!verify_memory(verifier) && !verify_arithmetic(verifier) && !verify_call(verifier) &&
            !verify_array(verifier))
            verify_control(verifier);
        if (op_info[instr->op].flow != FLOW_NEXT || (instr[1].flags & INSTR_LEADER)) break;
    }
    Targets targets = instr_targets(instr);
    EACH (target, targets) follow_edge(verifier, instr->region, target);
    if (op_falls_through(instr->op)) follow_edge(verifier, instr->region, index_of(verifier, instr) + 1);
}

static void mark_leaders(Method *method) {
    Instr *code = method->code.items;
    code[0].flags |= INSTR_LEADER;
    for (uint32_t i = 0; i + 1 < method->code.count; i++) {
        if (op_info[code[i].op].flow == FLOW_NEXT) continue;
        code[i + 1].flags |= INSTR_LEADER;
        Targets targets = instr_targets(&code[i]);
        EACH (target, targets) code[target].flags |= INSTR_LEADER;
    }
}

static void start_unset(Verifier *verifier) {
    Method *method = verifier->method;
    if ((method->flags & IS_CONSTRUCTOR) && !(method->owner->flags & IS_VALUE) && method->owner->super)
        verifier->unset = verifier->variable_bits[0] = UNBUILT_THIS;
    Unset bit = 1;
    for (uint32_t i = method->argument_count; i < method->variables.count; i++) {
        if (!holds_pointer(method->variables.items[i].type)) continue;
        if (bit == UNBUILT_THIS) {
            method->reads_zeroed_pointer = true; // too many to follow
            return;
        }
        verifier->unset |= verifier->variable_bits[i] = bit;
        bit <<= 1;
    }
}

bool verify_body(Checker *checker, Method *method) {
    Instr start = {.op = OP_NOP, .pos = method->code.items[0].pos, .stack = &empty_stack};
    Verifier verifier = {.checker = checker,
                         .program = checker->program,
                         .method = method,
                         .instr = &start,
                         .stack = &empty_stack,
                         .variable_bits = NEW_ARRAY(checker->arena, Unset, method->variables.count),
                         .entries = NEW_ARRAY(checker->arena, BlockEntry, method->code.count)};
    if (setjmp(verifier.refused)) return false;
    mark_leaders(method);
    start_unset(&verifier);
    follow_edge(&verifier, NULL, 0);
    while (verifier.queue.count) verify_block(&verifier, dequeue(&verifier));
    return true;
}
