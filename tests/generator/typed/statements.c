// Void expressions: stores, output, loops, jumps and exceptions. A function that returns false has found its
// construct impossible here, and has written nothing.
#include "tests/generator/typed/plan.h"

#define EXCEPTION "System.$(|Arithmetic|Overflow|InvalidCast|System)Exception"

// About how often a loop runs its body, for the cost of the calls in it.
enum { TURNS = 3 };

static void show_field(Plan *plan, const Sort *class) {
    Slot field = PICK(plan->out, class->fields);
    bool is_value = field.sort->form == VALUE;
    write_field_access(plan, is_value ? ADDRESS : LOAD, class, field);
    write_show(plan, is_value ? field.sort->pointer : field.sort);
}

// Follows random fields and elements until it comes to a number.
void write_show(Plan *plan, const Sort *sort) {
    Writer *out = plan->out;
    switch (sort->form) {
    case INT32: emit(out, PRINT "(int32)"); break;
    case INT64:
    case NATIVE: emit(out, "conv.i8\n" PRINT "(int64)"); break;
    case REAL: emit(out, "conv.r8\ncall void showReal(float64)"); break;
    case OBJECT: show_field(plan, sort); break;
    case BOX: show_field(plan, sort->inner); break;
    case VALUE:
        write_holder(plan, sort);
        show_field(plan, sort);
        break;
    case ARRAY:
        emit(out, "%sldc.i4 $(0|1)", sort->is_rectangular ? "ldc.i4 0\n" : "");
        write_element_access(plan, LOAD, sort);
        write_show(plan, sort->inner);
        break;
    case POINTER:
        if (sort->inner->form == VALUE) {
            show_field(plan, sort->inner);
        } else {
            emit(out, "ldind");
            write_show(plan, sort->inner);
        }
        break;
    }
}

static void write_block(Plan *plan, unsigned depth) {
    for (unsigned count = between(plan->out, 1, 2); count > 0; count--) write_statement(plan, depth);
}

static bool store_variable(Plan *plan, unsigned depth) {
    Sorts variables = plan->body.variables;
    if (!variables.count) return false;
    unsigned variable = below(plan->out, variables.count);
    write_expression(plan, variables.items[variable], depth);
    write_variable(plan, STORE, variable);
    return true;
}

static bool store_field(Plan *plan, Sort *class, unsigned depth) {
    Slot field = PICK(plan->out, class->fields);
    if (field.sort->has_pointer) return false;
    if (class->form == VALUE && !can_make(plan, class->pointer)) return false;
    write_owner(plan, class, depth);
    write_expression(plan, field.sort, depth);
    write_field_access(plan, STORE, class, field);
    return true;
}

static bool store_indirectly(Plan *plan, Sort *pointer, unsigned depth) {
    Writer *out = plan->out;
    Sort *target = pointer->inner;
    if (target->has_pointer) return false;

    write_expression(plan, pointer, depth);
    if (!plan->is_standard) {
        write_expression(plan, target, depth);
        emit(out, "stind");
    } else if (one_in(out, 8)) {
        emit(out, "initobj %s", target->name);
    } else if (one_in(out, 7)) {
        write_expression(plan, pointer, depth);
        emit(out, "cpobj %s", target->name);
    } else {
        write_expression(plan, target, depth);
        emit(out, "$(stind|stind|stind|stobj %s)", target->name);
    }
    return true;
}

static bool write_store(Plan *plan, unsigned depth) {
    Writer *out = plan->out;
    Sort *sort = PICK(out, plan->sorts);
    if (sort->form == POINTER) return store_indirectly(plan, sort, depth);
    if (is_class(sort)) return store_field(plan, sort, depth);
    if (sort->form == ARRAY) {
        write_element(plan, sort, depth);
        write_expression(plan, sort->inner, depth);
        write_element_access(plan, STORE, sort);
        return true;
    }
    if (!plan->statics.count || !one_in(out, 4)) return store_variable(plan, depth);

    Slot field = PICK(out, plan->statics);
    write_expression(plan, field.sort, depth);
    emit(out, "stsfld %s Globals::%s", field.sort->name, field.name);
    return true;
}

// The entry point and the initialiser have no arguments, and nothing to count with.
static bool can_loop(const Body *body) { return body->loops < MOST_LOOPS && body->argument_count; }

// Returns the local that counts this loop in standard IL.
static unsigned enter_loop(Body *body) {
    body->repeats *= TURNS;
    return body->loops++;
}

static void leave_loop(Body *body) {
    body->repeats /= TURNS;
    body->loops--;
}

// In BIL, each turn moves the second flag to the first and clears the second.
static bool write_loop(Plan *plan, unsigned depth) {
    Writer *out = plan->out;
    if (!can_loop(&plan->body)) return false;
    unsigned counter = enter_loop(&plan->body);
    unsigned flag = plan->body.flags;
    if (plan->is_standard)
        emit(out, "ldc.i4 %2$d stloc %1$u { ldloc %1$u } { ldloc %1$u ldc.i4 1 sub stloc %1$u", counter,
             TURNS);
    else
        emit(out, "{ ldarg %1$u } { ldarg %2$u starg %1$u ldc.i4 0 starg %2$u", flag, flag + 1);

    write_block(plan, depth);
    emit(out, "} while");
    leave_loop(&plan->body);
    return true;
}

