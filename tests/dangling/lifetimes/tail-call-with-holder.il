// A tail call that is passed a struct pointing at a local is refused.
// frame: Leak
.assembly extern mscorlib {}
.assembly TailCallWithHolder {}

.class public sequential sealed Ref extends [mscorlib]System.ValueType
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor()
  .field public int32& target
  .method public instance void .ctor(int32& p) { ldarg.0  ldarg p  stfld int32& Ref::target  ret }
}

.method static int32 Read(valuetype Ref r) { ldarg r  ldfld int32& Ref::target  ldind.i4  ret }
.method static int32 Leak()
{
  .locals init (int32 n)
  ldloca n  newobj instance void Ref::.ctor(int32&)
  tail. call int32 Read(valuetype Ref) // error: tail-call
  ret
}

.method static void Main()
{
  .entrypoint
  call int32 Leak()  call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
