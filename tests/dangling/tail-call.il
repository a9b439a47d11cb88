// A tail call may not pass a pointer.
// flags: -std=il
.class Test {
  .method static void use(int32&) { ldarg 0 ldind call void [mscorlib]System.Console::WriteLine(int32) }
  .method void leak(int32) { ldarga 1 tail. call void Test::use(int32&) ret } // error: tail-call
  .method void run(int32) { ldarg 0 ldc.i4 2 call instance void Test::leak(int32) }
}
.method static void main() { .entrypoint newobj void Test::.ctor() ldc.i4 1 callvirt void Test::run(int32) }
