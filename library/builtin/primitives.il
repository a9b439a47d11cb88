// The value classes behind the primitive types. Each macro here adds a layer of members to a class.

#define SELF ldarg 0 ldind
#define STYLES System.Globalization.NumberStyles

// What every primitive has, given its `Equals(T)` and `CompareTo(T)`.
#define PRIMITIVE(T, Class) \
  .class value sealed System.Class implements System.IComparable, COMPARABLE(T), EQUATABLE(T) { \
    .field private T m_value \
    .method virtual bool Equals(object other) { \
      CHOOSE(ldarg other isinst T, ARGS2 unbox.any T call instance bool T::Equals(T), NO) \
    } \
    .method virtual int32 CompareTo(object other) { \
      UNLESS(ldarg other, ldc.i4 1 ret) \
      UNLESS(ldarg other isinst T, THROW(ArgumentException, "Object must be of type " + #Class + ".")) \
      ARGS2 unbox.any T call instance int32 T::CompareTo(T) \
    } \
    .method string ToString(PROVIDER) { ldarg 0 call instance string T::ToString() } \
  }

// One that is not a real. Those narrower than int32 compare by subtracting, as on .NET.
#define EXACT(T, Class, less) \
  PRIMITIVE(T, Class) \
  .class System.Class { \
    .method virtual bool Equals(T other) { SELF ldarg other ceq } \
    .method virtual int32 CompareTo(T other) { \
      CHOOSE(sizeof T sizeof int32 clt, \
        SELF conv.i4 ldarg other conv.i4 sub, \
        ldarg other SELF less SELF ldarg other less sub) \
    } \
  }

// What every number has, given its `ToString(string)` and the overloads of Parse and TryParse with styles.
#define NUMBER(T, Class, usual_styles) \
  .class System.Class implements System.IFormattable { \
    .method virtual string ToString(string, PROVIDER) { ARGS2 call instance string T::ToString(string) } \
    .method static T Parse(string) { ldarg 0 ldc.i4 usual_styles call T T::Parse(string, STYLES) } \
    .method static T Parse(string, PROVIDER) { ldarg 0 call T T::Parse(string) } \
    .method static T Parse(string, STYLES, PROVIDER) { ARGS2 call T T::Parse(string, STYLES) } \
    .method static bool TryParse(string text, T& result) { \
      ldarg text ldc.i4 usual_styles ldnull ldarg result \
      call bool T::TryParse(string, STYLES, PROVIDER, T&) \
    } \
    .method static bool TryParse(string text, PROVIDER, T& result) { \
      ldarg text ldarg result call bool T::TryParse(string, T&) \
    } \
  }

// The hash of 64 bits.
#define FOLD_HALVES dup ldc.i4 32 shr xor conv.i4

// A C function returns an integer in all 64 bits, so it can be called as if it returned a narrower one.
#define INTEGER(T, Class, kind, widen, less) \
  EXACT(T, Class, less) \
  NUMBER(T, Class, STYLES_OF_INTEGER) \
  .class System.Class { \
    .method virtual int32 GetHashCode() { \
      CHOOSE(sizeof T sizeof int64 ceq, SELF widen FOLD_HALVES, SELF conv.i4) \
    } \
    .method virtual string ToString() { \
      SELF widen ldc.i4 kind call string bil_integer_string(int64, int32) \
    } \
    .method string ToString(string format) { \
      SELF widen ldc.i4 kind ldarg format call string bil_format_integer(int64, int32, string) \
    } \
    .method static T Parse(string, STYLES) { \
      ARGS2 ldc.i4 kind call T bil_parse_integer(string, STYLES, int32) \
    } \
    .method static bool TryParse(string, STYLES, PROVIDER, T& result) { \
      ARGS2 ldc.i4 kind ldarg result call bool bil_try_parse_integer(string, STYLES, int32, T&) \
    } \
  }
INTEGERS(INTEGER)
NATIVE_INTEGERS(INTEGER)

// Small and Large are the integers of 32 and 64 bits with the same sign. The last three are the instructions
// that convert to T, to Large and to Small.
#define NATIVE_INTEGER(T, Class, Small, Large, ToSmall, ToLarge, from, widen, narrow) \
  .class System.Class { \
    .field static initonly T Zero \
    .method void .ctor(Small) { ARGS2 from stind } \
    .method void .ctor(Large) { ARGS2 from stind } \
    .method static int32 get_Size() { sizeof T } \
    .method Small ToSmall() { SELF narrow } \
    .method Large ToLarge() { SELF widen } \
    .method static T op_Explicit(Small) { ldarg 0 from } \
    .method static T op_Explicit(Large) { ldarg 0 from } \
    .method static Small op_Explicit(T) { ldarg 0 narrow } \
    .method static Large op_Explicit(T) { ldarg 0 widen } \
    .method static bool op_Equality(T, T) { ARGS2 ceq } \
    .method static bool op_Inequality(T, T) { ARGS2 ceq NOT } \
    .method static T op_Addition(T, int32) { ARGS2 conv.i add } \
    .method static T op_Subtraction(T, int32) { ARGS2 conv.i sub } \
    .method static T Add(T, int32) { ARGS2 conv.i add } \
    .method static T Subtract(T, int32) { ARGS2 conv.i sub } \
  }
NATIVE_INTEGER(native int, IntPtr, int32, int64, ToInt32, ToInt64, conv.i, conv.i8, conv.ovf.i4)
NATIVE_INTEGER(native uint, UIntPtr, uint32, uint64, ToUInt32, ToUInt64, conv.u, conv.u8, conv.ovf.u4.un)

#define IS_NAN dup ceq NOT

// To CompareTo and Equals, a NaN equals itself and is less than everything else.
#define REAL(T, Class, kind, widen, less) \
  PRIMITIVE(T, Class) \
  NUMBER(T, Class, STYLES_OF_REAL) \
  .class System.Class { \
    .method virtual int32 CompareTo(T other) { \
      SELF ldarg other cgt SELF ldarg other clt sub \
      ldarg other IS_NAN SELF IS_NAN sub \
      add \
    } \
    .method virtual bool Equals(T) { ARGS2 call instance int32 T::CompareTo(T) NOT } \
    .method virtual string ToString() { ldarg 0 ldnull call instance string T::ToString(string) } \
    .method string ToString(string format) { \
      SELF widen ldc.i4 kind ldarg format call string bil_format_real(float64, int32, string) \
    } \
    .method static T Parse(string, STYLES) { \
      ARGS2 ldc.i4 kind call float64 bil_parse_real(string, STYLES, int32) \
    } \
    .method static bool TryParse(string, STYLES, PROVIDER, T& result) { \
      ARGS2 ldc.i4 kind ldarg result call bool bil_try_parse_real(string, STYLES, int32, T&) \
    } \
    .method static bool IsNaN(T) { ldarg 0 IS_NAN } \
    .method static bool IsPositiveInfinity(T) { ldarg 0 ldc.r4 inf ceq } \
    .method static bool IsNegativeInfinity(T) { ldarg 0 ldc.r4 -inf ceq } \
    .method static bool IsInfinity(T) { ldarg 0 call T System.Math::Abs(T) ldc.r4 inf ceq } \
    .method static bool IsFinite(T) { ldarg 0 call T System.Math::Abs(T) ldc.r4 inf clt } \
    .method static bool IsNegative(T) { \
      ldc.r8 1 ldarg 0 call float64 System.Math::CopySign(float64, float64) ldc.r8 0 clt \
    } \
  }
REALS(REAL)

// Equal values must hash alike: adding zero loses the sign of -0, and every NaN hashes as infinity.
#define HASHABLE CHOOSE(SELF IS_NAN, ldc.r4 inf, SELF ldc.r4 0 add)

.class System.Single {
  .method virtual int32 GetHashCode() { HASHABLE call int32 System.BitConverter::SingleToInt32Bits(float32) }
}

.class System.Double {
  .method virtual int32 GetHashCode() {
    HASHABLE call int64 System.BitConverter::DoubleToInt64Bits(float64) FOLD_HALVES
  }
}

EXACT(bool, Boolean, clt.un)
.class beforefieldinit System.Boolean {
  .field static initonly string TrueString
  .field static initonly string FalseString
  .method static void .cctor() {
    ldstr "True" stsfld string bool::TrueString
    ldstr "False" stsfld string bool::FalseString
  }
  .method virtual int32 GetHashCode() { CHOOSE(SELF, ldc.i4 1, ldc.i4 0) }
  .method virtual string ToString() { CHOOSE(SELF, ldstr "True", ldstr "False") }
  .method static bool Parse(string) { .native bil_parse_bool }
  .method static bool TryParse(string, bool&) { .native bil_try_parse_bool }
}
