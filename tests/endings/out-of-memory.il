// Exhausted memory ends with a message, even when there is no room left for the smallest object.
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
  ldstr "before" call void System.Console::WriteLine(string) // expect: before
  ldc.i4 1 call void hoard(int32)
}
// stderr-has: Unhandled exception. System.OutOfMemoryException
