// A slot that nothing declares is an int32.
.assembly extern mscorlib { }
.assembly sample { }
.typedef method void [mscorlib]System.Console::WriteLine(string) as Say
.typedef method void [mscorlib]System.Console::WriteLine(int32) as Print
.method static void main() {
  .entrypoint
  .locals init ([2] string last)
  ldloc.1 call Print // expect: 0
  ret
}
