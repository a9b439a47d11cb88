// Counted loops over arrays, which LLVM splits, unswitches and vectorises. Each loop is run on arrays that
// are null, empty, too short, long enough or the same, and what it did before any exception must show.
#include "tests/generator/families/parts.h"

enum { KERNELS = 4, CALLS_OF_EACH = 20 };

// In place of the length of an array.
enum { NO_ARRAY = -1, SAME_ARRAY = -2 };

typedef struct {
    const char *name;
    const char *load, *store; // code that gives, and takes, an int32
} Element;

// A method with the arrays `a`, `b` and `grid`, and the numbers `n` and `k`.
typedef struct {
    Writer *out;
    Element element;
    unsigned depth; // of loops; local `depth - 1` counts the innermost
} Kernel;

#define BOUND \
    "$(ldarg $(n|n|k)|ldarg $(a|b) ldlen conv.i4|ldc.i4 $(7|64|-1)|ldarg n $(ldc.i4 1 sub|ldarg k add))"

static void write_index(const Kernel *kernel) {
    emit(kernel->out,
         "ldloc %u $(|||ldc.i4 1 add|ldc.i4 2 sub|ldarg k add|neg ldarg n add|ldc.i4 2 mul|"
         "ldarg k mul ldloc 0 add|ldc.i4 1 shr|ldc.i4 15 and)",
         below(kernel->out, kernel->depth));
}

static void write_place(const Kernel *kernel) {
    emit(kernel->out, "ldarg $(a|b)");
    write_index(kernel);
    if (one_in(kernel->out, 8)) emit(kernel->out, "$(conv.i|conv.u)");
}

static void write_load(const Kernel *kernel) {
    Writer *out = kernel->out;
    if (one_in(out, 6)) {
        emit(out, "ldarg grid");
        write_index(kernel);
        emit(out, "ldloc %u call instance int32 int32[,]::Get(int32, int32)", kernel->depth - 1);
    } else {
        write_place(kernel);
        emit(out, "%s", kernel->element.load);
    }
}

static void write_loop(Kernel *kernel);

static void write_step(Kernel *kernel) {
    Writer *out = kernel->out;
    unsigned counter = kernel->depth - 1;
    if (kernel->depth == 1 && one_in(out, 6)) {
        write_loop(kernel);
        return;
    }

    switch (below(out, 10)) {
    case 0 ... 3:
        write_place(kernel);
        write_load(kernel);
        emit(out, "ldloc %u add %s", counter, kernel->element.store);
        break;
    case 4 ... 6:
        write_load(kernel);
        emit(out, "ldloc sum $(add|xor|add.ovf) stloc sum");
        break;
    case 7:
        write_load(kernel);
        emit(out, "ldc.i4 3 and {");
        write_step(kernel);
        emit(out, "} { } cond");
        break;
    case 8: emit(out, "ldsfld int32 total ldloc %u add stsfld int32 total", counter); break;
    default: emit(out, "ldarg a ldarg b starg a starg b"); break;
    }
}

// Whatever its bounds, the loop ends, because every turn reads the element that its counter names.
static void write_loop(Kernel *kernel) {
    Writer *out = kernel->out;
    unsigned counter = kernel->depth;
    unsigned label = new_label(out);
    bool rises = !one_in(out, 3);
    bool reads_first = one_in(out, 2);
    const char *least = "$(ldc.i4 0|ldc.i4 0|ldc.i4 1|ldarg k)";
    const char *read = spell(out, "ldarg a ldloc %u %s pop", counter, kernel->element.load);

    emit(out, "%s", rises ? least : BOUND);
    emit(out, "stloc %u br test%u turn%u: %s", counter, label, label, reads_first ? read : "");
    kernel->depth++;
    for (unsigned count = between(out, 1, 2); count > 0; count--) write_step(kernel);
    kernel->depth--;

    emit(out, "%s ldloc %u ldc.i4 %s$(1|1|1|1|2|3) add stloc %u", reads_first ? "" : read, counter,
         rises ? "" : "-", counter);
    emit(out, "test%u: ldloc %u", label, counter);
    if (rises)
        emit(out, BOUND "\n$(blt|blt|ble|blt.un|bne.un) turn%u", label);
    else
        emit(out, "%s\n$(bge|bgt|bgt.un|bne.un) turn%u", least, label);
}

