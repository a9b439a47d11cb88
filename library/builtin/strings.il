// System.String: making strings, and taking them apart. searching.il compares and searches them.

#define OPTIONS System.StringSplitOptions
#define IS_NULL_OR_EMPTY call bool string::IsNullOrEmpty(string)
#define SHARED call string string::Shared(string)
#define TEXT_OF call string string::TextOf(object)
#define SUBSTRING call instance string string::Substring(int32, int32)
#define CONCAT2 call string string::Concat(string, string)
#define CONCAT3 call string string::Concat(string, string, string)
#define JOIN call string string::Join(string, string[])
#define FORMAT call string string::Format(PROVIDER, string, object[])

.class sealed beforefieldinit System.String
    implements System.IComparable, System.ICloneable, System.Collections.IEnumerable {
  .field static initonly string Empty
  .method static void .cctor() { ldstr "" stsfld string string::Empty }

  // As on .NET there is just one empty string, which a program can tell by comparing references. Whatever
  // comes from C goes through here, where null also means empty.
  .method assembly static string Shared(string text) {
    CHOOSE(ldarg text IS_NULL_OR_EMPTY, ldstr "", ldarg text)
  }
  .method assembly static string TextOf(object) { CHOOSE(ldarg 0, ldarg 0 TO_STRING, ldnull) }

  // `newobj` of a constructor calls the `New` that has its parameters.
  .method assembly static string New(char, int32) { ARGS2 call string bil_repeat(char, int32) SHARED }
  .method assembly static string New(char[], int32, int32) {
    ARGS3 call string bil_string_from_chars(char[], int32, int32) SHARED
  }
  .method assembly static string New(char[]) {
    CHOOSE(ldarg 0, ldarg 0 WHOLE call string string::New(char[], int32, int32), ldstr "")
  }
  .method static string Copy(string) {
    ldarg 0 REQUIRE("str") WHOLE call string bil_string_from_chars(string, int32, int32)
  }

  .method int32 get_Length() { ldarg 0 LENGTH }
  .method char get_Chars(int32) { ARGS2 ldelem.u2 }
  .method virtual string ToString() { ldarg 0 }
  .method string ToString(PROVIDER) { ldarg 0 }
  .method virtual object Clone() { ldarg 0 }
  .method static bool IsNullOrEmpty(string) { CHOOSE(ldarg 0, ldarg 0 LENGTH NOT, YES) }
  .method static bool IsNullOrWhiteSpace(string) {
    CHOOSE(ldarg 0, ldarg 0 call instance string string::Trim() LENGTH NOT, YES)
  }

  .method void CopyTo(int32, char[], int32, int32) { .native bil_string_copy_to }
  .method char[] ToCharArray() { ldarg 0 WHOLE call instance char[] string::ToCharArray(int32, int32) }
  .method char[] ToCharArray(int32 start, int32 count) {
    .locals (char[] chars)
    WHEN(ldarg start ldarg 0 LENGTH cgt.un, THROW(ArgumentOutOfRangeException, "startIndex"))
    WHEN(ldarg count IS_NEGATIVE, THROW(ArgumentOutOfRangeException, "length"))
    WHEN(ldarg count ldarg 0 LENGTH ldarg start sub cgt, THROW(ArgumentOutOfRangeException, "startIndex"))

    ldarg count newarr char stloc chars
    ARGS2 ldloc chars ldc.i4 0 ldarg count call instance void string::CopyTo(int32, char[], int32, int32)
    ldloc chars
  }
  .method virtual ENUMERATOR GetEnumerator() {
    ldarg 0 call instance char[] string::ToCharArray() callvirt ENUMERATOR ARRAY::GetEnumerator()
  }

  .method static string Concat(string, string) { ARGS2 call string bil_concat_two(string, string) SHARED }
  .method static string Concat(string, string, string) {
    ARGS3 call string bil_concat_three(string, string, string) SHARED
  }
  .method static string Concat(string, string, string, string) {
    ARGS4 call string bil_concat_four(string, string, string, string) SHARED
  }
  .method static string Concat(object) { ldarg 0 TEXT_OF OR_ELSE(ldstr "") }
  .method static string Concat(object, object) { ldarg 0 TEXT_OF ldarg 1 TEXT_OF CONCAT2 }
  .method static string Concat(object, object, object) {
    ldarg 0 TEXT_OF ldarg 1 TEXT_OF ldarg 2 TEXT_OF CONCAT3
  }
  .method static string Concat(object, object, object, object) {
    ldarg 0 TEXT_OF ldarg 1 TEXT_OF ldarg 2 TEXT_OF ldarg 3 TEXT_OF CONCAT4
  }
  .method static string Concat(string[]) { ldnull ldarg 0 REQUIRE("values") JOIN }
  .method static string Concat(object[]) {
    ldnull ldarg 0 REQUIRE("args") call string string::Join(string, object[])
  }

  .method static string Join(string, string[], int32, int32) {
    ARGS4 call string bil_join(string, string[], int32, int32) SHARED
  }
  .method static string Join(string, string[] parts) {
    ARGS2 REQUIRE("value") ldc.i4 0 ldarg parts LENGTH
    call string string::Join(string, string[], int32, int32)
  }
  .method static string Join(string separator, object[] items) {
    .locals (string[] parts, int32 i)
    ldarg items REQUIRE("values") LENGTH newarr string stloc parts
    FOR(i, ldarg items LENGTH, ldloc parts ldloc i ldarg items ldloc i ldelem.ref TEXT_OF stelem.ref)
    ldarg separator ldloc parts JOIN
  }
  .method static string Join(char, string[]) { ldarg 0 CHAR_STRING ldarg 1 JOIN }
  .method static string Join(char, object[]) {
    ldarg 0 CHAR_STRING ldarg 1 call string string::Join(string, object[])
  }

  .method static string Format(PROVIDER, string, object[]) {
    newobj void BUILDER::.ctor()
    ARGS3 call instance BUILDER BUILDER::AppendFormat(PROVIDER, string, object[])
    call instance string BUILDER::ToString()
  }
  .method static string Format(string, object[]) { ldnull ARGS2 FORMAT }
  FORMAT_OVERLOADS(static, string, Format, ldnull ldarg 0, FORMAT, string)
  FORMAT_OVERLOADS(static, string, Format, ARGS2, FORMAT, PROVIDER, string)

  .method private string Cut(int32, int32) { .native bil_substring }
  .method string Substring(int32, int32) { ARGS3 call instance string string::Cut(int32, int32) SHARED }
  .method string Substring(int32) { ldarg 0 FROM(ldarg 1) SUBSTRING }

#define SPLICE call instance string string::Splice(int32, int32, string) SHARED
  .method private string Splice(int32 start, int32 count, string inserted) { .native bil_splice }
  .method string Insert(int32, string) { ARGS2 ldc.i4 0 ldarg 2 SPLICE }
  .method string Remove(int32 start, int32 count) {
    WHEN(ldarg start ldarg 0 LENGTH cgt, THROW(ArgumentOutOfRangeException, "count"))
    ARGS3 ldstr "" SPLICE
  }
  .method string Remove(int32) { ldarg 0 FROM(ldarg 1) ldstr "" SPLICE }

  .method private string Substitute(string, string) { .native bil_replace }
  .method string Replace(string, string) {
    ARGS3 call instance string string::Substitute(string, string) SHARED
  }
  .method string Replace(char, char) { .native bil_replace_char }

#define TRIM(Name, ends) \
  .method string Name(char[]) { ARGS2 ends call instance string string::Trim(char[], bool, bool) SHARED } \
  .method string Name(char) { ldarg 0 ARRAY_OF_1(char, ldarg 1) call instance string string::Name(char[]) } \
  .method string Name() { ldarg 0 ldnull call instance string string::Name(char[]) }
  .method private string Trim(char[], bool atStart, bool atEnd) { .native bil_trim }
  TRIM(Trim, YES YES)
  TRIM(TrimStart, YES NO)
  TRIM(TrimEnd, NO YES)

#define PAD(Name, at_start) \
  .method string Name(int32, char) { ARGS3 at_start call instance string string::Pad(int32, char, bool) } \
  .method string Name(int32) { ARGS2 ldc.i4 0x20 call instance string string::Name(int32, char) }
  .method private string Pad(int32, char, bool atStart) { .native bil_pad }
  PAD(PadLeft, YES)
  PAD(PadRight, NO)

#define STRING_CASE(Name, to_upper) \
  .method string Name() { ldarg 0 to_upper call instance string string::ChangeCase(bool) } \
  .method string Name##Invariant() { ldarg 0 call instance string string::Name() } \
  .method string Name(CULTURE) { ldarg 0 call instance string string::Name() }
  .method private string ChangeCase(bool toUpper) { .native bil_change_case }
  STRING_CASE(ToUpper, YES)
  STRING_CASE(ToLower, NO)

#define UNLIMITED ldc.i4 0x7fffffff
#define SPLIT ldstr "" call instance string[] string::Split(ARRAY, int32, OPTIONS, string)
#define SPLIT_BY(T) \
  .method string[] Split(T[], int32, OPTIONS) { ARGS4 SPLIT } \
  .method string[] Split(T[], OPTIONS) { ARGS2 UNLIMITED ldarg 2 SPLIT } \
  .method string[] Split(T, int32, OPTIONS) { ldarg 0 ARRAY_OF_1(T, ldarg 1) ldarg 2 ldarg 3 SPLIT } \
  .method string[] Split(T, OPTIONS) { ldarg 0 ARRAY_OF_1(T, ldarg 1) UNLIMITED ldarg 2 SPLIT }
  .method private string[] Split(ARRAY separators, int32 most, OPTIONS, string empty) { .native bil_split }
  SPLIT_BY(char)
  SPLIT_BY(string)
  .method string[] Split(char[], int32) { ARGS3 ldc.i4 SPLIT_NONE SPLIT }
  .method string[] Split(char[]) { ARGS2 UNLIMITED ldc.i4 SPLIT_NONE SPLIT }
}
