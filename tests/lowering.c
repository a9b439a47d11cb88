// What the optimised IR looks like. tests/programs/language/escapes.il has the objects that must stay on the
// heap.
#include "tests/support/fixture.h"

SUITE(lowering);

static const char *ir_of(const char *path) {
    return expect_success(BILCC("-O2", "-march=x86-64-v3", "-S", "-emit-llvm", path, "-o", "-"));
}

static const char *function_in(const char *ir, const char *name) {
    for (const char *start = ir; (start = strstr(start + 1, "\ndefine "));)
        if (strstr(FORMAT("%.*s", (int)strcspn(start + 1, "\n"), start + 1), name))
            return FORMAT("%.*s", (int)(strstr(start, "\n}") - start), start);
    cr_assert_fail("the IR has no function %s", name);
    return NULL;
}

static void expect_no_heap(const char *ir) {
    expect_lacks(ir, "bil_allocate");
    expect_lacks(ir, "bil_free_lists");
}

#define UNKNOWN "call int32 System.Console::Read() "
#define PRINT " call void System.Console::WriteLine(int32) "

Test(lowering, values_and_pointers_need_neither_heap_nor_stack_slots) {
    const char *path = SOURCE_ROOT "/examples/display.il";
    expect_contains(expect_success(BILCC("-O0", "-S", "-emit-llvm", path, "-o", "-")), "alloca");
    expect_no_heap(ir_of(path));
    expect_lacks(ir_of(path), "alloca");
}

Test(lowering, pointer_parameters_carry_what_confinement_proves) {
    const char *path = save_main(".method static void set(int64&) { ldarg 0 ldc.i8 1 stind }",
                                 ".locals (int64) ldloca 0 call void set(int64&)");
    expect_contains(function_in(expect_success(BILCC("-O0", "-S", "-emit-llvm", path, "-o", "-")), "::set"),
                    "ptr nocapture nonnull dereferenceable(8)");
}

static const char cell[] = ".class Cell { .field int32 n .field class Cell next } .field static object kept\n"
                           ".method static int32 read(class Cell) noinlining {\n"
                           "  ldarg 0 ldfld int32 Cell::n ldarg 0 ldfld class Cell Cell::next\n"
                           "  ldfld int32 Cell::n add " UNKNOWN "add\n"
                           "}";
#define TWO_CELLS   \
    UNKNOWN UNKNOWN \
        "ldnull newobj void Cell::.ctor(int32, class Cell) newobj void Cell::.ctor(int32, class Cell) "

Test(lowering, objects_and_boxes_that_do_not_escape_vanish) {
    const char *body =
        TWO_CELLS "ldfld class Cell Cell::next ldfld int32 Cell::n box int32 unbox.any int32" PRINT;
    const char *ir = ir_of(save_main(cell, body));
    expect_no_heap(ir);
    expect_lacks(ir, "alloca");
}

Test(lowering, an_array_that_a_callee_does_not_keep_moves_to_the_stack) {
    const char *ir =
        ir_of(save_main(".method static int32 pick(int32[]) noinlining { ldarg 0 " UNKNOWN "ldelem.i4 }",
                        "ldc.i4 8 newarr int32 call int32 pick(int32[])" PRINT));
    expect_no_heap(ir);
    expect_contains(function_in(ir, "@main"), "alloca");
}

Test(lowering, an_object_that_escapes_comes_from_the_inline_free_list) {
    const char *body = TWO_CELLS "dup stsfld object kept call int32 read(class Cell)" PRINT
                                 "ldsfld object kept call void System.GC::KeepAlive(object)";
    expect_contains(ir_of(save_main(cell, body)), "bil_free_lists");
}

Test(lowering, an_array_loop_is_vectorised) {
    save_main(".method static void scale(float64[] to, float64[] from, int32 count) noinlining {\n"
              "  .locals (int32 i)\n"
              "  { ldloc i ldarg count clt } {\n"
              "    ldarg to ldloc i ldarg from ldloc i ldelem.r8 ldc.r8 3 mul stelem.r8\n"
              "    ldloc i ldc.i4 1 add stloc i\n"
              "  } while\n"
              "}",
              UNKNOWN "newarr float64 dup " UNKNOWN "newarr float64 " UNKNOWN
                      "call void scale(float64[], float64[], int32) call void System.GC::KeepAlive(object)");
    expect_contains(function_in(ir_of("main.il"), "::scale"), "fmul <4 x double>");
}

Test(lowering, an_array_is_kept_alive_from_outside_its_loop) {
    save_main(".method static int32 total(int32[] items, int32 count) noinlining {\n"
              "  .locals (int32 i, int32 sum)\n"
              "  { ldloc i ldarg count clt } {\n"
              "    ldloc sum ldc.i4 31 mul ldarg items ldloc i ldelem.i4 xor stloc sum\n"
              "    ldloc i ldc.i4 1 add stloc i\n"
              "  } while\n"
              "  ldloc sum\n"
              "}",
              UNKNOWN "newarr int32 " UNKNOWN "call int32 total(int32[], int32)" PRINT);
    const char *ir = expect_success(BILCC("-O1", "-S", "-emit-llvm", "main.il", "-o", "-"));
    const char *function = function_in(ir, "::total");
    expect_contains(function, "asm sideeffect \"\", \"r,");

    const char *access = strstr(function, " = xor i32 ");
    cr_assert_not_null(access);
    const char *end_of_block = strstr(access, "\n\n");
    expect_lacks(FORMAT("%.*s", (int)(end_of_block - access), access), "asm");
}

Test(lowering, a_tail_call_keeps_a_result_that_nothing_uses) {
    save_main(".method static int32 inner() noinlining { " UNKNOWN "ret }\n"
              ".method static int32 outer() noinlining { tail. call int32 inner() ret }",
              "call int32 outer() pop call int32 inner()" PRINT);
    expect_contains(function_in(ir_of("main.il"), "::outer"), "ret i32");
}

Test(lowering, only_classes_with_objects_are_dispatched_to) {
    save_main(".class A { .method virtual int32 f() { ldc.i4 111111 } }\n"
              ".class B extends A { .method virtual int32 f() { ldc.i4 222222 } }\n"
              ".method static int32 use(class A) noinlining { ldarg 0 callvirt int32 A::f() }",
              UNKNOWN "{ ldnull } { newobj void B::.ctor() } cond call int32 use(class A)" PRINT);
    const char *ir = ir_of("main.il");
    expect_contains(ir, "222222");
    expect_lacks(ir, "111111");
    expect_lacks(ir, "B::f\"(");
}

Test(lowering, a_self_contained_initialiser_leaves_no_check) {
    save_main(".class Table {\n"
              "  .field static int32 size\n"
              "  .method static void .cctor() { ldc.i4 9 stsfld int32 Table::size }\n"
              "  .method static int32 get() noinlining { ldsfld int32 Table::size " UNKNOWN "add }\n"
              "}",
              "call int32 Table::get()" PRINT);
    expect_lacks(function_in(ir_of("main.il"), "Table::get"), "br i1");
}

Test(lowering, hello_world_is_small_and_needs_only_the_c_library) {
    expect_success(BILCC(SOURCE_ROOT "/perf/hello.il"));
    expect_success(RUN("strip", "a.out"));
    cr_expect_leq(read_whole(&arena, "a.out").length, 250 << 10);
    cr_expect_str_eq(
        expect_success(run_script("readelf -d a.out | grep NEEDED | grep -o 'lib[a-zA-Z_]*\\.so'")),
        "libc.so\n");
}
