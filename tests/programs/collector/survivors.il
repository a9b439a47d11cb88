// Objects that only an interior pointer, an array loop, a static field or an exception in flight keeps alive.
.class Cell { .field int64 before .field int64 n }
.class Parcel extends System.Exception { .field class Cell cell .method void .ctor() { ldarg 0 call instance void System.Exception::.ctor() } }
.field static class Cell root
.field static object litter
.method static class Cell cell(int32) noinlining { ldc.i8 0 ldarg 0 conv.i8 newobj void Cell::.ctor(int64, int64) }
.method static int64[] filled(int32) noinlining {
  .locals (int32 i)
  ldarg 0 newarr int64
  { ldloc i ldarg 0 clt } { dup ldloc i ldc.i8 3 stelem.i8 ldloc i ldc.i4 1 add stloc i } while
}
// Overwrites whatever has been freed.
.method static void churn(int32 count) noinlining {
  call void System.GC::Collect()
  { ldarg count } {
    ldc.i4 -1 call class Cell cell(int32) stsfld object litter
    ldc.i4 30 newarr int64 stsfld object litter
    ldc.i4 200 newarr int64 stsfld object litter
    ldarg count ldc.i4 1 sub starg count
  } while
}
.method static int64 later(int64&) noinlining { ldc.i4 200 call void churn(int32) ldarg 0 ldind }
.method static int64 total(int64[] items) noinlining {
  .locals (int32 i)
  ldc.i8 0
  { ldloc i ldarg items ldlen conv.i4 clt } { ldc.i4 2 call void churn(int32) ldarg items ldloc i ldelem.i8 add ldloc i ldc.i4 1 add stloc i } while
}
.method static void send() noinlining {
  .try { newobj void Parcel::.ctor() dup ldc.i4 4 call class Cell cell(int32) stfld class Cell Parcel::cell throw }
  finally { ldc.i4 200 call void churn(int32) endfinally }
}
.method static void main() {
  .entrypoint
  ldc.i4 1 call class Cell cell(int32) stsfld class Cell root
  ldc.i4 2 call class Cell cell(int32) ldflda int64 Cell::n call int64 later(int64&) call void System.Console::WriteLine(int64) // expect: 2
  ldc.i4 9000 call int64[] filled(int32) ldc.i4 8999 ldelema int64 call int64 later(int64&) call void System.Console::WriteLine(int64) // expect: 3
  ldc.i4 30 call int64[] filled(int32) call int64 total(int64[]) call void System.Console::WriteLine(int64) // expect: 90
  ldc.i4 200 call int64[] filled(int32) call int64 total(int64[]) call void System.Console::WriteLine(int64) // expect: 600
  .try { call void send() leave end } catch Parcel { ldfld class Cell Parcel::cell ldfld int64 Cell::n call void System.Console::WriteLine(int64) leave end } // expect: 4
  end: ldsfld class Cell root ldfld int64 Cell::n call void System.Console::WriteLine(int64) // expect: 1
}
