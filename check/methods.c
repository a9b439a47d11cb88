// Method declarations, and the instances of methods.
#include "check/checker.h"

#include <string.h>

Method *new_method(Checker *checker, const MethodDef *def, Class *owner, const Signature *signature) {
    Method *method = NEW(checker->arena, Method);
    *method = (Method){.def = def,
                       .name = def->name,
                       .owner = owner,
                       .typical = method,
                       .id = checker->method_count++,
                       .signature = signature,
                       .is_broken = !signature || (def->flags & METHOD_UNPARSED)};
    // (Val methods) and (Ref methods)
    if (method_has_this(method))
        method->self = is_value_class(owner) ? pointer_to(checker->program, owner->type) : owner->type;
    method->argument_count = method_has_this(method) + (signature ? (uint32_t)signature->count : 0);
    return method;
}

bool complete_signature(Checker *checker, const Method *method) {
    const Signature *signature = method->signature;
    if (!signature) return false;
    complete_type(checker, method->owner->type);
    complete_type(checker, signature->result);
    for (size_t i = 0; i < signature->count; i++) complete_type(checker, signature->parameters[i]);
    if (method->arguments)
        EACH (argument, *method->arguments) complete_type(checker, argument);
    return true;
}

Method *listed_method(Method *method) {
    return method->arguments ? method->owner->methods.items[method->def->index] : method;
}

// The signature comes from the typical instance's. Taking it from `listed` would substitute twice, and the
// class's arguments may mention the method's own parameters.
Method *method_instance(Checker *checker, Method *listed, const TypeList *arguments) {
    assert(type_count(arguments) == type_count(listed->arguments));
    if (arguments == listed->arguments) return listed;
    Method *method = map_get(&checker->methods, listed, arguments);
    if (method) return method;

    Substitution by = {checker, listed->owner->arguments, arguments};
    method = new_method(checker, listed->def, listed->owner,
                        substitute_signature(&by, listed->typical->signature));
    method->arguments = arguments;
    method->typical = listed->typical;
    method->is_broken = listed->is_broken;
    map_put(checker->arena, &checker->methods, listed, arguments, method);
    if (listed->slot) method->slot = method_instance(checker, listed->slot, arguments);
    return method;
}

static bool is_initializer(const Method *method) { return !strcmp(method->name, ".cctor"); }

static const char *dispatch_problem(const Method *method) {
    bool is_virtual = method_has(method, METHOD_VIRTUAL);
    bool is_abstract_method = method_has(method, METHOD_ABSTRACT);
    if (!method_has_this(method) && (is_virtual || is_abstract_method) && !is_interface(method->owner))
        return "a static or global method cannot be virtual, except in an interface";
    if (is_abstract_method && !is_virtual) return "an abstract method must be virtual";
    if (is_abstract_method && !is_abstract(method->owner))
        return "an abstract method must belong to an abstract class";
    return NULL;
}

static const char *special_name_problem(const Method *method) {
    bool is_plain_void = method->signature->result->kind == KIND_VOID && !method->arguments &&
                         !method_has(method, METHOD_VIRTUAL);
    if (method_has(method, METHOD_CONSTRUCTOR) &&
        (!is_plain_void || !method_has_this(method) || is_interface(method->owner)))
        return "a constructor must be an instance method of a class, not virtual or generic, that returns "
               "'void'";
    if (is_initializer(method) && (!is_plain_void || method->argument_count || method->def->native))
        return "a type initialiser must be 'static void .cctor()', with a body";
    return NULL;
}

static const char *implementation_problem(const Method *method) {
    if (method_has(method, METHOD_ABSTRACT | METHOD_RUNTIME | METHOD_PINVOKE) && has_code(method->def))
        return "an abstract, 'runtime' or 'pinvokeimpl' method cannot have a body";
    if (method_has(method, METHOD_PINVOKE)) {
        if (method_has_this(method)) return "a 'pinvokeimpl' method must be static";
        if (method->arguments || method->owner->arguments)
            return "a 'pinvokeimpl' method cannot be generic, or belong to a generic class";
    }
    bool is_delegate_member = is_delegate(method->owner) && method_has_this(method) && !method->arguments &&
                              is_among(method->name, " .ctor Invoke BeginInvoke EndInvoke ");
    if (method_has(method, METHOD_RUNTIME) && !is_delegate_member)
        return "only a delegate's constructor, 'Invoke', 'BeginInvoke' and 'EndInvoke' can be 'runtime'";
    return NULL;
}

