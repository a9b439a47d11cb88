// Refuses inheritance that would make infinitely many classes (ECMA-335 II.9.2).
//
// Given `Spiral<T> extends Base<Spiral<Spiral<T>>>`, the supertypes of `Spiral<int32>` mention
// `Spiral<Spiral<int32>>`, whose supertypes mention a larger class still. To see this without making any of
// them, follow where a type parameter flows. Wherever the supertypes of its class give some class an argument
// that mentions it, it flows into that class's parameter; and it *grows* on the way unless it is the whole
// argument. The classes are finite unless some parameter can flow back into itself having grown.
#include "check/checker.h"

// A type parameter that the first one has reached.
typedef struct {
    const ClassDef *class;
    uint32_t number;
    bool has_grown;
} Arrival;

typedef struct {
    Checker *checker;
    LIST(Arrival) arrivals;
    Map seen;
} Search;

static const void *key_of_arrival(Arrival arrival) {
    return number_key(2 * (uintptr_t)arrival.number + arrival.has_grown);
}

static void arrive(Search *search, Arrival arrival) {
    if (map_get(&search->seen, arrival.class, key_of_arrival(arrival))) return;
    map_put(search->checker->arena, &search->seen, arrival.class, key_of_arrival(arrival), search);
    PUSH(search->checker->arena, search->arrivals, arrival);
}

// Follows a parameter into each class that `ref` gives it to. Returns whether `ref` mentions it.
static bool flow_through(Search *search, Arrival from, const TypeRef *ref) {
    while (ref->element) ref = ref->element;
    if (ref->form == NAMED_CLASS_PARAMETER) return ref->number == from.number;
    if (!ref->arguments.count) return false;

    Scope scope = {.checker = search->checker, .class = from.class};
    const ClassDef *class = find_definition(&scope, ref);
    bool is_mentioned = false;
    EACH (argument, ref->arguments) {
        if (!flow_through(search, from, argument)) continue;
        is_mentioned = true;
        bool grows = argument->form != NAMED_CLASS_PARAMETER;
        if (class) arrive(search, (Arrival){class, argument_index, from.has_grown || grows});
    }
    return is_mentioned;
}

static bool returns_grown(Checker *checker, const ClassDef *def, uint32_t number) {
    Search search = {.checker = checker};
    arrive(&search, (Arrival){def, number, false});
    EACH (arrival, search.arrivals) {
        if (arrival.class->super) flow_through(&search, arrival, arrival.class->super);
        EACH (interface, arrival.class->interfaces) flow_through(&search, arrival, interface);
    }
    return map_get(&search.seen, def, key_of_arrival((Arrival){def, number, true})) != NULL;
}

bool inherits_expansively(Checker *checker, const ClassDef *def) {
    EACH (parameter, def->type_parameters) {
        if (!returns_grown(checker, def, parameter_index)) continue;
        error_at(
            checker->diagnostics, def->pos, TAG_EXPANSIVE,
            "the supertypes of '%s' lead back to it with a larger argument for '%s', so they would never end",
            def->name, parameter.name);
        return true;
    }
    return false;
}
