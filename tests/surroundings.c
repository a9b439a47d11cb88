// A running program and what lies around it: pipes, signals, limits and the environment. The programs are in
// tests/surroundings, and each runs both compiled and interpreted.
#include "tests/support/fixture.h"

#include <signal.h>

SUITE(surroundings);

// `dd` leaves the flag on the pipe, for whoever uses it next.
#define UNBLOCK_OUTPUT "dd oflag=nonblock count=0 status=none"
#define UNBLOCK_INPUT "dd iflag=nonblock count=0 status=none"
// Passes on the first line, and then lets the pipe fill up.
#define SLOW_READER "{ read -r line; echo \"$line\"; sleep 0.5; cat; }"

// In the script, "$@" is the command that runs the program.
static void expect_script(const char *name, const char *script, const char *expected) {
    const char *path = FORMAT("%s/tests/surroundings/%s.il", SOURCE_ROOT, name);
    expect_success(BILCC(path));
    Outcome compiled = RUN("bash", "-c", script, "script", "./a.out");
    Outcome interpreted = RUN("bash", "-c", script, "script", BILCC_PATH, "--interpret", path);
    cr_expect_str_eq(compiled.output.bytes, expected, "compiled: %.500s", compiled.output.bytes);
    cr_expect_str_eq(interpreted.output.bytes, expected, "interpreted: %.500s", interpreted.output.bytes);
}

Test(surroundings, a_full_non_blocking_pipe_loses_no_output) {
    expect_script("flood",
                  "{ " UNBLOCK_OUTPUT "; \"$@\" 2>/dev/null; } | " SLOW_READER
                  " | cmp - <(seq 30000) && echo same",
                  "same\n");
}

Test(surroundings, a_full_non_blocking_pipe_loses_no_errors) {
    expect_script("flood",
                  "{ " UNBLOCK_OUTPUT "; \"$@\" 2>&1 >/dev/null; } | " SLOW_READER
                  " | cmp - <(seq 30000) && echo same",
                  "same\n");
}

Test(surroundings, a_full_non_blocking_pipe_loses_none_of_a_crash_message) {
    expect_script("long-message", "{ " UNBLOCK_OUTPUT "; \"$@\" 2>&1; } | " SLOW_READER " | tr -cd z | wc -c",
                  "100000\n");
}

// The input comes only after the prompt, and stops for a while in the middle of a character.
Test(surroundings, non_blocking_input_is_waited_for) {
    expect_script(
        "echo",
        "rm -f out; { until [[ -s out ]]; do sleep 0.05; done; sleep 0.2; printf 'caf\\xc3'; sleep 0.2;"
        "printf '\\xa9\\r\\nend'; } | { " UNBLOCK_INPUT "; \"$@\" >out; }; cat out",
        "ready\n[café]\n[end]\n");
}

Test(surroundings, input_that_cannot_be_read_is_not_an_end_of_file) {
    expect_script("echo",
                  "for input in '<.' '0>written' '<&-'; do eval '\"$@\"' $input 2>&1 | grep Exception; done",
                  "Unhandled exception. System.IO.IOException: Is a directory\n"
                  "Unhandled exception. System.IO.IOException: Bad file descriptor\n"
                  "Unhandled exception. System.IO.IOException: Bad file descriptor\n");
}

// The shell's status for a command that a signal has ended.
static const char *ended_by(int signal_number) { return FORMAT("%d\n", 128 + signal_number); }

Test(surroundings, a_limit_on_cpu_time_ends_a_program) {
    expect_script("spin", "(ulimit -c 0; ulimit -t 10; ulimit -St 2; \"$@\"); echo $?", ended_by(SIGXCPU));
}

Test(surroundings, the_collector_leaves_the_power_signal_alone) {
    expect_script("spin",
                  "rm -f said; ulimit -t 10; \"$@\" 2>said & until [[ -s said ]]; do sleep 0.05; done;"
                  "kill -PWR $!; wait $!; echo $?",
                  ended_by(SIGPWR));
}

Test(surroundings, the_collector_ignores_its_variables_and_the_program_still_sees_them) {
    expect_script("survivors",
                  "GC_ENABLE_INCREMENTAL=2 GC_PAUSE_TIME_TARGET=1 GC_ALL_INTERIOR_POINTERS=1 GC_FIND_LEAK=1 "
                  "GC_PRINT_STATS=1 GC_DUMP_REGULARLY=1 GC_PRINT_ADDRESS_MAP=1 \"$@\" 2>&1",
                  "50000\n1\n2\n");
}

Test(surroundings, a_malformed_limit_on_the_heap_is_ignored) {
    expect_script("survivors", "GC_MAXIMUM_HEAP_SIZE=1KB \"$@\" 2>&1", "50000\n\n\n");
}

Test(surroundings, memory_that_is_let_go_after_running_out_can_be_used_again) {
    expect_script("recover", "GC_MAXIMUM_HEAP_SIZE=8M \"$@\" 2>&1", "True\nTrue\n");
}

Test(surroundings, the_child_of_a_fork_can_collect) {
    expect_script("fork", "\"$@\"; echo $?", "collected\n0\n");
}
