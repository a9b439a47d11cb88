// A pointer that would outlive its frame, with where it is made and where it would leave.
.class value Ref {
  .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor()
  .field int32& target
}
.method static void leak(valuetype Ref& old) {
  .locals (int32 n)
  ldarg old
  ldloca n
  stfld int32& Ref::target
}
