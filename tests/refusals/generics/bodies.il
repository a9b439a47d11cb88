// Generic bodies and references, each refused where it stands though nothing calls it.
.class interface IOut`1<+T> { .method abstract virtual !T Get() {} }
.class interface I { .method abstract virtual void f() {} .method static abstract virtual void s() {} }
.class Val`1<valuetype T> { .field static int32 n }
.class Ref`1<class T> { .method static void f() {} }
.class Any`1<T> {
  .field !T item
  .field private !T secret
  .method void .ctor() { ldarg 0 call instance void object::.ctor() }
}
.class value Ptr { .field int32& p }
.class Base { .method virtual void f<T>() {} .method virtual void g<(I) T>() {} }
.method static void val<valuetype T>() {}
.method static void sub<U, (!!U) T>() {}
.method static void st<(I) T>() { constrained. !!T call void I::s() }
.method static void like<byreflike T>(!!T) {}

.method static !!T a1<T>() { ldnull } // error: result
.method static object a2<T>(!!T) { ldarg 0 } // error: result
.method static !!T a3<T, U>(!!U) { ldarg 0 } // error: result
.method static !!T a4<class T>(object) { ldarg 0 } // error: result
.method static void a5<T>(!!T) { ldarg 0 brtrue x x: } // error: operand
.method static void a6<T>(!!T) { ldarg 0 ldarg 0 ceq pop } // error: operand
.method static void a7<T>(!!T) { ldarga 0 constrained. !!T callvirt instance void I::f() } // error: call
.method static void a8<(I) T>(!!T) { ldarg 0 callvirt instance void I::f() } // error: ref-callvirt
.method static void a9<T>() { call void val<!!T>() } // error: constraint
.method static void b1<(System.ValueType) T>() { call void val<!!T>() } // error: constraint
.method static void b2<(I) T>() { call void class Ref`1<!!T>::f() } // error: constraint
.method static void b3<class U, (!!U) T>() { call void class Ref`1<!!T>::f() } // error: constraint
.method static void b4() { call void sub<string, object>() } // error: constraint
.method static void b5() { ldsfld int32 class Val`1<string>::n pop } // error: constraint
.method static void b6() { .locals (class Val`1<string> x) } // error: constraint
.method static void b7() { ldtoken class Val`1<string> pop } // error: constraint
.method static void b8() { ldftn void val<string>() pop } // error: constraint
.method static void b9() {
  .try { leave x } catch class Val`1<string> { pop leave x } x: // error: constraint
}
.method static void c1() { call void st<class I>() } // error: constraint
.method static void c2() { call void I::s() } // error: call
.method static void c3<T>() { constrained. !!T call void I::s() } // error: call
.method static class Any`1<object> c4(class Any`1<string>) { ldarg 0 } // error: result
.method static class IOut`1<object> c5(class IOut`1<int32>) { ldarg 0 } // error: result
.method static class IOut`1<object> c6<T>(class IOut`1<!!T>) { ldarg 0 } // error: result
.method static object[] c7<T>(!!T[]) { ldarg 0 } // error: result
.method static !!U[] c8<U, (!!U) T>(!!T[]) { ldarg 0 } // error: result
.method static void c9(class Any`1<string>) {
  ldarg 0 ldc.i4 0 stfld !0 class Any`1<int32>::item // error: ref-stfld
}
.method static void d1(class Any`1<string>) {
  ldarg 0 ldfld !0 class Any`1<string>::secret pop // error: access
}
.method static void d2(class Any`1<string>) {
  ldarg 0 ldfld string class Any`1<string>::item pop // error: unknown
}
.method static void d3<byreflike T>(!!T) { ldarg 0 box !!T pop } // error: val-box
.method static void d4<byreflike T>() { ldc.i4 0 newarr !!T pop } // error: array-element
.method static void d6(valuetype Ptr) { ldarg 0 call void like<valuetype Ptr>(!!0) } // error: constraint
.method static void d8<T>(object) { ldarg 0 unbox !!T pop } // error: val-unbox
.method static void d9<T>(!!T[]) { ldarg 0 ldc.i4 0 ldelem.ref pop } // error: operand
.method static void e1<T>(!!T&) { ldarg 0 ldnull stind.ref } // error: body-stind
.method static void e2<(Base) T>(!!T&, class Base) { ldarg 0 ldarg 1 stobj Base } // error: body-stind
.method static void e3<T>(!!T) { ldarg 0 throw } // error: operand
.method static void e4<T>() { newobj instance void !!T::.ctor() pop } // error: syntax
.method static void e5() { call void val() } // error: unknown
.method static void e6() { call void val<int32, int32>() } // error: unknown
.method static void e7<(int32) T>(!!T) { ldarg 0 ldc.i4 1 add pop } // error: operand
.method static void e9<T>() {
  ldnull ldftn void like<!!T>(!!0)
  newobj void class System.Action`1<string>::.ctor(object, native int) pop // error: delegate
}
.method static void f1<T>() {
  ldnull ldftn void like<object>(!!0)
  newobj void class System.Action`1<!!T>::.ctor(object, native int) pop // error: delegate
}
.method static void f2() {
  ldc.i4 0 newarr valuetype System.Nullable`1<valuetype System.Nullable`1<int32>> pop // error: constraint
}
.method static void f3() { call void like<int32*>(!!0) } // error: type-argument
.method static void f4() { call void val<valuetype System.Void>() } // error: void
.method static void f5() { ret call void val<string>() } // error: constraint

// The box of a Nullable is not a Nullable.
.method static void unwrap<(valuetype System.Nullable`1<int64>) T>(!!T) {
  ldarg 0 box !!T
  callvirt instance !0 valuetype System.Nullable`1<int64>::GetValueOrDefault() pop // error: ref-callvirt
}
