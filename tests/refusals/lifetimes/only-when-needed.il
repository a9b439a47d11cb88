// Once one method needs the rule, it applies to all. tests/programs/lifetimes/not-needed.il lacks that
// method.
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
#define WRAP "newobj void Ref::.ctor(int32&)"

.class value Ref { ByRefLike .field int32& target }
.method static void compare(Ref&, Ref) { }
.method static void beside(Ref& old, int32 n) {
  ldarg old ldarga n WRAP call void compare(Ref&, Ref) // error: lifetime
}
.method static void clear(Ref& r) { ldarg r initobj Ref }
