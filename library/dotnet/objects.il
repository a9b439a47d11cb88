// Objects, strings and delegates, as rt/layout.h lays them out.

.class System.Object {
  .method System.Type GetType() { .native bil_class_of }
  .method object MemberwiseClone() { .native bil_clone }
}

.class System.String {
  .field int32 _stringLength
  .field int32 padding
  .field char _firstChar

  .method private static void .cctor() { ldstr "" stsfld string string::Empty }
  .method static string FastAllocateString(native int) { .native bil_new_string }
}

.class HELPERS {
  .method static int32 GetHashCode(object) { CHOOSE(ldarg 0, ldarg 0 call int32 bil_identity_hash(object), NO) }
  .method static bool ObjectHasComponentSize(object) { ldarg 0 isinst ARRAY ldarg 0 isinst string or IS_NULL NOT }
  .method static int32 get_OffsetToStringData() { ldc.i4 BIL_STRING_CHARS_OFFSET }
  .method static bool TryEnsureSufficientExecutionStack() { YES }
  .method static void EnsureSufficientExecutionStack() { }
  .method static bool EnumEquals<T>(!!T, !!T) { ARGS2 ceq }

#define FIELD_DATA(name) ldarga name ldfld native int System.RuntimeFieldHandle::data
#define FIELD_SIZE(name) ldarga name ldfld int32 System.RuntimeFieldHandle::size
  .method static void InitializeArray(ARRAY array, System.RuntimeFieldHandle handle) {
    ldarg array FIELD_DATA(handle) FIELD_SIZE(handle) call void bil_array_initialize(ARRAY, native int, int32)
  }
  .method static VIEW(!!T) CreateSpan<T>(System.RuntimeFieldHandle handle) {
    WHEN(call bool HELPERS::IsReferenceOrContainsReferences<!!T>(),
      THROW(ArgumentException, "Must be an array of primitives."))
    FIELD_DATA(handle) FIELD_SIZE(handle) sizeof !!T div newobj void VIEW(!!T)::.ctor(!0&, int32)
  }
}

.class System.RuntimeFieldHandle {
  .ownfields
  .field assembly native int data
  .field assembly int32 size
  .field assembly object seal
}

.class System.MulticastDelegate {
  .ownfields
  .method bool Equals(object) { ARGS2 call instance bool DELEGATE::Equals(object) }
  .method int32 GetHashCode() { ldarg 0 call instance int32 DELEGATE::GetHashCode() }
  .method DELEGATE[] GetInvocationList() { ldarg 0 call instance DELEGATE[] DELEGATE::GetInvocationList() }
}
