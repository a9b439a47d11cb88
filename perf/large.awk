# Writes a large program in standard IL, all of it reachable. Its `shape` is `count` classes; or one method of
# `count` parts; or `count` instantiations of perf/instances.il, which must be compiled with it.

# Some arithmetic and a branch on local 0, different for each `n`.
function part(n) {
    printf "    ldloc.0\n    ldc.i4 %d\n    mul\n    ldc.i4 %d\n    xor\n    stloc.0\n", 2 * n + 3, n
    printf "    ldloc.0\n    ldc.i4 7\n    and\n    brtrue skip%d\n", n
    printf "    ldloc.0\n    call void [mscorlib]System.Console::WriteLine(int32)\n  skip%d:\n", n
}

# In the long method, every tenth part is in a loop and every tenth in a try block.
function statement(n) {
    if (n % 10 == 0) printf "  again%d:\n", n
    if (n % 10 == 5) print "  .try {"
    part(n)
    if (n % 10 == 0) printf "    ldloc.0\n    ldc.i4 0x300\n    and\n    brfalse again%d\n", n
    if (n % 10 == 5) printf "    leave done%d\n  } catch [mscorlib]System.Exception {\n    pop\n    leave done%d\n  }\n  done%d:\n", n, n, n
}

function class(n,    i) {
    printf ".class public Step%d extends Step {\n  .field public int32 total\n", n
    print "  .method public instance void .ctor() {\n    ldarg.0\n    call instance void Step::.ctor()\n    ret\n  }"
    print "  .method public virtual instance int32 apply(int32) {\n    .locals init (int32)\n    ldarg.1\n    stloc.0"
    for (i = 0; i < 3; i++) part(3 * n + i)
    printf "    ldarg.0\n    ldloc.0\n    stfld int32 Step%d::total\n    ldloc.0\n    ret\n  }\n}\n", n
}

# Every other type argument is a value class. Each has a hash code of its own.
function argument(n) {
    printf ".class %s Item%d {\n  .field int32 key\n", n % 2 ? "value" : "public", n
    printf "  .method virtual int32 GetHashCode() { ldarg.0 ldfld int32 Item%d::key ldc.i4 %d xor }\n}\n", n, n
}

function instantiate(n) {
    printf "    ldloc.0\n    newobj void Item%d::.ctor(int32)\n    ldloc.0\n", n
    printf "    call int32 exercise<Item%d>(!!0, int32)\n    stloc.0\n", n
}

BEGIN {
    print ".assembly extern mscorlib { }\n.assembly large { }\n.class public abstract Step {"
    print "  .method public instance void .ctor() {\n    ldarg.0\n    call instance void [mscorlib]System.Object::.ctor()\n    ret\n  }"
    print "  .method public abstract virtual instance int32 apply(int32) { }\n}"
    for (n = 0; shape == "classes" && n < count; n++) class(n)
    for (n = 0; shape == "instances" && n < count; n++) argument(n)
    print ".method public static void main(string[]) {\n    .entrypoint\n    .locals init (int32)\n    ldarg.0\n    ldlen\n    conv.i4\n    stloc.0"
    for (n = 0; n < count; n++) {
        if (shape == "method") statement(n)
        else if (shape == "instances") instantiate(n)
        else printf "    newobj instance void Step%d::.ctor()\n    ldloc.0\n    callvirt instance int32 Step::apply(int32)\n    stloc.0\n", n
    }
    print "    ldloc.0\n    call void [mscorlib]System.Console::WriteLine(int32)\n    ret\n}"
}
