// Returning what a call gives back is refused when any of its pointer arguments is the address of a local.
// frame: Leak
.assembly extern mscorlib {}
.assembly ReturnThroughIdentity {}

.method static int32& Second(int32& a, int32& b) { ldarg b  ret }
.method static int32& Leak(int32& old)
{
  .locals init (int32 n)
  ldarg old  ldloca n  call int32& Second(int32&, int32&)
  ret // error: good-methods
}

.method static void Main()
{
  .entrypoint
  .locals init (int32 old)
  ldloca old  call int32& Leak(int32&)  ldind.i4  call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
