// System.Math and System.MathF, on the C library.

#define ROUNDING System.MidpointRounding
#define UNARY(Name, function) \
  .class System.Math { .method static float64 Name(float64) { .native pure function } } \
  .class System.MathF { .method static float32 Name(float32) { .native pure function##f } }
#define BINARY(Name, function) \
  .class System.Math { .method static float64 Name(float64, float64) { .native pure function } } \
  .class System.MathF { .method static float32 Name(float32, float32) { .native pure function##f } }

// A NaN wins, and -0 is less than +0.
#define REAL_BOUNDS(T) \
  .method static T Max(T, T) { \
    ARGS2 ceq { ARGS2 cgt IS_NAN(ldarg 0) or } { ldarg 1 call bool T::IsNegative(T) } cond { ldarg 1 } { ldarg 0 } cond \
  } \
  .method static T Min(T, T) { \
    ARGS2 ceq { ARGS2 clt IS_NAN(ldarg 0) or } { ldarg 0 call bool T::IsNegative(T) } cond { ldarg 1 } { ldarg 0 } cond \
  } \
  .method static int32 Sign(T) { \
    IS_NAN(ldarg 0) { } { THROW(ArithmeticException, "Function does not accept floating point Not-a-Number values.") } cond \
    ldarg 0 ldc.r4 0 cgt ldarg 0 ldc.r4 0 clt sub \
  }

#define CLAMP(T, Class, kind, widen, less) \
  .method static T Clamp(T, T, T) { \
    ldarg 2 ldarg 1 less { } { THROW(ArgumentException, "The minimum cannot be greater than the maximum.") } cond \
    ARGS2 less { ldarg 2 ldarg 0 less { ldarg 0 } { ldarg 2 } cond } { ldarg 1 } cond \
  }
#define INTEGER_BOUNDS(T, Class, kind, widen, less) \
  .method static T Max(T, T) { ARGS2 less { ldarg 0 } { ldarg 1 } cond } \
  .method static T Min(T, T) { ARGS2 less { ldarg 1 } { ldarg 0 } cond }

// Negating the least value gives it back, still negative.
#define SIGNED(T, narrow) \
  .method static int32 Sign(T) { ldarg 0 conv.i8 ldc.i8 0 cgt ldarg 0 conv.i8 ldc.i8 0 clt sub } \
  .method static T Abs(T) { \
    ldarg 0 conv.i8 ldc.i8 0 clt { ldarg 0 } { ldarg 0 neg narrow } cond \
    dup conv.i8 ldc.i8 0 clt { } { THROW(OverflowException, "Negating the minimum value of a twos complement number is invalid.") } cond \
  }
#define DIV_REM(T) .method static T DivRem(T, T, T&) { ARGS2 div ldarg 2 ARGS2 rem stind }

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
  .method static float64 Round(float64, int32, ROUNDING) { .native bil_round }
  .method static float64 Round(float64, int32) { ARGS2 ldc.i4 0 call float64 System.Math::Round(float64, int32, ROUNDING) }
  .method static float64 Round(float64, ROUNDING) { ldarg 0 ldc.i4 0 ldarg 1 call float64 System.Math::Round(float64, int32, ROUNDING) }
  .method static float64 Log(float64, float64) {
    ldarg 1 ldc.r8 1 ceq
    ldarg 1 ldc.r8 0 ceq ldarg 1 ldc.r8 inf ceq or ldarg 0 ldc.r8 1 ceq NOT and
    or { ldarg 0 call float64 System.Math::Log(float64) ldarg 1 call float64 System.Math::Log(float64) div } { ldc.r8 -nan } cond
  }
}
.class abstract sealed System.MathF { REAL_BOUNDS(float32) }

UNARY(Abs, fabs) UNARY(Sqrt, sqrt) UNARY(Cbrt, cbrt)
UNARY(Floor, floor) UNARY(Ceiling, ceil) UNARY(Truncate, trunc) UNARY(Round, rint)
UNARY(Exp, exp) UNARY(Log, log) UNARY(Log2, log2) UNARY(Log10, log10)
UNARY(Sin, sin) UNARY(Cos, cos) UNARY(Tan, tan) UNARY(Asin, asin) UNARY(Acos, acos) UNARY(Atan, atan)
UNARY(Sinh, sinh) UNARY(Cosh, cosh) UNARY(Tanh, tanh) UNARY(Asinh, asinh) UNARY(Acosh, acosh) UNARY(Atanh, atanh)
BINARY(Pow, pow) BINARY(Atan2, atan2) BINARY(CopySign, copysign) BINARY(IEEERemainder, remainder)
