// The classes and methods that every `lifetimes` program has. routes.h explains the notation.
#include "tests/generator/lifetimes/routes.h"

#define CARRIER(name) ".class public sequential sealed " name " extends System.ValueType "
#define STATIC ".method public static "
#define INLINED_OR_NOT " $(|noinlining) {\n"

// clang-format off
const char *const route_library =
    // Where numbers live
    ".class value Own { .field int32 spare .field @T number\n"
    ".method instance @T& address() {\n" UNSCOPED "\nldarg.0 ldflda @T Own::number ret } }\n"
    ".class Box { .field valuetype Own own\n"
    ".method virtual instance @T& address() {\n"
    "ldarg.0 ldflda valuetype Own Box::own\nldflda @T Own::number ret } }\n"
    ".field static @T global\n"
    STATIC "@T& inside(class Box fresh)" INLINED_OR_NOT
    "ldarg fresh ldflda valuetype Own Box::own\ncall instance @T& Own::address() ret }\n"
    STATIC "@T& element(@T number)" INLINED_OR_NOT
    "ldc.i4 2 newarr @T ldc.i4 1 ldelema @T\ndup ldarg number stobj @T ret }\n"
    STATIC "@T& jump(@T number) {\nldarg number tail. call @T& element(@T) ret }\n"

    // Carriers
    ".class interface abstract IHolder { .method abstract virtual instance @T& get() { } }\n"
    CARRIER("Ref") "implements IHolder {\n" BYREFLIKE "\n"
    "$(|.field int32 spare|.field object spare .field int64 more .field int64 most)\n.field @T& cell\n"
    ".method instance void .ctor(@T& to) {\nldarg.0 ldarg to stfld " CELL " ret }\n"
    ".method virtual instance @T& get() {\nldarg.0 ldfld " CELL " ret }\n"
    ".method instance void set(" REF " other)" INLINED_OR_NOT "ldarg.0 ldarg other stobj Ref ret }\n"
    ".method instance " REF "& self() {\n" UNSCOPED "\nldarg.0 ret } }\n"
    CARRIER("Pair") "{\n" BYREFLIKE "\n.field " REF " left\n.field " REF " right\n}\n"
    CARRIER("Slot`1<T>") "{\n" BYREFLIKE "\n.field !0& cell\n"
    ".method instance void .ctor(!0& to) {\nldarg.0 ldarg to stfld !0& valuetype Slot`1<!0>::cell ret } }\n"
    CARRIER("Wrapper`1<byreflike T>") "{\n" BYREFLIKE "\n.field !0 inner\n"
    ".method instance void .ctor(!0 held) {\n"
    "ldarg.0 ldarg held stfld !0 valuetype Wrapper`1<!0>::inner ret } }\n"

    // Methods that return what they are given
    STATIC "!!0& same<T>(!!0& given)" INLINED_OR_NOT "ldarg given ret }\n"
    STATIC "!!0 copy<byreflike T>(!!0 held)" INLINED_OR_NOT "ldarg held ret }\n"
    STATIC "@T& open<byreflike (IHolder) T>(!!0 held) {\n"
    "ldarga held constrained. !!0 callvirt instance @T& IHolder::get() ret }\n"
    STATIC REF "& second(" REF "& a, " REF "& b)" INLINED_OR_NOT "ldarg b ret }\n"
    STATIC "!!0& either<byreflike T>(!!0& a, !!0& b) {\n"
    "ldarg b\n" ZERO "brfalse done\npop ldarg a\ndone: ret }\n"
    STATIC REF "& rightOf(valuetype Pair& pair) {\nldarg pair ldflda " REF " Pair::right ret }\n"

    // Methods that store it
    STATIC "void assign<byreflike T>(!!0& into, !!0 held)" INLINED_OR_NOT
    "ldarg into ldarg held stobj !!0 ret }\n"
    STATIC "void swap(" REF "& a, " REF "& b)" INLINED_OR_NOT
    "ldarg a ldarg b ldobj Ref\nldarg b ldarg a ldobj Ref\nstobj Ref stobj Ref ret }\n"
    STATIC "void fillAndCopy([out] " REF "& filled, @T& given, " REF "& source, " REF "& into) {\n"
    ".param [3] " SCOPED "\n.param [4] " SCOPED "\n"
    "ldarg filled ldarg given call instance void Ref::.ctor(@T&)\nldarg into ldarg source cpobj Ref ret }\n"
    STATIC "void peek(" REF "& seen, " REF " held) {\n.param [1] " READ_ONLY "\n"
    "nop" OR "ldarg seen ldarg held stobj Ref\nret }\n"

    // Methods that throw
    STATIC "void fail() { " ZERO "brtrue done newobj void System.Exception::.ctor() throw done: ret }\n"
    STATIC "void failToFill([out] " REF "& into) {\n" FAIL "ldarg into initobj Ref ret }\n"
    STATIC "void copyOnFailing(" REF "& into, " REF "& source) { .try {\n" FAIL "leave done } finally {\n"
    "ldarg into ldarg source cpobj Ref\nendfinally } done: ret }\n"
    // The caller's filter sees the first exception. A second replaces it, so this returns after all.
    STATIC REF " readBack([out] " REF "& into) {\nldarg into initobj Ref\n"
    ".try { .try { " FAIL "leave done } fault { newobj void System.ArgumentException::.ctor() throw }\n"
    "} catch System.ArgumentException { pop leave done } done:\nldarg into ldobj Ref ret }\n"

    // Overwrites dead frames and freed objects, then prints the number and changes it.
    STATIC "void use(@T& given) noinlining { " CHURN "\n"
    "ldarg given ldobj @T " PRINT_NUMBER "\nldarg given dup ldobj @T dup add stobj @T ret }";
// clang-format on
