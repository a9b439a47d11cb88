// Substitution: from what a generic definition mentions to what one of its instances does.
//
// Parameters are replaced by position and all at once, so an argument may mention the very parameters that
// are being replaced. Substituting a type only names classes, and loads none.
#include "check/checker.h"

static const TypeList *substitute_list(const Substitution *by, const TypeList *list) {
    if (!list) return NULL;
    Type **types = NEW_ARRAY(by->checker->arena, Type *, list->count);
    EACH (type, *list) types[type_index] = substitute_type(by, type);
    return type_list_of(by->checker->program, types, list->count);
}

Class *substitute_class(const Substitution *by, Class *class) {
    assert(!class->parameter);
    if (!class->type->is_open) return class;
    return class_instance(by->checker, class->typical, substitute_list(by, class->arguments));
}

// "Boxed T" becomes the type of whatever `box` gives for the argument.
static Type *substitute_parameter(const Substitution *by, Type *type) {
    const Parameter *parameter = type->class->parameter;
    const TypeList *arguments = parameter->is_of_method ? by->method_arguments : by->class_arguments;
    if (!arguments) return type;
    assert(parameter->number < arguments->count);
    Type *argument = arguments->items[parameter->number];
    return is_reference(type) ? object_type(by->checker, argument) : argument;
}

static Type *substitute_element(const Substitution *by, const Type *type) {
    Program *program = by->checker->program;
    Type *element = substitute_type(by, type->element);
    if (type->kind == KIND_ARRAY) return array_of(program, element, type->rank);
    return type->kind == KIND_POINTER ? pointer_to(program, element) : unmanaged_pointer_to(program, element);
}

Type *substitute_type(const Substitution *by, Type *type) {
    if (!type->is_open) return type;
    assert(type->role == ROLE_PLAIN);
    if (type->element) return substitute_element(by, type);
    if (type->class->parameter) return substitute_parameter(by, type);
    Class *class = substitute_class(by, type->class);
    return type == type->class->boxed ? class->boxed : class->type;
}

const Signature *substitute_signature(const Substitution *by, const Signature *signature) {
    if (!signature) return NULL;
    Type **parameters = NEW_ARRAY(by->checker->arena, Type *, signature->count);
    for (size_t i = 0; i < signature->count; i++)
        parameters[i] = substitute_type(by, signature->parameters[i]);
    Type *result = substitute_type(by, signature->result);
    return signature_of(by->checker->program, result, parameters, signature->count, signature->modifiers);
}

// A member has the same place in every instance of its class.
Field *substitute_field(const Substitution *by, const Field *field) {
    Class *owner = substitute_class(by, field->owner);
    load_class(by->checker, owner, STAGE_MEMBERS);
    return owner->fields.items[field->def->index];
}

// A listed generic method stays listed unless there are method arguments to give it.
Method *substitute_method(const Substitution *by, Method *method) {
    Checker *checker = by->checker;
    if (!method->owner->type->is_open && !method->arguments) return method;
    Class *owner = substitute_class(by, method->owner);
    load_class(checker, owner, STAGE_MEMBERS);
    if (method_has(method, METHOD_PAPER_CONSTRUCTOR)) return paper_constructor(checker, owner);
    Method *listed = owner->methods.items[method->def->index];
    return method_instance(checker, listed, substitute_list(by, method->arguments));
}
