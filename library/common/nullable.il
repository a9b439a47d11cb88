// The boxing of System.Nullable<T>.

#define NULLABLE System.Nullable`1<!T>
#define HAS_VALUE ldarg 0 ldfld bool NULLABLE::hasValue
#define TO_VALUE ldarg 0 ldflda !0 NULLABLE::'value'
#define THE_VALUE TO_VALUE ldobj !T

.class value sealed System.Nullable`1<valuetype .ctor (System.ValueType) T> {
  // check/bind.c turns `box`, `unbox.any`, `unbox` and `constrained.` into calls of these.
  .method private object BoxFromAddress() { CHOOSE(HAS_VALUE, THE_VALUE box !T, ldnull) }
  .method private static object Box(NULLABLE) { ldarga 0 call instance object NULLABLE::BoxFromAddress() }
  .method private static NULLABLE Unbox(object) {
    .locals (NULLABLE none)
    UNLESS(ldarg 0, ldloc none ret)
    UNLESS(ldarg 0 isinst !T,
      ldarg 0 TYPE_OF TYPE(NULLABLE) call void bil_fail_cast(System.Type, System.Type))
    ldarg 0 unbox.any !T newobj void NULLABLE::.ctor(!0)
  }
  .method private static NULLABLE& UnboxToAddress(object) { // no box holds a Nullable, so this is a copy
    ARRAY_OF_1(NULLABLE, ldarg 0 call System.Nullable`1<!0> NULLABLE::Unbox(object)) ldc.i4 0 ldelema NULLABLE
  }
  .method private System.Type GetType() { ldarg 0 call instance object NULLABLE::BoxFromAddress() TYPE_OF }
}
