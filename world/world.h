// The closed world: which methods can run and why, which types can have objects, and what each virtual call
// and each cast can meet. It is settled before any code is made, and nothing changes it afterwards.
#pragma once

#include "core/table.h"
#include "model/subtyping.h"

#include <string.h>

// A type that has objects.
typedef struct {
    Type *type;
    uint32_t id;   // the subclasses of a class have consecutive numbers
    Methods table; // its dispatch table, which may have holes
} LiveType;

typedef LIST(LiveType *) LiveTypes;

// One method that a virtual call can reach, and the types for which it does.
typedef struct {
    Method *method;
    LiveTypes types;
} Target;

// The calls of one virtual method on receivers of one type.
typedef struct {
    Method *slot;
    LIST(Target *) targets; // the one with most types is last
    uint32_t type_count;
    bool uses_table;
    uint32_t table_index;
} Dispatch;

// The live types that a reference type stands for.
typedef struct {
    Type *type;
    LiveTypes members;
    LIST(Dispatch *) dispatches;
} TypeSet;

typedef struct {
    bool is_initialized; // its type initialiser can run
    bool is_eager;       // and no program can tell when, so it runs at start-up
    Methods delegate_targets;
    bool has_other_targets; // than those, which only a running program can know
} ClassFacts;

typedef struct {
    const Method *reason; // the method whose code first made it reachable; NULL for a root
    bool may_have_null_this;
} MethodFacts;

// What becomes a BilDetails.
typedef struct {
    BilDetails scalars;
    Type *definition, *enclosing;
    Types arguments;
} Details;

// A method that a delegate holds. It is bound if it takes the delegate's target.
typedef struct {
    Method *method;
    bool is_bound;
} HeldMethod;

typedef struct World {
    const Program *program;
    Methods methods; // the reachable ones
    Methods
        loose_statics; // that could take a delegate's target, and whose addresses trusted code passes around
    LiveTypes live_types;
    Classes initialized;
    Classes modules; // the globals of each assembly that has an initialiser; a user comes before what it uses
    LIST(Dispatch *) dispatches;
    Type *runtime_types[BIL_CLASS_COUNT];
    const Dispatch *message_dispatch; // of Exception.Message, which the runtime calls

    bool has_tail_calls;
    bool has_filters;
    bool has_zeroed_pointers;
    bool has_multicast;
    bool has_lower_bounds;
    bool has_boxing_natives; // the runtime may box any field or element
    bool shows_traces;
    bool shows_full_names;
    bool interns_strings;
    bool names_methods;

    // From reflection.c. The keys are the types of descriptors.
    Map details;                          // to Details
    Map factories;                        // to the type of a System.Factory<T>
    LIST(const StringLiteral *) literals; // of the program's own code
    LIST(HeldMethod) held_methods;        // by the delegates that its own code makes

    // Use the functions below to ask these.
    Table classes, method_facts;
    Map live_by_type, sets, dispatch_by_instr;
} World;

struct Checker;
// The program must be accepted, and have an entry point. Returns NULL after an error.
const World *build_world(Program *program, struct Checker *checker);

// The queries are inline, because the back end is a module of its own, with no checker to link to.

static inline const ClassFacts *class_facts(const World *world, const Class *class) {
    static const ClassFacts none;
    const ClassFacts *facts = table_get(&world->classes, class->id);
    return facts ? facts : &none;
}

// NULL if the method is not reachable.
static inline const MethodFacts *method_facts(const World *world, const Method *method) {
    return table_get(&world->method_facts, method->id);
}

// The class whose type initialiser a native method of library/dotnet stands for, or NULL.
static inline Class *class_initialized_by(const Method *method) {
    if (!method->def->native || strcmp(method->def->native, "initializer_of") != 0) return NULL;
    return method->arguments->items[0]->class;
}

// NULL if the type has no objects.
static inline const LiveType *live_type(const World *world, const Type *type) {
    return map_get(&world->live_by_type, type, NULL);
}

// What a reachable `callvirt` or `ldvirtftn` can reach; NULL if its method is not virtual.
static inline const Dispatch *dispatch_of(const World *world, const Instr *instr) {
    return map_get(&world->dispatch_by_instr, instr, NULL);
}

// The live types that pass a reachable cast to this reference type, or unboxing to this value type. It also
// answers for the type of an array that a reachable instruction stores into.
static inline LiveTypes types_passing(const World *world, const Type *type) {
    const TypeSet *set = map_get(&world->sets, type, NULL);
    assert(set && "the world was not told of this test");
    return set->members;
}
