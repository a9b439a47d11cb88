// The entry point of the workloads that are written in BIL, which has no way to read an argument or to count.
.method static void main(string[] arguments) {
  .entrypoint
  .locals (class Workload workload, int32 repeats)
  ldarg arguments ldlen { ldc.i4 100 } { ldarg arguments ldc.i4 0 ldelem.ref call int32 int32::Parse(string) } cond stloc repeats
  newobj void Setup::.ctor() callvirt class Workload Setup::create() stloc workload
  { ldloc repeats } { ldloc workload callvirt void Workload::step() ldloc repeats ldc.i4 1 sub stloc repeats } while
  ldloc workload callvirt void Workload::report()
}
