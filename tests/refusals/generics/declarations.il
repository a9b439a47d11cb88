// Generic declarations, each refused where it stands though nothing uses it.
.class interface IOut`1<+T> { .method abstract virtual !T Get() {} }
.class interface IIn`1<-T> { .method abstract virtual void Put(!T) {} }
.class interface I { .method abstract virtual void f() {} .method static abstract virtual void s() {} }
.class Val`1<valuetype T> { .field static int32 n }
.class Ref`1<class T> { .method static void f() {} }
.class New`1<.ctor T> { }
.class Any`1<T> {
  .field !T item
  .field private !T secret
  .method void .ctor() { ldarg 0 call instance void object::.ctor() }
}
.class abstract Abs { .method void .ctor() { ldarg 0 call instance void object::.ctor() } }
.class Priv { .method private void .ctor() { ldarg 0 call instance void object::.ctor() } }
.class value Ptr { .field int32& p }
.class Base { .method virtual void f<T>() {} .method virtual void g<(I) T>() {} }
.class interface IG { .method abstract virtual void f<byreflike T>() {} }

.class A1 extends class Val`1<string> { } // error: constraint
.class A2`1<T> extends class Val`1<!T> { } // error: constraint
.class A3 { .field class Ref`1<int32> x } // error: constraint
.class A4 { .method void f(class New`1<class Abs>) { } } // error: constraint
.class A5 { .method class New`1<class Priv>[] f() { ldnull } } // error: constraint
.class A6`1<(class Val`1<!T>) T> { } // error: constraint
.class interface A7 implements class IOut`1<class Val`1<object>> { } // error: constraint
.class A8`1<T> extends !T { } // error: syntax
.class A9`1<T> implements !T { } // error: syntax
.class B1`2<(!U) T, (!T) U> { } // error: constraint
.class B2`1<+T> { } // error: variance
.class interface B3`1<-T> { .method abstract virtual !T f() {} } // error: variance
.class interface B4`1<+T> { .method abstract virtual void f(!T&) {} } // error: variance
.class interface B5`1<+T> { .method abstract virtual class Any`1<!T> f() {} } // error: variance
.class interface B6`1<+T> { .method abstract virtual void f<(!T) U>() {} } // error: variance
.class interface B7`1<+T> implements class IIn`1<!T> { } // error: variance
.class interface B8`1<+T> { .method abstract virtual void f(class IOut`1<!T>) {} } // error: variance
.class B9`1<+T> extends System.MulticastDelegate {
  .method void .ctor(object, native int) runtime {}
  .method virtual void Invoke(!T) runtime {} // error: variance
}
.class interface C0`1<+T> { .method static abstract virtual void f(!T) {} } // error: variance
.class C1 extends Base { .method virtual void f<class T>() {} } // error: override
.class C2 extends Base {
  .method virtual void h<(I) T>() { .override method instance void Base::f<[1]>() } // error: override
}
.class C3 extends Base {
  .method virtual void h<T, U>() { .override method instance void Base::f<[1]>() } // error: override
}
.class C4 implements IG { .method virtual void f<T>() {} } // error: override
.class C5 implements class IOut`1<int32> { .method virtual string Get() { ldnull } } // error: override
.class C6`1<T> implements class IIn`1<!T> { .method virtual void Put(object) { } } // error: override
.class C7`1<byreflike T> { .field !T x } // error: good-fields
.class value C8`1<byreflike T> { .field static !T x } // error: good-fields
.class value C9`1<T> { .field valuetype C9`1<!T[]> x } // error: value-cycle
.class interface D1`1<T> implements class IOut`1<class D1`1<!T[]>> { } // error: expansive
.class D2 implements I { .method virtual void f() {} } // error: override
.class explicit D3`1<T> { .field [0] int32 x } // error: declaration
.class D4 { .field !0 x } // error: unknown
.class D5 { .method void f<T>(!!1) {} } // error: unknown
.class D6 { .field class Any`1 x } // error: type-argument
.class D7 { .field class Base<int32> x } // error: type-argument
.class D8 { .field class Any`1<void> x } // error: void
.class D9 { .method void f<T>(!!T) {} .method void f<U>(!!U) {} } // error: duplicate
.class E1 extends class Any`1<valuetype Ptr> { } // error: constraint
.class E2`1<T> extends class E2`1<int32> { } // error: hi-antisymm
.class E3 { .method void .ctor<T>() { ldarg 0 call instance void object::.ctor() } } // error: declaration
.class Outer`1<T> { .class nested public In { .field !0 x } } // error: unknown
.class G1`1<T> extends class Any`1<!!0> { } // error: unknown
.class G3`1<(int32&) T> { } // error: constraint
.class G4`1<(void) T> { } // error: void
