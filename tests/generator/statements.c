// Void expressions: stores, output, loops, jumps and exceptions.
#include "tests/generator/model.h"

#define PRINT "call void [mscorlib]System.Console::WriteLine"
#define EXCEPTION(generator)                                                                           \
    CHOICE(generator, "Exception", "ArithmeticException", "OverflowException", "InvalidCastException", \
           "SystemException")

void write_show(Generator *generator, const Sort *sort) {
    if (sort->form == VALUE)
        LINE(generator, "newobj void H%u::.ctor(%s)\nldflda %s H%u::held", sort->number, sort->name,
             sort->name, sort->number);
    const Sort *class = sort->form == BOX || sort->form == POINTER ? sort->inner : sort;
    if (sort->form == POINTER && class->form != VALUE) {
        LINE(generator, "ldind");
        write_show(generator, class);
    } else if (class->fields.count) {
        Slot field = PICK(generator, class->fields);
        LINE(generator, "ldfld%s %s %s::%s", field.sort->form == VALUE ? "a" : "", field.sort->name,
             class->class, field.name);
        write_show(generator, field.sort->form == VALUE ? field.sort->pointer : field.sort);
    } else if (sort->form == ARRAY) {
        LINE(generator, "%sldc.i4 %u", sort->is_rectangular ? "ldc.i4 0\n" : "", below(generator, 2));
        write_element_access(generator, sort, "Get");
        write_show(generator, sort->inner);
    } else {
        LINE(generator, "%s",
             sort->form == REAL    ? "conv.r8\ncall void showReal(float64)"
             : sort->form == INT32 ? PRINT "(int32)"
                                   : "conv.i8\n" PRINT "(int64)");
    }
}

static void write_block(Generator *generator, unsigned depth) {
    for (unsigned count = 1 + below(generator, 2); count--;) write_statement(generator, depth);
}

static bool store_variable(Generator *generator, unsigned depth) {
    if (!generator->variables.count) return false;
    unsigned variable = below(generator, generator->variables.count);
    write_expression(generator, generator->variables.items[variable], depth);
    write_variable(generator, "st", variable);
    return true;
}

static bool store_field(Generator *generator, Sort *class, unsigned depth) {
    Slot field = PICK(generator, class->fields);
    if (field.sort->has_pointer || (class->form == VALUE && !can_make(generator, class->pointer)))
        return false;
    write_owner(generator, class, depth);
    write_expression(generator, field.sort, depth);
    LINE(generator, "stfld %s %s::%s", field.sort->name, class->class, field.name);
    return true;
}

static bool store_indirectly(Generator *generator, Sort *pointer, unsigned depth) {
    if (pointer->inner->has_pointer) return false;
    unsigned form = generator->is_standard ? below(generator, 8) : 3;
    write_expression(generator, pointer, depth);
    if (form) write_expression(generator, form == 1 ? pointer : pointer->inner, depth);
    if (form > 2)
        LINE(generator, "stind");
    else
        LINE(generator, "%s %s", (const char *[]){"initobj", "cpobj", "stobj"}[form], pointer->inner->name);
    return true;
}

static bool write_store(Generator *generator, unsigned depth) {
    Sort *sort = PICK(generator, generator->sorts);
    if (sort->form == POINTER) return store_indirectly(generator, sort, depth);
    if (sort->fields.count) return store_field(generator, sort, depth);
    if (sort->form == ARRAY) {
        write_element(generator, sort, depth);
        write_expression(generator, sort->inner, depth);
        write_element_access(generator, sort, "Set");
        return true;
    }
    if (!generator->statics.count || !one_in(generator, 4)) return store_variable(generator, depth);
    Slot field = PICK(generator, generator->statics);
    write_expression(generator, field.sort, depth);
    LINE(generator, "stsfld %s Globals::%s", field.sort->name, field.name);
    return true;
}

// In BIL, each turn moves the second flag to the first and clears the second.
static bool write_loop(Generator *generator, unsigned depth) {
    unsigned counter = generator->loops, flags = generator->flags;
    if (counter == MOST_LOOPS || !generator->argument_count) return false;
    if (generator->is_standard)
        LINE(generator, "ldc.i4 3 stloc %u { ldloc %u } { ldloc %u ldc.i4 1 sub stloc %u", counter, counter,
             counter, counter);
    else
        LINE(generator, "{ ldarg %u } { ldarg %u starg %u ldc.i4 0 starg %u", flags, flags + 1, flags,
             flags + 1);
    generator->loops++, generator->repeats *= 3;
    write_block(generator, depth);
    generator->loops--, generator->repeats /= 3;
    LINE(generator, "} while");
    return true;
}

