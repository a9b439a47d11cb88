// What errors say, and the other things that bilcc can tell about a program.
#include "tests/support/fixture.h"

SUITE(diagnostics);

static const char *errors_in(const char *declarations, const char *body) {
    return expect_failure(BILCC("--check", save_main(declarations, body)), 1, ": error: ");
}

Test(diagnostics, an_error_shows_the_line_the_types_the_stack_and_the_declaration) {
    cr_expect_str_eq(
        errors_in(".class C { .field int32 n }", "\tldc.i8 1 ldstr \"é\" ldnull stfld int32 C::n"),
        "main.il:3:28: error: 'stfld' expects 'int32' to store, but found 'null' [ref-stfld]\n"
        "    3 | \tldc.i8 1 ldstr \"é\" ldnull stfld int32 C::n\n"
        "      | \t                          ^\n"
        "note: the operand stack here is [int64, string, null]\n"
        "main.il:1:25: note: field 'n' is declared here\n"
        "    1 | .class C { .field int32 n }\n"
        "      |                         ^\n");
}

Test(diagnostics, a_conflict_points_at_its_other_side) {
    expect_contains(errors_in("", "ldnull brfalse a\nldc.i4 1 br b\na: ldnull\nb: pop"),
                    "main.il:4:10: note: the path that brings [int32] comes from here");
    const char *errors = errors_in(
        ".class value R {\n.field int32& p }\n.method static valuetype R f(valuetype R) { ldarg 0 }", "");
    expect_contains(errors, "it could return a pointer into its own frame");
    expect_contains(errors, "main.il:2:15: note: 'R' contains a pointer because field 'p' is 'int32&'");
}

Test(diagnostics, misspellings_get_a_suggestion) {
    static const char point[] = ".class Point { .field int32 height .method void move() { } }";
    expect_contains(errors_in("", "ldnul"), "did you mean 'ldnull'?");
    expect_contains(errors_in(point, "newarr Piont"), "did you mean 'Point'?");
    expect_contains(errors_in(point, "ldfld int32 Point::heigth"), "did you mean 'height'?");
    expect_contains(errors_in(point, "callvirt void Point::moev()"), "did you mean 'move'?");
    expect_contains(errors_in(point, "callvirt void Point::move(int32)"),
                    "there is 'instance void Point::move()'");
    expect_contains(errors_in("", "call void System.Console::Writeline()"), "did you mean 'WriteLine'?");
}

Test(diagnostics, colour_is_for_terminals_unless_asked_for) {
    save_main("", "pop");
    expect_lacks(expect_failure(BILCC("main.il"), 1, "error"), "\033");
    expect_failure(BILCC("main.il", "-fdiagnostics-color=always"), 1, "\033[31merror");
    const char *script = "TERM=xterm NO_COLOR=%s script --quiet --command \"$0 main.il %s\" /dev/null";
    expect_contains(run_script(FORMAT(script, "", "")).output.bytes, "\033[31merror");
    expect_contains(run_script(FORMAT(script, "1", "")).output.bytes, "1: error");
    expect_contains(run_script(FORMAT(script, "", "-fdiagnostics-color=never")).output.bytes, "1: error");
}

Test(diagnostics, json_escapes_what_names_hold) {
    save("a\"b.il", ".class 'x\\033\\\\' { }\n.class C extends 'x\\033\\\\' implements C { }");
    cr_expect_str_eq(
        BILCC("--check", "-fdiagnostics-format=json", "a\"b.il").errors.bytes,
        "[\n  {\"severity\": \"error\", \"tag\": \"declaration\", "
        "\"file\": \"a\\\"b.il\", \"line\": 2, \"column\": 39, "
        "\"message\": \"'C' cannot implement 'C', which is not an interface\", \"notes\": []}\n]\n");
    expect_failure(BILCC("-fdiagnostics-format=json", save_main("", "newarr 'x\\033\\n\\\\'")), 1,
                   "there is no class 'x\\u001b\\u000a\\\\'");
    cr_expect_str_eq(BILCC("--check", "-fdiagnostics-format=json", save_main("", "")).errors.bytes, "[]\n");
}

Test(diagnostics, source_cannot_command_the_terminal) {
    const char *errors = errors_in("", "newarr 'x\\033[2J' // \033]0;title\a \xe2\x80\xae \xc2\x9b");
    cr_expect(!strpbrk(errors, "\033\a") && !strstr(errors, "\xe2\x80\xae") && !strstr(errors, "\xc2\x9b"),
              "%s", errors);
}

Test(diagnostics, dump_types_lists_the_stack_before_each_instruction) {
    save(
        "f.il",
        ".method static object f(bool) {\nldarg.0 brtrue.s a\nldstr \"\" ret\nnop\na: ldc.i4.s 9 box int8 }");
    cr_expect_str_eq(expect_success(BILCC("--check", "--dump-types", "f.il")),
                     "class System.Object f(bool)\n"
                     "  #0   line 2     ldarg.0                              []\n"
                     "  #1   line 2     brtrue.s -> #5                       [int32]\n"
                     "  #2   line 3     ldstr                                []\n"
                     "  #3   line 3     ret                                  [string]\n"
                     "  #4   line 4     nop                                  not reached\n"
                     "  #5   line 5     ldc.i4.s 9                           []\n"
                     "  #6   line 5     box int8                             [int32]\n"
                     "  #7   line 5     ret                                  [class System.SByte]\n");
}

Test(diagnostics, emit_il_says_what_the_clr_cannot_express) {
    expect_failure(BILCC("-emit-il", SOURCE_ROOT "/examples/display.il"), 1,
                   "display.il:10:55: error: the CLR cannot express a field that holds a pointer [not-clr]");
    expect_failure(BILCC("-emit-il", save_main(".class value V { }", "ldc.i4 1 newarr class V pop")), 1,
                   "an array of boxed values");
    expect_failure(BILCC("-emit-il", save_main("", "br b a: pop ret b: ldnull br a")), 1,
                   "only a backward branch reaches");
}
