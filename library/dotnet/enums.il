// System.Enum, on rt/enums.c. .NET's own would bring in formatting and sorting for every type of integer.

#define ENUM_TEXT call string bil_enum_format(object, string)

.class System.Enum {
  .method string ToString() { ldarg 0 ldnull ENUM_TEXT }
  .method string ToString(string) { ARGS2 ENUM_TEXT }
  .method bool Equals(object) { .native bil_enum_equals }
  .method int32 GetHashCode() { .native bil_enum_hash }
  .method int32 CompareTo(object) { .native bil_enum_compare }
  .method bool HasFlag(System.Enum) { .native bil_enum_has_flag }

  .method private static bool FormatInto(object boxed, SPAN(char) destination, int32& written, VIEW(char) format) {
    .locals (string text)
    ldarg boxed ldarg format newobj void string::.ctor(VIEW(char)) ENUM_TEXT stloc text
    ldarg written ldc.i4 0 stind.i4
    UNLESS(ldloc text ldarg destination call instance bool string::TryCopyTo(SPAN(char)), NO ret)
    ldarg written ldloc text LENGTH stind.i4
    YES
  }
#define FORMAT_INTO call bool System.Enum::FormatInto(object, SPAN(char), int32&, VIEW(char))
  .method bool System.ISpanFormattable.TryFormat(SPAN(char), int32&, VIEW(char), System.IFormatProvider) {
    ARGS4 FORMAT_INTO
  }
  .method static bool TryFormatUnconstrained<T>(!!T, SPAN(char), int32&, VIEW(char)) {
    ldarg 0 box !!T ldarg 1 ldarg 2 ldarg 3 FORMAT_INTO
  }
}
