// bilcc among other tools: C, gdb, a front end, and installation.
#include "tests/support/fixture.h"

SUITE(tools);

Test(tools, c_functions_take_and_return_structs) {
    static const char *const ways[] = {"-O0 --run shapes.o", "-O2 --run -L. -lshapes -static",
                                       "--interpret -L ."};
    bring("tests/c/calls.il");
    expect_success(RUN("cc", "-O2", "-fPIC", "-c", bring("tests/c/shapes.c")));
    expect_success(RUN("ar", "rc", "libshapes.a", "shapes.o"));
    expect_success(RUN("cc", "-shared", "shapes.o", "-o", "libshapes.so"));

    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        const char *output = expect_success(run_script(FORMAT("\"$0\" calls.il %s", ways[i])));
        cr_expect_str_eq(output, "3 1 -7 2.5 6 99 525 3 13 bién True 1.5 8", "%s", ways[i]);
    }
    expect_failure(BILCC("calls.il"), EXITS_REFUSED, "undefined reference to `rotate'");
    expect_failure(BILCC("--interpret", "calls.il"), EXITS_REFUSED, "the interpreter cannot call 'rotate'");
}

// Runs a.out under gdb, and returns what that shows.
static const char *debug(const char *commands) {
    save("commands", commands);
    return expect_success(RUN("gdb", "-nx", "-batch", "-x", "commands", "./a.out"));
}

Test(tools, gdb_breaks_steps_and_prints) {
    const char *path = bring("tests/inputs/shapes.il");
    expect_success(BILCC("-g", "-O0", path));
    const char *transcript = debug(case_text(path, "gdb"));

    Lines parts = case_notes(path, "shows");
    cr_assert(parts.count);
    EACH (part, parts) expect_contains(transcript, part);
    expect_contains(expect_success(RUN("nm", "a.out")), " t Dot::move\n");
}

static const char *compile_nest(const char *name) {
    bring(FORMAT("examples/nest/%s", name));
    return save("nest.il", expect_success(RUN(BUILD_ROOT "/nest", name)));
}

static void expect_nest_output(const char *name, const char *output) {
    const char *path = compile_nest(name);
    cr_expect_str_eq(expect_success(BILCC("--run", path)), output);
    cr_expect_str_eq(expect_success(BILCC("--interpret", path)), output);
    expect_lacks(expect_success(BILCC("-O0", "-S", "-emit-llvm", path, "-o", "-")), "bil_allocate");
}

Test(tools, nest_programs_run_and_allocate_nothing) {
    expect_nest_output("hanoi.nest", "1023\n");
    expect_nest_output("collatz.nest", "871\n178\n");

    save("bad.nest", "var a;\nprint b;");
    expect_failure(RUN(BUILD_ROOT "/nest", "bad.nest"), 1, "bad.nest:2: error: there is nothing named 'b'");
}

Test(tools, gdb_follows_line_directives_to_the_front_ends_source) {
    expect_success(BILCC("-g", "-O0", compile_nest("hanoi.nest")));
    const char *transcript = debug("break hanoi.nest:8\nrun\nprint frame.n\nprint A_0.level1->discs\n");
    expect_contains(transcript, "moves = moves + 1;");
    expect_contains(transcript, "$1 = 1\n$2 = 10\n");
}

// What bash would offer at the end of this line.
static const char *completions_of(const char *line) {
    const char *script = FORMAT("source " SOURCE_ROOT "/packaging/completion.bash\n"
                                "COMP_LINE='%s' COMP_POINT=99\n"
                                "_bilcc \"$0\"\n"
                                "echo \"${COMPREPLY[*]}\"",
                                line);
    return expect_success(run_script(script));
}

Test(tools, bash_completes_options_and_their_values) {
    cr_expect_str_eq(completions_of("bilcc --in"), "--interpret\n");
    cr_expect_str_eq(completions_of("bilcc -std=b"), "bil bil-liberal\n");
    cr_expect_str_eq(completions_of("bilcc --explain hi-"), "hi-antisymm hi-val hi-fields\n");
}

static void expect_installed(const char *prefix) {
    const char *bilcc = FORMAT("%s/bin/bilcc", prefix);
    const char *program = bring("examples/boxing.bil");
    cr_expect_str_eq(expect_success(RUN(bilcc, "--run", program)), "0\n1\n0\n");
    expect_contains(contents(FORMAT("%s/share/man/man1/bilcc.1", prefix)), "SYNOPSIS");
}

// The clone is of the last commit. A sanitized build skips this, since it would only repeat it.
Test(tools, a_fresh_clone_installs_and_packages, .disabled = BILCC_SANITIZED) {
    if (RUN("git", "-C", SOURCE_ROOT, "rev-parse", "HEAD").status) cr_skip_test("this is not a git checkout");

    // The clone is removed and the installation moved, to show that it depends on neither place.
    const char *script = "set -e\n"
                         "git clone -q file://" SOURCE_ROOT " clone\n"
                         "cmake -S clone -B clone/build\n"
                         "cmake --build clone/build -j 2 --target bilcc\n"
                         "cmake --install clone/build --prefix \"$PWD/first\"\n"
                         "cpack -G DEB --config clone/build/CPackConfig.cmake\n"
                         "rm -rf clone _CPack_Packages\n"
                         "mv first moved\n"
                         "dpkg-deb --extract bilcc_*.deb unpacked";
    expect_success(run_command(&arena, (Setting){.seconds = 600}, COMMAND("bash", "-c", script)));
    expect_installed("moved");
    expect_installed("unpacked/usr");

    const char *dependencies = expect_success(run_script("dpkg-deb --field bilcc_*.deb Depends"));
    expect_contains(dependencies, "libllvm19");
    expect_contains(dependencies, "libc6-dev");
}

Test(tools, another_llvm_is_a_clear_configure_error) {
    save("llvm-config", "#!/bin/sh\necho 14.0.6");
    expect_failure(run_script("cmake -S " SOURCE_ROOT " -B build -DLLVM_CONFIG=$PWD/llvm-config"), 1,
                   "bilcc needs LLVM 19, but found 14.0.6");
}
