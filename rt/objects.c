// What every object can do, and what System.Type knows.
#include "rt/runtime.h"

bool bil_is_subclass(const BilClass *class, const BilClass *super) {
    if (class == super) return true;
    if (super->flags & BIL_INTERFACE) {
        const BilClass *const *interface = class->interfaces;
        while (*interface && *interface != super) interface++;
        return *interface != NULL;
    }
    if (super->kind == KIND_ARRAY) {
        if (class->kind != KIND_ARRAY || class->rank != super->rank) return false;
        if (kind_is_integer(class->element_kind))
            return kind_signed(class->element_kind) == kind_signed(super->element_kind);
        return kind_is_reference(class->element_kind) && kind_is_reference(super->element_kind) &&
               bil_is_subclass(class->element, super->element);
    }
    if (class->flags & BIL_INTERFACE) return !super->super;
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
    unsigned unused = 64 - 8 * kind_size(kind);
    memcpy(&bits, place, kind_size(kind));
    return kind_is_signed(kind) ? (int64_t)(bits << unused) >> unused : (int64_t)bits;
}

// The collector never moves an object.
int32_t bil_identity_hash(const BilObject *object) {
    return (int32_t)(((uintptr_t)object * UINT64_C(0x9e3779b97f4a7c15)) >> 38);
}

const BilClass *bil_class_of(const BilObject *object) { return object->class; }

BilObject *bil_clone(const BilObject *object) {
    const BilClass *class = object->class;
    if (class == bil_program->classes[BIL_STRING] || class == bil_program->classes[BIL_TYPE])
        return (BilObject *)object;
    if (class->kind != KIND_ARRAY) return bil_load_object(class, KIND_VALUE, object->fields);
    const BilArray *array = (const BilArray *)object;
    BilArray *copy = bil_new_vector(class, array->length);
    memcpy(copy->data, array->data, class->rank * sizeof(BilBound) + (size_t)array->length * class->size);
    return (BilObject *)copy;
}

int32_t bil_field_count(const BilObject *box) {
    return box->class->kind == KIND_VALUE ? (int32_t)box->class->member_count : 0;
}

BilObject *bil_field_value(const BilObject *box, int32_t index) {
    const BilMember *field = &box->class->members[index];
    return bil_load_object(field->class, (Kind)field->kind, box->fields + field->value);
}

BilString *bil_type_full_name(const BilClass *class) { return bil_from_utf8(class->name); }

// The length of the namespace and its dot.
static size_t namespace_length(const char *name) {
    size_t length = strcspn(name, "+[");
    while (length && name[length - 1] != '.') length--;
    return length;
}

BilString *bil_type_name(const BilClass *class) {
    const char *nested = strrchr(class->name, '+');
    return bil_from_utf8(nested ? nested + 1 : class->name + namespace_length(class->name));
}

BilString *bil_type_namespace(const BilClass *class) {
    size_t length = namespace_length(class->name);
    return length ? bil_decode_utf8(class->name, length - 1) : NULL;
}

const BilClass *bil_type_base(const BilClass *class) { return class->super; }
const BilClass *bil_type_element(const BilClass *class) {
    return class->flags & BIL_ENUM ? NULL : class->element;
}
bool bil_type_is_array(const BilClass *class) { return class->kind == KIND_ARRAY; }
bool bil_type_is_value(const BilClass *class) { return class->kind <= KIND_VALUE; }
bool bil_type_is_enum(const BilClass *class) { return class->flags & BIL_ENUM; }
bool bil_type_is_interface(const BilClass *class) { return class->flags & BIL_INTERFACE; }
bool bil_type_is_class(const BilClass *class) {
    return !bil_type_is_value(class) && !bil_type_is_interface(class);
}
bool bil_type_is_primitive(const BilClass *class) {
    return kind_is_number(class->kind) && !bil_type_is_enum(class);
}
bool bil_type_is_assignable(const BilClass *class, const BilClass *from) {
    return from && bil_is_subclass(from, class);
}
