// What a finally handler stores is there after the `leave`.
// frame: leak
#define HEAP "ldc.i4 1 newarr int32 ldc.i4 0 ldelema int32"

.method static int32& leak() {
  .locals (int32 n, int32& p)
  .try { HEAP stloc p leave done } finally { ldloca n stloc p endfinally }
done:
  ldloc p ret // error: good-methods
}
.method static int32 main() { .entrypoint call int32& leak() ldind }
