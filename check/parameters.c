// Type parameters. Each is an opaque value class, whose supertypes come from its constraints.
#include "check/checker.h"

static Class *new_parameter(Checker *checker, const ParameterDef *def, bool is_of_method, uint32_t number) {
    ClassDef *class_def = NEW(checker->arena, ClassDef);
    *class_def = (ClassDef){.name = def->name, .pos = def->pos, .assembly = checker->program->assembly};
    Class *class = new_class(checker, class_def, SORT_PARAMETER);
    class->parameter = NEW(checker->arena, Parameter);
    *class->parameter = (Parameter){.def = def, .is_of_method = is_of_method, .number = number};
    class->type = type_new(checker->program, KIND_VALUE, class);
    class->boxed = type_new(checker->program, KIND_CLASS, class);
    return class;
}

const TypeList *declare_parameters(const Scope *scope, ParameterDefs defs, bool is_of_method) {
    Checker *checker = scope->checker;
    Type **types = NEW_ARRAY(checker->arena, Type *, defs.count);
    for (uint32_t i = 0; i < defs.count; i++) {
        Class *class = new_parameter(checker, &defs.items[i], is_of_method, i);
        map_put(checker->arena, &checker->scopes, class, NULL, (void *)scope);
        types[i] = class->type;
    }
    return type_list_of(checker->program, types, defs.count);
}

const TypeList *placeholders(Checker *checker, uint32_t count) {
    while (checker->placeholders.count < count) {
        uint32_t number = checker->placeholders.count;
        ParameterDef *def = NEW(checker->arena, ParameterDef);
        def->name = arena_print(checker->arena, "%u", number);
        PUSH(checker->arena, checker->placeholders, new_parameter(checker, def, true, number)->type);
    }
    return type_list_of(checker->program, checker->placeholders.items, count);
}

// The constraints are read in the method's own class, where `!0` may by now be any type.
const TypeList *parameters_like(Checker *checker, const Method *method) {
    Scope *scope = NEW(checker->arena, Scope);
    *scope = class_scope(checker, method->owner);
    scope->is_borrowed = true;
    scope->method_arguments = declare_parameters(scope, method->def->type_parameters, true);
    return scope->method_arguments;
}

// A Nullable is no bound, since its box is not of its own class.
static void add_bound(Checker *checker, Parameter *parameter, Type *bound) {
    if (is_nullable(checker, bound->class->type)) return;
    EACH (known, parameter->bounds)
        if (known == bound) return;
    PUSH(checker->arena, parameter->bounds, bound);
}

// A constraint that is another parameter brings that one's bounds, so it must be loaded first.
static bool load_constraint(Checker *checker, const Class *class, Type *constraint, Pos pos) {
    if (constraint->role == ROLE_ERROR) return false;
    if (!is_reference(boxed_type(constraint))) {
        error_at(checker->diagnostics, pos, TAG_CONSTRAINT,
                 "'%s' cannot be a constraint: no object has that type",
                 type_name(checker->arena, constraint));
    } else if (constraint->class->is_loading && constraint->class->parameter) {
        error_at(checker->diagnostics, pos, TAG_CONSTRAINT, "type parameter '%s' is constrained to itself",
                 class->def->name);
    } else if (checker->nesting > LIMIT_NESTING) {
        error_at(checker->diagnostics, pos, TAG_LIMIT, "constraints may nest at most %d deep", LIMIT_NESTING);
    } else {
        load_class(checker, constraint->class, STAGE_SUPERTYPES);
        return !constraint->class->is_broken;
    }
    return false;
}

static void load_bounds(Checker *checker, Class *class) {
    Parameter *parameter = class->parameter;
    const Scope *scope = map_get(&checker->scopes, class, NULL);
    EACH (ref, parameter->def->constraints) {
        Type *constraint = resolve_type(scope, ref, USE_VALUE);
        if (!load_constraint(checker, class, constraint, ref->pos)) {
            class->is_broken = true;
            continue;
        }
        PUSH(checker->arena, parameter->constraints, constraint);
        add_bound(checker, parameter, constraint);
        const Parameter *other = as_parameter(constraint);
        if (other)
            EACH (bound, other->bounds) add_bound(checker, parameter, bound);
    }
}

// Values can have these three classes, or an interface, as a bound. Any other class rules them out.
static bool admits_only_references(const Known *known, const Type *bound) {
    const Class *class = bound->class;
    if (!is_reference(bound) || is_interface(class) || is_value_class(class)) return false;
    return class != known->object && class != known->value_type && class != known->enumeration;
}

// Subtyping asks the bounds themselves. The superclass and interfaces serve where paths meet, and for access.
void load_parameter(Checker *checker, Class *class) {
    const Known *known = &checker->program->known;
    Parameter *parameter = class->parameter;
    load_bounds(checker, class);

    Class *super = parameter->def->flags & PARAMETER_VALUE ? known->value_type : known->object;
    load_class(checker, super, STAGE_SUPERTYPES);
    Classes interfaces = {0};
    parameter->is_reference = parameter->def->flags & PARAMETER_REFERENCE;
    EACH (bound, parameter->bounds) {
        parameter->is_reference |= admits_only_references(known, bound);
        if (is_interface(bound->class))
            PUSH(checker->arena, interfaces, bound->class);
        else if (!bound->class->parameter && class_inherits(bound->class, super))
            super = bound->class;
    }
    set_supertypes(checker, class, super, interfaces);

    // No code is made for a parameter, so its size matters to nothing. It may hold whatever an argument may.
    class->size = sizeof(void *);
    class->alignment = sizeof(void *);
    class->scalar_count = 1;
    class->has_references = true;
    class->has_pointers = parameter->def->flags & PARAMETER_BY_REF_LIKE;
    class->cell_count = class->has_pointers;
    class->is_marshalled = true;
    class->stage = STAGE_MEMBERS;
}
