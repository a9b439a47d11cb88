// A store through a pointer to one of two carriers replaces neither age.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"
#define HEAP "ldc.i4 1 newarr int32 ldc.i4 0 ldelema int32"

.class value Ref { ByRefLike .field int32& target }
.method static int32& leak() {
  .locals (int32 n, Ref a, Ref b)
  ldloca n WRAP stloc a
  ldc.i4 1 { ldloca a } { ldloca b } cond HEAP stfld TARGET
  ldloc a ldfld TARGET ret // error: good-methods
}
.method static int32 main() { .entrypoint call int32& leak() ldind }
