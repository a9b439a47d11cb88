// What every test has: memory, a scratch folder to work in, and ways to run bilcc. Each test is its own
// process.
#pragma once

#include "tests/support/process.h"

#include <criterion/criterion.h>
#include <criterion/parameterized.h>
#include <string.h>

extern Arena arena;

void enter_scratch(void);
void leave_scratch(void);
#define SUITE(name) TestSuite(name, .init = enter_scratch, .fini = leave_scratch)

#define RUN(...) run_command(&arena, (Setting){0}, COMMAND(__VA_ARGS__))
#define BILCC(...) RUN(BILCC_PATH, __VA_ARGS__)
// `$0` is bilcc.
Outcome run_script(const char *script);
#define FORMAT(...) arena_print(&arena, __VA_ARGS__)

// Returns the path.
const char *save(const char *path, const char *text);
// Saves a program whose entry point has this body, after these declarations.
const char *save_main(const char *declarations, const char *body);
const char *contents(const char *path);
// `pattern` may use its index, and the next, as %1$u and %2$u.
const char *repeated(unsigned count, const char *pattern);
size_t count_of(const char *text, const char *part);

// These return the output, and the errors.
const char *expect_success(Outcome outcome);
const char *expect_failure(Outcome outcome, int status, const char *message);
void expect_contains(const char *text, const char *part);
void expect_lacks(const char *text, const char *part);

// A test for each .bil and .il file below a folder.
typedef struct {
    char path[512];
} Case;
struct criterion_test_params cases_in(const char *folder);
#define FOR_EACH_CASE(suite, name, folder)                                                \
    ParameterizedTestParameters(suite, name) { return cases_in(SOURCE_ROOT "/" folder); } \
    ParameterizedTest(Case *test, suite, name)

// The option on a case's `// flags:` line.
const char *case_flag(const char *path);
