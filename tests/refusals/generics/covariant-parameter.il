// A covariant type parameter as the type of a method's parameter is refused.
.assembly extern mscorlib {}
.assembly CovariantParameter {}

.class interface public abstract ISink`1<+T> { .method public newslot abstract virtual instance void Put(!T x) {} } // error: variance

.method static void Main()
{
  .entrypoint
  ldc.i4.0  newarr class ISink`1<string>  call void [mscorlib]System.Console::WriteLine(object)
  ret
}
