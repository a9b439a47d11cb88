// System.String: comparing and searching.

#define COMPARISON System.StringComparison
#define CULTURAL ldc.i4 COMPARISON_CULTURE
#define ORDINAL ldc.i4 COMPARISON_ORDINAL
#define CULTURAL_IGNORING_CASE(flag) CHOOSE(flag, ldc.i4 COMPARISON_CULTURE_IGNORING_CASE, CULTURAL)
#define COMPARE call int32 string::Compare(string, string, COMPARISON)
#define SAME_TEXT call bool string::Equals(string, string)

.class System.String implements COMPARABLE(string), EQUATABLE(string) {
  .method virtual int32 GetHashCode() { .native bil_string_hash }

  .method static bool Equals(string a, string b) {
    ldarg a ldarg b beq same
    ldarg a brfalse different
    ldarg b brfalse different
    ldarg a LENGTH ldarg b LENGTH bne.un different
    ldarg a ldarg b call bool bil_same_chars(string, string) ret
  same:
    YES ret
  different:
    NO ret
  }
  .method virtual bool Equals(string) { ARGS2 SAME_TEXT }
  .method virtual bool Equals(object) { ARGS2 isinst string SAME_TEXT }
  .method static bool Equals(string, string, COMPARISON) { ARGS3 COMPARE NOT }
  .method bool Equals(string, COMPARISON) { ARGS3 COMPARE NOT }
  .method static bool op_Equality(string, string) { ARGS2 SAME_TEXT }
  .method static bool op_Inequality(string, string) { ARGS2 SAME_TEXT NOT }

  .method static int32 Compare(string, string, COMPARISON) { .native bil_compare }
  .method static int32 Compare(string, string) { ARGS2 CULTURAL COMPARE }
  .method static int32 Compare(string, string, bool) { ARGS2 CULTURAL_IGNORING_CASE(ldarg 2) COMPARE }
  .method static int32 Compare(string, string, bool, CULTURE) {
    ARGS2 CULTURAL_IGNORING_CASE(ldarg 2) COMPARE
  }
  .method static int32 CompareOrdinal(string, string) { .native bil_compare_ordinal }
  .method virtual int32 CompareTo(string) { ARGS2 CULTURAL COMPARE }
  .method virtual int32 CompareTo(object other) {
    UNLESS(ldarg other, ldc.i4 1 ret)
    UNLESS(ldarg other isinst string, THROW(ArgumentException, "Object must be of type String."))
    ARGS2 castclass string CULTURAL COMPARE
  }

  // These take a string and an index in it, twice over, and then a length.
  .method static int32 Compare(string, int32, string, int32, int32, COMPARISON) { .native bil_compare_parts }
  .method static int32 Compare(string, int32, string, int32, int32, bool) { .native bil_collate_parts }
  .method static int32 Compare(string, int32, string, int32, int32) {
    ARGS5 NO call int32 string::Compare(string, int32, string, int32, int32, bool)
  }
  .method static int32 CompareOrdinal(string, int32, string, int32, int32) {
    ARGS5 ORDINAL call int32 string::Compare(string, int32, string, int32, int32, COMPARISON)
  }

  // A forward search may take a start, and then a count.
#define INDEX_OF_CHAR call instance int32 string::IndexOf(char, int32, int32)
  .method int32 IndexOf(char, int32, int32) { .native bil_index_of_char }
  .method int32 IndexOf(char, int32) { ARGS2 FROM(ldarg 2) INDEX_OF_CHAR }
  .method int32 IndexOf(char) { ARGS2 WHOLE INDEX_OF_CHAR }

#define INDEX_OF call instance int32 string::IndexOf(string, int32, int32, COMPARISON)
  .method int32 IndexOf(string, int32, int32, COMPARISON) { .native bil_index_of }
  .method int32 IndexOf(string, int32, int32) { ARGS4 CULTURAL INDEX_OF }
  .method int32 IndexOf(string, int32, COMPARISON) { ARGS2 FROM(ldarg 2) ldarg 3 INDEX_OF }
  .method int32 IndexOf(string, int32) { ARGS2 FROM(ldarg 2) CULTURAL INDEX_OF }
  .method int32 IndexOf(string, COMPARISON) { ARGS2 WHOLE ldarg 2 INDEX_OF }
  .method int32 IndexOf(string) { ARGS2 WHOLE CULTURAL INDEX_OF }
  .method int32 IndexOf(char, COMPARISON) { ARGS2 CHAR_STRING WHOLE ldarg 2 INDEX_OF }

#define INDEX_OF_ANY call instance int32 string::IndexOfAny(char[], int32, int32)
  .method int32 IndexOfAny(char[], int32, int32) { .native bil_index_of_any }
  .method int32 IndexOfAny(char[], int32) { ARGS2 FROM(ldarg 2) INDEX_OF_ANY }
  .method int32 IndexOfAny(char[]) { ARGS2 WHOLE INDEX_OF_ANY }

#define FOUND IS_NEGATIVE NOT
  .method bool Contains(char) { ARGS2 WHOLE INDEX_OF_CHAR FOUND }
  .method bool Contains(string) { ARGS2 WHOLE ORDINAL INDEX_OF FOUND }
  .method bool Contains(string, COMPARISON) { ARGS2 WHOLE ldarg 2 INDEX_OF FOUND }

  // A backward search may take the last index to look at.
#define LAST ldarg 0 LENGTH MINUS_ONE
#define LAST_INDEX_OF call instance int32 string::LastIndexOf(string, int32, COMPARISON)
  .method int32 LastIndexOf(string, int32, COMPARISON) { .native bil_last_index_of }
  .method int32 LastIndexOf(string, int32) { ARGS3 CULTURAL LAST_INDEX_OF }
  .method int32 LastIndexOf(string, COMPARISON) { ARGS2 LAST ldarg 2 LAST_INDEX_OF }
  .method int32 LastIndexOf(string) { ARGS2 LAST CULTURAL LAST_INDEX_OF }
  .method int32 LastIndexOf(char, int32) { .native bil_last_index_of_char }
  .method int32 LastIndexOf(char) { ARGS2 LAST call instance int32 string::LastIndexOf(char, int32) }
  .method int32 LastIndexOfAny(char[], int32) { .native bil_last_index_of_any }
  .method int32 LastIndexOfAny(char[]) {
    ARGS2 LAST call instance int32 string::LastIndexOfAny(char[], int32)
  }

#define MATCHES_AT call instance bool string::MatchesAt(string, bool, COMPARISON)
#define AFFIX(Name, at_end, index) \
  .method bool Name(string, COMPARISON) { ARGS2 at_end ldarg 2 MATCHES_AT } \
  .method bool Name(string) { ARGS2 at_end CULTURAL MATCHES_AT } \
  .method bool Name(char) { CHOOSE(ldarg 0 LENGTH, ldarg 0 index ldelem.u2 ldarg 1 ceq, NO) }
  .method private bool MatchesAt(string, bool atEnd, COMPARISON) { .native bil_matches_at }
  AFFIX(StartsWith, NO, ldc.i4 0)
  AFFIX(EndsWith, YES, LAST)
}
