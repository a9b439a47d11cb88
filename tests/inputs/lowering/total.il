// A loop that is the last use of its array.
.method static int32 total(int32[] items, int32 count) noinlining {
  .locals (int32 i, int32 sum)
  { ldloc i ldarg count clt } {
    ldloc sum ldc.i4 31 mul ldarg items ldloc i ldelem.i4 xor stloc sum
    ldloc i ldc.i4 1 add stloc i
  } while
  ldloc sum
}

.method static void main() {
  .entrypoint
  call int32 System.Console::Read() newarr int32
  call int32 System.Console::Read()
  call int32 total(int32[], int32)
  call void System.Console::WriteLine(int32)
}
