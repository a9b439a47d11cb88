// The cells are stored in a static field.
.class Cell { .field int32 n .field class Cell next }
.field static object kept

.method static int32 read(class Cell) noinlining {
  ldarg 0 ldfld int32 Cell::n
  ldarg 0 ldfld class Cell Cell::next ldfld int32 Cell::n add
  call int32 System.Console::Read() add
}

.method static void main() {
  .entrypoint
  call int32 System.Console::Read()
  call int32 System.Console::Read()
  ldnull newobj void Cell::.ctor(int32, class Cell)
  newobj void Cell::.ctor(int32, class Cell)
  dup stsfld object kept
  call int32 read(class Cell)
  call void System.Console::WriteLine(int32)
  ldsfld object kept call void System.GC::KeepAlive(object)
}
