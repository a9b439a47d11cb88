// Long methods are compiled in parts, and inlining stops before a function grows too large.
#include "tests/support/fixture.h"

SUITE(large_programs);

#define INPUT(name) SOURCE_ROOT "/tests/inputs/parts/" name ".il"

// Saves a program as main.il. Each `/* long */` in it becomes so many instructions that a method is cut
// there, wherever it can be.
static void save_stretched(const char *path) {
    static const char marker[] = "/* long */";
    const char *filler = repeated(2100, "nop ");
    const char *rest = contents(path);
    Text longer = {.arena = &arena};
    for (const char *found = strstr(rest, marker); found; found = strstr(rest, marker)) {
        text_print(&longer, "%.*s%s", (int)(found - rest), rest, filler);
        rest = found + strlen(marker);
    }
    text_print(&longer, "%s", rest);
    save("main.il", text_string(&longer));
}

static const char *optimized_ir(void) {
    return expect_success(BILCC("-S", "-emit-llvm", "main.il", "-o", "-"));
}

static void expect_output_from_parts(const char *path) {
    save_stretched(path);
    const char *ir = optimized_ir();
    expect_contains(ir, ".part2");
    expect_lacks(ir, "optnone");

    const char *output = case_text(path, "expect");
    cr_expect_str_eq(expect_success(BILCC("--interpret", "main.il")), output);
    cr_expect_str_eq(expect_success(run_script("BIL_GC_STRESS=1 \"$0\" -g --run main.il")), output);
}

Test(large_programs, variables_and_results_pass_between_parts) {
    expect_output_from_parts(INPUT("variables"));
}

Test(large_programs, control_passes_between_parts) { expect_output_from_parts(INPUT("control")); }

Test(large_programs, a_method_in_parts_runs_its_initialiser_and_shows_once_in_a_trace) {
    save_stretched(INPUT("trace"));
    Outcome outcome = BILCC("--run", "main.il");
    expect_failure(outcome, 134, "an object.\n   at A::fail\n   at main\n");
    cr_expect_str_eq(outcome.output.bytes, "ready");
}

Test(large_programs, a_long_stretch_that_cannot_be_cut_is_optimised_only_at_O3) {
    save_stretched(INPUT("uncut"));
    expect_contains(optimized_ir(), "optnone");
    expect_lacks(expect_success(BILCC("-O3", "-S", "-emit-llvm", "main.il", "-o", "-")), "optnone");
}

Test(large_programs, a_chain_of_calls_is_not_inlined_into_one_function) {
    const char *link = ".method static void f%1$u() { call int32 System.Console::Read() ldc.i4 %1$u mul\n"
                       "  call void System.Console::Write(int32) call void f%2$u() }\n";
    save_main(FORMAT("%s .method static void f200() { }", repeated(200, link)), "call void f0()");
    size_t functions = count_of(optimized_ir(), "\ndefine ");
    cr_expect(functions > 5 && functions < 50, "there are %zu functions", functions);
}
