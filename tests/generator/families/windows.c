// Long loops over large arrays, with collections in the middle of them. An index is some sum of the counters,
// a stride and an offset, and is used only when it is in range:
//
//     a = fill(n);
//     for (t = 0; t < turns; t++) {
//         for (i = 0; i < 4; i++) { j = 2 * t + i - offset; if (0 <= j && j < a.Length) sum += a[j]; }
//         pause();
//     }
//
// The loop is the array's last use. An optimiser likes to keep `a - offset` in place of `a`, and if that
// points outside the array, the collector sees no reason to keep it.
#include "tests/generator/families/parts.h"

enum { KERNELS = 5, TURNS_BETWEEN_COLLECTIONS = 32 };

typedef struct {
    Number element;
    Number index; // the type of the counters
    unsigned length;
    unsigned stride;
    unsigned lead; // how many turns pass before the index is in range, and again after it has left
    bool falls;    // the index goes down
} Kernel;

// A loop like begin_count's, but with a counter of the kernel's type.
static void begin_loop(Writer *out, const Kernel *kernel, const char *counter, const char *limit) {
    emit(out, "ldc.i4 0 conv.%1$s stloc %2$s { ldloc %2$s %3$s conv.%1$s clt } {", kernel->index.suffix,
         counter, limit);
}

static void end_loop(Writer *out, const Kernel *kernel, const char *counter) {
    emit(out, "ldloc %2$s ldc.i4 1 conv.%1$s add stloc %2$s } while", kernel->index.suffix, counter);
}

static void write_index(Writer *out, const Kernel *kernel) {
    const char *suffix = kernel->index.suffix;
    emit(out, "ldloc t\nldc.i4 %s%u conv.%s mul", kernel->falls ? "-" : "", kernel->stride, suffix);
    emit(out, "ldloc i $(|||ldc.i4 2 conv.%s mul) $(add|add|sub)", suffix);
    emit(out, "ldarg offset\n%s\nstloc j", kernel->falls ? "add" : "sub");
}

static void write_access(Writer *out, const Kernel *kernel, const char *array) {
    const char *element = kernel->element.name;
    const char *suffix = kernel->index.suffix;
    const char *length = spell(out, "ldloc %s ldlen conv.i4 conv.%s", array, suffix);
    const char *place = spell(out, "ldloc %s ldloc j conv.i", array);
    unsigned skip = new_label(out);
    if (one_in(out, 3)) {
        emit(out, "ldloc j %s bge.un L%u", length, skip);
    } else {
        emit(out, "ldloc j ldc.i4 0 conv.%s blt L%u", suffix, skip);
        emit(out, "ldloc j %s bge L%u", length, skip);
    }

    emit(out, "ldloc sum\n%1$s\n$(ldelem %2$s|ldelema %2$s ldind)", place, element);
    emit(out, "conv.i8\n$(add|add|xor)\nstloc sum");
    if (one_in(out, 4)) emit(out, "%s\nldloc t conv.%s\nstelem %s", place, kernel->element.suffix, element);
    emit(out, "L%u:", skip);
}

static void write_window(Writer *out, const Kernel *kernel) {
    const char *array = spell(out, "$(a|a|a|b)");
    begin_loop(out, kernel, "i", spell(out, "$(ldc.i4 $(1|2|3|4|4|5|8)|ldarg width)"));
    write_index(out, kernel);
    write_access(out, kernel, array);
    end_loop(out, kernel, "i");
}

static unsigned turns_of(const Kernel *kernel) { return kernel->length / kernel->stride + 2 * kernel->lead; }

static void write_kernel(Writer *out, const Kernel *kernel, unsigned number) {
    const char *element = kernel->element.name;
    emit(out, ".method static int64 kernel%1$u(int32 n, %2$s offset, int32 width, int32 turns) noinlining {",
         number, kernel->index.name);
    emit(out, ".locals (%1$s[] a, %1$s[] b, %2$s t, %2$s i, %2$s j, int64 sum)", element, kernel->index.name);
    emit(out, "ldarg n ldc.i4 1 call %s[] fill(int32, int32) stloc a", element);
    emit(out, "ldarg n ldc.i4 2 call %s[] fill(int32, int32) stloc b", element);

    bool pauses_first = one_in(out, 3);
    begin_loop(out, kernel, "t", spell(out, "$(ldarg turns|ldc.i4 %u)", turns_of(kernel)));
    if (pauses_first) emit(out, "call void pause()");
    for (int windows = ONE_OF(out, 1, 1, 2); windows > 0; windows--) write_window(out, kernel);
    if (one_in(out, 4)) emit(out, "ldloc sum box int64 stsfld object decoys");
    if (!pauses_first) emit(out, "call void pause()");
    end_loop(out, kernel, "t");
    emit(out, "ldloc sum\n}");
}

static void declare_helpers(Writer *out, Number element, unsigned length) {
    emit(out, ".method static %1$s[] fill(int32 n, int32 first) noinlining { .locals (%1$s[] a, int32 i)",
         element.name);
    emit(out, "ldarg n newarr %s stloc a", element.name);
    begin_count(out, "i", "ldarg n");
    emit(out, "ldloc a ldloc i ldloc i ldarg first add conv.%s stelem %s", element.suffix, element.name);
    end_count(out, "i");
    emit(out, "ldloc a }");

    // A new array is zeroed, which is enough to tell it from a filled one.
    declare_heap(out);
    declare_churn(out, spell(out, "ldc.i4 %u newarr %s", length, element.name), 12);

    emit(out, ".field static int32 pauses");
    emit(out, ".method static void pause() noinlining {");
    emit(out,
         "ldsfld int32 pauses ldc.i4 1 add dup stsfld int32 pauses ldc.i4 %d rem { " CHURN " } { } cond }",
         TURNS_BETWEEN_COLLECTIONS);
}

static const char *call_of(Writer *out, const Kernel *kernel, unsigned number) {
    unsigned offset = kernel->lead * kernel->stride + (kernel->falls ? kernel->length : 0);
    const char *width = opaque(out, (int)between(out, 1, 4));
    return spell(out, "%s\n%s conv.%s\n%s\n%s\ncall int64 kernel%u(int32, %s, int32, int32)",
                 opaque(out, (int)kernel->length), opaque(out, (int)offset), kernel->index.suffix, width,
                 opaque(out, (int)turns_of(kernel)), number, kernel->index.name);
}

void write_windows(Writer *out) {
    static const Number indices[] = {{"int32", "i4", 4}, {"int64", "i8", 8}, {"native int", "i", 8}};
    Number element = pick_number(out);
    unsigned length = ONE_OF(out, 60, 130, 300, 300, 700, 2100);
    declare_helpers(out, element, length);

    const char *calls[KERNELS];
    for (unsigned i = 0; i < KERNELS; i++) {
        Kernel kernel = {.element = element, .length = length};
        kernel.index = PICK_IN_ARRAY(out, indices);
        kernel.stride = ONE_OF(out, 1, 1, 2, 3) + length / 500 * 4;
        kernel.lead = between(out, TURNS_BETWEEN_COLLECTIONS, 5 * TURNS_BETWEEN_COLLECTIONS);
        kernel.falls = one_in(out, 4);
        write_kernel(out, &kernel, i);
        calls[i] = call_of(out, &kernel, i);
    }

    begin_main(out);
    for (unsigned i = 0; i < KERNELS; i++) emit(out, "%s\n" PRINT_NUMBER, calls[i]);
    end_main(out);
}
