// With both a wrong type and a wrong index, a rectangular array reports the type, and a vector the index.
.assembly extern mscorlib { }
.assembly sample { }

.method static void show_class(object) {
  ldarg.0 callvirt instance class [mscorlib]System.Type object::GetType()
  call void [mscorlib]System.Console::WriteLine(object)
  ret
}

.method static void use_rectangular(object[,] items) noinlining {
  .try {
    ldarg items ldc.i4.5 ldc.i4.5 ldc.i4.1 box int32
    call instance void object[,]::Set(int32, int32, object)
    leave stored
  } catch [mscorlib]System.Exception { call void show_class(object) leave stored }
stored:
  .try {
    ldarg items ldc.i4.5 ldc.i4.5 call instance object& object[,]::Address(int32, int32) pop
    leave done
  } catch [mscorlib]System.Exception { call void show_class(object) leave done }
done:
  ret
}

.method static void use_vector(object[] items) noinlining {
  .try {
    ldarg items ldc.i4.5 ldc.i4.1 box int32 stelem.ref
    leave stored
  } catch [mscorlib]System.Exception { call void show_class(object) leave stored }
stored:
  .try {
    ldarg items ldc.i4.5 ldelema object pop
    leave done
  } catch [mscorlib]System.Exception { call void show_class(object) leave done }
done:
  ret
}

.method static void main() {
  .entrypoint
  ldc.i4.1 ldc.i4.1 newobj instance void string[,]::.ctor(int32, int32) call void use_rectangular(object[,])
  ldc.i4.1 ldc.i4.1 newobj instance void object[,]::.ctor(int32, int32) call void use_rectangular(object[,])
  ldnull call void use_rectangular(object[,])
  ldc.i4.1 newarr string call void use_vector(object[])
  ret
}
