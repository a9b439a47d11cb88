// System.Array. A position counts elements from the first, whatever the rank and bounds.

#define ARRAY System.Array
#define COMPARER System.Collections.IComparer
#define LOWER(array) array ldc.i4 0 callvirt int32 ARRAY::GetLowerBound(int32)
#define ALL REQUIRE("array") LOWER(ldarg 0) ldarg 0 LENGTH
#define GET call instance object ARRAY::Get(int32)
#define SPAN call int32 bil_array_span(ARRAY, int32, int32)
#define COPY call void ARRAY::Copy(ARRAY, int32, ARRAY, int32, int32)
#define SORT call void ARRAY::Sort(ARRAY, ARRAY, int32, int32, COMPARER)
#define ORDER call int32 ARRAY::Order(object, object, COMPARER)

.class abstract System.Array implements System.ICloneable, System.Collections.IEnumerable {
  .method int32 get_Length() { ldarg 0 LENGTH }
  .method int64 get_LongLength() { ldarg 0 ldlen conv.i8 }
  .method int32 get_Rank() { .native bil_array_rank }
  .method int32 GetLength(int32) { .native bil_array_length }
  .method int64 GetLongLength(int32) { ARGS2 call instance int32 ARRAY::GetLength(int32) conv.i8 }
  .method int32 GetLowerBound(int32) { .native bil_array_lower_bound }
  .method int32 GetUpperBound(int32) { ARGS2 call instance int32 ARRAY::GetLowerBound(int32) ARGS2 call instance int32 ARRAY::GetLength(int32) add ldc.i4 1 sub }
  .method virtual object Clone() { .native bil_clone }
  .method virtual System.Collections.IEnumerator GetEnumerator() { ldarg 0 newobj void System.ArrayEnumerator::.ctor(ARRAY) }

  .method assembly object Get(int32) { .native boxing bil_array_get }
  .method private void Set(int32, object) { .native bil_array_set }
  .method private int32 Position(int32, int32, int32, int32) { .native bil_array_position }
  .method private int32 Position(int32[]) { .native bil_array_position_of }
#define AT call instance int32 ARRAY::Position(int32, int32, int32, int32)
#define SET ldarg 1 call instance void ARRAY::Set(int32, object)
  .method object GetValue(int32) { ldarg 0 dup ldc.i4 1 ldarg 1 dup dup AT GET }
  .method object GetValue(int32, int32) { ldarg 0 dup ldc.i4 2 ldarg 1 ldarg 2 dup AT GET }
  .method object GetValue(int32, int32, int32) { ldarg 0 dup ldc.i4 3 ldarg 1 ldarg 2 ldarg 3 AT GET }
  .method object GetValue(int32[]) { ldarg 0 ARGS2 call instance int32 ARRAY::Position(int32[]) GET }
  .method void SetValue(object, int32) { ldarg 0 dup ldc.i4 1 ldarg 2 dup dup AT SET }
  .method void SetValue(object, int32, int32) { ldarg 0 dup ldc.i4 2 ldarg 2 ldarg 3 dup AT SET }
  .method void SetValue(object, int32, int32, int32) { ldarg 0 dup ldc.i4 3 ldarg 2 ldarg 3 ldarg 4 AT SET }
  .method void SetValue(object, int32[]) { ldarg 0 dup ldarg 2 call instance int32 ARRAY::Position(int32[]) SET }

  .method static void Clear(ARRAY, int32, int32) { .native bil_array_clear }
  .method static void Clear(ARRAY) { ldarg 0 ALL call void ARRAY::Clear(ARRAY, int32, int32) }
  .method static void Reverse(ARRAY, int32, int32) { .native bil_array_reverse }
  .method static void Reverse(ARRAY) { ldarg 0 ALL call void ARRAY::Reverse(ARRAY, int32, int32) }
  .method static void Copy(ARRAY, int32, ARRAY, int32, int32) { .native boxing bil_array_copy }
  .method static void Copy(ARRAY, ARRAY, int32) { ldarg 0 REQUIRE("sourceArray") LOWER(ldarg 0) ldarg 1 REQUIRE("destinationArray") LOWER(ldarg 1) ldarg 2 COPY }
  .method static void Copy(ARRAY, int64, ARRAY, int64, int64) { ARGS2 conv.ovf.i4 ldarg 2 ldarg 3 conv.ovf.i4 ldarg 4 conv.ovf.i4 COPY }
  .method static void Copy(ARRAY, ARRAY, int64) { ARGS3 conv.ovf.i4 call void ARRAY::Copy(ARRAY, ARRAY, int32) }
  .method void CopyTo(ARRAY, int32) { ldarg 0 LOWER(ldarg 0) ldarg 1 ldarg 2 ldarg 0 LENGTH COPY }

  .method static int32 IndexOf(ARRAY, object, int32, int32) {
    ldarg 0 ldarg 2 ldarg 3 SPAN pop
    { ldarg 3 } {
      ldarg 0 ldarg 2 callvirt object ARRAY::GetValue(int32) ldarg 1 call bool object::Equals(object, object) { } { ldarg 2 ret } cond
      ldarg 2 ldc.i4 1 add starg 2
      ldarg 3 ldc.i4 1 sub starg 3
    } while
    LOWER(ldarg 0) ldc.i4 1 sub
  }
  .method static int32 IndexOf(ARRAY, object, int32) { ldarg 0 REQUIRE("array") ldarg 1 FROM(ldarg 2) LOWER(ldarg 0) add call int32 ARRAY::IndexOf(ARRAY, object, int32, int32) }
  .method static int32 IndexOf(ARRAY, object) { ldarg 0 REQUIRE("array") ldarg 1 LOWER(ldarg 0) call int32 ARRAY::IndexOf(ARRAY, object, int32) }
  .method static int32 LastIndexOf(ARRAY, object) {
    .locals (int32 i)
    ldarg 0 REQUIRE("array") LENGTH stloc i
  next:
    ldloc i ldc.i4 1 sub dup stloc i ldc.i4 0 blt done
    ldarg 0 ldloc i GET ldarg 1 call bool object::Equals(object, object) brfalse next
  done: ldloc i LOWER(ldarg 0) add
  }

  .method private static int32 Order(object, object, COMPARER) {
    ldarg 2 { } { ldarg 2 ARGS2 callvirt int32 COMPARER::Compare(object, object) ret } cond
    ldarg 0 IS_NULL ldarg 1 IS_NULL or { } { ldarg 1 IS_NULL ldarg 0 IS_NULL sub ret } cond
    ldarg 0 isinst System.IComparable dup { THROW(InvalidOperationException, "Failed to compare two elements in the array.") } { } cond
    ldarg 1 callvirt int32 System.IComparable::CompareTo(object)
  }
  .method static int32 BinarySearch(ARRAY array, int32 low, int32 count, object item, COMPARER comparer) {
    .locals (int32 middle, int32 order)
    ARGS3 SPAN pop
    { ldarg count } {
      ldarg count ldc.i4 1 sub ldc.i4 2 div ldarg low add stloc middle
      ldarg array ldloc middle callvirt object ARRAY::GetValue(int32) ldarg item ldarg comparer ORDER
      dup stloc order { ldloc middle ret } { } cond
      ldloc order ldc.i4 0 clt { ldloc middle ldarg low sub } { ldloc middle ldc.i4 1 add starg low ldarg count ldc.i4 2 div } cond starg count
    } while
    ldarg low not
  }
  .method static int32 BinarySearch(ARRAY, object, COMPARER) { ldarg 0 ALL ldarg 1 ldarg 2 call int32 ARRAY::BinarySearch(ARRAY, int32, int32, object, COMPARER) }
  .method static int32 BinarySearch(ARRAY, object) { ARGS2 ldnull call int32 ARRAY::BinarySearch(ARRAY, object, COMPARER) }

  // Shell's sort, with gaps that shrink by 5/11. Up to 16 keys it is an insertion sort, as .NET's is, which keeps equal keys
  // in order. More than that go to the runtime if they are plain numbers.
  .method static void Sort(ARRAY keys, ARRAY items, int32 first, int32 count, COMPARER comparer) {
    .locals (int32 gap, int32 i, int32 j)
    ldarg items { } { ldarg items ldarg first ldarg count SPAN LOWER(ldarg keys) add ldarg first bne.un mismatched } cond
    ldarg keys ldarg first ldarg count SPAN starg first
    ldarg count ldc.i4 16 cgt { ldc.i4 2 } {
      ldarg items IS_NULL ldarg comparer IS_NULL and { } {
        ldarg keys ldarg first ldarg count call bool bil_sort_numbers(ARRAY, int32, int32) { } { ret } cond
      } cond
      ldarg count
    } cond stloc gap
    { ldloc gap ldc.i4 1 cgt } {
      ldloc gap ldc.i4 5 clt { ldloc gap conv.i8 ldc.i8 5 mul ldc.i8 11 div conv.i4 } { ldc.i4 1 } cond dup stloc gap stloc i
      { ldloc i ldarg count clt } {
        ldarg first ldloc i add stloc j
      sink:
        ldarg keys ldloc j ldloc gap sub GET ldarg keys ldloc j GET ldarg comparer ORDER ldc.i4 0 ble sunk
        ldarg keys ldloc j dup ldloc gap sub call void bil_array_swap(ARRAY, int32, int32)
        ldarg items { } { ldarg items ldloc j dup ldloc gap sub call void bil_array_swap(ARRAY, int32, int32) } cond
        ldloc j ldloc gap sub dup stloc j ldarg first sub ldloc gap bge sink
      sunk: ldloc i ldc.i4 1 add stloc i
      } while
    } while
    ret
  mismatched: THROW(ArgumentException, "The arrays' lower bounds must be identical.")
  }
  .method static void Sort(ARRAY, int32, int32, COMPARER) { ldarg 0 ldnull ldarg 1 ldarg 2 ldarg 3 SORT }
  .method static void Sort(ARRAY, int32, int32) { ldarg 0 ldnull ldarg 1 ldarg 2 ldnull SORT }
  .method static void Sort(ARRAY, ARRAY, COMPARER) { ldarg 0 REQUIRE("keys") ldarg 1 LOWER(ldarg 0) ldarg 0 LENGTH ldarg 2 SORT }
  .method static void Sort(ARRAY, ARRAY) { ARGS2 ldnull call void ARRAY::Sort(ARRAY, ARRAY, COMPARER) }
  .method static void Sort(ARRAY, COMPARER) { ldarg 0 ldnull ldarg 1 call void ARRAY::Sort(ARRAY, ARRAY, COMPARER) }
  .method static void Sort(ARRAY) { ldarg 0 ldnull ldnull call void ARRAY::Sort(ARRAY, ARRAY, COMPARER) }
}

