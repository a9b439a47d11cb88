// A pointer as a method's type argument is refused, even if the method does nothing with it.
.assembly extern mscorlib {}
.assembly PointerAsTypeArgument {}

.method static void Ignore<T>(!!T x) { ret }

.method static void Main()
{
  .entrypoint
  .locals init (int32 n)
  ldloca n  call void Ignore<int32&>(!!0) // error: type-argument
  ret
}
