// Writes out a planned program: its methods, the classes around them, and an entry point that calls each
// routine.
#include "tests/generator/families.h"
#include "tests/generator/typed/plan.h"

static void begin_body(Plan *plan, unsigned callable) {
    plan->body = (Body){.callable = callable, .repeats = 1};
}

static void add_variable(Plan *plan, Sort *sort) { PUSH(plan->out->arena, plan->body.variables, sort); }

static void add_arguments(Plan *plan, const Routine *routine, Sort *owner) {
    Body *body = &plan->body;
    if (owner) add_variable(plan, owner->form == VALUE ? owner->pointer : owner);
    EACH (parameter, routine->parameters) add_variable(plan, parameter);

    // The two flags are hidden, so that nothing else can set them and keep a loop going.
    if (!plan->is_standard) {
        assert(body->variables.count >= 2);
        body->variables.count -= 2;
        body->flags = body->variables.count;
    }
    body->argument_count = body->variables.count;
}

// A local becomes visible once it is set. Now and then one is left zeroed.
static void write_locals(Plan *plan) {
    Writer *out = plan->out;
    for (int i = 0; i < MOST_LOOPS; i++) emit(out, ".locals init (int32)");
    for (unsigned count = below(out, 5); count > 0; count--) {
        Sort *sort = PICK(out, plan->sorts);
        if (!can_make(plan, sort)) continue;
        emit(out, ".locals init (%s)", sort->name);

        bool may_stay_zero = !(sort->has_pointer && plan->is_portable);
        if (may_stay_zero && one_in(out, 40)) {
            add_variable(plan, sort);
            continue;
        }
        write_expression(plan, sort, 1);
        add_variable(plan, sort);
        write_variable(plan, STORE, plan->body.variables.count - 1);
    }
}

static void show_variables(Plan *plan) {
    EACH (variable, plan->body.variables) {
        if (one_in(plan->out, 3)) continue;
        bool is_value = variable->form == VALUE;
        write_variable(plan, is_value ? ADDRESS : LOAD, variable_index);
        write_show(plan, is_value ? variable->pointer : variable);
    }
}

static void write_result(Plan *plan, const Routine *routine) {
    unsigned callee = below(plan->out, plan->body.callable);
    bool may_be_tail =
        plan->is_standard && plan->body.callable && plan->routines.items[callee].result == routine->result;
    if (may_be_tail && write_call(plan, callee, 1, true))
        emit(plan->out, "ret");
    else if (routine->result)
        write_expression(plan, routine->result, 2);
}

static void write_method(Plan *plan, unsigned index, Sort *owner) {
    Writer *out = plan->out;
    Routine *routine = &plan->routines.items[index];
    emit(out, ".method %s %s m%u(%s) {", owner ? "virtual" : "static", result_name(routine), index,
         routine->parameter_text);
    begin_body(plan, index);
    add_arguments(plan, routine, owner);

    if (plan->is_standard) write_locals(plan);
    for (unsigned count = between(out, 1, 3); count > 0; count--) write_statement(plan, 3);
    show_variables(plan);
    write_result(plan, routine);
    emit(out, "}");

    unsigned cost = plan->body.cost + 1;
    if (cost > routine->cost) routine->cost = cost;
}

// A call needs the cost of its callee, so methods are written routine by routine and not class by class.
// Static ones go straight into the program. Returns the others, as a text for each sort.
static Text *write_methods(Plan *plan) {
    Writer *out = plan->out;
    Text *methods = NEW_ARRAY(out->arena, Text, plan->sorts.count);
    EACH (sort, plan->sorts) methods[sort->number].arena = out->arena;

    EACH (routine, plan->routines) {
        if (!routine.owners.count) write_method(plan, routine_index, NULL);
        Text program = out->text;
        EACH (owner, routine.owners) {
            if (!(owner->declared & 1U << routine_index)) continue;
            out->text = methods[owner->number];
            write_method(plan, routine_index, owner);
            methods[owner->number] = out->text;
        }
        out->text = program;
    }
    return methods;
}

// In standard IL, each routine has an interface, which the classes that declare it implement.
static const char *implements_clause(Plan *plan, const Sort *class) {
    if (!plan->is_standard || !class->declared) return "";
    Text interfaces = {.arena = plan->out->arena};
    for (unsigned i = 0; i < plan->routines.count; i++)
        if (class->declared & 1U << i) append_item(&interfaces, spell(plan->out, "I%u", i));
    return spell(plan->out, " implements %s", text_string(&interfaces));
}

