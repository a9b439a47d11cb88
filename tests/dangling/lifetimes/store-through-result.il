// A returned pointer to a carrier may cover any cell of the arguments.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define TARGET "int32& Ref::target"

.class value Ref { ByRefLike .field int32& target }
.class value Pair { ByRefLike .field Ref first .field Ref second }
.method static Ref& second(Pair& p) { ldarg p ldflda Ref Pair::second }
.method static int32& leak() {
  .locals (int32 n, Pair p)
  ldloca p call Ref& second(Pair&) ldloca n stfld TARGET
  ldloca p ldflda Ref Pair::second ldfld TARGET ret // error: good-methods
}
.method static int32 main() { .entrypoint call int32& leak() ldind }
