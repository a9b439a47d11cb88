// System.Char. Each test decides ASCII inline, and looks the rest up by Unicode category.

// Tests of argument 0, which is a character or a code point.
#define IS_ASCII ldarg 0 ldc.i4 0x80 clt
#define ASCII_DIGIT ldarg 0 BETWEEN(0x30, 0x39)
#define ASCII_UPPER ldarg 0 BETWEEN(0x41, 0x5a)
#define ASCII_LOWER ldarg 0 BETWEEN(0x61, 0x7a)
#define AS_LOWER ldarg 0 ldc.i4 0x20 or
#define ASCII_LETTER AS_LOWER BETWEEN(0x61, 0x7a)
#define ASCII_WHITE_SPACE ldarg 0 ldc.i4 0x20 ceq ldarg 0 BETWEEN(0x09, 0x0d) or
#define CATEGORIES(first, last) ldarg 0 call int32 char::CategoryOf(int32) BETWEEN(first, last)
#define CATEGORY(only) ldarg 0 call int32 char::CategoryOf(int32) ldc.i4 only ceq
#define LETTER CATEGORIES(CATEGORY_UPPER, CATEGORY_OTHER_LETTER)

// Tests of the top of the stack.
#define IS_SURROGATE BETWEEN(0xd800, 0xdfff)
#define IS_HIGH_SURROGATE BETWEEN(0xd800, 0xdbff)
#define IS_LOW_SURROGATE BETWEEN(0xdc00, 0xdfff)

#define CODE_POINT_AT call int32 bil_code_point_at(string, int32)
#define CHAR_STRING call string char::ToString(char)

