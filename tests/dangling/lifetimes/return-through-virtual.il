// A local's address that comes back from an override is not returned, though the named method returns a
// field.
// frame: Leak
.assembly extern mscorlib {}
.assembly ReturnThroughVirtual {}

.class public Own
{
  .field public int32 mine
  .method public instance void .ctor() { ldarg.0  call instance void [mscorlib]System.Object::.ctor()  ret }
  .method public newslot virtual instance int32& Choose(int32& p) { ldarg.0  ldflda int32 Own::mine  ret }
}
.class public Echo extends Own
{
  .method public instance void .ctor() { ldarg.0  call instance void Own::.ctor()  ret }
  .method public virtual instance int32& Choose(int32& p) { ldarg p  ret }
}

.method static int32& Leak(class Own o)
{
  .locals init (int32 n)
  ldarg o  ldloca n  callvirt instance int32& Own::Choose(int32&)
  ret // error: good-methods
}

.method static void Main()
{
  .entrypoint
  newobj instance void Echo::.ctor()  call int32& Leak(class Own)  ldind.i4
  call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
