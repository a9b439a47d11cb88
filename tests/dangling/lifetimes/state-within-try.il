// A handler may start from a state that is gone by the end of its try block.
// frame: leak
#define THROW "newobj void System.Exception::.ctor() throw"
#define HEAP "ldc.i4 1 newarr int32 ldc.i4 0 ldelema int32"

.method static void fail() { THROW }
.method static int32& leak() {
  .locals (int32 n, int32& p)
  .try { ldloca n stloc p call void fail() HEAP stloc p leave done } catch object { pop leave done }
done:
  ldloc p ret // error: good-methods
}
.method static int32 main() { .entrypoint call int32& leak() ldind }
