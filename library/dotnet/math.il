// System.Math and System.MathF, on the C library.

#define FUNCTIONS(Class, T, f) \
  .method static T Acos(T) { .native pure acos##f } \
  .method static T Acosh(T) { .native pure acosh##f } \
  .method static T Asin(T) { .native pure asin##f } \
  .method static T Asinh(T) { .native pure asinh##f } \
  .method static T Atan(T) { .native pure atan##f } \
  .method static T Atanh(T) { .native pure atanh##f } \
  .method static T Atan2(T, T) { .native pure atan2##f } \
  .method static T Cbrt(T) { .native pure cbrt##f } \
  .method static T Ceiling(T) { .native pure ceil##f } \
  .method static T Cos(T) { .native pure cos##f } \
  .method static T Cosh(T) { .native pure cosh##f } \
  .method static T Exp(T) { .native pure exp##f } \
  .method static T Floor(T) { .native pure floor##f } \
  .method static T FusedMultiplyAdd(T, T, T) { .native pure fma##f } \
  .method static T Log(T) { .native pure log##f } \
  .method static T Log2(T) { .native pure log2##f } \
  .method static T Log10(T) { .native pure log10##f } \
  .method static T Pow(T, T) { .native pure pow##f } \
  .method static T ReciprocalEstimate(T) { ldc.r4 1 ldarg 0 div } \
  .method static T ReciprocalSqrtEstimate(T) { ldc.r4 1 ldarg 0 call T Class::Sqrt(T) div } \
  .method static T Round(T) { .native pure rint##f } \
  .method static T Sin(T) { .native pure sin##f } \
  .method static T Sinh(T) { .native pure sinh##f } \
  .method static T Sqrt(T) { .native pure sqrt##f } \
  .method static T Tan(T) { .native pure tan##f } \
  .method static T Tanh(T) { .native pure tanh##f } \
  .method static T ModF(T, T*) { .native modf##f } \
  .method static void SinCos(T, T*, T*) { .native sincos##f }

.class System.Math { FUNCTIONS(System.Math, float64, ) }
.class System.MathF { FUNCTIONS(System.MathF, float32, f) }

// The JIT would use the processor's own conversion, whose result out of range is not specified. It
// fuses a multiplication and an addition on any recent processor.
#define CONVERSION(Class, T) \
  .class Class { \
    .method static !!I ConvertToIntegerNative<I>(T) { ldarg 0 call !!0 Class::ConvertToInteger<!!I>(T) } \
    .method static T MultiplyAddEstimate(T, T, T) { ARGS3 call T Class::FusedMultiplyAdd(T, T, T) } \
  }
CONVERSION(System.Double, float64)
CONVERSION(System.Single, float32)
