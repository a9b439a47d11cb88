// Frames and activations: what surrounds the running of a method, a filter or a finally handler.
#include "interp/values.h"

#include <alloca.h>

Lifetime *lifetime_of(Frame *frame) {
    if (!frame->lifetime) {
        frame->lifetime = bil_allocate(sizeof(Lifetime), false);
        frame->lifetime->method = frame->method;
    }
    return frame->lifetime;
}

// A throw comes back here, having pointed the activation at the catch handler.
static void execute_with_handlers(Activation *self) {
    BilObject *caught[self->frame->routine->region_depth + 1];
    jmp_buf resume;
    self->resume = &resume;
    self->caught = caught;

    if (_setjmp(resume)) push(self, reference(self->machine, self->exception));
    execute(self);

    self->resume = NULL;
    self->caught = NULL;
}

void require_stack(const Machine *machine, size_t bytes) {
    ptrdiff_t room = (const char *)__builtin_frame_address(0) - machine->stack_limit;
    if (room < (ptrdiff_t)bytes) bil_crash(BIL_STATUS_CRASHED, "Stack overflow.\n");
}

// The initialiser runs before the method's first instruction, so a try block that starts there must not catch
// what it throws. The activation claims to have left an outermost region.
static void initialize_owner(Activation *self) {
    static const Region outermost;
    self->unwound = &outermost;
    ensure_initialized(self->machine, self->frame->method->owner);
    self->unwound = NULL;
}

static Value activate(Machine *machine, Frame *frame, const Region *handler, BilObject *exception) {
    const Method *method = frame->method;
    size_t capacity = method->body->max_stack + 1;
    require_stack(machine, capacity * sizeof(Value));
    Value operands[capacity];
    Activation self = {.machine = machine,
                       .caller = machine->running,
                       .frame = frame,
                       .instr = &method->body->code.items[handler ? handler->start : 0],
                       .handler = handler,
                       .bottom = operands,
                       .top = operands,
                       .limit = operands + capacity};

    machine->running = &self;
    if (!handler && frame->routine->triggers_initializer) initialize_owner(&self);
    if (exception) push(&self, reference(machine, exception));
    if (method->body->clauses.count)
        execute_with_handlers(&self);
    else
        execute(&self);
    machine->running = self.caller;
    return self.result;
}

Value run_handler(const Activation *owner, const Region *handler, BilObject *exception) {
    return activate(owner->machine, owner->frame, handler, exception);
}

// The checker supplies a method's body when it is first called. That can still fail, on a limit.
static const Routine *routine_of(Machine *machine, Method *method) {
    Routine *routine = table_get(&machine->routines, method->id);
    if (routine) return routine;
    const Activation *caller = machine->running;
    while (caller && !caller->frame) caller = caller->caller;
    if (!prepare_method(machine->checker, method, caller ? caller->frame->method : NULL)) give_up(machine);

    routine = NEW(machine->arena, Routine);
    table_put(machine->arena, &machine->routines, method->id, routine);
    routine->offsets = variable_offsets(machine->arena, method->body);
    routine->size = routine->offsets[method->body->variables.count];
    routine->resolved = NEW_ARRAY(machine->arena, void *, method->body->code.count);
    routine->triggers_initializer = method_triggers_initializer(method);
    EACH (clause, method->body->clauses) {
        uint32_t depth = clause->handler_region->depth;
        if (depth > routine->region_depth) routine->region_depth = depth;
    }
    return routine;
}

// The value that `newobj` builds is a temporary, so it ends with its constructor's frame, however that ends.
static void start_constructor(Machine *machine, Frame *frame, Value self) {
    if (self.type->kind != KIND_POINTER) return;
    if (self.frame && self.frame->awaits_frame) {
        self.frame->awaits_frame = false;
        frame->lifetime = self.frame;
    }
    if (frame->method->body->clears_this) memset(follow(machine, self), 0, frame->method->owner->size);
}

// The variables lie on the C stack, where the collector finds their references.
Value run_method(Machine *machine, Method *method, const Value *arguments) {
    const Routine *routine = routine_of(machine, method);
    require_stack(machine, routine->size);
    uint8_t *variables = alloca(routine->size + 1);
    memset(variables, 0, routine->size);
    for (uint32_t i = 0; i < method->argument_count; i++)
        store(machine, method->body->variables.items[i].type, variables + routine->offsets[i], arguments[i]);

    Frame frame = {.method = method, .routine = routine, .variables = variables};
    if (method_has(method, METHOD_CONSTRUCTOR)) start_constructor(machine, &frame, arguments[0]);
    Value result = activate(machine, &frame, NULL, NULL);
    end_frame(&frame);
    return result;
}
