// A call of a delegate is judged by `Invoke`, so its target cannot keep more.
// frame: leak
.typedef .custom instance void System.Runtime.CompilerServices.ScopedRefAttribute::.ctor() as Scoped

.class Picker extends System.MulticastDelegate {
  .method void .ctor(object, native int) runtime { }
  .method virtual int32& Invoke(int32&) runtime { .param [1] Scoped }
}
.method static int32& same(int32& p) { ldarg p }
.method static int32& leak() {
  .locals (int32 n)
  ldnull ldftn int32& same(int32&) newobj void Picker::.ctor(object, native int) // error: delegate
  ldloca n callvirt int32& Picker::Invoke(int32&)
}
.method static int32 main() { .entrypoint call int32& leak() ldind }
