// What a callee leaves behind an [out] argument, it can read behind another that is the same.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define TARGET "int32& Ref::target"

.class value Ref { ByRefLike .field int32& target }
.method static void pass([out] Ref& a, Ref& b, Ref& c, int32& p) {
  ldarg a ldarg p stfld TARGET
  ldarg c ldarg b cpobj Ref
}
.method static void leak(Ref& old) {
  .locals (int32 n, Ref r)
  ldloca r dup ldarg old ldloca n call void pass(Ref&, Ref&, Ref&, int32&) // error: lifetime
}
.method static int32 main() {
  .entrypoint
  .locals (Ref r)
  ldloca r call void leak(Ref&)
  ldloc r ldfld TARGET ldind
}
