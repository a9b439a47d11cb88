// Branches and clauses may give byte offsets in place of labels.
.assembly extern mscorlib { }
.assembly sample { }
.typedef method void [mscorlib]System.Console::WriteLine(string) as Say
.typedef method void [mscorlib]System.Console::WriteLine(int32) as Print
.method static void guarded() {
  .locals init (int32 n)
  ldnull throw                      // bytes 0 and 1
  pop ldstr "caught" call Say       // 2 to 12
  leave.s 0                         // 13 and 14
  ret
  .try 0 to 2 catch [mscorlib]System.Object handler 2 to 15
}
.method static void main() {
  .entrypoint
  .locals init (int32 n)
  ldc.i4.2 stloc.0
  // expect: 2
  // expect: 1
  ldloc 0 call Print                // 4 + 5 bytes
  ldloc.s n ldc.i4.s 1 sub stloc.0  // 6
  ldloca.s n volatile. ldind.i4     // 5
  ldc.i8 0 conv.i4 cgt              // 12
  brinst.s -34
  ldc.i4.1 switch (0, 10,)
  ldstr "zero" call Say
  ldstr "one" call Say // expect: one
  call void guarded() // expect: caught
  ret
}
