// System.Array, on rt/arrays.c.

.class ARRAY {
  .method int32 get_Length() { ldarg 0 LENGTH }
  .method native uint get_NativeLength() { ldarg 0 ldlen }
  .method int32 get_Rank() { .native bil_array_rank }
  .method int32 GetLength(int32) { .native bil_array_length }
  .method int32 GetLowerBound(int32) { .native bil_array_lower_bound }
  .method int32 GetUpperBound(int32) {
    ARGS2 call instance int32 ARRAY::GetLowerBound(int32)
    ARGS2 call instance int32 ARRAY::GetLength(int32)
    add MINUS_ONE
  }

#define ELEMENT_TYPE ldarg 0 TYPE_OF callvirt System.Type System.Type::GetElementType()
  .method ELEMENT_CODE GetCorElementTypeOfElementType() {
    ELEMENT_TYPE call ELEMENT_CODE bil_type_element_code(System.Type)
  }
  .method bool IsValueOfElementType(object item) { ELEMENT_TYPE ldarg item TYPE_OF ceq }

  .method native int GetFlattenedIndex(int32) {
    ldarg 0 ldarga 1 call int32 bil_array_position_at(ARRAY, int32&) conv.i
  }
  .method native int GetFlattenedIndex(VIEW(int32) indices) {
    ldarg 0 START_OF(VIEW(int32), indices) call int32 bil_array_position_at(ARRAY, int32&) conv.i
  }

  .method private object Get(int32 position) { .native boxing bil_array_get }
  .method object InternalGetValue(native int) { ARGS2 conv.i4 call instance object ARRAY::Get(int32) }
  .method void InternalSetValue(object item, native int position) {
    ldarg 0 ldarg position conv.i4 ldarg item call void bil_array_set(ARRAY, int32, object)
  }

  .method static void Clear(ARRAY, int32, int32) { .native bil_array_clear }
  .method static void Clear(ARRAY array) {
    UNLESS(ldarg array, THROW(ArgumentNullException, "array"))
    ldarg array ldarg array ldc.i4 0 call instance int32 ARRAY::GetLowerBound(int32) ldarg array LENGTH
    call void ARRAY::Clear(ARRAY, int32, int32)
  }
  .method private static void CopyElements(ARRAY, int32, ARRAY, int32, int32) {
    .native boxing bil_array_copy
  }
  // The runtime checks these too, but not in .NET's words.
#define RANGE_ERROR System.ArgumentOutOfRangeException
  .method private static void RequireIndex(ARRAY array, int32 index, string name) {
    WHEN(ldarg array,
      ldarg index ldarg array ldc.i4 0 call instance int32 ARRAY::GetLowerBound(int32) ldarg name
      call void RANGE_ERROR::ThrowIfLessThan<int32>(!!0, !!0, string))
  }
#define REQUIRE_INDEX(name) ldstr name call void ARRAY::RequireIndex(ARRAY, int32, string)
  .method static void Copy(ARRAY source, int32 from, ARRAY destination, int32 to, int32 count) {
    WHEN(ldarg from ldarg to or ldarg count or IS_NEGATIVE,
      ldarg count ldstr "length" call void RANGE_ERROR::ThrowIfNegative<int32>(!!0, string)
      ldarg source ldarg from REQUIRE_INDEX("sourceIndex")
      ldarg destination ldarg to REQUIRE_INDEX("destinationIndex"))
    ARGS5 call void ARRAY::CopyElements(ARRAY, int32, ARRAY, int32, int32)
  }
  .method static void Copy(ARRAY source, ARRAY destination, int32 count) {
    UNLESS(ldarg source, THROW(ArgumentNullException, "sourceArray"))
    UNLESS(ldarg destination, THROW(ArgumentNullException, "destinationArray"))
    ldarg source dup ldc.i4 0 call instance int32 ARRAY::GetLowerBound(int32)
    ldarg destination dup ldc.i4 0 call instance int32 ARRAY::GetLowerBound(int32)
    ldarg count call void ARRAY::Copy(ARRAY, int32, ARRAY, int32, int32)
  }
  // It either copies all, or throws before it has changed anything. So it converts no element.
  .method static void ConstrainedCopy(ARRAY source, int32, ARRAY destination, int32, int32) {
    WHEN(ldarg source IS_NULL ldarg destination IS_NULL or NOT,
      ldarg source ldarg destination call void bil_require_plain_copy(ARRAY, ARRAY))
    ARGS5 call void ARRAY::Copy(ARRAY, int32, ARRAY, int32, int32)
  }

// A vector has the generic interfaces by these, and .NET's own helper takes the vector for its `this`.
#define BY_HELPER(Result, Name, load, ...) \
  .method assembly Result Vector.Name<T>(__VA_ARGS__) { \
    load call instance Result System.SZArrayHelper::Name<!!T>(__VA_ARGS__) \
  }
  BY_HELPER(System.Collections.Generic.IEnumerator`1<!!0>, GetEnumerator, ARGS1)
  BY_HELPER(void, CopyTo, ARGS3, !!0[], int32)
  BY_HELPER(int32, get_Count, ARGS1)
  BY_HELPER(!!0, get_Item, ARGS2, int32)
  BY_HELPER(void, set_Item, ARGS3, int32, !!0)
  BY_HELPER(void, Add, ARGS2, !!0)
  BY_HELPER(bool, Contains, ARGS2, !!0)
  BY_HELPER(bool, get_IsReadOnly, ARGS1)
  BY_HELPER(void, Clear, ARGS1)
  BY_HELPER(int32, IndexOf, ARGS2, !!0)
  BY_HELPER(void, Insert, ARGS3, int32, !!0)
  BY_HELPER(bool, Remove, ARGS2, !!0)
  BY_HELPER(void, RemoveAt, ARGS2, int32)
}

.class System.Collections.Generic.IEnumerable`1<T> { .vectors }
.class System.Collections.Generic.ICollection`1<T> { .vectors }
.class System.Collections.Generic.IList`1<T> { .vectors }
.class System.Collections.Generic.IReadOnlyCollection`1<T> { .vectors }
.class System.Collections.Generic.IReadOnlyList`1<T> { .vectors }
