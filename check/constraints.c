// Whether type arguments meet the constraints on their parameters (ECMA-335 II.9.11). A generic body is
// verified only against those constraints, so this is what makes it sound at each instance.
#include "check/checker.h"

static bool is_known_reference(const Type *type) {
    const Parameter *parameter = as_parameter(type);
    return parameter ? parameter->is_reference : is_reference(type);
}

static bool is_known_value(const Checker *checker, const Type *type) {
    const Parameter *parameter = as_parameter(type);
    if (parameter) return parameter->def->flags & PARAMETER_VALUE;
    return is_value_type(type) && !is_nullable(checker, type);
}

static bool is_constructible(Checker *checker, const Type *type) {
    const Parameter *parameter = as_parameter(type);
    if (parameter) return parameter->def->flags & (PARAMETER_CONSTRUCTOR | PARAMETER_VALUE);
    return is_value_type(type) || (type->kind == KIND_CLASS && has_default_constructor(checker, type->class));
}

static bool is_by_ref_like(const Type *type) {
    return type->kind == KIND_VALUE && (holds_pointer(type) || class_has(type->class, CLASS_BY_REF_LIKE));
}

// A bound that is a value type is met only by that type. Its box would not do: with `T : U`, the verifier
// takes a `T` that is a reference to show that `U` is one too.
static bool meets_bound(Type *argument, const Type *bound) {
    if (is_reference(bound)) return is_subtype(boxed_type(argument), bound);
    const Parameter *parameter = as_parameter(argument);
    if (!parameter) return argument == bound;
    EACH (own, parameter->constraints)
        if (own == bound) return true;
    EACH (own, parameter->bounds)
        if (own == bound) return true;
    return argument == bound;
}

// Returns what the parameter asks and the argument lacks, or NULL.
static const char *unmet_flag(Checker *checker, const Parameter *parameter, const Type *argument) {
    uint32_t flags = parameter->def->flags;
    bool confines = checker->program->confined;
    if (confines && is_by_ref_like(argument) && !(flags & PARAMETER_BY_REF_LIKE))
        return "a type that can live on the heap, since it is not 'byreflike'";
    if (confines && is_confined(checker, argument))
        return "a type that holds no pointer, or is marked 'IsByRefLike' and points to none that does";
    if (parameter->is_reference && !is_known_reference(argument)) return "a reference type";
    if ((flags & PARAMETER_VALUE) && !is_known_value(checker, argument))
        return "a value type other than 'Nullable'";
    if ((flags & PARAMETER_CONSTRUCTOR) && !is_constructible(checker, argument))
        return "a type with a public constructor that takes nothing, and that is not abstract";
    return NULL;
}

static const char *unmet_constraint(const Substitution *by, const Type *declared, Type *argument) {
    Checker *checker = by->checker;
    complete_type(checker, declared);
    complete_type(checker, argument);
    if (is_error(declared) || innermost_class(argument)->is_broken) return NULL;
    const Parameter *parameter = as_parameter(declared);
    EACH (constraint, parameter->constraints) {
        Type *bound = substitute_type(by, constraint);
        complete_type(checker, bound);
        if (is_error(bound)) continue;
        if (!meets_bound(argument, bound))
            return arena_print(checker->arena, "a subtype of '%s'", type_name(checker->arena, bound));

        bool is_class = argument->kind == KIND_CLASS;
        const Method *missing =
            is_class ? missing_static_method(checker, argument->class, bound->class) : NULL;
        if (missing)
            return arena_print(checker->arena, "a type that implements '%s'",
                               method_name(checker->arena, missing));
    }
    return unmet_flag(checker, parameter, argument);
}

static void check_arguments(const Substitution *by, const TypeList *parameters, const TypeList *arguments,
                            const char *name, Pos pos) {
    Checker *checker = by->checker;
    EACH (argument, *arguments) {
        const Type *declared = parameters->items[argument_index];
        const char *wanted = unmet_constraint(by, declared, argument);
        if (!wanted) continue;
        const ParameterDef *def = as_parameter(declared)->def;
        error_at(checker->diagnostics, pos, TAG_CONSTRAINT,
                 "type parameter '%s' of '%s' needs %s, but has '%s'", def->name, name, wanted,
                 type_name(checker->arena, argument));
        note_at(checker->diagnostics, def->pos, "it is declared here");
    }
}

void check_class_arguments(Checker *checker, const Class *class, Pos pos) {
    if (class->is_broken) return;
    Substitution by = {checker, class->arguments, NULL};
    check_arguments(&by, class->typical->arguments, class->arguments, class->def->name, pos);
}

void check_method_arguments(Checker *checker, const Method *method, Pos pos) {
    Substitution by = {checker, method->owner->arguments, method->arguments};
    check_arguments(&by, method->typical->arguments, method->arguments, method->name, pos);
}

// An override is called with any arguments that its declaration allows, so it must allow them all. That holds
// if parameters with just the declaration's constraints are themselves good arguments for it.
bool constraints_agree(Checker *checker, const Method *declaration, Method *body) {
    if (!declaration->arguments) return true;
    const TypeList *allowed = parameters_like(checker, declaration);
    const TypeList *own = body->typical->arguments;
    Substitution by = {checker, body->owner->arguments, allowed};
    EACH (argument, *allowed)
        if (unmet_constraint(&by, own->items[argument_index], argument)) return false;
    return true;
}
