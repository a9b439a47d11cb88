// The examples in the README and docs/ do what they say.
#include "core/diagnostics.h"
#include "core/map.h"
#include "tests/support/fixture.h"

SUITE(manual);

// The contents of each block of Markdown that is fenced as this language.
static Lines blocks_in(const char *text, const char *language) {
    const char *fence = FORMAT("\n```%s\n", language);
    Lines blocks = {0};
    for (const char *at = strstr(text, fence); at; at = strstr(at + 1, fence)) {
        const char *start = at + strlen(fence);
        const char *end = strstr(start, "```");
        cr_assert_not_null(end, "a block is not closed:\n%.200s", start);
        PUSH(&arena, blocks, FORMAT("%.*s", (int)(end - start), start));
    }
    return blocks;
}

// From a third-level heading to the next heading of any level.
static const char *section_of(const char *page, const char *heading) {
    const char *start = strstr(page, FORMAT("\n### %s\n", heading));
    cr_assert_not_null(start, "there is no section %s", heading);
    const char *end = strstr(start + 1, "\n#");
    return end ? FORMAT("%.*s", (int)(end - start), start) : start;
}

static void expect_example(const char *tag, const char *section) {
    Lines examples = blocks_in(section, "il");
    if (!examples.count) {
        // No text on a page could give these.
        cr_expect(is_among(tag, " encoding unverifiable assembly file link "), "%s has no example", tag);
        return;
    }

    save("example.il", examples.items[0]);
    const char *flags = case_note("example.il", "flags", "--check");
    const char *errors = run_script(FORMAT("\"$0\" example.il %s", flags)).errors.bytes;
    bool has_just_that_error = count_of(errors, ": error: ") == 1 && strstr(errors, FORMAT("[%s]", tag));
    cr_expect(has_just_that_error, "the example of %s gives:\n%s", tag, errors);
}

Test(manual, each_tag_is_explained_with_an_example_that_gets_it) {
    const char *page = contents(SOURCE_ROOT "/docs/rules.md");
    for (Tag tag = 0; tag < TAG_COUNT; tag++) {
        const char *name = tag_name(tag);
        const char *explanation = expect_success(BILCC("--explain", name));
        cr_expect(starts_with(explanation, name) && count_of(explanation, "\n") > 2, "%s", explanation);
        expect_example(name, section_of(page, name));
    }
}

// Lines that start with "$ " are commands, and the rest is what they print.
static void expect_transcript(const char *path, const char *block) {
    Text script = {.arena = &arena};
    Text expected = {.arena = &arena};
    Lines lines = lines_of(block);
    EACH (line, lines) {
        if (starts_with(line, "$ "))
            text_print(&script, "%s\n", line + strlen("$ "));
        else
            text_print(&expected, "%s\n", line);
    }

    Outcome outcome = run_script(FORMAT("exec 2>&1; PATH=" BUILD_ROOT ":$PATH; %s", text_string(&script)));
    const char *printed = outcome.output.bytes;
    cr_expect_str_eq(printed, text_string(&expected), "in %s,\n%sprints:\n%s", path, script.bytes, printed);
}

// Saves each `il` block that starts with "// NAME" under that name, and then follows each `console` block.
static void follow_page(const char *path) {
    const char *page = contents(FORMAT(SOURCE_ROOT "/%s", path));
    Lines programs = blocks_in(page, "il");
    EACH (program, programs)
        if (starts_with(program, "// ")) save(first_line(program + strlen("// ")), program);

    Lines transcripts = blocks_in(page, "console");
    cr_expect(transcripts.count, "%s has no commands", path);
    EACH (transcript, transcripts) expect_transcript(path, transcript);
}

Test(manual, commands_print_what_is_shown) {
    const char *examples = SOURCE_ROOT "/examples";
    expect_success(RUN("cp", "-r", examples, "."));
    follow_page("README.md");
    follow_page("docs/language.md");
    follow_page("docs/command-line.md");
    follow_page("docs/tutorial.md");
}