// At the strict levels, strict.c has refused each of these attributes already.
static void check_attributes(const Scope *scope, Method *method) {
    const char *problem = dispatch_problem(method);
    if (!problem) problem = special_name_problem(method);
    if (!problem) problem = implementation_problem(method);
    if (!problem) return;
    if (!is_strict(scope))
        error_at(scope->checker->diagnostics, method->def->pos, TAG_DECLARATION, "%s", problem);
    method->is_broken = true;
}

static void check_delegate_member(Checker *checker, const Method *method) {
    const Signature *signature = method->signature;
    if (method_has(method, METHOD_CONSTRUCTOR)) {
        bool is_usual = signature->count == 2 &&
                        signature->parameters[0] == checker->program->known.object->type &&
                        kind_signed(signature->parameters[1]->kind) == KIND_INT;
        if (!is_usual)
            error_at(checker->diagnostics, method->def->pos, TAG_DELEGATE,
                     "a delegate's constructor must take '(object, native int)'");
    } else if (!strcmp(method->name, "Invoke") && method->owner->invoke) {
        error_at(checker->diagnostics, method->def->pos, TAG_DELEGATE,
                 "a delegate can have only one 'Invoke'");
    }
}

static void check_declaration(const Scope *scope, Method *method) {
    Checker *checker = scope->checker;
    const Method *twin = map_get(&checker->members, method->owner, key_of(checker->program, method));
    if (twin) {
        error_at(checker->diagnostics, method->def->pos, TAG_DUPLICATE, "method '%s' is declared twice",
                 method_description(checker->arena, method));
        note_at(checker->diagnostics, twin->def->pos, "the first declaration is here");
    } else {
        check_attributes(scope, method);
    }
    bool is_checked_when_used = scope->class->assembly->image;
    if (method_has(method, METHOD_PINVOKE) && !is_checked_when_used) check_pinvoke(checker, method);
    if (method_has(method, METHOD_RUNTIME)) check_delegate_member(checker, method);
}

// A generic method's scope outlives this call: its parameters' constraints are read in it.
static const Scope *declare_scope(Checker *checker, const Class *class, const MethodDef *def) {
    Scope *scope = NEW(checker->arena, Scope);
    *scope = class_scope(checker, class);
    if (!def->type_parameters.count) return scope;
    scope->method_arguments = declare_parameters(scope, def->type_parameters, true);
    EACH (parameter, *scope->method_arguments) complete_type(checker, parameter);
    return scope;
}

static Method *with_placeholders(Checker *checker, Method *typical) {
    const TypeList *arguments = placeholders(checker, typical->arguments->count);
    const Signature *signature =
        substitute_signature(&(Substitution){checker, NULL, arguments}, typical->signature);
    Method *listed = new_method(checker, typical->def, typical->owner, signature);
    listed->arguments = arguments;
    listed->typical = typical;
    map_put(checker->arena, &checker->methods, listed, typical->arguments, typical);
    return listed;
}

// (Good methods). In standard IL, the lifetime rule judges each `ret` instead. It cannot judge C.
static void check_result(const Scope *scope, const MethodDef *def, const Type *result) {
    Checker *checker = scope->checker;
    if (returns_under_lifetimes(scope, result) && !(def->flags & METHOD_PINVOKE))
        checker->program->needs_lifetimes |= !in_library(scope);
    else if (!confine(checker, ESCAPE_RESULT, result, def->signature.type->pos))
        note_not_carrier(scope, result);
}

static Method *declare_method(Checker *checker, Class *class, const MethodDef *def) {
    const Scope *scope = declare_scope(checker, class, def);
    const Signature *signature = resolve_signature(scope, &def->signature);
    if (signature) check_result(scope, def, signature->result);

    Method *typical = new_method(checker, def, class, signature);
    typical->arguments = scope->method_arguments;
    Method *listed = typical->arguments ? with_placeholders(checker, typical) : typical;
    if (signature) check_declaration(scope, listed);
    typical->is_broken = listed->is_broken;
    return listed;
}

