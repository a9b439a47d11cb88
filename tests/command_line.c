// Options, exit statuses, and how output files come to be.
#include "tests/support/fixture.h"

#include <signal.h>

SUITE(command_line);

static const char *hello(void) { return bring("perf/hello.il"); }

static void expect_misuse(Outcome outcome, const char *message) {
    expect_failure(outcome, EXITS_MISUSED, message);
}

Test(command_line, mistakes_have_status_2) {
    expect_misuse(RUN(BILCC_PATH), "no input files");
    expect_misuse(BILCC("--interpet", "x"), "did you mean '--interpret'?");
    expect_misuse(BILCC("-std=c99", "x"), "takes 'bil', 'bil-liberal' or 'il', not 'c99'");
    expect_misuse(BILCC("-O4", "x"), "unknown option '-O4'");
    expect_misuse(BILCC("x", "-o"), "'-o' needs a value");
    expect_misuse(BILCC("-march=pdp11", "x"), "'pdp11' is not an x86-64 CPU");
    expect_misuse(BILCC("--no-confinement", "--run", "x"), "needs '--interpret'");
    expect_misuse(BILCC("--run", "-c", "x"), "cannot be used with");
    expect_misuse(BILCC("-emit-llvm", "x"), "needs '-S'");
    expect_misuse(BILCC("--explain", "body-stnid"), "did you mean 'body-stind'?");
}

Test(command_line, help_fits_a_screen) {
    Lines help = lines_of(expect_success(BILCC("--help")));
    cr_expect_leq(help.count, 24);
    EACH (line, help) cr_expect_leq(strlen(line), 80, "%s", line);
    expect_contains(expect_success(BILCC("--version")), "(LLVM 19.");
}

Test(command_line, each_kind_of_output_has_its_default_name) {
    expect_success(BILCC("-c", hello()));
    expect_success(BILCC("-S", hello()));
    expect_success(BILCC("-S", "-emit-llvm", hello()));
    expect_contains(contents("hello.s"), "main:");
    expect_contains(contents("hello.ll"), "define ");

    expect_success(
        RUN("cc", "hello.o", BUILD_ROOT "/lib/bilcc/libbilrt.a", BUILD_ROOT "/lib/bilcc/libgc.a", "-lm"));
    cr_expect_str_eq(expect_success(RUN("./a.out")), "Hello, world!\n");
}

Test(command_line, a_dash_is_a_standard_stream) {
    hello();
    expect_success(run_script("\"$0\" - -o - <hello.il >piped && chmod +x piped"));
    cr_expect_str_eq(expect_success(RUN("./piped")), "Hello, world!\n");
}

Test(command_line, several_files_make_one_program_that_gets_its_arguments) {
    static const char *const ways[] = {"--run", "--interpret"};
    const char *first = bring("tests/inputs/echo-main.il");
    const char *second = save("two words.il", contents(SOURCE_ROOT "/tests/inputs/echo-library.il"));
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        Outcome outcome = BILCC(ways[i], first, second, "--", "-x", "é z", "--");
        cr_expect_eq(outcome.status, 3);
        cr_expect_str_eq(outcome.output.bytes, "-x|é z|--");
    }
}

Test(command_line, only_checking_needs_no_entry_point) {
    expect_success(BILCC("--check", save("library.il", ".class C { }")));
    expect_failure(BILCC("library.il"), EXITS_REFUSED, "[entry-point]");
}

Test(command_line, only_compiling_needs_the_back_end) {
    hello();
    expect_success(run_script("cp \"$0\" . && ./bilcc --check hello.il && ./bilcc --interpret hello.il"));
    expect_failure(RUN("./bilcc", "hello.il"), EXITS_REFUSED, "cannot find the runtime");

    expect_success(run_script("mkdir -p lib/bilcc && touch lib/bilcc/libbilrt.a"));
    expect_failure(RUN("./bilcc", "hello.il"), EXITS_REFUSED, "cannot load the back end");
}

Test(command_line, static_executables_need_nothing) {
    expect_success(BILCC("-static", SOURCE_ROOT "/tests/programs/language/handlers.il"));
    expect_contains(expect_success(RUN("./a.out")), "any object");
    expect_lacks(expect_success(RUN("readelf", "-d", "a.out")), "NEEDED");
}

Test(command_line, the_same_input_gives_the_same_bytes) {
    const char *path = SOURCE_ROOT "/tests/programs/csharp/message-bus.il";
    expect_success(BILCC("-g", path, "-o", "first"));
    expect_success(BILCC("-g", path, "-o", "second"));
    expect_success(RUN("cmp", "first", "second"));
}

Test(command_line, the_input_is_never_overwritten) {
    expect_failure(BILCC(hello(), "-o", "./hello.il"), EXITS_REFUSED, "would overwrite the input");
    expect_success(RUN("ln", "-s", "hello.il", "link"));
    expect_failure(BILCC("-emit-il", "hello.il", "-o", "link"), EXITS_REFUSED, "would overwrite the input");
    expect_contains(contents("hello.il"), ".entrypoint");
}

// Runs a script that should fail to replace `out`, with temporary files in plain view.
static void expect_untouched(const char *script, int status, const char *message) {
    hello();
    save("out", "old");
    expect_failure(run_script(FORMAT("mkdir -p tmp; export TMPDIR=$PWD/tmp; %s", script)), status, message);
    cr_expect_str_eq(contents("out"), "old");
    cr_expect_str_empty(expect_success(run_script("ls -A tmp; find . -name '*bilcc*'")));
}

Test(command_line, a_failure_leaves_the_old_output_and_no_litter) {
    // A linker that fails after writing part of its output.
    save("half", "#!/bin/sh\necho partial >\"$2\"; echo 'out of space' >&2; exit 1");
    expect_untouched("echo nonsense | \"$0\" - -o out", EXITS_REFUSED, "[syntax]");
    expect_untouched("CC=no-such-cc \"$0\" hello.il -o out", EXITS_REFUSED,
                     "cannot run the linker 'no-such-cc'");
    expect_untouched("CC=./half \"$0\" hello.il -o out", EXITS_REFUSED, "note: out of space");
    expect_untouched("CC='cc; true' \"$0\" hello.il -o out", EXITS_REFUSED, "cannot run the linker 'cc;'");
    expect_untouched("ulimit -f 2; \"$0\" -S hello.il -o out", EXITS_REFUSED, "cannot write 'out'");
    expect_untouched("\"$0\" hello.il -o /dev/full", EXITS_REFUSED, "No space left");
    expect_untouched("\"$0\" hello.il -o missing/out", EXITS_REFUSED, "cannot write 'missing/out'");
}

Test(command_line, an_interruption_leaves_the_old_output_and_no_litter) {
    enum { SHELL_STATUS_OF_SIGNALS = 128 };
    // A linker that has bilcc terminated while it waits.
    save("slow", "#!/bin/sh\necho partial >\"$2\"; kill -TERM $PPID; sleep 60");
    expect_untouched("CC=./slow \"$0\" hello.il -o out; exit $?", SHELL_STATUS_OF_SIGNALS + SIGTERM, "");
}
