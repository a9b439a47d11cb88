// The roots of the hierarchy, types, and the common interfaces.

.class System.Object {
  .method void .ctor() { }
  .method virtual string ToString() { ldarg 0 call instance System.Type object::GetType() TO_STRING }
  .method virtual bool Equals(object) { ARGS2 ceq }
  .method virtual int32 GetHashCode() { .native bil_identity_hash }
  .method family virtual void Finalize() { }
  .method System.Type GetType() { .native bil_class_of }
  .method family object MemberwiseClone() { .native bil_clone }
  .method static bool ReferenceEquals(object, object) { ARGS2 ceq }
  .method static bool Equals(object, object) {
    ARGS2 beq same
    ldarg 0 brfalse different
    ldarg 1 brfalse different
    ARGS2 callvirt bool object::Equals(object) ret
  same: YES ret
  different: NO
  }
}

#define HAVE_ONE_CLASS(a, b) a call instance System.Type object::GetType() b call instance System.Type object::GetType() ceq
#define FIELD_OF(box) box ldloc i call object System.ValueType::FieldValue(object, int32)

.class abstract System.ValueType {
  .method family void .ctor() { CONSTRUCT_OBJECT }
  .method private static object FieldValue(object, int32) { .native boxing bil_field_value }
  .method virtual bool Equals(object) {
    .locals (int32 i)
    ldarg 1 brfalse different
    HAVE_ONE_CLASS(ldarg 0, ldarg 1) brfalse different
    { ldloc i ldarg 0 call int32 bil_field_count(object) clt } {
      FIELD_OF(ldarg 0) FIELD_OF(ldarg 1) call bool object::Equals(object, object) brfalse different
      ldloc i ldc.i4 1 add stloc i
    } while
    YES ret
  different: NO
  }
  .method virtual int32 GetHashCode() {
    .locals (int32 i, int32 hash)
    { ldloc i ldarg 0 call int32 bil_field_count(object) clt } {
      FIELD_OF(ldarg 0) dup { pop ldc.i4 0 } { callvirt int32 object::GetHashCode() } cond
      ldloc hash ldc.i4 31 mul add stloc hash
      ldloc i ldc.i4 1 add stloc i
    } while
    ldloc hash
  }
}

.class abstract System.Enum extends System.ValueType implements System.IComparable, System.IFormattable {
  .method virtual string ToString() { ldarg 0 ldnull call instance string System.Enum::ToString(string) }
  .method string ToString(string) { .native bil_enum_format }
  .method virtual string ToString(string, PROVIDER) { ARGS2 call instance string System.Enum::ToString(string) }
  .method string ToString(PROVIDER) { ldarg 0 TO_STRING }
  .method virtual bool Equals(object) { .native bil_enum_equals }
  .method virtual int32 GetHashCode() { .native bil_enum_hash }
  .method virtual int32 CompareTo(object) { .native bil_enum_compare }
  .method bool HasFlag(System.Enum) { .native bil_enum_has_flag }
  .method static string GetName(System.Type, object) { .native bil_enum_name }
  .method static string[] GetNames(System.Type) { .native bil_enum_names }
  .method static System.Array GetValues(System.Type) { .native boxing bil_enum_values }
  .method static System.Type GetUnderlyingType(System.Type) { .native bil_enum_underlying }
  .method static bool IsDefined(System.Type, object) { .native bil_enum_is_defined }
  .method static object Parse(System.Type, string, bool) { .native boxing bil_enum_parse }
  .method static object Parse(System.Type, string) { ARGS2 NO call object System.Enum::Parse(System.Type, string, bool) }
  .method static bool TryParse(System.Type, string, bool, object&) { .native boxing bil_enum_try_parse }
  .method static bool TryParse(System.Type, string, object&) { ARGS2 NO ldarg 2 call bool System.Enum::TryParse(System.Type, string, bool, object&) }
  .method private static object Box(System.Type, int64) { .native boxing bil_enum_box }
#define TO_OBJECT(T, Class, kind, widen, less) \
  .method static object ToObject(System.Type, T) { ARGS2 widen call object System.Enum::Box(System.Type, int64) }
  INTEGERS(TO_OBJECT)
}

.class value System.Void { }
.class value System.RuntimeTypeHandle { .field assembly System.Type type }
// The reference keeps a program from forging one out of `.data`.
.class value System.RuntimeFieldHandle { .field assembly native int data .field assembly int32 size .field assembly object seal }
.class value System.RuntimeMethodHandle { .field assembly native int unused }

.class abstract System.Reflection.MemberInfo {
  .method abstract virtual string get_Name() { }
}

