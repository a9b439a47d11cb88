// A byreflike type parameter is a carrier.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"

.class value Ref { ByRefLike .field int32& target }
.method static void assign<byreflike T>(!!T& to, !!T from) { ldarg to ldarg from stobj !!T }
.method static void leak(Ref& old) {
  .locals (int32 n)
  ldarg old ldloca n WRAP call void assign<Ref>(!!0&, !!0) // error: lifetime
}
.method static int32 main() {
  .entrypoint
  .locals (Ref r)
  ldloca r call void leak(Ref&)
  ldloc r ldfld TARGET ldind
}
