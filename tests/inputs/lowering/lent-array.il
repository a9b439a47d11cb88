// The callee reads the array at an unknown index, and does not keep it.
.method static int32 pick(int32[]) noinlining {
  ldarg 0 call int32 System.Console::Read() ldelem.i4
}

.method static void main() {
  .entrypoint
  ldc.i4 8 newarr int32 call int32 pick(int32[])
  call void System.Console::WriteLine(int32)
}
