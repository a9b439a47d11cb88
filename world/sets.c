// Which live types each reference type stands for, and so which methods each virtual call reaches.
//
// A new live type joins the set of every class that it inherits from, which takes no search. Only a few sets
// can have other members: `IEnumerable<object>` has `List<string>`, `object[]` has `string[]`, and what
// unboxes as an int32 has every enum of that size. Each of those sets belongs to a *kin*, with the live types
// that could possibly be in it, and there every pair is tested as its second half arrives.
#include "world/explorer.h"

static void add_target(Explorer *explorer, Dispatch *dispatch, LiveType *live) {
    Method *method = find_implementation(explorer->checker, live->type, dispatch->slot);
    Target *target = map_get(&explorer->targets, dispatch, method);
    if (!target) {
        target = NEW(explorer->arena, Target);
        target->method = method;
        map_put(explorer->arena, &explorer->targets, dispatch, method, target);
        PUSH(explorer->arena, dispatch->targets, target);
        reach_method(explorer, method);
    }
    PUSH(explorer->arena, target->types, live);
    dispatch->type_count++;
}

static void add_member(Explorer *explorer, TypeSet *set, LiveType *live) {
    PUSH(explorer->arena, set->members, live);
    EACH (dispatch, set->dispatches) add_target(explorer, dispatch, live);
}

// An enum and its underlying integer unbox as each other.
static bool belongs_in(const TypeSet *set, const Type *type) {
    if (is_reference(set->type)) return is_subtype(type, set->type);
    return type->class->type->kind == set->type->kind;
}

static Kin *kin_of_definition(Explorer *explorer, const ClassDef *def) {
    Kin *kin = map_get(&explorer->kin, def, NULL);
    if (!kin) {
        kin = NEW(explorer->arena, Kin);
        map_put(explorer->arena, &explorer->kin, def, NULL, kin);
    }
    return kin;
}

// An array of any other element converts to no array of another element.
static bool has_array_kin(const Type *element) {
    return is_reference(element) || kind_is_integer(element->kind);
}

// Returns NULL if the type's set has only those that inherit from it.
static Kin *kin_of_set(Explorer *explorer, const Type *type) {
    if (kind_is_integer(type->kind)) return &explorer->integers;
    if (type->kind == KIND_ARRAY)
        return has_array_kin(type->element) || type->rank == 1 ? &explorer->arrays : NULL;
    const Class *class = type->class;
    bool has_other_vectors = is_vector_interface(class) && has_array_kin(class->arguments->items[0]);
    return is_variant(class) || has_other_vectors ? kin_of_definition(explorer, class->def) : NULL;
}

TypeSet *set_of(Explorer *explorer, Type *type) {
    World *world = explorer->world;
    TypeSet *set = map_get(&world->sets, type, NULL);
    if (set) return set;
    if (!is_reference(type) && !kind_is_integer(type->kind)) { // it unboxes from its own box alone
        set = set_of(explorer, type->class->boxed);
        map_put(explorer->arena, &world->sets, type, NULL, set);
        return set;
    }

    set = NEW(explorer->arena, TypeSet);
    set->type = type;
    map_put(explorer->arena, &world->sets, type, NULL, set);
    Kin *kin = kin_of_set(explorer, type);
    if (!kin) return set;
    PUSH(explorer->arena, kin->sets, set);
    EACH (live, kin->live_types)
        if (belongs_in(set, live->type)) add_member(explorer, set, live);
    return set;
}

// A type may come here more than once for one kin, with no other type in between.
static void join_kin(Explorer *explorer, Kin *kin, LiveType *live) {
    if (kin->live_types.count && LAST(kin->live_types) == live) return;
    PUSH(explorer->arena, kin->live_types, live);
    EACH (set, kin->sets)
        if (belongs_in(set, live->type)) add_member(explorer, set, live);
}

// Makes a live type known to one of its supertypes.
static void join_supertype(Explorer *explorer, Type *super, LiveType *live) {
    Kin *kin = kin_of_set(explorer, super);
    if (kin)
        join_kin(explorer, kin, live);
    else
        add_member(explorer, set_of(explorer, super), live);
}

static void join_as_array(Explorer *explorer, LiveType *live) {
    join_supertype(explorer, live->type, live);
    if (!is_vector(live->type)) return;
    join_kin(explorer, &explorer->arrays, live); // whatever its element, it passes for an array of rank one
    Classes interfaces = vector_interfaces(explorer->checker, live->type->element);
    EACH (interface, interfaces) join_supertype(explorer, interface->type, live);
}

void reach_type(Explorer *explorer, Type *type) {
    World *world = explorer->world;
    assert(is_reference(type) && !type->is_open);
    if (live_type(world, type)) return;
    LiveType *live = NEW(explorer->arena, LiveType);
    live->type = type;
    map_put(explorer->arena, &world->live_by_type, type, NULL, live);
    PUSH(explorer->arena, world->live_types, live);

    complete_type(explorer->checker, type);
    const Class *class = type->class;
    EACH (ancestor, class->lineage) join_supertype(explorer, ancestor->boxed, live);
    EACH (interface, class->interfaces) join_supertype(explorer, interface->type, live);
    if (type->kind == KIND_ARRAY) join_as_array(explorer, live);
    if (kind_is_integer(class->type->kind)) join_kin(explorer, &explorer->integers, live);
}

Dispatch *reach_dispatch(Explorer *explorer, Type *receiver, Method *slot) {
    TypeSet *set = set_of(explorer, receiver);
    Dispatch *dispatch = map_get(&explorer->dispatches, set, slot);
    if (dispatch) return dispatch;
    dispatch = NEW(explorer->arena, Dispatch);
    dispatch->slot = slot;
    map_put(explorer->arena, &explorer->dispatches, set, slot, dispatch);
    PUSH(explorer->arena, explorer->world->dispatches, dispatch);
    PUSH(explorer->arena, set->dispatches, dispatch);
    EACH (live, set->members) add_target(explorer, dispatch, live);
    return dispatch;
}
