// What the optimised IR looks like. tests/programs/language/escapes.il has the objects that must stay on the
// heap.
#include "tests/support/fixture.h"

SUITE(lowering);

#define INPUT(name) SOURCE_ROOT "/tests/inputs/lowering/" name ".il"

static const char *ir_at(const char *level, const char *path) {
    return expect_success(BILCC(level, "-march=x86-64-v3", "-S", "-emit-llvm", path, "-o", "-"));
}

static const char *ir_of(const char *path) { return ir_at("-O2", path); }

// The definition whose first line has this name.
static const char *function_in(const char *ir, const char *name) {
    static const char keyword[] = "\ndefine ";
    for (const char *start = strstr(ir, keyword); start; start = strstr(start + 1, keyword)) {
        if (!strstr(first_line(start + 1), name)) continue;
        const char *end = strstr(start, "\n}");
        return FORMAT("%.*s", (int)(end - start), start);
    }
    cr_assert_fail("the IR has no function %s", name);
    return NULL;
}

static void expect_no_heap(const char *ir) {
    expect_lacks(ir, "bil_allocate");
    expect_lacks(ir, "bil_free_lists");
}

Test(lowering, values_and_pointers_need_neither_heap_nor_stack_slots) {
    const char *path = SOURCE_ROOT "/examples/display.il";
    expect_contains(ir_at("-O0", path), "alloca");
    expect_no_heap(ir_of(path));
    expect_lacks(ir_of(path), "alloca");
}

Test(lowering, pointer_parameters_carry_what_confinement_proves) {
    const char *ir = ir_at("-O0", INPUT("pointer-parameter"));
    expect_contains(function_in(ir, "::set"), "ptr nocapture nonnull dereferenceable(8)");
}

Test(lowering, objects_and_boxes_that_do_not_escape_vanish) {
    const char *ir = ir_of(INPUT("vanishing-objects"));
    expect_no_heap(ir);
    expect_lacks(ir, "alloca");
}

Test(lowering, an_array_that_a_callee_does_not_keep_moves_to_the_stack) {
    const char *ir = ir_of(INPUT("lent-array"));
    expect_no_heap(ir);
    expect_contains(function_in(ir, "@main"), "alloca");
}

Test(lowering, an_object_that_escapes_comes_from_the_inline_free_list) {
    expect_contains(ir_of(INPUT("escaping-objects")), "bil_free_lists");
}

Test(lowering, an_array_loop_is_vectorised) {
    expect_contains(function_in(ir_of(INPUT("scale")), "::scale"), "fmul <4 x double>");
}

Test(lowering, an_array_is_kept_alive_from_outside_its_loop) {
    const char *function = function_in(ir_at("-O1", INPUT("total")), "::total");
    expect_contains(function, "asm sideeffect \"\", \"r,");

    const char *access = strstr(function, " = xor i32 ");
    cr_assert_not_null(access);
    const char *end_of_block = strstr(access, "\n\n");
    expect_lacks(FORMAT("%.*s", (int)(end_of_block - access), access), "asm");
}

Test(lowering, a_tail_call_keeps_a_result_that_nothing_uses) {
    expect_contains(function_in(ir_of(INPUT("unused-result")), "::outer"), "ret i32");
}

Test(lowering, only_classes_with_objects_are_dispatched_to) {
    const char *ir = ir_of(INPUT("one-live-class"));
    expect_contains(ir, "222222");
    expect_lacks(ir, "111111");
    expect_lacks(ir, "B::f\"(");
}

Test(lowering, a_self_contained_initialiser_leaves_no_check) {
    expect_lacks(function_in(ir_of(INPUT("eager-initializer")), "Table::get"), "br i1");
}

Test(lowering, hello_world_is_small_and_needs_only_the_c_library) {
    expect_success(BILCC(SOURCE_ROOT "/perf/hello.il"));
    expect_success(RUN("strip", "a.out"));
    cr_expect_leq(read_whole(&arena, "a.out").length, 250 << 10);
    cr_expect_str_eq(
        expect_success(run_script("readelf -d a.out | grep NEEDED | grep -o 'lib[a-zA-Z_]*\\.so'")),
        "libc.so\n");
}
