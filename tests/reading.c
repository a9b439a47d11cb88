// Finding and reading assemblies: what other tools write, symbols, dependencies, and every way to go wrong.
#include "tests/support/dotnet.h"

#include <glob.h>
#include <sys/stat.h>

SUITE(reading);

#define INPUT(name) FORMAT(SOURCE_ROOT "/tests/inputs/assemblies/%s", name)
static const char hello_source[] = SOURCE_ROOT "/perf/hello.cs";

static void expect_one_error(Outcome outcome, const char *message) {
    const char *errors = expect_failure(outcome, EXITS_REFUSED, message);
    cr_expect_eq(count_of(errors, "error: "), 1, "%s", errors);
}

// Mono's assembler cannot take every text, so only those that it does take count.
Test(reading, an_assembled_program_does_what_its_text_does) {
    enum { FEWEST_ASSEMBLED = 20 };
    need_command("ilasm");
    glob_t found;
    cr_assert(!glob(SOURCE_ROOT "/tests/programs/{csharp,dotnet,language,lifetimes}/*.out", GLOB_BRACE, NULL,
                    &found));
    size_t assembled = 0;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *source = beside(found.gl_pathv[i], "il");
        if (read_whole(&arena, beside(source, "in")).bytes) continue;
        if (BILCC("-emit-il", source, "-o", "app.il").status || RUN("ilasm", "app.il").status) continue;
        assembled++;
        Outcome outcome = BILCC("--library=builtin", "--interpret", "app.exe");
        cr_expect_str_eq(outcome.output.bytes, contents(found.gl_pathv[i]), "%s:\n%.1000s", source,
                         outcome.errors.bytes);
    }
    globfree(&found);
    cr_expect_geq(assembled, FEWEST_ASSEMBLED);
}

Test(reading, a_program_for_the_old_framework_runs_on_the_new) {
    need_command("dotnet");
    need_command("mcs");
    save("old.cs", "using System.Linq; class Old { static void Main() {"
                   " System.Console.WriteLine(string.Join(\",\", new[] {3, 1, 2}.OrderBy(n => n))); } }");
    expect_success(RUN("mcs", "old.cs"));
    cr_expect_str_eq(expect_success(BILCC("-O0", "--run", "old.exe")), "1,2,3\n");
}

Test(reading, hello_world_is_small_and_needs_no_dotnet) {
    enum { MOST_BYTES = 600 << 10 };
    expect_success(BILCC(CSC("hello.dll", hello_source), "-o", "hello"));
    expect_success(RUN("strip", "hello"));
    struct stat status;
    cr_assert(!stat("hello", &status));
    cr_expect_leq(status.st_size, MOST_BYTES);
    cr_expect_str_eq(expect_success(RUN("env", "-i", "./hello")), "Hello, 1 world!\n");
    expect_lacks(expect_success(RUN("ldd", "hello")), "dotnet");

    const char *chain = expect_success(BILCC("hello.dll", "--why=Console::WriteLine"));
    expect_contains(chain, "void System.Console::WriteLine(string)\n  needed by Program::<Main>$\n");
    expect_one_error(BILCC("hello.dll", "--why=Console::Beep"), "reaches no method 'Console::Beep'");
}

Test(reading, only_what_is_reached_must_be_verifiable) {
    expect_success(BILCC("-O0", CSC("app.dll", INPUT("faulty.cs"))));
    const char *errors = expect_failure(BILCC("--check", "app.dll"), EXITS_REFUSED, "--trust=app");
    expect_contains(errors, "app.dll: error: in Program::Peek, IL_0001: 'ldind.i4' expects a pointer");
    expect_contains(errors, "in Program::Poke, IL_0002: ");
    expect_success(BILCC("--check", "app.dll", "--trust=other,app"));

    expect_success(BILCC("-O0", "-g", "app.dll"));
    expect_failure(RUN("./a.out"), EXITS_UNHANDLED, "   at Program::Main in app.dll, IL_0001\n");
}

Test(reading, symbols_name_the_source) {
    static const char *const forms[] = {"-debug:embedded", "-debug:portable"};
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        CSC("app.dll", bring("tests/inputs/assemblies/faulty.cs"), "-define:PEEK", "-optimize-", forms[i]);
        const char *errors =
            expect_failure(BILCC("app.dll"), EXITS_REFUSED, "faulty.cs:8:43: error: in Program::Peek");
        expect_contains(errors, "    8 |     static unsafe int Peek");
        expect_lacks(errors, "Poke");
    }

    expect_success(RUN("mv", "app.pdb", "stale.pdb"));
    expect_success(BILCC("-O0", "-g", CSC("app.dll", "faulty.cs", "-optimize-", "-debug:portable")));
    const char *trace =
        expect_failure(RUN("./a.out"), EXITS_UNHANDLED, "InvalidOperationException: too deep\n");
    expect_contains(trace, "faulty.cs:5\n   at Program::Fail in ");
    Outcome session =
        RUN("gdb", "-batch", "-ex", "break faulty.cs:5", "-ex", "run", "-ex", "print next", "a.out");
    expect_contains(session.output.bytes, "$1 = 0\n");

    expect_success(RUN("mv", "stale.pdb", "app.pdb"));
    expect_failure(BILCC("--check", "app.dll"), EXITS_REFUSED, "app.dll: error: in Program::Peek");
}

