// Makes three small objects, and prints whether there have been as many collections.
.class C { .field object next }
.method static void main() {
  .entrypoint
  ldnull newobj void C::.ctor(object) newobj void C::.ctor(object) newobj void C::.ctor(object)
  call void System.GC::KeepAlive(object)
  ldc.i4 0 call int32 System.GC::CollectionCount(int32) ldc.i4 2 cgt
  call void System.Console::WriteLine(bool)
}
