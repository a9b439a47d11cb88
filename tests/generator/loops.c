// Programs of counted loops over arrays, which LLVM splits, unswitches and vectorises. Each loop is run on
// arrays that are null, empty, too short, long enough or the same, and what it did before any exception must
// show.
#include "tests/generator/model.h"

enum { KERNELS = 4, CALLS_OF_EACH = 20 };

typedef struct {
    const char *name, *load, *store;
} Element;

typedef struct {
    Generator *generator;
    Element element;
    unsigned depth; // of loops; local `depth - 1` counts the innermost
} Kernel;

static void write_bound(Generator *generator) {
    LINE(generator, "%s",
         CHOICE(generator, "ldarg n", "ldarg n", "ldarg k", "ldarg a ldlen conv.i4", "ldarg b ldlen conv.i4",
                "ldc.i4 7", "ldc.i4 64", "ldc.i4 -1", "ldarg n ldc.i4 1 sub", "ldarg n ldarg k add"));
}

static void write_index(const Kernel *kernel) {
    Generator *generator = kernel->generator;
    LINE(generator, "ldloc %u %s", below(generator, kernel->depth),
         CHOICE(generator, "", "", "", "ldc.i4 1 add", "ldc.i4 2 sub", "ldarg k add", "neg ldarg n add",
                "ldc.i4 2 mul", "ldarg k mul ldloc 0 add", "ldc.i4 1 shr", "ldc.i4 15 and"));
}

static void write_place(const Kernel *kernel) {
    LINE(kernel->generator, "ldarg %s", CHOICE(kernel->generator, "a", "b"));
    write_index(kernel);
    if (one_in(kernel->generator, 8))
        LINE(kernel->generator, "%s", CHOICE(kernel->generator, "conv.i", "conv.u"));
}

static void write_load(const Kernel *kernel) {
    if (one_in(kernel->generator, 6)) {
        LINE(kernel->generator, "ldarg grid");
        write_index(kernel);
        LINE(kernel->generator, "ldloc %u call instance int32 int32[,]::Get(int32, int32)",
             kernel->depth - 1);
    } else {
        write_place(kernel);
        LINE(kernel->generator, "%s", kernel->element.load);
    }
}

static void write_loop(Kernel *kernel);

static void write_step(Kernel *kernel) {
    Generator *generator = kernel->generator;
    switch (below(generator, kernel->depth == 1 ? 12 : 10)) {
    case 0 ... 3:
        write_place(kernel);
        write_load(kernel);
        LINE(generator, "ldloc %u add %s", kernel->depth - 1, kernel->element.store);
        break;
    case 4 ... 6:
        write_load(kernel);
        LINE(generator, "ldloc sum %s stloc sum", CHOICE(generator, "add", "xor", "add.ovf"));
        break;
    case 7:
        write_load(kernel);
        LINE(generator, "ldc.i4 3 and {");
        write_step(kernel);
        LINE(generator, "} { } cond");
        break;
    case 8: LINE(generator, "ldsfld int32 total ldloc %u add stsfld int32 total", kernel->depth - 1); break;
    case 9: LINE(generator, "ldarg a ldarg b starg a starg b"); break;
    default: write_loop(kernel); break;
    }
}

// Whatever its bounds, the loop ends, because every turn reads the element that its counter names.
static void write_loop(Kernel *kernel) {
    Generator *generator = kernel->generator;
    unsigned counter = kernel->depth++, label = generator->labels++;
    bool rises = !one_in(generator, 3), reads_first = one_in(generator, 2);
    const char *least = CHOICE(generator, "ldc.i4 0", "ldc.i4 0", "ldc.i4 1", "ldarg k");
    const char *read =
        arena_print(generator->arena, "ldarg a ldloc %u %s pop", counter, kernel->element.load);
    if (rises)
        LINE(generator, "%s", least);
    else
        write_bound(generator);
    LINE(generator, "stloc %u br test%u turn%u: %s", counter, label, label, reads_first ? read : "");
    for (unsigned count = 1 + below(generator, 2); count--;) write_step(kernel);
    const char *stride = CHOICE(generator, "1", "1", "1", "1", "2", "3");
    LINE(generator, "%s ldloc %u ldc.i4 %s%s add stloc %u", reads_first ? "" : read, counter,
         rises ? "" : "-", stride, counter);
    LINE(generator, "test%u: ldloc %u", label, counter);
    if (rises)
        write_bound(generator);
    else
        LINE(generator, "%s", least);
    if (rises)
        LINE(generator, "%s turn%u", CHOICE(generator, "blt", "blt", "ble", "blt.un", "bne.un"), label);
    else
        LINE(generator, "%s turn%u", CHOICE(generator, "bge", "bgt", "bgt.un", "bne.un"), label);
    kernel->depth--;
}

