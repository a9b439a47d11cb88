// The core library. It is IL, so the compiler and the interpreter share it and the verifier checks it. The build
// runs it through the C preprocessor and embeds the result.
//
// It may do three things that programs may not. A body of `.native f` is the C function `f`, and so is a method
// that is called without a class. A string can be indexed as a `char[]`. A class can be opened again to add members.

#define ARGS1 ldarg 0
#define ARGS2 ARGS1 ldarg 1
#define ARGS3 ARGS2 ldarg 2
#define ARGS4 ARGS3 ldarg 3
#define ARGS5 ARGS4 ldarg 4
#define NO ldc.i4 0
#define YES ldc.i4 1
#define IS_NULL ldnull ceq
#define NOT NO ceq
#define LENGTH ldlen conv.i4
#define TO_STRING callvirt string object::ToString()
#define REQUIRE(name) dup ldstr name call void System.Guard::NotNull(object, string)
#define THROW(class, message) ldstr message newobj void System.class::.ctor(string) throw
#define FAIL(class) newobj void System.class::.ctor() throw
#define CONSTRUCT_OBJECT ldarg 0 call instance void object::.ctor()
// Every culture is the invariant one, so a provider is taken and ignored.
#define PROVIDER System.IFormatProvider

// Each integer type, with its class, its number in the `Kind` of layout.h, how it widens, and how it compares.
#define INTEGERS(X) \
  X(int8, SByte, 3, conv.i8, clt) X(uint8, Byte, 4, conv.u8, clt.un) \
  X(int16, Int16, 5, conv.i8, clt) X(uint16, UInt16, 6, conv.u8, clt.un) \
  X(int32, Int32, 7, conv.i8, clt) X(uint32, UInt32, 8, conv.u8, clt.un) \
  X(int64, Int64, 9, conv.i8, clt) X(uint64, UInt64, 10, conv.u8, clt.un)
#define NATIVE_INTEGERS(X) X(native int, IntPtr, 11, conv.i8, clt) X(native uint, UIntPtr, 12, conv.u8, clt.un)
#define REALS(X) X(float32, Single, 13, conv.r4, clt) X(float64, Double, 14, conv.r8, clt)

.class private System.Guard {
  .method static void NotNull(object, string) {
    ldarg 0 { ldarg 1 newobj void System.ArgumentNullException::.ctor(string) throw } { } cond
  }
}

#include "objects.il"
#include "exceptions.il"
#include "primitives.il"
#include "characters.il"
#include "strings.il"
#include "builder.il"
#include "arrays.il"
#include "delegates.il"
#include "math.il"
#include "convert.il"
#include "console.il"
