// The value classes behind the primitive types.

#define SELF ldarg 0 ldind
#define STYLES System.Globalization.NumberStyles
#define INTEGER_STYLE ldc.i4 7

// What each has, given its `Equals(T)` and `CompareTo(T)`.
#define PRIMITIVE(T, Class) \
  .class value sealed System.Class implements System.IComparable { \
    .field private T m_value \
    .method virtual bool Equals(object) { \
      ldarg 1 isinst T { NO } { ARGS2 unbox.any T call instance bool T::Equals(T) } cond \
    } \
    .method virtual int32 CompareTo(object) { \
      ldarg 1 { ldc.i4 1 ret } { } cond \
      ldarg 1 isinst T { THROW(ArgumentException, "Object must be of type " + #Class + ".") } { } cond \
      ARGS2 unbox.any T call instance int32 T::CompareTo(T) \
    } \
    .method string ToString(PROVIDER) { ldarg 0 call instance string T::ToString() } \
  }

// Types narrower than int32 compare by subtracting, as in .NET.
#define EXACT(T, Class, less) \
  PRIMITIVE(T, Class) \
  .class System.Class { \
    .method bool Equals(T) { SELF ldarg 1 ceq } \
    .method int32 CompareTo(T) { sizeof T ldc.i4 4 clt { ldarg 1 SELF less SELF ldarg 1 less sub } { SELF conv.i4 ldarg 1 conv.i4 sub } cond } \
  }

// What each number has, given its `ToString(string)`, `Parse(string, STYLES)` and `TryParse(string, T&)`.
#define NUMBER(T, Class) \
  .class System.Class implements System.IFormattable { \
    .method virtual string ToString(string, PROVIDER) { ARGS2 call instance string T::ToString(string) } \
    .method static T Parse(string) { ldarg 0 INTEGER_STYLE call T T::Parse(string, STYLES) } \
    .method static T Parse(string, PROVIDER) { ldarg 0 call T T::Parse(string) } \
    .method static T Parse(string, STYLES, PROVIDER) { ARGS2 call T T::Parse(string, STYLES) } \
    .method static bool TryParse(string, T&) { ldarg 0 INTEGER_STYLE ldnull ldarg 1 call bool T::TryParse(string, STYLES, PROVIDER, T&) } \
    .method static bool TryParse(string, PROVIDER, T&) { ldarg 0 ldarg 2 call bool T::TryParse(string, T&) } \
  }

// A C function returns an integer in all 64 bits, so it can be called as if it returned a narrower one.
#define INTEGER(T, Class, kind, widen, less) \
  EXACT(T, Class, less) \
  NUMBER(T, Class) \
  .class System.Class { \
    .method virtual int32 GetHashCode() { sizeof T ldc.i4 8 ceq { SELF conv.i4 } { SELF widen dup ldc.i4 32 shr xor conv.i4 } cond } \
    .method virtual string ToString() { SELF widen ldc.i4 kind call string bil_integer_string(int64, int32) } \
    .method string ToString(string) { SELF widen ldc.i4 kind ldarg 1 call string bil_format_integer(int64, int32, string) } \
    .method static T Parse(string, STYLES) { ARGS2 ldc.i4 kind call T bil_parse_integer(string, STYLES, int32) } \
    .method static bool TryParse(string, STYLES, PROVIDER, T&) { \
      ARGS2 ldc.i4 kind ldarg 3 call bool bil_try_parse_integer(string, STYLES, int32, T&) \
    } \
  }
INTEGERS(INTEGER)
NATIVE_INTEGERS(INTEGER)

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
    .method static T op_Addition(T, int32) { ARGS2 add } \
    .method static T op_Subtraction(T, int32) { ARGS2 sub } \
    .method static T Add(T, int32) { ARGS2 add } \
    .method static T Subtract(T, int32) { ARGS2 sub } \
  }
NATIVE_INTEGER(native int, IntPtr, int32, int64, ToInt32, ToInt64, conv.i, conv.i8, conv.ovf.i4)
NATIVE_INTEGER(native uint, UIntPtr, uint32, uint64, ToUInt32, ToUInt64, conv.u, conv.u8, conv.ovf.u4.un)

#define IS_NAN(x) x dup ceq NOT
#define REAL(T, Class, kind, convert, less) \
  PRIMITIVE(T, Class) \
  NUMBER(T, Class) \
  .class System.Class { \
    .method bool Equals(T) { ARGS2 call instance int32 T::CompareTo(T) NOT } \
    .method int32 CompareTo(T) { SELF ldarg 1 cgt SELF ldarg 1 clt sub IS_NAN(ldarg 1) add IS_NAN(SELF) sub } \
    .method virtual string ToString() { ldarg 0 ldnull call instance string T::ToString(string) } \
    .method string ToString(string) { SELF ldc.i4 kind ldarg 1 call string bil_format_real(float64, int32, string) } \
    .method static T Parse(string, STYLES) { ldarg 0 ldc.i4 kind call float64 bil_parse_real(string, int32) } \
    .method static bool TryParse(string, STYLES, PROVIDER, T&) { ldarg 0 ldc.i4 kind ldarg 3 call bool bil_try_parse_real(string, int32, T&) } \
    .method static bool IsNaN(T) { IS_NAN(ldarg 0) } \
    .method static bool IsPositiveInfinity(T) { ldarg 0 ldc.r4 inf ceq } \
    .method static bool IsNegativeInfinity(T) { ldarg 0 ldc.r4 -inf ceq } \
    .method static bool IsInfinity(T) { ldarg 0 call T System.Math::Abs(T) ldc.r4 inf ceq } \
    .method static bool IsFinite(T) { ldarg 0 call T System.Math::Abs(T) ldc.r4 inf clt } \
    .method static bool IsNegative(T) { ldc.r8 1 ldarg 0 call float64 System.Math::CopySign(float64, float64) ldc.r8 0 clt } \
  }
REALS(REAL)

// Equal values must hash alike: adding zero loses the sign of -0, and every NaN hashes as infinity.
#define HASHABLE IS_NAN(SELF) { SELF ldc.r4 0 add } { ldc.r4 inf } cond
.class System.Single { .method virtual int32 GetHashCode() { HASHABLE call int32 System.BitConverter::SingleToInt32Bits(float32) } }
.class System.Double {
  .method virtual int32 GetHashCode() { HASHABLE call int64 System.BitConverter::DoubleToInt64Bits(float64) dup ldc.i4 32 shr xor conv.i4 }
}

EXACT(bool, Boolean, clt.un)
.class beforefieldinit System.Boolean {
  .field static initonly string TrueString
  .field static initonly string FalseString
  .method static void .cctor() { ldstr "True" stsfld string bool::TrueString ldstr "False" stsfld string bool::FalseString }
  .method virtual int32 GetHashCode() { SELF NO cgt.un }
  .method virtual string ToString() { SELF { ldstr "False" } { ldstr "True" } cond }
  .method static bool Parse(string) { .native bil_parse_bool }
  .method static bool TryParse(string, bool&) { .native bil_try_parse_bool }
}