#define ENUMERATED ldarg 0 ldfld ARRAY System.ArrayEnumerator::array
#define VISITED ldarg 0 ldfld int32 System.ArrayEnumerator::visited

.class private sealed System.ArrayEnumerator implements System.Collections.IEnumerator {
  .field private ARRAY array
  .field private int32 visited
  .method void .ctor(ARRAY) { CONSTRUCT_OBJECT ARGS2 stfld ARRAY System.ArrayEnumerator::array }
  .method virtual void Reset() { ldarg 0 ldc.i4 0 stfld int32 System.ArrayEnumerator::visited }
  .method virtual bool MoveNext() {
    VISITED ENUMERATED LENGTH clt
    ldarg 0 VISITED ENUMERATED LENGTH call int32 System.Math::Min(int32, int32) ldc.i4 1 add stfld int32 System.ArrayEnumerator::visited
  }
  .method virtual object get_Current() {
    VISITED { THROW(InvalidOperationException, "Enumeration has not started. Call MoveNext.") } { } cond
    VISITED ENUMERATED LENGTH cgt { } { THROW(InvalidOperationException, "Enumeration already finished.") } cond
    ENUMERATED VISITED ldc.i4 1 sub GET
  }
}

.class abstract sealed System.Buffer {
  .method static void BlockCopy(ARRAY, int32, ARRAY, int32, int32) { .native bil_block_copy }
  .method static int32 ByteLength(ARRAY) { .native bil_array_byte_length }
}
