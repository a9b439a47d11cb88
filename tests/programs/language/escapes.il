// Objects that look as if they could live on the stack, but outlive their iteration or their call.
.method static void show(int64) { ldarg 0 call void System.Console::WriteLine(int64) }
.method static void say(object) { ldarg 0 call void System.Console::WriteLine(object) }
.class Cell { .field int32 n .field class Cell next }
.field static class Cell kept
.method static class Cell make(int32) { ldarg 0 ldnull newobj void Cell::.ctor(int32, class Cell) }
.method static class Cell same(class Cell) noinlining { ldarg 0 }
.method static void keep(class Cell) noinlining { ldarg 0 stsfld class Cell kept }
.method static void put(class Cell&, class Cell) noinlining { ldarg 0 ldarg 1 stind }
.method static void bump(int32&) noinlining { ldarg 0 dup ldind ldc.i4 1 add stind }
.method static void hurl() noinlining { ldc.i4 5 call class Cell make(int32) throw }
.method static int32 last(class Cell) noinlining { ldc.i4 99 call class Cell make(int32) call void keep(class Cell) ldarg 0 ldfld int32 Cell::n }
.method static int32 handOn() noinlining { ldc.i4 6 call class Cell make(int32) tail. call int32 last(class Cell) ret }
.method static void main() {
  .entrypoint
  .locals (int32 i, int64 sum, class Cell previous, class Cell returned, class Cell stored, class Cell fresh)
  ldc.i4 0 call class Cell make(int32) dup dup dup stloc previous stloc returned stloc stored stsfld class Cell kept
  { ldloc i ldc.i4 100 clt } {
    ldloc i call class Cell make(int32) ldloc previous ldfld int32 Cell::n conv.i8 ldloc sum add stloc sum stloc previous
    ldloc i call class Cell make(int32) ldloc returned ldfld int32 Cell::n conv.i8 ldloc sum add stloc sum call class Cell same(class Cell) stloc returned
    ldloc i call class Cell make(int32) ldsfld class Cell kept ldfld int32 Cell::n conv.i8 ldloc sum add stloc sum call void keep(class Cell)
    ldloca stored ldloc i call class Cell make(int32) ldloc stored ldfld int32 Cell::n conv.i8 ldloc sum add stloc sum call void put(class Cell&, class Cell)
    // This one does not escape, and must be zero each time.
    ldc.i4 2 newarr int32 dup ldc.i4 1 ldelema int32 call void bump(int32&) ldc.i4 1 ldelem.i4 conv.i8 ldloc sum add stloc sum
    ldloc i ldc.i4 1 add stloc i
  } while
  ldloc sum call void show(int64) // expect: 19504
  .try { call void hurl() leave end } catch Cell { call int32 last(class Cell) conv.i8 call void show(int64) leave end } // expect: 5
  end: call int32 handOn() conv.i8 call void show(int64) // expect: 6
}
