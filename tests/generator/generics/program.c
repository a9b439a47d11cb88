// Whole generic programs: a fixed library, then random classes and methods, each of which may use those
// before it, and last the output that they must give.
#include "tests/generator/generics/plan.h"

enum { CLASSES = 5, ROUTINES = 4 };

static Parameters pick_parameters(Plan *plan) {
    Writer *out = plan->out;
    Parameters parameters = {.count = between(out, 1, MOST_PARAMETERS)};
    for (unsigned i = 0; i < parameters.count; i++) {
        if (!plan->classes.count || one_in(out, 2)) continue;
        parameters.constraints[i] = ONE_OF(out, NEEDS_REFERENCE, NEEDS_VALUE, NEEDS_SHAPE);
    }
    return parameters;
}

static const char *spell_parameters(Writer *out, Parameters parameters) {
    static const char *const constraints[] = {[NEEDS_NOTHING] = "",
                                              [NEEDS_REFERENCE] = "class ",
                                              [NEEDS_VALUE] = "valuetype .ctor (System.ValueType) ",
                                              [NEEDS_SHAPE] = "(IShape) "};
    // Each has a line to itself, so that a mutant can change it.
    Text list = {.arena = out->arena};
    for (unsigned i = 0; i < parameters.count; i++)
        append_item(&list, spell(out, "\n%sT%u", constraints[parameters.constraints[i]], i));
    return spell(out, "<%s\n>", list.bytes);
}

static const char *spell_arguments(Writer *out, Parameters parameters, const char *mark) {
    Text list = {.arena = out->arena};
    for (unsigned i = 0; i < parameters.count; i++) append_item(&list, spell(out, "%1$s%2$u a%2$u", mark, i));
    return list.bytes;
}

static const Class *pick_class(Plan *plan) {
    Writer *out = plan->out;
    Class *class = NEW(out->arena, Class);
    class->number = plan->classes.count;
    class->is_value = one_in(out, 2);
    class->parameters = pick_parameters(plan);
    Scope scope = {.owner = class, .classes = class->number};

    for (unsigned i = 0; i < class->parameters.count; i++)
        PUSH(out->arena, class->fields, parameter(plan, true, i));
    for (unsigned extras = ONE_OF(out, 0, 0, 1, 2, 5); extras > 0; extras--)
        PUSH(out->arena, class->fields, pick_term(plan, &scope, NEEDS_NOTHING, one_in(out, 3)));

    EACH (earlier, plan->classes)
        if (!class->is_value && !earlier->is_value && !one_in(out, 3))
            class->base = pick_instance(plan, &scope, earlier, 1);

    if (!one_in(out, 3)) {
        scope.of_method.count = 1;
        Body visit = pick_body(plan, scope, between(out, 1, 3));
        class->visit = arena_copy(out->arena, &visit, sizeof visit);
    }
    return class;
}

static const char *spell_field(Plan *plan, const Class *class, unsigned index) {
    const char *type = il_type(plan, class->fields.items[index]);
    const char *owner = il_type(plan, own_type(plan, class));
    return spell(plan->out, "%s %s::f%u_%u", type, owner, class->number, index);
}

// The fields are not ready, so the value of each !N is the constructor's argument.
static void write_constructor(Plan *plan, const Class *class) {
    Writer *out = plan->out;
    Scope scope = {.owner = class, .is_constructor = true};
    emit(out, ".method public specialname rtspecialname instance void .ctor(%s) {",
         spell_arguments(out, class->parameters, "!"));
    if (class->base) {
        emit(out, "ldarg.0");
        for (unsigned i = 0; i < count_parts(class->base); i++)
            write_value(plan, &scope, class->base->parts[i]);
        emit(out, "call instance void %s::.ctor(%s)", il_type(plan, class->base),
             constructor_parameters(class->base->class));
    } else if (!class->is_value) {
        emit(out, "ldarg.0 call instance void object::.ctor()");
    }

    EACH (field, class->fields) {
        emit(out, "ldarg.0");
        write_value(plan, &scope, field);
        emit(out, "stfld %s", spell_field(plan, class, field_index));
    }
    emit(out, "ret }");
}

