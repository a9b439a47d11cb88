// Every test program and example gives its expected output, however it is run. docs/testing.md has the
// format.
#include "tests/support/fixture.h"

#include <stdlib.h>
#include <unistd.h>

SUITE(programs);

typedef struct {
    const char *path;
    const char *flag;
    const char *input; // a path, or NULL
    const char *output;
    int status;
} Expectation;

static Expectation expectation_of(const char *path) {
    Expectation expected = {.path = path, .flag = case_flag(path)};
    const char *input = beside(path, "in");
    if (!access(input, R_OK)) expected.input = input;

    const char *status = read_whole(&arena, beside(path, "exit")).bytes;
    if (status) expected.status = (int)strtol(status, NULL, 10);

    expected.output = read_whole(&arena, beside(path, "out")).bytes;
    if (!expected.output) {
        expected.output = case_text(path, "expect");
        cr_assert(*expected.output, "%s expects nothing", path);
    }
    return expected;
}

// `variable` is NAME=VALUE for the environment, or NULL.
static void expect_run(const Expectation *expected, const char *way, const char *variable,
                       const char *const *command) {
    Outcome outcome = run_command(&arena, (Setting){.input = expected->input, .variable = variable}, command);
    cr_expect_eq(outcome.status, expected->status, "%s, %s: status %d\n%.1000s", expected->path, way,
                 outcome.status, outcome.errors.bytes);
    cr_expect(!strcmp(outcome.output.bytes, expected->output), "%s, %s, printed:\n%.1000s", expected->path,
              way, outcome.output.bytes);
}

static bool is_in(const Expectation *expected, const char *folder) {
    return strstr(expected->path, FORMAT("/tests/programs/%s/", folder)) != NULL;
}

static void run_optimised(const Expectation *expected, const char *level) {
    expect_success(BILCC(expected->flag, level, expected->path));
    expect_run(expected, level, NULL, COMMAND("./a.out"));
}

// A collection at every allocation would take too long for the programs that allocate most.
static void rerun_under_stress(const Expectation *expected) {
    bool allocates_much = is_in(expected, "csharp") || is_in(expected, "il") || is_in(expected, "faults");
    const char *period = case_note(expected->path, "stress", allocates_much ? "97" : "1");
    const char *stress = FORMAT("BIL_GC_STRESS=%s", period);
    expect_run(expected, stress, stress, COMMAND("./a.out"));
}

static void run_as_standard_text(const Expectation *expected) {
    Outcome emitted = BILCC(expected->flag, "-emit-il", expected->path, "-o", "standard.il");
    if (emitted.status)
        expect_failure(emitted, EXITS_REFUSED, "[not-clr]");
    else
        expect_run(expected, "after -emit-il", NULL, COMMAND(BILCC_PATH, "--interpret", "standard.il"));
}

static void run_every_way(const char *path) {
    Expectation expected = expectation_of(path);
    expect_run(&expected, "--interpret", NULL, COMMAND(BILCC_PATH, expected.flag, "--interpret", path));
    // Without its flag, because a later level must accept it too.
    expect_run(&expected, "-O0 -g", NULL, COMMAND(BILCC_PATH, "-O0", "-g", "--run", path));
    run_optimised(&expected, "-O2");
    rerun_under_stress(&expected);
    run_as_standard_text(&expected);

    // These were once compiled wrongly, some at only one level.
    if (is_in(&expected, "faults")) {
        run_optimised(&expected, "-O1");
        run_optimised(&expected, "-O3");
    }
}

FOR_EACH_CASE(programs, run, "tests/programs") { run_every_way(test->path); }
FOR_EACH_CASE(programs, examples, "examples") { run_every_way(test->path); }

Test(programs, at_the_other_levels_of_optimisation) {
    const char *path = SOURCE_ROOT "/tests/programs/csharp/job-runner.il";
    Expectation expected = expectation_of(path);
    expect_run(&expected, "-O1", NULL, COMMAND(BILCC_PATH, "-O1", "-march=x86-64", "--run", path));
    expect_run(&expected, "-O3 -g", NULL, COMMAND(BILCC_PATH, "-O3", "-g", "--run", path));
}

// BIL cannot read its argument, so repeat.il does that for it.
Test(programs, benchmarks_give_the_right_answers) {
    expect_success(run_script("cd " SOURCE_ROOT "/perf/workloads || exit\n"
                              "for name in *.il *.bil; do\n"
                              "  files=(\"$name\")\n"
                              "  [[ $name == *.bil ]] && files+=(../repeat.il)\n"
                              "  \"$0\" --run \"${files[@]}\" -- 1 | cmp - \"${name%.*}.small.out\" || exit\n"
                              "done"));
}
