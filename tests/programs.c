// Every test program and example gives its expected output, however it is run. docs/testing.md has the
// format.
#include "tests/support/fixture.h"

#include <stdlib.h>

SUITE(programs);

static const char *beside(const char *path, const char *extension) {
    return FORMAT("%.*s.%s", (int)(strrchr(path, '.') - path), path, extension);
}

static const char *expected_output(const char *path) {
    Text text = read_whole(&arena, beside(path, "out"));
    if (text.bytes) return text.bytes;
    text.arena = &arena;
    for (const char *at = contents(path); (at = strstr(at, "// expect: "));) {
        at += strlen("// expect: ");
        text_print(&text, "%.*s\n", (int)strcspn(at, "\n"), at);
    }
    cr_assert(text.length, "%s expects nothing", path);
    return text.bytes;
}

static void expect_run(const char *path, const char *way, const char *variable, const char *const *command) {
    const char *input = beside(path, "in"), *status = read_whole(&arena, beside(path, "exit")).bytes;
    Outcome outcome = run_command(
        &arena, (Setting){.input = read_whole(&arena, input).bytes ? input : NULL, .variable = variable},
        command);
    cr_expect_eq(outcome.status, status ? strtol(status, NULL, 10) : 0, "%s, %s: status %d\n%.1000s", path,
                 way, outcome.status, outcome.errors.bytes);
    cr_expect(!strcmp(outcome.output.bytes, expected_output(path)), "%s, %s, printed:\n%.1000s", path, way,
              outcome.output.bytes);
}

static void run_every_way(const char *path) {
    const char *flag = case_flag(path);
    expect_run(path, "--interpret", NULL, COMMAND(BILCC_PATH, flag, "--interpret", path));
    expect_run(path, "-O0 -g", NULL,
               COMMAND(BILCC_PATH, "-O0", "-g", "--run", path)); // a later level accepts it too
    expect_success(BILCC(flag, "-O2", path));
    expect_run(path, "-O2", NULL, COMMAND("./a.out"));
    // A collection at every allocation would take too long for the programs that allocate most.
    const char *stress =
        strstr(path, "/csharp/") || strstr(path, "/il/") ? "BIL_GC_STRESS=97" : "BIL_GC_STRESS=1";
    expect_run(path, stress, stress, COMMAND("./a.out"));

    Outcome emitted = BILCC(flag, "-emit-il", path, "-o", "standard.il");
    if (emitted.status)
        expect_failure(emitted, 1, "[not-clr]");
    else
        expect_run(path, "after -emit-il", NULL, COMMAND(BILCC_PATH, "--interpret", "standard.il"));
}

FOR_EACH_CASE(programs, run, "tests/programs") { run_every_way(test->path); }
FOR_EACH_CASE(programs, examples, "examples") { run_every_way(test->path); }

Test(programs, at_the_other_levels_of_optimisation) {
    const char *path = SOURCE_ROOT "/tests/programs/csharp/job-runner.il";
    expect_run(path, "-O1", NULL, COMMAND(BILCC_PATH, "-O1", "-march=x86-64", "--run", path));
    expect_run(path, "-O3 -g", NULL, COMMAND(BILCC_PATH, "-O3", "-g", "--run", path));
}

Test(programs, benchmarks_give_the_right_answers) {
    expect_success(
        run_script("cd " SOURCE_ROOT "/perf/workloads && for name in *.il *.bil; do"
                   "  \"$0\" --run \"$name\" $([[ $name == *.bil ]] && echo ../repeat.il) -- 1 | cmp - "
                   "\"${name%.*}.small.out\" || exit; done"));
}
