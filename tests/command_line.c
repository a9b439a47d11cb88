// Options, exit statuses, and how output files come to be.
#include "tests/support/fixture.h"

SUITE(command_line);

static const char *hello(void) { return save("hello.il", contents(SOURCE_ROOT "/perf/hello.il")); }

Test(command_line, mistakes_have_status_2) {
    expect_failure(RUN(BILCC_PATH), 2, "no input files");
    expect_failure(BILCC("--interpet", "x"), 2, "did you mean '--interpret'?");
    expect_failure(BILCC("-std=c99", "x"), 2, "takes 'bil', 'bil-liberal' or 'il', not 'c99'");
    expect_failure(BILCC("-O4", "x"), 2, "unknown option '-O4'");
    expect_failure(BILCC("x", "-o"), 2, "'-o' needs a value");
    expect_failure(BILCC("-march=pdp11", "x"), 2, "'pdp11' is not an x86-64 CPU");
    expect_failure(BILCC("--no-confinement", "--run", "x"), 2, "needs '--interpret'");
    expect_failure(BILCC("--run", "-c", "x"), 2, "cannot be used with");
    expect_failure(BILCC("-emit-llvm", "x"), 2, "needs '-S'");
    expect_failure(BILCC("--explain", "body-stnid"), 2, "did you mean 'body-stind'?");
}

Test(command_line, help_fits_a_screen) {
    cr_expect_leq(count_of(expect_success(BILCC("--help")), "\n"), 24);
    expect_success(run_script("! \"$0\" --help | grep '.\\{81\\}'"));
    expect_contains(expect_success(BILCC("--version")), "(LLVM 19.");
}

Test(command_line, each_kind_of_output_has_its_default_name) {
    expect_success(BILCC("-c", hello()));
    expect_success(BILCC("-S", hello()));
    expect_success(BILCC("-S", "-emit-llvm", hello()));
    expect_contains(contents("hello.s"), "main:");
    expect_contains(contents("hello.ll"), "define ");
    expect_success(
        run_script("cc hello.o " BUILD_ROOT "/lib/bilcc/libbilrt.a " BUILD_ROOT "/lib/bilcc/libgc.a -lm"));
    cr_expect_str_eq(expect_success(RUN("./a.out")), "Hello, world!\n");
}

Test(command_line, a_dash_is_a_standard_stream) {
    hello();
    cr_expect_str_eq(
        expect_success(run_script("\"$0\" - -o - <hello.il >piped && chmod +x piped && ./piped")),
        "Hello, world!\n");
}

Test(command_line, several_files_make_one_program_that_gets_its_arguments) {
    save("one.il", ".method static int32 main(string[]) {\n"
                   "  .entrypoint ldarg 0 call void [two]Echo::all(string[]) ldarg 0 ldlen\n"
                   "}");
    save("two words.il", ".class Echo { .method static void all(string[]) {\n"
                         "  ldstr \"|\" ldarg 0 call string string::Join(string, string[])\n"
                         "  call void System.Console::Write(string)\n"
                         "} }");
    for (int i = 0; i < 2; i++) {
        Outcome outcome =
            BILCC(i ? "--run" : "--interpret", "one.il", "two words.il", "--", "-x", "é z", "--");
        cr_expect_eq(outcome.status, 3);
        cr_expect_str_eq(outcome.output.bytes, "-x|é z|--");
    }
}

Test(command_line, only_checking_needs_no_entry_point) {
    expect_success(BILCC("--check", save("library.il", ".class C { }")));
    expect_failure(BILCC("library.il"), 1, "[entry-point]");
}

Test(command_line, only_compiling_needs_the_back_end) {
    hello();
    expect_success(run_script("cp \"$0\" . && ./bilcc --check hello.il && ./bilcc --interpret hello.il"));
    expect_failure(RUN("./bilcc", "hello.il"), 1, "cannot find the runtime");
    expect_failure(run_script("mkdir -p lib/bilcc && touch lib/bilcc/libbilrt.a && ./bilcc hello.il"), 1,
                   "cannot load the back end");
}

Test(command_line, static_executables_need_nothing) {
    expect_success(BILCC("-static", SOURCE_ROOT "/tests/programs/language/handlers.il"));
    expect_contains(expect_success(RUN("./a.out")), "any object");
    expect_lacks(expect_success(RUN("readelf", "-d", "a.out")), "NEEDED");
}

Test(command_line, the_same_input_gives_the_same_bytes) {
    expect_success(run_script("for out in a b; do \"$0\" -g " SOURCE_ROOT
                              "/tests/programs/csharp/message-bus.il -o $out || exit; done; cmp a b"));
}

Test(command_line, the_input_is_never_overwritten) {
    expect_failure(BILCC(hello(), "-o", "./hello.il"), 1, "would overwrite the input");
    expect_failure(run_script("ln -s hello.il link && \"$0\" -emit-il hello.il -o link"), 1,
                   "would overwrite the input");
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
    save("half", "#!/bin/sh\necho partial >\"$2\"; echo 'out of space' >&2; exit 1");
    expect_untouched("echo nonsense | \"$0\" - -o out", 1, "[syntax]");
    expect_untouched("CC=no-such-cc \"$0\" hello.il -o out", 1, "cannot run the linker 'no-such-cc'");
    expect_untouched("CC=./half \"$0\" hello.il -o out", 1, "note: out of space");
    expect_untouched("CC='cc; true' \"$0\" hello.il -o out", 1, "cannot run the linker 'cc;'");
    expect_untouched("ulimit -f 2; \"$0\" -S hello.il -o out", 1, "cannot write 'out'");
    expect_untouched("\"$0\" hello.il -o /dev/full", 1, "No space left");
    expect_untouched("\"$0\" hello.il -o missing/out", 1, "cannot write 'missing/out'");
}

Test(command_line, an_interruption_leaves_the_old_output_and_no_litter) {
    save("slow", "#!/bin/sh\necho partial >\"$2\"; kill -TERM $PPID; sleep 60");
    expect_untouched("CC=./slow \"$0\" hello.il -o out; exit $?", 128 + 15, "");
}
