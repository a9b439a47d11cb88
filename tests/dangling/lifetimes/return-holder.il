// Returning a struct that holds a struct that points at a local is refused.
// frame: Leak
.assembly extern mscorlib {}
.assembly ReturnHolder {}

.class public sequential sealed Ref extends [mscorlib]System.ValueType
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor()
  .field public int32& target
  .method public instance void .ctor(int32& p) { ldarg.0  ldarg p  stfld int32& Ref::target  ret }
}
.class public sequential sealed Outer extends [mscorlib]System.ValueType
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor()
  .field public valuetype Ref inner
}

.method static valuetype Outer Leak()
{
  .locals init (int32 n, valuetype Outer o)
  ldloca o  ldflda valuetype Ref Outer::inner  ldloca n  call instance void Ref::.ctor(int32&)
  ldloc o  ret // error: good-methods
}

.method static void Main()
{
  .entrypoint
  call valuetype Outer Leak()  ldfld valuetype Ref Outer::inner  ldfld int32& Ref::target  ldind.i4
  call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
