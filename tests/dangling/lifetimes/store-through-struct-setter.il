// Giving a struct that points at a local to a setter of the caller's struct is refused; the setter itself is
// sound.
// frame: Leak
.assembly extern mscorlib {}
.assembly StoreThroughStructSetter {}

.class public sequential sealed Ref extends [mscorlib]System.ValueType
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor()
  .field public int32& target
  .method public instance void .ctor(int32& p) { ldarg.0  ldarg p  stfld int32& Ref::target  ret }
  .method public instance void Assign(valuetype Ref other) { ldarg.0  ldarg other  stobj Ref  ret }
}

.method static void Leak(valuetype Ref& old)
{
  .locals init (int32 n)
  ldarg old  ldloca n  newobj instance void Ref::.ctor(int32&)
  call instance void Ref::Assign(valuetype Ref) // error: lifetime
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
