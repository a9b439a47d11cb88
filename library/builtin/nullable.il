// System.Nullable<T>. The runtime knows its two fields by their order (BIL_NULLABLE_FLAG and _VALUE).
#include "library/common/nullable.il"

.class value sealed System.Nullable`1<valuetype .ctor (System.ValueType) T> {
  .field private bool hasValue
  .field private !T 'value'

  .method void .ctor(!T) {
    ldarg 0 YES stfld bool NULLABLE::hasValue
    TO_VALUE ldarg 1 stobj !T
  }
  .method bool get_HasValue() { HAS_VALUE }
  .method !T get_Value() {
    UNLESS(HAS_VALUE, THROW(InvalidOperationException, "Nullable object must have a value."))
    THE_VALUE
  }
  .method !T GetValueOrDefault() { THE_VALUE }
  .method !T GetValueOrDefault(!T other) { CHOOSE(HAS_VALUE, THE_VALUE, ldarg other) }
  .method static NULLABLE op_Implicit(!T) { ldarg 0 newobj void NULLABLE::.ctor(!0) }
  .method static !T op_Explicit(NULLABLE) { ldarga 0 call instance !0 NULLABLE::get_Value() }

  .method virtual bool Equals(object other) {
    UNLESS(HAS_VALUE, ldarg other IS_NULL ret)
    CHOOSE(ldarg other, TO_VALUE ldarg other constrained. !T callvirt bool object::Equals(object), NO)
  }
  .method virtual int32 GetHashCode() {
    CHOOSE(HAS_VALUE, TO_VALUE constrained. !T callvirt int32 object::GetHashCode(), ldc.i4 0)
  }
  .method virtual string ToString() { CHOOSE(HAS_VALUE, TO_VALUE constrained. !T TO_STRING, ldstr "") }
}
