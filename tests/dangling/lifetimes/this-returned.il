// A value may lie in a frame, so its methods cannot return a pointer into it.
// frame: leak
.class value Cell {
  .field int32 n
  .method int32& at() { ldarg 0 ldflda int32 Cell::n } // error: good-methods
}
.method static int32& leak() { .locals (Cell c) ldloca c call instance int32& Cell::at() }
.method static int32 main() { .entrypoint call int32& leak() ldind }
