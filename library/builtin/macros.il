// The shorthand that only the built-in library has.
#include "library/common/macros.il"

// Tests the top of the stack, and leaves it there.
#define REQUIRE(name) dup ldstr name call void System.Guard::NotNull(object, string)

.class private System.Guard {
  .method static void NotNull(object argument, string name) {
    UNLESS(ldarg argument, ldarg name newobj void System.ArgumentNullException::.ctor(string) throw)
  }
}

// Names.
#define BUILDER System.Text.StringBuilder
#define COMPARABLE(T) System.IComparable`1<T>
#define EQUATABLE(T) System.IEquatable`1<T>
#define COMPARER System.Collections.IComparer
#define CULTURE System.Globalization.CultureInfo
#define ENUMERATOR System.Collections.IEnumerator
// Every culture is the invariant one, so the library itself ignores a provider.
#define PROVIDER System.IFormatProvider

// The types of numbers. A row holds: the type; its class; its Kind; the instruction that widens it for C; and
// its "less than".
#define INTEGERS(X) \
  X(int8,   SByte,  KIND_I8,  conv.i8, clt) \
  X(uint8,  Byte,   KIND_U8,  conv.u8, clt.un) \
  X(int16,  Int16,  KIND_I16, conv.i8, clt) \
  X(uint16, UInt16, KIND_U16, conv.u8, clt.un) \
  X(int32,  Int32,  KIND_I32, conv.i8, clt) \
  X(uint32, UInt32, KIND_U32, conv.u8, clt.un) \
  X(int64,  Int64,  KIND_I64, conv.i8, clt) \
  X(uint64, UInt64, KIND_U64, conv.u8, clt.un)
#define NATIVE_INTEGERS(X) \
  X(native int,  IntPtr,  KIND_INT,  conv.i8, clt) \
  X(native uint, UIntPtr, KIND_UINT, conv.u8, clt.un)
#define REALS(X) \
  X(float32, Single, KIND_F32, conv.r8, clt) \
  X(float64, Double, KIND_F64, conv.r8, clt)

// The overloads that take one, two or three objects in place of an `object[]`. Their other parameters come
// last here. `head` pushes what goes before the array, the objects are the arguments a, b and c, and `finish`
// calls the overload that takes the array.
#define FORMAT_OVERLOADS(kind, Result, Name, head, finish, ...) \
  .method kind Result Name(__VA_ARGS__, object a) { head ARRAY_OF_1(object, ldarg a) finish } \
  .method kind Result Name(__VA_ARGS__, object a, object b) { \
    head ARRAY_OF_2(object, ldarg a, ldarg b) finish \
  } \
  .method kind Result Name(__VA_ARGS__, object a, object b, object c) { \
    head ARRAY_OF_3(object, ldarg a, ldarg b, ldarg c) finish \
  }
