// How a program starts and ends, and what it can ask of its process.
#include "rt/runtime.h"

#include <signal.h>
#include <stdlib.h>
#include <time.h>
#include <ucontext.h>

const BilProgram *bil_program;

static struct {
    int argument_count;
    char **arguments;
    int32_t exit_code;
} process;

// Verified code faults only by running out of stack, which it does near the stack pointer. Any other fault is
// in C, and takes its usual course: the handler is reset as it starts.
static void on_fault(int number, siginfo_t *info, void *context) {
    enum { NEARBY = 1 << 16 };
    intptr_t stack_pointer = ((ucontext_t *)context)->uc_mcontext.gregs[REG_RSP];
    intptr_t address = (intptr_t)info->si_addr;
    if (address >= stack_pointer - NEARBY && address < stack_pointer + NEARBY)
        bil_crash(BIL_STATUS_CRASHED, "Stack overflow.\n");
    bil_try_flush();
    raise(number);
}

// The handler needs a stack of its own, since the program's is full.
static void watch_for_stack_overflow(void) {
    static char signal_stack[1 << 15];
    stack_t stack = {.ss_sp = signal_stack, .ss_size = sizeof signal_stack};
    sigaltstack(&stack, NULL);

    struct sigaction action = {.sa_sigaction = on_fault};
    action.sa_flags = SA_SIGINFO | SA_ONSTACK | (int)SA_RESETHAND;
    sigaction(SIGSEGV, &action, NULL);
}

void bil_start(const BilProgram *program, int argc, char **argv) {
    bil_program = program;
    process.argument_count = argc;
    process.arguments = argv;
    watch_for_stack_overflow();
    atexit(bil_try_flush); // in case a C function calls `exit`
}

BilArray *bil_arguments(bool with_command) {
    int first = with_command || !process.argument_count ? 0 : 1;
    int count = process.argument_count - first;
    BilArray *array = bil_new_vector(bil_program->classes[BIL_STRING_ARRAY], count);
    for (int i = 0; i < count; i++) bil_strings(array)[i] = bil_from_utf8(process.arguments[first + i]);
    return array;
}

void bil_exit(int32_t status) {
    bil_flush();
    exit(status);
}

int32_t bil_exit_code(void) { return process.exit_code; }

void bil_set_exit_code(int32_t code) { process.exit_code = code; }

BilString *bil_environment_variable(const BilString *name) {
    bil_require(name, "variable");
    return bil_from_utf8(getenv(bil_to_utf8(name)));
}

int64_t bil_nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}
