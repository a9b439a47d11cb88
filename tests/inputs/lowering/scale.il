// A loop over two arrays whose lengths are unknown.
.method static void scale(float64[] to, float64[] from, int32 count) noinlining {
  .locals (int32 i)
  { ldloc i ldarg count clt } {
    ldarg to ldloc i ldarg from ldloc i ldelem.r8 ldc.r8 3 mul stelem.r8
    ldloc i ldc.i4 1 add stloc i
  } while
}

.method static void main() {
  .entrypoint
  call int32 System.Console::Read() newarr float64 dup
  call int32 System.Console::Read() newarr float64
  call int32 System.Console::Read()
  call void scale(float64[], float64[], int32)
  call void System.GC::KeepAlive(object)
}
