// Where control may go, among try blocks and handlers (ECMA-335 I.12.4.2.8). Only `leave` gets out of a
// region, only its first instruction lets anything into a try block, and only an exception enters a handler.
#include "check/verifier.h"

const char *region_name(const Region *region) {
    switch (region->kind) {
    case REGION_TRY: return "a try block";
    case REGION_CATCH: return "a catch handler";
    case REGION_FILTER: return "a filter";
    case REGION_FINALLY: return "a finally handler";
    case REGION_FAULT: return "a fault handler";
    }
    UNREACHABLE("these are all the kinds of region");
}

static void leave_region(Verifier *verifier, const Region *region) {
    if (region->kind == REGION_FILTER || is_cleanup(region->kind))
        refuse(verifier, TAG_REGION, "control can leave %s only by '%s'", region_name(region),
               region->kind == REGION_FILTER ? "endfilter" : "endfinally");
    if (verifier->instr->op != OP_LEAVE)
        refuse(verifier, TAG_REGION, "control can leave %s only by 'leave'", region_name(region));
}

void follow_edge(Verifier *verifier, const Region *from, uint32_t target) {
    const Region *resumed = NULL; // a catch handler may go back into its own try block
    for (; !region_contains(from, target); from = from->parent) {
        leave_region(verifier, from);
        resumed = from->kind == REGION_CATCH ? from->clauses.items[0]->try_region : NULL;
    }
    const Region *innermost = verifier->body->code.items[target].region;
    for (const Region *entered = innermost; entered != from; entered = entered->parent) {
        if (entered->kind != REGION_TRY)
            refuse(verifier, TAG_REGION, "only an exception can enter %s", region_name(entered));
        if (entered->start != target && entered != resumed)
            refuse(verifier, TAG_REGION, "a try block can be entered only at its first instruction");
        if (verifier->stack->depth)
            refuse(verifier, TAG_REGION, "the stack must be empty on entry to a try block");
    }
    merge_into(verifier, target, verifier->stack);
}

// Entering a handler is an edge too. It may enter try blocks that start where the handler does, but no other
// handler: that one would run with no exception of its own.
static void enter_handler(Verifier *verifier, const Region *handler, const Stack *stack) {
    Diagnostics *diagnostics = verifier->checker->diagnostics;
    const Region *innermost = verifier->body->code.items[handler->start].region;
    for (const Region *entered = innermost; entered != handler; entered = entered->parent) {
        if (entered->kind == REGION_TRY && !stack->depth) continue;
        Pos pos = handler->clauses.items[0]->pos;
        if (entered->kind == REGION_TRY)
            error_at(diagnostics, pos, TAG_REGION,
                     "a try block cannot start a catch handler, since the stack holds the exception");
        else
            error_at(diagnostics, pos, TAG_REGION,
                     "%s cannot start with %s, which only its own exception can enter", region_name(handler),
                     region_name(entered));
        abandon(verifier);
    }
    merge_into(verifier, handler->start, stack);
}

void reach_handlers(Verifier *verifier, const Region *try) {
    EACH (clause, try->clauses) {
        Type *exception = clause->caught ? clause->caught : verifier->program->known.object->type;
        const Stack *stack = &empty_stack;
        if (!is_cleanup(clause->kind)) stack = stack_with(verifier->arena, stack, exception);
        if (clause->filter_region) enter_handler(verifier, clause->filter_region, stack);
        enter_handler(verifier, clause->handler_region, stack);
    }
}

void reach_all_handlers(Verifier *verifier) {
    for (const Region *region = verifier->instr->region; region; region = region->parent)
        if (region->kind == REGION_TRY) reach_handlers(verifier, region);
}
