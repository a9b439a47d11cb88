// Filters around operations that fail, allocations above all. A filter runs in the middle of the operation,
// before anything is unwound, and may read and write any variable:
//
//     try { a = 1; kept = new Huge[2000000000]; a = 2; } catch when (++a > 0) { print(a); }
//
// So no operation that can fail may be taken to leave memory alone, however pure it is when it succeeds.
#include "tests/generator/families/parts.h"

enum { METHODS = 5 };

// Each is code for the address of an int32.
static const char *const variables[] = {
    "ldloca a", "ldloca b", "ldarga n", "ldsflda int32 shared", "ldloc cell ldflda int32 Cell::f0",
};

// Each is code for an object. A thousand million of Huge is more than any machine has.
static const char *const allocations[] = {
    "ldc.i4 $(1000000000|2000000000)\nnewarr Huge",
    "ldc.i4 2000000000 $(|ldsfld int32 zero add)\nnewarr Huge",
    "ldc.i4 2147483647 $(|ldsfld int32 zero add)\nnewarr $(uint8|int64|object)",
    "ldc.i4 40000 ldc.i4 50000\nnewobj void valuetype Huge[,]::.ctor(int32, int32)",
    "ldc.i4 $(-1|3) $(|ldsfld int32 zero add)\nnewarr int32",
    "ldc.i4 2 ldc.i4 $(-1|3)\nnewobj void int32[,]::.ctor(int32, int32)",
};

// Each is code for an int32, which fails more often than not.
static const char *const computations[] = {
    "ldc.i4 7 ldsfld int32 zero\n$(div|rem.un)",
    "ldc.i4 2147483647 ldloc a\n$(add.ovf|mul.ovf)",
    "ldloc cell\nunbox.any int32",
    "ldc.i4 2 newarr int32 ldloc b\nldelem.i4",
    "ldstr \"x\"\ncall int32 int32::Parse(string)",
};

static void write_updates(Writer *out) {
    for (unsigned count = between(out, 1, 3); count > 0; count--) {
        emit(out, "%s", PICK_IN_ARRAY(out, variables));
        if (one_in(out, 3))
            emit(out, "ldc.i4 %u", below(out, 9));
        else
            emit(out, "dup ldind.i4\n%s ldind.i4\nadd ldc.i4 1 add", PICK_IN_ARRAY(out, variables));
        emit(out, "stind.i4");
    }
}

// Every variable is read before any is printed, because after a call the optimiser would read them afresh.
static void write_show(Writer *out) {
    for (size_t i = 0; i < COUNT_OF(variables); i++) emit(out, "%s ldind.i4", variables[i]);
    for (size_t i = 0; i < COUNT_OF(variables); i++) emit(out, PRINT "(int32)");
}

// What is allocated is kept, since an allocation that nothing uses need not happen.
static void write_failure(Writer *out) {
    if (one_in(out, 4))
        emit(out, "%s\nstloc b", PICK_IN_ARRAY(out, computations));
    else if (one_in(out, 5))
        emit(out, "call void allocate()");
    else
        emit(out, "%s\nstsfld object kept", PICK_IN_ARRAY(out, allocations));
}

static void write_try(Writer *out, unsigned depth) {
    unsigned end = new_label(out);
    emit(out, ".try {");
    if (one_in(out, 2)) write_updates(out);
    if (depth && one_in(out, 3))
        write_try(out, depth - 1);
    else
        write_failure(out);
    if (one_in(out, 2)) write_updates(out);
    emit(out, "leave L%u }", end);

    // Only an inner filter may decline, so that every exception is caught in the end.
    emit(out, "filter { pop");
    write_updates(out);
    emit(out, "%s\nendfilter } {", depth ? "ldc.i4 1" : "ldloc a ldc.i4 1 and");
    if (!one_in(out, 4)) write_show(out);
    emit(out, PRINT_CLASS);
    emit(out, "leave L%1$u }\nL%1$u:", end);
}

static void write_method(Writer *out, unsigned number) {
    emit(out, ".method static void attempt%u(int32 n) $(|noinlining) {", number);
    emit(out, ".locals (int32 a, int32 b, int32 turn, class Cell cell)");
    emit(out, "ldc.i4 5 newobj void Cell::.ctor(int32) stloc cell");
    write_updates(out);

    bool repeats = one_in(out, 3);
    if (repeats) begin_count(out, "turn", "ldc.i4 3");
    write_try(out, 1);
    if (repeats) end_count(out, "turn");
    write_show(out);
    emit(out, "}");
}

void write_filters(Writer *out) {
    emit(out, ".class value Huge { .field int64 f0 .size $(8192|65536) }");
    emit(out, ".class Cell { .field int32 f0 }");
    emit(out, ".field static int32 shared\n.field static object kept");
    emit(out, ".method static void allocate() $(|noinlining) {");
    emit(out, "%s\nstsfld object kept\n}", PICK_IN_ARRAY(out, allocations));
    for (unsigned i = 0; i < METHODS; i++) write_method(out, i);

    begin_main(out);
    for (unsigned i = 0; i < METHODS; i++) {
        emit(out, "ldc.i4 %u call void attempt%u(int32)", below(out, 9), i);
        emit(out, "ldsfld object kept call void System.GC::KeepAlive(object)");
    }
    end_main(out);
}
