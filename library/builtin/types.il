// System.Type, and the handles that `ldtoken` makes. rt/mirrors.h lists the handles' fields.

.class value System.Void { }
.class value System.RuntimeTypeHandle { .field assembly System.Type m_type }
.class value System.RuntimeMethodHandle { .field assembly native int unused }

.class value System.RuntimeFieldHandle {
  .field assembly native int data
  .field assembly int32 size
  .field assembly object seal // a reference keeps a program from forging a handle out of `.data`
}

.class abstract System.Reflection.MemberInfo {
  .method abstract virtual string get_Name() { }
}

// Its objects are the class descriptors themselves.
.class sealed System.Type extends System.Reflection.MemberInfo {
  .method static System.Type GetTypeFromHandle(System.RuntimeTypeHandle) {
    ldarg 0 ldfld System.Type System.RuntimeTypeHandle::m_type
  }

  .method virtual string get_Name() { .native bil_type_name }
  .method virtual string ToString() { .native bil_type_string }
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
  .method bool IsSubclassOf(System.Type) { .native bil_type_is_subclass }
  .method bool IsInstanceOfType(object candidate) {
    UNLESS(ldarg candidate, NO ret)
    ARGS2 TYPE_OF call instance bool System.Type::IsAssignableFrom(System.Type)
  }

  .method bool Equals(System.Type) { ARGS2 ceq }
  .method static bool op_Equality(System.Type, System.Type) { ARGS2 ceq }
  .method static bool op_Inequality(System.Type, System.Type) { ARGS2 ceq NOT }
}
