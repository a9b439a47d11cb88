// Nothing can tell when this type initialiser runs.
.class Table {
  .field static int32 size
  .method static void .cctor() { ldc.i4 9 stsfld int32 Table::size }
  .method static int32 get() noinlining { ldsfld int32 Table::size call int32 System.Console::Read() add }
}

.method static void main() {
  .entrypoint
  call int32 Table::get()
  call void System.Console::WriteLine(int32)
}