static void write_kernel(Writer *out, Element element, unsigned number) {
    bool catches = one_in(out, 2);
    emit(out, ".method static int32 kernel%1$u(%2$s[] a, %2$s[] b, int32[,] grid, int32 n, int32 k)", number,
         element.name);
    emit(out, "$(noinlining|noinlining|) { .locals (int32, int32, int32 sum) %s", catches ? ".try {" : "");
    write_loop(&(Kernel){out, element, 0});
    if (catches) {
        emit(out, "leave end } catch System.IndexOutOfRangeException {");
        emit(out, "pop ldloc sum ldloc 0 add stloc sum leave end } end:");
    }
    emit(out, "ldloc sum\n}");
}

// `make` fills an array, or gives null for a negative length. `show` prints a hash of one.
static void declare_array_methods(Writer *out, Element element) {
    emit(out, ".method static %1$s[] make(int32 n) noinlining { .locals (%1$s[] a, int32 i)", element.name);
    emit(out, "ldarg n ldc.i4 0 clt { ldarg n newarr %s stloc a } { } cond", element.name);
    begin_count(out, "i", "ldarg n");
    emit(out, "ldloc a ldloc i dup ldc.i4 37 mul %s", element.store);
    end_count(out, "i");
    emit(out, "ldloc a }");

    emit(out, ".method static void show(%s[] a) noinlining { .locals (int32 i, int32 hash)", element.name);
    begin_count(out, "i", "ldarg a { ldc.i4 0 } { ldarg a ldlen conv.i4 } cond");
    emit(out, "ldloc hash ldc.i4 31 mul ldarg a ldloc i %s add stloc hash", element.load);
    end_count(out, "i");
    emit(out, "ldloc hash " PRINT "(int32) }");
}

// Makes arrays of lengths x and y, runs a kernel on them, and prints all that it could have changed.
static void write_runner(Writer *out, Element element, unsigned number) {
    const char *array = spell(out, "%s[]", element.name);
    emit(out, ".method static void run%u(int32 x, int32 y, int32 n, int32 k) noinlining {", number);
    emit(out, ".locals (%1$s a, %1$s b) ldarg x call %1$s make(int32) stloc a", array);
    emit(out, "ldarg y ldc.i4 %d sub { ldloc a } { ldarg y call %s make(int32) } cond stloc b", SAME_ARRAY,
         array);

    emit(out,
         ".try { ldloc a ldloc b ldarg x ldc.i4 127 and ldc.i4 90 newobj void int32[,]::.ctor(int32, int32)");
    emit(out, "ldarg n ldarg k call int32 kernel%1$u(%2$s, %2$s, int32[,], int32, int32)", number, array);
    emit(out, PRINT "(int32) leave end } catch object {\n" PRINT_CLASS " leave end } end:");

    emit(out, "ldloc a call void show(%1$s) ldloc b call void show(%1$s)", array);
    emit(out, "ldsfld int32 total " PRINT "(int32) }");
}

static void write_run(Writer *out, unsigned number) {
    int x = ONE_OF(out, NO_ARRAY, 0, 1, 5, 70, 70, 100, 130, 130);
    int y = ONE_OF(out, SAME_ARRAY, SAME_ARRAY, NO_ARRAY, 0, x, x, x, 69, 200, 200);
    int n = ONE_OF(out, x, x, x - 1, x + 1, x / 2, x / 2, 33, -1, INT32_MAX, INT32_MIN);
    int k = ONE_OF(out, 0, 0, 0, 1, 1, 2, -1, 5, INT32_MAX - 7, INT32_MIN);
    emit(out, "ldc.i4 %d ldc.i4 %d ldc.i4 %d ldc.i4 %d call void run%u(int32, int32, int32, int32)", x, y, n,
         k, number);
}

void write_bounds(Writer *out) {
    static const Element elements[] = {
        {"int32", "ldelem.i4", "stelem.i4"},
        {"uint8", "ldelem.u1", "stelem.i1"},
        {"int16", "ldelem.i2", "stelem.i2"},
        {"int64", "ldelem.i8 conv.i4", "conv.i8 stelem.i8"},
        {"float64", "ldelem.r8 conv.i4", "conv.r8 stelem.r8"},
    };
    Element element = PICK_IN_ARRAY(out, elements);
    emit(out, ".field static int32 total");
    declare_array_methods(out, element);
    for (unsigned i = 0; i < KERNELS; i++) {
        write_kernel(out, element, i);
        write_runner(out, element, i);
    }

    begin_main(out);
    for (unsigned i = 0; i < KERNELS * CALLS_OF_EACH; i++) write_run(out, i % KERNELS);
    end_main(out);
}
