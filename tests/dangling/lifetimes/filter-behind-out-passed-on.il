// What a filter puts behind an [out] argument, a method two calls down may take to be outer.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"
#define THROW "newobj void System.Exception::.ctor() throw"

.class value Ref { ByRefLike .field int32& target }
.method static Ref reread([out] Ref& r) {
  ldarg r initobj Ref
  .try {
    .try { THROW } finally { newobj void System.FormatException::.ctor() throw }
  } catch System.FormatException { pop leave done }
done:
  ldarg r ldobj Ref
}
.method static void pass([out] Ref& r, Ref& to) { ldarg to ldarg r call Ref reread(Ref&) stobj Ref }
.method static void leak(Ref& old) {
  .locals (int32 n, Ref r)
  .try {
    ldloca r ldarg old call void pass(Ref&, Ref&) // error: lifetime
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
