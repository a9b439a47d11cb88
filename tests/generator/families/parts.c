// Pieces of IL that several families use.
#include "tests/generator/families/parts.h"

Number pick_number(Writer *out) {
    static const Number numbers[] = {
        {"uint8", "u1", 1}, {"int16", "i2", 2}, {"int32", "i4", 4},   {"int32", "i4", 4},
        {"int64", "i8", 8}, {"int64", "i8", 8}, {"float32", "r4", 4}, {"float64", "r8", 8},
    };
    return PICK_IN_ARRAY(out, numbers);
}

// The counting shares its lines with braces, so that no mutant changes it and loops for ever.
void begin_count(Writer *out, const char *counter, const char *limit) {
    emit(out, "ldc.i4 0 stloc %1$s { ldloc %1$s %2$s clt } {", counter, limit);
}

void end_count(Writer *out, const char *counter) {
    emit(out, "ldloc %1$s ldc.i4 1 add stloc %1$s } while", counter);
}

const char *constant(Writer *out, unsigned value) { return spell(out, "ldc.i4 %u", value); }

// The programs are run with no arguments, which the optimiser cannot know.
void begin_main(Writer *out) {
    emit(out, ".field static int32 zero");
    emit(out, ".method static void main(string[] arguments) { .entrypoint");
    emit(out, "ldarg arguments ldlen conv.i4 stsfld int32 zero");
}

void end_main(Writer *out) { emit(out, "}"); }

const char *opaque(Writer *out, int value) { return spell(out, "ldc.i4 %d ldsfld int32 zero add", value); }

void declare_heap(Writer *out) {
    emit(out, ".class Node { .field int64 value .field object spare }");
    emit(out, ".class Link { .field object next .field object item }");
    emit(out, ".field static object decoys");

    emit(out, ".method static class Node makeNode(int64 number) noinlining {");
    emit(out, "ldarg number ldnull newobj void Node::.ctor(int64, object) }");
    emit(out, ".method static int64 readNode(class Node node) $(|noinlining) {");
    emit(out, "ldarg node { ldc.i8 -1 } { ldarg node ldfld int64 Node::value } cond }");
}

// An object that is freed too soon keeps its contents until its memory is used again, so the program would go
// on printing the right answers. Decoys are objects of the same size with other contents. They are kept in a
// list until all are made: otherwise each could take the place of the last, and never reach the lost
// object's.
void write_decoys(Writer *out, const char *make, unsigned count) {
    emit(out, "ldnull stsfld object decoys");
    begin_count(out, "decoy", constant(out, count));
    emit(out, "ldsfld object decoys\n%s", make);
    emit(out, "newobj void Link::.ctor(object, object)\nstsfld object decoys");
    end_count(out, "decoy");
}

void declare_churn(Writer *out, const char *make, unsigned count) {
    emit(out, ".method static void churn() noinlining { .locals (int32 decoy)");
    emit(out, "call void System.GC::Collect()");
    write_decoys(out, make, count);
    emit(out, "ldsfld object decoys call void System.GC::KeepAlive(object) }");
}

const char *declare_tail_call(Writer *out) {
    emit(out, ".method static void land() noinlining { ldstr \"landed\" " PRINT "(string) }");
    emit(out, ".method static void jump() noinlining { tail. call void land() ret }");
    return "call void jump()";
}
