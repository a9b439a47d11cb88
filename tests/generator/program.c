// The declarations of a generated program.
#include "tests/generator/model.h"

static Sort *add_sort(Generator *generator, Sort shape) {
    Sort *sort = arena_copy(generator->arena, &shape, sizeof shape);
    sort->number = generator->sorts.count;
    PUSH(generator->arena, generator->sorts, sort);
    return sort;
}

static Sort *pointer_to(Generator *generator, Sort *target) {
    if (!target->pointer)
        target->pointer =
            add_sort(generator, (Sort){.form = POINTER,
                                       .name = arena_print(generator->arena, "%s&", target->name),
                                       .inner = target,
                                       .weight = target->weight + 1,
                                       .has_pointer = true});
    return target->pointer;
}

static void add_numbers(Generator *generator) {
    static const Sort numbers[] = {{.form = INT32, .name = "int32", .class = "i4"},
                                   {.form = INT32, .name = "int8", .class = "i1"},
                                   {.form = INT32, .name = "uint8", .class = "u1"},
                                   {.form = INT32, .name = "int16", .class = "i2"},
                                   {.form = INT32, .name = "uint16", .class = "u2"},
                                   {.form = INT32, .name = "uint32", .class = "u4"},
                                   {.form = INT64, .name = "int64", .class = "i8"},
                                   {.form = INT64, .name = "uint64", .class = "u8"},
                                   {.form = NATIVE, .name = "native int", .class = "i"},
                                   {.form = REAL, .name = "float32", .class = "r4"},
                                   {.form = REAL, .name = "float64", .class = "r8"}};
    for (size_t i = 0; i < (generator->is_standard ? COUNT_OF(numbers) : 1); i++)
        PUSH(generator->arena, generator->numbers, add_sort(generator, numbers[i]));
    EACH (number, generator->numbers) number->weight = 1;
    generator->int32 = generator->numbers.items[0];
    pointer_to(generator, generator->int32);
}

static void add_fields(Generator *generator, Sort *class) {
    enum { HEAVIEST = 30 };
    bool may_hold_pointers = class->form == VALUE && generator->is_liberal && one_in(generator, 2);
    unsigned count = one_in(generator, 6) ? 12 : below(generator, 4);
    for (unsigned i = 0; i <= count; i++) {
        Sort *sort = i && !one_in(generator, 4) ? PICK(generator, generator->sorts) : generator->int32;
        if (sort == class || (sort->has_pointer && !may_hold_pointers) ||
            (i && class->weight + sort->weight > HEAVIEST))
            continue;
        PUSH(generator->arena, class->fields,
             {arena_print(generator->arena, "f%u", class->fields.count), sort});
        class->weight += sort->weight;
        class->has_pointer |= sort->has_pointer;
    }
}

static void add_class(Generator *generator) {
    Arena *arena = generator->arena;
    Sort *super = PICK(generator, generator->sorts);
    for (int tries = 0; tries < 3 && super->form != OBJECT; tries++)
        super = PICK(generator, generator->sorts);
    bool is_value = one_in(generator, 2);
    const char *name = arena_print(arena, "%c%u", is_value ? 'V' : 'C', generator->sorts.count);
    Sort *class =
        add_sort(generator, (Sort){.form = is_value ? VALUE : OBJECT,
                                   .name = arena_print(arena, "%sclass %s", is_value ? "value " : "", name),
                                   .class = name,
                                   .weight = 1});
    if (!is_value && super->form == OBJECT) {
        class->inner = super;
        class->weight = super->weight;
        EACH (field, super->fields) PUSH(arena, class->fields, field);
    }
    add_fields(generator, class);
    if (is_value) pointer_to(generator, class);
    if (is_value && !class->has_pointer)
        class->box = add_sort(generator, (Sort){.form = BOX,
                                                .name = arena_print(arena, "class %s", name),
                                                .class = name,
                                                .inner = class,
                                                .weight = class->weight + 2});
}

static void add_sorts(Generator *generator) {
    add_numbers(generator);
    for (unsigned count = 2 + below(generator, 6); count--;) {
        add_class(generator);
        Sort *sort = PICK(generator, generator->sorts);
        if (one_in(generator, 2)) pointer_to(generator, sort);
        if (!generator->is_standard || sort->has_pointer || sort->form == BOX || sort->weight > 8) continue;
        bool is_rectangular = one_in(generator, 4);
        add_sort(generator,
                 (Sort){.form = ARRAY,
                        .name = arena_print(generator->arena, is_rectangular ? "%s[,]" : "%s[]", sort->name),
                        .inner = sort,
                        .weight = 2 * sort->weight + 4,
                        .is_rectangular = is_rectangular});
    }
}

