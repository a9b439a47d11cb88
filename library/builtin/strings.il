// System.String.

#define COMPARISON System.StringComparison
#define CULTURAL ldc.i4 0
#define ORDINAL ldc.i4 4
#define OPTIONS System.StringSplitOptions
#define CHAR_STRING call string char::ToString(char)
#define OBJECT_STRING call string System.Convert::ToString(object)
#define COMPARE call int32 string::Compare(string, string, COMPARISON)
#define BUILDER System.Text.StringBuilder
// The start and count that cover all of argument 0, or all from an index.
#define WHOLE ldc.i4 0 ldarg 0 LENGTH
#define FROM(index) index ldarg 0 LENGTH index sub
#define LAST ldarg 0 LENGTH

#define ARRAY_OF_1(T, a) ldc.i4 1 newarr T dup ldc.i4 0 a stelem T
#define ARRAY_OF_2(T, a, b) ldc.i4 2 newarr T dup ldc.i4 0 a stelem T dup ldc.i4 1 b stelem T
#define ARRAY_OF_3(T, a, b, c) ldc.i4 3 newarr T dup ldc.i4 0 a stelem T dup ldc.i4 1 b stelem T dup ldc.i4 2 c stelem T

// The overloads of a method that takes a composite format and an `object[]`. `head` are the arguments before them.
#define FORMAT_OVERLOADS(kind, Result, Name, head, a, b, c, finish, ...) \
  .method kind Result Name(__VA_ARGS__, object) { head ARRAY_OF_1(object, ldarg a) finish } \
  .method kind Result Name(__VA_ARGS__, object, object) { head ARRAY_OF_2(object, ldarg a, ldarg b) finish } \
  .method kind Result Name(__VA_ARGS__, object, object, object) { head ARRAY_OF_3(object, ldarg a, ldarg b, ldarg c) finish }

