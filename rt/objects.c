// What every object can do: be cast, boxed, cloned, hashed, and taken apart for ValueType.Equals.
#include "rt/runtime.h"

static bool implements(const BilClass *class, const BilClass *interface) {
    for (const BilClass *const *listed = class->interfaces; *listed; listed++)
        if (*listed == interface) return true;
    return false;
}

// Arrays of references are covariant. Arrays of integers and enums pass for each other whatever their signs.
static bool is_subarray(const BilClass *class, const BilClass *super) {
    if (class->kind != KIND_ARRAY || class->rank != super->rank) return false;
    Kind element = class->element_kind;
    Kind wanted = super->element_kind;
    if (kind_is_integer(element)) return kind_signed(element) == kind_signed(wanted);
    if (!kind_is_reference(element) || !kind_is_reference(wanted)) return false;
    return bil_is_subclass(class->element, super->element);
}

bool bil_is_subclass(const BilClass *class, const BilClass *super) {
    if (class == super) return true;
    if (super->flags & BIL_INTERFACE) return implements(class, super);
    if (super->kind == KIND_ARRAY) return is_subarray(class, super);
    if (class->flags & BIL_INTERFACE) return super->kind == KIND_CLASS && !super->super; // System.Object
    while (class && class != super) class = class->super;
    return class != NULL;
}

// An enum and its underlying integer unbox as each other.
bool bil_can_unbox(const BilClass *class, const BilClass *wanted) {
    return class == wanted || (kind_is_integer(class->kind) && class->kind == wanted->kind);
}

BilObject *bil_load_object(const BilClass *class, Kind kind, const void *place) {
    if (kind_is_reference(kind)) return *(BilObject *const *)place;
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
