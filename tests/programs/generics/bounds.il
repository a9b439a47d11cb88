// Declarations that mention themselves, and arguments that only just meet their constraints.
#define SAY "call void [mscorlib]System.Console::WriteLine(object)"

.class Linked`1<(class Linked`1<!T>) T> { .field !T next }
.class Link extends class Linked`1<class Link> { }
.class value Tag`1<T> { .field int32 n }
.class value Tagged { .field valuetype Tag`1<valuetype Tagged> tag }
.class Outer`1<T> extends class Root`1<class Outer`1/Inner<!T>> {
  .class nested public Inner<T> extends class Outer`1<!T> { }
}
.class Root`1<T> { }

// An override may ask less of its arguments, or the same in its own class's terms.
.class abstract Sink`1<T> {
  .method abstract virtual !T widen<(!T) U>(!!U) { }
}
.class Objects extends class Sink`1<object> { .method virtual object widen<U>(!!U) { ldarg 1 box !!U } }
.class Ints extends class Sink`1<int32> {
  .method virtual int32 widen<(int32) U>(!!U) { ldarg 1 box !!U unbox.any int32 }
}

.method static void below<U, (!!U) T>(!!T) { ldarg 0 box !!T unbox.any !!U box !!U SAY }
.method static void fresh<.ctor (System.ValueType) T>() {
  call !!0 System.Activator::CreateInstance<!!T>() box !!T SAY
}
.method static void plain<valuetype T>(!!T) {
  call void fresh<!!T>()
  ldarg 0 call void below<class System.ValueType, !!T>(!!1)
}

.method static void main() {
  .entrypoint
  ldnull newobj void Link::.ctor(class Link) SAY
  sizeof Tagged box int32 SAY
  newobj void class Outer`1/Inner<int32>::.ctor() SAY
  newobj void Objects::.ctor() ldc.i4 1 callvirt !0 class Sink`1<object>::widen<int32>(!!0) SAY
  newobj void Ints::.ctor() ldc.i4 2 callvirt !0 class Sink`1<int32>::widen<int32>(!!0) box int32 SAY
  ldc.i4 3 call void below<class System.IComparable, int32>(!!1)
  ldc.i4 0 newarr int32 call void below<uint32[], int32[]>(!!1)
  ldc.i4 0 newarr string
  call void below<class System.Collections.Generic.IEnumerable`1<object>, string[]>(!!1)
  call void fresh<valuetype System.Nullable`1<int32>>()
  ldc.i4 4 call void plain<int8>(!!0)
}
