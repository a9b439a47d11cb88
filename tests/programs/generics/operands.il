// Each instruction that can name a type parameter or a Nullable, at each kind of argument.
#define SAY "call void [mscorlib]System.Console::WriteLine(object)"
#define TYPE "call class System.Type System.Type::GetTypeFromHandle(valuetype System.RuntimeTypeHandle)"
.typedef valuetype System.Nullable`1<int16> as Maybe
.typedef valuetype Pair`2<int8, int64> as Padded

.class value Pair`2<A, B> { .field !A a .field !B b }
.class enum Short { .field int16 value__ }
.class Base { .field int32 n .method virtual string name() { ldstr "base" } }
.class Sub extends Base { .method virtual string name() { ldstr "sub" } }

.method static void move<T>(!!T x) {
  .locals (!!T y, !!T[] items, !!T[,] grid)
  ldtoken !!T[] TYPE SAY
  sizeof !!T box int32 SAY
  ldloca y ldarga x cpobj !!T
  ldc.i4 2 newarr !!T stloc items
  ldloc items ldc.i4 1 ldloca y ldobj !!T stelem !!T
  ldc.i4 1 ldc.i4 1 newobj void !!T[,]::.ctor(int32, int32) stloc grid
  ldloc grid ldc.i4 0 ldc.i4 0 ldloc items ldc.i4 1 ldelem !!T
  call instance void !!T[,]::Set(int32, int32, !!T)
  ldloc grid ldc.i4 0 ldc.i4 0 readonly. call instance !!T& !!T[,]::Address(int32, int32) ldobj !!T
  box !!T castclass !!T isinst !!T unbox.any !!T box !!T SAY
  ldloc items ldc.i4 1 ldelema !!T initobj !!T
  ldloc items ldc.i4 1 ldelem !!T box !!T SAY
  ldarg x box !!T ldarg x box !!T ceq box bool SAY
}

.method static void clear<valuetype T>(object boxed) { ldarg boxed unbox !!T initobj !!T ldarg boxed SAY }

.method static void bounded<(Base) T, (Base) U>(!!T t, !!U u, bool first) {
  .locals (!!T[] items)
  ldarg first { ldarg u box !!U } { ldarg t box !!T } cond callvirt string Base::name() SAY
  ldarg t box !!T ldfld int32 Base::n box int32 SAY
  ldc.i4 1 newarr !!T stloc items
  ldloc items ldc.i4 0 ldarg t box !!T stelem.ref
  ldloc items ldc.i4 0 ldelem.ref callvirt string Base::name() SAY
  ldloc items ldc.i4 0 ldelem Base callvirt string Base::name() SAY
}

.method static void catching<T>(object thrown) {
  .try { ldarg thrown throw }
  catch !!T { SAY leave done }
  catch object { pop ldstr "missed" SAY leave done }
done:
}

.method static void main() {
  .entrypoint
  .locals (Padded pair, Maybe maybe, object boxed)
  ldc.i4 300 call void move<uint8>(!!0)
  ldc.r8 0.1 call void move<float32>(!!0)
  ldc.i4 1 call void move<valuetype Short>(!!0)
  ldstr "s" call void move<string>(!!0)
  ldloc pair call void move<Padded>(!!0)
  ldloc maybe call void move<Maybe>(!!0)
  ldc.i4 6 newobj void Maybe::.ctor(!0) call void move<Maybe>(!!0)
  ldc.i4 5 box Short call void clear<int16>(object)
  ldc.i4 1 newobj void Sub::.ctor(int32) ldc.i4 2 newobj void Base::.ctor(int32) ldc.i4 0
  call void bounded<class Sub, class Base>(!!0, !!1, bool)
  ldstr "s" call void catching<string>(object)
  ldstr "s" call void catching<int32>(object)
  ldc.i4 3 box int32 call void catching<int32>(object)

  // `unbox` of a Nullable points to a copy.
  ldc.i4 4 box int16 stloc boxed
  ldloc boxed unbox Maybe call instance !0 Maybe::get_Value() box int16 SAY
  ldloc boxed unbox Maybe initobj Maybe ldloc boxed SAY
  ldnull unbox Maybe call instance bool Maybe::get_HasValue() box bool SAY
}
