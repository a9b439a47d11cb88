// `conv.r.un` rounds to a float32 only if `conv.r4` is the very next instruction. The output is .NET 10's.
.assembly extern mscorlib { }
.assembly sample { }
.method static void show(float32 real) {
  ldarg real call int32 [mscorlib]System.BitConverter::SingleToInt32Bits(float32)
  call void [mscorlib]System.Console::WriteLine(int32) ret
}
.method static void round(int64 big, int64 signed) noinlining {
  ldarg big conv.r.un conv.r4 call void show(float32)
  ldarg big conv.u conv.r.un conv.r4 call void show(float32)
  ldc.i4.m1 conv.r.un conv.r4 call void show(float32)
  ldarg big conv.r.un nop conv.r4 call void show(float32)
  ldarg big conv.r.un conv.r8 conv.r4 call void show(float32)
  ldarg big conv.r.un call void show(float32)
  ldc.r8 0 ldarg big brfalse join pop ldarg big conv.r.un
join: conv.r4 call void show(float32)
  ldarg signed conv.r4 call void show(float32)
  ldarg signed conv.r8 conv.r4 call void show(float32)
  ret
}
.method static void main() {
  .entrypoint
  ldc.i8 0x8000008000000001 ldc.i8 0x4000004000000001 call void round(int64, int64) ret
}
