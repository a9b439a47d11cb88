// Array.Sort and Array.BinarySearch.
//
// The sort is an introsort: a quicksort that leaves short ranges to an insertion sort, and turns to a
// heapsort if it goes too deep. It is not stable, and a program can see where equal keys end up. So it makes
// the same comparisons as .NET's, in the same order.

#define SORTER System.ArraySorter
#define KEYS ldarg 0 ldfld ARRAY SORTER::keys
#define ITEMS ldarg 0 ldfld ARRAY SORTER::items
#define OWN_COMPARER ldarg 0 ldfld COMPARER SORTER::comparer
#define ORDER call int32 SORTER::Order(object, object, COMPARER)

// These take positions, and work on the keys of `this`.
#define KEY(position) KEYS position GET
#define IS_BEFORE(key, other) key other OWN_COMPARER ORDER IS_NEGATIVE
#define SWAP(a, b) ldarg 0 a b call instance void SORTER::Swap(int32, int32)
#define PUT_IN_ORDER(a, b) ldarg 0 a b call instance void SORTER::PutInOrder(int32, int32)
#define SIFT(base, node, count) ldarg 0 base node count call instance void SORTER::Sift(int32, int32, int32)

// Each range here includes both `low` and `high`.
.class private sealed SORTER {
  .field private ARRAY keys
  .field private ARRAY items // they move with their keys; may be null
  .field private COMPARER comparer

  .method void .ctor(ARRAY keys, ARRAY items, COMPARER comparer) {
    CONSTRUCT_OBJECT
    ldarg 0 ldarg keys stfld ARRAY SORTER::keys
    ldarg 0 ldarg items stfld ARRAY SORTER::items
    ldarg 0 ldarg comparer stfld COMPARER SORTER::comparer
  }

  // With no comparer, null comes first, and otherwise either object may say.
  .method static int32 Order(object a, object b, COMPARER comparer) {
    WHEN(ldarg comparer, ldarg comparer ARGS2 callvirt int32 COMPARER::Compare(object, object) ret)
    WHEN(ARGS2 ceq, ldc.i4 0 ret)
    UNLESS(ldarg a, ldc.i4 -1 ret)
    UNLESS(ldarg b, ldc.i4 1 ret)
#define COMPARE_TO callvirt int32 System.IComparable::CompareTo(object)
    WHEN(ldarg a isinst System.IComparable dup, ldarg b COMPARE_TO ret) pop
    WHEN(ldarg b isinst System.IComparable dup, ldarg a COMPARE_TO neg ret) pop
    THROW(ArgumentException, "At least one object must implement IComparable.")
  }

  // What to throw when a comparison has thrown.
  .method static System.Exception Failure(System.Exception cause) {
    ldstr "Failed to compare two elements in the array." ldarg cause
    newobj void System.InvalidOperationException::.ctor(string, System.Exception)
  }

  .method private void Swap(int32 a, int32 b) {
    KEYS ldarg a ldarg b call void bil_array_swap(ARRAY, int32, int32)
    WHEN(ITEMS, ITEMS ldarg a ldarg b call void bil_array_swap(ARRAY, int32, int32))
  }

  .method private void PutInOrder(int32 a, int32 b) {
    WHEN(KEY(ldarg a) KEY(ldarg b) OWN_COMPARER ORDER IS_POSITIVE, SWAP(ldarg a, ldarg b))
  }

  .method private void OrderThree(int32 low, int32 middle, int32 high) {
    PUT_IN_ORDER(ldarg low, ldarg middle)
    PUT_IN_ORDER(ldarg low, ldarg high)
    PUT_IN_ORDER(ldarg middle, ldarg high)
  }
#define ORDER_THREE call instance void SORTER::OrderThree(int32, int32, int32)

  // Each key in turn sinks past those that it is before.
  .method private void InsertionSort(int32 low, int32 high) {
    .locals (int32 sorted, int32 below, object key)
    ldarg low stloc sorted
    FOR(sorted, ldarg high,
      KEY(ldloc sorted PLUS_ONE) stloc key
      ldloc sorted stloc below
      WHILE(CHOOSE(ldloc below ldarg low clt, NO, IS_BEFORE(ldloc key, KEY(ldloc below))),
        SWAP(ldloc below, ldloc below PLUS_ONE)
        ldloc below MINUS_ONE stloc below))
  }

  // A heap's nodes are numbered from 1, node n is at position base + n, and its children are 2n and 2n + 1.
  // This moves a node down until it is before neither of its children.
#define NODE(n) ldarg base n add
  .method private void Sift(int32 base, int32 node, int32 count) {
    .locals (int32 child)
    WHILE(ldarg node ldarg count ldc.i4 2 div cgt NOT,
      ldarg node ldc.i4 2 mul stloc child
      WHEN(ldloc child ldarg count clt,
        WHEN(IS_BEFORE(KEY(NODE(ldloc child)), KEY(NODE(ldloc child) PLUS_ONE)),
          ldloc child PLUS_ONE stloc child))
      UNLESS(IS_BEFORE(KEY(NODE(ldarg node)), KEY(NODE(ldloc child))), ret)
      SWAP(NODE(ldarg node), NODE(ldloc child))
      ldloc child starg node)
  }

  .method private void HeapSort(int32 base, int32 count) {
    .locals (int32 parent)
    ldarg count ldc.i4 2 div stloc parent
    WHILE(ldloc parent,
      SIFT(ldarg base, ldloc parent, ldarg count)
      ldloc parent MINUS_ONE stloc parent)

    WHILE(ldarg count MINUS_ONE,
      SWAP(NODE(ldc.i4 1), NODE(ldarg count))
      ldarg count MINUS_ONE starg count
      SIFT(ldarg base, ldc.i4 1, ldarg count))
  }

  // Puts a pivot in its place, with no later key on its left and no earlier one on its right, and returns
  // that place. The pivot is the median of three keys. It waits beside `high`, where it stops the scan from
  // the left; the least of the three, at `low`, stops the scan from the right.
  .method private int32 Partition(int32 low, int32 high) {
    .locals (int32 middle, object pivot, int32 left, int32 right)
    ldarg high ldarg low sub ldc.i4 2 div ldarg low add stloc middle
    ldarg 0 ldarg low ldloc middle ldarg high ORDER_THREE
    KEY(ldloc middle) stloc pivot
    SWAP(ldloc middle, ldarg high MINUS_ONE)

    ldarg low stloc left
    ldarg high MINUS_ONE stloc right
    WHILE(ldloc left ldloc right clt,
      WHILE(ldloc left PLUS_ONE stloc left IS_BEFORE(KEY(ldloc left), ldloc pivot), )
      WHILE(ldloc right MINUS_ONE stloc right IS_BEFORE(ldloc pivot, KEY(ldloc right)), )
      WHEN(ldloc left ldloc right clt, SWAP(ldloc left, ldloc right)))

    SWAP(ldloc left, ldarg high MINUS_ONE)
    ldloc left
  }

#define SORT_RANGE call instance void SORTER::SortRange(int32, int32, int32)
  .method private void SortRange(int32 low, int32 high, int32 depth) {
    .locals (int32 count, int32 place)
    ldarg high ldarg low sub PLUS_ONE stloc count
    WHEN(ldloc count ldc.i4 2 ceq, PUT_IN_ORDER(ldarg low, ldarg high) ret)
    WHEN(ldloc count ldc.i4 3 ceq, ldarg 0 ldarg low ldarg low PLUS_ONE ldarg high ORDER_THREE ret)
    UNLESS(ldloc count ldc.i4 16 cgt, ARGS3 call instance void SORTER::InsertionSort(int32, int32) ret)
    UNLESS(ldarg depth,
      ldarg 0 ldarg low MINUS_ONE ldloc count call instance void SORTER::HeapSort(int32, int32) ret)

    ARGS3 call instance int32 SORTER::Partition(int32, int32) stloc place
    ldarg 0 ldloc place PLUS_ONE ldarg high ldarg depth MINUS_ONE SORT_RANGE
    ldarg 0 ldarg low ldloc place MINUS_ONE ldarg depth MINUS_ONE SORT_RANGE
  }

  // The quicksort may go two levels deep for each bit of the count. Only a comparer that contradicts itself
  // lets a scan run off the array.
  .method void Sort(int32 first, int32 count) {
    .locals (int32 rest, int32 depth)
    ldarg count stloc rest
    WHILE(ldloc rest,
      ldloc depth ldc.i4 2 add stloc depth
      ldloc rest ldc.i4 1 shr stloc rest)

    .try {
      ARGS2 ldarg first ldarg count add MINUS_ONE ldloc depth SORT_RANGE
      leave sorted
    } catch System.IndexOutOfRangeException {
      pop
      THROW(ArgumentException, "Unable to sort because the IComparer.Compare() method returns inconsistent " +
                               "results.")
    } catch System.Exception {
      call System.Exception SORTER::Failure(System.Exception) throw
    }
  sorted:
    ret
  }
}

