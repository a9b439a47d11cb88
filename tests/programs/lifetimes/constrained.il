// `constrained.` reaches a carrier's own methods without a box, and throws rather than make one.
// expect: 7
// expect: 7
// expect: -1
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
.typedef .custom instance void System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() as Scoped
#define PRINT "call void System.Console::WriteLine(int32)"
#define HEAP "ldc.i4 1 newarr int32 ldc.i4 0 ldelema int32"

.class interface ICell {
  .method abstract virtual int32& at(int32&) { }
  .method virtual void byDefault() { ret }
}
.class value Cell implements ICell {
  ByRefLike
  .field int32& target
  .method virtual int32& at(int32&) { .param [1] Scoped ldarg 0 ldfld int32& Cell::target }
}
// The method that this reaches takes its argument as scoped, though the interface's does not.
.method static int32& known(Cell c, int32 n) {
  ldarga c ldarga n constrained. Cell callvirt int32& ICell::at(int32&)
}
.method static int32& generic<byreflike (ICell) T>(!!T t) {
  ldarga t HEAP constrained. !!T callvirt int32& ICell::at(int32&)
}
.method static void defaults<byreflike (ICell) T>(!!T t) {
  .try { ldarga t constrained. !!T callvirt void ICell::byDefault() leave done }
  catch System.InvalidProgramException { pop ldc.i4 -1 PRINT leave done }
done:
}
.method static void main() {
  .entrypoint
  .locals (int32 n, Cell c)
  ldc.i4 7 stloc n
  ldloca n newobj void Cell::.ctor(int32&) stloc c
  ldloc c ldc.i4 0 call int32& known(Cell, int32) ldind PRINT
  ldloc c call int32& generic<Cell>(!!0) ldind PRINT
  ldloc c call void defaults<Cell>(!!0)
}
