// System.RuntimeType, whose objects are the class descriptors themselves. See also reflection.il.

#define ASK(Result, Name) ldarg 0 callvirt Result System.Type::Name()
// One of the details that world/reflection.c gathers.
#define DETAILS ldarg 0 call instance native int RUNTIME_TYPE::Details()
#define DETAIL(Result, name) DETAILS call Result bil_details_##name(native int)
// Returns an array of the types that `next` makes of the indices 0, 1 and so on, up to the first null.
#define RETURN_TYPES(source, next) \
  .locals (int32 count, int32 i, System.Type[] types) \
  WHILE(source ldloc count next, ldloc count PLUS_ONE stloc count) \
  ldloc count newarr System.Type stloc types \
  FOR(i, ldloc count, ldloc types ldloc i source ldloc i next stelem.ref) \
  ldloc types

.class RUNTIME_TYPE {
  .ownfields
  .method string get_Name() { .native bil_type_name }
  .method string ToString() { .native bil_type_string }
  .method string get_FullName() { .native bil_type_full_name }
  .method string get_Namespace() { .native bil_type_namespace }
  .method System.Type get_BaseType() { .native bil_type_base }
  .method RUNTIME_TYPE GetBaseType() { .native bil_type_base }
  .method System.Type GetElementType() { .native bil_type_element }
  .method ELEMENT_CODE GetUnderlyingCorElementType() { .native bil_type_element_code }
  .method System.TypeCode GetTypeCodeImpl() {
    ldarg 0 call System.TypeCode System.Type::GetRuntimeTypeCode(RUNTIME_TYPE)
  }
  .method bool get_IsCollectible() { NO }

  .method bool IsArrayImpl() { .native bil_type_is_array }
  .method bool get_IsEnum() { .native bil_type_is_enum }
  .method bool get_IsActualEnum() { .native bil_type_is_enum }
  .method bool get_IsActualInterface() { .native bil_type_is_interface }
  .method bool IsPrimitiveImpl() { .native bil_type_is_primitive }
  .method bool IsValueTypeImpl() { .native bil_type_is_value }
  .method bool get_IsActualValueType() { .native bil_type_is_value }
  .method bool get_IsGenericType() { .native bil_type_is_generic }
  .method bool IsPointerImpl() { ldarg 0 ldc.i4 0x2a call bool bil_type_is_pointer(RUNTIME_TYPE, char) } // *
  .method bool IsByRefImpl() { ldarg 0 ldc.i4 0x26 call bool bil_type_is_pointer(RUNTIME_TYPE, char) }   // &
  .method bool HasElementTypeImpl() { ASK(System.Type, GetElementType) IS_NULL NOT }
  .method bool get_IsNullableOfT() { ASK(bool, IsNullable) }

  .method private int32 Rank() { .native bil_type_rank }
#define RANK ldarg 0 call instance int32 RUNTIME_TYPE::Rank()
  .method bool get_IsSZArray() { ASK(bool, get_IsArray) RANK NOT and }
  .method int32 GetArrayRank() {
    UNLESS(ASK(bool, get_IsArray), THROW(ArgumentException, "Must be an array type."))
    RANK OR_ELSE(ldc.i4 1)
  }

  // Subtyping. A program's own subclass of System.Type is related to none of these.
  .method bool IsAssignableFrom(System.Type other) {
    UNLESS(ldarg other, NO ret)
    ldarg 0 ldarg other callvirt System.Type System.Type::get_UnderlyingSystemType() isinst RUNTIME_TYPE
    call bool bil_type_is_assignable(RUNTIME_TYPE, RUNTIME_TYPE)
  }
  .method bool IsSubclassOf(System.Type other) {
    WHEN(ldarg other, UNLESS(ldarg other isinst RUNTIME_TYPE, NO ret))
    ARGS2 call bool bil_type_is_subclass(RUNTIME_TYPE, System.Type)
  }
  .method bool IsInstanceOfType(object candidate) {
    UNLESS(ldarg candidate, NO ret)
    ARGS2 TYPE_OF call bool bil_type_is_assignable(RUNTIME_TYPE, System.Type)
  }
  .method System.Type[] GetInterfaces() {
    WHEN(ASK(bool, get_IsSZArray), THROW(NotSupportedException, "bilcc does not list a vector's interfaces."))
    UNLESS(ASK(bool, get_IsArray), WHEN(ASK(bool, get_HasElementType), ldc.i4 0 newarr System.Type ret))
    RETURN_TYPES(ldarg 0, call System.Type bil_type_interface(RUNTIME_TYPE, int32))
  }

  .method assembly native int Details() { .native bil_type_details }
  .method System.Reflection.TypeAttributes GetAttributeFlagsImpl() { DETAIL(int32, attributes) }
  .method System.Type get_DeclaringType() { DETAIL(System.Type, enclosing) }
  .method bool get_IsByRefLike() { DETAIL(bool, is_by_ref_like) }
  .method bool get_ContainsGenericParameters() { DETAIL(bool, is_open) }
  .method bool get_IsGenericParameter() { DETAIL(int32, position) IS_NEGATIVE NOT }
  .method bool get_IsGenericTypeDefinition() { DETAIL(System.Type, definition) ldarg 0 ceq }
  .method bool get_IsConstructedGenericType() {
    ASK(bool, get_IsGenericType) ASK(bool, get_IsGenericTypeDefinition) NOT and
  }
  .method bool get_IsTypeDefinition() {
    ASK(bool, get_HasElementType) ASK(bool, get_IsConstructedGenericType) or
    ASK(bool, get_IsGenericParameter) or NOT
  }
  .method int32 get_GenericParameterPosition() {
    UNLESS(ASK(bool, get_IsGenericParameter), THROW(InvalidOperationException,
      "Method may only be called on a Type for which Type.IsGenericParameter is true."))
    DETAIL(int32, position)
  }
  .method System.Type GetGenericTypeDefinition() {
    DETAIL(System.Type, definition)
    UNLESS(dup, THROW(InvalidOperationException, "This operation is only valid on generic types."))
  }
  .method System.Type[] GetGenericArguments() {
    WHEN(ASK(bool, get_HasElementType),
      ASK(System.Type, GetElementType) callvirt System.Type[] System.Type::GetGenericArguments() ret)
    RETURN_TYPES(DETAILS, call System.Type bil_details_argument(native int, int32))
  }
}

.class System.Type {
  // check/fold_calls.c knows this one.
  .method assembly bool IsNullable() {
    ldarg 0 call System.Type System.Nullable::GetUnderlyingType(System.Type) IS_NULL NOT
  }
  .method bool get_IsClass() { ASK(bool, get_IsInterface) ASK(bool, get_IsValueType) or NOT }
  .method bool get_IsInterface() {
    WHEN(ldarg 0 isinst RUNTIME_TYPE, ldarg 0 call bool bil_type_is_interface(System.Type) ret)
    ldarg 0 callvirt System.Type System.Type::get_UnderlyingSystemType() castclass RUNTIME_TYPE
    callvirt bool RUNTIME_TYPE::get_IsActualInterface()
  }
}

.class System.Nullable {
  .method static System.Type GetUnderlyingType(System.Type) {
    UNLESS(ldarg 0, THROW(ArgumentNullException, "nullableType"))
    UNLESS(ldarg 0 isinst RUNTIME_TYPE, ldnull ret)
    ldarg 0 call System.Type bil_type_in_nullable(System.Type)
  }
}

.class System.RuntimeTypeHandle {
  .method native int get_Value() { ldarg 0 ldind.i }
}
