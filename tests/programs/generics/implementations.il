// Which method implements an interface's, where substitution or variance leaves more than one.
#define SAY "call void [mscorlib]System.Console::WriteLine(string)"
#define ASK "callvirt string class I`1<object>::f() call void [mscorlib]System.Console::WriteLine(string)"

.class interface I`1<+T> { .method newslot virtual string f() { ldstr "default" } }
.class interface J`1<T> implements class I`1<!T> {
  .method private virtual final string g() { .override method instance string class I`1<!T>::f() ldstr "J" }
}
.class interface K`1<T> implements class I`1<!T> {
  .method private virtual final string g() { .override method instance string class I`1<!T>::f() ldstr "K" }
}

// Defaults that are reached by variance: the first, unless another refines it.
.class Plain implements class I`1<string> { }
.class Refined extends Plain implements class J`1<string> { }
.class Tied implements class J`1<string>, class K`1<string> { }
.class Exact implements class I`1<object>, class J`1<string> { }

// The first class to name an interface takes an inherited namesake. One that names it again does not.
.class Explicit implements class I`1<object> {
  .method newslot virtual string f() { ldstr "namesake" }
  .method newslot virtual string g() { .override class I`1<object>::f ldstr "explicit" }
}
.class First`1<T> extends Explicit implements class I`1<!T> { }
.class Again extends Explicit implements class I`1<object> { }
.class Variant extends Explicit implements class I`1<object>, class I`1<string> {
  .method newslot virtual string h() { .override class I`1<string>::f ldstr "variant" }
}

// Of two signatures that have become one, the last is overridden.
.class Twice`1<T> {
  .method newslot virtual string f(!T) { ldstr "T" }
  .method newslot virtual string f(int32) { ldstr "int32" }
}
.class Once extends class Twice`1<int32> { .method virtual string f(int32) { ldstr "once" } }

// The three ways to write `.override`, of generic methods.
.class interface IGeneric`1<T> {
  .method abstract virtual string m<U>(!T, !!U) { }
  .method abstract virtual string n<U>(!!U) { }
  .method static abstract virtual string s<U>() { }
}
.class Forms`1<T> implements class IGeneric`1<!T[]> {
  .method newslot virtual string x<V>(!T[], !!V) { .override class IGeneric`1<!T[]>::m ldstr "short" }
  .method newslot virtual string y<V>(!!V) { ldstr "hidden" }
  .override method instance string class IGeneric`1<!T[]>::n<[1]>(!!0)
    with method instance string class Forms`1<!T>::y<[1]>(!!0)
  .method static string z<V>() { .override method string class IGeneric`1<!T[]>::s<[1]>() ldstr "static" }
}
.class SubForms extends class Forms`1<int32> { .method virtual string y<V>(!!V) { ldstr "overridden" } }

.method static void main() {
  .entrypoint
  newobj void Plain::.ctor() ASK
  newobj void Refined::.ctor() ASK
  newobj void Tied::.ctor() ASK
  newobj void Exact::.ctor() ASK
  newobj void class First`1<object>::.ctor() ASK
  newobj void Again::.ctor() ASK
  newobj void Variant::.ctor() ASK
  newobj void Once::.ctor() ldc.i4 0 callvirt string class Twice`1<int32>::f(!0) SAY
  newobj void Once::.ctor() ldc.i4 0 callvirt string class Twice`1<int32>::f(int32) SAY
  newobj void SubForms::.ctor() ldnull ldc.i4 0
  callvirt string class IGeneric`1<int32[]>::m<int8>(!0, !!0) SAY
  newobj void SubForms::.ctor() ldc.i4 0 callvirt string class IGeneric`1<int32[]>::n<int8>(!!0) SAY
  constrained. SubForms call string class IGeneric`1<int32[]>::s<char>() SAY
}
