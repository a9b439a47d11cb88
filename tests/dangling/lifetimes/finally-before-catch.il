// A finally handler runs before a catch handler of the same try block that is listed after it.
// frame: leak
#define THROW "newobj void System.Exception::.ctor() throw"

.method static int32& leak() {
  .locals (int32 n, int32& p)
  .try { THROW } finally { ldloca n stloc p endfinally } catch object { pop leave done }
done:
  ldloc p ret // error: good-methods
}
.method static int32 main() { .entrypoint call int32& leak() ldind }