static void write_to_string(Plan *plan, const Class *class) {
    Writer *out = plan->out;
    emit(out, ".method public virtual instance string ToString() { ldstr \"C%u(\"", class->number);
    EACH (field, class->fields) {
        emit(out, "ldarg.0 ldfld %s", spell_field(plan, class, field_index));
        emit(out, "call string append<%s>(string, !!0)", il_type(plan, field));
    }
    if (class->base)
        emit(out, "ldarg.0 call instance string %s::ToString()\n" CONCAT, il_type(plan, class->base));
    emit(out, "ldstr \")\" " CONCAT " ret }");
}

static void write_class(Plan *plan, const Class *class) {
    Writer *out = plan->out;
    const char *base = class->is_value ? "System.ValueType" : "System.Object";
    if (class->base) base = il_type(plan, class->base);
    emit(out, ".class public %s C%u`%u%s", class->is_value ? "sequential sealed" : "", class->number,
         class->parameters.count, spell_parameters(out, class->parameters));
    emit(out, "extends %s\nimplements IShape {", base);
    EACH (field, class->fields)
        emit(out, ".field public %s f%u_%u", il_type(plan, field), class->number, field_index);

    write_constructor(plan, class);
    write_to_string(plan, class);
    emit(out, ".method public static void title<U>() { .override method void IShape::title<[1]>()");
    emit(out, "ldtoken %s\n" PRINT_TYPE "\nldtoken !!0\n" PRINT_TYPE "\nret }",
         il_type(plan, own_type(plan, class)));
    if (class->visit) {
        emit(out, ".method public virtual instance void visit<U>(!!0 a0) {");
        write_body(plan, class->visit);
    }
    emit(out, "}");
}

static void add_routine(Plan *plan) {
    Writer *out = plan->out;
    Routine *routine = NEW(out->arena, Routine);
    routine->number = plan->routines.count;
    Scope scope = {.of_method = pick_parameters(plan), .classes = CLASSES, .routines = routine->number};
    routine->body = pick_body(plan, scope, between(out, 4, 6));
    if (scope.routines) add_statements(plan, &routine->body, &calling, below(out, 2));
    PUSH(out->arena, plan->routines, routine);

    emit(out, ".method public static void m%u%s", routine->number, spell_parameters(out, scope.of_method));
    const char *arguments = spell_arguments(out, scope.of_method, "!!");
    emit(out, "(%s) $(|noinlining) {", arguments);
    write_body(plan, &routine->body);
}

// deepen<T>(a0, turns) calls deepen<W<T>>, and so has no end of instances. W is the first class, which has no
// constraints, or one from the library.
static void write_deepen(Plan *plan) {
    Writer *out = plan->out;
    Scope scope = {.of_method.count = 1};
    const Term *own = parameter(plan, false, 0);
    Term instance = *pick_instance(plan, &(Scope){0}, plan->classes.items[0], 0);
    instance.parts[0] = own;
    Form form = ONE_OF(out, FORM_CELL, FORM_VECTOR, FORM_SOURCE, FORM_INSTANCE);
    plan->wrapper = form == FORM_INSTANCE ? new_term(plan, instance) : wrap(plan, form, own);

    emit(out, ".method public static void deepen<T>(!!0 a0, int32 turns) { ldarg turns brtrue deeper");
    emit(out, "ldarg a0 call void print<!!0>(!!0) ret\ndeeper:");
    write_value(plan, &scope, plan->wrapper);
    emit(out, "ldarg turns ldc.i4 1 sub call void deepen<%s>(!!0, int32) ret }",
         il_type(plan, plan->wrapper));
}

void write_generics(Writer *out) {
    Plan plan = {.out = out};
    write_library(out);
    for (unsigned i = 0; i < CLASSES; i++) {
        PUSH(out->arena, plan.classes, pick_class(&plan));
        write_class(&plan, LAST(plan.classes));
    }
    for (unsigned i = 0; i < ROUTINES; i++) add_routine(&plan);
    write_deepen(&plan);

    Body entry = pick_body(&plan, (Scope){.classes = CLASSES, .routines = ROUTINES}, 3);
    add_statements(&plan, &entry, &calling, ROUTINES);
    add_statements(&plan, &entry, &deepening, one_in(out, 4));
    emit(out, ".method public static void main() { .entrypoint");
    write_body(&plan, &entry);
    predict_body(&plan, &entry, (Bindings){0});
}
