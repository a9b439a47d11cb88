// A generic method makes and uses arrays of rank one, and a vector meets such an array where two paths join.
.assembly extern mscorlib { }
.assembly sample { }

.method static !!T[0...] make<T>(int32 lower, !!T item) {
  ldarg lower ldc.i4.1 newobj instance void !!T[0...]::.ctor(int32, int32)
  dup ldarg lower ldarg item call instance void !!T[0...]::Set(int32, !!T)
  ret
}

.method static void show_either(bool takes_vector) noinlining {
  ldarg takes_vector brtrue from_vector
  ldc.i4 -1 ldc.i4.3 newobj instance void int64[0...]::.ctor(int32, int32)
  br joined
from_vector:
  ldc.i4.3 newarr int64
joined:
  dup call void [mscorlib]System.Console::WriteLine(object)
  ldc.i4.1 call instance int64 int64[0...]::Get(int32)
  call void [mscorlib]System.Console::WriteLine(int64)
  ret
}

.method static void main() {
  .entrypoint
  ldc.i4.0 ldstr "text" call !!0[0...] make<string>(int32, !!0)
  dup call void [mscorlib]System.Console::WriteLine(object)
  castclass string[] ldc.i4.0 ldelem.ref call void [mscorlib]System.Console::WriteLine(string)
  ldc.i4.4 ldc.r8 1.5 call !!0[0...] make<float64>(int32, !!0)
  dup call void [mscorlib]System.Console::WriteLine(object)
  ldc.i4.4 call instance float64 float64[0...]::Get(int32)
  call void [mscorlib]System.Console::WriteLine(float64)
  ldc.i4.0 call void show_either(bool)
  ldc.i4.1 call void show_either(bool)
  ret
}
