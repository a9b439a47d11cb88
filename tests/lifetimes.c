// The limits of the lifetime rule, and what compiled code may assume under it. The rule itself is tested by
// the programs in the folders named `lifetimes`.
#include "tests/support/fixture.h"

SUITE(lifetimes);

#define BY_REF_LIKE ".custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor()"
#define NEEDS_RULE ".method static int32& same(int32& p) { ldarg p }\n"

static Outcome check_main(const char *declarations, const char *body) {
    return BILCC("--check", save_main(declarations, body));
}

// Each class has two of the one before it.
Test(lifetimes, the_cells_of_a_method_have_a_limit) {
    const char *doubling = ".class value C%2$u { " BY_REF_LIKE " .field C%1$u a .field C%1$u b }\n";
    const char *classes =
        FORMAT(NEEDS_RULE ".class value C0 { " BY_REF_LIKE " .field int32& p }\n%s", repeated(17, doubling));
    expect_success(check_main(classes, ".locals (C16 c) ldloca c initobj C16"));
    expect_failure(check_main(classes, ".locals (C17 c)"), EXITS_REFUSED, "at most 65536 pointers");
}

static const char *blocks_and_pointers(unsigned blocks, unsigned pointers) {
    return FORMAT("%s %s", repeated(pointers, ".locals (int32& p%1$u)\n"),
                  repeated(blocks, "br next%1$u next%1$u:\n"));
}

Test(lifetimes, the_steps_have_a_limit_that_binds_only_a_program_which_needs_the_rule) {
    expect_success(check_main(NEEDS_RULE, blocks_and_pointers(20000, 100)));
    const char *large = blocks_and_pointers(5000, 5000);
    expect_failure(check_main(NEEDS_RULE, large), EXITS_REFUSED, "steps [limit]");
    expect_success(check_main("", large));
}

// Whether the line that starts a function's definition promises that it keeps no copy of a pointer.
static bool keeps_no_copy(const char *module, const char *name) {
    Lines lines = lines_of(module);
    EACH (line, lines)
        if (starts_with(line, "define ") && strstr(line, name)) return strstr(line, "nocapture") != NULL;
    cr_assert_fail("there is no function '%s'", name);
    return false;
}

Test(lifetimes, only_a_pointer_that_cannot_be_handed_back_is_nocapture) {
    const char *path = SOURCE_ROOT "/tests/programs/lifetimes/not-needed.il";
    cr_expect(keeps_no_copy(expect_success(BILCC("-O0", "-S", "-emit-llvm", path, "-o", "-")), "::beside"));

    path = SOURCE_ROOT "/tests/programs/lifetimes/zeroed.il";
    const char *module = expect_success(BILCC("-O0", "-S", "-emit-llvm", path, "-o", "-"));
    cr_expect(keeps_no_copy(module, "::follow"));

    path = SOURCE_ROOT "/tests/programs/lifetimes/keeps-objects-alive.il";
    module = expect_success(BILCC("-O0", "-S", "-emit-llvm", path, "-o", "-"));
    cr_expect(!keeps_no_copy(module, "::same"));
    cr_expect(!keeps_no_copy(module, "::aim\""));
}