static void write_kernel(Generator *generator, Element element, unsigned number) {
    bool catches = one_in(generator, 2);
    LINE(generator, ".method static int32 kernel%u(%s[] a, %s[] b, int32[,] grid, int32 n, int32 k) %s {",
         number, element.name, element.name, CHOICE(generator, "noinlining", "noinlining", ""));
    LINE(generator, ".locals (int32, int32, int32 sum) %s", catches ? ".try {" : "");
    write_loop(&(Kernel){generator, element, 0});
    if (catches)
        LINE(generator, "leave end } catch System.IndexOutOfRangeException {\n"
                        "pop ldloc sum ldloc 0 add stloc sum leave end } end:");
    LINE(generator, "ldloc sum\n}");
}

// A negative length gives null.
static void write_array_methods(Generator *generator, Element element) {
    LINE(generator,
         ".method static %1$s[] make(int32 n) noinlining { .locals (%1$s[] a) ldarg n ldc.i4 0 blt end "
         "ldarg n newarr %1$s stloc a "
         "{ ldarg n } { ldarg n ldc.i4 1 sub starg n ldloc a ldarg n dup ldc.i4 37 mul %3$s } while end: "
         "ldloc a }\n"
         ".method static void show(%1$s[] a) noinlining { .locals (int32 i, int32 hash) ldarg a brfalse end "
         "{ ldloc i ldarg a ldlen clt } { ldloc hash ldc.i4 31 mul ldarg a ldloc i %2$s add stloc hash "
         "ldloc i ldc.i4 1 add stloc i } while end: ldloc hash call void System.Console::WriteLine(int32) }",
         element.name, element.load, element.store);
}

// A second length of -2 stands for the first array again.
static void write_runner(Generator *generator, Element element, unsigned number) {
    LINE(generator,
         ".method static void run%2$u(int32 x, int32 y, int32 n, int32 k) noinlining { .locals (%1$s[] a, "
         "%1$s[] b) "
         "ldarg x call %1$s[] make(int32) stloc a "
         "ldarg y ldc.i4 2 add { ldloc a } { ldarg y call %1$s[] make(int32) } cond stloc b "
         ".try { ldloc a ldloc b ldarg x ldc.i4 127 and ldc.i4 90 newobj void int32[,]::.ctor(int32, int32) "
         "ldarg n ldarg k call int32 kernel%2$u(%1$s[], %1$s[], int32[,], int32, int32) "
         "call void System.Console::WriteLine(int32) leave end } "
         "catch object { callvirt System.Type object::GetType() call void System.Console::WriteLine(object) "
         "leave end } "
         "end: ldloc a call void show(%1$s[]) ldloc b call void show(%1$s[]) "
         "ldsfld int32 total call void System.Console::WriteLine(int32) }",
         element.name, number);
}

#define PICK_INT(generator, ...) ((int[]){__VA_ARGS__}[below(generator, COUNT_OF(((int[]){__VA_ARGS__})))])

static void write_run(Generator *generator, unsigned number) {
    int x = PICK_INT(generator, -1, 0, 1, 5, 70, 70, 100, 130, 130);
    int y = PICK_INT(generator, -2, -2, -1, 0, x, x, x, 69, 200, 200);
    int n = PICK_INT(generator, x, x, x - 1, x + 1, x / 2, x / 2, 33, -1, INT32_MAX, INT32_MIN);
    int k = PICK_INT(generator, 0, 0, 0, 1, 1, 2, -1, 5, INT32_MAX - 7, INT32_MIN);
    LINE(generator, "ldc.i4 %d ldc.i4 %d ldc.i4 %d ldc.i4 %d call void run%u(int32, int32, int32, int32)", x,
         y, n, k, number);
}

void write_loop_program(Generator *generator) {
    static const Element elements[] = {{"int32", "ldelem.i4", "stelem.i4"},
                                       {"uint8", "ldelem.u1", "stelem.i1"},
                                       {"int16", "ldelem.i2", "stelem.i2"},
                                       {"int64", "ldelem.i8 conv.i4", "conv.i8 stelem.i8"},
                                       {"float64", "ldelem.r8 conv.i4", "conv.r8 stelem.r8"}};
    Element element = elements[below(generator, COUNT_OF(elements))];
    LINE(generator, ".field static int32 total");
    write_array_methods(generator, element);
    for (unsigned i = 0; i < KERNELS; i++) {
        write_kernel(generator, element, i);
        write_runner(generator, element, i);
    }
    LINE(generator, ".method static void main() { .entrypoint");
    for (unsigned i = 0; i < KERNELS * CALLS_OF_EACH; i++) write_run(generator, i % KERNELS);
    LINE(generator, "}");
}
