// The generic classes that the compiler itself needs, and the few that a first program does.

#define ENUMERABLE(T) System.Collections.Generic.IEnumerable`1<T>
#define ENUMERATOR(T) System.Collections.Generic.IEnumerator`1<T>

.class interface System.IComparable`1<byreflike -T> { .method int32 CompareTo(!T) { } }
.class interface System.IEquatable`1<byreflike T> { .method bool Equals(!T) { } }

.class interface ENUMERATOR(+T) implements System.IDisposable, System.Collections.IEnumerator {
  .method !T get_Current() { }
}

// `.vectors` says that every T[] implements the interface, by the methods of System.Array named `Vector.`.
.class interface ENUMERABLE(+T) implements System.Collections.IEnumerable {
  .vectors
  .method ENUMERATOR(!T) GetEnumerator() { }
}

#define VECTOR_ENUMERATOR System.SZGenericArrayEnumerator`1

.class System.Array {
  .method assembly ENUMERATOR(!!T) Vector.GetEnumerator<T>() {
    ldarg 0 castclass !!T[] newobj void VECTOR_ENUMERATOR<!!T>::.ctor(!0[])
  }
}

#define ITEMS !0[] VECTOR_ENUMERATOR<!T>::items
#define STEPS int32 VECTOR_ENUMERATOR<!T>::steps

.class private sealed VECTOR_ENUMERATOR<T> implements ENUMERATOR(!T) {
  .field private !T[] items
  .field private int32 steps // calls of MoveNext, up to one past the length

  .method void .ctor(!T[]) { CONSTRUCT_OBJECT ARGS2 stfld ITEMS }
  .method private bool HasEnded() { ldarg 0 ldfld STEPS ldarg 0 ldfld ITEMS LENGTH cgt }
  .method virtual bool MoveNext() {
    ldarg 0 call instance bool VECTOR_ENUMERATOR<!T>::HasEnded() { } { NO ret } cond
    ldarg 0 ldarg 0 ldfld STEPS ldc.i4 1 add stfld STEPS
    ldarg 0 call instance bool VECTOR_ENUMERATOR<!T>::HasEnded() NOT
  }
  .method virtual !T get_Current() {
    ldarg 0 ldfld STEPS
    { THROW(InvalidOperationException, "Enumeration has not started. Call MoveNext.") } { } cond
    ldarg 0 call instance bool VECTOR_ENUMERATOR<!T>::HasEnded()
    { } { THROW(InvalidOperationException, "Enumeration already finished.") } cond
    ldarg 0 ldfld ITEMS ldarg 0 ldfld STEPS ldc.i4 1 sub ldelem !T
  }
  .method private virtual object BoxedCurrent() {
    .override System.Collections.IEnumerator::get_Current
    ldarg 0 call instance !0 VECTOR_ENUMERATOR<!T>::get_Current() box !T
  }
  .method virtual void Reset() { ldarg 0 ldc.i4 0 stfld STEPS }
  .method virtual void Dispose() { }
}

#define NULLABLE System.Nullable`1
#define HAS_VALUE ldarg 0 ldfld bool NULLABLE<!T>::hasValue
#define ON_VALUE ldarg 0 ldflda !0 NULLABLE<!T>::'value'

.class value sealed NULLABLE<valuetype .ctor (System.ValueType) T> {
  .field private bool hasValue
  .field private !T 'value'

  .method void .ctor(!T) {
    ldarg 0 YES stfld bool NULLABLE<!T>::hasValue
    ON_VALUE ldarg 1 stobj !T
  }
  .method bool get_HasValue() { HAS_VALUE }
  .method !T get_Value() {
    HAS_VALUE { THROW(InvalidOperationException, "Nullable object must have a value.") } { } cond
    ON_VALUE ldobj !T
  }
  .method !T GetValueOrDefault() { ON_VALUE ldobj !T }
  .method !T GetValueOrDefault(!T) { HAS_VALUE { ldarg 1 } { ON_VALUE ldobj !T } cond }
  .method static NULLABLE<!T> op_Implicit(!T) { ldarg 0 newobj void NULLABLE<!T>::.ctor(!0) }
  .method static !T op_Explicit(NULLABLE<!T>) { ldarga 0 call instance !0 NULLABLE<!T>::get_Value() }

  .method virtual bool Equals(object) {
    HAS_VALUE { ldarg 1 IS_NULL ret } { } cond
    ldarg 1 { NO } { ON_VALUE ldarg 1 constrained. !T callvirt bool object::Equals(object) } cond
  }
  .method virtual int32 GetHashCode() {
    HAS_VALUE { ldc.i4 0 } { ON_VALUE constrained. !T callvirt int32 object::GetHashCode() } cond
  }
  .method virtual string ToString() { HAS_VALUE { ldstr "" } { ON_VALUE constrained. !T TO_STRING } cond }

  // The compiler turns `box`, `unbox.any`, `unbox` and `constrained.` into calls of these.
  .method private object BoxFromAddress() { HAS_VALUE { ldnull } { ON_VALUE ldobj !T box !T } cond }
  .method private static object Box(NULLABLE<!T>) {
    ldarga 0 call instance object NULLABLE<!T>::BoxFromAddress()
  }
  .method private static NULLABLE<!T> Unbox(object) {
    .locals (NULLABLE<!T> none)
    ldarg 0 { ldloc none } { ldarg 0 unbox.any !T newobj void NULLABLE<!T>::.ctor(!0) } cond
  }
  .method private System.Type GetType() {
    ldarg 0 call instance object NULLABLE<!T>::BoxFromAddress() callvirt System.Type object::GetType()
  }
}

