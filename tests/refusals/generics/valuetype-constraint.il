// A Nullable as the argument for a valuetype-constrained parameter is refused.
.assembly extern mscorlib {}
.assembly ValuetypeConstraint {}

.method static void Use<valuetype T>() { ret }

.method static void Main()
{
  .entrypoint
  call void Use<valuetype [mscorlib]System.Nullable`1<int32>>() // error: constraint
  ret
}
