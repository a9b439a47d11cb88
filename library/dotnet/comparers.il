// The default comparers. .NET picks a class for each T by reflection; here the tests fold.

#define GENERIC(Name) System.Collections.Generic.Name
#define NEW(Class) newobj void Class::.ctor()
#define NEW_PAIRED(Name) newobj void GENERIC(Name)<!K, !V>::.ctor()
#define IS_NULLABLE(T) TYPE(T) callvirt bool System.Type::IsNullable()

// Only a Nullable itself can name the type that it wraps. So check/fold_calls.c turns a call of one of the
// first two into a call of its namesake in the type argument.
.class System.Nullable {
  .method assembly static object NewEqualityComparer<N>() { .unsupported "is only for a Nullable" }
  .method assembly static object NewComparer<N>() { .unsupported "is only for a Nullable" }
}
.class System.Nullable`1<T> {
  .method assembly static object NewEqualityComparer() { NEW(GENERIC(NullableEqualityComparer`1)<!T>) }
  .method assembly static object NewComparer() { NEW(GENERIC(NullableComparer`1)<!T>) }
}

.class GENERIC(EqualityComparer`1)<T> {
  .method private static object Choose() {
    WHEN(TYPE_IS(!T, string), NEW(GENERIC(StringEqualityComparer)) ret)
    WHEN(IS_NULLABLE(!T), call object System.Nullable::NewEqualityComparer<!T>() ret)
    WHEN(IMPLEMENTS(!T, System.IEquatable`1<!T>), NEW(GENERIC(GenericEqualityComparer`1)<!T>) ret)
    WHEN(IS_ENUM(!T), NEW(GENERIC(EnumEqualityComparer`1)<!T>) ret)
    NEW(GENERIC(ObjectEqualityComparer`1)<!T>)
  }
  .method static void .cctor() {
    call object GENERIC(EqualityComparer`1)<!T>::Choose()
    stsfld GENERIC(EqualityComparer`1)<!0> GENERIC(EqualityComparer`1)<!T>::'<Default>k__BackingField'
  }
}

.class GENERIC(Comparer`1)<T> {
  .method private static object Choose() {
    WHEN(IS_NULLABLE(!T), call object System.Nullable::NewComparer<!T>() ret)
    WHEN(IMPLEMENTS(!T, System.IComparable`1<!T>), NEW(GENERIC(GenericComparer`1)<!T>) ret)
    WHEN(IS_ENUM(!T), NEW(GENERIC(EnumComparer`1)<!T>) ret)
    NEW(GENERIC(ObjectComparer`1)<!T>)
  }
  .method static void .cctor() {
    call object GENERIC(Comparer`1)<!T>::Choose()
    stsfld GENERIC(Comparer`1)<!0> GENERIC(Comparer`1)<!T>::'<Default>k__BackingField'
  }
}

.class GENERIC(ArraySortHelper`1)<T> {
  .method static GENERIC(IArraySortHelper`1)<!T> CreateArraySortHelper() {
    WHEN(IMPLEMENTS(!T, System.IComparable`1<!T>), NEW(GENERIC(GenericArraySortHelper`1)<!T>) ret)
    NEW(GENERIC(ArraySortHelper`1)<!T>)
  }
}

.class GENERIC(ArraySortHelper`2)<K, V> {
  .method static GENERIC(IArraySortHelper`2)<!K, !V> CreateArraySortHelper() {
    WHEN(IMPLEMENTS(!K, System.IComparable`1<!K>), NEW_PAIRED(GenericArraySortHelper`2) ret)
    NEW_PAIRED(ArraySortHelper`2)
  }
}
