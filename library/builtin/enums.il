// System.Enum, and the library's own enums.

#define FORMAT_ENUM call instance string System.Enum::ToString(string)
#define TO_OBJECT(T, Class, kind, widen, less) \
  .method static object ToObject(System.Type, T) { \
    ARGS2 widen call object System.Enum::Box(System.Type, int64) \
  }

.class abstract System.Enum extends System.ValueType implements System.IComparable, System.IFormattable {
  .method string ToString(string) { .native bil_enum_format }
  .method virtual string ToString() { ldarg 0 ldnull FORMAT_ENUM }
  .method virtual string ToString(string, PROVIDER) { ARGS2 FORMAT_ENUM }
  .method string ToString(PROVIDER) { ldarg 0 TO_STRING }

  .method virtual bool Equals(object) { .native bil_enum_equals }
  .method virtual int32 GetHashCode() { .native bil_enum_hash }
  .method virtual int32 CompareTo(object) { .native bil_enum_compare }
  .method bool HasFlag(System.Enum) { .native bil_enum_has_flag }

  .method static string GetName(System.Type, object) { .native bil_enum_name }
  .method static string[] GetNames(System.Type) { .native bil_enum_names }
  .method static ARRAY GetValues(System.Type) { .native boxing bil_enum_values }
  .method static System.Type GetUnderlyingType(System.Type) { .native bil_enum_underlying }
  .method static bool IsDefined(System.Type, object) { .native bil_enum_is_defined }

  .method static object Parse(System.Type, string, bool ignoresCase) { .native boxing bil_enum_parse }
  .method static object Parse(System.Type, string) {
    ARGS2 NO call object System.Enum::Parse(System.Type, string, bool)
  }
  .method static bool TryParse(System.Type, string, bool, object&) { .native boxing bil_enum_try_parse }
  .method static bool TryParse(System.Type, string, object& result) {
    ARGS2 NO ldarg result call bool System.Enum::TryParse(System.Type, string, bool, object&)
  }

  .method private static object Box(System.Type, int64) { .native boxing bil_enum_box }
  INTEGERS(TO_OBJECT)
}

// A program's IL holds their values as plain numbers, and needs the names only to show and parse them.
#define ENUM(Name) .class enum sealed System.Name
#define VALUE .field int32 value__
#define FLAGS .custom instance void System.FlagsAttribute::.ctor() = (01 00 00 00)
#define CONSTANT(Name, number) .field static literal int32 Name = int32(number)

ENUM(StringComparison) {
  VALUE
  CONSTANT(CurrentCulture, COMPARISON_CULTURE)
  CONSTANT(CurrentCultureIgnoreCase, COMPARISON_CULTURE_IGNORING_CASE)
  CONSTANT(InvariantCulture, COMPARISON_INVARIANT)
  CONSTANT(InvariantCultureIgnoreCase, COMPARISON_INVARIANT_IGNORING_CASE)
  CONSTANT(Ordinal, COMPARISON_ORDINAL)
  CONSTANT(OrdinalIgnoreCase, COMPARISON_ORDINAL_IGNORING_CASE)
}

ENUM(StringSplitOptions) {
  FLAGS
  VALUE
  CONSTANT(None, SPLIT_NONE)
  CONSTANT(RemoveEmptyEntries, SPLIT_REMOVE_EMPTY)
  CONSTANT(TrimEntries, SPLIT_TRIM)
}

ENUM(MidpointRounding) {
  VALUE
  CONSTANT(ToEven, ROUNDING_TO_EVEN)
  CONSTANT(AwayFromZero, ROUNDING_AWAY_FROM_ZERO)
  CONSTANT(ToZero, ROUNDING_TO_ZERO)
  CONSTANT(ToNegativeInfinity, ROUNDING_DOWN)
  CONSTANT(ToPositiveInfinity, ROUNDING_UP)
}

