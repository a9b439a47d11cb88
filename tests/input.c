// Source as people save it, files that are not source, and the limits.
#include "tests/support/fixture.h"

SUITE(input);

Test(input, every_encoding_gives_the_same_program) {
    save("plain",
         ".class Größe { }\n"
         ".method static void main() {\n"
         "\t.entrypoint // comment\n"
         "\tldtoken Größe call System.Type System.Type::GetTypeFromHandle(System.RuntimeTypeHandle)\n"
         "\tldstr \"😀\" call string string::Concat(object, object) call void System.Console::Write(string)\n"
         "}\n");
    static const char *const conversions[] = {
        "cat",
        "sed '1s/^/\\xef\\xbb\\xbf/'",
        "sed 's/$/\\r/'",
        "tr '\\n' '\\r'",
        "head -c -1",
        "cat - <(printf '\\032')",
        "iconv -f UTF-8 -t UTF-16",
        "sed '1s/^/\\xef\\xbb\\xbf/; s/$/\\r/' | iconv -f UTF-8 -t UTF-16BE",
        "iconv -f UTF-8 -t UTF-16LE",
        "sed 's/comment/caf\\xe9/'"};
    const char *script =
        "export LC_ALL=C; <plain %s >saved && LC_ALL=tr_TR.ISO-8859-9 \"$0\" --interpret saved";
    for (size_t i = 0; i < COUNT_OF(conversions); i++)
        cr_expect_str_eq(expect_success(run_script(FORMAT(script, conversions[i]))), "Größe😀", "%s",
                         conversions[i]);
}

Test(input, a_legacy_code_page_is_named_as_the_cause) {
    expect_failure(BILCC(save_main("", "ldstr \"caf\xe9\" pop")), 1,
                   "main.il:3:11: error: byte 0xE9 is not UTF-8");
    expect_failure(BILCC(save_main(".class Caf\xe9 { }", "")), 1, "[encoding]");
}

Test(input, what_is_not_il_is_told_so) {
    expect_failure(BILCC(save("empty.il", "")), 1, "this file is empty");
    expect_failure(BILCC("."), 1, "is a folder");
    expect_failure(BILCC("missing.il"), 1, "cannot read 'missing.il'");
    write_whole("library.dll", "MZ\x90\0\3\0\0\0", 8);
    expect_failure(BILCC("library.dll"), 1, "disassemble it first");
    expect_failure(BILCC(BUILD_ROOT "/nest"), 1, "this is a binary file");
    expect_failure(BILCC(SOURCE_ROOT "/tests/programs/dotnet/text.cs"), 1, "this looks like C#");
}

static void expect_limit(const char *declarations, const char *body) {
    const char *errors = expect_failure(BILCC(save_main(declarations, body)), 1, "[limit]");
    cr_expect_leq(strlen(errors), 100000);
}

Test(input, nesting_is_limited) {
    enum { DEEP = 100000 };
    expect_limit("", FORMAT("%s%s", repeated(DEEP, "{"), repeated(DEEP, "}")));
    expect_limit(FORMAT("%s%s", repeated(DEEP, ".class C {"), repeated(DEEP, "}")), "");
    expect_limit(FORMAT(".field static int32%s x", repeated(DEEP, "[]")), "");
    expect_limit(FORMAT("%s .class C5000 { }", repeated(5000, ".class C%1$u extends C%2$u { }\n")), "");
    const char *values = repeated(5000, ".class value V%1$u { .field valuetype V%2$u v }\n");
    expect_limit(FORMAT("%s .class value V5000 { }", values), "");
    const char *interfaces = repeated(50000, ".class interface I%1$u implements I%2$u { }\n");
    expect_limit(FORMAT("%s .class interface I50000 { }", interfaces), "");
    expect_limit("", FORMAT("a: leave z %s e2000: z: %s", repeated(2000, "e%1$u: endfinally\n"),
                            repeated(2000, ".try a to e%1$u finally handler e%1$u to e%2$u\n")));
}

Test(input, sizes_are_limited) {
    expect_limit(
        FORMAT("%s .class value V64 { .field int8 b }",
               repeated(64, ".class value V%1$u { .field valuetype V%2$u a .field valuetype V%2$u b }\n")),
        "");
    expect_limit(".class value Big { .size 60000000 }", repeated(20, ".locals (valuetype Big)"));
    expect_limit("", repeated(70000, "ldnull "));
    expect_limit("", repeated(1100000, "{}{}"));
    expect_limit("", repeated(70000, ".locals (int32)"));
    expect_limit("", FORMAT("%s%s", repeated(5000, "ldnull "), repeated(5000, "br l%1$u l%1$u: ")));
    expect_limit(FORMAT(".class %s { }", repeated(5000, "x")), "");
    expect_limit(".data D = int64[2000000000]", "");
    expect_limit(repeated(500, ".method static void f%1$u() { pop }\n"), "");
    expect_failure(BILCC("/dev/zero"), 1, "[limit]");
}

Test(input, programs_just_within_the_limits_run) {
    const char *classes = FORMAT("%s .class C990 { .method virtual int32 f() { ldc.i4 1 } }",
                                 repeated(990, ".class C%1$u extends C%2$u { }\n"));
    const char *call = FORMAT("%s newobj void C0::.ctor() callvirt int32 C0::f() %s", repeated(990, "{"),
                              repeated(990, "}"));
    save_main(classes, FORMAT("%s %s %s call void System.Console::Write(int32)", call,
                              repeated(60000, "dup "), repeated(60000, "add ")));
    cr_expect_str_eq(expect_success(BILCC("--run", "main.il")), "60001");
    cr_expect_str_eq(expect_success(BILCC("--interpret", "main.il")), "60001");
}

Test(input, the_fuzz_targets_pass_their_corpus) {
    const char *script = "cd " SOURCE_ROOT "; " BUILD_ROOT "/tests/fuzz_%s %s";
    const char *inputs = "tests/fuzz/corpus/* tests/refusals/*.*il tests/programs/language/*il";
    expect_success(run_script(FORMAT(script, "check", inputs)));
    expect_success(run_script(FORMAT(script, "lower", inputs)));
}
