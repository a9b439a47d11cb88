// A carrier that is reached through a confined type takes no pointer.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define TARGET "int32& Ref::target"

.class value Ref { ByRefLike .field int32& target }
.class value Display { .field Ref& outer }
.method static void leak(Ref& old) {
  .locals (int32 n)
  ldarg old newobj void Display::.ctor(Ref&) ldfld Ref& Display::outer
  ldloca n stfld TARGET // error: val-stfld
}
.method static int32 main() {
  .entrypoint
  .locals (Ref r)
  ldloca r call void leak(Ref&)
  ldloc r ldfld TARGET ldind
}
