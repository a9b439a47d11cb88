// Exceptions in two passes (ECMA-335 I.12.4.2.5): find the handler, running filters, and only then run the
// finally and fault handlers on the way to it. Both kinds of code run on top of the C stack, in activations
// of their own that share their method's frame. Only the last step, into the catch handler, is a `longjmp`.
#include "interp/values.h"
#include "model/descriptor.h"

// The innermost region that an activation is still in.
static const Region *position_of(const Activation *activation) {
    return activation->unwound ? activation->unwound->parent : activation->instr->region;
}

// While the handler runs, its activation counts as outside the try block, in case the handler throws.
static void run_cleanup(Activation *activation, const Clause *clause) {
    activation->machine->running = activation;
    activation->unwound = clause->try_region;
    run_handler(activation, clause->handler_region, NULL);
}

static const Instr *execute_leave(Activation *self) {
    uint32_t target = self->instr->target;
    self->top = self->bottom;
    for (const Region *left = self->instr->region; !region_contains(left, target); left = left->parent) {
        if (left->kind != REGION_TRY) continue;
        EACH (clause, left->clauses)
            if (clause->kind == REGION_FINALLY) run_cleanup(self, clause);
    }
    self->unwound = NULL;
    return &self->frame->method->body->code.items[target];
}

// In a finally handler within the catch handler, the exception belongs to an activation further out.
static _Noreturn void execute_rethrow(const Activation *self) {
    const Region *catch = self->instr->region;
    while (catch->kind != REGION_CATCH) catch = catch->parent;

    const Activation *catcher = self;
    while (catcher->handler && catcher->handler->depth > catch->depth) catcher = catcher->caller;
    assert(catcher->caught);
    throw_object(self->machine, catcher->caught[catch->depth], true);
}

static _Noreturn void execute_throw(Activation *self) {
    Value thrown = pop(self);
    Method *wrap = self->instr->method;
    if (wrap) thrown = call(self->machine, wrap, &thrown);
    bil_throw(object_of(self->machine, thrown));
}

const Instr *execute_handler(Activation *self) {
    switch (self->instr->op) {
    case OP_THROW: execute_throw(self);
    case OP_RETHROW: execute_rethrow(self);
    case OP_LEAVE: return execute_leave(self);
    case OP_ENDFINALLY: return NULL;
    case OP_ENDFILTER:
        self->result = number(self->machine, KIND_I32, (int32_t)pop_integer(self));
        return NULL;
    default: UNREACHABLE("the instruction has nothing to do with handlers");
    }
}

BilObject *run_guarded(Machine *machine, void (*action)(Machine *machine, void *context), void *context) {
    jmp_buf resume;
    Activation guard = {.machine = machine, .caller = machine->running, .resume = &resume};
    machine->running = &guard;
    if (!_setjmp(resume)) action(machine, context);

    // After a `longjmp`, C promises the guard's new contents only through a pointer to it.
    BilObject *exception = machine->running->exception;
    machine->running = machine->running->caller;
    return exception;
}

// Who catches an exception: nobody if there is no activation, and a guard if there is no clause.
typedef struct {
    Activation *activation;
    const Clause *clause;
} Catcher;

typedef struct {
    Catcher candidate;
    BilObject *exception;
    bool accepts;
} Filtering;

static void run_filter(Machine *machine, void *context) {
    (void)machine;
    Filtering *filtering = context;
    Catcher candidate = filtering->candidate;
    Value verdict = run_handler(candidate.activation, candidate.clause->filter_region, filtering->exception);
    filtering->accepts = verdict.integer == 1;
}

// A filter that throws has declined.
static bool catches(Catcher candidate, BilObject *exception) {
    const Clause *clause = candidate.clause;
    if (clause->kind == REGION_CATCH) return is_subtype(type_of(exception), clause->caught);
    if (clause->kind != REGION_FILTER) return false;

    Filtering filtering = {.candidate = candidate, .exception = exception};
    run_guarded(candidate.activation->machine, run_filter, &filtering);
    return filtering.accepts;
}

