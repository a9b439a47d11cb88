// Neither the cells nor the box outlive the method.
.class Cell { .field int32 n .field class Cell next }

.method static void main() {
  .entrypoint
  call int32 System.Console::Read()
  call int32 System.Console::Read()
  ldnull newobj void Cell::.ctor(int32, class Cell)
  newobj void Cell::.ctor(int32, class Cell)
  ldfld class Cell Cell::next ldfld int32 Cell::n
  box int32 unbox.any int32
  call void System.Console::WriteLine(int32)
}
