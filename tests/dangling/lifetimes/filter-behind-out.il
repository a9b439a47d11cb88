// A callee may survive its own exception, and return what a filter has put behind its [out] parameter.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"
#define THROW "newobj void System.Exception::.ctor() throw"

.class value Ref { ByRefLike .field int32& target }
.method static int32& reread([out] Ref& r) {
  ldarg r initobj Ref
  .try {
    .try { THROW } finally { newobj void System.FormatException::.ctor() throw }
  } catch System.FormatException { pop leave done }
done:
  ldarg r ldfld TARGET
}
.method static int32& leak() {
  .locals (int32 n, Ref r, int32& p)
  .try { ldloca r call int32& reread(Ref&) stloc p leave done }
  filter { pop ldloca n WRAP stloc r ldc.i4 1 endfilter } { pop leave done }
done:
  ldloc p ret // error: good-methods
}
.method static int32 main() { .entrypoint call int32& leak() ldind }
