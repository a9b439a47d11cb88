// An array may not hold a pointer.
// flags: -std=il
.class Test {
  .method object leak(int32) { ldc.i4 1 newarr int32& dup ldc.i4 0 ldarga 1 stelem int32& } // error: array-element
  .method void run(int32) { ldarg 0 ldc.i4 2 call instance object Test::leak(int32) castclass int32&[] ldc.i4 0 ldelem int32& ldind call void [mscorlib]System.Console::WriteLine(int32) } // error: array-element
}
.method static void main() { .entrypoint newobj void Test::.ctor() ldc.i4 1 callvirt void Test::run(int32) }
