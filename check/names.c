// From names to classes and types.
#include "check/checker.h"
#include "core/guess.h"
#include "read/read.h"

#include <string.h>

static bool starts_with(const char *text, const char *prefix) {
    return !strncmp(text, prefix, strlen(prefix));
}

static Guess guess_class(const Checker *checker, Name name) {
    Guess guess = {.misspelt = name};
    if (checker->diagnostics->overflowed) return guess;
    const Assembly *assemblies[] = {checker->program->library, checker->program->assembly};
    for (size_t i = 0; i < COUNT_OF(assemblies); i++)
        EACH (def, assemblies[i]->classes)
            if (!guess_consider(&guess, def->name)) return guess;
    return guess;
}

static void report_unknown_class(Checker *checker, const TypeRef *ref) {
    Diagnostics *diagnostics = checker->diagnostics;
    Guess guess = guess_class(checker, ref->name);
    const char *hint = guess_text(checker->arena, &guess);
    Program *program = checker->program;
    bool is_of_binary = program->framework || (program->inputs.count && !names_framework(ref));
    if (is_of_binary && ref->assembly && !find_assembly(program, ref->assembly)) {
        error_at(diagnostics, ref->pos, TAG_ASSEMBLY,
                 "cannot find the assembly '%s', which has '%s'; put it beside the program, or name it as an "
                 "input",
                 ref->assembly, ref->name);
        diagnostics->overflowed = true;
    } else if (program->framework || !starts_with(ref->name, "System.")) {
        error_at(diagnostics, ref->pos, TAG_UNKNOWN, "there is no class '%s'%s", ref->name, hint);
    } else if (starts_with(ref->name, "System.Threading.")) {
        error_at(diagnostics, ref->pos, TAG_UNSUPPORTED, "threads are not supported, so there is no '%s'",
                 ref->name);
    } else if (starts_with(ref->name, "System.Reflection.")) {
        error_at(diagnostics, ref->pos, TAG_UNSUPPORTED,
                 "reflection beyond names is not supported, so there is no '%s'", ref->name);
    } else {
        error_at(diagnostics, ref->pos, *hint ? TAG_UNKNOWN : TAG_UNSUPPORTED,
                 "the core library has no class '%s'%s", ref->name, hint);
    }
}

// Returns NULL if any is in error. Constraints can be tested only once the arguments are loaded.
const TypeList *resolve_type_arguments(const Scope *scope, TypeRefs refs) {
    Checker *checker = scope->checker;
    Type **types = NEW_ARRAY(checker->arena, Type *, refs.count);
    bool is_whole = true;
    EACH (ref, refs) {
        Type *type = resolve_type(scope, ref, USE_VALUE);
        if (type->element && type->kind != KIND_ARRAY) {
            error_at(checker->diagnostics, ref->pos, TAG_TYPE_ARGUMENT,
                     "'%s' cannot be a type argument: generic code may put its values on the heap",
                     type_name(checker->arena, type));
            type = checker->program->error_type;
        }
        is_whole &= type->role != ROLE_ERROR;
        types[ref_index] = type;
    }
    return is_whole ? type_list_of(checker->program, types, refs.count) : NULL;
}

static Class *instantiate(const Scope *scope, const ClassDef *def, const TypeRef *ref) {
    Checker *checker = scope->checker;
    uint32_t wanted = def->type_parameters.count;
    if (ref->arguments.count != wanted) {
        error_at(checker->diagnostics, ref->pos, TAG_TYPE_ARGUMENT,
                 "'%s' takes %u type argument%s, but has %u", def->name, wanted, wanted == 1 ? "" : "s",
                 ref->arguments.count);
        note_at(checker->diagnostics, def->pos, "it is declared here");
        return NULL;
    }
    Class *typical = typical_class(checker, def);
    if (!wanted) return typical;
    const TypeList *arguments = resolve_type_arguments(scope, ref->arguments);
    if (!arguments) return NULL;
    Class *class = class_instance(checker, typical, arguments);
    if (!scope->is_borrowed && class != typical && !is_trusted(scope))
        PUSH(checker->arena, checker->obligations, {.pos = ref->pos, .class = class});
    return class;
}

Class *resolve_class(const Scope *scope, const TypeRef *ref) {
    Checker *checker = scope->checker;
    if (ref->form == NAMED_PRIMITIVE) return checker->program->primitives[ref->primitive]->class;
    if (ref->element || is_parameter_ref(ref)) {
        error_at(checker->diagnostics, ref->pos, TAG_SYNTAX, "expected a class, found %s",
                 ref->element ? "an array or pointer type" : "a type parameter");
        return NULL;
    }
    const ClassDef *def = find_definition(scope, ref);
    if (def) return may_rely_on(scope, def, ref->pos) ? instantiate(scope, def, ref) : NULL;
    report_unknown_class(checker, ref);
    return NULL;
}

// A declaration may mention a class that the library, or a binary's dependencies, lack. Such a class has no
// objects, so only null has its type; any instruction that names it is still refused. A near miss is taken
// for a typo.
static const ClassDef *absent_definition(const Scope *scope, const TypeRef *ref) {
    Checker *checker = scope->checker;
    bool may_be_absent = scope->class->assembly->image ? ref->assembly != NULL : names_framework(ref);
    if (ref->form != NAMED_CLASS || !may_be_absent || find_definition(scope, ref)) return NULL;
    const void *arity = number_key(ref->arguments.count);
    ClassDef *def = map_get(&checker->absent_classes, ref->name, arity);
    if (def) return def;
    bool may_be_typo = !scope->class->assembly->image;
    if (may_be_typo && checker->absent_classes.count >= LIMIT_ERRORS) return NULL;
    if (may_be_typo && !ref->arguments.count && guess_class(checker, ref->name).best) return NULL;

    def = NEW(checker->arena, ClassDef);
    *def = (ClassDef){.name = ref->name, .flags = CLASS_ABSTRACT, .assembly = checker->program->library};
    while (def->type_parameters.count < ref->arguments.count)
        PUSH(checker->arena, def->type_parameters, {.name = "T"});
    map_put(checker->arena, &checker->absent_classes, ref->name, arity, def);
    return def;
}

