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

bool is_init_accessor(const Method *method) {
    const TypeRef *result = method->def->signature.type;
    return method_has_this(method) && result && (result->marks & MARK_INIT);
}

// A constructor's `this` may be a temporary that ends with the call, so nothing makes it older. An enum's
// may point to any number of its size, even a read-only one.
static uint32_t this_marks(const Method *method) {
    if (method_has(method, METHOD_CONSTRUCTOR)) return 0;
    if (is_enum(method->owner)) return method->def->marks | MARK_READ_ONLY;
    uint32_t marks = method->def->marks | method->owner->def->marks;
    return is_init_accessor(method) ? marks & ~MARK_READ_ONLY : marks;
}

// A method that the compiler makes up may have no variables, or none with written types.
uint32_t argument_marks(const Method *method, uint32_t index) {
    if (method_has_this(method) && !index) return this_marks(method);
    if (index >= method->def->variables.count) return 0;
    const VariableDef *parameter = &method->def->variables.items[index];
    uint32_t marks = parameter->marks;
    if (parameter->type) marks |= parameter->type->marks;
    if (parameter->marshal.is_out && !parameter->marshal.is_in) marks |= MARK_OUT;
    return marks;
}

bool has_read_only_result(const Method *method) {
    const TypeRef *written = method->def->signature.type;
    if (!written || method->signature->result->kind != KIND_POINTER) return false;
    return (method->def->result_marks | written->marks) & MARK_READ_ONLY;
}

bool is_read_only_pointer(const Field *field) {
    uint32_t marks = field->def->marks | field->def->type->marks;
    return field->type->kind == KIND_POINTER && (marks & MARK_READ_ONLY);
}

Fields instance_fields(Arena *arena, const Class *class) {
    Fields fields = {0};
    EACH (ancestor, class->lineage)
        EACH (field, ancestor->fields)
            if (is_instance_field(field)) PUSH(arena, fields, field);
    return fields;
}
