// A class whose base mentions it at a larger type argument has an infinite closure, and is refused.
.assembly extern mscorlib {}
.assembly ExpansiveInheritance {}

.class public Base`1<T> {}
.class public Spiral`1<T> extends class Base`1<class Spiral`1<class Spiral`1<!T>>> {} // error: expansive

.method static void Main()
{
  .entrypoint
  ldc.i4.0  newarr class Spiral`1<int32>  call void [mscorlib]System.Console::WriteLine(object)
  ret
}
