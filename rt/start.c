// How a program starts and ends, and what it can ask of its process.
#include "rt/runtime.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>

const BilProgram *bil_program;
static int argument_count;
static char **arguments;
static int32_t exit_code;

void bil_crash(int status, const char *message) {
    fflush_unlocked(stdout);
    (void)!write(STDERR_FILENO, message, strlen(message));
    _exit(status);
}

// Verified code faults only by running out of stack. Any other fault is in C, and takes its usual course.
static void on_fault(int number, siginfo_t *info, void *context) {
    enum { NEARBY = 1 << 16 };
    uintptr_t stack_pointer = (uintptr_t)((ucontext_t *)context)->uc_mcontext.gregs[REG_RSP];
    if ((uintptr_t)info->si_addr - stack_pointer + NEARBY < (uintptr_t)2 * NEARBY)
        bil_crash(BIL_STATUS_CRASHED, "Stack overflow.\n");
    fflush_unlocked(stdout);
    raise(number);
}

void bil_start(const BilProgram *program, int argc, char **argv) {
    static char signal_stack[1 << 15];
    bil_program = program;
    argument_count = argc;
    arguments = argv;
    sigaltstack(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, NULL);
    sigaction(SIGSEGV,
              &(struct sigaction){.sa_sigaction = on_fault,
                                  .sa_flags = SA_SIGINFO | SA_ONSTACK | (int)SA_RESETHAND},
              NULL);
}

BilArray *bil_arguments(bool with_command) {
    int first = with_command || !argument_count ? 0 : 1;
    BilArray *array = bil_new_vector(bil_program->classes[BIL_STRING_ARRAY], argument_count - first);
    for (int i = first; i < argument_count; i++)
        ((BilString **)array->data)[i - first] = bil_from_utf8(arguments[i]);
    return array;
}

void bil_exit(int32_t status) {
    bil_flush();
    exit(status);
}

int32_t bil_exit_code(void) { return exit_code; }
void bil_set_exit_code(int32_t code) { exit_code = code; }

BilString *bil_environment_variable(const BilString *name) {
    bil_require(name, "variable");
    return bil_from_utf8(getenv(bil_to_utf8(name)));
}

int64_t bil_nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}
