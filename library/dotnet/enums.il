// System.Enum, on rt/enums.c. .NET's own would bring in formatting and sorting for every type of integer.

#define ENUM_TEXT call string bil_enum_format(object, string)
#define ENUM_NAME call string bil_enum_name(System.Type, object)
#define IS_DEFINED call bool bil_enum_is_defined(System.Type, object)
#define COUNT_CONSTANTS call int32 bil_enum_count(System.Type)
#define VALIDATE call RUNTIME_TYPE System.Enum::ValidateRuntimeType(System.Type)

.class System.Enum {
  .method string ToString() { ldarg 0 ldnull ENUM_TEXT }
  .method string ToString(string) { ARGS2 ENUM_TEXT }
  .method bool Equals(object) { .native bil_enum_equals }
  .method int32 GetHashCode() { .native bil_enum_hash }
  .method int32 CompareTo(object) { .native bil_enum_compare }
  .method bool HasFlag(System.Enum) { .native bil_enum_has_flag }

  .method private static bool FormatInto(object boxed, SPAN(char) destination, int32& written,
                                         VIEW(char) format) {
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
  .method static bool TryFormat<T>(!!T, SPAN(char), int32&, VIEW(char)) {
    ldarg 0 box !!T ldarg 1 ldarg 2 ldarg 3 FORMAT_INTO
  }

  // The value may also be of the underlying type.
  .method static string Format(System.Type, object item, string format) {
    ldarg 0 VALIDATE pop
    UNLESS(ldarg item, THROW(ArgumentNullException, "value"))
    UNLESS(ldarg format, THROW(ArgumentNullException, "format"))
    ldarg 0 ldarg item call object bil_enum_for_format(System.Type, object)
    ldarg format callvirt int32 string::get_Length()
    { ldstr "?" } { ldarg format } cond // here, no format is a wrong format
    ENUM_TEXT
  }

  .method static void .cctor() { }
  .method static ELEMENT_CODE InternalGetCorElementType(RUNTIME_TYPE) { .native bil_type_element_code }
  .method ELEMENT_CODE InternalGetCorElementType() {
    ldarg 0 TYPE_OF call ELEMENT_CODE bil_type_element_code(System.Type)
  }
  .method static RUNTIME_TYPE InternalGetUnderlyingType(RUNTIME_TYPE) { .native bil_enum_underlying }
  .method private static object Box(RUNTIME_TYPE, int64) { .native boxing bil_enum_box }
  .method static object InternalBoxEnum(System.RuntimeTypeHandle, int64) {
    ldarga 0 ldfld RUNTIME_TYPE System.RuntimeTypeHandle::m_type ldarg 1
    call object System.Enum::Box(RUNTIME_TYPE, int64)
  }

  .method static string GetName<T>(!!T) { TYPE(!!T) ldarg 0 box !!T ENUM_NAME }
  .method static bool IsDefined<T>(!!T) { TYPE(!!T) ldarg 0 box !!T IS_DEFINED }
  .method static string[] GetNames<T>() { TYPE(!!T) call string[] bil_enum_names(System.Type) }
  .method static string[] GetNamesNoCopy(RUNTIME_TYPE) { .native bil_enum_names }
  .method static !!T[] GetValues<T>() {
    TYPE(!!T) COUNT_CONSTANTS newarr !!T
    TYPE(!!T) call ARRAY System.Enum::Fill(ARRAY, System.Type)
  }
  .method private static ARRAY Fill(ARRAY, System.Type) { .native bil_enum_fill }

#define WHEN_BASED_ON(T) \
    WHEN(ldloc underlying TYPE(T) ceq, \
      ldarg 0 COUNT_CONSTANTS newarr T ldarg 0 call ARRAY System.Enum::Fill(ARRAY, System.Type) ret)
  .method static ARRAY GetValuesAsUnderlyingType(RUNTIME_TYPE) {
    .locals (System.Type underlying)
    ldarg 0 call RUNTIME_TYPE System.Enum::InternalGetUnderlyingType(RUNTIME_TYPE) stloc underlying
    WHEN_BASED_ON(int8) WHEN_BASED_ON(uint8) WHEN_BASED_ON(int16) WHEN_BASED_ON(uint16)
    WHEN_BASED_ON(int32) WHEN_BASED_ON(uint32) WHEN_BASED_ON(int64) WHEN_BASED_ON(uint64)
    WHEN_BASED_ON(char)
    THROW(InvalidOperationException, "Unknown enum type.")
  }

  .method private static object ParseText(System.Type, string, bool) { .native boxing bil_enum_parse }
  .method private static bool TryParseText(System.Type, string, bool, object&) {
    .native boxing bil_enum_try_parse
  }
  .method static bool TryParse(System.Type, VIEW(char) text, bool ignoresCase, bool throws, object& result) {
    .locals (object parsed)
    ldarg 0 VALIDATE ldarg text newobj void string::.ctor(VIEW(char)) ldarg ignoresCase
    UNLESS(ldarg throws,
      ldarg result call bool System.Enum::TryParseText(System.Type, string, bool, object&) ret)
    call object System.Enum::ParseText(System.Type, string, bool)
    stloc parsed
    ldarg result ldloc parsed stind.ref
    YES
  }
  .method static bool TryParse<T>(VIEW(char) text, bool ignoresCase, bool throws, !!T& result) {
    .locals (object parsed)
    UNLESS(IS_ENUM(!!T), BLAME("TEnum", "Type provided must be an Enum."))
    ldarg result initobj !!T
    TYPE(!!T) ldarg text ldarg ignoresCase ldarg throws ldloca parsed
    call bool System.Enum::TryParse(System.Type, VIEW(char), bool, bool, object&)
    WHEN(dup, ldarg result ldloc parsed unbox.any !!T stobj !!T)
  }
}

.class RUNTIME_TYPE {
  .method string GetEnumName(object) { .native bil_enum_name }
  .method bool IsEnumDefined(object) { .native bil_enum_is_defined }
  .method ARRAY GetEnumValues() { .native boxing bil_enum_values }
}

// A default comparer needs no boxes, since an enum on the stack is its integer.
#define UNDERLYING_IS(T, U) \
  TYPE(T) callvirt System.Type System.Type::GetEnumUnderlyingType() TYPE(U) \
  call bool System.Type::op_Equality(System.Type, System.Type)

.class HELPERS {
  .method static bool EnumEquals<T>(!!T, !!T) { ARGS2 ceq }
  .method static int32 EnumCompareTo<T>(!!T, !!T) {
    WHEN(sizeof !!T sizeof int32 clt, ARGS2 sub ret)
    WHEN(UNDERLYING_IS(!!T, uint32) UNDERLYING_IS(!!T, uint64) or, ARGS2 cgt.un ARGS2 clt.un sub ret)
    ARGS2 cgt ARGS2 clt sub
  }
}

.class System.Collections.Generic.EnumEqualityComparer`1<T> {
  .method int32 GetHashCode(!T) {
    ldarg 1 conv.i4
    WHEN(sizeof !T sizeof int64 ceq, ldarg 1 ldc.i4 32 shr conv.i4 xor)
  }
}
