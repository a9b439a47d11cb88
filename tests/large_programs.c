// Long methods are compiled in parts, and inlining stops before a function grows too large.
#include "tests/support/fixture.h"

SUITE(large_programs);

// Replaces each '~' with so many instructions that a method is cut there, wherever it can be.
static const char *stretched(const char *text) {
    Text longer = {.arena = &arena};
    for (const char *filler = repeated(2100, "nop "); *text; text++) {
        if (*text == '~')
            text_print(&longer, "%s", filler);
        else
            text_append(&longer, text, 1);
    }
    return text_string(&longer);
}

static const char *optimized_ir(void) {
    return expect_success(BILCC("-S", "-emit-llvm", "main.il", "-o", "-"));
}

static void expect_output_from_parts(const char *declarations, const char *body, const char *output) {
    save_main(stretched(declarations), stretched(body));
    expect_contains(optimized_ir(), ".part2");
    expect_lacks(optimized_ir(), "optnone");
    cr_expect_str_eq(expect_success(BILCC("--interpret", "main.il")), output);
    cr_expect_str_eq(expect_success(run_script("BIL_GC_STRESS=1 \"$0\" -g --run main.il")), output);
}

#define WRITE_INT " call void System.Console::Write(int32) "
#define WRITE_TEXT " call void System.Console::Write(string) "

Test(large_programs, variables_and_results_pass_between_parts) {
    expect_output_from_parts(
        ".class value Pair { .field int8 small .field string name }\n"
        ".method static valuetype Pair make(int8 small, valuetype Pair from, int32& count) {\n"
        "  .locals (int32 seen, int32& alias, float32 real, string name)\n"
        "  ldloca seen stloc alias  ldc.r4 1.5 stloc real\n"
        "  ldc.i4 7 box int32 callvirt string object::ToString() stloc name ~\n"
        "  ldloc alias ldc.i4 5 stind  ldarg small ldc.i4 200 add starg small  newobj void object::.ctor() "
        "pop ~\n"
        "  ldarg count ldloc seen stind  ldloc real call void System.Console::Write(float32)\n"
        "  ldarg small ldloc name ldarg from ldfld string Pair::name call string string::Concat(string, "
        "string)\n"
        "  newobj void Pair::.ctor(int8, string)\n"
        "}",
        ".locals (int32 count, valuetype Pair pair)\n"
        "ldc.i4 1 ldc.i4 0 ldstr \"x\" newobj void Pair::.ctor(int8, string) ldloca count\n"
        "call valuetype Pair make(int8, valuetype Pair, int32&) stloc pair\n"
        "ldloc pair ldfld int8 Pair::small" WRITE_INT "\n"
        "ldloc pair ldfld string Pair::name" WRITE_TEXT "\n"
        "ldloc count" WRITE_INT,
        "1.5-557x5");
}

Test(large_programs, control_passes_between_parts) {
    const char *body =
        ".locals (int32 round)\n"
        "top: ldloc round switch (first, second, third) ret ~\n"
        "first: ldstr \"a\"" WRITE_TEXT "br next ~\n"
        "second: .try { ldnull throw } catch object { pop ~ ldstr \"b\"" WRITE_TEXT "leave next } ~\n"
        "third: ldstr \"c\" ldloc round brtrue carried ~ carried:" WRITE_TEXT "~\n"
        "next: ldloc round ldc.i4 1 add stloc round br top";
    expect_output_from_parts("", body, "abc");
}

Test(large_programs, a_method_in_parts_runs_its_initialiser_and_shows_once_in_a_trace) {
    save_main(stretched(".class A {\n"
                        "  .method static void .cctor() { ldstr \"ready\"" WRITE_TEXT "}\n"
                        "  .method static void fail() { ~ ~ ldnull throw }\n"
                        "}"),
              "call void A::fail()");
    Outcome outcome = BILCC("--run", "main.il");
    expect_failure(outcome, 134, "an object.\n   at A::fail\n   at main\n");
    cr_expect_str_eq(outcome.output.bytes, "ready");
}

Test(large_programs, a_long_stretch_that_cannot_be_cut_is_optimised_only_at_O3) {
    save_main("", stretched("ldc.i4 1 ~ ~ ~" WRITE_INT));
    expect_contains(optimized_ir(), "optnone");
    expect_lacks(expect_success(BILCC("-O3", "-S", "-emit-llvm", "main.il", "-o", "-")), "optnone");
}

Test(large_programs, a_chain_of_calls_is_not_inlined_into_one_function) {
    const char *link = ".method static void f%1$u() {\n"
                       "  call int32 System.Console::Read() ldc.i4 %1$u mul" WRITE_INT "call void f%2$u()\n"
                       "}\n";
    save_main(FORMAT("%s .method static void f200() { }", repeated(200, link)), "call void f0()");
    size_t functions = count_of(optimized_ir(), "\ndefine ");
    cr_expect(functions > 5 && functions < 50, "there are %zu functions", functions);
}