.class sealed beforefieldinit System.String implements System.IComparable, System.ICloneable, System.Collections.IEnumerable {
  .field static initonly string Empty
  .method static void .cctor() { ldstr "" stsfld string string::Empty }

  // `newobj` of a constructor calls the `New` that has its parameters.
  .method assembly static string New(char, int32) { .native bil_repeat }
  .method assembly static string New(char[], int32, int32) { .native bil_substring }
  .method assembly static string New(char[]) { ldarg 0 { ldstr "" } { ldarg 0 WHOLE call string string::New(char[], int32, int32) } cond }

  .method int32 get_Length() { ldarg 0 LENGTH }
  .method char get_Chars(int32) { ARGS2 ldelem.u2 }
  .method virtual string ToString() { ldarg 0 }
  .method string ToString(PROVIDER) { ldarg 0 }
  .method virtual object Clone() { ldarg 0 }
  .method static string Copy(string) { ldarg 0 REQUIRE("str") WHOLE call instance string string::Substring(int32, int32) }
  .method virtual int32 GetHashCode() { .native bil_string_hash }
  .method static bool IsNullOrEmpty(string) { ldarg 0 { YES } { ldarg 0 LENGTH NOT } cond }
  .method static bool IsNullOrWhiteSpace(string) { ldarg 0 { YES } { ldarg 0 call instance string string::Trim() LENGTH NOT } cond }
  .method void CopyTo(int32, char[], int32, int32) { .native bil_string_copy_to }
  .method char[] ToCharArray() { ldarg 0 WHOLE call instance char[] string::ToCharArray(int32, int32) }
  .method char[] ToCharArray(int32, int32) {
    .locals (char[] chars)
    ldarg 2 ldarg 0 LENGTH cgt.un { } { THROW(ArgumentOutOfRangeException, "length") } cond
    ARGS2 ldarg 2 newarr char dup stloc chars ldc.i4 0 ldarg 2 call instance void string::CopyTo(int32, char[], int32, int32)
    ldloc chars
  }
  .method virtual System.Collections.IEnumerator GetEnumerator() {
    ldarg 0 call instance char[] string::ToCharArray() callvirt System.Collections.IEnumerator System.Array::GetEnumerator()
  }

  .method static bool Equals(string, string) {
    ARGS2 ceq { } { YES ret } cond
    ldarg 0 brfalse different
    ldarg 1 brfalse different
    ldarg 0 LENGTH ldarg 1 LENGTH bne.un different
    ARGS2 call bool bil_same_chars(string, string) ret
  different: NO
  }
  .method bool Equals(string) { ARGS2 call bool string::Equals(string, string) }
  .method virtual bool Equals(object) { ARGS2 isinst string call bool string::Equals(string, string) }
  .method static bool Equals(string, string, COMPARISON) { ARGS3 COMPARE NOT }
  .method bool Equals(string, COMPARISON) { ARGS3 COMPARE NOT }
  .method static bool op_Equality(string, string) { ARGS2 call bool string::Equals(string, string) }
  .method static bool op_Inequality(string, string) { ARGS2 call bool string::Equals(string, string) NOT }
  .method static int32 Compare(string, string, COMPARISON) { .native bil_compare }
  .method static int32 Compare(string, string) { ARGS2 CULTURAL COMPARE }
  .method static int32 Compare(string, string, bool) { ARGS3 COMPARE }
  .method static int32 Compare(string, string, bool, System.Globalization.CultureInfo) { ARGS3 COMPARE }
  .method static int32 CompareOrdinal(string, string) { ARGS2 ORDINAL COMPARE }
  .method private static string AtMost(string, int32, int32) {
    ldarg 0 { ldnull } { ldarg 0 FROM(ldarg 1) ldarg 2 call int32 System.Math::Min(int32, int32) call instance string string::Substring(int32, int32) } cond
  }
#define PARTS ARGS2 ldarg 4 call string string::AtMost(string, int32, int32) ldarg 2 ldarg 3 ldarg 4 call string string::AtMost(string, int32, int32)
  .method static int32 Compare(string, int32, string, int32, int32) { PARTS CULTURAL COMPARE }
  .method static int32 Compare(string, int32, string, int32, int32, bool) { PARTS ldarg 5 COMPARE }
  .method static int32 Compare(string, int32, string, int32, int32, COMPARISON) { PARTS ldarg 5 COMPARE }
  .method static int32 CompareOrdinal(string, int32, string, int32, int32) { PARTS ORDINAL COMPARE }
  .method int32 CompareTo(string) { ARGS2 CULTURAL COMPARE }
  .method virtual int32 CompareTo(object) {
    ldarg 1 dup isinst string ceq { THROW(ArgumentException, "Object must be of type String.") } { } cond
    ARGS2 castclass string CULTURAL COMPARE
  }

#define CONCAT call string string::Concat(string, string, string, string)
  .method static string Concat(string, string, string, string) { .native bil_concat }
  .method static string Concat(string, string, string) { ARGS3 ldnull CONCAT }
  .method static string Concat(string, string) { ARGS2 ldnull ldnull CONCAT }
  .method static string Concat(object) { ldarg 0 OBJECT_STRING ldnull ldnull ldnull CONCAT }
  .method static string Concat(object, object) { ldarg 0 OBJECT_STRING ldarg 1 OBJECT_STRING ldnull ldnull CONCAT }
  .method static string Concat(object, object, object) { ldarg 0 OBJECT_STRING ldarg 1 OBJECT_STRING ldarg 2 OBJECT_STRING ldnull CONCAT }
  .method static string Concat(object, object, object, object) { ldarg 0 OBJECT_STRING ldarg 1 OBJECT_STRING ldarg 2 OBJECT_STRING ldarg 3 OBJECT_STRING CONCAT }
  .method static string Concat(string[]) { ldnull ldarg 0 call string string::Join(string, string[]) }
  .method static string Concat(object[]) { ldnull ldarg 0 call string string::Join(string, object[]) }
  .method static string Join(string, string[], int32, int32) { ARGS2 REQUIRE("value") ldarg 2 ldarg 3 call string bil_join(string, string[], int32, int32) }
  .method static string Join(string, string[]) { ARGS2 REQUIRE("value") ldc.i4 0 ldarg 1 LENGTH call string bil_join(string, string[], int32, int32) }
  .method static string Join(string, object[]) {
    .locals (string[] parts, int32 i)
    ldarg 1 REQUIRE("values") LENGTH newarr string stloc parts
    { ldloc i ldarg 1 LENGTH clt } { ldloc parts ldloc i ldarg 1 ldloc i ldelem.ref OBJECT_STRING stelem.ref ldloc i ldc.i4 1 add stloc i } while
    ldarg 0 ldloc parts call string string::Join(string, string[])
  }
  .method static string Join(char, string[]) { ldarg 0 CHAR_STRING ldarg 1 call string string::Join(string, string[]) }
  .method static string Join(char, object[]) { ldarg 0 CHAR_STRING ldarg 1 call string string::Join(string, object[]) }

#define FORMAT call string string::Format(string, object[])
  .method static string Format(string, object[]) {
    newobj void BUILDER::.ctor() ARGS2 call instance BUILDER BUILDER::AppendFormat(string, object[]) call instance string BUILDER::ToString()
  }
  .method static string Format(PROVIDER, string, object[]) { ldarg 1 ldarg 2 FORMAT }
  FORMAT_OVERLOADS(static, string, Format, ldarg 0, 1, 2, 3, FORMAT, string)
  FORMAT_OVERLOADS(static, string, Format, ldarg 1, 2, 3, 4, FORMAT, PROVIDER, string)

#define INDEX_OF call instance int32 string::IndexOf(string, int32, int32, COMPARISON)
#define INDEX_OF_CHAR call instance int32 string::IndexOf(char, int32, int32)
#define LAST_INDEX_OF call instance int32 string::LastIndexOf(string, int32, COMPARISON)
#define FOUND ldc.i4 -1 cgt
  .method int32 IndexOf(char, int32, int32) { .native bil_index_of_char }
  .method int32 IndexOf(char, int32) { ARGS2 FROM(ldarg 2) INDEX_OF_CHAR }
  .method int32 IndexOf(char) { ARGS2 WHOLE INDEX_OF_CHAR }
  .method int32 IndexOf(char, COMPARISON) { ARGS2 CHAR_STRING WHOLE ldarg 2 INDEX_OF }
  .method int32 IndexOf(string, int32, int32, COMPARISON) { .native bil_index_of }
  .method int32 IndexOf(string, int32, int32) { ARGS4 CULTURAL INDEX_OF }
  .method int32 IndexOf(string, int32, COMPARISON) { ARGS2 FROM(ldarg 2) ldarg 3 INDEX_OF }
  .method int32 IndexOf(string, int32) { ARGS2 FROM(ldarg 2) CULTURAL INDEX_OF }
  .method int32 IndexOf(string, COMPARISON) { ARGS2 WHOLE ldarg 2 INDEX_OF }
  .method int32 IndexOf(string) { ARGS2 WHOLE CULTURAL INDEX_OF }
  .method int32 IndexOfAny(char[], int32, int32) { .native bil_index_of_any }
  .method int32 IndexOfAny(char[], int32) { ARGS2 FROM(ldarg 2) call instance int32 string::IndexOfAny(char[], int32, int32) }
  .method int32 IndexOfAny(char[]) { ARGS2 WHOLE call instance int32 string::IndexOfAny(char[], int32, int32) }
  .method int32 LastIndexOf(string, int32, COMPARISON) { .native bil_last_index_of }
  .method int32 LastIndexOf(string, int32) { ARGS3 CULTURAL LAST_INDEX_OF }
  .method int32 LastIndexOf(string, COMPARISON) { ARGS2 LAST ldarg 2 LAST_INDEX_OF }
  .method int32 LastIndexOf(string) { ARGS2 LAST CULTURAL LAST_INDEX_OF }
  .method int32 LastIndexOf(char, int32) { ARGS2 CHAR_STRING ldarg 2 ORDINAL LAST_INDEX_OF }
  .method int32 LastIndexOf(char) { ARGS2 CHAR_STRING LAST ORDINAL LAST_INDEX_OF }
  .method int32 LastIndexOfAny(char[], int32) { .native bil_last_index_of_any }
  .method int32 LastIndexOfAny(char[]) { ARGS2 LAST call instance int32 string::LastIndexOfAny(char[], int32) }
  .method bool Contains(char) { ARGS2 WHOLE INDEX_OF_CHAR FOUND }
  .method bool Contains(string) { ARGS2 WHOLE ORDINAL INDEX_OF FOUND }
  .method bool Contains(string, COMPARISON) { ARGS2 WHOLE ldarg 2 INDEX_OF FOUND }

  .method private bool MatchesAt(string, bool, COMPARISON) { .native bil_matches_at }
#define AFFIX(Name, at_end, index) \
  .method bool Name(string, COMPARISON) { ARGS2 at_end ldarg 2 call instance bool string::MatchesAt(string, bool, COMPARISON) } \
  .method bool Name(string) { ARGS2 CULTURAL call instance bool string::Name(string, COMPARISON) } \
  .method bool Name(char) { ldarg 0 LENGTH { NO } { ldarg 0 index ldelem.u2 ldarg 1 ceq } cond }
  AFFIX(StartsWith, NO, ldc.i4 0)
  AFFIX(EndsWith, YES, LAST ldc.i4 1 sub)

#define SPLICE call instance string string::Splice(int32, int32, string)
  .method string Substring(int32, int32) { .native bil_substring }
  .method string Substring(int32) { ldarg 0 FROM(ldarg 1) call instance string string::Substring(int32, int32) }
  .method private string Splice(int32, int32, string) { .native bil_splice }
  .method string Insert(int32, string) { ARGS2 ldc.i4 0 ldarg 2 SPLICE }
  .method string Remove(int32, int32) { ARGS3 ldstr "" SPLICE }
  .method string Remove(int32) { ldarg 0 FROM(ldarg 1) ldstr "" SPLICE }
  .method string Replace(string, string) { .native bil_replace }
  .method string Replace(char, char) { ARGS2 CHAR_STRING ldarg 2 CHAR_STRING call instance string string::Replace(string, string) }

  .method private string Trim(char[], bool, bool) { .native bil_trim }
#define TRIM(Name, ends) \
  .method string Name(char[]) { ARGS2 ends call instance string string::Trim(char[], bool, bool) } \
  .method string Name(char) { ldarg 0 ARRAY_OF_1(char, ldarg 1) call instance string string::Name(char[]) } \
  .method string Name() { ldarg 0 ldnull call instance string string::Name(char[]) }
  TRIM(Trim, YES YES)
  TRIM(TrimStart, YES NO)
  TRIM(TrimEnd, NO YES)

  .method private string Pad(int32, char, bool) { .native bil_pad }
#define PAD(Name, at_start) \
  .method string Name(int32, char) { ARGS3 at_start call instance string string::Pad(int32, char, bool) } \
  .method string Name(int32) { ARGS2 ldc.i4 0x20 call instance string string::Name(int32, char) }
  PAD(PadLeft, YES)
  PAD(PadRight, NO)

  .method private string ChangeCase(bool) { .native bil_change_case }
#define STRING_CASE(Name, to_upper) \
  .method string Name() { ldarg 0 to_upper call instance string string::ChangeCase(bool) } \
  .method string Name##Invariant() { ldarg 0 call instance string string::Name() } \
  .method string Name(System.Globalization.CultureInfo) { ldarg 0 call instance string string::Name() }
  STRING_CASE(ToUpper, YES)
  STRING_CASE(ToLower, NO)

#define UNLIMITED ldc.i4 0x7fffffff
#define SPLIT(T) \
  .method string[] Split(T[], int32, OPTIONS) { .native bil_split } \
  .method string[] Split(T[], OPTIONS) { ARGS2 UNLIMITED ldarg 2 call instance string[] string::Split(T[], int32, OPTIONS) } \
  .method string[] Split(T, int32, OPTIONS) { ldarg 0 ARRAY_OF_1(T, ldarg 1) ldarg 2 ldarg 3 call instance string[] string::Split(T[], int32, OPTIONS) } \
  .method string[] Split(T, OPTIONS) { ARGS2 UNLIMITED ldarg 2 call instance string[] string::Split(T, int32, OPTIONS) }
  SPLIT(char)
  SPLIT(string)
  .method string[] Split(char[], int32) { ARGS3 ldc.i4 0 call instance string[] string::Split(char[], int32, OPTIONS) }
  .method string[] Split(char[]) { ARGS2 ldc.i4 0 call instance string[] string::Split(char[], OPTIONS) }
}

