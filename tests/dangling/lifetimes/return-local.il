// Returning the address of a local, kept in a pointer local on the way, is refused.
// frame: Leak
.assembly extern mscorlib {}
.assembly ReturnLocal {}

.method static int32& Leak()
{
  .locals init (int32 n, int32& p)
  ldloca n  stloc p
  ldloc p  ret // error: good-methods
}

.method static void Main()
{
  .entrypoint
  call int32& Leak()  ldind.i4  call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
