// Exhausted memory can be caught.
// environment: GC_MAXIMUM_HEAP_SIZE=32M
.class Link { .field object next .field object load }
.field static object all
.method static void hoard(int32 size) {
top:
  ldsfld object all ldarg size newarr int8 newobj void Link::.ctor(object, object) stsfld object all
  br top
}
.method static void main() {
  .entrypoint
  .try { ldc.i4 1000000 call void hoard(int32) leave end }
  catch System.OutOfMemoryException { pop ldnull stsfld object all leave caught }
caught:
  ldstr "caught" call void System.Console::WriteLine(string) // expect: caught
end:
}
