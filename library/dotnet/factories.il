// Making objects and arrays from a System.Type. world/reflection.c says which types have a factory.

#define FACTORY call instance System.Factory RUNTIME_TYPE::Factory()
#define ARRAY_TYPE callvirt RUNTIME_TYPE System.Factory::ArrayType(int32)
#define CREATE_ARRAY call ARRAY bil_array_create(RUNTIME_TYPE, int32*, int32*)

.class private abstract System.Factory extends System.Object {
  .method abstract virtual object Create() { }
  .method abstract virtual void RunInitializer() { }
  // A rank of zero means a vector.
  .method abstract virtual RUNTIME_TYPE ArrayType(int32 rank) { }
}

// Making an empty array tells the world that its type has objects.
#define WHEN_RANK(count, ...) ldarg rank ldc.i4 count ceq { } { __VA_ARGS__ TYPE_OF ret } cond
#define ZERO ldc.i4 0

.class private sealed System.Factory`1<T> extends System.Factory {
  .method virtual object Create() { call !!0 System.Activator::CreateInstance<!T>() box !T }
  .method virtual void RunInitializer() { call void HELPERS::RunInitializerOf<!T>() }

  .method virtual RUNTIME_TYPE ArrayType(int32 rank) {
    WHEN_RANK(0, ZERO newarr !T)
    WHEN_RANK(1, ldc.i4 1 ZERO newobj void !T[...]::.ctor(int32, int32))
    WHEN_RANK(2, ZERO ZERO newobj void !T[,]::.ctor(int32, int32))
    WHEN_RANK(3, ZERO ZERO ZERO newobj void !T[,,]::.ctor(int32, int32, int32))
    WHEN_RANK(4, ZERO ZERO ZERO ZERO newobj void !T[,,,]::.ctor(int32, int32, int32, int32))
    WHEN_RANK(5, ZERO ZERO ZERO ZERO ZERO newobj void !T[,,,,]::.ctor(int32, int32, int32, int32, int32))
    THROW(NotSupportedException, "bilcc makes arrays of at most five dimensions from a Type.")
  }
}

.class RUNTIME_TYPE {
  .method assembly System.Factory Factory() { .native bil_type_factory }
  .method System.Type MakeArrayType() { ldarg 0 FACTORY ZERO ARRAY_TYPE }
  .method System.Type MakeArrayType(int32 rank) {
    UNLESS(ldarg rank IS_POSITIVE, FAIL(IndexOutOfRangeException))
    ldarg 0 FACTORY ldarg rank ARRAY_TYPE
  }
}

.class System.Activator {
  .method static object CreateInstance(System.Type) {
    UNLESS(ldarg 0, THROW(ArgumentNullException, "type"))
    WHEN(ASK(bool, get_IsAbstract) ASK(bool, get_IsInterface) NOT and,
      ldstr "Cannot dynamically create an instance of type '" ldarg 0 TO_STRING
      ldstr "'. Reason: " ldstr "Cannot create an abstract class." CONCAT4
      newobj void System.MissingMethodException::.ctor(string) throw)
    ldarg 0 castclass RUNTIME_TYPE FACTORY callvirt object System.Factory::Create()
  }
  .method static object CreateInstance(System.Type, bool nonPublic) {
    WHEN(ldarg nonPublic, THROW(NotSupportedException, "bilcc finds only public constructors from a Type."))
    ldarg 0 call object System.Activator::CreateInstance(System.Type)
  }
}

.class HELPERS {
  .method assembly static void RunInitializerOf<T>() { .native initializer_of } // the compiler supplies it
  .method static void RunClassConstructor(System.RuntimeTypeHandle) {
    ldarga 0 call instance RUNTIME_TYPE System.RuntimeTypeHandle::GetRuntimeTypeChecked()
    FACTORY callvirt void System.Factory::RunInitializer()
  }
}

.class ARRAY {
  .method static ARRAY InternalCreate(RUNTIME_TYPE element, int32 rank, int32* lengths, int32* lowers) {
    WHEN(ldarg rank ldc.i4 1 ceq,
      CHOOSE(ldarg lowers, ldarg lowers ldind.i4, ZERO)
      { ZERO starg rank } { } cond) // one dimension from zero makes a vector
    ldarg element FACTORY ldarg rank ARRAY_TYPE ldarg lengths ldarg lowers CREATE_ARRAY
  }

  // The library makes arrays like those that it is given, and that needs no factory.
  .method static ARRAY InternalCreateFromArrayType(RUNTIME_TYPE, int32, int32* lengths, int32* lowers) {
    ldarg 0 ldarg lengths ldarg lowers CREATE_ARRAY
  }
  .method static ARRAY CreateInstanceFromArrayType(System.Type, int32[] lengths, int32[] lowers) {
    UNLESS(ldarg 0, THROW(ArgumentNullException, "arrayType"))
    UNLESS(ldarg lengths, THROW(ArgumentNullException, "lengths"))
    UNLESS(ldarg 0 callvirt int32 System.Type::GetArrayRank() ldarg lengths LENGTH ceq,
      THROW(ArgumentException, "Indices length does not match the array rank."))
    ASK(System.Type, GetElementType) ldarg lengths ldarg lowers
    call ARRAY ARRAY::CreateInstance(System.Type, int32[], int32[])
  }

  // Only a struct's own constructor could make this do anything.
  .method void Initialize() {
    ldarg 0 TYPE_OF callvirt System.Type System.Type::GetElementType()
    WHEN(call instance native int RUNTIME_TYPE::Details() call bool bil_details_has_constructor(native int),
      THROW(NotSupportedException, "bilcc does not run the constructors of an array's structs."))
  }
}
