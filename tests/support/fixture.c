// The scratch folder, small text helpers, expectations, and the reading of cases.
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
    remove_folder(scratch);
    arena_free(&arena);
}

const char *in_scratch(const char *name) { return FORMAT("%s/%s", scratch, name); }

Outcome run_script(const char *script) { return RUN("bash", "-c", script, BILCC_PATH); }

const char *save(const char *path, const char *text) {
    write_whole(path, text, strlen(text));
    return path;
}

const char *save_main(const char *declarations, const char *body) {
    const char *text = FORMAT("%s\n.method static void main() { .entrypoint\n%s\n}\n", declarations, body);
    return save("main.il", text);
}

const char *bring(const char *path) {
    const char *source = FORMAT(SOURCE_ROOT "/%s", path);
    return save(strrchr(source, '/') + 1, contents(source));
}

const char *contents(const char *path) {
    Text text = read_whole(&arena, path);
    cr_assert_not_null(text.bytes, "there is no %s", path);
    return text.bytes;
}

const char *beside(const char *path, const char *extension) {
    int stem_length = (int)(strrchr(path, '.') - path);
    return FORMAT("%.*s.%s", stem_length, path, extension);
}

const char *repeated(unsigned count, const char *pattern) {
    Text text = {.arena = &arena};
    for (unsigned i = 0; i < count; i++) text_print(&text, pattern, i, i + 1);
    return text.bytes;
}

size_t count_of(const char *text, const char *part) {
    size_t count = 0;
    for (const char *at = strstr(text, part); at; at = strstr(at + 1, part)) count++;
    return count;
}

bool starts_with(const char *text, const char *start) { return !strncmp(text, start, strlen(start)); }

const char *first_line(const char *text) { return FORMAT("%.*s", (int)strcspn(text, "\n"), text); }

Lines lines_of(const char *text) {
    Lines lines = {0};
    char *rest = arena_copy(&arena, text, strlen(text) + 1);
    while (rest && *rest) PUSH(&arena, lines, strsep(&rest, "\n"));
    return lines;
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

void free_parameters(struct criterion_test_params *parameters) { cr_free(parameters->params); }

// This runs in Criterion's own process, whose memory the tests share only if it comes from `cr_calloc`.
struct criterion_test_params cases_in(const char *folder) {
    bool has_csharp =
        !strcmp(basename(folder), "assemblies"); // elsewhere, C# only lies beside its disassembly
    const char *extensions = has_csharp ? "{cs,il}" : "{bil,il}";
    char pattern[sizeof(Case)];
    snprintf(pattern, sizeof pattern, "%s/{,*/}*.%s", folder, extensions);
    glob_t found;
    require(!glob(pattern, GLOB_BRACE, NULL, &found), pattern);

    size_t count = found.gl_pathc;
    Case *cases = cr_calloc(count, sizeof *cases);
    for (size_t i = 0; i < count; i++) snprintf(cases[i].path, sizeof cases[i].path, "%s", found.gl_pathv[i]);
    globfree(&found);
    return cr_make_param_array(Case, cases, count, free_parameters);
}

Lines case_notes(const char *path, const char *key) {
    const char *mark = FORMAT("// %s: ", key);
    Lines notes = {0};
    for (const char *at = strstr(contents(path), mark); at; at = strstr(at + 1, mark)) {
        const char *note = at + strlen(mark);
        PUSH(&arena, notes, FORMAT("%.*s", (int)strcspn(note, "\r\n"), note));
    }
    return notes;
}

const char *case_text(const char *path, const char *key) {
    Lines notes = case_notes(path, key);
    Text text = {.arena = &arena};
    EACH (note, notes) text_print(&text, "%s\n", note);
    return text_string(&text);
}

const char *case_note(const char *path, const char *key, const char *otherwise) {
    Lines notes = case_notes(path, key);
    return notes.count ? notes.items[0] : otherwise;
}

const char *case_flag(const char *path) { return case_note(path, "flags", "-std=il"); }
