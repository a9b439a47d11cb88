// Chooses random terms that meet a constraint, and writes their types and values as IL.
#include "tests/generator/generics/plan.h"

// No two have the same size and kind, so no vector of one can be cast to a vector of another.
static const Primitive primitives[] = {
    {"uint8", "Byte", "u1", 1},  {"int16", "Int16", "i2", 2},    {"int32", "Int32", "i4", 4},
    {"int64", "Int64", "i8", 8}, {"float32", "Single", "r4", 4}, {"float64", "Double", "r8", 8},
};

const Term *new_term(Plan *plan, Term term) { return arena_copy(plan->out->arena, &term, sizeof term); }

const Term *wrap(Plan *plan, Form form, const Term *part) {
    return new_term(plan, (Term){.form = form, .parts = {part}});
}

const Term *parameter(Plan *plan, bool is_of_class, unsigned index) {
    return new_term(plan, (Term){.form = FORM_PARAMETER, .is_of_class = is_of_class, .number = index});
}

unsigned count_parts(const Term *term) {
    unsigned count = 0;
    while (count < MOST_PARAMETERS && term->parts[count]) count++;
    return count;
}

// Returns NULL if no parameter in scope has the constraint.
static const Term *pick_parameter(Plan *plan, const Scope *scope, Constraint constraint) {
    Parameters of_class = scope->owner ? scope->owner->parameters : (Parameters){0};
    LIST(const Term *) fitting = {0};
    for (unsigned i = 0; i < of_class.count + scope->of_method.count; i++) {
        bool is_of_class = i < of_class.count;
        unsigned index = is_of_class ? i : i - of_class.count;
        Constraint declared = is_of_class ? of_class.constraints[index] : scope->of_method.constraints[index];
        if (constraint == NEEDS_NOTHING || constraint == declared)
            PUSH(plan->out->arena, fitting, parameter(plan, is_of_class, index));
    }
    return fitting.count ? PICK(plan->out, fitting) : NULL;
}

static const Term *pick_plain(Plan *plan, Constraint constraint) {
    Writer *out = plan->out;
    bool is_string = constraint == NEEDS_REFERENCE || (constraint == NEEDS_NOTHING && one_in(out, 3));
    Term term = {.form = is_string ? FORM_STRING : FORM_NUMBER, .number = between(out, 1, 99)};
    if (!is_string) term.primitive = &PICK_IN_ARRAY(out, primitives);
    return new_term(plan, term);
}

const Term *pick_instance(Plan *plan, const Scope *scope, const Class *class, unsigned depth) {
    // The arguments use earlier classes only, so that a chain of constraints ends.
    Scope inner = *scope;
    if (!depth) inner.classes = class->number;

    Term term = {.form = FORM_INSTANCE, .class = class};
    for (unsigned i = 0; i < class->parameters.count; i++)
        term.parts[i] = pick_term(plan, &inner, class->parameters.constraints[i], depth ? depth - 1 : 0);
    return new_term(plan, term);
}

static const Term *pick_library_type(Plan *plan, const Scope *scope, Constraint constraint, unsigned depth) {
    Writer *out = plan->out;
    Term term = {.form = ONE_OF(out, FORM_OBJECT, FORM_VECTOR, FORM_VECTOR, FORM_SEQUENCE, FORM_CELL,
                                FORM_CELL, FORM_SOURCE, FORM_SINK, FORM_FUNC)};
    if (constraint == NEEDS_NOTHING && one_in(out, 4)) term.form = FORM_NULLABLE;

    Constraint of_part = term.form == FORM_NULLABLE ? NEEDS_VALUE : NEEDS_NOTHING;
    term.parts[0] = pick_term(plan, scope, of_part, depth - 1);
    term.is_zero = one_in(out, term.form == FORM_NULLABLE ? 3 : 10);
    return new_term(plan, term);
}

const Term *pick_term(Plan *plan, const Scope *scope, Constraint constraint, unsigned depth) {
    Writer *out = plan->out;
    const Term *variable = pick_parameter(plan, scope, constraint);
    if (variable && below(out, 4) >= (depth ? 3 : 1)) return variable;

    const Class *class = scope->classes ? plan->classes.items[below(out, scope->classes)] : NULL;
    if (constraint == NEEDS_SHAPE) {
        assert(class && "the first class asks for no shape");
        return pick_instance(plan, scope, class, depth);
    }
    if (!depth || one_in(out, 8)) return pick_plain(plan, constraint);

    bool class_fits = class && constraint != (class->is_value ? NEEDS_REFERENCE : NEEDS_VALUE);
    if (class_fits && one_in(out, 2)) return pick_instance(plan, scope, class, depth - 1);
    if (constraint == NEEDS_VALUE) return pick_plain(plan, constraint);
    return pick_library_type(plan, scope, constraint, depth);
}

