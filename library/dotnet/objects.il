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

  .method assembly static string Literal(int32 index) { .native bil_literal }
  .method static string Intern(string) { ldarg 0 YES call string System.InternPool::Find(string, bool) }
  .method static string IsInterned(string) { ldarg 0 NO call string System.InternPool::Find(string, bool) }
}

// The pool starts with the literals of the program's own code.
#define STRING_SET System.Collections.Generic.HashSet`1<string>
#define INTERNED ldsfld STRING_SET System.InternPool::strings
#define ADD_STRING callvirt bool STRING_SET::Add(!0) pop
.class private abstract sealed System.InternPool extends System.Object {
  .field static STRING_SET strings
  .method static void .cctor() {
    .locals (int32 i)
    newobj void STRING_SET::.ctor() stsfld STRING_SET System.InternPool::strings
    INTERNED ldstr "" ADD_STRING
    WHILE(ldloc i call string string::Literal(int32),
      INTERNED ldloc i call string string::Literal(int32) ADD_STRING
      ldloc i PLUS_ONE stloc i)
  }

  .method static string Find(string text, bool adds) {
    .locals (string found)
    UNLESS(ldarg text, THROW(ArgumentNullException, "str"))
    INTERNED call void System.Threading.Monitor::Enter(object)
    .try {
      WHEN(ldarg adds, INTERNED ldarg text ADD_STRING)
      INTERNED ldarg text ldloca found callvirt bool STRING_SET::TryGetValue(!0, !0&) pop
      leave done
    } finally { INTERNED call void System.Threading.Monitor::Exit(object) endfinally }
  done: ldloc found
  }
}

.class HELPERS {
  .method static int32 GetHashCode(object) {
    CHOOSE(ldarg 0, ldarg 0 call int32 bil_identity_hash(object), NO)
  }
  .method static bool ObjectHasComponentSize(object) {
    ldarg 0 isinst ARRAY ldarg 0 isinst string or IS_NULL NOT
  }
  .method static int32 get_OffsetToStringData() { ldc.i4 BIL_STRING_CHARS_OFFSET }
  .method static bool TryEnsureSufficientExecutionStack() { .native bil_has_sufficient_stack }
  .method static int32 TryGetHashCode(object) { ldarg 0 call int32 HELPERS::GetHashCode(object) }
  .method static uint16 GetElementSize(ARRAY) { .native bil_array_element_size }
  .method static int32 SizeOf(System.RuntimeTypeHandle) {
    ldarga 0 call instance RUNTIME_TYPE System.RuntimeTypeHandle::GetRuntimeTypeChecked()
    call int32 bil_type_size(RUNTIME_TYPE)
  }

  // A box is copied, unless nothing could change it.
  .method static object GetObjectValue(object) {
    UNLESS(ldarg 0 isinst System.ValueType, ldarg 0 ret)
    WHEN(ldarg 0 TYPE_OF callvirt bool System.Type::get_IsPrimitive(), ldarg 0 ret)
    ldarg 0 call instance object object::MemberwiseClone()
  }

  // Two boxes of one type are equal if their bytes are.
  .method static bool Equals(object a, object b) {
    WHEN(ARGS2 ceq, YES ret)
    WHEN(ldarg a isinst System.ValueType IS_NULL ldarg b IS_NULL or, NO ret)
    UNLESS(HAVE_ONE_CLASS(ldarg a, ldarg b), NO ret)
    ldarg a call uint8& HELPERS::GetRawData(object)
    ldarg b call uint8& HELPERS::GetRawData(object)
    ldarg a TYPE_OF call int32 bil_type_size(System.Type) conv.u
    call bool System.SpanHelpers::SequenceEqual(uint8&, uint8&, native uint)
  }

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
  .method bool get_HasSingleTarget() { ldarg 0 ldfld DELEGATE[] DELEGATE::list IS_NULL }
  .method object TryGetAt(int32 index) {
    CHOOSE(ldarg index ldarg 0 PARTS LENGTH clt.un, ldarg 0 PARTS ldarg index ldelem.ref, ldnull)
  }
}
