// System.Array, but for sorting.il. A position counts elements from the first, whatever the rank and bounds.

#define LIST System.Collections.IList
#define LOWER_BOUND ldc.i4 0 callvirt int32 ARRAY::GetLowerBound(int32)
// Argument 0, with the index and the count that cover all of it.
#define ALL(name) ldarg 0 REQUIRE(name) ldarg 0 LOWER_BOUND ldarg 0 LENGTH
#define GET call instance object ARRAY::Get(int32)
#define SET call instance void ARRAY::Set(int32, object)
#define COPY call void ARRAY::Copy(ARRAY, int32, ARRAY, int32, int32)
#define NARROW(name) ldstr name call int32 ARRAY::Narrow(int64, string)

// The position of an element of `this`, from its indices.
#define POSITION call instance int32 ARRAY::Position(int32, int32, int32, int32)
#define AT_1(i) ldarg 0 ldc.i4 1 ldarg i ldc.i4 0 ldc.i4 0 POSITION
#define AT_2(i, j) ldarg 0 ldc.i4 2 ldarg i ldarg j ldc.i4 0 POSITION
#define AT_3(i, j, k) ldarg 0 ldc.i4 3 ldarg i ldarg j ldarg k POSITION
#define AT_ALL(indices) ldarg 0 ldarg indices call instance int32 ARRAY::Position(int32[])

.class abstract System.Array implements System.ICloneable, LIST {
  .method int32 get_Length() { ldarg 0 LENGTH }
  .method int64 get_LongLength() { ldarg 0 ldlen conv.i8 }
  .method int32 get_Rank() { .native bil_array_rank }
  .method int32 GetLength(int32) { .native bil_array_length }
  .method int64 GetLongLength(int32) { ARGS2 call instance int32 ARRAY::GetLength(int32) conv.i8 }
  .method int32 GetLowerBound(int32) { .native bil_array_lower_bound }
  .method int32 GetUpperBound(int32) {
    ARGS2 call instance int32 ARRAY::GetLowerBound(int32)
    ARGS2 call instance int32 ARRAY::GetLength(int32)
    add MINUS_ONE
  }

  .method virtual object Clone() { .native bil_clone }
  .method virtual ENUMERATOR GetEnumerator() { ldarg 0 newobj void System.ArrayEnumerator::.ctor(ARRAY) }

  .method assembly object Get(int32 position) { .native boxing bil_array_get }
  .method private void Set(int32 position, object) { .native bil_array_set }
  .method private int32 Position(int32 rank, int32, int32, int32) { .native bil_array_position }
  .method private int32 Position(int32[]) { .native bil_array_position_of }
  .method object GetValue(int32 i) { ldarg 0 AT_1(i) GET }
  .method object GetValue(int32 i, int32 j) { ldarg 0 AT_2(i, j) GET }
  .method object GetValue(int32 i, int32 j, int32 k) { ldarg 0 AT_3(i, j, k) GET }
  .method object GetValue(int32[] indices) { ldarg 0 AT_ALL(indices) GET }
  .method void SetValue(object item, int32 i) { ldarg 0 AT_1(i) ldarg item SET }
  .method void SetValue(object item, int32 i, int32 j) { ldarg 0 AT_2(i, j) ldarg item SET }
  .method void SetValue(object item, int32 i, int32 j, int32 k) { ldarg 0 AT_3(i, j, k) ldarg item SET }
  .method void SetValue(object item, int32[] indices) { ldarg 0 AT_ALL(indices) ldarg item SET }

  .method static void Clear(ARRAY, int32, int32) { .native bil_array_clear }
  .method static void Clear(ARRAY) { ALL("array") call void ARRAY::Clear(ARRAY, int32, int32) }
  .method static void Reverse(ARRAY, int32, int32) { .native bil_array_reverse }
  .method static void Reverse(ARRAY) { ALL("array") call void ARRAY::Reverse(ARRAY, int32, int32) }

  .method private static int32 Narrow(int64 number, string name) {
    UNLESS(ldarg number dup conv.i4 conv.i8 ceq,
      ldarg name newobj void System.ArgumentOutOfRangeException::.ctor(string) throw)
    ldarg number conv.i4
  }

  .method static void Copy(ARRAY, int32, ARRAY, int32, int32) { .native boxing bil_array_copy }
  .method static void Copy(ARRAY source, ARRAY destination, int32 count) {
    ldarg source REQUIRE("sourceArray") dup LOWER_BOUND
    ldarg destination REQUIRE("destinationArray") dup LOWER_BOUND
    ldarg count COPY
  }
  .method static void Copy(ARRAY source, int64 sourceIndex, ARRAY destination, int64 index, int64 count) {
    ldarg source ldarg sourceIndex NARROW("sourceIndex")
    ldarg destination ldarg index NARROW("destinationIndex")
    ldarg count NARROW("length") COPY
  }
  .method static void Copy(ARRAY, ARRAY, int64) {
    ARGS3 NARROW("length") call void ARRAY::Copy(ARRAY, ARRAY, int32)
  }
  .method virtual final void CopyTo(ARRAY destination, int32 index) {
    WHEN(ldarg destination,
      WHEN(ldarg destination callvirt int32 ARRAY::get_Rank() MINUS_ONE,
        THROW(ArgumentException, "Only single dimensional arrays are supported for the requested action.")))
    ldarg 0 dup LOWER_BOUND ldarg destination ldarg index ldarg 0 LENGTH COPY
  }

  // A search that finds nothing gives the index before the first.
#define MATCHES call bool ARRAY::Matches(object, object)
#define SEARCH_SPAN call int32 bil_array_search_span(ARRAY, int32, int32)
#define ARRAY_INDEX_OF call int32 ARRAY::IndexOf(ARRAY, object, int32, int32)
  .method private static bool Matches(object element, object item) {
    WHEN(ldarg element IS_NULL ldarg item IS_NULL or, ARGS2 ceq ret)
    ARGS2 callvirt bool object::Equals(object)
  }

  .method static int32 IndexOf(ARRAY array, object item, int32 start, int32 count) {
    .locals (int32 first, int32 i)
    ldarg array ldarg start ldarg count SEARCH_SPAN stloc first
    FOR(i, ldarg count,
      WHEN(ldarg array ldloc first ldloc i add GET ldarg item MATCHES, ldarg start ldloc i add ret))
    ldarg array LOWER_BOUND MINUS_ONE
  }
  .method static int32 IndexOf(ARRAY array, object item, int32 start) {
    ldarg array REQUIRE("array") ldarg item
    FROM(ldarg start) ldarg array LOWER_BOUND add
    ARRAY_INDEX_OF
  }
  .method static int32 IndexOf(ARRAY array, object item) {
    ldarg array REQUIRE("array") ldarg item ldarg array LOWER_BOUND ldarg array LENGTH ARRAY_INDEX_OF
  }

  .method static int32 LastIndexOf(ARRAY array, object item) {
    .locals (int32 position)
    WHEN(ldarg array REQUIRE("array") LENGTH, ALL("array") SEARCH_SPAN pop)
    ldarg array LENGTH MINUS_ONE stloc position
    WHILE(ldloc position IS_NEGATIVE NOT,
      ldarg array ldloc position GET ldarg item MATCHES brtrue found
      ldloc position MINUS_ONE stloc position)
  found:
    ldloc position ldarg array LOWER_BOUND add
  }
}