static Method *copy_method(Checker *checker, Class *class, const Method *typical) {
    const Signature *signature =
        substitute_signature(&(Substitution){checker, class->arguments, NULL}, typical->signature);
    Method *method = new_method(checker, typical->def, class, signature);
    method->arguments = typical->arguments;
    method->typical = typical->typical;
    method->is_broken = typical->is_broken;
    return method;
}

// Substitution may make two signatures the same. As in .NET, the key then finds the last.
static void list_method(Checker *checker, Class *class, Method *method) {
    PUSH(checker->arena, class->methods, method);
    if (method_has(method, METHOD_CONSTRUCTOR)) class->has_real_constructor = true;
    if (!method->signature) return;
    Name key = key_of(checker->program, method);
    if (!is_typical(class) || !map_get(&checker->members, class, key))
        map_put(checker->arena, &checker->members, class, key, method);
    if (is_initializer(method)) class->initializer = method;
    if (method_has(method, METHOD_RUNTIME) && !strcmp(method->name, "Invoke")) class->invoke = method;
}

// The paper's constructor never bypasses a real one, and every class of the library or of a binary counts as
// having one. The two roots have no fields to build.
static bool inherits_constructor(const Known *known, const Class *class) {
    const Class *super = class->super;
    if (is_in_library(class) || class->def->assembly->image) return true;
    assert(super);
    return super != known->object && super != known->value_type && super->has_real_constructor;
}

void load_members(Checker *checker, Class *class) {
    assert(class->stage == STAGE_LAYOUT);
    if (class->super) load_class(checker, class->super, STAGE_MEMBERS);
    EACH (interface, class->own_interfaces) load_class(checker, interface, STAGE_MEMBERS);
    Class *typical = class->typical;
    if (class != typical) load_class(checker, typical, STAGE_MEMBERS);

    finish_fields(checker, class);
    class->has_real_constructor = inherits_constructor(&checker->program->known, class);
    EACH (def, class->def->methods) {
        Method *method = class == typical ? declare_method(checker, class, def)
                                          : copy_method(checker, class, typical->methods.items[def_index]);
        list_method(checker, class, method);
    }
    class->stage = STAGE_MEMBERS; // `.override` may name the class's own methods

    Scope scope = class_scope(checker, class);
    if (is_strict(&scope)) check_strict_class(checker, class);
    if (class == typical && class->def->assembly->image && !is_trusted(&scope))
        PUSH(checker->arena, checker->obligations, {.declared = class});
    if (class == typical)
        assign_slots(checker, class);
    else
        copy_slots(checker, class);
}

Method *paper_constructor(Checker *checker, Class *class) {
    Program *program = checker->program;
    load_class(checker, class, STAGE_MEMBERS);
    if (class->has_real_constructor || is_interface(class)) return NULL;
    if (class->paper_constructor) return class->paper_constructor;

    MethodDef *def = NEW(checker->arena, MethodDef);
    def->name = intern(program, ".ctor");
    def->pos = class->def->pos;
    def->flags = METHOD_CONSTRUCTOR | METHOD_PAPER_CONSTRUCTOR;
    Fields fields = instance_fields(checker->arena, class);
    Type **parameters = NEW_ARRAY(checker->arena, Type *, fields.count);
    PUSH(checker->arena, def->variables, {0}); // `this`
    EACH (field, fields) {
        parameters[field_index] = field->type;
        PUSH(checker->arena, def->variables, {.marks = is_read_only_pointer(field) ? MARK_READ_ONLY : 0});
    }
    const Signature *signature =
        signature_of(program, program->primitives[KIND_VOID], parameters, fields.count, NULL);
    class->paper_constructor = new_method(checker, def, class, signature);
    return class->paper_constructor;
}

// This may be asked while the class's members are loading, so it looks at the definitions.
bool has_default_constructor(const Checker *checker, const Class *class) {
    if (is_abstract(class)) return false;
    EACH (def, class->def->methods)
        if (def->flags & METHOD_CONSTRUCTOR && def->argument_count == 1) return def->access == ACCESS_PUBLIC;

    // The paper's constructor takes nothing if there are no fields.
    for (const Class *at = class; at != checker->program->known.object; at = at->super) {
        if (is_in_library(at) || at->def->assembly->image) return false;
        EACH (def, at->def->methods)
            if (def->flags & METHOD_CONSTRUCTOR) return false;
    }
    return !instance_fields(checker->arena, class).count;
}