// Blocks that jump to each other at will, until a counter runs out. The loops that they form may have several
// entries.
static bool write_tangle(Generator *generator, unsigned depth) {
    unsigned counter = generator->loops, count = 2 + below(generator, 2), first = generator->labels;
    if (counter == MOST_LOOPS || !generator->argument_count) return false;
    generator->labels += count + 1;
    generator->loops++, generator->repeats *= 3;
    LINE(generator, "ldc.i4 5 stloc %u", counter);
    write_branch(generator, first + below(generator, count), depth);
    for (unsigned i = 0; i < count; i++) {
        LINE(generator, "L%u: ldloc %u brfalse L%u ldloc %u ldc.i4 1 sub stloc %u", first + i, counter,
             first + count, counter, counter);
        write_statement(generator, depth);
        if (one_in(generator, 2)) {
            write_branch(generator, first + below(generator, count), depth);
        } else {
            write_expression(generator, generator->int32, depth);
            LINE(generator, "ldc.i4 3\nrem\nswitch (L%u, L%u)", first + below(generator, count + 1),
                 first + below(generator, count));
        }
    }
    generator->loops--, generator->repeats /= 3;
    LINE(generator, "L%u:", first + count);
    return true;
}

// A filter or a finally handler cannot be left by `leave`.
static void write_sealed_block(Generator *generator, unsigned depth) {
    typeof(generator->exits) exits = generator->exits;
    generator->exits = (typeof(exits)){0};
    write_block(generator, depth);
    generator->exits = exits;
}

static void write_catch(Generator *generator, unsigned depth, unsigned exit) {
    if (one_in(generator, 2) && !generator->is_portable) {
        LINE(generator, "filter {\nisinst System.%s\nldnull\ncgt.un", EXCEPTION(generator));
        write_expression(generator, generator->int32, depth);
        LINE(generator, "ldc.i4 1\nand\nor\nendfilter } {");
    } else {
        LINE(generator, "catch System.%s {", EXCEPTION(generator));
    }
    LINE(generator, "callvirt System.Type object::GetType()\n" PRINT "(object)");
    write_block(generator, depth);
    if (one_in(generator, 6))
        LINE(generator, "rethrow }");
    else
        LINE(generator, "leave L%u }", exit);
}

static void write_try(Generator *generator, unsigned depth) {
    unsigned exit = generator->labels++;
    PUSH(generator->arena, generator->exits, exit);
    LINE(generator, ".try {");
    write_block(generator, depth);
    LINE(generator, "leave L%u }", exit);
    if (one_in(generator, 2)) {
        for (unsigned count = 1 + below(generator, 2); count--;) write_catch(generator, depth, exit);
    } else {
        LINE(generator, "%s {", CHOICE(generator, "finally", "finally", "fault"));
        write_sealed_block(generator, depth);
        LINE(generator, "endfinally }");
    }
    generator->exits.count--;
    LINE(generator, "L%u:", exit);
}

static bool write_escape(Generator *generator, unsigned depth) {
    bool leaves = generator->exits.count && !generator->operands && one_in(generator, 2);
    if (!generator->exits.count && !one_in(generator, 4)) return false;
    write_expression(generator, generator->int32, depth);
    if (leaves)
        LINE(generator, "{ } { leave L%u } cond", PICK(generator, generator->exits));
    else
        LINE(generator, "{ } { newobj void System.%s::.ctor() throw } cond", EXCEPTION(generator));
    return true;
}

static bool try_statement(Generator *generator, unsigned depth) {
    unsigned routine = below(generator, generator->callable);
    switch (below(generator, generator->is_standard ? 16 : 11)) {
    case 0 ... 3: return write_store(generator, depth);
    case 4: return store_variable(generator, depth);
    case 5 ... 7:
        if (!generator->callable || !write_call(generator, routine, depth, false)) return false;
        if (generator->routines.items[routine].result)
            write_show(generator, generator->routines.items[routine].result);
        return true;
    case 8: return depth && write_loop(generator, depth);
    case 9:
        write_expression(generator, generator->int32, depth);
        LINE(generator, "{");
        write_statement(generator, depth);
        LINE(generator, "} { } cond");
        return true;
    case 11: return depth && write_tangle(generator, depth - 1);
    case 12: return write_escape(generator, depth);
    case 13 ... 15:
        if (!generator->operands) write_try(generator, depth);
        return !generator->operands;
    default: return false;
    }
}

void write_statement(Generator *generator, unsigned depth) {
    for (int tries = depth ? 2 : 0; tries--;)
        if (try_statement(generator, depth - 1)) return;
    Sort *sort = PICK(generator, generator->numbers);
    write_expression(generator, sort, depth ? depth - 1 : 0);
    write_show(generator, sort);
}