// An array is a list whose size is fixed. These members are reached only through the interfaces.
#define EXPLICIT(Interface, Result, Name, parameters, body) \
  .method private virtual final Result List##Name parameters { \
    .override System.Collections.Interface::Name \
    body \
  }
#define FIXED_SIZE THROW(NotSupportedException, "Collection was of a fixed size.")
#define FIND call int32 ARRAY::IndexOf(ARRAY, object)

.class System.Array {
  .method virtual final bool get_IsFixedSize() { YES }
  .method virtual final bool get_IsReadOnly() { NO }
  .method virtual final bool get_IsSynchronized() { NO }
  .method virtual final object get_SyncRoot() { ldarg 0 }

  EXPLICIT(ICollection, int32, get_Count, (), ldarg 0 LENGTH)
  EXPLICIT(IList, object, get_Item, (int32 i), ldarg 0 AT_1(i) GET)
  EXPLICIT(IList, void, set_Item, (int32 i, object item), ldarg 0 AT_1(i) ldarg item SET)
  EXPLICIT(IList, void, Clear, (), ldarg 0 call void ARRAY::Clear(ARRAY))
  EXPLICIT(IList, int32, IndexOf, (object), ARGS2 FIND)
  EXPLICIT(IList, bool, Contains, (object), ARGS2 FIND ldarg 0 LOWER_BOUND clt NOT)
  EXPLICIT(IList, int32, Add, (object), FIXED_SIZE)
  EXPLICIT(IList, void, Insert, (int32, object), FIXED_SIZE)
  EXPLICIT(IList, void, Remove, (object), FIXED_SIZE)
  EXPLICIT(IList, void, RemoveAt, (int32), FIXED_SIZE)
}

#define ENUMERATED ldarg 0 ldfld ARRAY System.ArrayEnumerator::array
#define MOVES ldarg 0 ldfld int32 System.ArrayEnumerator::moves
#define IS_FINISHED MOVES ENUMERATED LENGTH cgt

.class private sealed System.ArrayEnumerator implements ENUMERATOR {
  .field private ARRAY array
  .field private int32 moves // one more than the present position

  .method void .ctor(ARRAY) {
    CONSTRUCT_OBJECT
    ARGS2 stfld ARRAY System.ArrayEnumerator::array
  }

  .method virtual void Reset() { ldarg 0 ldc.i4 0 stfld int32 System.ArrayEnumerator::moves }

  .method virtual bool MoveNext() {
    UNLESS(IS_FINISHED, ldarg 0 MOVES PLUS_ONE stfld int32 System.ArrayEnumerator::moves)
    IS_FINISHED NOT
  }

  .method virtual object get_Current() {
    UNLESS(MOVES, THROW(InvalidOperationException, "Enumeration has not started. Call MoveNext."))
    WHEN(IS_FINISHED, THROW(InvalidOperationException, "Enumeration already finished."))
    ENUMERATED MOVES MINUS_ONE GET
  }
}

.class abstract sealed System.Buffer {
  .method static void BlockCopy(ARRAY, int32, ARRAY, int32, int32) { .native bil_block_copy }
  .method static int32 ByteLength(ARRAY) { .native bil_array_byte_length }
}
