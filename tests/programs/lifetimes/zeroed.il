// A carrier is zeroed by `initobj` and before its constructor runs, and a zeroed pointer cannot be followed.
// expect: 0
// expect: -1
// expect: -1
// expect: -1
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"
#define PRINT "call void System.Console::WriteLine(int32)"
#define HEAP "ldc.i4 1 newarr int32 ldc.i4 0 ldelema int32"

.class value Ref { ByRefLike .field int32& target }
.class value Counted {
  ByRefLike
  .field int32& target
  .field int32 count
  .method void .ctor() { }
}
.method static void follow(int32& p) noinlining {
  .try { ldarg p ldind PRINT leave done }
  catch System.NullReferenceException { pop ldc.i4 -1 PRINT leave done }
done:
}
.method static void clear([out] Ref& r) { ldarg r initobj Ref }
.method static void rebuild(Counted c) {
  ldarga c HEAP stfld int32& Counted::target
  ldarga c ldc.i4 5 stfld int32 Counted::count
  ldarga c call instance void Counted::.ctor()
  ldarg c ldfld int32 Counted::count PRINT
  ldarg c ldfld int32& Counted::target call void follow(int32&)
}
.method static void wipe(Ref a, Ref b) {
  ldarga a initobj Ref
  ldarg a ldfld TARGET call void follow(int32&)
  ldarga b call void clear(Ref&)
  ldarg b ldfld TARGET call void follow(int32&)
}
.method static void main() {
  .entrypoint
  newobj void Counted::.ctor() call void rebuild(Counted)
  HEAP WRAP dup call void wipe(Ref, Ref)
}
