// The roots of the hierarchy, the common interfaces, and the few classes that belong nowhere else.

.class System.Object {
  .method void .ctor() { }
  .method virtual string ToString() { ldarg 0 TYPE_OF TO_STRING }
  .method virtual bool Equals(object) { ARGS2 ceq }
  .method virtual int32 GetHashCode() { .native bil_identity_hash }
  .method family virtual void Finalize() { }
  .method System.Type GetType() { .native bil_class_of }
  .method family object MemberwiseClone() { .native bil_clone }
  .method static bool ReferenceEquals(object, object) { ARGS2 ceq }

  .method static bool Equals(object a, object b) {
    WHEN(ARGS2 ceq, YES ret)
    WHEN(ldarg a IS_NULL ldarg b IS_NULL or, NO ret)
    ARGS2 callvirt bool object::Equals(object)
  }
}

#include "library/common/values.il"
.class System.ValueType { .method family void .ctor() { CONSTRUCT_OBJECT } }

.class abstract System.Attribute {
  .method family void .ctor() { CONSTRUCT_OBJECT }
}

.class System.EventArgs {
  .field static initonly System.EventArgs Empty
  .method static void .cctor() {
    newobj void System.EventArgs::.ctor() stsfld System.EventArgs System.EventArgs::Empty
  }
  .method void .ctor() { CONSTRUCT_OBJECT }
}

.class interface System.IDisposable { .method void Dispose() { } }
.class interface System.IComparable { .method int32 CompareTo(object) { } }
.class interface System.ICloneable { .method object Clone() { } }
.class interface System.IFormattable { .method string ToString(string, PROVIDER) { } }
.class interface System.IFormatProvider { }
.class interface System.IAsyncResult { }
.class interface System.Collections.IComparer { .method int32 Compare(object, object) { } }
.class interface System.Collections.IEnumerable { .method ENUMERATOR GetEnumerator() { } }

.class interface System.Collections.IEnumerator {
  .method bool MoveNext() { }
  .method object get_Current() { }
  .method void Reset() { }
}

.class interface System.Collections.ICollection implements System.Collections.IEnumerable {
  .method void CopyTo(ARRAY, int32) { }
  .method int32 get_Count() { }
  .method bool get_IsSynchronized() { }
  .method object get_SyncRoot() { }
}

.class interface System.Collections.IList implements System.Collections.ICollection {
  .method object get_Item(int32) { }
  .method void set_Item(int32, object) { }
  .method bool get_IsFixedSize() { }
  .method bool get_IsReadOnly() { }
  .method int32 Add(object) { }
  .method void Clear() { }
  .method bool Contains(object) { }
  .method int32 IndexOf(object) { }
  .method void Insert(int32, object) { }
  .method void Remove(object) { }
  .method void RemoveAt(int32) { }
}

.class sealed System.Globalization.CultureInfo implements System.IFormatProvider {
  .field private static CULTURE invariant
  .method private void .ctor() { CONSTRUCT_OBJECT }
  .method static void .cctor() { newobj void CULTURE::.ctor() stsfld CULTURE CULTURE::invariant }
  .method static CULTURE get_InvariantCulture() { ldsfld CULTURE CULTURE::invariant }
  .method static CULTURE get_CurrentCulture() { ldsfld CULTURE CULTURE::invariant }
}

#define HANDLE System.RuntimeFieldHandle

.class abstract sealed System.Runtime.CompilerServices.RuntimeHelpers {
  .method static int32 GetHashCode(object) {
    CHOOSE(ldarg 0, ldarg 0 call instance int32 object::GetHashCode(), ldc.i4 0)
  }

  .method static void InitializeArray(ARRAY array, HANDLE handle) {
    ldarg array
    ldarg handle ldfld native int HANDLE::data
    ldarg handle ldfld int32 HANDLE::size
    call void bil_array_initialize(ARRAY, native int, int32)
  }
}
