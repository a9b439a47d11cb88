// What terms mean once their parameters are known: which types are the same, which casts succeed, how large a
// value is, and how types and values print. This is a second, small reading of ECMA-335, I.8.7 and II.9.
#include "tests/generator/generics/plan.h"

const Term *substitute(Plan *plan, const Term *term, Bindings bindings) {
    if (term->form == FORM_PARAMETER) {
        const Term *const *arguments = term->is_of_class ? bindings.of_class : bindings.of_method;
        assert(arguments && "a term mentions only the parameters of its scope");
        const Term *argument = arguments[term->number];
        return term->is_zero ? zero_of(plan, argument) : argument;
    }

    Term copy = *term;
    for (unsigned i = 0; i < count_parts(term); i++)
        copy.parts[i] = substitute(plan, term->parts[i], bindings);
    return new_term(plan, copy);
}

const Term *zero_of(Plan *plan, const Term *term) {
    Term zero = *term;
    zero.is_zero = true;
    return new_term(plan, zero);
}

const Term *base_of(Plan *plan, const Term *instance) {
    const Term *base = instance->class->base;
    return base ? substitute(plan, base, (Bindings){.of_class = instance->parts}) : NULL;
}

static const Term *field_of(Plan *plan, const Term *instance, const Term *field) {
    const Term *value = substitute(plan, field, (Bindings){.of_class = instance->parts});
    return instance->is_zero ? zero_of(plan, value) : value;
}

bool is_value_type(const Term *term) {
    if (term->form == FORM_INSTANCE) return term->class->is_value;
    return term->form == FORM_NUMBER || term->form == FORM_NULLABLE;
}

bool is_same_type(const Term *left, const Term *right) {
    if (left->form != right->form || left->primitive != right->primitive || left->class != right->class)
        return false;
    if (left->form == FORM_OBJECT) return true;

    for (unsigned i = 0; i < count_parts(left); i++)
        if (!is_same_type(left->parts[i], right->parts[i])) return false;
    return true;
}

const Term *boxed(Plan *plan, const Term *term) {
    bool can_be_null = !is_value_type(term) || term->form == FORM_NULLABLE;
    if (term->is_zero && can_be_null) return NULL;

    if (term->form == FORM_OBJECT || term->form == FORM_NULLABLE) return boxed(plan, term->parts[0]);
    if (term->form == FORM_SOURCE || term->form == FORM_SINK) return wrap(plan, FORM_CELL, term->parts[0]);
    if (term->form == FORM_SEQUENCE) return wrap(plan, FORM_VECTOR, term->parts[0]);
    return term;
}

// Variance holds among references only: an ISource<string> is an ISource<object>, and an ISource<int32> is
// not.
static bool varies_to(Plan *plan, const Term *from, const Term *to) {
    if (is_value_type(from) || is_value_type(to)) return is_same_type(from, to);
    return is_instance(plan, from, to);
}

bool is_instance(Plan *plan, const Term *from, const Term *to) {
    bool is_alike = from->form == to->form;
    const Term *from_part = from->parts[0];
    const Term *to_part = to->parts[0];
    switch (to->form) {
    case FORM_PARAMETER: UNREACHABLE("the terms are closed");
    case FORM_OBJECT: return true;
    case FORM_NULLABLE: return is_same_type(from, to_part);
    case FORM_NUMBER:
    case FORM_STRING:
    case FORM_CELL: return is_same_type(from, to);
    case FORM_VECTOR:
    case FORM_FUNC: return is_alike && varies_to(plan, from_part, to_part);
    case FORM_SEQUENCE: return (is_alike || from->form == FORM_VECTOR) && varies_to(plan, from_part, to_part);
    case FORM_SOURCE: return (is_alike || from->form == FORM_CELL) && varies_to(plan, from_part, to_part);
    case FORM_SINK: return (is_alike || from->form == FORM_CELL) && varies_to(plan, to_part, from_part);
    case FORM_INSTANCE:
        if (!is_alike) return false;
        while (from && !is_same_type(from, to)) from = base_of(plan, from);
        return from != NULL;
    }
    UNREACHABLE("every form is a type");
}

