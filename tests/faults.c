// How programs fail as they run, compiled and interpreted alike.
#include "tests/support/fixture.h"

SUITE(faults);

#define SAY(text) "ldstr \"" text "\" call void System.Console::WriteLine(string) "

static const char *const ways[] = {"-O0 --run", "-O2 --run", "--interpret"};

static void expect_end(const char *before, const char *after, int status, const char *output,
                       const char *message) {
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        Outcome outcome = run_script(FORMAT("%s \"$0\" %s main.il %s", before, ways[i], after));
        expect_failure(outcome, status, message);
        cr_expect_str_eq(outcome.output.bytes, output, "%s printed: %s", ways[i], outcome.output.bytes);
        if (!*message) cr_expect_str_empty(outcome.errors.bytes);
    }
}

Test(faults, an_unhandled_exception_names_the_methods_that_it_passed_through) {
    save_main(".class A { .method static void inner(int32) { ldc.i4 1 ldarg 0\n"
              "  div pop }\n"
              ".method static void outer() { .try { ldc.i4 0 call void A::inner(int32) leave end }\n"
              "  finally { endfinally } end: } }",
              SAY("before") "call void A::outer()");
    expect_end("", "", 134, "before\n",
               "Unhandled exception. System.DivideByZeroException: Attempted to divide by zero.\n"
               "   at A::inner\n   at A::outer\n   at main\n");
    expect_end("", "-g", 134, "before\n",
               "   at A::inner in main.il:2\n   at A::outer in main.il:3\n   at main in main.il:6\n");
}

Test(faults, a_trace_survives_rethrow_and_a_failed_initialiser) {
    save_main(".class A { .field static int32 n .method static void .cctor() { call void deep() } }\n"
              ".method static void deep() { ldnull throw }",
              ".try { ldsfld int32 A::n pop leave end } catch object { pop rethrow } end:");
    expect_end("", "", 134, "",
               "The type initializer for 'A' threw an exception.\n"
               " ---> System.NullReferenceException: Object reference not set to an instance of an object.\n"
               "   at deep\n   at A::.cctor\n");
}

Test(faults, an_exception_whose_message_throws_is_still_reported) {
    save_main(".class Shy extends System.Exception {\n"
              "  .method void .ctor() { ldarg 0 call instance void System.Exception::.ctor() }\n"
              "  .method virtual string get_Message() { ldnull throw }\n"
              "}",
              "newobj void Shy::.ctor() throw");
    expect_end("", "", 134, "", "Unhandled exception. Shy");
}

Test(faults, stack_overflow_ends_with_a_message) {
    save_main(".method static void down() { call void down() }", SAY("before") "call void down()");
    expect_end("", "", 134, "before\n", "Stack overflow.\n");
    save_main(".class value Big { .size 3000000 }\n"
              ".method static void down(valuetype Big&) {\n"
              "  .locals (valuetype Big) ldloca 0 call void down(valuetype Big&) ldarg 0 ldloc 0 stind\n"
              "}",
              ".locals (valuetype Big) ldloca 0 call void down(valuetype Big&)");
    expect_end("", "", 134, "", "Stack overflow.\n");
}

static const char hoarder[] =
    ".class Link { .field object next .field object load } .field static object all\n"
    ".method static void hoard(int32) {\n"
    "  top: ldsfld object all ldarg 0 newarr int8 newobj void Link::.ctor(object, object) stsfld object all "
    "br top\n"
    "}";

Test(faults, exhausted_memory_can_be_caught_and_otherwise_ends_with_a_message) {
    save_main(hoarder, ".try { ldc.i4 1000000 call void hoard(int32) leave end }\n"
                       "catch System.OutOfMemoryException { pop ldnull stsfld object all leave caught }\n"
                       "caught: " SAY("caught") "end:");
    expect_end("GC_MAXIMUM_HEAP_SIZE=32M", "", 0, "caught\n", "");
    save_main(hoarder, SAY("before") "ldc.i4 1 call void hoard(int32)");
    expect_end("GC_MAXIMUM_HEAP_SIZE=32M", "", 134, "before\n",
               "Unhandled exception. System.OutOfMemoryException");
}

Test(faults, array_sizes_cannot_overflow) {
    static const char *const sizes[][2] = {
        {"ldc.i4 0x7fffffff newarr int8", "OutOfMemory"},
        {"ldc.i4 0x7fff0000 newarr Big", "OutOfMemory"},
        {"ldc.i8 0x100000001 conv.i newarr int8", "Overflow"},
        {"ldc.i4 0x10000 dup dup dup newobj void int8[,,,]::.ctor(int32, int32, int32, int32)",
         "OutOfMemory"}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        save_main(".class value Big { .size 60000000 }",
                  FORMAT("%s call void System.GC::KeepAlive(object)", sizes[i][0]));
        expect_end("", "", 134, "", sizes[i][1]);
    }
}

Test(faults, output_that_cannot_be_written_is_no_success) {
    save_main("", SAY("lost"));
    expect_end("", ">/dev/full", 134, "", "No space left on device");
    expect_end("", ">&-", 134, "", "standard output");
}

Test(faults, gc_stress_collects_at_every_inline_allocation) {
    save_main(
        ".class C { .field object next }",
        "ldnull newobj void C::.ctor(object) newobj void C::.ctor(object) newobj void C::.ctor(object)\n"
        "call void System.GC::KeepAlive(object)\n"
        "ldc.i4 0 call int32 System.GC::CollectionCount(int32) ldc.i4 2 cgt\n"
        "call void System.Console::WriteLine(bool)");
    expect_end("", "", 0, "False\n", "");
    expect_end("BIL_GC_STRESS=1 GC_ALL_INTERIOR_POINTERS=1", "", 0, "True\n", "");
}
