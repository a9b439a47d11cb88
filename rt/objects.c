// What every object can do: be boxed, cloned, hashed, and taken apart for ValueType.Equals.
#include "rt/runtime.h"

// An enum and its underlying integer unbox as each other.
bool bil_can_unbox(const BilClass *class, const BilClass *wanted) {
    return class == wanted || (kind_is_integer(class->kind) && class->kind == wanted->kind);
}

BilObject *bil_load_object(const BilClass *class, Kind kind, const void *place) {
    if (kind_is_reference(kind)) return *(BilObject *const *)place;
    if (class->flags & BIL_NULLABLE) { // it is boxed as its value, or as null
        const uint8_t *fields = place;
        if (!fields[class->members[BIL_NULLABLE_FLAG].value]) return NULL;
        place = fields + class->members[BIL_NULLABLE_VALUE].value;
        class = bil_boxed_as(class);
    }
    BilObject *box = bil_new_object(class);
    memcpy(box->fields, place, class->size);
    return box;
}

int64_t bil_load_integer(Kind kind, const void *place) {
    uint64_t bits = 0;
    memcpy(&bits, place, kind_size(kind));
    if (!kind_is_signed(kind)) return (int64_t)bits;
    unsigned unused = 64 - 8 * kind_size(kind);
    return (int64_t)(bits << unused) >> unused;
}

// The collector never moves an object, so its address will do. Multiplying by 2^64 over the golden ratio
// mixes it into the top bits, of which .NET's hashes have 26.
int32_t bil_identity_hash(const BilObject *object) {
    enum { HASH_BITS = 26 };
    uint64_t mixed = (uintptr_t)object * UINT64_C(0x9e3779b97f4a7c15);
    return (int32_t)(mixed >> (64 - HASH_BITS));
}

const BilClass *bil_class_of(const BilObject *object) { return object->class; }

static BilArray *clone_array(const BilArray *array) {
    const BilClass *class = array->class;
    BilArray *copy = bil_new_vector(class, array->length);
    memcpy(copy->data, array->data, class->rank * sizeof(BilBound) + (size_t)array->length * class->size);
    return copy;
}

// Strings and types never change, and are not laid out as fields.
BilObject *bil_clone(const BilObject *object) {
    const BilClass *class = object->class;
    if (bil_is_string(object) || class == bil_program->classes[BIL_TYPE]) return (BilObject *)object;
    if (class->kind == KIND_ARRAY) return (BilObject *)clone_array((const BilArray *)object);
    return bil_load_object(class, KIND_VALUE, object->fields);
}

// A primitive or an enum has none: their own classes compare them.
int32_t bil_field_count(const BilObject *box) {
    return box->class->kind == KIND_VALUE ? (int32_t)box->class->member_count : 0;
}

BilObject *bil_field_value(const BilObject *box, int32_t index) {
    const BilMember *field = &box->class->members[index];
    return bil_load_object(field->class, (Kind)field->kind, box->fields + field->value);
}