static void write_class(Plan *plan, const Sort *class, const Text *methods) {
    Writer *out = plan->out;
    const Sort *super = class->inner;
    const char *extends = super ? spell(out, " extends %s", super->class) : "";
    emit(out, ".class %s%s%s%s {", class->form == VALUE ? "value " : "", class->class, extends,
         implements_clause(plan, class));

    unsigned inherited = super ? super->fields.count : 0;
    EACH (field, class->fields)
        if (field_index >= inherited) emit(out, ".field %s %s", field.sort->name, field.name);
    emit(out, "%s}", text_string(methods));
}

// The classes that write_holder uses.
static void write_holder_classes(Plan *plan) {
    EACH (sort, plan->sorts)
        if (!sort->has_pointer && sort->pointer)
            emit(plan->out, ".class H%u { .field %s held }", sort->number, sort->name);
}

static void write_interfaces_and_delegates(Plan *plan) {
    Writer *out = plan->out;
    EACH (routine, plan->routines) {
        const char *result = result_name(&routine);
        emit(out, ".class interface I%1$u { .method abstract virtual %2$s m%1$u(%3$s) { } }", routine_index,
             result, routine.parameter_text);
        emit(out, ".class D%u extends [mscorlib]System.MulticastDelegate {", routine_index);
        emit(out, ".method void .ctor(object, native int) runtime { }");
        emit(out, ".method virtual %s Invoke(%s) runtime { } }", result, routine.parameter_text);
    }
}

// A real is printed as its bits, so that no rounding hides. Those of a NaN may differ, so each is -1.
static void write_show_real(Writer *out) {
    emit(out, ".method static void showReal(float64) { ldarg 0 dup ceq");
    emit(out, "{ ldc.i8 -1 } { ldarg 0 call int64 System.BitConverter::DoubleToInt64Bits(float64) } cond");
    emit(out, PRINT "(int64) }");
}

static void write_globals(Plan *plan) {
    Writer *out = plan->out;
    emit(out, ".class $(beforefieldinit |)Globals {");
    EACH (field, plan->statics) emit(out, ".field static %s %s", field.sort->name, field.name);

    emit(out, ".method static void .cctor() {");
    begin_body(plan, 0);
    if (!plan->is_portable && one_in(out, 2)) emit(out, "ldstr \"initialising\" " PRINT "(string)");

    // The initialiser must not read the fields that it has yet to set.
    Slots statics = plan->statics;
    plan->statics.count = 0;
    EACH (field, statics) {
        write_expression(plan, field.sort, 0);
        emit(out, "stsfld %s Globals::%s", field.sort->name, field.name);
    }
    plan->statics = statics;
    emit(out, "} }");
}

static void write_main(Plan *plan) {
    Writer *out = plan->out;
    emit(out, ".method static int32 main() { .entrypoint");
    begin_body(plan, plan->routines.count);
    EACH (routine, plan->routines) {
        plan->body.cost = 0;
        if (plan->is_standard) emit(out, ".try {");
        bool is_called = write_call(plan, routine_index, 1, false);
        if (is_called && routine.result) write_show(plan, routine.result);
        if (!plan->is_standard) continue;

        emit(out, "leave next%u } catch System.Object { callvirt System.Type object::GetType()",
             routine_index);
        emit(out, PRINT "(object) leave next%1$u } next%1$u:", routine_index);
    }
    emit(out, "ldc.i4 %u\n}", below(out, 64));
}

static void write_program(Plan *plan) {
    plan_declarations(plan);
    const Text *methods = write_methods(plan);
    EACH (sort, plan->sorts)
        if (is_class(sort)) write_class(plan, sort, &methods[sort->number]);
    write_holder_classes(plan);

    if (plan->is_standard) {
        write_interfaces_and_delegates(plan);
        write_show_real(plan->out);
        write_globals(plan);
    }
    write_main(plan);
}

void write_bil(Writer *out) { write_program(&(Plan){.out = out, .is_portable = true}); }
void write_liberal(Writer *out) { write_program(&(Plan){.out = out, .is_liberal = true}); }
void write_portable(Writer *out) {
    write_program(&(Plan){.out = out, .is_standard = true, .is_portable = true});
}
void write_standard(Writer *out) {
    write_program(&(Plan){.out = out, .is_standard = true, .is_liberal = true});
}