Test(reading, dependencies_are_found_and_stay_apart) {
    CSC("left.dll", INPUT("left.cs"), "-target:library");
    CSC("right.dll", INPUT("right.cs"), "-target:library");
    CSC("app.dll", INPUT("both.cs"), "-r:left.dll", "-r:right.dll");
    const char *expected = "left right\nFalse\n7\n";
    cr_expect_str_eq(expect_success(BILCC("-O0", "--run", "app.dll")), expected);
    cr_expect_str_eq(expect_success(BILCC("-O0", "--run", INPUT("calls-right.il"), "right.dll")), "right\n");
    expect_one_error(BILCC("right.dll"), "no entry point");
    expect_one_error(BILCC("app.dll", "app.dll"), "are both the assembly 'app'");

    expect_success(run_script("mkdir -p runtimes/unix && mv right.dll runtimes/unix"));
    expect_one_error(BILCC("app.dll"), "cannot find the assembly 'right'");
    expect_success(BILCC("--check", "app.dll", "runtimes/unix/right.dll"));
    save("app.deps.json", "{\"targets\": {\"net10.0\": {\"Right/1.0\": {\"runtimeTargets\": "
                          "{\"runtimes/unix/right.dll\": {\"rid\": \"unix\"}}}}}}");
    cr_expect_str_eq(expect_success(BILCC("--library=builtin", "--interpret", "app.dll")), expected);
    save("app.deps.json", "{");
    expect_one_error(BILCC("app.dll"), "app.deps.json' is damaged");
}

Test(reading, what_cannot_be_done_warns_and_throws) {
    Outcome compiled = BILCC("-O0", CSC("app.dll", INPUT("reflects.cs")));
    expect_success(compiled);
    expect_contains(compiled.errors.bytes, "bilcc: warning: ");
    expect_contains(compiled.errors.bytes, "note: needed by 'Program::<Main>$'");
    cr_expect_str_eq(expect_success(RUN("./a.out")), "before\nrefused\n");
    expect_contains(BILCC("-O0", "app.dll", "-fdiagnostics-format=json").errors.bytes,
                    "\"severity\": \"warning\"");
}

Test(reading, the_wrong_file_or_framework_gets_one_error) {
    CSC("app.dll", hello_source, "-refout:reference.dll");
    expect_one_error(BILCC("reference.dll"), "is a reference assembly");
    expect_one_error(BILCC("app.dll", "--framework=."), "'.' has no .NET 10");
    expect_one_error(run_script("PATH= DOTNET_ROOT= \"$0\" app.dll"), "cannot find .NET 10");
    expect_one_error(BILCC("app.dll", "--interpret"), "the interpreter cannot run .NET's library");
    expect_one_error(BILCC("app.dll", "-std=bil"), "[not-bil]");
    expect_success(run_script("mkdir old && cp app.dll old/System.Private.CoreLib.dll"));
    expect_one_error(BILCC("app.dll", "--framework=old"), "is .NET 0, but bilcc needs .NET 10");

    // A native DLL is one with no CLI header, which is the fifteenth directory of a 32-bit image.
    enum { HEADER_OFFSET_AT = 0x3c, CLI_DIRECTORY_AT = 24 + 96 + 14 * 8 };
    Text image = read_whole(&arena, "app.dll");
    memset(image.bytes + (uint8_t)image.bytes[HEADER_OFFSET_AT] + CLI_DIRECTORY_AT, 0, 8);
    write_whole("native.dll", image.bytes, image.length);
    expect_one_error(BILCC("native.dll"), "is native code for Windows");
}

// Each copy is cut short, or has one byte changed. A crash or a sanitizer's report has another status.
static void expect_damage_survived(const char *path, size_t step) {
    Text original = read_whole(&arena, path);
    size_t refused = 0;
    for (size_t at = 2; at < original.length; at += step) {
        bool cuts = at / step % 8 == 0;
        original.bytes[at] = (char)~original.bytes[at];
        write_whole(path, original.bytes, cuts ? at : original.length);
        original.bytes[at] = (char)~original.bytes[at];
        Outcome outcome = BILCC("--check", "--library=builtin", "app.dll");
        cr_expect(outcome.status == EXITS_REFUSED, "%s at %zu: status %d\n%.2000s", path, at, outcome.status,
                  outcome.errors.bytes);
        refused += strstr(outcome.errors.bytes, "is damaged") != NULL;
    }
    write_whole(path, original.bytes, original.length);
    cr_expect_gt(refused, 0);
}

Test(reading, damage_is_an_error_and_never_a_crash) {
    CSC("app.dll", INPUT("faulty.cs"), "-debug:portable", "-deterministic");
    expect_damage_survived("app.dll", 23);
    expect_damage_survived("app.pdb", 97);
}
