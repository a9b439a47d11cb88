// Where a variant type parameter may appear (ECMA-335 II.9.7).
//
// With `ISource<+T>`, an `ISource<string>` serves as an `ISource<object>`. That is sound only if values of T
// always come out of it and never go in. So each place in a signature has a direction: results point out and
// parameters in; a contravariant argument turns the direction round; and a pointer or an invariant argument
// goes both ways.
#include "check/checker.h"

typedef enum { GOES_OUT = 1, GOES_IN = 2, GOES_BOTH_WAYS = GOES_OUT | GOES_IN } Direction;

static Direction reversed(Direction direction) {
    return (direction & GOES_OUT ? GOES_IN : 0) | (direction & GOES_IN ? GOES_OUT : 0);
}

static Direction direction_within(const ParameterDef *parameter, Direction direction) {
    if (parameter->flags & PARAMETER_COVARIANT) return direction;
    return parameter->flags & PARAMETER_CONTRAVARIANT ? reversed(direction) : GOES_BOTH_WAYS;
}

// Returns a parameter that the type uses against its variance, or NULL.
static const ParameterDef *find_misuse(const Type *type, Direction direction) {
    if (!type->is_open) return NULL;
    if (type->element)
        return find_misuse(type->element, type->kind == KIND_ARRAY ? direction : GOES_BOTH_WAYS);
    const Class *class = type->class;
    if (class->parameter) {
        const ParameterDef *def = class->parameter->def;
        bool is_misused = ((def->flags & PARAMETER_COVARIANT) && (direction & GOES_IN)) ||
                          ((def->flags & PARAMETER_CONTRAVARIANT) && (direction & GOES_OUT));
        return is_misused ? def : NULL;
    }
    EACH (argument, *class->arguments) {
        const ParameterDef *parameter = &class->def->type_parameters.items[argument_index];
        const ParameterDef *misused = find_misuse(argument, direction_within(parameter, direction));
        if (misused) return misused;
    }
    return NULL;
}

static void check_use(Checker *checker, const Type *type, Direction direction, const char *place, Pos pos) {
    const ParameterDef *misused = find_misuse(type, direction);
    if (!misused) return;
    bool is_covariant = misused->flags & PARAMETER_COVARIANT;
    error_at(checker->diagnostics, pos, TAG_VARIANCE,
             "type parameter '%s' is %s, so its values may only %s; but '%s' as %s lets them %s",
             misused->name, is_covariant ? "covariant" : "contravariant", is_covariant ? "come out" : "go in",
             type_name(checker->arena, type), place, is_covariant ? "in" : "out");
    note_at(checker->diagnostics, misused->pos, "it is declared here");
}

static void check_method(Checker *checker, const Method *method) {
    const Signature *signature = method->signature;
    const MemberRef *written = &method->def->signature;
    check_use(checker, signature->result, GOES_OUT, "a result", written->type->pos);
    EACH (ref, written->parameters)
        check_use(checker, signature->parameters[ref_index], GOES_IN, "a parameter", ref->pos);
    if (!method->arguments) return;
    EACH (argument, *method->arguments) {
        const Parameter *parameter = as_parameter(argument);
        EACH (constraint, parameter->constraints)
            check_use(checker, constraint, GOES_IN, "a constraint", parameter->def->pos);
    }
}

static bool refuse_variance(Checker *checker, ParameterDefs parameters) {
    EACH (parameter, parameters) {
        if (!(parameter.flags & (PARAMETER_COVARIANT | PARAMETER_CONTRAVARIANT))) continue;
        error_at(checker->diagnostics, parameter.pos, TAG_VARIANCE,
                 "only a type parameter of an interface or a delegate can be variant");
        return true;
    }
    return false;
}

// A method that is not virtual runs as it is named, whatever its receiver's true class, so it is exempt.
void check_variance(Checker *checker, const Class *class) {
    bool may_vary = is_interface(class) || is_delegate(class);
    if (!may_vary && refuse_variance(checker, class->def->type_parameters)) return;
    EACH (interface, class->own_interfaces)
        check_use(checker, interface->type, GOES_OUT, "an interface that it extends", class->def->pos);
    EACH (method, class->methods) {
        if (!method->signature || refuse_variance(checker, method->def->type_parameters)) continue;
        if (class->arguments && method_has(method, METHOD_VIRTUAL | METHOD_RUNTIME))
            check_method(checker, method->typical);
    }
}