// An activation that runs a handler looks only at the try blocks within it. The rest are its caller's.
static const Clause *find_clause(Activation *activation, BilObject *exception) {
    for (const Region *at = position_of(activation); at != activation->handler; at = at->parent) {
        if (at->kind != REGION_TRY) continue;
        EACH (clause, at->clauses)
            if (catches((Catcher){activation, clause}, exception)) return clause;
    }
    return NULL;
}

// The first pass.
static Catcher find_catcher(Machine *machine, BilObject *exception) {
    Activation *activation = machine->running;
    for (; activation && activation->frame; activation = activation->caller) {
        const Clause *clause = find_clause(activation, exception);
        if (clause) return (Catcher){activation, clause};
    }
    return (Catcher){activation, NULL};
}

// The second pass, over one activation: as far as the clause that catches, or else right out of it.
static void unwind(Activation *activation, const Clause *catching) {
    for (const Region *at = position_of(activation); at != activation->handler; at = at->parent) {
        if (at->kind != REGION_TRY) continue;
        EACH (clause, at->clauses) {
            if (clause == catching) return;
            if (clause->kind == REGION_FINALLY || clause->kind == REGION_FAULT)
                run_cleanup(activation, clause);
        }
    }
    if (!activation->handler) end_frame(activation->frame);
}

static const char *describe_frame(const Activation *activation, Arena *scratch) {
    const Machine *machine = activation->machine;
    const Method *method = activation->frame->method;
    Location location = {0};
    if (machine->options->shows_lines && !is_in_library(method->owner))
        location = method_location(machine->program, method, activation->instr->pos);
    return trace_line(scratch, machine->program, method_name(scratch, method),
                      location.line ? &location : NULL);
}

// Lists the frames from the throw to the catcher. A frame counts once, however many activations share it.
static void list_frames(Machine *machine, const Activation *catcher, Text *lines) {
    const Frame *previous = NULL;
    unsigned count = 0;
    for (const Activation *at = machine->running; at; at = at->caller) {
        if (at->frame && at->frame != previous) {
            if (count == BIL_TRACE_FRAMES) {
                text_print(lines, "   ...\n");
                return;
            }
            text_print(lines, "%s", describe_frame(at, lines->arena));
            previous = at->frame;
            count++;
        }
        if (at == catcher) return;
    }
}

static void record_trace(Machine *machine, BilObject *exception, const Activation *catcher,
                         bool is_rethrown) {
    if (exception->class == machine->runtime.classes[BIL_OUT_OF_MEMORY]) return; // there may be no room
    Arena scratch = {0};
    Text lines = {.arena = &scratch};
    list_frames(machine, catcher, &lines);

    BilBuilder trace = {0};
    bil_append_utf8(&trace, text_string(&lines));
    arena_free(&scratch);
    bil_set_trace(exception, &trace, is_rethrown);
}

static void aim_at_handler(Activation *activation, const Clause *clause, BilObject *exception) {
    activation->instr = &activation->frame->method->body->code.items[clause->handler_start];
    activation->caught[clause->handler_region->depth] = exception;
    activation->top = activation->bottom;
    activation->unwound = NULL;
}

void throw_object(Machine *machine, BilObject *exception, bool is_rethrown) {
    Catcher catcher = find_catcher(machine, exception);
    Activation *target = catcher.activation;
    record_trace(machine, exception, target, is_rethrown);
    if (!target) bil_unhandled(exception);

    for (Activation *passed = machine->running; passed != target; passed = passed->caller)
        unwind(passed, NULL);
    if (catcher.clause) {
        unwind(target, catcher.clause);
        aim_at_handler(target, catcher.clause, exception);
    }

    target->exception = exception;
    machine->running = target;
    _longjmp(*target->resume, 1);
}
