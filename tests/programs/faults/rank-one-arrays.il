// An array of rank one that starts at zero is made as a vector, and the methods of `T[...]` take either sort.
.assembly extern mscorlib { }
.assembly sample { }

.class sequential sealed Pair extends [mscorlib]System.ValueType {
  .field public int64 number
  .field public string name
}

.method static void show_class(object) {
  ldarg.0 callvirt instance class [mscorlib]System.Type object::GetType()
  call void [mscorlib]System.Console::WriteLine(object)
  ret
}

.method static void use(int32[0...] items, int32 index) noinlining {
  ldarg items call void show_class(object)
  ldarg items ldarg index ldc.i4 40 call instance void int32[0...]::Set(int32, int32)
  ldarg items ldarg index call instance int32& int32[0...]::Address(int32)
  dup ldind.i4 ldc.i4.2 add stind.i4
  ldarg items ldarg index call instance int32 int32[0...]::Get(int32)
  call void [mscorlib]System.Console::WriteLine(int32)
  ldarg items ldarg index callvirt instance object [mscorlib]System.Array::GetValue(int32)
  call void [mscorlib]System.Console::WriteLine(object)
  ret
}

.method static void fail_to_get(int32[0...] items, int32 index) noinlining {
  .try {
    ldarg items ldarg index call instance int32 int32[0...]::Get(int32)
    call void [mscorlib]System.Console::WriteLine(int32)
    leave done
  } catch [mscorlib]System.Exception { call void show_class(object) leave done }
done:
  ret
}

.method static void fail_to_make(int32 lower, int32 length) noinlining {
  .try {
    ldarg lower ldarg length newobj instance void int32[0...]::.ctor(int32, int32)
    call void show_class(object)
    leave done
  } catch [mscorlib]System.Exception { call void show_class(object) leave done }
done:
  ret
}

.method static void use_pairs(valuetype Pair[0...] pairs, int32 index) noinlining {
  ldarg pairs ldarg index call instance valuetype Pair& valuetype Pair[0...]::Address(int32)
  ldstr "named" stfld string Pair::name
  ldarg pairs ldarg index call instance valuetype Pair valuetype Pair[0...]::Get(int32)
  ldfld string Pair::name
  call void [mscorlib]System.Console::WriteLine(string)
  ret
}

.method static void main() {
  .entrypoint
  ldc.i4.3 newobj instance void int32[0...]::.ctor(int32) ldc.i4.2 call void use(int32[0...], int32)
  ldc.i4.0 ldc.i4.3 newobj instance void int32[0...]::.ctor(int32, int32)
  ldc.i4.0 call void use(int32[0...], int32)
  ldc.i4.5 ldc.i4.3 newobj instance void int32[0...]::.ctor(int32, int32)
  ldc.i4.7 call void use(int32[0...], int32)
  ldc.i4 -2 ldc.i4.3 newobj instance void int32[0...]::.ctor(int32, int32)
  ldc.i4 -2 call void use(int32[0...], int32)
  ldc.i4.1 newarr int32 ldc.i4.0 call void use(int32[0...], int32)
  ldc.i4.1 newarr int32 castclass int32[0...] ldc.i4.0 call void use(int32[0...], int32)

  ldc.i4.2 newarr int32 ldc.i4.2 call void fail_to_get(int32[0...], int32)
  ldc.i4.2 newarr int32 ldc.i4.m1 call void fail_to_get(int32[0...], int32)
  ldc.i4.0 newarr int32 ldc.i4.0 call void fail_to_get(int32[0...], int32)
  ldc.i4.5 ldc.i4.3 newobj instance void int32[0...]::.ctor(int32, int32)
  dup ldc.i4.4 call void fail_to_get(int32[0...], int32)
  ldc.i4.8 call void fail_to_get(int32[0...], int32)
  ldnull ldc.i4.0 call void fail_to_get(int32[0...], int32)

  ldc.i4.0 ldc.i4.0 call void fail_to_make(int32, int32)
  ldc.i4.1 ldc.i4.0 call void fail_to_make(int32, int32)
  ldc.i4.0 ldc.i4.m1 call void fail_to_make(int32, int32)
  ldc.i4.1 ldc.i4.m1 call void fail_to_make(int32, int32)
  ldc.i4 2147483647 ldc.i4.2 call void fail_to_make(int32, int32)

  ldc.i4.2 newobj instance void valuetype Pair[0...]::.ctor(int32)
  ldc.i4.1 call void use_pairs(valuetype Pair[0...], int32)
  ldc.i4.1 ldc.i4.2 newobj instance void valuetype Pair[0...]::.ctor(int32, int32)
  ldc.i4.2 call void use_pairs(valuetype Pair[0...], int32)
  ret
}
