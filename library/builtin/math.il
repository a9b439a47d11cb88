// System.Math and System.MathF, on the C library.

#define ROUNDING System.MidpointRounding
#define LOG call float64 System.Math::Log(float64)

// A NaN wins, and -0 is less than +0.
#define REAL_BOUNDS(T) \
  .method static T Max(T a, T b) { \
    WHEN(ARGS2 ceq, CHOOSE(ldarg b call bool T::IsNegative(T), ldarg a, ldarg b) ret) \
    CHOOSE(ARGS2 cgt ldarg a IS_NAN or, ldarg a, ldarg b) \
  } \
  .method static T Min(T a, T b) { \
    WHEN(ARGS2 ceq, CHOOSE(ldarg a call bool T::IsNegative(T), ldarg a, ldarg b) ret) \
    CHOOSE(ARGS2 clt ldarg a IS_NAN or, ldarg a, ldarg b) \
  } \
  .method static int32 Sign(T) { \
    WHEN(ldarg 0 IS_NAN, \
      THROW(ArithmeticException, "Function does not accept floating point Not-a-Number values.")) \
    ldarg 0 ldc.r4 0 cgt ldarg 0 ldc.r4 0 clt sub \
  }

#define INTEGER_BOUNDS(T, Class, kind, widen, less) \
  .method static T Max(T a, T b) { CHOOSE(ARGS2 less, ldarg b, ldarg a) } \
  .method static T Min(T a, T b) { CHOOSE(ARGS2 less, ldarg a, ldarg b) }

#define CLAMP(T, Class, kind, widen, less) \
  .method private static System.Exception Disorder(T least, T most) { \
    ldstr "'" ldarg least CONVERT_TO_STRING(T) ldstr "' cannot be greater than " CONCAT3 \
    ldarg most CONVERT_TO_STRING(T) ldstr "." CONCAT3 \
    newobj void System.ArgumentException::.ctor(string) \
  } \
  .method static T Clamp(T number, T least, T most) { \
    WHEN(ldarg most ldarg least less, \
      ldarg least ldarg most call System.Exception System.Math::Disorder(T, T) throw) \
    WHEN(ldarg number ldarg least less, ldarg least ret) \
    CHOOSE(ldarg most ldarg number less, ldarg most, ldarg number) \
  }

// Negating the least value gives it back, still negative.
#define IS_BELOW_ZERO conv.i8 ldc.i8 0 clt
#define SIGNED(T, narrow) \
  .method static int32 Sign(T) { ldarg 0 conv.i8 ldc.i8 0 cgt ldarg 0 IS_BELOW_ZERO sub } \
  .method static T Abs(T) { \
    CHOOSE(ldarg 0 IS_BELOW_ZERO, ldarg 0 neg narrow, ldarg 0) \
    WHEN(dup IS_BELOW_ZERO, \
      THROW(OverflowException, "Negating the minimum value of a twos complement number is invalid.")) \
  }

#define DIV_REM(T) \
  .method static T DivRem(T, T, T& remainder) { \
    ARGS2 div \
    ldarg remainder ARGS2 rem stind \
  }

.class abstract sealed System.Math {
  INTEGERS(INTEGER_BOUNDS)
  INTEGERS(CLAMP)
  REALS(CLAMP)
  REAL_BOUNDS(float32)
  REAL_BOUNDS(float64)
  SIGNED(int8, conv.i1)
  SIGNED(int16, conv.i2)
  SIGNED(int32, conv.i4)
  SIGNED(int64, conv.i8)
  DIV_REM(int32)
  DIV_REM(int64)

  .method static float32 Abs(float32) { .native pure fabsf }
  .method static int64 BigMul(int32, int32) { ldarg 0 conv.i8 ldarg 1 conv.i8 mul }
  .method static float64 FusedMultiplyAdd(float64, float64, float64) { .native pure fma }
  .method static float64 ScaleB(float64, int32) { .native pure scalbn }

  .method static float64 Round(float64, ROUNDING) { .native bil_round }
  .method static float64 Round(float64, int32 digits, ROUNDING) { .native bil_round_to_digits }
  .method static float64 Round(float64, int32 digits) {
    ARGS2 ldc.i4 ROUNDING_TO_EVEN call float64 System.Math::Round(float64, int32, ROUNDING)
  }

  // There are no logarithms to the base 1, and only that of 1 to the bases 0 and infinity.
  .method static float64 Log(float64 number, float64 base) {
    WHEN(ldarg base ldc.r8 1 ceq, ldc.r8 -nan ret)
    UNLESS(ldarg number ldc.r8 1 ceq,
      WHEN(ldarg base ldc.r8 0 ceq ldarg base ldc.r8 inf ceq or, ldc.r8 -nan ret))
    ldarg number LOG ldarg base LOG div
  }
}

.class abstract sealed System.MathF { REAL_BOUNDS(float32) }

// C names the function for a float by adding an "f".
#define UNARY(Name, function) \
  .class System.Math { .method static float64 Name(float64) { .native pure function } } \
  .class System.MathF { .method static float32 Name(float32) { .native pure function##f } }
#define BINARY(Name, function) \
  .class System.Math { .method static float64 Name(float64, float64) { .native pure function } } \
  .class System.MathF { .method static float32 Name(float32, float32) { .native pure function##f } }

UNARY(Abs, fabs)    UNARY(Sqrt, sqrt)    UNARY(Cbrt, cbrt)
UNARY(Floor, floor) UNARY(Ceiling, ceil) UNARY(Truncate, trunc) UNARY(Round, rint)
UNARY(Exp, exp)     UNARY(Log, log)      UNARY(Log2, log2)      UNARY(Log10, log10)
UNARY(Sin, sin)     UNARY(Cos, cos)      UNARY(Tan, tan)
UNARY(Asin, asin)   UNARY(Acos, acos)    UNARY(Atan, atan)
UNARY(Sinh, sinh)   UNARY(Cosh, cosh)    UNARY(Tanh, tanh)
UNARY(Asinh, asinh) UNARY(Acosh, acosh)  UNARY(Atanh, atanh)

BINARY(Pow, pow)
BINARY(Atan2, atan2)
BINARY(CopySign, copysign)
BINARY(IEEERemainder, remainder)
