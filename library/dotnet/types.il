// System.RuntimeType, whose objects are the class descriptors themselves.

#define RUNTIME_TYPE System.RuntimeType

.class RUNTIME_TYPE {
  .ownfields
  .method string get_Name() { .native bil_type_name }
  .method string ToString() { .native bil_type_string }
  .method string get_FullName() { .native bil_type_full_name }
  .method string get_Namespace() { .native bil_type_namespace }
  .method System.Type get_BaseType() { .native bil_type_base }
  .method System.Type GetElementType() { .native bil_type_element }

  .method bool IsArrayImpl() { .native bil_type_is_array }
  .method bool get_IsEnum() { .native bil_type_is_enum }
  .method bool get_IsActualEnum() { .native bil_type_is_enum }
  .method bool get_IsActualInterface() { .native bil_type_is_interface }
  .method bool IsPrimitiveImpl() { .native bil_type_is_primitive }
  .method bool IsValueTypeImpl() { .native bil_type_is_value }
  .method bool get_IsActualValueType() { .native bil_type_is_value }
}
