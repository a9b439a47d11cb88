// System.Convert and System.BitConverter.

// The sources of a conversion that are integers. This is INTEGERS again, since a macro cannot be used within
// itself. A row holds: the type; its Kind; how it widens for C; what goes before `conv.r4` or `conv.r8` to
// read it as unsigned; and then the description of the target.
#define FROM_INTEGERS(X, ...) \
  X(int8,   KIND_I8,  conv.i8,          , __VA_ARGS__) \
  X(uint8,  KIND_U8,  conv.u8,          , __VA_ARGS__) \
  X(int16,  KIND_I16, conv.i8,          , __VA_ARGS__) \
  X(uint16, KIND_U16, conv.u8,          , __VA_ARGS__) \
  X(int32,  KIND_I32, conv.i8,          , __VA_ARGS__) \
  X(uint32, KIND_U32, conv.u8,          , __VA_ARGS__) \
  X(int64,  KIND_I64, conv.i8,          , __VA_ARGS__) \
  X(uint64, KIND_U64, conv.u8, conv.r.un, __VA_ARGS__)
// Any value but zero is true.
#define WIDEN_BOOL NO cgt.un conv.u8

#define INTEGER_TO_INTEGER(From, from_kind, widen, as_unsigned, T, Class, kind) \
  .method static T To##Class(From) { \
    ldarg 0 widen ldc.i4 from_kind ldc.i4 kind call T bil_convert_integer(int64, int32, int32) \
  }
#define INTEGER_TO_REAL(From, from_kind, widen, as_unsigned, T, Class, round) \
  .method static T To##Class(From) { ldarg 0 widen as_unsigned round }
#define INTEGER_TO_BOOL(From, from_kind, widen, ...) \
  .method static bool ToBoolean(From) { ldarg 0 widen ldc.i8 0 cgt.un }

// .NET has a method for every pair of types, even if all that it does is throw.
#define INVALID(From, FromClass, T, Class) \
  .method static T To##Class(From) { \
    THROW(InvalidCastException, "Invalid cast from '" + #FromClass + "' to '" + #Class + "'.") \
  }

// Of all these, .NET's ToSByte alone refuses a null string.
#define WITH_PROVIDER(T, Class, kind) \
  .method static T To##Class(string, PROVIDER) { \
    ldarg 0 WHEN(ldc.i4 kind ldc.i4 KIND_I8 ceq, REQUIRE("s")) call T System.Convert::To##Class(string) \
  } \
  .method static T To##Class(object, PROVIDER) { ldarg 0 call T System.Convert::To##Class(object) }

// Null is zero.
#define FROM_TEXT(T, Class, kind) \
  .method static T To##Class(string) { \
    .locals (T zero) \
    CHOOSE(ldarg 0, ldarg 0 call T T::Parse(string), ldloc zero) \
  } \
  WITH_PROVIDER(T, Class, kind)

// What a character has in common with the integers.
#define TO_WHOLE(T, Class, kind) \
  FROM_INTEGERS(INTEGER_TO_INTEGER, T, Class, kind) \
  INTEGER_TO_INTEGER(char, KIND_CHAR, conv.u8, , T, Class, kind) \
  .method static T To##Class(object) { ldarg 0 ldc.i4 kind call T bil_object_to_integer(object, int32) }

#define TO_INTEGER(T, Class, kind, widen, less) \
  TO_WHOLE(T, Class, kind) \
  FROM_TEXT(T, Class, kind) \
  INTEGER_TO_INTEGER(bool, KIND_BOOL, WIDEN_BOOL, , T, Class, kind) \
  .method static T To##Class(float64) { ldarg 0 ldc.i4 kind call T bil_convert_real(float64, int32) } \
  .method static T To##Class(float32) { ldarg 0 call T System.Convert::To##Class(float64) } \
  .method static T To##Class(string, int32 base) { \
    ARGS2 ldc.i4 kind call T bil_parse_in_base(string, int32, int32) \
  } \
  .method static string ToString(T, int32 base) { \
    ldarg 0 widen ldc.i4 kind ldarg base call string bil_integer_in_base(int64, int32, int32) \
  }

#define TO_REAL(T, Class, kind, round) \
  FROM_INTEGERS(INTEGER_TO_REAL, T, Class, round) \
  FROM_TEXT(T, Class, kind) \
  INTEGER_TO_REAL(bool, KIND_BOOL, WIDEN_BOOL, , T, Class, round) \
  INVALID(char, Char, T, Class) \
  .method static T To##Class(float64) { ldarg 0 round } \
  .method static T To##Class(float32) { ldarg 0 round } \
  .method static T To##Class(object) { ldarg 0 ldc.i4 kind call float64 bil_object_to_real(object, int32) }

#define STRING_FROM(T, ...) \
  .method static string ToString(T) { ldarga 0 call instance string T::ToString() } \
  .method static string ToString(T, PROVIDER) { ldarg 0 CONVERT_TO_STRING(T) }

