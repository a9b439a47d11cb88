// Refused programs give just the errors that their comments mark.
#include "tests/support/fixture.h"

SUITE(refusals);

static void expect_marked_errors(const char *path) {
    Outcome outcome = BILCC(case_flag(path), "--check", path);
    const char *errors = outcome.errors.bytes;
    cr_assert_eq(outcome.status, 1, "%s: status %d\n%s", path, outcome.status, errors);
    size_t marks = 0, number = 1;
    for (char *rest = (char *)contents(path), *line = NULL; (line = strsep(&rest, "\n")); number++) {
        const char *mark = strstr(line, "// error"), *tag = mark ? strstr(mark, ": ") : NULL;
        if (!mark) continue;
        marks++;
        const char *found = strstr(errors, strstr(mark, "-somewhere") ? FORMAT("%s:", path)
                                                                      : FORMAT("%s:%zu:", path, number));
        while (found && strncmp(strchr(found + strlen(path), ' '), " error: ", 8) != 0)
            found = strstr(found + 1, FORMAT("%s:%zu:", path, number));
        cr_expect(found, "%s:%zu has no error", path, number);
        if (found && tag)
            expect_contains(FORMAT("%.*s", (int)strcspn(found, "\n"), found), FORMAT("[%s]", tag + 2));
    }
    cr_expect_eq(count_of(errors, ": error: "), marks, "%s marks %zu errors, but has %zu:\n%.6000s", path,
                 marks, count_of(errors, ": error: "), errors);
}

FOR_EACH_CASE(refusals, are_marked, "tests/refusals") { expect_marked_errors(test->path); }

// Each of these breaks a confinement rule in a method named `leak`.
FOR_EACH_CASE(refusals, stop_pointers_that_would_dangle, "tests/dangling") {
    expect_marked_errors(test->path);
    Outcome outcome = BILCC(case_flag(test->path), "--interpret", "--no-confinement", test->path);
    expect_failure(outcome, 70, "error: dangling pointer into the frame of 'Test::leak'");
    expect_contains(outcome.errors.bytes, FORMAT("%s:", test->path));
    cr_expect_str_empty(outcome.output.bytes);
}
