// The closed world: which methods can run, which types can have objects, and what each virtual call can
// reach.
#pragma once

#include "model/types.h"

typedef LIST(Type *) Types;

// A type that has objects.
typedef struct {
    Type *type;
    uint32_t id;
    LIST(Method *) table; // its dispatch table, which may have holes
} LiveType;

typedef LIST(LiveType *) LiveTypes;

// One method that a virtual call can reach, and the types for which it does.
typedef struct {
    Method *method;
    LiveTypes types;
} Target;

// The calls of one virtual method on receivers of one class.
typedef struct {
    Method *slot;
    LIST(Target *) targets; // once planned, the one with most types is last
    uint32_t type_count;
    bool uses_table;
    uint32_t table_index;
} Dispatch;

typedef struct {
    LiveTypes live_types; // of this class or a descendant
    LIST(Dispatch *) dispatches;
    Methods delegate_targets;
    bool has_virtual_target; // of a delegate, so `delegate_targets` is not the whole story
    bool is_initialized, is_eager;
} ClassFacts;

typedef struct {
    bool is_reachable;
    bool may_have_null_this;
} MethodFacts;

typedef struct {
    Program *program;
    Arena *arena;
    ClassFacts *classes; // by order
    MethodFacts *facts;  // by index
    Methods methods;     // the reachable ones
    LiveTypes live_types, live_arrays;
    Types tokens;
    Classes initialized;
    LIST(Dispatch *) dispatches;
    Map live_by_type, dispatch_by_slot, target_by_method;
    bool has_tail_calls, has_filters, has_zeroed_pointers, has_multicast, has_lower_bounds;
    bool has_boxing_natives; // the runtime may box any field or element
    bool shows_traces;
} World;

// reach.c
void explore_world(World *world, Program *program);
static inline ClassFacts *facts_of(const World *world, const Class *class) {
    return &world->classes[class->order];
}
// What a `callvirt` or `ldvirtftn` can reach; NULL if the method is not virtual or the receiver is a value.
Dispatch *dispatch_of(World *world, const Instr *instr);
Dispatch *message_dispatch(World *world);

// plan.c
// Numbers the live types, lays out dispatch tables, and picks the type initialisers that can run at start-up.
void plan_world(World *world);