.class abstract sealed System.Convert {
  INTEGERS(TO_INTEGER)
  TO_REAL(float32, Single, KIND_F32, conv.r4)
  TO_REAL(float64, Double, KIND_F64, conv.r8)

  TO_WHOLE(char, Char, KIND_CHAR)
  WITH_PROVIDER(char, Char, KIND_CHAR)
  INVALID(bool, Boolean, char, Char)
  INVALID(float32, Single, char, Char)
  INVALID(float64, Double, char, Char)
  .method static char ToChar(string) { ldarg 0 REQUIRE("value") call char char::Parse(string) }

  FROM_INTEGERS(INTEGER_TO_BOOL)
  FROM_TEXT(bool, Boolean, KIND_BOOL)
  INVALID(char, Char, bool, Boolean)
  .method static bool ToBoolean(bool) { ldarg 0 }
  .method static bool ToBoolean(float64) { ldarg 0 ldc.r8 0 ceq NOT }
  .method static bool ToBoolean(float32) { ldarg 0 ldc.r4 0 ceq NOT }
  .method static bool ToBoolean(object) { .native bil_object_to_bool }

  INTEGERS(STRING_FROM)
  REALS(STRING_FROM)
  STRING_FROM(bool)
  STRING_FROM(char)
  .method static string ToString(string) { ldarg 0 }
  .method static string ToString(object) {
    ARGS1 ldnull call string System.Convert::ToString(object, PROVIDER)
  }
  .method static string ToString(object item, PROVIDER provider) {
    ldarg item ldnull ldarg provider call string System.Convert::Format(object, string, PROVIDER)
  }

  // An object that can format itself is asked to, even if there is no format.
  .method assembly static string Format(object item, string format, PROVIDER provider) {
    .locals (System.IFormattable formattable)
    ldarg item isinst System.IFormattable stloc formattable
    WHEN(ldloc formattable,
      ldloc formattable ldarg format ldarg provider
      callvirt string System.IFormattable::ToString(string, PROVIDER) ret)
    CHOOSE(ldarg item, ldarg item TO_STRING, ldstr "")
  }
}

#define BITS System.BitConverter
#define BYTES_STRING call string BITS::ToString(uint8[], int32, int32)

#define AS_BYTES(T, Class, kind, widen, less) \
  .method static uint8[] GetBytes(T) { \
    sizeof T newarr uint8 ldarg 0 widen call uint8[] bil_write_bytes(uint8[], int64) \
  } \
  .method static T To##Class(uint8[], int32) { ARGS2 sizeof T call T bil_read_bytes(uint8[], int32, int32) }

// Signed and Unsigned are the integers of the real's size, and Integer is the class of the first.
#define REAL_BITS(T, Class, Signed, Unsigned, Integer, to_bits, from_bits) \
  .method static Signed Class##To##Integer##Bits(T) { .native pure to_bits } \
  .method static Unsigned Class##ToU##Integer##Bits(T) { .native pure to_bits } \
  .method static T Integer##BitsTo##Class(Signed) { .native pure from_bits } \
  .method static T U##Integer##BitsTo##Class(Unsigned) { .native pure from_bits } \
  .method static uint8[] GetBytes(T) { \
    ldarg 0 call Signed BITS::Class##To##Integer##Bits(T) \
    call uint8[] BITS::GetBytes(Signed) \
  } \
  .method static T To##Class(uint8[], int32) { \
    ARGS2 call Signed BITS::To##Integer(uint8[], int32) \
    call T BITS::Integer##BitsTo##Class(Signed) \
  }

.class abstract sealed beforefieldinit System.BitConverter {
  .field static initonly bool IsLittleEndian
  .method static void .cctor() { YES stsfld bool BITS::IsLittleEndian }

  INTEGERS(AS_BYTES)
  AS_BYTES(char, Char, KIND_CHAR, conv.u8, clt.un)
  REAL_BITS(float32, Single, int32, uint32, Int32, bil_single_bits, bil_bits_single)
  REAL_BITS(float64, Double, int64, uint64, Int64, bil_double_bits, bil_bits_double)
  .method static uint8[] GetBytes(bool) { ARRAY_OF_1(uint8, ldarg 0 NO cgt.un) }
  .method static bool ToBoolean(uint8[], int32) { ARGS2 call uint8 BITS::ToByte(uint8[], int32) NO cgt.un }

  .method static string ToString(uint8[], int32, int32) {
    ARGS3 call string bil_bytes_string(uint8[], int32, int32) SHARED
  }
  .method static string ToString(uint8[], int32) { ldarg 0 REQUIRE("value") FROM(ldarg 1) BYTES_STRING }
  .method static string ToString(uint8[]) { ldarg 0 REQUIRE("value") WHOLE BYTES_STRING }
}
