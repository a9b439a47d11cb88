// System.Char. Each test decides ASCII inline, and looks the rest up by Unicode category.

#define IN_RANGE(first, count) ldc.i4 first sub ldc.i4 count clt.un
#define ASCII_DIGIT ldarg 0 IN_RANGE(0x30, 10)
#define ASCII_UPPER ldarg 0 IN_RANGE(0x41, 26)
#define ASCII_LOWER ldarg 0 IN_RANGE(0x61, 26)
#define ASCII_LETTER ldarg 0 ldc.i4 0x20 or IN_RANGE(0x61, 26)
#define CATEGORY(first, count) ldarg 0 call System.Globalization.UnicodeCategory char::GetUnicodeCategory(char) IN_RANGE(first, count)
#define BY_RANGE(ascii, other) ldarg 0 ldc.i4 0x80 clt { other } { ascii } cond
#define CHAR_TEST(Name, test) \
  .method static bool Name(char) { test } \
  .method static bool Name(string, int32) { \
    ldarg 0 REQUIRE("s") LENGTH ldarg 1 cgt.un { THROW(ArgumentOutOfRangeException, "index") } { } cond \
    ARGS2 ldelem.u2 call bool char::Name(char) \
  }
#define CHANGE_CASE(Name, function) \
  .method static char Name(char) { .native pure function } \
  .method static char Name##Invariant(char) { .native pure function } \
  .method static char Name(char, System.Globalization.CultureInfo) { ldarg 0 call char char::Name(char) }

EXACT(char, Char, clt.un)
.class System.Char {
  .method virtual int32 GetHashCode() { SELF dup ldc.i4 16 shl or }
  .method virtual string ToString() { SELF call string char::ToString(char) }
  .method static string ToString(char) { ldarg 0 ldc.i4 1 newobj void string::.ctor(char, int32) }
  .method static char Parse(string) { .native bil_parse_char }
  .method static bool TryParse(string, char&) {
    ldarg 1 initobj char
    ldarg 0 brfalse no
    ldarg 0 LENGTH ldc.i4 1 bne.un no
    ldarg 1 ldarg 0 ldc.i4 0 ldelem.u2 stind YES ret
  no: NO
  }
  .method static System.Globalization.UnicodeCategory GetUnicodeCategory(char) { .native pure bil_category }
  .method private static bool IsOtherWhiteSpace(char) { .native pure bil_is_white_space }
  .method static float64 GetNumericValue(char) { ASCII_DIGIT { ldc.r8 -1 } { ldarg 0 ldc.i4 0x30 sub conv.r8 } cond }
  CHANGE_CASE(ToUpper, bil_to_upper)
  CHANGE_CASE(ToLower, bil_to_lower)

  CHAR_TEST(IsDigit, BY_RANGE(ASCII_DIGIT, CATEGORY(8, 1)))
  CHAR_TEST(IsNumber, BY_RANGE(ASCII_DIGIT, CATEGORY(8, 3)))
  CHAR_TEST(IsLetter, BY_RANGE(ASCII_LETTER, CATEGORY(0, 5)))
  CHAR_TEST(IsUpper, BY_RANGE(ASCII_UPPER, CATEGORY(0, 1)))
  CHAR_TEST(IsLower, BY_RANGE(ASCII_LOWER, CATEGORY(1, 1)))
  CHAR_TEST(IsLetterOrDigit, BY_RANGE(ASCII_LETTER ASCII_DIGIT or, CATEGORY(0, 5) CATEGORY(8, 1) or))
  CHAR_TEST(IsWhiteSpace, BY_RANGE(ldarg 0 ldc.i4 0x20 ceq ldarg 0 IN_RANGE(9, 5) or, ldarg 0 call bool char::IsOtherWhiteSpace(char)))
  CHAR_TEST(IsSeparator, CATEGORY(11, 3))
  CHAR_TEST(IsControl, CATEGORY(14, 1))
  CHAR_TEST(IsPunctuation, CATEGORY(18, 7))
  CHAR_TEST(IsSymbol, CATEGORY(25, 4))
  CHAR_TEST(IsSurrogate, ldarg 0 IN_RANGE(0xd800, 0x800))
  CHAR_TEST(IsHighSurrogate, ldarg 0 IN_RANGE(0xd800, 0x400))
  CHAR_TEST(IsLowSurrogate, ldarg 0 IN_RANGE(0xdc00, 0x400))
  .method static bool IsAscii(char) { ldarg 0 ldc.i4 0x80 clt }
  .method static bool IsAsciiDigit(char) { ASCII_DIGIT }
  .method static bool IsAsciiLetter(char) { ASCII_LETTER }
  .method static bool IsAsciiLetterLower(char) { ASCII_LOWER }
  .method static bool IsAsciiLetterUpper(char) { ASCII_UPPER }
  .method static bool IsAsciiLetterOrDigit(char) { ASCII_LETTER ASCII_DIGIT or }
  .method static bool IsAsciiHexDigit(char) { ASCII_DIGIT ldarg 0 ldc.i4 0x20 or IN_RANGE(0x61, 6) or }

  .method static bool IsSurrogatePair(char, char) { ldarg 0 IN_RANGE(0xd800, 0x400) ldarg 1 IN_RANGE(0xdc00, 0x400) and }
  .method static int32 ConvertToUtf32(char, char) {
    ARGS2 call bool char::IsSurrogatePair(char, char) { THROW(ArgumentOutOfRangeException, "highSurrogate") } { } cond
    ldarg 0 ldc.i4 0xd7c0 sub ldc.i4 10 shl ldarg 1 ldc.i4 0x3ff and or
  }
  .method static int32 ConvertToUtf32(string, int32) {
    ARGS2 call bool char::IsSurrogate(string, int32) { ARGS2 ldelem.u2 } {
      ARGS2 ldelem.u2 ARGS2 ldc.i4 1 add ldelem.u2 call int32 char::ConvertToUtf32(char, char)
    } cond
  }
  .method static string ConvertFromUtf32(int32) {
    ldarg 0 ldc.i4 0x10ffff cgt.un ldarg 0 IN_RANGE(0xd800, 0x800) or { } { THROW(ArgumentOutOfRangeException, "utf32") } cond
    ldarg 0 ldc.i4 0xffff cgt { ldarg 0 call string char::ToString(char) } {
      ldarg 0 ldc.i4 10 shr ldc.i4 0xd7c0 add call string char::ToString(char)
      ldarg 0 ldc.i4 0x3ff and ldc.i4 0xdc00 or call string char::ToString(char)
      call string string::Concat(string, string)
    } cond
  }
}
