// An int32 keeps its sign in a native unsigned int, unless `conv.u` converts it. The output is .NET 10's.
.assembly extern mscorlib { }
.assembly sample { }
.class C { .field public static native uint s }
.method static native uint same(native uint) noinlining { ldarg.0 ret }
.method static native uint back(int32) noinlining { ldarg.0 ret }
.method static void widen(int32 x) noinlining {
  .locals init (native uint u)
  ldarg x stloc u ldloc u
  conv.i8 call void [mscorlib]System.Console::WriteLine(int64)
  ldarg x call native uint same(native uint)
  conv.i8 call void [mscorlib]System.Console::WriteLine(int64)
  ldarg x call native uint back(int32)
  conv.i8 call void [mscorlib]System.Console::WriteLine(int64)
  ldarg x stsfld native uint C::s ldsfld native uint C::s
  conv.i8 call void [mscorlib]System.Console::WriteLine(int64)
  ldloca u ldarg x stobj native uint ldloc u
  conv.i8 call void [mscorlib]System.Console::WriteLine(int64)
  ldarg x box [mscorlib]System.UIntPtr unbox.any [mscorlib]System.UIntPtr
  conv.i8 call void [mscorlib]System.Console::WriteLine(int64)
  ldarg x conv.u
  conv.i8 call void [mscorlib]System.Console::WriteLine(int64)
  ldarg x conv.u8
  conv.i8 call void [mscorlib]System.Console::WriteLine(int64)
  ret
}
.method static void main() { .entrypoint ldc.i4 -8 call void widen(int32) ret }
