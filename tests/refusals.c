// Refused programs give just the errors that their comments mark.
#include "tests/support/fixture.h"

SUITE(refusals);

// Finds the first error whose place starts as given. Notes have places too, and are passed over.
static const char *error_at_place(const char *errors, const char *place) {
    Lines lines = lines_of(errors);
    EACH (line, lines) {
        if (!starts_with(line, place)) continue;
        const char *severity = strchr(line + strlen(place), ' ');
        if (severity && starts_with(severity, " error: ")) return line;
    }
    return NULL;
}

// A mark is `// error` or `// error-somewhere`, and then perhaps `: TAG`.
static void expect_mark(const char *errors, const char *path, unsigned line_number, const char *mark) {
    bool is_anywhere = starts_with(mark, "// error-somewhere");
    const char *place = is_anywhere ? FORMAT("%s:", path) : FORMAT("%s:%u:", path, line_number);
    const char *error = error_at_place(errors, place);
    cr_expect(error, "%s:%u has no error", path, line_number);

    const char *colon = strstr(mark, ": ");
    if (error && colon) expect_contains(error, FORMAT("[%s]", colon + strlen(": ")));
}

static void expect_marked_errors(const char *path) {
    Outcome outcome = BILCC(case_flag(path), "--check", path);
    const char *errors = outcome.errors.bytes;
    cr_assert_eq(outcome.status, EXITS_REFUSED, "%s: status %d\n%s", path, outcome.status, errors);

    size_t marks = 0;
    Lines lines = lines_of(contents(path));
    EACH (line, lines) {
        const char *mark = strstr(line, "// error");
        if (!mark) continue;
        marks++;
        expect_mark(errors, path, line_index + 1, mark);
    }

    size_t found = count_of(errors, ": error: ");
    cr_expect_eq(found, marks, "%s marks %zu errors, but has %zu:\n%.6000s", path, marks, found, errors);
}

FOR_EACH_CASE(refusals, are_marked, "tests/refusals") { expect_marked_errors(test->path); }

// Each of these lets a pointer outlive a frame: that of `Test::leak`, unless it names another.
FOR_EACH_CASE(refusals, stop_pointers_that_would_dangle, "tests/dangling") {
    expect_marked_errors(test->path);

    Outcome outcome = BILCC(case_flag(test->path), "--interpret", "--no-confinement", test->path);
    const char *frame = case_note(test->path, "frame", "Test::leak");
    expect_failure(outcome, EXITS_STUCK, FORMAT("error: dangling pointer into the frame of '%s'", frame));
    expect_contains(outcome.errors.bytes, FORMAT("%s:", test->path));
    cr_expect_str_empty(outcome.output.bytes);
}