const Term *pick_relative(Plan *plan, const Term *term) {
    Writer *out = plan->out;
    if (one_in(out, 5)) return wrap(plan, FORM_OBJECT, term);

    Form form = term->form;
    switch (term->form) {
    case FORM_PARAMETER:
    case FORM_STRING: return one_in(out, 3) ? pick_plain(plan, NEEDS_NOTHING) : term;
    case FORM_NUMBER: return one_in(out, 3) ? wrap(plan, FORM_NULLABLE, term) : pick_plain(plan, NEEDS_VALUE);
    case FORM_OBJECT: return pick_relative(plan, term->parts[0]);
    case FORM_NULLABLE: return one_in(out, 2) ? term : term->parts[0];
    case FORM_INSTANCE: return term->class->base && one_in(out, 2) ? base_of(plan, term) : term;
    case FORM_FUNC: break;
    case FORM_VECTOR:
    case FORM_SEQUENCE: form = ONE_OF(out, FORM_VECTOR, FORM_SEQUENCE); break;
    case FORM_CELL:
    case FORM_SOURCE:
    case FORM_SINK: form = ONE_OF(out, FORM_CELL, FORM_SOURCE, FORM_SOURCE, FORM_SINK, FORM_SINK); break;
    }
    return wrap(plan, form, pick_relative(plan, term->parts[0]));
}

const char *il_type(Plan *plan, const Term *term) {
    Writer *out = plan->out;
    Text list = {.arena = out->arena};
    for (unsigned i = 0; i < count_parts(term); i++) append_item(&list, il_type(plan, term->parts[i]));
    const char *parts = text_string(&list);

    switch (term->form) {
    case FORM_PARAMETER: return spell(out, "%s%u", term->is_of_class ? "!" : "!!", term->number);
    case FORM_NUMBER: return term->primitive->name;
    case FORM_STRING: return "string";
    case FORM_OBJECT: return "object";
    case FORM_VECTOR: return spell(out, "%s[]", parts);
    case FORM_SEQUENCE: return spell(out, "class System.Collections.Generic.IEnumerable`1<%s>", parts);
    case FORM_NULLABLE: return spell(out, "valuetype System.Nullable`1<%s>", parts);
    case FORM_CELL: return spell(out, "class Cell`1<%s>", parts);
    case FORM_SOURCE: return spell(out, "class ISource`1<%s>", parts);
    case FORM_SINK: return spell(out, "class ISink`1<%s>", parts);
    case FORM_FUNC: return spell(out, "class System.Func`1<%s>", parts);
    case FORM_INSTANCE:
        return spell(out, "%s C%u`%u<%s>", term->class->is_value ? "valuetype" : "class", term->class->number,
                     count_parts(term), parts);
    }
    UNREACHABLE("every form has a spelling");
}

static void write_parameter(Plan *plan, const Scope *scope, const Term *term) {
    if (!term->is_of_class || scope->is_constructor) {
        emit(plan->out, "ldarg a%u", term->number);
        return;
    }
    emit(plan->out, "ldarg.0 ldfld !%1$u %2$s::f%3$u_%1$u", term->number,
         il_type(plan, own_type(plan, scope->owner)), scope->owner->number);
}

void write_value(Plan *plan, const Scope *scope, const Term *term) {
    Writer *out = plan->out;
    const char *type = il_type(plan, term);
    if (term->is_zero) {
        emit(out, "call !!0 zero<%s>()", type);
        return;
    }

    for (unsigned i = 0; i < count_parts(term); i++) write_value(plan, scope, term->parts[i]);
    const char *part = term->parts[0] ? il_type(plan, term->parts[0]) : NULL;
    switch (term->form) {
    case FORM_PARAMETER: write_parameter(plan, scope, term); break;
    case FORM_NUMBER: emit(out, "ldc.i4 %u conv.%s", term->number, term->primitive->suffix); break;
    case FORM_STRING: emit(out, "ldstr \"s%u\"", term->number); break;
    case FORM_OBJECT: emit(out, "box %s", part); break;
    case FORM_VECTOR:
    case FORM_SEQUENCE: emit(out, "call !!0[] vector<%s>(!!0)", part); break;
    case FORM_NULLABLE: emit(out, "newobj instance void %s::.ctor(!0)", type); break;
    case FORM_CELL:
    case FORM_SOURCE:
    case FORM_SINK: emit(out, "newobj instance void class Cell`1<%s>::.ctor(!0)", part); break;
    case FORM_FUNC: emit(out, "call class System.Func`1<!!0> func<%s>(!!0)", part); break;
    case FORM_INSTANCE:
        emit(out, "newobj instance void %s::.ctor(%s)", type, constructor_parameters(term->class));
        break;
    }
}

const Term *own_type(Plan *plan, const Class *class) {
    Term term = {.form = FORM_INSTANCE, .class = class};
    for (unsigned i = 0; i < class->parameters.count; i++) term.parts[i] = parameter(plan, true, i);
    return new_term(plan, term);
}

const char *constructor_parameters(const Class *class) {
    return class->parameters.count == 1 ? "!0" : "!0, !1";
}
