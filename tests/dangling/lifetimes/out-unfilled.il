// A caller forgets what was behind an [out] argument, so every path must fill it.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"

.class value Ref { ByRefLike .field int32& target }
.method static void fill([out] Ref& r, bool really) {
  ldarg really brfalse done
  ldarg r initobj Ref
done:
  ret // error: lifetime
}
.method static int32& leak() {
  .locals (int32 n, Ref r)
  ldloca n WRAP stloc r
  ldloca r ldc.i4 0 call void fill(Ref&, bool)
  ldloc r ldfld TARGET
}
.method static int32 main() { .entrypoint call int32& leak() ldind }
