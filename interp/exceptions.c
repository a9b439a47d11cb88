// Exceptions in two passes (ECMA-335 I.12.4.2.5): find the handler, running filters, and only then run the
// finally and fault handlers on the way to it.
#include "interp/values.h"
#include "model/descriptor.h"

// The innermost region that an activation is still in.
static const Region *position_of(const Activation *activation) {
    return activation->unwound ? activation->unwound->parent : activation->instr->region;
}

static void run_cleanup(Activation *activation, const Clause *clause) {
    activation->machine->running = activation;
    activation->unwound = clause->try_region;
    run_handler(activation, clause->handler_region, NULL);
}

void run_finally_handlers(Activation *self, uint32_t target) {
    self->top = self->bottom;
    for (const Region *region = self->instr->region; !region_contains(region, target);
         region = region->parent)
        if (region->kind == REGION_TRY)
            EACH (clause, region->clauses)
                if (clause->kind == REGION_FINALLY) run_cleanup(self, clause);
    self->unwound = NULL;
}

BilObject *run_guarded(Machine *machine, void (*action)(Machine *machine, void *context), void *context) {
    jmp_buf resume;
    Activation guard = {.machine = machine, .caller = machine->running, .resume = &resume};
    machine->running = &guard;
    if (!_setjmp(resume)) action(machine, context);
    BilObject *exception = machine->running->exception;
    machine->running = machine->running->caller;
    return exception;
}

typedef struct {
    Activation *activation;
    const Clause *clause;
    BilObject *exception;
    bool accepts;
} Search;

static void run_filter(Machine *machine, void *context) {
    (void)machine;
    Search *search = context;
    search->accepts =
        run_handler(search->activation, search->clause->filter_region, search->exception).integer == 1;
}

// Leaves the search with no activation if nothing catches the exception, and with no clause if a guard does.
static void find_handler(Machine *machine, Search *search) {
    for (search->activation = machine->running; search->activation && search->activation->frame;
         search->activation = search->activation->caller) {
        for (const Region *region = position_of(search->activation); region != search->activation->handler;
             region = region->parent) {
            if (region->kind == REGION_TRY)
                EACH (clause, region->clauses) {
                    search->clause = clause;
                    if (clause->kind == REGION_FILTER) run_guarded(machine, run_filter, search);
                    if (search->accepts ||
                        (clause->caught && is_subtype(type_of(search->exception), clause->caught)))
                        return;
                }
        }
    }
    search->clause = NULL;
}

static void unwind(Activation *activation, const Clause *catcher) {
    for (const Region *region = position_of(activation); region != activation->handler;
         region = region->parent) {
        if (region->kind == REGION_TRY)
            EACH (clause, region->clauses) {
                if (clause == catcher) return;
                if (clause->kind >= REGION_FINALLY) run_cleanup(activation, clause);
            }
    }
    if (!activation->handler && activation->frame->lifetime) activation->frame->lifetime->has_ended = true;
}

static void record_trace(Machine *machine, const Search *search, bool is_rethrown) {
    if (search->exception->class == machine->runtime.classes[BIL_OUT_OF_MEMORY]) return;
    Arena scratch = {0};
    Program program = *machine->program; // for its names, but in memory that can be freed
    Text lines = {.arena = program.arena = &scratch};
    const Frame *previous = NULL;
    unsigned count = 0;
    for (const Activation *at = machine->running; at && count <= BIL_TRACE_FRAMES;
         at = at == search->activation ? NULL : at->caller) {
        if (!at->frame || at->frame == previous) continue;
        const Method *method = (previous = at->frame)->method;
        bool has_line = machine->options->shows_lines && !(method->owner->flags & IS_LIBRARY);
        Location location =
            has_line ? method_location(machine->program, method, at->instr->pos) : (Location){0};
        text_print(&lines, "%s",
                   count++ == BIL_TRACE_FRAMES ? "   ...\n"
                                               : trace_line(&program, method_name(&program, method),
                                                            location.line ? &location : NULL));
    }
    BilBuilder trace = {0};
    bil_append_utf8(&trace, text_string(&lines));
    arena_free(&scratch);
    bil_set_trace(search->exception, &trace, is_rethrown);
}

void throw_object(Machine *machine, BilObject *exception, bool is_rethrown) {
    Search search = {.exception = exception};
    find_handler(machine, &search);
    record_trace(machine, &search, is_rethrown);
    Activation *target = search.activation;
    if (!target) bil_unhandled(exception);
    for (Activation *activation = machine->running; activation != target; activation = activation->caller)
        unwind(activation, NULL);
    if (search.clause) {
        unwind(target, search.clause);
        target->instr = &target->frame->method->code.items[search.clause->handler_start];
        target->caught[search.clause->handler_region->depth] = exception;
        target->top = target->bottom;
        target->unwound = NULL;
    }
    target->exception = exception;
    machine->running = target;
    _longjmp(*target->resume, 1);
}
