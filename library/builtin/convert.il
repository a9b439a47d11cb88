// System.Convert and System.BitConverter.

#define STRING_FROM(T, ...) \
  .method static string ToString(T) { ldarga 0 call instance string T::ToString() } \
  .method static string ToString(T, PROVIDER) { ldarg 0 call string System.Convert::ToString(T) }
#define IN_BASE(T, Class, kind, widen, less) \
  .method static string ToString(T, int32) { ldarg 0 widen ldc.i4 kind ldarg 1 call string bil_integer_in_base(int64, int32, int32) } \
  .method static T To##Class(string, int32) { ARGS2 ldc.i4 kind call T bil_parse_in_base(string, int32, int32) }

#define FROM_TEXT(T, Class, zero) \
  .method static T To##Class(string) { ldarg 0 { zero } { ldarg 0 call T T::Parse(string) } cond } \
  .method static T To##Class(string, PROVIDER) { ldarg 0 call T System.Convert::To##Class(string) } \
  .method static T To##Class(object, PROVIDER) { ldarg 0 call T System.Convert::To##Class(object) }

// The first argument of each is a macro that makes the conversion from one type.
#define FROM_INTEGERS(X, ...) \
  X(int8, 3, conv.i8, conv.r8, __VA_ARGS__) X(uint8, 4, conv.u8, conv.r.un, __VA_ARGS__) \
  X(int16, 5, conv.i8, conv.r8, __VA_ARGS__) X(uint16, 6, conv.u8, conv.r.un, __VA_ARGS__) \
  X(int32, 7, conv.i8, conv.r8, __VA_ARGS__) X(uint32, 8, conv.u8, conv.r.un, __VA_ARGS__) \
  X(int64, 9, conv.i8, conv.r8, __VA_ARGS__) X(uint64, 10, conv.u8, conv.r.un, __VA_ARGS__) \
  X(bool, 1, NO cgt.un conv.u8, NO cgt.un conv.r8, __VA_ARGS__) X(char, 2, conv.u8, conv.r8, __VA_ARGS__)

#define INTEGER_TO_INTEGER(From, from_kind, widen, to_real, T, Class, kind) \
  .method static T To##Class(From) { ldarg 0 widen ldc.i4 from_kind ldc.i4 kind call T bil_convert_integer(int64, int32, int32) }
#define INTEGER_TO_REAL(From, from_kind, widen, to_real, T, Class) .method static T To##Class(From) { ldarg 0 to_real }
#define INTEGER_TO_BOOL(From, from_kind, widen, ...) .method static bool ToBoolean(From) { ldarg 0 widen ldc.i8 0 cgt.un }

#define TO_INTEGER(T, Class, kind, ...) \
  FROM_INTEGERS(INTEGER_TO_INTEGER, T, Class, kind) \
  FROM_TEXT(T, Class, ldc.r8 0 call T System.Convert::To##Class(float64)) \
  .method static T To##Class(float64) { ldarg 0 ldc.i4 kind call T bil_convert_real(float64, int32) } \
  .method static T To##Class(float32) { ldarg 0 call T System.Convert::To##Class(float64) } \
  .method static T To##Class(object) { ldarg 0 ldc.i4 kind call T bil_object_to_integer(object, int32) }
#define TO_REAL(T, Class, ...) \
  FROM_INTEGERS(INTEGER_TO_REAL, T, Class) \
  FROM_TEXT(T, Class, ldc.r8 0) \
  .method static T To##Class(float64) { ldarg 0 } \
  .method static T To##Class(float32) { ldarg 0 } \
  .method static T To##Class(object) { ldarg 0 call float64 bil_object_to_real(object) }

.class abstract sealed System.Convert {
  INTEGERS(STRING_FROM)
  REALS(STRING_FROM)
  STRING_FROM(bool)
  STRING_FROM(char)
  .method static string ToString(string) { ldarg 0 }
  .method static string ToString(object) { ldarg 0 { ldstr "" } { ldarg 0 TO_STRING } cond }
  .method static string ToString(object, PROVIDER) { ldarg 0 OBJECT_STRING }
  INTEGERS(IN_BASE)
  INTEGERS(TO_INTEGER)
  TO_INTEGER(char, Char, 2)
  REALS(TO_REAL)
  FROM_INTEGERS(INTEGER_TO_BOOL)
  FROM_TEXT(bool, Boolean, NO)
  .method static bool ToBoolean(float64) { ldarg 0 ldc.r8 0 ceq NOT }
  .method static bool ToBoolean(float32) { ldarg 0 ldc.r4 0 ceq NOT }
  .method static bool ToBoolean(object) { .native bil_object_to_bool }
}

#define AS_BYTES(T, Class, kind, widen, ...) \
  .method static uint8[] GetBytes(T) { sizeof T newarr uint8 ldarg 0 widen call uint8[] bil_write_bytes(uint8[], int64) } \
  .method static T To##Class(uint8[], int32) { ARGS2 sizeof T call T bil_read_bytes(uint8[], int32, int32) }
#define REAL_BITS(T, Class, Signed, Unsigned, Integer, to_bits, from_bits) \
  .method static Signed Class##To##Integer##Bits(T) { .native pure to_bits } \
  .method static T Integer##BitsTo##Class(Signed) { .native pure from_bits } \
  .method static Unsigned Class##ToU##Integer##Bits(T) { .native pure to_bits } \
  .method static T U##Integer##BitsTo##Class(Unsigned) { .native pure from_bits } \
  .method static uint8[] GetBytes(T) { ldarg 0 call Signed System.BitConverter::Class##To##Integer##Bits(T) call uint8[] System.BitConverter::GetBytes(Signed) } \
  .method static T To##Class(uint8[], int32) { ARGS2 call Signed System.BitConverter::To##Integer(uint8[], int32) call T System.BitConverter::Integer##BitsTo##Class(Signed) }

.class abstract sealed beforefieldinit System.BitConverter {
  .field static initonly bool IsLittleEndian
  .method static void .cctor() { YES stsfld bool System.BitConverter::IsLittleEndian }
  INTEGERS(AS_BYTES)
  AS_BYTES(char, Char, 2, conv.u8)
  REAL_BITS(float32, Single, int32, uint32, Int32, bil_single_bits, bil_bits_single)
  REAL_BITS(float64, Double, int64, uint64, Int64, bil_double_bits, bil_bits_double)
  .method static uint8[] GetBytes(bool) { ARRAY_OF_1(uint8, ldarg 0) }
  .method static bool ToBoolean(uint8[], int32) { ARGS2 call uint8 System.BitConverter::ToByte(uint8[], int32) NO cgt.un }
  .method static string ToString(uint8[]) { ldarg 0 ldc.i4 0 call string System.BitConverter::ToString(uint8[], int32) }
  .method static string ToString(uint8[], int32) { ldarg 0 REQUIRE("value") FROM(ldarg 1) call string System.BitConverter::ToString(uint8[], int32, int32) }
  .method static string ToString(uint8[], int32, int32) {
    .locals (string[] parts, int32 i)
    ARGS3 SPAN pop
    ldarg 2 newarr string stloc parts
    { ldloc i ldarg 2 clt } {
      ldloc parts ldloc i ARGS2 ldloc i add ldelema uint8 ldstr "X2" call instance string uint8::ToString(string) stelem.ref
      ldloc i ldc.i4 1 add stloc i
    } while
    ldstr "-" ldloc parts call string string::Join(string, string[])
  }
}
