// Adding two values of type T is refused, though T is only ever int32.
.assembly extern mscorlib {}
.assembly AddOfT {}

.method static !!T Double<T>(!!T x) { ldarg x  ldarg x  add  ret } // error: operand

.method static void Main()
{
  .entrypoint
  ldc.i4.2  call !!0 Double<int32>(!!0)  call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