#define SORT call void ARRAY::Sort(ARRAY, ARRAY, int32, int32, COMPARER)
#define SORT_ALL(name, items, comparer) \
  ldarg 0 REQUIRE(name) items ldarg 0 LOWER_BOUND ldarg 0 LENGTH comparer SORT
#define BINARY_SEARCH call int32 ARRAY::BinarySearch(ARRAY, int32, int32, object, COMPARER)

.class System.Array {
  .method static void Sort(ARRAY keys, ARRAY items, int32 index, int32 count, COMPARER comparer) {
    .locals (int32 first, int32 placed)
    ARGS4 call int32 bil_sort_span(ARRAY, ARRAY, int32, int32) stloc first
    UNLESS(ldarg comparer,
      ARGS2 ldloc first ldarg count call int32 bil_sort_numbers(ARRAY, ARRAY, int32, int32) stloc placed)
    WHEN(ldloc placed ldarg count clt,
      ARGS2 ldarg comparer newobj void SORTER::.ctor(ARRAY, ARRAY, COMPARER)
      ldloc first ldloc placed add
      ldarg count ldloc placed sub
      call instance void SORTER::Sort(int32, int32))
  }
  .method static void Sort(ARRAY, int32, int32, COMPARER) { ldarg 0 ldnull ldarg 1 ldarg 2 ldarg 3 SORT }
  .method static void Sort(ARRAY, int32, int32) { ldarg 0 ldnull ldarg 1 ldarg 2 ldnull SORT }
  .method static void Sort(ARRAY, ARRAY, COMPARER) { SORT_ALL("keys", ldarg 1, ldarg 2) }
  .method static void Sort(ARRAY, ARRAY) { SORT_ALL("keys", ldarg 1, ldnull) }
  .method static void Sort(ARRAY, COMPARER) { SORT_ALL("array", ldnull, ldarg 1) }
  .method static void Sort(ARRAY) { SORT_ALL("array", ldnull, ldnull) }

  // Returns the item's index, or else the complement of the index at which it would go.
  .method static int32 BinarySearch(ARRAY array, int32 index, int32 count, object item, COMPARER comparer) {
    .locals (int32 low, int32 high, int32 middle, int32 order)
    ARGS3 call int32 bil_array_span(ARRAY, int32, int32) stloc low
    ldarg array call void bil_require_one_dimension(ARRAY)
    ldloc low ldarg count add MINUS_ONE stloc high

    .try {
      WHILE(ldloc low ldloc high cgt NOT,
        ldloc high ldloc low sub ldc.i4 2 div ldloc low add stloc middle
        ldarg array ldloc middle GET ldarg item ldarg comparer ORDER stloc order
        UNLESS(ldloc order, leave found)
        CHOOSE(ldloc order IS_NEGATIVE, ldloc middle PLUS_ONE stloc low, ldloc middle MINUS_ONE stloc high))
      leave missing
    } catch System.Exception {
      call System.Exception SORTER::Failure(System.Exception) throw
    }
  found:
    ldloc middle ldarg array LOWER_BOUND add ret
  missing:
    ldloc low ldarg array LOWER_BOUND add not ret
  }
  .method static int32 BinarySearch(ARRAY, object, COMPARER) { ALL("array") ldarg 1 ldarg 2 BINARY_SEARCH }
  .method static int32 BinarySearch(ARRAY, object) { ALL("array") ldarg 1 ldnull BINARY_SEARCH }
}
