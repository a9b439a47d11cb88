// The generic interfaces and delegates that a first program needs, and how vectors and strings have them.

#define ENUMERABLE_OF(T) System.Collections.Generic.IEnumerable`1<T>
#define ENUMERATOR_OF(T) System.Collections.Generic.IEnumerator`1<T>

.class interface COMPARABLE(byreflike -T) { .method int32 CompareTo(!T) { } }
.class interface EQUATABLE(byreflike T) { .method bool Equals(!T) { } }

.class interface ENUMERATOR_OF(byreflike +T) implements System.IDisposable, ENUMERATOR {
  .method !T get_Current() { }
}

// `.vectors` says that every T[] implements the interface, by the methods of System.Array named `Vector.`.
.class interface ENUMERABLE_OF(byreflike +T) implements System.Collections.IEnumerable {
  .vectors
  .method ENUMERATOR_OF(!T) GetEnumerator() { }
}

#define CURSOR System.SZGenericArrayEnumerator`1

.class System.Array {
  .method assembly ENUMERATOR_OF(!!T) Vector.GetEnumerator<T>() {
    ldarg 0 castclass !!T[] newobj void CURSOR<!!T>::.ctor(!0[])
  }
}

.class System.String implements ENUMERABLE_OF(char) {
  .method private virtual ENUMERATOR_OF(char) EnumerateChars() {
    .override ENUMERABLE_OF(char)::GetEnumerator
    ldarg 0 callvirt char[] string::ToCharArray() newobj void CURSOR<char>::.ctor(!0[])
  }
}

#define CURSOR_ITEMS ldarg 0 ldfld !0[] CURSOR<!T>::items
#define CURSOR_STEPS ldarg 0 ldfld int32 CURSOR<!T>::steps
#define CURSOR_HAS_ENDED CURSOR_STEPS CURSOR_ITEMS LENGTH cgt

.class private sealed CURSOR<T> implements ENUMERATOR_OF(!T) {
  .field private !T[] items
  .field private int32 steps // calls of MoveNext, up to one past the length

  .method void .ctor(!T[]) { CONSTRUCT_OBJECT ARGS2 stfld !0[] CURSOR<!T>::items }
  .method virtual bool MoveNext() {
    UNLESS(CURSOR_HAS_ENDED, ldarg 0 CURSOR_STEPS PLUS_ONE stfld int32 CURSOR<!T>::steps)
    CURSOR_HAS_ENDED NOT
  }
  .method virtual !T get_Current() {
    UNLESS(CURSOR_STEPS, THROW(InvalidOperationException, "Enumeration has not started. Call MoveNext."))
    WHEN(CURSOR_HAS_ENDED, THROW(InvalidOperationException, "Enumeration already finished."))
    CURSOR_ITEMS CURSOR_STEPS MINUS_ONE ldelem !T
  }
  .method private virtual object BoxedCurrent() {
    .override ENUMERATOR::get_Current
    ldarg 0 call instance !0 CURSOR<!T>::get_Current() box !T
  }
  .method virtual void Reset() { ldarg 0 ldc.i4 0 stfld int32 CURSOR<!T>::steps }
  .method virtual void Dispose() { }
}

// Action`N takes N arguments, and so does Func`N+1. TAKES_N declares their types, and TYPES_N mentions them.
#define GENERIC_DELEGATE(Result, ...) \
  extends System.MulticastDelegate { \
    .method void .ctor(object, native int) runtime { } \
    .method virtual Result Invoke(__VA_ARGS__) runtime { } \
  }
#define GIVES byreflike +TResult
#define ACTION_AND_FUNC(n, Action, Func) \
  .class System.Action<TAKES_##n> GENERIC_DELEGATE(void, TYPES_##n) \
  .class System.Func<TAKES_##n, GIVES> GENERIC_DELEGATE(!n, TYPES_##n)

#define TAKES_1 byreflike -T
#define TYPES_1 !0
#define TAKES_2 byreflike -T1, byreflike -T2
#define TYPES_2 TYPES_1, !1
#define TAKES_3 TAKES_2, byreflike -T3
#define TYPES_3 TYPES_2, !2
#define TAKES_4 TAKES_3, byreflike -T4
#define TYPES_4 TYPES_3, !3
#define TAKES_5 TAKES_4, byreflike -T5
#define TYPES_5 TYPES_4, !4
#define TAKES_6 TAKES_5, byreflike -T6
#define TYPES_6 TYPES_5, !5
#define TAKES_7 TAKES_6, byreflike -T7
#define TYPES_7 TYPES_6, !6
#define TAKES_8 TAKES_7, byreflike -T8
#define TYPES_8 TYPES_7, !7

.class System.Func`1<GIVES> GENERIC_DELEGATE(!0)
ACTION_AND_FUNC(1, Action`1, Func`2)
ACTION_AND_FUNC(2, Action`2, Func`3)
ACTION_AND_FUNC(3, Action`3, Func`4)
ACTION_AND_FUNC(4, Action`4, Func`5)
ACTION_AND_FUNC(5, Action`5, Func`6)
ACTION_AND_FUNC(6, Action`6, Func`7)
ACTION_AND_FUNC(7, Action`7, Func`8)
ACTION_AND_FUNC(8, Action`8, Func`9)

// Just enough of a span for the way that C# compiles `text + character`: a whole string, or one item.
#define CHAR_SPAN System.ReadOnlySpan`1<char>
#define TEXT_IN(n) ldarga n call string string::TextOf(CHAR_SPAN&)

.class value sealed System.ReadOnlySpan`1<T> {
  .field assembly string text
  .field assembly !T item
  .field assembly bool hasItem
  .method void .ctor(!T&) {
    ARGS2 ldobj !T stfld !0 System.ReadOnlySpan`1<!T>::item
    ldarg 0 YES stfld bool System.ReadOnlySpan`1<!T>::hasItem
  }
}

.class System.String {
  .method static CHAR_SPAN op_Implicit(string text) {
    .locals (CHAR_SPAN span)
    ldloca span ldarg text stfld string CHAR_SPAN::text
    ldloc span
  }
  .method private static string TextOf(CHAR_SPAN&) {
    CHOOSE(ldarg 0 ldfld bool CHAR_SPAN::hasItem,
      ldarg 0 ldfld !0 CHAR_SPAN::item CHAR_STRING,
      ldarg 0 ldfld string CHAR_SPAN::text)
  }
  .method static string Concat(CHAR_SPAN, CHAR_SPAN) { TEXT_IN(0) TEXT_IN(1) CONCAT2 }
  .method static string Concat(CHAR_SPAN, CHAR_SPAN, CHAR_SPAN) { TEXT_IN(0) TEXT_IN(1) TEXT_IN(2) CONCAT3 }
  .method static string Concat(CHAR_SPAN, CHAR_SPAN, CHAR_SPAN, CHAR_SPAN) {
    TEXT_IN(0) TEXT_IN(1) TEXT_IN(2) TEXT_IN(3) CONCAT4
  }
}
