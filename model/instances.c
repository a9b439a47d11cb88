#include "model/instances.h"

// ECMA-335 I.8.9.5. An instance method of a reference class need not, since its object has been constructed.
// A value can exist without that, and an interface has no constructor.
bool method_triggers_initializer(const Method *method) {
    const Class *owner = method->owner;
    if (!owner->initializer || owner->initializer == method) return false;
    if (class_has(owner, CLASS_BEFORE_FIELD_INIT)) return false;
    return method_has(method, METHOD_STATIC | METHOD_CONSTRUCTOR) || is_value_class(owner) ||
           is_interface(owner);
}

Fields instance_fields(Arena *arena, const Class *class) {
    Fields fields = {0};
    EACH (ancestor, class->lineage)
        EACH (field, ancestor->fields)
            if (is_instance_field(field)) PUSH(arena, fields, field);
    return fields;
}
