// flags: --library=dotnet
// Each method bends the shape of `stackalloc` in one way.
.typedef valuetype System.Span`1<int32> as Ints
.typedef valuetype System.Span`1<object> as Objects
.typedef method instance void valuetype System.Span`1<int32>::.ctor(void*, int32) as MakeInts

.data Bytes = bytearray (01 02 03 04)
.field static int32 four_bytes at Bytes
.field static int64 no_data

.method static void too_small() {
  ldc.i4 15 conv.u localloc ldc.i4 4 newobj MakeInts pop // error: unverifiable
}
.method static void too_narrow(int32 n) {
  ldarg n conv.u ldc.i4 2 mul.ovf.un localloc ldarg n newobj MakeInts pop // error: unverifiable
}
.method static void product_may_wrap(int32 n) {
  ldarg n conv.u ldc.i4 4 mul localloc ldarg n newobj MakeInts pop // error: unverifiable
}
.method static void another_count(int32 n, int32 m) {
  ldarg n conv.u ldc.i4 4 mul.ovf.un localloc ldarg m newobj MakeInts pop // error: unverifiable
}
.method static void count_changes(int32 n) {
  ldarg n conv.u ldc.i4 4 mul.ovf.un localloc // error: unverifiable
  ldc.i4 99 starg n ldarg n newobj MakeInts pop
}
.method static void another_path_brings_the_count(int32 n) {
  ldc.i4 4 conv.u localloc // error: unverifiable
  ldc.i4 99 ldarg n brtrue MAKE pop ldc.i4 1
  MAKE: newobj MakeInts pop
}
.method static void references() {
  ldc.i4 8 conv.u localloc // error: unverifiable
  ldc.i4 1 newobj instance void Objects::.ctor(void*, int32) pop
}
.method static void store_past_the_end() {
  ldc.i4 8 conv.u localloc
  dup ldc.i4 8 add ldc.i4 1 stind.i4 // error: unverifiable
  ldc.i4 2 newobj MakeInts pop
}
.method static void store_too_wide() {
  ldc.i4 4 conv.u localloc
  dup ldc.i8 1 stind.i8 // error: unverifiable
  ldc.i4 1 newobj MakeInts pop
}
.method static void span_from_an_element() {
  ldc.i4 8 conv.u localloc ldc.i4 4 add
  ldc.i4 2 newobj MakeInts pop // error: unverifiable
}
.method static void fill_too_much() {
  ldc.i4 8 conv.u localloc
  dup ldc.i4 0 ldc.i4 9 initblk // error: unverifiable
  ldc.i4 2 newobj MakeInts pop
}
.method static void copy_too_much() {
  ldc.i4 8 conv.u localloc
  dup ldsflda int32 four_bytes ldc.i4 8 unaligned. 1 cpblk // error: unverifiable
  ldc.i4 2 newobj MakeInts pop
}
.method static void copy_from_a_variable() {
  ldc.i4 8 conv.u localloc
  dup ldsflda int64 no_data ldc.i4 8 unaligned. 1 cpblk // error: unverifiable
  ldc.i4 2 newobj MakeInts pop
}
.method static void keep_the_address(native int kept) {
  ldc.i4 4 conv.u localloc
  dup starg kept // error: unverifiable
  ldc.i4 1 newobj MakeInts pop
}
.method static void forged_address(native int forged) {
  ldarg forged ldc.i4 1 newobj MakeInts pop // error: unverifiable
}
.method static void in_a_handler() {
  .try { leave END } finally {
    ldc.i4 4 conv.u localloc ldc.i4 1 newobj MakeInts pop // error: unverifiable
    endfinally
  }
  END: ret
}
.method static Ints returned() {
  ldc.i4 4 conv.u localloc ldc.i4 1 newobj MakeInts
  ret // error: good-methods
}
