// System.ValueType.

#define FIELD_COUNT call instance int32 System.ValueType::FieldCount()
#define FIELD_VALUE call instance object System.ValueType::FieldValue(int32)

// A struct that does not say otherwise is compared and hashed field by field.
.class abstract System.ValueType {
  .method private int32 FieldCount() { .native bil_field_count }
  .method private object FieldValue(int32) { .native boxing bil_field_value }

  .method virtual bool Equals(object other) {
    .locals (int32 i)
    UNLESS(ldarg other, NO ret)
    UNLESS(HAVE_ONE_CLASS(ldarg 0, ldarg other), NO ret)
    FOR(i, ldarg 0 FIELD_COUNT,
      ldarg 0 ldloc i FIELD_VALUE
      ldarg other castclass System.ValueType ldloc i FIELD_VALUE
      UNLESS(EQUALS, NO ret))
    YES
  }

  .method virtual int32 GetHashCode() {
    .locals (int32 i, int32 hash, object part)
    FOR(i, ldarg 0 FIELD_COUNT,
      ldarg 0 ldloc i FIELD_VALUE stloc part
      ldloc hash ldc.i4 31 mul
      WHEN(ldloc part, ldloc part callvirt int32 object::GetHashCode() add)
      stloc hash)
    ldloc hash
  }
}
