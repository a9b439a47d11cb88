// Generic code may put a value on the heap, unless its type parameter is byreflike.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"
#define HEAP "ldc.i4 1 newarr int32 ldc.i4 0 ldelema int32"

.class value Ref { ByRefLike .field int32& target }
.class Shelf<T> { .field static !T kept }
.method static !!T exchange<T>(!!T t) { ldsfld !0 Shelf<!!T>::kept ldarg t stsfld !0 Shelf<!!T>::kept }
.method static Ref trade(Ref r) { ldarg r call !!0 exchange<Ref>(!!0) } // error: constraint
.method static void leak(int32 n) { ldarga n WRAP call Ref trade(Ref) pop }
.method static int32 main() {
  .entrypoint
  ldc.i4 1 call void leak(int32)
  HEAP WRAP call Ref trade(Ref) ldfld TARGET ldind
}
