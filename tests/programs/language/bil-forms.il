// BIL's forms that standard IL has to spell otherwise: boxes as types, pointers to pointers, and the address of `this`.
.class value V { .field int32 n .method virtual int32 plus(int32, class V) { ldarg 0 ldfld int32 V::n ldarg 1 add ldarg 2 ldfld int32 V::n add } }
.class value W { }
.class Holder {
  .field class V box
  .method virtual int32 which(class V) { ldc.i4 1 }
  .method virtual int32 which(class W) { ldc.i4 2 }
  .method virtual int32 deep(class Holder&, int32&&) { ldarga 0 starg 1 ldarg 1 ldind ldfld class V Holder::box ldfld int32 V::n ldarg 2 ldind ldind add }
}
.method static void main() {
  .entrypoint
  .locals (valuetype V v, class Holder holder, int32& p)
  ldloca v box V newobj void Holder::.ctor(class V) stloc holder
  ldloc holder ldfld class V Holder::box ldc.i4 20 stfld int32 V::n
  ldloc holder ldfld class V Holder::box dup ldc.i4 2 ldloc v box V callvirt int32 V::plus(int32, class V) call void System.Console::WriteLine(int32) // expect: 22
  ldflda int32 V::n stloc p
  ldloc holder ldloca holder ldloca p callvirt int32 Holder::deep(class Holder&, int32&&) call void System.Console::WriteLine(int32) // expect: 40
  ldloc holder newobj void W::.ctor() box W callvirt int32 Holder::which(class W) call void System.Console::WriteLine(int32) // expect: 2
}
