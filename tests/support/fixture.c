#include "tests/support/fixture.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

Arena arena;
static const char *scratch;

void enter_scratch(void) {
    scratch = make_scratch_folder(&arena);
    cr_assert(!chdir(scratch));
}

void leave_scratch(void) {
    remove_folder(&arena, scratch);
    arena_free(&arena);
}

Outcome run_script(const char *script) { return RUN("bash", "-c", script, BILCC_PATH); }

const char *save(const char *path, const char *text) {
    write_whole(path, text, strlen(text));
    return path;
}

const char *save_main(const char *declarations, const char *body) {
    return save("main.il",
                FORMAT("%s\n.method static void main() { .entrypoint\n%s\n}\n", declarations, body));
}

const char *contents(const char *path) {
    Text text = read_whole(&arena, path);
    cr_assert_not_null(text.bytes, "there is no %s", path);
    return text.bytes;
}

const char *repeated(unsigned count, const char *pattern) {
    Text text = {.arena = &arena};
    for (unsigned i = 0; i < count; i++) text_print(&text, pattern, i, i + 1);
    return text.bytes;
}

size_t count_of(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)); text++) count++;
    return count;
}

const char *expect_success(Outcome outcome) {
    cr_assert_eq(outcome.status, 0, "status %d:\n%.2000s", outcome.status, outcome.errors.bytes);
    return outcome.output.bytes;
}

const char *expect_failure(Outcome outcome, int status, const char *message) {
    cr_expect_eq(outcome.status, status, "status %d, not %d with \"%s\":\n%.2000s", outcome.status, status,
                 message, outcome.errors.bytes);
    expect_contains(outcome.errors.bytes, message);
    return outcome.errors.bytes;
}

void expect_contains(const char *text, const char *part) {
    cr_expect(strstr(text, part), "no \"%s\" in:\n%.3000s", part, text);
}
void expect_lacks(const char *text, const char *part) {
    cr_expect(!strstr(text, part), "\"%s\" is in:\n%.3000s", part, text);
}

static void free_cases(struct criterion_test_params *cases) { cr_free(cases->params); }

struct criterion_test_params cases_in(const char *folder) {
    char pattern[sizeof(Case)];
    glob_t found;
    snprintf(pattern, sizeof pattern, "%s/{,*/}*.{bil,il}", folder);
    if (glob(pattern, GLOB_BRACE, NULL, &found)) abort();
    size_t count = found.gl_pathc;
    Case *cases = cr_calloc(count, sizeof *cases);
    for (size_t i = 0; i < count; i++) snprintf(cases[i].path, sizeof cases[i].path, "%s", found.gl_pathv[i]);
    globfree(&found);
    return cr_make_param_array(Case, cases, count, free_cases);
}

const char *case_flag(const char *path) {
    const char *line = strstr(contents(path), "// flags: ");
    if (!line) return "-std=il";
    line += strlen("// flags: ");
    return FORMAT("%.*s", (int)strcspn(line, "\r\n"), line);
}