ENUM(Globalization.NumberStyles) {
  FLAGS
  VALUE
  CONSTANT(AllowLeadingWhite, STYLE_LEADING_WHITE)
  CONSTANT(AllowTrailingWhite, STYLE_TRAILING_WHITE)
  CONSTANT(AllowLeadingSign, STYLE_LEADING_SIGN)
  CONSTANT(AllowTrailingSign, STYLE_TRAILING_SIGN)
  CONSTANT(AllowParentheses, STYLE_PARENTHESES)
  CONSTANT(AllowDecimalPoint, STYLE_POINT)
  CONSTANT(AllowThousands, STYLE_THOUSANDS)
  CONSTANT(AllowExponent, STYLE_EXPONENT)
  CONSTANT(AllowCurrencySymbol, STYLE_CURRENCY)
  CONSTANT(AllowHexSpecifier, STYLE_HEXADECIMAL)
  CONSTANT(AllowBinarySpecifier, STYLE_BINARY)
  CONSTANT(None, 0)
  CONSTANT(Integer, STYLES_OF_INTEGER)
  CONSTANT(Number, 0x6f)
  CONSTANT(Float, 0xa7)
  CONSTANT(Currency, 0x17f)
  CONSTANT(Any, 0x1ff)
  CONSTANT(HexNumber, 0x203)
  CONSTANT(BinaryNumber, 0x403)
}

ENUM(Globalization.UnicodeCategory) {
  VALUE
  CONSTANT(UppercaseLetter, CATEGORY_UPPER)
  CONSTANT(LowercaseLetter, CATEGORY_LOWER)
  CONSTANT(TitlecaseLetter, CATEGORY_TITLE)
  CONSTANT(ModifierLetter, CATEGORY_MODIFIER_LETTER)
  CONSTANT(OtherLetter, CATEGORY_OTHER_LETTER)
  CONSTANT(NonSpacingMark, CATEGORY_NON_SPACING_MARK)
  CONSTANT(SpacingCombiningMark, CATEGORY_SPACING_MARK)
  CONSTANT(EnclosingMark, CATEGORY_ENCLOSING_MARK)
  CONSTANT(DecimalDigitNumber, CATEGORY_DIGIT)
  CONSTANT(LetterNumber, CATEGORY_LETTER_NUMBER)
  CONSTANT(OtherNumber, CATEGORY_OTHER_NUMBER)
  CONSTANT(SpaceSeparator, CATEGORY_SPACE_SEPARATOR)
  CONSTANT(LineSeparator, CATEGORY_LINE_SEPARATOR)
  CONSTANT(ParagraphSeparator, CATEGORY_PARAGRAPH_SEPARATOR)
  CONSTANT(Control, CATEGORY_CONTROL)
  CONSTANT(Format, CATEGORY_FORMAT)
  CONSTANT(Surrogate, CATEGORY_SURROGATE)
  CONSTANT(PrivateUse, CATEGORY_PRIVATE_USE)
  CONSTANT(ConnectorPunctuation, CATEGORY_CONNECTOR)
  CONSTANT(DashPunctuation, CATEGORY_DASH)
  CONSTANT(OpenPunctuation, CATEGORY_OPENING)
  CONSTANT(ClosePunctuation, CATEGORY_CLOSING)
  CONSTANT(InitialQuotePunctuation, CATEGORY_INITIAL_QUOTE)
  CONSTANT(FinalQuotePunctuation, CATEGORY_FINAL_QUOTE)
  CONSTANT(OtherPunctuation, CATEGORY_OTHER_PUNCTUATION)
  CONSTANT(MathSymbol, CATEGORY_MATH_SYMBOL)
  CONSTANT(CurrencySymbol, CATEGORY_CURRENCY_SYMBOL)
  CONSTANT(ModifierSymbol, CATEGORY_MODIFIER_SYMBOL)
  CONSTANT(OtherSymbol, CATEGORY_OTHER_SYMBOL)
  CONSTANT(OtherNotAssigned, CATEGORY_UNASSIGNED)
}
