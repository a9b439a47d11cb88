// !1 in a class with one type parameter is refused.
.assembly extern mscorlib {}
.assembly ClassParameterOutOfRange {}

.class public Maker`1<T> { .method public static object Make() { ldc.i4.0  newarr !1  ret } } // error: unknown

.method static void Main()
{
  .entrypoint
  call object class Maker`1<int32>::Make()  call void [mscorlib]System.Console::WriteLine(object)
  ret
}