static Type *resolve_named_type(const Scope *scope, const TypeRef *ref, TypeUse use) {
    Checker *checker = scope->checker;
    const ClassDef *absent = use != USE_OPERAND ? absent_definition(scope, ref) : NULL;
    Class *class = absent ? instantiate(scope, absent, ref) : resolve_class(scope, ref);
    if (!class) return checker->program->error_type;
    if (ref->form == NAMED_CLASS) return class->boxed;
    if (ref->form != NAMED_VALUE || is_value_class(class)) return class->type;

    // A class whose superclass cannot be found may have been meant as a value class.
    Scope own = class_scope(checker, class);
    if (!class->def->super || find_definition(&own, class->def->super)) {
        error_at(checker->diagnostics, ref->pos, TAG_UNKNOWN,
                 "there is no value class '%s': it is a reference class", class->def->name);
        note_at(checker->diagnostics, class->def->pos, "it is declared here");
    }
    return checker->program->error_type;
}

static Type *resolve_parameter(const Scope *scope, const TypeRef *ref) {
    bool is_of_method = ref->form == NAMED_METHOD_PARAMETER;
    const TypeList *arguments = is_of_method ? scope->method_arguments : scope->class_arguments;
    if (ref->number < type_count(arguments)) return arguments->items[ref->number];
    error_at(scope->checker->diagnostics, ref->pos, TAG_UNKNOWN,
             "there is no type parameter %s%u: %s %s has %u", is_of_method ? "!!" : "!", ref->number,
             scope->is_borrowed ? "the named" : "this", is_of_method ? "method" : "class",
             type_count(arguments));
    return scope->checker->program->error_type;
}

static Type *resolve_array(const Scope *scope, const TypeRef *ref) {
    Checker *checker = scope->checker;
    Type *element = resolve_type(scope, ref->element, USE_VALUE);
    bool may_hold_pointer = element->kind == KIND_POINTER || element->kind == KIND_VALUE;
    if (may_hold_pointer && !is_trusted(scope) && !(scope->is_borrowed && element->is_open))
        PUSH(checker->arena, checker->obligations, {.pos = ref->pos, .element = element});
    return array_of(checker->program, element, ref->rank);
}

static Type *resolve_form(const Scope *scope, const TypeRef *ref, TypeUse use) {
    Program *program = scope->checker->program;
    switch (ref->form) {
    case NAMED_PRIMITIVE: return program->primitives[ref->primitive];
    case NAMED_BARE:
    case NAMED_CLASS:
    case NAMED_VALUE: return resolve_named_type(scope, ref, use);
    case NAMED_CLASS_PARAMETER:
    case NAMED_METHOD_PARAMETER: return resolve_parameter(scope, ref);
    case NAMED_ARRAY: return resolve_array(scope, ref);
    case NAMED_POINTER: return pointer_to(program, resolve_type(scope, ref->element, USE_VALUE));
    case NAMED_UNMANAGED: return unmanaged_pointer_to(program, resolve_type(scope, ref->element, USE_RESULT));
    }
    UNREACHABLE("a type has one of these forms");
}

static bool is_bil_type(const Program *program, const Type *type) {
    if (type->kind == KIND_POINTER || type->kind == KIND_VOID || type == program->primitives[KIND_I32])
        return true;
    return !is_in_library(type->class) || type->class == program->known.object;
}

Type *resolve_type(const Scope *scope, const TypeRef *ref, TypeUse use) {
    Checker *checker = scope->checker;
    Type *type = resolve_form(scope, ref, use);
    if (type->role == ROLE_ERROR) return type;
    if (type->kind == KIND_VOID && use != USE_RESULT) {
        error_at(checker->diagnostics, ref->pos, TAG_VOID,
                 "'void' has no values, so it can only be the result of a method");
    } else if (is_strict(scope) && !is_bil_type(checker->program, type)) {
        error_at(checker->diagnostics, ref->pos, TAG_NOT_BIL, "'%s' is not a type of BIL; -std=il has it",
                 type_name(checker->arena, type));
    } else if (is_strict(scope) && ref->form == NAMED_BARE && use != USE_OPERAND) {
        error_at(checker->diagnostics, ref->pos, TAG_NOT_BIL, "in BIL, this type is written '%s'",
                 type_name(checker->arena, type));
    } else {
        return type;
    }
    return checker->program->error_type;
}

// Returns NULL if any of its types is in error.
const Signature *resolve_signature(const Scope *scope, const MemberRef *ref) {
    Checker *checker = scope->checker;
    Type *result = resolve_type(scope, ref->type, USE_RESULT);
    Type **parameters = NEW_ARRAY(checker->arena, Type *, ref->parameters.count);
    bool is_whole = result->role != ROLE_ERROR;
    EACH (parameter, ref->parameters) {
        parameters[parameter_index] = resolve_type(scope, parameter, USE_VALUE);
        is_whole &= parameters[parameter_index]->role != ROLE_ERROR;
    }
    if (!is_whole) return NULL;
    return signature_of(checker->program, result, parameters, ref->parameters.count, ref->modifiers);
}
