// Confinement accepts this whole, so it is not held to the lifetime rule, which it breaks in several ways.
// expect: 3
// expect: 8
// expect: 8
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike
.typedef .custom instance void System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() as ReadOnly
#define WRAP "newobj void Ref::.ctor(int32&)"
#define TARGET "int32& Ref::target"
#define PRINT "call void System.Console::WriteLine(int32)"

.class value Ref { ByRefLike .field int32& target }
.class value Counted {
  ByRefLike
  .field int32& target
  .field int32 count
  .method void .ctor() { } // which is not zeroed first
}
.method static void skips([out] Ref& r, Ref other) { ldarg other ldfld TARGET ldind PRINT }
.method static void beside(Ref& old, int32 n) { ldarg old ldarga n WRAP call void skips(Ref&, Ref) }
.method static void writes(int32& p) { .param [1] ReadOnly ldarg p ldc.i4 8 stind }
.method static void main() {
  .entrypoint
  .locals (Ref r, Counted c)
  ldloca r ldc.i4 3 call void beside(Ref&, int32)
  ldloca c ldflda int32 Counted::count call void writes(int32&)
  ldloc c ldfld int32 Counted::count PRINT
  ldloca c call instance void Counted::.ctor()
  ldloc c ldfld int32 Counted::count PRINT
}
