// Method declarations: signatures, variables and attributes.
#include "check/checker.h"

#include <string.h>

static Type *self_type(Program *program, const Class *class) {
    // (Val methods) and (Ref methods)
    return class->flags & IS_VALUE ? pointer_to(program, class->type) : class->type;
}

static bool has_body(const Method *method) { return method->code.count > 1; }

static const char *attribute_problem(const Method *method) {
    uint32_t flags = method->flags;
    const Class *class = method->owner;
    bool returns_nothing = method->signature->result->kind == KIND_VOID;
    if ((flags & IS_STATIC) && (flags & (IS_VIRTUAL | IS_ABSTRACT)))
        return "a static or global method cannot be virtual";
    if ((flags & IS_ABSTRACT) && !(flags & IS_VIRTUAL)) return "an abstract method must be virtual";
    if ((flags & IS_ABSTRACT) && !(class->flags & IS_ABSTRACT))
        return "an abstract method must belong to an abstract class";
    if ((flags & (IS_ABSTRACT | IS_RUNTIME | IS_PINVOKE)) && has_body(method))
        return "an abstract, 'runtime' or 'pinvokeimpl' method cannot have a body";
    if ((flags & IS_CONSTRUCTOR) &&
        ((flags & (IS_STATIC | IS_VIRTUAL)) || !returns_nothing || (class->flags & IS_INTERFACE)))
        return "a constructor must be an instance method of a class, not virtual, that returns 'void'";
    if (!strcmp(method->name, ".cctor") &&
        (!(flags & IS_STATIC) || method->signature->count || !returns_nothing || method->native))
        return "a type initialiser must be 'static void .cctor()', with a body";
    if ((flags & IS_PINVOKE) && !(flags & IS_STATIC)) return "a 'pinvokeimpl' method must be static";
    bool is_delegate_member = (class->flags & IS_DELEGATE) && !(flags & IS_STATIC) &&
                              is_among(method->name, " .ctor Invoke BeginInvoke EndInvoke ");
    if ((flags & IS_RUNTIME) && !is_delegate_member)
        return "only a delegate's constructor, 'Invoke', 'BeginInvoke' and 'EndInvoke' can be 'runtime'";
    return NULL;
}

static void check_delegate_member(Checker *checker, Method *method) {
    Program *program = checker->program;
    const Signature *signature = method->signature;
    if (method->flags & IS_CONSTRUCTOR) {
        if (signature->count != 2 || signature->parameters[0] != program->known.object->type ||
            kind_signed(signature->parameters[1]->kind) != KIND_INT)
            error_at(checker->diagnostics, method->pos, TAG_DELEGATE,
                     "a delegate's constructor must take '(object, native int)'");
    } else if (!strcmp(method->name, "Invoke")) {
        if (method->owner->invoke)
            error_at(checker->diagnostics, method->pos, TAG_DELEGATE,
                     "a delegate can have only one 'Invoke'");
        method->owner->invoke = method;
    }
}

static void declare_variables(Checker *checker, Method *method) {
    uint32_t first = method_has_this(method);
    if (first) method->variables.items[0].type = self_type(checker->program, method->owner);
    for (uint32_t i = first; i < method->variables.count; i++) {
        Variable *variable = &method->variables.items[i];
        variable->type = i < method->argument_count ? method->signature->parameters[i - first]
                                                    : resolve_type(checker, variable->type_ref, USE_VALUE);
        if (variable->type->role == ROLE_ERROR) method->flags |= IS_BROKEN;
    }
}

static void declare_method(Checker *checker, Method *method) {
    Program *program = checker->program;
    Class *class = method->owner;
    method->signature = resolve_signature(checker, &method->declared);
    if (!method->signature) {
        method->flags |= IS_BROKEN;
        return;
    }
    // Assemblers take a bodiless method of an interface to be abstract.
    if ((class->flags & IS_INTERFACE) && method_has_this(method) && !has_body(method) &&
        !(method->flags & IS_BROKEN))
        method->flags |= IS_VIRTUAL | IS_ABSTRACT;
    declare_variables(checker, method);
    confine(checker, ESCAPE_RESULT, method->signature->result, method->declared.type->pos);

    Name key = method_key(program, method->name, method->signature, !method_has_this(method));
    const Method *twin = map_get(&program->members, class, key);
    const char *problem = attribute_problem(method);
    if (twin) {
        error_at(checker->diagnostics, method->pos, TAG_DUPLICATE, "method '%s' is declared twice",
                 method_description(program, method));
        note_at(checker->diagnostics, twin->pos, "the first declaration is here");
    } else if (problem) {
        if (!is_strict(checker)) error_at(checker->diagnostics, method->pos, TAG_DECLARATION, "%s", problem);
        method->flags |= IS_BROKEN;
    }
    if (!twin) map_put(checker->arena, &program->members, class, key, method);
    if (method->flags & IS_PINVOKE) check_pinvoke(checker, method);
    if (method->flags & IS_RUNTIME) check_delegate_member(checker, method);
    if (!strcmp(method->name, ".cctor")) class->initializer = method;
}

void declare_methods(Checker *checker, Class *class) {
    typeof(checker->program->known) *known = &checker->program->known;
    const Class *super = class->super;
    class->has_real_constructor =
        (class->flags & IS_LIBRARY) ||
        (super && super != known->object && super != known->value_type && super->has_real_constructor);
    EACH (method, class->methods) {
        declare_method(checker, method);
        if (method->flags & IS_CONSTRUCTOR) class->has_real_constructor = true;
    }
}

Method *paper_constructor(Checker *checker, Class *class) {
    Program *program = checker->program;
    if (class->has_real_constructor || (class->flags & IS_INTERFACE)) return NULL;
    if (class->paper_constructor) return class->paper_constructor;
    Method *method = class->paper_constructor = NEW(checker->arena, Method);
    *method = (Method){.name = intern(program, ".ctor"),
                       .pos = class->pos,
                       .flags = IS_CONSTRUCTOR | IS_PAPER_CONSTRUCTOR,
                       .owner = class};
    PUSH(checker->arena, method->variables, {.type = self_type(program, class)});
    Fields fields = instance_fields(checker->arena, class);
    Type **parameters = NEW_ARRAY(checker->arena, Type *, fields.count);
    EACH (field, fields)
        PUSH(checker->arena, method->variables,
             {.name = field->name, .type = parameters[field_index] = field->type});
    method->argument_count = method->variables.count;
    method->signature = signature_of(program, program->primitives[KIND_VOID], parameters, fields.count, NULL);
    return method;
}