// Just enough of a span for the way that C# compiles `text + character`.
#define SPAN_OF_CHARS 'System.ReadOnlySpan`1<char>'
#define TEXT_OF(n) ldarg n ldfld string SPAN_OF_CHARS::text
.class value sealed SPAN_OF_CHARS {
  .field assembly string text
  .method void .ctor(char&) { ARGS2 ldind CHAR_STRING stfld string SPAN_OF_CHARS::text }
}
.class System.String {
  .method static SPAN_OF_CHARS op_Implicit(string) { .locals (SPAN_OF_CHARS span) ldloca span ldarg 0 stfld string SPAN_OF_CHARS::text ldloc span }
  .method static string Concat(SPAN_OF_CHARS, SPAN_OF_CHARS) { TEXT_OF(0) TEXT_OF(1) ldnull ldnull CONCAT }
  .method static string Concat(SPAN_OF_CHARS, SPAN_OF_CHARS, SPAN_OF_CHARS) { TEXT_OF(0) TEXT_OF(1) TEXT_OF(2) ldnull CONCAT }
  .method static string Concat(SPAN_OF_CHARS, SPAN_OF_CHARS, SPAN_OF_CHARS, SPAN_OF_CHARS) { TEXT_OF(0) TEXT_OF(1) TEXT_OF(2) TEXT_OF(3) CONCAT }
}
