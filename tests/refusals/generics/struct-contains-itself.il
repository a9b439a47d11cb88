// A struct that contains itself through another struct's type argument has no finite size, and is refused.
.assembly extern mscorlib {}
.assembly StructContainsItself {}

.class public sequential sealed Wrap`1<T> extends [mscorlib]System.ValueType { .field public !T item } // error: value-cycle
.class public sequential sealed Knot extends [mscorlib]System.ValueType
{
  .field public valuetype Wrap`1<valuetype Knot> inner
}

.method static void Main()
{
  .entrypoint
  .locals init (valuetype Knot k)
  ldloc k  box Knot  call void [mscorlib]System.Console::WriteLine(object)
  ret
}
