// A caller counts on a scoped carrier not being stored.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
.typedef .custom instance void System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() as Scoped
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"

.class value Ref { ByRefLike .field int32& target }
.method static void keep(Ref& to, Ref from) {
  .param [2] Scoped
  ldarg to ldarg from stobj Ref // error: body-stind
}
.method static void leak(Ref& old) { .locals (int32 n) ldarg old ldloca n WRAP call void keep(Ref&, Ref) }
.method static int32 main() {
  .entrypoint
  .locals (Ref r)
  ldloca r call void leak(Ref&)
  ldloc r ldfld TARGET ldind
}
