// Only zero is a pointer, and only a test may follow the box of what may hold one.
.class value Cell {
  .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor()
  .field int32& target
}

.method static void not_zero(Cell cell) {
  ldarga cell ldc.i4 8 conv.u stfld int32& Cell::target // error: val-stfld
}
.method static void zero_on_one_path(Cell cell, int32 n) {
  ldarga cell ldarg n { ldc.i4 8 } { ldc.i4 0 } cond conv.u stfld int32& Cell::target // error: val-stfld
}
.method static object box_is_kept<byreflike T>(!!T item) {
  ldarg item box !!T // error: val-box
  dup brtrue END
  END: ret
}
