// Exhausts the heap and lets go of it, twice. Each time it prints whether it made 20,000 links.
.class Link {
  .field object next
  .field object load
}
.field static object all

.method static void hoard() {
  .locals (int32 count)
  .try {
  more:
    ldsfld object all ldc.i4 3 newarr object newobj void Link::.ctor(object, object) stsfld object all
    ldloc count ldc.i4 1 add stloc count
    br more
  } catch System.OutOfMemoryException { pop leave full }
full:
  // A stale word on the stack may keep a link alive, so each lets go of the rest.
  { ldsfld object all } {
    ldsfld object all castclass Link
    dup ldfld object Link::next stsfld object all
    ldnull stfld object Link::next
  } while
  ldloc count ldc.i4 20000 cgt call void System.Console::WriteLine(bool)
}

.method static void main() {
  .entrypoint
  call void hoard()
  call void hoard()
}
