// The examples in the README and docs/ do what they say.
#include "core/diagnostics.h"
#include "core/map.h"
#include "tests/support/fixture.h"

SUITE(manual);

// Finds the next block that opens with this fence, and moves past it. Returns NULL if there is none.
static const char *next_block(const char **text, const char *fence) {
    const char *start = strstr(*text, FORMAT("\n%s\n", fence));
    if (!start) return NULL;
    start += strlen(fence) + 2;
    *text = strstr(start, "```") + 3;
    return FORMAT("%.*s", (int)(*text - 3 - start), start);
}

Test(manual, each_tag_is_explained_with_an_example_that_gets_it) {
    const char *page = contents(SOURCE_ROOT "/docs/rules.md");
    for (Tag tag = 0; tag < TAG_COUNT; tag++) {
        const char *name = tag_name(tag), *explanation = expect_success(BILCC("--explain", name));
        cr_expect(!strncmp(explanation, name, strlen(name)) && count_of(explanation, "\n") > 2, "%s",
                  explanation);
        const char *section = strstr(page, FORMAT("\n### %s\n", name)), *end = strstr(section + 1, "\n#"),
                   *example = next_block(&section, "```il");
        if (!example || (end && section > end)) {
            cr_expect(is_among(name, " encoding file link "), "%s has no example", name);
            continue;
        }
        save("example.il", example);
        const char *errors =
            run_script(FORMAT("\"$0\" example.il %s",
                              strstr(example, "// flags: ") ? case_flag("example.il") : "--check"))
                .errors.bytes;
        cr_expect(count_of(errors, ": error: ") == 1 && strstr(errors, FORMAT("[%s]", name)),
                  "the example of %s gives:\n%s", name, errors);
    }
}

// In a `console` block, lines that start with "$ " are commands and the rest is what they print. An `il`
// block that starts with "// NAME" is saved under that name first.
static void follow_page(const char *path) {
    const char *page = contents(FORMAT(SOURCE_ROOT "/%s", path));
    for (const char *rest = page, *block = NULL; (block = next_block(&rest, "```il"));)
        if (!strncmp(block, "// ", 3)) save(FORMAT("%.*s", (int)strcspn(block + 3, "\n"), block + 3), block);
    unsigned count = 0;
    for (char *block = NULL; (block = (char *)next_block(&page, "```console")); count++) {
        Text script = {.arena = &arena}, expected = script;
        for (char *line = NULL; (line = strsep(&block, "\n")) && block;)
            text_print(*line == '$' ? &script : &expected, "%s\n", *line == '$' ? line + 2 : line);
        const char *printed =
            run_script(FORMAT("exec 2>&1; PATH=" BUILD_ROOT ":$PATH; %s", script.bytes)).output.bytes;
        cr_expect_str_eq(printed, text_string(&expected), "in %s,\n%sprints:\n%s", path, script.bytes,
                         printed);
    }
    cr_expect(count, "%s has no commands", path);
}

Test(manual, commands_print_what_is_shown) {
    static const char *const pages[] = {"README.md", "docs/language.md", "docs/command-line.md",
                                        "docs/tutorial.md"};
    expect_success(run_script("cp -r " SOURCE_ROOT "/examples ."));
    for (size_t i = 0; i < COUNT_OF(pages); i++) follow_page(pages[i]);
}
