// Programs on .NET's library do what they do on .NET, and unsafe ones are refused. docs/testing.md has the
// format.
#include "tests/support/dotnet.h"

#include <stdlib.h>
#include <unistd.h>

SUITE(assemblies);

static void expect_output(const char *path, const char *way, const char *variable) {
    const char *input = beside(path, "in");
    const char *status = read_whole(&arena, beside(path, "exit")).bytes;
    Setting setting = {.input = access(input, R_OK) ? NULL : input, .variable = variable};
    Outcome outcome = run_command(&arena, setting, COMMAND("./a.out"));
    cr_expect_eq(outcome.status, status ? strtol(status, NULL, 10) : 0, "%s, %s: status %d\n%.1000s", path,
                 way, outcome.status, outcome.errors.bytes);
    cr_expect(!strcmp(outcome.output.bytes, contents(beside(path, "out"))), "%s, %s, printed:\n%.2000s", path,
              way, outcome.output.bytes);
}

// A case may have several options, which the shell splits.
static Outcome run_bilcc(const char *path, const char *input, const char *option) {
    return run_script(FORMAT("\"$0\" '%s' %s %s", input, case_note(path, "flags", ""), option));
}

static void run_at(const char *path, const char *input, const char *level) {
    Outcome compiled = run_bilcc(path, input, level);
    expect_success(compiled);
    cr_expect(!compiled.errors.length, "%s, %s, warned:\n%.2000s", path, level, compiled.errors.bytes);
    expect_output(path, level, NULL);
}

// With its symbols, an error in an assembly has the line of the source.
static void expect_marked_errors(const char *path, const char *input) {
    const char *errors = expect_failure(run_bilcc(path, input, "--check"), EXITS_REFUSED, "error: ");
    Lines lines = lines_of(contents(path));
    size_t marked = 0;
    EACH (line, lines) {
        const char *mark = strstr(line, "// error: ");
        if (!mark) continue;
        marked++;
        const char *place = strstr(errors, FORMAT("%s:%u:", path, line_index + 1));
        cr_assert(place, "%s has no error at line %u:\n%.3000s", path, line_index + 1, errors);
        expect_contains(first_line(place), FORMAT("[%s]", mark + strlen("// error: ")));
    }
    Lines anywhere = case_notes(path, "error-somewhere");
    EACH (tag, anywhere) expect_contains(errors, FORMAT("[%s]", tag));
    cr_expect_eq(count_of(errors, "error: ") - count_of(errors, "// error: "), marked + anywhere.count,
                 "%.3000s", errors);
}

// The sanitizers see only the compiler, and most of -O2 is LLVM.
FOR_EACH_CASE(assemblies, run, "tests/assemblies") {
    const char *path = test->path;
    need_command("dotnet");
    bool is_csharp = !strcmp(strrchr(path, '.'), ".cs");
    const char *input = is_csharp ? CSC("app.dll", path, "-debug:portable") : path;
    if (starts_with(basename(path), "refuse-")) {
        expect_marked_errors(path, input);
        return;
    }
    run_at(path, input, "-O0");
    if (BILCC_SANITIZED) return;
    run_at(path, input, "-O2");
    const char *stress = FORMAT("BIL_GC_STRESS=%s", case_note(path, "stress", "7"));
    expect_output(path, stress, stress);
}