typedef struct {
    unsigned size, alignment;
} Extent;

static unsigned round_up(unsigned size, unsigned alignment) {
    return (size + alignment - 1) / alignment * alignment;
}

static void add_field(Extent *whole, Extent field) {
    whole->size = round_up(whole->size, field.alignment) + field.size;
    if (field.alignment > whole->alignment) whole->alignment = field.alignment;
}

// Fields lie in order, as in C.
static Extent extent_of(Plan *plan, const Term *term) {
    if (!is_value_type(term)) return (Extent){sizeof(void *), sizeof(void *)};
    if (term->form == FORM_NUMBER) return (Extent){term->primitive->size, term->primitive->size};

    Extent whole = {.alignment = 1};
    if (term->form == FORM_NULLABLE) {
        add_field(&whole, (Extent){sizeof(bool), sizeof(bool)});
        add_field(&whole, extent_of(plan, term->parts[0]));
    } else {
        EACH (field, term->class->fields) add_field(&whole, extent_of(plan, field_of(plan, term, field)));
    }
    whole.size = round_up(whole.size, whole.alignment);
    return whole;
}

unsigned size_of(Plan *plan, const Term *term) { return extent_of(plan, term).size; }

const char *reflected_name(Plan *plan, const Term *term) {
    Arena *arena = plan->out->arena;
    Text list = {.arena = arena};
    for (unsigned i = 0; i < count_parts(term); i++)
        text_print(&list, "%s%s", i ? "," : "", reflected_name(plan, term->parts[i]));
    const char *parts = text_string(&list);

    switch (term->form) {
    case FORM_PARAMETER: UNREACHABLE("the term is closed");
    case FORM_NUMBER: return arena_print(arena, "System.%s", term->primitive->reflected_name);
    case FORM_STRING: return "System.String";
    case FORM_OBJECT: return "System.Object";
    case FORM_VECTOR: return arena_print(arena, "%s[]", parts);
    case FORM_SEQUENCE: return arena_print(arena, "System.Collections.Generic.IEnumerable`1[%s]", parts);
    case FORM_NULLABLE: return arena_print(arena, "System.Nullable`1[%s]", parts);
    case FORM_CELL: return arena_print(arena, "Cell`1[%s]", parts);
    case FORM_SOURCE: return arena_print(arena, "ISource`1[%s]", parts);
    case FORM_SINK: return arena_print(arena, "ISink`1[%s]", parts);
    case FORM_FUNC: return arena_print(arena, "System.Func`1[%s]", parts);
    case FORM_INSTANCE:
        return arena_print(arena, "C%u`%u[%s]", term->class->number, count_parts(term), parts);
    }
    UNREACHABLE("every form has a name");
}

static const char *shown_instance(Plan *plan, const Term *instance) {
    Text text = {.arena = plan->out->arena};
    text_print(&text, "C%u(", instance->class->number);
    EACH (field, instance->class->fields)
        text_print(&text, "%s;", shown(plan, field_of(plan, instance, field)));

    const Term *base = base_of(plan, instance);
    text_print(&text, "%s)", base ? shown_instance(plan, base) : "");
    return text.bytes;
}

const char *shown(Plan *plan, const Term *term) {
    Arena *arena = plan->out->arena;
    const Term *object = boxed(plan, term);
    if (!object) return "null";

    if (object->form == FORM_NUMBER) return arena_print(arena, "%u", object->is_zero ? 0 : object->number);
    if (object->form == FORM_STRING) return arena_print(arena, "s%u", object->number);
    if (object->form == FORM_CELL) return arena_print(arena, "Cell:%s", shown(plan, object->parts[0]));
    if (object->form == FORM_INSTANCE) return shown_instance(plan, object);
    return reflected_name(plan, object);
}
