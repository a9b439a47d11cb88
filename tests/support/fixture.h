// What every test has: memory, a scratch folder to work in, and ways to run bilcc. Each test is its own
// process.
#pragma once

#include "tests/support/process.h"

#include <criterion/criterion.h>
#include <criterion/parameterized.h>
#include <string.h>

extern Arena arena;
#define FORMAT(...) arena_print(&arena, __VA_ARGS__)

// A suite's tests start in an empty folder, which is removed afterwards.
#define SUITE(name) TestSuite(name, .init = enter_scratch, .fini = leave_scratch)
void enter_scratch(void);
void leave_scratch(void);
// The absolute path of a file there.
const char *in_scratch(const char *name);

#define RUN(...) run_command(&arena, (Setting){0}, COMMAND(__VA_ARGS__))
#define BILCC(...) RUN(BILCC_PATH, __VA_ARGS__)
// Runs bash, with bilcc as `$0`.
Outcome run_script(const char *script);

// These write a file in the scratch folder, and return its path from there.
const char *save(const char *path, const char *text);
// Saves main.il, whose entry point has this body, after these declarations.
const char *save_main(const char *declarations, const char *body);
// Copies a file, given from the root of the source, so that messages call it by its bare name.
const char *bring(const char *path);

const char *contents(const char *path);
// The path with another extension.
const char *beside(const char *path, const char *extension);

// `pattern` may use its index, and the next, as %1$u and %2$u.
const char *repeated(unsigned count, const char *pattern);
size_t count_of(const char *text, const char *part);
bool starts_with(const char *text, const char *start);
// The text up to the end of its first line.
const char *first_line(const char *text);
typedef LIST(const char *) Lines;
Lines lines_of(const char *text);

// These return the output, and the errors.
const char *expect_success(Outcome outcome);
const char *expect_failure(Outcome outcome, int status, const char *message);
void expect_contains(const char *text, const char *part);
void expect_lacks(const char *text, const char *part);

// A case is a program in a file, whose comments say what is expected of it. docs/testing.md has the formats.
typedef struct {
    char path[512];
} Case;

// Declares a test for each .bil and .il file in a folder or its subfolders. Its body has the Case as `test`.
#define FOR_EACH_CASE(suite, name, folder)                                                \
    ParameterizedTestParameters(suite, name) { return cases_in(SOURCE_ROOT "/" folder); } \
    ParameterizedTest(Case *test, suite, name)
struct criterion_test_params cases_in(const char *folder);
// Frees the parameters of a test, which came from `cr_calloc`.
void free_parameters(struct criterion_test_params *parameters);

// The text of each `// KEY: TEXT` comment in a case.
Lines case_notes(const char *path, const char *key);
// The same, as one text with a newline after each.
const char *case_text(const char *path, const char *key);
// The first of them, or `otherwise`.
const char *case_note(const char *path, const char *key, const char *otherwise);
// The option on a case's `// flags:` line.
const char *case_flag(const char *path);
