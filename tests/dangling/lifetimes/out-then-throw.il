// A callee that throws may not have replaced what is behind an [out] argument.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"
#define THROW "newobj void System.Exception::.ctor() throw"

.class value Ref { ByRefLike .field int32& target }
.method static void fill([out] Ref& r) { THROW }
.method static int32& leak() {
  .locals (int32 n, Ref r)
  ldloca n WRAP stloc r
  .try { ldloca r call void fill(Ref&) leave done } catch object { pop leave done }
done:
  ldloc r ldfld TARGET ret // error: good-methods
}
.method static int32 main() { .entrypoint call int32& leak() ldind }
