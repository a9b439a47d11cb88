// In a program that gives no lower bound, every array of rank one is a vector.
.assembly extern mscorlib { }
.assembly sample { }

.method static void main() {
  .entrypoint
  .locals init (float32[0...] reals)
  ldc.i4.2 newobj instance void float32[0...]::.ctor(int32) stloc reals
  ldloc reals ldc.i4.1 ldc.r4 2.5 call instance void float32[0...]::Set(int32, float32)
  ldloc reals ldc.i4.1 call instance float32 float32[0...]::Get(int32)
  call void [mscorlib]System.Console::WriteLine(float32)
  ldloc reals castclass float32[] ldc.i4.1 ldelem.r4
  call void [mscorlib]System.Console::WriteLine(float32)
  ldloc reals callvirt instance object [mscorlib]System.Array::Clone()
  call void [mscorlib]System.Console::WriteLine(object)
  ret
}
