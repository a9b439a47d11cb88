// How programs fail as they run, compiled and interpreted alike. docs/testing.md has the format of the cases.
#include "tests/support/fixture.h"

#include <stdlib.h>

SUITE(faults);

typedef struct {
    const char *variables; // for the environment, as the shell writes them
    const char *arguments; // options or redirections
    int status;
    const char *output;
    const char *message; // a part of standard error; if this is empty, so must that be
} Ending;

static void expect_ending(const char *path, Ending ending) {
    static const char *const ways[] = {"-O0 --run", "-O2 --run", "--interpret"};
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        const char *script = FORMAT("%s \"$0\" %s %s %s", ending.variables, ways[i], path, ending.arguments);
        Outcome outcome = run_script(script);
        cr_expect_eq(outcome.status, ending.status, "%s: status %d\n%.2000s", script, outcome.status,
                     outcome.errors.bytes);
        cr_expect_str_eq(outcome.output.bytes, ending.output, "%s printed: %s", script, outcome.output.bytes);
        expect_contains(outcome.errors.bytes, ending.message);
        if (!*ending.message) cr_expect_str_empty(outcome.errors.bytes);
    }
}

static void expect_unhandled(const char *path, const char *arguments, const char *message) {
    Ending ending = {
        .variables = "", .arguments = arguments, .status = EXITS_UNHANDLED, .output = "", .message = message};
    expect_ending(path, ending);
}

FOR_EACH_CASE(faults, programs_end_as_their_comments_say, "tests/endings") {
    const char *path = bring(test->path + strlen(SOURCE_ROOT "/"));
    Ending ending = {.variables = case_note(path, "environment", ""),
                     .arguments = case_note(path, "flags", ""),
                     .output = case_text(path, "expect"),
                     .message = case_text(path, "stderr")};
    if (!*ending.message) ending.message = case_note(path, "stderr-has", "");
    ending.status = *ending.message ? EXITS_UNHANDLED : EXIT_SUCCESS;
    cr_assert(*ending.output || *ending.message, "%s expects nothing", path);
    expect_ending(path, ending);
}

static void expect_too_large(const char *allocation, const char *exception) {
    const char *body = FORMAT("%s call void System.GC::KeepAlive(object)", allocation);
    expect_unhandled(save_main(".class value Big { .size 60000000 }", body), "", exception);
}

Test(faults, array_sizes_cannot_overflow) {
    expect_too_large("ldc.i4 0x7fffffff newarr int8", "OutOfMemory");
    expect_too_large("ldc.i4 0x7fff0000 newarr Big", "OutOfMemory");
    expect_too_large("ldc.i8 0x100000001 conv.i newarr int8", "Overflow");
    expect_too_large("ldc.i4 0x10000 dup dup dup newobj void int8[,,,]::.ctor(int32, int32, int32, int32)",
                     "OutOfMemory");
}

Test(faults, output_that_cannot_be_written_is_no_success) {
    const char *path = bring("perf/hello.il");
    expect_unhandled(path, ">/dev/full", "No space left on device");
    expect_unhandled(path, ">&-", "standard output");
}

Test(faults, gc_stress_collects_at_every_inline_allocation) {
    const char *path = bring("tests/inputs/count-collections.il");
    Ending ending = {.variables = "", .arguments = "", .output = "False\n", .message = ""};
    expect_ending(path, ending);

    ending.variables = "BIL_GC_STRESS=1 GC_ALL_INTERIOR_POINTERS=1";
    ending.output = "True\n";
    expect_ending(path, ending);
}
