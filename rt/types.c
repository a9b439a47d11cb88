// System.Type, whose objects are the class descriptors. A descriptor's name is like "Space.Outer+Inner[]",
// or with type arguments "Space.Pair`2[System.Int32,System.String][]".
#include "rt/runtime.h"

BilString *bil_type_string(const BilClass *class) { return bil_from_utf8(class->name); }

// The class under all of an array's brackets, or a pointer's stars.
static const BilClass *innermost(const BilClass *class) {
    while ((class->kind == KIND_ARRAY || class->kind == KIND_POINTER) && class->element)
        class = class->element;
    return class;
}

BilString *bil_type_full_name(const BilClass *class) {
    if (!innermost(class)->definition) return bil_type_string(class);
    if (!class->full_name)
        bil_raise(BIL_NOT_SUPPORTED,
                  "The full name of '%s' needs the assembly of each type argument; use ToString.",
                  class->name);
    return bil_from_utf8(class->full_name);
}

// The length of the namespace and its dot.
static size_t namespace_length(const char *name) {
    size_t length = strcspn(name, "+[");
    while (length && name[length - 1] != '.') length--;
    return length;
}

// Leaves out the namespace, the enclosing classes and the type arguments, but keeps any brackets after them.
BilString *bil_type_name(const BilClass *class) {
    const BilClass *named = innermost(class);
    const char *name = named->name;
    size_t length = named->definition ? strcspn(name, "[") : strlen(name);
    const char *nested = memrchr(name, '+', length);
    const char *start = nested ? nested + 1 : name + namespace_length(name);

    BilBuilder text = {0};
    bil_append(&text, bil_decode_utf8(start, (size_t)(name + length - start)));
    bil_append_utf8(&text, class->name + strlen(name));
    return bil_builder_string(&text);
}

BilString *bil_type_namespace(const BilClass *class) {
    size_t length = namespace_length(class->name);
    return length ? bil_decode_utf8(class->name, length - 1) : NULL;
}

const BilClass *bil_type_base(const BilClass *class) { return class->super; }

bool bil_type_is_enum(const BilClass *class) { return class->flags & BIL_ENUM; }

// An enum or a Nullable keeps the type that it wraps in the same place.
const BilClass *bil_type_element(const BilClass *class) {
    return class->flags & (BIL_ENUM | BIL_NULLABLE) ? NULL : class->element;
}

bool bil_type_is_array(const BilClass *class) { return class->kind == KIND_ARRAY; }

bool bil_type_is_value(const BilClass *class) {
    return kind_is_primitive(class->kind) || class->kind == KIND_VALUE;
}

bool bil_type_is_interface(const BilClass *class) { return class->flags & BIL_INTERFACE; }

bool bil_type_is_class(const BilClass *class) {
    return !bil_type_is_value(class) && !bil_type_is_interface(class);
}

bool bil_type_is_primitive(const BilClass *class) {
    return kind_is_number(class->kind) && !bil_type_is_enum(class);
}

bool bil_type_is_assignable(const BilClass *class, const BilClass *from) {
    return from && (from == bil_boxed_as(class) || bil_is_subclass(from, class));
}

// An interface has no base class, yet .NET calls it a subclass of System.Object.
bool bil_type_is_subclass(const BilClass *class, const BilClass *other) {
    bil_require(other, "type");
    if (bil_type_is_interface(class)) return !bil_type_is_interface(other) && bil_is_subclass(class, other);
    for (const BilClass *base = class->super; base; base = base->super)
        if (base == other) return true;
    return false;
}
