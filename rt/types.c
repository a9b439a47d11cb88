// System.Type, whose objects are the class descriptors. A descriptor's name is like "Space.Outer+Inner[]".
#include "rt/runtime.h"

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

bool bil_type_is_enum(const BilClass *class) { return class->flags & BIL_ENUM; }

// An enum's descriptor keeps its underlying type in the same place.
const BilClass *bil_type_element(const BilClass *class) {
    return bil_type_is_enum(class) ? NULL : class->element;
}

bool bil_type_is_array(const BilClass *class) { return class->kind == KIND_ARRAY; }

// Void has no objects, so like a pointer it is described without its class. Unlike one, it has no element.
static bool is_void(const BilClass *class) { return class->kind == KIND_POINTER && !class->element; }

bool bil_type_is_value(const BilClass *class) {
    return kind_is_primitive(class->kind) || class->kind == KIND_VALUE || is_void(class);
}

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

// An interface has no base class, yet .NET calls it a subclass of System.Object.
bool bil_type_is_subclass(const BilClass *class, const BilClass *other) {
    bil_require(other, "type");
    if (bil_type_is_interface(class)) return !bil_type_is_interface(other) && bil_is_subclass(class, other);
    for (const BilClass *base = class->super; base; base = base->super)
        if (base == other) return true;
    return false;
}