// Its objects are the class descriptors themselves.
.class sealed System.Type extends System.Reflection.MemberInfo {
  .method static System.Type GetTypeFromHandle(System.RuntimeTypeHandle) { ldarg 0 ldfld System.Type System.RuntimeTypeHandle::type }
  .method virtual string get_Name() { .native bil_type_name }
  .method virtual string ToString() { .native bil_type_full_name }
  .method string get_FullName() { .native bil_type_full_name }
  .method string get_Namespace() { .native bil_type_namespace }
  .method System.Type get_BaseType() { .native bil_type_base }
  .method System.Type GetElementType() { .native bil_type_element }
  .method bool get_IsArray() { .native bil_type_is_array }
  .method bool get_IsClass() { .native bil_type_is_class }
  .method bool get_IsEnum() { .native bil_type_is_enum }
  .method bool get_IsInterface() { .native bil_type_is_interface }
  .method bool get_IsPrimitive() { .native bil_type_is_primitive }
  .method bool get_IsValueType() { .native bil_type_is_value }
  .method bool IsAssignableFrom(System.Type) { .native bil_type_is_assignable }
  .method bool IsInstanceOfType(object) {
    ldarg 1 { NO } { ARGS2 callvirt System.Type object::GetType() call instance bool System.Type::IsAssignableFrom(System.Type) } cond
  }
  .method bool IsSubclassOf(System.Type) {
    ldarg 1 REQUIRE("c") ldarg 0 callvirt System.Type System.Type::get_BaseType() callvirt bool System.Type::IsAssignableFrom(System.Type)
    ldarg 1 callvirt bool System.Type::get_IsInterface() NOT and
  }
  .method bool Equals(System.Type) { ARGS2 ceq }
  .method static bool op_Equality(System.Type, System.Type) { ARGS2 ceq }
  .method static bool op_Inequality(System.Type, System.Type) { ARGS2 ceq NOT }
}

.class abstract System.Attribute { .method family void .ctor() { CONSTRUCT_OBJECT } }
.class System.EventArgs {
  .field static initonly System.EventArgs Empty
  .method static void .cctor() { newobj void System.EventArgs::.ctor() stsfld System.EventArgs System.EventArgs::Empty }
  .method void .ctor() { CONSTRUCT_OBJECT }
}

.class interface System.IDisposable { .method void Dispose() { } }
.class interface System.IComparable { .method int32 CompareTo(object) { } }
.class interface System.ICloneable { .method object Clone() { } }
.class interface System.IFormattable { .method string ToString(string, PROVIDER) { } }
.class interface System.IFormatProvider { }
.class interface System.IAsyncResult { }
.class interface System.Collections.IComparer { .method int32 Compare(object, object) { } }
.class interface System.Collections.IEnumerable { .method System.Collections.IEnumerator GetEnumerator() { } }
.class interface System.Collections.IEnumerator {
  .method bool MoveNext() { }
  .method object get_Current() { }
  .method void Reset() { }
}

.class sealed System.Globalization.CultureInfo implements System.IFormatProvider {
  .field private static System.Globalization.CultureInfo invariant
  .method private void .ctor() { CONSTRUCT_OBJECT }
  .method static void .cctor() {
    newobj void System.Globalization.CultureInfo::.ctor() stsfld System.Globalization.CultureInfo System.Globalization.CultureInfo::invariant
  }
  .method static System.Globalization.CultureInfo get_InvariantCulture() { ldsfld System.Globalization.CultureInfo System.Globalization.CultureInfo::invariant }
  .method static System.Globalization.CultureInfo get_CurrentCulture() { ldsfld System.Globalization.CultureInfo System.Globalization.CultureInfo::invariant }
}

#define ENUM(name) .class enum sealed System.name { .field int32 value__ }
ENUM(Globalization.NumberStyles)
ENUM(Globalization.UnicodeCategory)
ENUM(MidpointRounding)
ENUM(StringComparison)
ENUM(StringSplitOptions)

.class abstract sealed System.GC {
  .method static void Collect() { .native bil_collect }
  .method static void Collect(int32) { call void System.GC::Collect() }
  .method static void KeepAlive(object) { .native bil_keep_alive }
  .method static int32 CollectionCount(int32) { call int32 bil_collection_count() }
  .method static int64 GetTotalMemory(bool) { ldarg 0 { } { call void System.GC::Collect() } cond call int64 bil_total_memory() }
  // Finalisers never run, so there is none to wait for or to suppress.
  .method static void WaitForPendingFinalizers() { }
  .method static void SuppressFinalize(object) { }
}

.class abstract sealed System.Runtime.CompilerServices.RuntimeHelpers {
  .method static int32 GetHashCode(object) { ldarg 0 { ldc.i4 0 } { ldarg 0 call instance int32 object::GetHashCode() } cond }
  .method static void InitializeArray(System.Array, System.RuntimeFieldHandle) {
    ldarg 0 ldarg 1 ldfld native int System.RuntimeFieldHandle::data ldarg 1 ldfld int32 System.RuntimeFieldHandle::size
    call void bil_array_initialize(System.Array, native int, int32)
  }
}