static void add_routine(Generator *generator) {
    Routine routine = {.result = PICK(generator, generator->sorts)};
    unsigned bit = 1U << generator->routines.count;
    if (routine.result->has_pointer || one_in(generator, 4))
        routine.result = NULL;
    else if (generator->routines.count && one_in(generator, 3))
        routine.result = LAST(generator->routines).result;
    Text text = {.arena = generator->arena};
    for (unsigned count = one_in(generator, 8) ? 8 : below(generator, 4); count--;)
        PUSH(generator->arena, routine.parameters, PICK(generator, generator->sorts));
    for (int i = 0; i < (generator->is_standard ? 1 : 2); i++)
        PUSH(generator->arena, routine.parameters, generator->int32);
    EACH (parameter, routine.parameters) text_print(&text, parameter_index ? ", %s" : "%s", parameter->name);
    routine.parameter_text = text.bytes;
    if (!generator->is_standard || !one_in(generator, 3))
        EACH (class, generator->sorts) {
            if (class->form != OBJECT && class->form != VALUE) continue;
            if (one_in(generator, 3) || !routine.owners.count) class->declared |= bit;
            class->has = class->declared | (class->inner ? class->inner->has : 0);
            if (class->has & bit) PUSH(generator->arena, routine.owners, class);
        }
    PUSH(generator->arena, generator->routines, routine);
}

static void begin_method(Generator *generator, unsigned callable) {
    generator->callable = callable;
    generator->variables.count = generator->argument_count = generator->flags = generator->cost =
        generator->labels = 0;
    generator->repeats = 1;
}

// The first locals count loops. The others become visible as they are set.
static void write_locals(Generator *generator) {
    LINE(generator, ".locals init (int32, int32, int32)");
    for (unsigned count = below(generator, 5); count--;) {
        Sort *sort = PICK(generator, generator->sorts);
        if (!can_make(generator, sort)) continue;
        LINE(generator, ".locals init (%s)", sort->name);
        bool stays_zero = one_in(generator, 40) && !(sort->has_pointer && generator->is_portable);
        if (!stays_zero) write_expression(generator, sort, 1);
        PUSH(generator->arena, generator->variables, sort);
        if (!stays_zero) write_variable(generator, "st", generator->variables.count - 1);
    }
}

static void write_result(Generator *generator, const Routine *routine) {
    unsigned callee = below(generator, generator->callable);
    bool may_be_tail = generator->is_standard && generator->callable &&
                       generator->routines.items[callee].result == routine->result;
    if (may_be_tail && write_call(generator, callee, 1, true))
        LINE(generator, "ret");
    else if (routine->result)
        write_expression(generator, routine->result, 2);
}

static const char *write_method(Generator *generator, unsigned index, Sort *owner) {
    Routine *routine = &generator->routines.items[index];
    generator->text = (Text){.arena = generator->arena};
    begin_method(generator, index);
    LINE(generator, ".method %s %s m%u(%s) {", owner ? "virtual" : "static", result_name(routine), index,
         routine->parameter_text);
    if (owner) PUSH(generator->arena, generator->variables, owner->form == VALUE ? owner->pointer : owner);
    EACH (parameter, routine->parameters) PUSH(generator->arena, generator->variables, parameter);
    if (!generator->is_standard) generator->flags = generator->variables.count -= 2;
    generator->argument_count = generator->variables.count;
    if (generator->is_standard) write_locals(generator);
    for (unsigned count = 1 + below(generator, 3); count--;) write_statement(generator, 3);
    EACH (variable, generator->variables) {
        if (one_in(generator, 3)) continue;
        write_variable(generator, variable->form == VALUE ? "lda" : "ld", variable_index);
        write_show(generator, variable->form == VALUE ? variable->pointer : variable);
    }
    write_result(generator, routine);
    LINE(generator, "}");
    if (generator->cost + 1 > routine->cost) routine->cost = generator->cost + 1;
    return generator->text.bytes;
}

static void write_class(Generator *generator, const Sort *class, const Text *methods) {
    text_print(&generator->text, ".class %s%s", class->form == VALUE ? "value " : "", class->class);
    if (class->inner) text_print(&generator->text, " extends %s", class->inner->class);
    for (unsigned rest = generator->is_standard ? class->declared : 0; rest; rest &= rest - 1)
        text_print(&generator->text, rest == class->declared ? " implements I%d" : ", I%d",
                   __builtin_ctz(rest));
    LINE(generator, " {");
    EACH (field, class->fields)
        if (!class->inner || field_index >= class->inner->fields.count)
            LINE(generator, ".field %s %s", field.sort->name, field.name);
    LINE(generator, "%s}", text_string(methods));
}

