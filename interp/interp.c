// Starts and stops the machine.
#include "interp/values.h"
#include "model/descriptor.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

// The interpreter's frames are larger than compiled ones, so it gets a larger stack than a program's usual 8
// MiB.
enum { STACK_BYTES = 256 << 20, RESERVE_BYTES = 4 << 20 };

enum { SHOWN_CALLERS = 3 };

static void note_callers(Machine *machine, const Activation *innermost) {
    unsigned shown = 0;
    for (const Activation *at = innermost; at && shown < SHOWN_CALLERS; at = at->caller) {
        if (at == machine->running || !at->frame) continue;
        const char *name = method_name(machine->arena, at->frame->method);
        note_at(&machine->program->diagnostics, at->instr->pos, "called from here, in '%s'", name);
        shown++;
    }
}

// Reports an error at the instruction that is running, and ends the process.
void stop(Machine *machine, int status, Tag tag, const char *message) {
    Program *program = machine->program;
    const Activation *innermost = machine->running;
    while (innermost && !innermost->frame) innermost = innermost->caller;
    Pos pos = innermost ? innermost->instr->pos : program->entry_point->def->pos;

    bil_try_flush();
    error_at(&program->diagnostics, pos, tag, "%s", message);
    note_callers(machine, innermost);
    machine->options->report(program, machine->options->context);
    _Exit(status);
}

// No evaluation rule applies. By the paper's Theorem 1, that never happens to a verified program.
void give_up(Machine *machine) {
    assert(program_has_errors(machine->program));
    bil_try_flush();
    machine->options->report(machine->program, machine->options->context);
    _Exit(EXIT_FAILURE);
}

void stuck(Machine *machine, const char *format, ...) {
    Text message = {.arena = machine->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprint(&message, format, arguments);
    va_end(arguments);
    stop(machine, BIL_STATUS_STUCK, TAG_STUCK, message.bytes);
}

void stuck_on(Machine *machine, const char *expected, Value found) {
    stuck(machine, "type error: expected %s, but found '%s'", expected,
          type_name(machine->arena, found.type));
}

void stuck_on_named(Machine *machine, const char *expected, const char *name, Value found) {
    stuck_on(machine, arena_print(machine->arena, "%s'%s'", expected, name), found);
}

static void throw_from_runtime(const BilProgram *runtime, BilObject *exception) {
    throw_object((Machine *)runtime, exception, false);
}

static BilString *message_of(const BilProgram *runtime, BilObject *exception) {
    Machine *machine = (Machine *)runtime;
    Value receiver = reference(machine, exception);
    Method *declared = method_named(machine->checker, machine->program->known.exception, "get_Message");
    Method *getter = implementation_for(machine, &receiver, declared);
    return (BilString *)call(machine, getter, &receiver).object;
}

static void *run_program(void *context) {
    Machine *machine = context;
    Program *program = machine->program;
    char *bottom = __builtin_frame_address(0);
    machine->stack_limit = bottom - (STACK_BYTES - RESERVE_BYTES);
    GC_set_stackbottom(NULL, &(struct GC_stack_base){bottom});
    bil_start_collector();

    for (BilClassName name = 0; name < BIL_CLASS_COUNT; name++)
        machine->runtime.classes[name] = runtime_class(machine, runtime_type(machine->checker, name));
    bil_start(&machine->runtime, machine->options->argument_count, machine->options->arguments);

    EACH (assembly, program->inputs) ensure_initialized(machine, globals_of(machine->checker, assembly));
    ensure_initialized(machine, program->globals);
    Value arguments = reference(machine, (BilObject *)bil_arguments(false));
    Value status = call(machine, program->entry_point, &arguments);
    bil_exit(status.type->kind == KIND_VOID ? bil_exit_code() : (int32_t)status.integer);
}

// The program runs on a thread of its own only to get the larger stack.
void interpret(Program *program, Checker *checker, const InterpretOptions *options) {
    Machine machine = {.runtime = {.throw = throw_from_runtime, .message_of = message_of},
                       .program = program,
                       .arena = program->arena,
                       .checker = checker,
                       .options = options};

    pthread_attr_t attributes;
    pthread_t thread = 0;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    if (!pthread_create(&thread, &attributes, run_program, &machine)) pthread_join(thread, NULL);
    // The thread ends the process, so it cannot have started.
    bil_crash(BIL_STATUS_CRASHED, "Out of memory for the interpreter's stack.\n");
}
