#include "tests/support/dotnet.h"

#include <stdlib.h>

const char csc_path[] = SOURCE_ROOT "/scripts/csc";

void need_command(const char *name) {
    if (has_command(&arena, name)) return;
    cr_assert(!getenv("BILCC_TESTS_NEED_DOTNET"), "'%s' is missing", name);
    cr_log_warn("skipped: this needs '%s', which 'scripts/install-packages dotnet' installs", name);
    cr_skip_test("'%s' is missing", name);
}

const char *compile_csharp(const char *const *command) {
    need_command("dotnet");
    Outcome outcome = run_command(&arena, (Setting){0}, command);
    cr_assert_eq(outcome.status, 0, "%.2000s%.2000s", outcome.output.bytes, outcome.errors.bytes);
    return command[1];
}
