// Slots come in any order and outlive their blocks; a name is its first declaration in its block.
.assembly extern mscorlib { }
.assembly sample { }
.typedef method void [mscorlib]System.Console::WriteLine(string) as Say
.typedef method void [mscorlib]System.Console::WriteLine(int32) as Print
.method static void twice(int32 n, int32 n) { ldarg n call Print ret }
.method static void main() {
  .entrypoint
  .locals init ([3] int32 x, string after, [0] int32 x)
  ldc.i4 30 stloc x
  ldloc.3 call Print // expect: 30
  ldstr "fourth" stloc after
  ldloc 4 call Say // expect: fourth
  { .locals init ([2] int32 x)
    ldc.i4 20 stloc x }
  { .locals init ([2] int32 again, [1] string gap)
    ldloc again call Print // expect: 20
    ldloc x call Print // expect: 30
    ldstr "filled" stloc.1 ldloc gap call Say } // expect: filled
  ldc.i4.1 ldc.i4.2 call void twice(int32, int32) // expect: 1
  ret
}
