// A static field may not hold a pointer. Here its frame dies by an exception.
// flags: -std=il
.field static int32& kept // error: good-fields
.class Test {
  .method void leak(int32) { ldarga 1 stsfld int32& kept ldnull throw }
  .method void run(int32) { .try { ldarg 0 ldc.i4 2 call instance void Test::leak(int32) leave on } catch object { pop leave on } on: ldsfld int32& kept ldind call void [mscorlib]System.Console::WriteLine(int32) }
}
.method static void main() { .entrypoint newobj void Test::.ctor() ldc.i4 1 callvirt void Test::run(int32) }
