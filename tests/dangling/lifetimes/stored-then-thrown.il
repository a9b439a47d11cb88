// A frame also ends when an exception leaves it.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define TARGET "int32& Ref::target"
#define THROW "newobj void System.Exception::.ctor() throw"

.class value Ref { ByRefLike .field int32& target }
.method static void leak(Ref& old) {
  .locals (int32 n)
  ldarg old ldloca n call instance void Ref::.ctor(int32&) // error: val-stfld
  THROW
}
.method static int32 main() {
  .entrypoint
  .locals (Ref r)
  .try { ldloca r call void leak(Ref&) leave done } catch object { pop leave done }
done:
  ldloc r ldfld TARGET ldind
}
