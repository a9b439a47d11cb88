// Numbers the live types, and lays out their dispatch tables.
#include "world/explorer.h"

#include <stdlib.h>

enum { MOST_GUARDS = 8 }; // comparisons of a class word before a table is cheaper

// The order of a walk down the tree of classes: two classes compare where their lineages part.
static int in_preorder(const void *first, const void *second) {
    const LiveType *a = *(LiveType *const *)first;
    const LiveType *b = *(LiveType *const *)second;
    Classes left = a->type->class->lineage;
    Classes right = b->type->class->lineage;
    for (uint32_t i = 0; i < left.count && i < right.count; i++)
        if (left.items[i] != right.items[i]) return left.items[i]->id < right.items[i]->id ? -1 : 1;
    if (left.count != right.count) return left.count < right.count ? -1 : 1;
    return a->id < b->id ? -1 : 1;
}

// The subclasses of any class then have consecutive numbers, so a cast is a test of a range.
void number_types(World *world) {
    EACH (live, world->live_types) live->id = live_index; // breaks ties, which are among arrays
    qsort((void *)world->live_types.items, world->live_types.count, sizeof(LiveType *), in_preorder);
    EACH (live, world->live_types) live->id = live_index;
}

// The target with most types goes last, where it needs no test. The others cost a comparison for each type.
static void choose_strategy(Dispatch *dispatch) {
    if (!dispatch->targets.count) return;
    EACH (target, dispatch->targets) {
        if (target->types.count <= LAST(dispatch->targets)->types.count) continue;
        dispatch->targets.items[target_index] = LAST(dispatch->targets);
        LAST(dispatch->targets) = target;
    }
    dispatch->uses_table = dispatch->type_count - LAST(dispatch->targets)->types.count > MOST_GUARDS;
}

// The calls of one method, of a class or an interface, that go through tables. They share one index.
typedef struct {
    LIST(Dispatch *) dispatches;
    uint32_t type_count;
    uint32_t number;
} Column;

typedef LIST(Column *) Columns;

static Columns collect_columns(Explorer *explorer) {
    Columns columns = {0};
    Map by_slot = {0};
    EACH (dispatch, explorer->world->dispatches) {
        choose_strategy(dispatch);
        if (!dispatch->uses_table) continue;
        Column *column = map_get(&by_slot, dispatch->slot, NULL);
        if (!column) {
            column = NEW(explorer->arena, Column);
            column->number = columns.count;
            map_put(explorer->arena, &by_slot, dispatch->slot, NULL, column);
            PUSH(explorer->arena, columns, column);
        }
        PUSH(explorer->arena, column->dispatches, dispatch);
        if (dispatch->type_count > column->type_count) column->type_count = dispatch->type_count;
    }
    return columns;
}

static int widest_first(const void *first, const void *second) {
    const Column *a = *(Column *const *)first;
    const Column *b = *(Column *const *)second;
    if (a->type_count != b->type_count) return a->type_count > b->type_count ? -1 : 1;
    return a->number < b->number ? -1 : 1;
}

// The first index that is past the end of the table of every type in the column.
static uint32_t first_free_index(const Column *column) {
    uint32_t index = 0;
    EACH (dispatch, column->dispatches)
        EACH (target, dispatch->targets)
            EACH (live, target->types)
                if (live->table.count > index) index = live->table.count;
    return index;
}

static void set_entry(Arena *arena, LiveType *live, uint32_t index, Method *method) {
    while (live->table.count <= index) PUSH(arena, live->table, NULL);
    live->table.items[index] = method;
}

// A method has the same index in every type that it can be called on, so an interface's costs no more than a
// class's. Placing the widest columns first leaves the fewest holes.
void lay_out_tables(Explorer *explorer) {
    Columns columns = collect_columns(explorer);
    if (columns.count) qsort((void *)columns.items, columns.count, sizeof(Column *), widest_first);
    EACH (column, columns) {
        uint32_t index = first_free_index(column);
        EACH (dispatch, column->dispatches) {
            dispatch->table_index = index;
            EACH (target, dispatch->targets)
                EACH (live, target->types) set_entry(explorer->arena, live, index, target->method);
        }
    }
}
