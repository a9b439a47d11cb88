// A program's call of a maths function happens, even if the library calls the same function as a pure one,
// its result is dropped, or it has another signature. The output is .NET 10's.
.assembly extern mscorlib { }
.assembly sample { }
.method static pinvokeimpl("libm.so.6") float64 log(float64) preservesig { }
.method static pinvokeimpl("libm.so.6" as "sqrt") void root(float64, int32) preservesig { }
.method static pinvokeimpl("libm.so.6") int32 feclearexcept(int32) preservesig { }
.method static pinvokeimpl("libm.so.6") int32 fetestexcept(int32) preservesig { }
.method static void clear() { ldc.i4 0x3d call int32 feclearexcept(int32) pop ret }
.method static void raised(int32 flag) {
  ldarg flag call int32 fetestexcept(int32) call void [mscorlib]System.Console::WriteLine(int32) ret
}
.method static void run(float64 one) noinlining {
  ldarg one call float64 [mscorlib]System.Math::Log(float64)
  ldarg one call float64 [mscorlib]System.Math::Sqrt(float64)
  add call void [mscorlib]System.Console::WriteLine(float64)
  call void clear() ldc.r8 0 call float64 log(float64) pop
  ldc.i4.4 call void raised(int32) // division by zero
  call void clear() ldc.r8 -1 ldc.i4.0 call void root(float64, int32)
  ldc.i4.1 call void raised(int32) // an invalid operation
  ret
}
.method static void main() { .entrypoint ldc.r8 1 call void run(float64) ret }
