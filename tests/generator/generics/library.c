// The generic classes and methods that every generic program starts with. meaning.c and the predictions rely
// on what they do.
#include "tests/generator/generics/plan.h"

#define CONSTRUCTOR ".method public specialname rtspecialname instance void .ctor"
#define ABSTRACT ".method public abstract virtual instance "
#define SEQUENCE "class System.Collections.Generic.IEnumerable`1<!!0>"
#define CURSOR "class System.Collections.Generic.IEnumerator`1"

static void write_interfaces(Writer *out) {
    emit(out, ".class public interface abstract ISource`1\n<+T>\n{ " ABSTRACT "!0 take() { } }");
    emit(out, ".class public interface abstract ISink`1\n<-T>\n{ " ABSTRACT "void put(!0 item) { } }");
    emit(out, ".class public interface abstract IShape {\n"
              ".method public static abstract virtual void title<U>() { }\n"
              ".method public virtual instance void visit<U>(!!0 a0) {\n"
              "ldarg a0 call void print<!!0>(!!0) ret } }");
}

static void write_classes(Writer *out) {
    emit(out, ".class public Cell`1<T> implements class ISource`1<!0>, class ISink`1<!0> {\n"
              ".field public !0 item\n" CONSTRUCTOR "(!0 item) { ldarg.0 call instance void object::.ctor()\n"
              "ldarg.0 ldarg item stfld !0 class Cell`1<!0>::item ret }\n"
              ".method public virtual instance !0 take() { ldarg.0 ldfld !0 class Cell`1<!0>::item ret }\n"
              ".method public virtual instance void put(!0 item) {\n"
              "ldarg.0 ldarg item stfld !0 class Cell`1<!0>::item ret }\n"
              ".method public virtual instance string ToString() { ldstr \"Cell:\"\n"
              "ldarg.0 ldfld !0 class Cell`1<!0>::item call string show<!0>(!!0) " CONCAT " ret } }");

    emit(out, ".class public Fault`1<T> extends System.Exception { .field public !0 item\n" CONSTRUCTOR
              "(!0 item) { ldarg.0 call instance void System.Exception::.ctor()\n"
              "ldarg.0 ldarg item stfld !0 class Fault`1<!0>::item ret } }");

    emit(out, ".class public Store`1<T> { .field static !0 item\n"
              ".method static specialname rtspecialname void .cctor() { ldtoken !0 " PRINT_TYPE " ret }\n"
              ".method public static !0 swap(!0 item) { ldsfld !0 class Store`1<!0>::item\n"
              "ldarg item stsfld !0 class Store`1<!0>::item ret } }");
}

static void write_printers(Writer *out) {
    emit(out,
         ".method public static string show<T>(!!0 item) { ldarg item box !!0 brtrue some\n"
         "ldstr \"null\" ret some:\n"
         "$(ldarga item constrained. !!0|ldarg item box !!0) callvirt instance string object::ToString()\n"
         "ret }");
    emit(out, ".method public static void print<T>(!!0 item) $(|noinlining) {\n"
              "ldarg item call string show<!!0>(!!0) " PRINT "(string) ret }");
    emit(out, ".method public static string append<T>(string text, !!0 item) noinlining {\n"
              "ldarg text ldarg item call string show<!!0>(!!0) " CONCAT " ldstr \";\" " CONCAT " ret }");
    emit(out,
         ".method public static void printType(valuetype System.RuntimeTypeHandle handle) { ldarg handle\n"
         "call class System.Type System.Type::GetTypeFromHandle(valuetype System.RuntimeTypeHandle)\n" PRINT
         "(object) ret }");
}

static void write_containers(Writer *out) {
    emit(out, ".method public static !!0 zero<T>() { .locals init (!!0 item)\n"
              "$(|ldloca item initobj !!0) ldloc item ret }");
    emit(out, ".method public static !!0[] vector<T>(!!0 item) { ldc.i4 1 newarr !!0\n"
              "dup ldc.i4 0 ldarg item stelem !!0 ret }");
    emit(out, ".method public static class System.Func`1<!!0> func<T>(!!0 item) {\n"
              "ldarg item newobj instance void class Cell`1<!!0>::.ctor(!0)\n"
              "dup ldvirtftn instance !0 class $(Cell|ISource)`1<!!0>::take()\n"
              "newobj instance void class System.Func`1<!!0>::.ctor(object, native int) ret }");
    emit(out, ".method public static !!0 first<T>(" SEQUENCE " items) { ldarg items\n"
              "callvirt instance " CURSOR "<!0> " SEQUENCE "::GetEnumerator()\n"
              "dup callvirt instance bool System.Collections.IEnumerator::MoveNext() pop\n"
              "callvirt instance !0 " CURSOR "<!!0>::get_Current() ret }");
}

// Moves the item to a longer vector, again and again. For a time, only that vector holds the references in
// it.
static void write_queue(Writer *out) {
    emit(out, ".method public static !!0 queue<T>(!!0 item, int32 count) $(|noinlining) {\n"
              ".locals init (!!0[] items, !!0[] longer, int32 last)\n"
              "ldarg item call !!0[] vector<!!0>(!!0) stloc items\n"
              "ldarga item initobj !!0\n"
              "again: ldloc last ldc.i4 2 add newarr !!0 stloc longer\n"
              "ldloc longer ldloc last ldc.i4 1 add ldloc items ldloc last ldelem !!0 stelem !!0\n"
              "ldloc longer stloc items\n"
              "ldloc last ldc.i4 1 add dup stloc last ldarg count blt again\n"
              "ldloc items ldloc last ldelem !!0 ret }");
}

void write_library(Writer *out) {
    write_interfaces(out);
    write_classes(out);
    write_printers(out);
    write_containers(out);
    write_queue(out);
}
