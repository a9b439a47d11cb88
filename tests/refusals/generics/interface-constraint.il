// A class that implements another instantiation of the interface does not meet an interface constraint.
.assembly extern mscorlib {}
.assembly InterfaceConstraint {}

.class interface public abstract ILike`1<T> {}
.class public Cat implements class ILike`1<object> {}
.method static void Use<(class ILike`1<!!T>) T>() { ret }

.method static void Main()
{
  .entrypoint
  call void Use<class Cat>() // error: constraint
  ret
}
