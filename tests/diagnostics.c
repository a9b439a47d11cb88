// What errors say, and the other things that bilcc can tell about a program.
#include "tests/support/fixture.h"

SUITE(diagnostics);

static const char *errors_in(const char *declarations, const char *body) {
    return expect_failure(BILCC("--check", save_main(declarations, body)), EXITS_REFUSED, ": error: ");
}

// A case has all of its messages in NAME.err, or parts of them in comments.
FOR_EACH_CASE(diagnostics, messages_are_as_written, "tests/messages") {
    const char *path = bring(test->path + strlen(SOURCE_ROOT "/"));
    const char *errors = expect_failure(BILCC(case_flag(path), "--check", path), EXITS_REFUSED, ": error: ");

    Lines parts = case_notes(path, "stderr-has");
    EACH (part, parts) expect_contains(errors, part);
    if (!parts.count) cr_expect_str_eq(errors, contents(beside(test->path, "err")), "%s", errors);
}

Test(diagnostics, misspellings_get_a_suggestion) {
    const char *point = ".class Point { .field int32 height .method void move() { } }";
    expect_contains(errors_in("", "ldnul"), "did you mean 'ldnull'?");
    expect_contains(errors_in(point, "newarr Piont"), "did you mean 'Point'?");
    expect_contains(errors_in(point, "ldfld int32 Point::heigth"), "did you mean 'height'?");
    expect_contains(errors_in(point, "callvirt void Point::moev()"), "did you mean 'move'?");
    expect_contains(errors_in(point, "callvirt void Point::move(int32)"),
                    "there is 'instance void Point::move()'");
    expect_contains(errors_in("", "call void System.Console::Writeline()"), "did you mean 'WriteLine'?");
}

// `script` gives bilcc a terminal, and passes on what it shows there.
static const char *shown_on_terminal(const char *no_color, const char *option) {
    const char *command = FORMAT("script --quiet --command \"$0 main.il %s\" /dev/null", option);
    return run_script(FORMAT("TERM=xterm NO_COLOR=%s %s", no_color, command)).output.bytes;
}

Test(diagnostics, colour_is_for_terminals_unless_asked_for) {
    const char *coloured = "\033[31merror";
    const char *plain = "1: error";
    save_main("", "pop");
    expect_lacks(expect_failure(BILCC("main.il"), EXITS_REFUSED, "error"), "\033");
    expect_failure(BILCC("main.il", "-fdiagnostics-color=always"), EXITS_REFUSED, coloured);

    expect_contains(shown_on_terminal("", ""), coloured);
    expect_contains(shown_on_terminal("1", ""), plain);
    expect_contains(shown_on_terminal("", "-fdiagnostics-color=never"), plain);
}

Test(diagnostics, json_escapes_what_names_hold) {
    const char *json = "-fdiagnostics-format=json";
    save("a\"b.il", ".class 'x\\033\\\\' { }\n"
                    ".class C extends 'x\\033\\\\' implements C { }");
    cr_expect_str_eq(BILCC("--check", json, "a\"b.il").errors.bytes,
                     "[\n  {\"severity\": \"error\", \"tag\": \"declaration\", "
                     "\"file\": \"a\\\"b.il\", \"line\": 2, \"column\": 39, "
                     "\"message\": \"'C' cannot implement 'C', which is not an interface\", "
                     "\"notes\": []}\n]\n");

    save_main("", "newarr 'x\\033\\n\\\\'");
    expect_failure(BILCC(json, "main.il"), EXITS_REFUSED, "there is no class 'x\\u001b\\u000a\\\\'");

    save_main("", "");
    cr_expect_str_eq(BILCC("--check", json, "main.il").errors.bytes, "[]\n");
}

#define RIGHT_TO_LEFT_OVERRIDE "\xe2\x80\xae"
#define CONTROL_SEQUENCE_INTRODUCER "\xc2\x9b"

Test(diagnostics, source_cannot_command_the_terminal) {
    const char *errors = errors_in("", "newarr 'x\\033[2J' // \033]0;title\a " RIGHT_TO_LEFT_OVERRIDE
                                       " " CONTROL_SEQUENCE_INTRODUCER);
    expect_lacks(errors, "\033");
    expect_lacks(errors, "\a");
    expect_lacks(errors, RIGHT_TO_LEFT_OVERRIDE);
    expect_lacks(errors, CONTROL_SEQUENCE_INTRODUCER);
}

Test(diagnostics, dump_types_lists_the_stack_before_each_instruction) {
    const char *path = SOURCE_ROOT "/tests/inputs/dump-types.il";
    const char *listing = expect_success(BILCC("--check", "--dump-types", path));
    cr_expect_str_eq(listing, contents(beside(path, "out")), "%s", listing);
}

static void expect_not_clr(const char *path, const char *message) {
    expect_failure(BILCC("-emit-il", path), EXITS_REFUSED, message);
}

Test(diagnostics, emit_il_says_what_the_clr_cannot_express) {
    expect_not_clr(SOURCE_ROOT "/examples/display.il",
                   "display.il:10:55: error: the CLR cannot express a field that holds a pointer [not-clr]");
    expect_not_clr(save_main(".class value V { }", "ldc.i4 1 newarr class V pop"),
                   "an array of boxed values");
    expect_not_clr(save_main("", "br b a: pop ret b: ldnull br a"), "only a backward branch reaches");
}
