// One type argument for a class with two parameters is refused.
.assembly extern mscorlib {}
.assembly ClassArity {}

.class public Pair`2<A, B> { .method public static void Use() { ret } }

.method static void Main()
{
  .entrypoint
  call void class Pair`2<int32>::Use() // error: type-argument
  ret
}