// What standard IL programs have besides: interfaces, delegates, static fields, and a way to print a real.
static void write_standard_declarations(Generator *generator) {
    EACH (routine, generator->routines) {
        const char *signature = arena_print(generator->arena, "(%s)", routine.parameter_text);
        LINE(generator, ".class interface I%u { .method abstract virtual %s m%u%s { } }", routine_index,
             result_name(&routine), routine_index, signature);
        LINE(generator,
             ".class D%u extends [mscorlib]System.MulticastDelegate { "
             ".method void .ctor(object, native int) runtime { } .method virtual %s Invoke%s runtime { } }",
             routine_index, result_name(&routine), signature);
    }
    LINE(generator,
         ".method static void showReal(float64) { ldarg 0 dup ceq { ldc.i8 -1 } { ldarg 0 call int64 "
         "System.BitConverter::DoubleToInt64Bits(float64) } cond call void System.Console::WriteLine(int64) "
         "}");
    LINE(generator, ".class %sGlobals {", one_in(generator, 2) ? "beforefieldinit " : "");
    EACH (field, generator->statics) LINE(generator, ".field static %s %s", field.sort->name, field.name);
    LINE(generator, ".method static void .cctor() {");
    begin_method(generator, 0);
    if (!generator->is_portable && one_in(generator, 2))
        LINE(generator, "ldstr \"initialising\" call void System.Console::WriteLine(string)");
    typeof(generator->statics) statics = generator->statics;
    generator->statics.count = 0;
    EACH (field, statics) {
        write_expression(generator, field.sort, 0);
        LINE(generator, "stsfld %s Globals::%s", field.sort->name, field.name);
    }
    generator->statics = statics;
    LINE(generator, "} }");
}

static void write_main(Generator *generator) {
    LINE(generator, ".method static int32 main() { .entrypoint");
    begin_method(generator, generator->routines.count);
    EACH (routine, generator->routines) {
        generator->cost = 0;
        if (generator->is_standard) LINE(generator, ".try {");
        if (write_call(generator, routine_index, 1, false) && routine.result)
            write_show(generator, routine.result);
        if (generator->is_standard)
            LINE(generator,
                 "leave next%u } catch System.Object { callvirt System.Type object::GetType() call void "
                 "System.Console::WriteLine(object) leave next%u } next%u:",
                 routine_index, routine_index, routine_index);
    }
    LINE(generator, "ldc.i4 %u\n}", below(generator, 64));
}

// A value is printed through a pointer, and BIL gets a pointer to a temporary by keeping it in an object.
static void write_holders(Generator *generator) {
    EACH (sort, generator->sorts)
        if (!sort->has_pointer && sort->pointer)
            LINE(generator, ".class H%u { .field %s held }", sort->number, sort->name);
}

Sample generate_program(Arena *arena, uint64_t seed) {
    Generator generator = {.arena = arena,
                           .random = seed,
                           .is_standard = seed % 4 >= 2,
                           .is_liberal = seed % 2,
                           .is_portable = !(seed % 2)};
    if (seed % 8 == 7) {
        generator.text.arena = arena;
        write_loop_program(&generator);
        return (Sample){generator.text.bytes, "-std=il", false};
    }
    add_sorts(&generator);
    for (unsigned count = 3 + below(&generator, 4); count--;) add_routine(&generator);
    for (unsigned count = generator.is_standard ? 3 : 0; count--;) {
        Sort *sort = PICK(&generator, generator.sorts);
        if (!sort->has_pointer) PUSH(arena, generator.statics, {arena_print(arena, "s%u", count), sort});
    }
    Text *methods = NEW_ARRAY(arena, Text, generator.sorts.count), program = {.arena = arena};
    EACH (routine, generator.routines) {
        if (!routine.owners.count) text_print(&program, "%s", write_method(&generator, routine_index, NULL));
        EACH (owner, routine.owners) {
            methods[owner->number].arena = arena;
            if (owner->declared >> routine_index & 1)
                text_print(&methods[owner->number], "%s", write_method(&generator, routine_index, owner));
        }
    }
    generator.text = program;
    EACH (sort, generator.sorts)
        if (sort->form == OBJECT || sort->form == VALUE)
            write_class(&generator, sort, &methods[sort->number]);
    write_holders(&generator);
    if (generator.is_standard) write_standard_declarations(&generator);
    write_main(&generator);
    return (Sample){generator.text.bytes,
                    generator.is_standard  ? "-std=il"
                    : generator.is_liberal ? "-std=bil-liberal"
                                           : "-std=bil",
                    generator.is_portable};
}
