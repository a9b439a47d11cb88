// The sieve of Eratosthenes. Standard IL's arrays and strings mix freely with BIL's `cond` and `while`.

.method static void main(string[] arguments) {
  .entrypoint
  .locals (int32 limit, bool[] composite, int32 n, int32 multiple, int32 count)
  ldarg arguments ldlen { ldc.i4 1000000 } { ldarg arguments ldc.i4 0 ldelem.ref call int32 int32::Parse(string) } cond
  dup stloc limit newarr bool stloc composite

  ldc.i4 2 stloc n
  { ldloc n ldloc limit clt } {
    ldloc composite ldloc n ldelem bool {
      ldloc count ldc.i4 1 add stloc count
      ldloc n stloc multiple
      { ldloc multiple ldloc n add dup stloc multiple ldloc limit clt.un } { ldloc composite ldloc multiple ldc.i4 1 stelem bool } while
    } { } cond
    ldloc n ldc.i4 1 add stloc n
  } while

  ldstr "There are {0:N0} primes below {1:N0}." ldloc count box int32 ldloc limit box int32
  call void [mscorlib]System.Console::WriteLine(string, object, object) // expect: There are 78,498 primes below 1,000,000.
}
