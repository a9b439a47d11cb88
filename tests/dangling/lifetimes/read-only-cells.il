// A caller counts on nothing being stored behind a read-only argument.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
.typedef .custom instance void System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() as ReadOnly
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"

.class value Ref { ByRefLike .field int32& target }
.method static void set(Ref& to, Ref from) {
  .param [1] ReadOnly
  ldarg to ldarg from ldfld TARGET stfld TARGET // error: val-stfld
}
.method static void leak(Ref& old) { .locals (int32 n) ldarg old ldloca n WRAP call void set(Ref&, Ref) }
.method static int32 main() {
  .entrypoint
  .locals (Ref r)
  ldloca r call void leak(Ref&)
  ldloc r ldfld TARGET ldind
}
