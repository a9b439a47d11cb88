// Decisions that need the whole of the closed world.
#include "world/world.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_GUARDS = 8,         // comparisons of a class word before a table is cheaper
    MOST_EAGER_METHODS = 64, // that an initialiser may call and still be examined
};

static int by_class_order(const void *first, const void *second) {
    const LiveType *a = *(LiveType *const *)first, *b = *(LiveType *const *)second;
    if (a->type->class != b->type->class) return a->type->class->order < b->type->class->order ? -1 : 1;
    return a->id < b->id ? -1 : 1;
}

static void number_types(World *world) {
    EACH (live, world->live_types) live->id = live_index;
    qsort((void *)world->live_types.items, world->live_types.count, sizeof(LiveType *), by_class_order);
    EACH (live, world->live_types) live->id = live_index;
}

typedef struct {
    LIST(Dispatch *) dispatches;
    uint32_t type_count, number;
} Column;

static int widest_first(const void *first, const void *second) {
    const Column *a = *(Column *const *)first, *b = *(Column *const *)second;
    if (a->type_count != b->type_count) return a->type_count > b->type_count ? -1 : 1;
    return a->number < b->number ? -1 : 1;
}

// Gives a virtual or interface method the first index that is free in the table of every type that has it.
static void place_column(World *world, const Column *column) {
    uint32_t index = 0;
    EACH (dispatch, column->dispatches)
        EACH (target, dispatch->targets)
            EACH (live, target->types)
                if (live->table.count > index) index = live->table.count;
    EACH (dispatch, column->dispatches) {
        dispatch->table_index = index;
        EACH (target, dispatch->targets)
            EACH (live, target->types)
                while (live->table.count <= index)
                    PUSH(world->arena, live->table, live->table.count == index ? target->method : NULL);
    }
}

static void choose_strategy(Dispatch *dispatch) {
    if (!dispatch->targets.count) return;
    EACH (target, dispatch->targets) {
        if (target->types.count <= LAST(dispatch->targets)->types.count) continue;
        dispatch->targets.items[target_index] = LAST(dispatch->targets);
        LAST(dispatch->targets) = target;
    }
    dispatch->uses_table = dispatch->type_count - LAST(dispatch->targets)->types.count > MOST_GUARDS;
}

static void lay_out_tables(World *world) {
    LIST(Column *) columns = {0};
    Map by_slot = {0};
    EACH (dispatch, world->dispatches) {
        choose_strategy(dispatch);
        if (!dispatch->uses_table) continue;
        Column *column = map_get(&by_slot, dispatch->slot, NULL);
        if (!column) {
            map_put(world->arena, &by_slot, dispatch->slot, NULL, column = NEW(world->arena, Column));
            column->number = columns.count;
            PUSH(world->arena, columns, column);
        }
        PUSH(world->arena, column->dispatches, dispatch);
        if (dispatch->type_count > column->type_count) column->type_count = dispatch->type_count;
    }
    if (columns.count) qsort((void *)columns.items, columns.count, sizeof(Column *), widest_first);
    EACH (column, columns) place_column(world, column);
}

static bool is_self_contained_call(const Class *class, const Instr *instr) {
    const Method *callee = instr->method;
    if (instr->op == OP_LDFTN) return true;
    if ((callee->flags & IS_VIRTUAL) && instr->op != OP_CALL) return false;
    if (callee->owner != class && method_triggers_initializer(callee)) return false;
    if (callee->flags & IS_RUNTIME) return callee->flags & IS_CONSTRUCTOR;
    return !callee->native || (callee->flags & IS_PURE) ||
           (method_is_runtime_function(callee) && !strcmp(callee->native, "bil_array_initialize"));
}

// Whether no program can tell when the initialiser runs: it touches nothing but its own class's static
// fields. Unless the class is `beforefieldinit` it must also end, so it can have no loop and no recursion.
static bool is_self_contained(World *world, const Class *class) {
    bool must_end = !(class->flags & IS_BEFORE_FIELD_INIT);
    Methods methods = {0};
    PUSH(world->arena, methods, class->initializer);
    EACH (method, methods) {
        for (uint32_t i = 0; i < method->code.count; i++) {
            Instr *instr = &method->code.items[i];
            OperandKind operand = instr->stack ? op_info[instr->op].operand : OPERAND_NONE;
            Targets targets = instr_targets(instr);
            EACH (target, targets)
                if (must_end && target <= i) return false;
            if (operand == OPERAND_FIELD && !is_instance_field(instr->field) && instr->field->owner != class)
                return false;
            if (operand != OPERAND_METHOD) continue;
            if (!is_self_contained_call(class, instr)) return false;
            bool is_known = instr->op == OP_LDFTN;
            // Listing a method again for each level that calls it makes recursion run into the bound.
            EACH (known, methods)
                is_known |= known == instr->method && (!must_end || known_index > method_index);
            if (!is_known) PUSH(world->arena, methods, instr->method);
            if (methods.count > MOST_EAGER_METHODS) return false;
        }
    }
    return true;
}

void plan_world(World *world) {
    number_types(world);
    lay_out_tables(world);
    EACH (class, world->initialized) facts_of(world, class)->is_eager = is_self_contained(world, class);
}
