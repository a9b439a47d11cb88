// Deep recursion through methods that make small objects which never escape. Such objects can live on the
// stack, but a program whose frames fit there without them must still fit when it is optimised.
//
// The methods form a ring. Each calls the next directly, through a virtual method or through a delegate, and
// uses its objects both before and after, so that they must be kept apart from those of the deeper calls.
#include "tests/generator/families/parts.h"

enum { FEWEST_SCRATCHES = 4, MOST_SCRATCHES = 10 };

// How many objects are live at the bottom. Unoptimised frames grow a little with each, and must fit the stack
// with room to spare; the objects themselves would not.
enum { LIVE_SCRATCHES = 84000 };

// An object that a method uses for its own sums.
typedef struct {
    Number element;
    unsigned length; // zero for a Pair, and otherwise it is an array
} Scratch;

static Scratch make_scratch(Writer *out, unsigned local) {
    if (one_in(out, 6)) {
        emit(out, ".locals (class Pair s%u)", local);
        emit(out, "ldc.i8 1 ldc.i8 2 newobj void Pair::.ctor(int64, int64)\nstloc s%u", local);
        return (Scratch){.element = {"int64", "i8", 8}};
    }

    Scratch scratch = {.element = pick_number(out)};
    scratch.length = between(out, 100, 250) / scratch.element.size;
    emit(out, ".locals (%s[] s%u)", scratch.element.name, local);
    emit(out, "ldc.i4 %u\nnewarr %s\nstloc s%u", scratch.length, scratch.element.name, local);
    return scratch;
}

// Writes the address of a part. An index that depends on `n` stops the array from becoming a few registers.
static void write_part(Writer *out, Scratch scratch, unsigned local) {
    emit(out, "ldloc s%u", local);
    if (scratch.length)
        emit(out, "ldarg n ldc.i4 $(1|2|3|5|7) mul ldc.i4 %u rem\nldelema %s", scratch.length,
             scratch.element.name);
    else
        emit(out, "ldflda int64 Pair::$(f0|f1)");
}

static void write_descent(Writer *out, unsigned callee) {
    const char *deeper = "ldarg n ldc.i4 1 sub";
    switch (below(out, 5)) {
    case 0:
        emit(out, "ldsfld class Walker walker\n%s\ncallvirt int64 Walker::walk%u(int32)", deeper, callee);
        break;
    case 1:
        emit(out, "ldsfld class Step step%u\n%s\ncallvirt int64 Step::Invoke(int32)", callee, deeper);
        break;
    default: emit(out, "%s\ncall int64 walk%u(int32)", deeper, callee); break;
    }
}

static void write_walk(Writer *out, unsigned number, unsigned callee, unsigned count) {
    emit(out, ".field static class Step step%u", number);
    emit(out, ".method static int64 walk%u(int32 n) $(||noinlining) {", number);
    emit(out, "ldarg n ldc.i4 0 cgt { ldc.i8 0 ret } { } cond");

    Scratch scratches[MOST_SCRATCHES];
    for (unsigned i = 0; i < count; i++) {
        scratches[i] = make_scratch(out, i);
        write_part(out, scratches[i], i);
        emit(out, "ldarg n\nconv.%s\nstind", scratches[i].element.suffix);
    }

    write_descent(out, callee);
    for (unsigned i = 0; i < count; i++) {
        write_part(out, scratches[i], i);
        emit(out, "ldind\nconv.i8\n$(add|xor|sub)");
    }
    emit(out, "}");
}

void write_recursion(Writer *out) {
    unsigned ring = between(out, 1, 3);
    unsigned scratches = between(out, FEWEST_SCRATCHES, MOST_SCRATCHES);
    emit(out, ".class Pair { .field int64 f0 .field int64 f1 }");
    emit(out, ".class Step extends System.MulticastDelegate {");
    emit(out, ".method void .ctor(object, native int) runtime { }");
    emit(out, ".method virtual int64 Invoke(int32) runtime { } }");
    emit(out, ".field static class Walker walker");
    emit(out, ".class Walker {");
    for (unsigned i = 0; i < ring; i++)
        emit(out, ".method virtual int64 walk%1$u(int32 n) { ldarg n call int64 walk%1$u(int32) }", i);
    emit(out, "}");
    for (unsigned i = 0; i < ring; i++) write_walk(out, i, (i + 1) % ring, scratches);

    begin_main(out);
    emit(out, "newobj void Walker::.ctor() stsfld class Walker walker");
    for (unsigned i = 0; i < ring; i++) {
        emit(out, "ldnull ldftn int64 walk%u(int32) newobj void Step::.ctor(object, native int)", i);
        emit(out, "stsfld class Step step%u", i);
    }
    int depth = (int)(LIVE_SCRATCHES / scratches) / ONE_OF(out, 1, 1, 1, 20);
    emit(out, "%s\ncall int64 walk0(int32)\n" PRINT_NUMBER, opaque(out, depth));
    end_main(out);
}
