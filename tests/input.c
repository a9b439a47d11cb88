// Source as people save it, files that are not source, and the limits.
#include "tests/support/fixture.h"

SUITE(input);

static void expect_refused(const char *path, const char *message) {
    expect_failure(BILCC(path), EXITS_REFUSED, message);
}

// bilcc runs in a Turkish locale, whose rules for case and whose code page must change nothing.
Test(input, every_encoding_gives_the_same_program) {
    static const char *const conversions[] = {
        "cat",
        "sed '1s/^/\\xef\\xbb\\xbf/'", // a byte order mark
        "sed 's/$/\\r/'",              // Windows' line ends
        "tr '\\n' '\\r'",              // and the old Macintosh's
        "head -c -1",                  // no last line end
        "cat - <(printf '\\032')",     // DOS's end of file
        "iconv -f UTF-8 -t UTF-16",
        "sed '1s/^/\\xef\\xbb\\xbf/; s/$/\\r/' | iconv -f UTF-8 -t UTF-16BE",
        "iconv -f UTF-8 -t UTF-16LE", // with no byte order mark
        "sed 's/comment/caf\\xe9/'",  // Latin-1, where it does no harm
    };
    bring("tests/inputs/unicode.il");
    for (size_t i = 0; i < COUNT_OF(conversions); i++) {
        expect_success(run_script(FORMAT("export LC_ALL=C; <unicode.il %s >saved", conversions[i])));
        const char *output = expect_success(run_script("LC_ALL=tr_TR.ISO-8859-9 \"$0\" --interpret saved"));
        cr_expect_str_eq(output, "Größe😀", "%s", conversions[i]);
    }
}

Test(input, a_legacy_code_page_is_named_as_the_cause) {
    expect_refused(save_main("", "ldstr \"caf\xe9\" pop"), "main.il:3:11: error: byte 0xE9 is not UTF-8");
    expect_refused(save_main(".class Caf\xe9 { }", ""), "[encoding]");
}

Test(input, what_is_not_il_is_told_so) {
    static const char start_of_assembly[] = "MZ\x90\0\3\0\0";
    write_whole("library.dll", start_of_assembly, sizeof start_of_assembly);
    expect_refused("library.dll", "is damaged");
    expect_refused(save("empty.il", ""), "this file is empty");
    expect_refused(".", "is a folder");
    expect_refused("missing.il", "cannot read 'missing.il'");
    expect_refused(BUILD_ROOT "/nest", "this is a binary file of native code");
    expect_refused(SOURCE_ROOT "/tests/programs/dotnet/text.cs", "this looks like C#");
}

// However large the program, the complaint is not.
static void expect_limit(const char *declarations, const char *body) {
    const char *errors = expect_failure(BILCC(save_main(declarations, body)), EXITS_REFUSED, "[limit]");
    cr_expect_leq(strlen(errors), 100000);
}

static const char *nested(unsigned depth, const char *opening, const char *inside) {
    return FORMAT("%s %s %s", repeated(depth, opening), inside, repeated(depth, "}"));
}

// Declarations that each name the next, as `repeated` makes them, and a last one that ends the chain.
static const char *chain(unsigned length, const char *link, const char *last) {
    return FORMAT("%s %s", repeated(length, link), FORMAT(last, length));
}

Test(input, nesting_is_limited) {
    enum { DEEP = 100000 };
    expect_limit("", nested(DEEP, "{", ""));
    expect_limit(nested(DEEP, ".class C {", ""), "");
    expect_limit(FORMAT(".field static int32%s x", repeated(DEEP, "[]")), "");

    expect_limit(chain(5000, ".class C%1$u extends C%2$u { }\n", ".class C%u { }"), "");
    expect_limit(chain(5000, ".class value V%1$u { .field valuetype V%2$u v }\n", ".class value V%u { }"),
                 "");
    expect_limit(chain(50000, ".class interface I%1$u implements I%2$u { }\n", ".class interface I%u { }"),
                 "");

    const char *handlers = chain(2000, "e%1$u: endfinally\n", "e%u:");
    const char *clauses = repeated(2000, ".try a to e%1$u finally handler e%1$u to e%2$u\n");
    expect_limit("", FORMAT("a: leave z %s z: %s", handlers, clauses));
}

Test(input, sizes_are_limited) {
    // Values, frames and data
    const char *doubling = ".class value V%1$u { .field valuetype V%2$u a .field valuetype V%2$u b }\n";
    expect_limit(chain(64, doubling, ".class value V%u { .field int8 b }"), "");
    expect_limit(".class value Big { .size 60000000 }", repeated(20, ".locals (valuetype Big)"));
    expect_limit(".data D = int64[2000000000]", "");

    // Operands, blocks, locals, and operands times labels
    expect_limit("", repeated(70000, "ldnull "));
    expect_limit("", repeated(1100000, "{}{}"));
    expect_limit("", repeated(70000, ".locals (int32)"));
    expect_limit("", FORMAT("%s%s", repeated(5000, "ldnull "), repeated(5000, "br l%1$u l%1$u: ")));

    // Names, errors and files
    expect_limit(FORMAT(".class %s { }", repeated(5000, "x")), "");
    expect_limit(repeated(500, ".method static void f%1$u() { pop }\n"), "");
    expect_refused("/dev/zero", "[limit]");
}

Test(input, programs_just_within_the_limits_run) {
    enum { DEPTH = 990, OPERANDS = 60000 };
    const char *root = ".class C%u { .method virtual int32 f() { ldc.i4 1 } }";
    const char *classes = chain(DEPTH, ".class C%1$u extends C%2$u { }\n", root);
    const char *one = nested(DEPTH, "{", "newobj void C0::.ctor() callvirt int32 C0::f()");
    const char *sum = FORMAT("%s %s %s", one, repeated(OPERANDS, "dup "), repeated(OPERANDS, "add "));
    save_main(classes, FORMAT("%s call void System.Console::Write(int32)", sum));

    cr_expect_str_eq(expect_success(BILCC("--run", "main.il")), "60001");
    cr_expect_str_eq(expect_success(BILCC("--interpret", "main.il")), "60001");
}

static void replay(const char *target) {
    const char *inputs = "tests/fuzz/corpus/* tests/refusals/*.*il tests/programs/language/*il";
    expect_success(run_script(FORMAT("cd " SOURCE_ROOT "; " BUILD_ROOT "/tests/%s %s", target, inputs)));
}

Test(input, the_fuzz_targets_pass_their_corpus) {
    replay("fuzz_check");
    replay("fuzz_lower");
}
