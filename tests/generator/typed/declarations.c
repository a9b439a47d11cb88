// Chooses a program's types, signatures and static fields. A type is built only from earlier ones, so no
// value class contains itself, and each can be made by a finite expression.
#include "tests/generator/typed/plan.h"

static Sort *add_sort(Plan *plan, Sort shape) {
    Sort *sort = arena_copy(plan->out->arena, &shape, sizeof shape);
    sort->number = plan->sorts.count;
    PUSH(plan->out->arena, plan->sorts, sort);
    return sort;
}

static void add_pointer(Plan *plan, Sort *target) {
    if (target->pointer) return;
    Sort pointer = {.form = POINTER, .inner = target, .weight = target->weight + 1, .has_pointer = true};
    pointer.name = spell(plan->out, "%s&", target->name);
    target->pointer = add_sort(plan, pointer);
}

static void add_box(Plan *plan, Sort *value) {
    Sort box = {.form = BOX, .class = value->class, .inner = value, .weight = value->weight + 2};
    box.name = spell(plan->out, "class %s", value->class);
    value->box = add_sort(plan, box);
}

static void add_array(Plan *plan, Sort *element) {
    Sort array = {.form = ARRAY, .inner = element, .weight = 2 * element->weight + 4};
    array.is_rectangular = one_in(plan->out, 4);
    array.name = spell(plan->out, "%s[%s]", element->name, array.is_rectangular ? "," : "");
    add_sort(plan, array);
}

static Sort *add_number(Plan *plan, Form form, const char *name, const char *suffix) {
    Sort *number = add_sort(plan, (Sort){.form = form, .name = name, .class = suffix, .weight = 1});
    PUSH(plan->out->arena, plan->numbers, number);
    return number;
}

static void add_numbers(Plan *plan) {
    plan->int32 = add_number(plan, INT32, "int32", "i4");
    add_pointer(plan, plan->int32);
    if (!plan->is_standard) return;

    add_number(plan, INT32, "int8", "i1");
    add_number(plan, INT32, "uint8", "u1");
    add_number(plan, INT32, "int16", "i2");
    add_number(plan, INT32, "uint16", "u2");
    add_number(plan, INT32, "uint32", "u4");
    add_number(plan, INT64, "int64", "i8");
    add_number(plan, INT64, "uint64", "u8");
    add_number(plan, NATIVE, "native int", "i");
    add_number(plan, REAL, "float32", "r4");
    add_number(plan, REAL, "float64", "r8");
}

static void add_field(Plan *plan, Sort *class, Sort *sort) {
    const char *name = spell(plan->out, "f%u", class->fields.count);
    PUSH(plan->out->arena, class->fields, {name, sort});
    class->weight += sort->weight;
    class->has_pointer |= sort->has_pointer;
}

// Every class has an int32, so that there is something to print.
static void add_fields(Plan *plan, Sort *class) {
    enum { HEAVIEST = 30 };
    Writer *out = plan->out;
    bool may_hold_pointers = class->form == VALUE && plan->is_liberal && one_in(out, 2);
    add_field(plan, class, plan->int32);

    for (unsigned count = one_in(out, 6) ? 12 : below(out, 4); count > 0; count--) {
        Sort *sort = one_in(out, 4) ? plan->int32 : PICK(out, plan->sorts);
        bool is_allowed = sort != class && (may_hold_pointers || !sort->has_pointer);
        if (is_allowed && class->weight + sort->weight <= HEAVIEST) add_field(plan, class, sort);
    }
}

static void add_value_class(Plan *plan) {
    const char *name = spell(plan->out, "V%u", plan->sorts.count);
    const char *type = spell(plan->out, "value class %s", name);
    Sort *class = add_sort(plan, (Sort){.form = VALUE, .name = type, .class = name, .weight = 1});
    add_fields(plan, class);
    add_pointer(plan, class);
    if (!class->has_pointer) add_box(plan, class);
}

// Returns NULL for System.Object.
static Sort *pick_superclass(Plan *plan) {
    for (int tries = 0; tries < 4; tries++) {
        Sort *sort = PICK(plan->out, plan->sorts);
        if (sort->form == OBJECT) return sort;
    }
    return NULL;
}

static void add_reference_class(Plan *plan) {
    Sort *super = pick_superclass(plan);
    const char *name = spell(plan->out, "C%u", plan->sorts.count);
    const char *type = spell(plan->out, "class %s", name);
    Sort *class =
        add_sort(plan, (Sort){.form = OBJECT, .name = type, .class = name, .inner = super, .weight = 1});
    if (super)
        EACH (field, super->fields) add_field(plan, class, field.sort);
    add_fields(plan, class);
}

static void add_sorts(Plan *plan) {
    enum { HEAVIEST_ELEMENT = 8 };
    Writer *out = plan->out;
    add_numbers(plan);
    for (unsigned count = between(out, 2, 7); count > 0; count--) {
        if (one_in(out, 2))
            add_value_class(plan);
        else
            add_reference_class(plan);

        Sort *sort = PICK(out, plan->sorts);
        if (one_in(out, 2)) add_pointer(plan, sort);
        bool can_be_element = !sort->has_pointer && sort->form != BOX && sort->weight <= HEAVIEST_ELEMENT;
        if (plan->is_standard && can_be_element) add_array(plan, sort);
    }
}

// Routines that share a result can make tail calls of each other.
static Sort *pick_result(Plan *plan) {
    Sort *sort = PICK(plan->out, plan->sorts);
    if (sort->has_pointer || one_in(plan->out, 4)) return NULL;
    if (plan->routines.count && one_in(plan->out, 3)) return LAST(plan->routines).result;
    return sort;
}

// The last parameters are always int32: in BIL they are the two flags that count loops.
static void add_parameters(Plan *plan, Routine *routine) {
    Writer *out = plan->out;
    for (unsigned count = one_in(out, 8) ? 8 : below(out, 4); count > 0; count--)
        PUSH(out->arena, routine->parameters, PICK(out, plan->sorts));
    PUSH(out->arena, routine->parameters, plan->int32);
    if (!plan->is_standard) PUSH(out->arena, routine->parameters, plan->int32);

    Text text = {.arena = out->arena};
    EACH (parameter, routine->parameters) append_item(&text, parameter->name);
    routine->parameter_text = text.bytes;
}

// The first class declares the routine, and some others do. Superclasses come first, so `has` is up to date.
static void add_owners(Plan *plan, Routine *routine) {
    unsigned bit = 1U << plan->routines.count;
    EACH (class, plan->sorts) {
        if (!is_class(class)) continue;
        if (!routine->owners.count || one_in(plan->out, 3)) class->declared |= bit;
        class->has = class->declared | (class->inner ? class->inner->has : 0);
        if (class->has & bit) PUSH(plan->out->arena, routine->owners, class);
    }
}

static void add_routine(Plan *plan) {
    Routine routine = {.result = pick_result(plan)};
    add_parameters(plan, &routine);
    bool is_static = plan->is_standard && one_in(plan->out, 3);
    if (!is_static) add_owners(plan, &routine);
    PUSH(plan->out->arena, plan->routines, routine);
}

static void add_statics(Plan *plan) {
    for (unsigned i = 0; i < 3; i++) {
        Sort *sort = PICK(plan->out, plan->sorts);
        if (!sort->has_pointer) PUSH(plan->out->arena, plan->statics, {spell(plan->out, "s%u", i), sort});
    }
}

void plan_declarations(Plan *plan) {
    add_sorts(plan);
    for (unsigned count = between(plan->out, 3, 6); count > 0; count--) add_routine(plan);
    if (plan->is_standard) add_statics(plan);
}
