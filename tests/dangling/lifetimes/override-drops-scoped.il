// A call is judged by the method that it names, so an override cannot keep more.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() as Scoped
#define HEAP "ldc.i4 1 newarr int32 ldc.i4 0 ldelema int32"

.class Base { .method virtual int32& pick(int32& p) { .param [1] Scoped HEAP } }
.class Heir extends Base { .method virtual int32& pick(int32& p) { ldarg p } } // error: override
.method static int32& leak() {
  .locals (int32 n)
  newobj void Heir::.ctor() ldloca n callvirt int32& Base::pick(int32&)
}
.method static int32 main() { .entrypoint call int32& leak() ldind }
