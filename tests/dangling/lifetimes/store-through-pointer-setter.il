// Giving a local's address to a setter that stores its pointer argument in the caller's struct is refused.
// frame: Leak
.assembly extern mscorlib {}
.assembly StoreThroughPointerSetter {}

.class public sequential sealed Ref extends [mscorlib]System.ValueType
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor()
  .field public int32& target
  .method public instance void .ctor(int32& p) { ldarg.0  ldarg p  stfld int32& Ref::target  ret }
  .method public instance void Aim(int32& p) {
    ldarg.0  ldarg p  stfld int32& Ref::target  ret // error: val-stfld
  }
}

.method static void Leak(valuetype Ref& old)
{
  .locals init (int32 n)
  ldarg old  ldloca n  call instance void Ref::Aim(int32&)
  ret
}

.method static void Main()
{
  .entrypoint
  .locals init (valuetype Ref r)
  ldloca r  call void Leak(valuetype Ref&)
  ldloc r  ldfld int32& Ref::target  ldind.i4  call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
