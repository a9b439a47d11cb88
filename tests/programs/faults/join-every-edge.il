// A number widens to the type of a join, by whichever sort of edge it arrives. The output is .NET 10's.
.assembly extern mscorlib { }
.assembly sample { }
.method static void show(string label, native int result) {
  ldstr "{0}: {1:x}" ldarg label ldarg result conv.i8 box [mscorlib]System.Int64
  call void [mscorlib]System.Console::WriteLine(string, object, object) ret
}
.method static void falls(bool wide) noinlining {
  ldstr "falling through" ldc.i4.m1 conv.i ldarg wide brtrue join
  pop ldc.i4.m1
join: ldc.i4.1 shr.un call void show(string, native int) ret
}
.method static void branches(bool wide) noinlining {
  ldstr "branching" ldc.i4 0x7fffffff ldarg wide brfalse join
  conv.i
join: ldc.i4.1 add call void show(string, native int) ret
}
.method static void switches(int32 way) noinlining {
  ldstr "switching" ldc.i4.1 ldarg way switch (join, widen)
widen: conv.i
join: ldc.i4 40 shl call void show(string, native int) ret
}
.method static void buried(bool wide) noinlining {
  ldstr "below the top" ldc.i4.m1 ldarg wide brtrue widen
  ldc.i4.4 br join
widen: conv.i ldc.i4.4
join: shr.un call void show(string, native int) ret
}
.method static void reals(bool wide) noinlining {
  ldarg wide brtrue double
  ldc.r4 1 br join
double: ldc.r8 1
join: ldc.r4 3 div call void [mscorlib]System.Console::WriteLine(float64) ret
}
.method static void each(bool wide) {
  ldarg wide call void falls(bool)
  ldarg wide call void branches(bool)
  ldarg wide call void switches(int32)
  ldarg wide call void buried(bool)
  ldarg wide call void reals(bool)
  ret
}
.method static void main() { .entrypoint ldc.i4.0 call void each(bool) ldc.i4.1 call void each(bool) ret }
