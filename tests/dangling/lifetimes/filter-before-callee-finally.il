// A filter runs before a callee's finally handler, which passes on what the filter stored.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"
#define THROW "newobj void System.Exception::.ctor() throw"

.class value Ref { ByRefLike .field int32& target }
.method static void copy(Ref& to, Ref& from) {
  .try { THROW } finally { ldarg to ldarg from cpobj Ref endfinally }
}
.method static void leak(Ref& old) {
  .locals (int32 n, Ref r)
  .try {
    ldloca r initobj Ref
    ldarg old ldloca r call void copy(Ref&, Ref&) // error: lifetime
    leave done
  } filter { pop ldloca n WRAP stloc r ldc.i4 1 endfilter } { pop leave done }
done:
}
.method static int32 main() {
  .entrypoint
  .locals (Ref r)
  ldloca r call void leak(Ref&)
  ldloc r ldfld TARGET ldind
}