// Blocks that jump to each other at will, until a counter runs out. The loops that they form may have several
// entries.
static bool write_tangle(Plan *plan, unsigned depth) {
    Writer *out = plan->out;
    if (!can_loop(&plan->body)) return false;
    unsigned counter = enter_loop(&plan->body);
    Labels blocks = {0};
    for (unsigned count = between(out, 2, 3); count > 0; count--) PUSH(out->arena, blocks, new_label(out));
    assert(blocks.items);
    unsigned end = new_label(out);

    emit(out, "ldc.i4 5 stloc %u", counter);
    write_branch(plan, PICK(out, blocks), depth);
    EACH (block, blocks) {
        emit(out, "L%1$u: ldloc %2$u brfalse L%3$u ldloc %2$u ldc.i4 1 sub stloc %2$u", block, counter, end);
        write_statement(plan, depth);
        unsigned target = PICK(out, blocks);
        if (one_in(out, 2)) {
            write_branch(plan, target, depth);
        } else {
            write_expression(plan, plan->int32, depth);
            unsigned other = one_in(out, 3) ? end : PICK(out, blocks);
            emit(out, "ldc.i4 3\nrem\nswitch (L%u, L%u)", other, target);
        }
    }
    emit(out, "L%u:", end);
    leave_loop(&plan->body);
    return true;
}

static void write_catch(Plan *plan, unsigned depth, unsigned exit) {
    Writer *out = plan->out;
    if (!plan->is_portable && one_in(out, 2)) {
        emit(out, "filter {\nisinst " EXCEPTION "\nldnull\ncgt.un");
        write_expression(plan, plan->int32, depth);
        emit(out, "ldc.i4 1\nand\nor\nendfilter } {");
    } else {
        emit(out, "catch " EXCEPTION " {");
    }

    emit(out, PRINT_CLASS);
    write_block(plan, depth);
    if (one_in(out, 6))
        emit(out, "rethrow }");
    else
        emit(out, "leave L%u }", exit);
}

// Such a handler cannot be left by `leave`, so the exits around it are hidden.
static void write_finally(Plan *plan, unsigned depth) {
    Labels exits = plan->body.exits;
    plan->body.exits = (Labels){0};
    emit(plan->out, "$(finally|finally|fault) {");
    write_block(plan, depth);
    emit(plan->out, "endfinally }");
    plan->body.exits = exits;
}

// A try block needs an empty stack.
static bool write_try(Plan *plan, unsigned depth) {
    Writer *out = plan->out;
    if (plan->body.operands) return false;
    unsigned exit = new_label(out);
    PUSH(out->arena, plan->body.exits, exit);

    emit(out, ".try {");
    write_block(plan, depth);
    emit(out, "leave L%u }", exit);
    if (one_in(out, 2))
        write_finally(plan, depth);
    else
        for (unsigned count = between(out, 1, 2); count > 0; count--) write_catch(plan, depth, exit);

    plan->body.exits.count--;
    emit(out, "L%u:", exit);
    return true;
}

// Leaves or throws, on some condition. A throw with no try block around it is kept rare.
static bool write_escape(Plan *plan, unsigned depth) {
    Writer *out = plan->out;
    bool is_in_try = plan->body.exits.count > 0;
    if (!is_in_try && !one_in(out, 4)) return false;

    write_expression(plan, plan->int32, depth);
    if (is_in_try && !plan->body.operands && one_in(out, 2))
        emit(out, "{ } { leave L%u } cond", PICK(out, plan->body.exits));
    else
        emit(out, "{ } { newobj void " EXCEPTION "::.ctor() throw } cond");
    return true;
}

static bool call_and_show(Plan *plan, unsigned depth) {
    if (!plan->body.callable) return false;
    unsigned routine = below(plan->out, plan->body.callable);
    if (!write_call(plan, routine, depth, false)) return false;
    const Sort *result = plan->routines.items[routine].result;
    if (result) write_show(plan, result);
    return true;
}

static void write_if(Plan *plan, unsigned depth) {
    write_expression(plan, plan->int32, depth);
    emit(plan->out, "{");
    write_statement(plan, depth);
    emit(plan->out, "} { } cond");
}

static bool try_standard_statement(Plan *plan, unsigned depth) {
    switch (below(plan->out, 5)) {
    case 0: return depth && write_tangle(plan, depth - 1);
    case 1: return write_escape(plan, depth);
    default: return write_try(plan, depth);
    }
}

static bool try_statement(Plan *plan, unsigned depth) {
    if (plan->is_standard && one_in(plan->out, 3)) return try_standard_statement(plan, depth);
    switch (below(plan->out, 11)) {
    case 0 ... 3: return write_store(plan, depth);
    case 4: return store_variable(plan, depth);
    case 5 ... 7: return call_and_show(plan, depth);
    case 8: return depth && write_loop(plan, depth);
    case 9: write_if(plan, depth); return true;
    default: return false;
    }
}

// When nothing else comes of it, a statement prints a number.
void write_statement(Plan *plan, unsigned depth) {
    for (int tries = 0; depth && tries < 2; tries++)
        if (try_statement(plan, depth - 1)) return;

    Sort *sort = PICK(plan->out, plan->numbers);
    write_expression(plan, sort, depth ? depth - 1 : 0);
    write_show(plan, sort);
}
