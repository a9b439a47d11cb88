// A vector passes for an array of rank one, in casts and in stores, but not the other way round.
.assembly extern mscorlib { }
.assembly sample { }

.method static void show_class(object) {
  ldarg.0 callvirt instance class [mscorlib]System.Type object::GetType()
  call void [mscorlib]System.Console::WriteLine(object)
  ret
}

.method static void show_test(object result) {
  ldarg result ldnull cgt.un
  call void [mscorlib]System.Console::Write(int32)
  ret
}

.method static void classify(object items) noinlining {
  ldarg items isinst int32[] call void show_test(object)
  ldarg items isinst int32[0...] call void show_test(object)
  ldarg items isinst unsigned int32[0...] call void show_test(object)
  ldarg items isinst float64[] call void show_test(object)
  ldarg items isinst float64[0...] call void show_test(object)
  ldarg items isinst object[] call void show_test(object)
  ldarg items isinst object[0...] call void show_test(object)
  ldarg items isinst int32[,] call void show_test(object)
  ldarg items isinst int32[0...][] call void show_test(object)
  ldstr " " call void [mscorlib]System.Console::Write(string)
  ldarg items call void show_class(object)
  ret
}

.method static void store(object[0...] items, int32 index, object item) noinlining {
  .try {
    ldarg items ldarg index ldarg item call instance void object[0...]::Set(int32, object)
    ldarg items ldarg index call instance object object[0...]::Get(int32)
    call void show_class(object)
    leave done
  } catch [mscorlib]System.Exception { call void show_class(object) leave done }
done:
  ret
}

.method static void point_into(object[0...] items, int32 index) noinlining {
  .try {
    ldarg items ldarg index call instance object& object[0...]::Address(int32)
    ldstr "through a pointer" stind.ref
    ldarg items ldarg index call instance object object[0...]::Get(int32)
    call void [mscorlib]System.Console::WriteLine(object)
    leave done
  } catch [mscorlib]System.Exception { call void show_class(object) leave done }
done:
  ret
}

.method static void read_through(object[0...] items, int32 index) noinlining {
  ldarg items ldarg index readonly. call instance object& object[0...]::Address(int32)
  ldind.ref ldnull ceq
  call void [mscorlib]System.Console::WriteLine(bool)
  ret
}

.method static void point_into_strings(string[0...] items) noinlining {
  .try {
    ldarg items ldc.i4.0 call instance string& string[0...]::Address(int32)
    ldind.ref call void [mscorlib]System.Console::WriteLine(string)
    leave done
  } catch [mscorlib]System.Exception { call void show_class(object) leave done }
done:
  ret
}

.method static void main() {
  .entrypoint
  .maxstack 8
  ldc.i4.1 newarr int32 call void classify(object)
  ldc.i4.1 ldc.i4.1 newobj instance void int32[0...]::.ctor(int32, int32) call void classify(object)
  ldc.i4.1 newobj instance void float64[0...]::.ctor(int32) call void classify(object)
  ldc.i4.1 ldc.i4.1 newobj instance void float64[0...]::.ctor(int32, int32) call void classify(object)
  ldc.i4.1 newarr string call void classify(object)
  ldc.i4.1 ldc.i4.1 newobj instance void string[0...]::.ctor(int32, int32) call void classify(object)
  ldc.i4.1 ldc.i4.1 newobj instance void int32[,]::.ctor(int32, int32) call void classify(object)
  ldc.i4.1 newarr int32[] call void classify(object)
  ldc.i4.1 newarr int32[0...] call void classify(object)

  ldc.i4.1 newarr string ldc.i4.0 ldstr "fits" call void store(object[0...], int32, object)
  ldc.i4.1 newarr string ldc.i4.0 ldc.i4.1 box int32 call void store(object[0...], int32, object)
  ldc.i4.1 newarr float64[0...] ldc.i4.0 ldc.i4.1 newarr float64
  call void store(object[0...], int32, object)
  ldc.i4.1 newarr float64[] ldc.i4.0
  ldc.i4.1 ldc.i4.1 newobj instance void float64[0...]::.ctor(int32, int32)
  call void store(object[0...], int32, object)

  // An address that may be stored through needs an array of just the type that is named, so not a vector.
  ldc.i4.1 newarr object ldc.i4.0 call void point_into(object[0...], int32)
  ldc.i4.1 newarr string ldc.i4.0 call void point_into(object[0...], int32)
  ldc.i4.3 ldc.i4.1 newobj instance void object[0...]::.ctor(int32, int32)
  ldc.i4.3 call void point_into(object[0...], int32)
  ldc.i4.1 newobj instance void string[0...]::.ctor(int32) call void point_into_strings(string[0...])
  ldc.i4.1 newarr string ldc.i4.0 call void read_through(object[0...], int32)
  ldnull ldc.i4.0 call void point_into(object[0...], int32)
  ldc.i4.1 newarr object ldc.i4.1 call void point_into(object[0...], int32)
  ldc.i4.3 ldc.i4.1 newobj instance void string[0...]::.ctor(int32, int32)
  ldc.i4.0 call void point_into(object[0...], int32)

  // The vector that a constructor of rank one made has the interfaces of a vector, and its instructions.
  ldc.i4.4 newobj instance void int16[0...]::.ctor(int32)
  dup castclass class [mscorlib]System.Collections.Generic.IEnumerable`1<int16>
  callvirt instance class [mscorlib]System.Collections.IEnumerator
    [mscorlib]System.Collections.IEnumerable::GetEnumerator()
  callvirt instance bool [mscorlib]System.Collections.IEnumerator::MoveNext()
  call void [mscorlib]System.Console::WriteLine(bool)
  castclass int16[] ldlen conv.i4
  call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
