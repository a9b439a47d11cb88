// With UnscopedRef they can, and the result is as young as the receiver.
// frame: leak
.typedef .custom instance void System.Diagnostics.CodeAnalysis.UnscopedRefAttribute::.ctor() as Unscoped

.class value Cell {
  .field int32 n
  .method int32& at() { Unscoped ldarg 0 ldflda int32 Cell::n }
}
.method static int32& leak() {
  .locals (Cell c)
  ldloca c call instance int32& Cell::at() ret // error: good-methods
}
.method static int32 main() { .entrypoint call int32& leak() ldind }