// In a string, a test takes a surrogate pair as the one character that it stands for.
#define CHAR_TEST(Name, test) \
  .method static bool Name(char) { test } \
  .method private static bool Name##CodePoint(int32) { test } \
  .method static bool Name(string, int32) { ARGS2 CODE_POINT_AT call bool char::Name##CodePoint(int32) }

// These do not, and look for the code point only to have their arguments checked.
#define SURROGATE_TEST(Name, test) \
  .method static bool Name(char) { ldarg 0 test } \
  .method static bool Name(string, int32) { ARGS2 CODE_POINT_AT pop ARGS2 ldelem.u2 test }

#define CHANGE_CASE(Name, function) \
  .method static char Name(char) { .native pure function } \
  .method static char Name##Invariant(char) { .native pure function } \
  .method static char Name(char, CULTURE culture) { \
    ldarg culture REQUIRE("culture") pop \
    ldarg 0 call char char::Name(char) \
  }

EXACT(char, Char, clt.un)
.class System.Char implements System.IFormattable {
  .method virtual int32 GetHashCode() { SELF dup ldc.i4 16 shl or }
  .method static string ToString(char) { ldarg 0 ldc.i4 1 call string bil_repeat(char, int32) }
  .method virtual string ToString() { SELF CHAR_STRING }
  .method private virtual string Format(string, PROVIDER) {
    .override System.IFormattable::ToString
    SELF CHAR_STRING
  }

  .method static char Parse(string) { .native bil_parse_char }
  .method static bool TryParse(string text, char& result) {
    ldarg result initobj char
    UNLESS(ldarg text, NO ret)
    UNLESS(ldarg text LENGTH ldc.i4 1 ceq, NO ret)
    ldarg result ldarg text ldc.i4 0 ldelem.u2 stind
    YES
  }

  .method static System.Globalization.UnicodeCategory GetUnicodeCategory(char) { .native pure bil_category }
  .method private static int32 CategoryOf(int32) { .native pure bil_category }
  .method private static bool IsOtherWhiteSpace(int32) { .native pure bil_is_white_space }
  .method static float64 GetNumericValue(char) {
    CHOOSE(ASCII_DIGIT, ldarg 0 ldc.i4 0x30 sub conv.r8, ldarg 0 call float64 bil_numeric_value(int32))
  }
  CHANGE_CASE(ToUpper, bil_to_upper)
  CHANGE_CASE(ToLower, bil_to_lower)

  CHAR_TEST(IsDigit, CHOOSE(IS_ASCII, ASCII_DIGIT, CATEGORY(CATEGORY_DIGIT)))
  CHAR_TEST(IsNumber, CHOOSE(IS_ASCII, ASCII_DIGIT, CATEGORIES(CATEGORY_DIGIT, CATEGORY_OTHER_NUMBER)))
  CHAR_TEST(IsLetter, CHOOSE(IS_ASCII, ASCII_LETTER, LETTER))
  CHAR_TEST(IsUpper, CHOOSE(IS_ASCII, ASCII_UPPER, CATEGORY(CATEGORY_UPPER)))
  CHAR_TEST(IsLower, CHOOSE(IS_ASCII, ASCII_LOWER, CATEGORY(CATEGORY_LOWER)))
  CHAR_TEST(IsLetterOrDigit,
    CHOOSE(IS_ASCII, ASCII_LETTER ASCII_DIGIT or, LETTER CATEGORY(CATEGORY_DIGIT) or))
  CHAR_TEST(IsWhiteSpace,
    CHOOSE(IS_ASCII, ASCII_WHITE_SPACE, ldarg 0 call bool char::IsOtherWhiteSpace(int32)))
  CHAR_TEST(IsSeparator, CATEGORIES(CATEGORY_SPACE_SEPARATOR, CATEGORY_PARAGRAPH_SEPARATOR))
  CHAR_TEST(IsControl, CATEGORY(CATEGORY_CONTROL))
  CHAR_TEST(IsPunctuation, CATEGORIES(CATEGORY_CONNECTOR, CATEGORY_OTHER_PUNCTUATION))
  CHAR_TEST(IsSymbol, CATEGORIES(CATEGORY_MATH_SYMBOL, CATEGORY_OTHER_SYMBOL))

  .method static bool IsAscii(char) { IS_ASCII }
  .method static bool IsAsciiDigit(char) { ASCII_DIGIT }
  .method static bool IsAsciiLetter(char) { ASCII_LETTER }
  .method static bool IsAsciiLetterLower(char) { ASCII_LOWER }
  .method static bool IsAsciiLetterUpper(char) { ASCII_UPPER }
  .method static bool IsAsciiLetterOrDigit(char) { ASCII_LETTER ASCII_DIGIT or }
  .method static bool IsAsciiHexDigit(char) { ASCII_DIGIT AS_LOWER BETWEEN(0x61, 0x66) or }

  SURROGATE_TEST(IsSurrogate, IS_SURROGATE)
  SURROGATE_TEST(IsHighSurrogate, IS_HIGH_SURROGATE)
  SURROGATE_TEST(IsLowSurrogate, IS_LOW_SURROGATE)
  .method static bool IsSurrogatePair(char high, char low) {
    ldarg high IS_HIGH_SURROGATE ldarg low IS_LOW_SURROGATE and
  }

  // Each surrogate holds ten bits of a code point's distance from U+10000.
  .method static int32 ConvertToUtf32(char high, char low) {
    UNLESS(ldarg high IS_HIGH_SURROGATE, THROW(ArgumentOutOfRangeException, "highSurrogate"))
    UNLESS(ldarg low IS_LOW_SURROGATE, THROW(ArgumentOutOfRangeException, "lowSurrogate"))
    ldarg high ldc.i4 0x3ff and ldc.i4 10 shl
    ldarg low ldc.i4 0x3ff and
    or ldc.i4 0x10000 add
  }

  .method static int32 ConvertToUtf32(string, int32) {
    ARGS2 CODE_POINT_AT
    WHEN(dup IS_SURROGATE, BLAME("s", "Found a surrogate char without its other half."))
  }

  .method static string ConvertFromUtf32(int32 code) {
    UNLESS(ldarg code BETWEEN(0, 0x10ffff), THROW(ArgumentOutOfRangeException, "utf32"))
    WHEN(ldarg code IS_SURROGATE, THROW(ArgumentOutOfRangeException, "utf32"))
    WHEN(ldarg code ldc.i4 0x10000 clt, ldarg code CHAR_STRING ret)

    ldarg code ldc.i4 0x10000 sub starg code
    ldarg code ldc.i4 10 shr ldc.i4 0xd800 or CHAR_STRING
    ldarg code ldc.i4 0x3ff and ldc.i4 0xdc00 or CHAR_STRING
    call string string::Concat(string, string)
  }
}