.class sealed System.Reflection.TargetInvocationException extends System.ApplicationException {
  .method void .ctor(System.Exception) {
    ldarg 0 ldstr "Exception has been thrown by the target of an invocation." ldarg 1
    call instance void System.ApplicationException::.ctor(string, System.Exception)
  }
}

.class abstract sealed System.Activator {
  // The compiler replaces a call of either for a T that has a constructor, and of the first for any value.
  .method private static bool HasConstructor<T>() { NO }
  .method private static !!T Construct<T>() { .locals (!!T zero) ldloc zero }

  .method static !!T CreateInstance<T>() {
    .locals (!!T made)
    call bool System.Activator::HasConstructor<!!T>() brtrue construct
    ldstr "Cannot dynamically create an instance of type '"
    ldtoken !!T call System.Type System.Type::GetTypeFromHandle(System.RuntimeTypeHandle) TO_STRING
    ldstr "'. Reason: No parameterless constructor defined."
    call string string::Concat(string, string, string)
    newobj void System.MissingMethodException::.ctor(string) throw
  construct:
    .try { call !!0 System.Activator::Construct<!!T>() stloc made leave done }
    catch System.Exception {
      newobj void System.Reflection.TargetInvocationException::.ctor(System.Exception) throw
    }
  done: ldloc made
  }
}

#define GENERIC_DELEGATE(Result, ...) \
  extends System.MulticastDelegate { \
    .method void .ctor(object, native int) runtime { } \
    .method virtual Result Invoke(__VA_ARGS__) runtime { } \
  }
#define TAKES byreflike -
#define GIVES + TResult

.class System.Action`1<TAKES T> GENERIC_DELEGATE(void, !0)
.class System.Action`2<TAKES T1, TAKES T2> GENERIC_DELEGATE(void, !0, !1)
.class System.Action`3<TAKES T1, TAKES T2, TAKES T3> GENERIC_DELEGATE(void, !0, !1, !2)
.class System.Action`4<TAKES T1, TAKES T2, TAKES T3, TAKES T4> GENERIC_DELEGATE(void, !0, !1, !2, !3)
.class System.Func`1<GIVES> GENERIC_DELEGATE(!0)
.class System.Func`2<TAKES T, GIVES> GENERIC_DELEGATE(!1, !0)
.class System.Func`3<TAKES T1, TAKES T2, GIVES> GENERIC_DELEGATE(!2, !0, !1)
.class System.Func`4<TAKES T1, TAKES T2, TAKES T3, GIVES> GENERIC_DELEGATE(!3, !0, !1, !2)
.class System.Func`5<TAKES T1, TAKES T2, TAKES T3, TAKES T4, GIVES> GENERIC_DELEGATE(!4, !0, !1, !2, !3)

// Just enough of a span for the way that C# compiles `text + character`: a whole string, or one item.
#define CHAR_SPAN System.ReadOnlySpan`1<char>
#define TEXT_IN(n) ldarga n call string string::TextOf(CHAR_SPAN&)

.class value sealed System.ReadOnlySpan`1<T> {
  .field assembly string text
  .field assembly !T item
  .field assembly bool hasItem
  .method void .ctor(!T&) {
    ldarg 0 ldarg 1 ldobj !T stfld !0 System.ReadOnlySpan`1<!T>::item
    ldarg 0 YES stfld bool System.ReadOnlySpan`1<!T>::hasItem
  }
}

.class System.String {
  .method static CHAR_SPAN op_Implicit(string) {
    .locals (CHAR_SPAN span)
    ldloca span ldarg 0 stfld string CHAR_SPAN::text
    ldloc span
  }
  .method private static string TextOf(CHAR_SPAN&) {
    ldarg 0 ldfld bool CHAR_SPAN::hasItem
    { ldarg 0 ldfld string CHAR_SPAN::text }
    { ldarg 0 ldflda !0 CHAR_SPAN::item call instance string char::ToString() } cond
  }
  .method static string Concat(CHAR_SPAN, CHAR_SPAN) {
    TEXT_IN(0) TEXT_IN(1) call string string::Concat(string, string)
  }
  .method static string Concat(CHAR_SPAN, CHAR_SPAN, CHAR_SPAN) {
    TEXT_IN(0) TEXT_IN(1) TEXT_IN(2) call string string::Concat(string, string, string)
  }
  .method static string Concat(CHAR_SPAN, CHAR_SPAN, CHAR_SPAN, CHAR_SPAN) {
    TEXT_IN(0) TEXT_IN(1) TEXT_IN(2) TEXT_IN(3) call string string::Concat(string, string, string, string)
  }
}
