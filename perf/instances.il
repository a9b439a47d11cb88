// The generic code that perf/large.awk instantiates once for each of its classes: a growable list behind a
// covariant interface, with a static field, a constrained call and a generic virtual method.
.class interface public abstract ISource`1<+T> {
  .method public abstract virtual instance !T Get(int32) { }
}

.class public Visitor {
  .method public virtual instance int32 Visit<T>(!!T item) {
    ldarga item  constrained. !!T  callvirt instance int32 object::GetHashCode()
    ret
  }
}

.class public List`1<T> implements class ISource`1<!T> {
  .field public static int32 added
  .field private !T[] items
  .field private int32 count

  .method public instance void .ctor() {
    ldarg.0  call instance void object::.ctor()
    ldarg.0  ldc.i4.4  newarr !T  stfld !0[] class List`1<!T>::items
    ret
  }

  .method public virtual instance !T Get(int32 index) {
    ldarg.0  ldfld !0[] class List`1<!T>::items  ldarg index  ldelem !T
    ret
  }

  .method public instance void Add(!T item) {
    .locals init (int32 count, !T[] items)
    ldarg.0  ldfld int32 class List`1<!T>::count  stloc count
    ldarg.0  ldfld !0[] class List`1<!T>::items  stloc items
    ldloc count  ldloc items  ldlen  conv.i4  blt store
    ldloc items
    ldloc count  ldc.i4.2  mul  newarr !T  dup  stloc items
    ldloc count  call void System.Array::Copy(class System.Array, class System.Array, int32)
    ldarg.0  ldloc items  stfld !0[] class List`1<!T>::items
  store:
    ldloc items  ldloc count  ldarg item  stelem !T
    ldarg.0  ldloc count  ldc.i4.1  add  stfld int32 class List`1<!T>::count
    ldsfld int32 class List`1<!T>::added  ldc.i4.1  add  stsfld int32 class List`1<!T>::added
    ret
  }
}

.method public static int32 exercise<T>(!!T item, int32 times) {
  .locals init (class List`1<!!T> list)
  newobj instance void class List`1<!!T>::.ctor()  stloc list
again:
  ldloc list  ldarg item  call instance void class List`1<!!T>::Add(!0)
  ldarg times  ldc.i4.1  sub  dup  starg times  ldc.i4.0  bgt again
  newobj void Visitor::.ctor()
  ldloc list  ldc.i4.0  callvirt instance !0 class ISource`1<!!T>::Get(int32)
  callvirt instance int32 Visitor::Visit<!!T>(!!0)
  ldsfld int32 class List`1<!!T>::added  xor
  ldc.i4.7  and
  ret
}
