// What a class has at run time: a descriptor, static fields, and an initialiser that runs once.
#include "interp/machine.h"
#include "model/descriptor.h"

#include <gc/gc.h>

// Ends with NULL.
static const BilClass **runtime_interfaces(Machine *machine, const Description *description) {
    const BilClass **interfaces =
        NEW_ARRAY(machine->arena, const BilClass *, description->interfaces.count + 1);
    EACH (interface, description->interfaces)
        interfaces[interface_index] = runtime_class(machine, interface->type);
    return interfaces;
}

static BilMember *runtime_members(Machine *machine, const Description *description) {
    BilMember *members = NEW_ARRAY(machine->arena, BilMember, description->members.count);
    EACH (member, description->members) {
        members[member_index] =
            (BilMember){member.name, runtime_class(machine, member.box), member.value, member.kind};
    }
    return members;
}

// Descriptors refer to each other in cycles, so each is in the map before it is filled in.
const BilClass *runtime_class(Machine *machine, Type *type) {
    if (!type) return NULL;
    RuntimeClass *class = map_get(&machine->classes, type, NULL);
    if (class) return &class->descriptor;
    class = NEW(machine->arena, RuntimeClass);
    map_put(machine->arena, &machine->classes, type, NULL, class);

    complete_type(machine->checker, type);
    Description description = describe_type(machine->arena, machine->program, type);
    *class = (RuntimeClass){type, description.scalars};
    BilClass *descriptor = &class->descriptor;
    descriptor->class = runtime_class(machine, runtime_type(machine->checker, BIL_TYPE));
    descriptor->full_name = generic_full_name(machine->arena, type);
    descriptor->super = runtime_class(machine, description.super);
    descriptor->element = runtime_class(machine, description.element);
    descriptor->vector = runtime_class(machine, description.vector);
    descriptor->interfaces = runtime_interfaces(machine, &description);
    descriptor->members = runtime_members(machine, &description);
    return descriptor;
}

// A literal lives outside the collected heap, as it does in an executable.
BilObject *string_object(Machine *machine, const StringLiteral *literal) {
    BilString *string = map_get(&machine->storage, literal, NULL);
    if (string) return (BilObject *)string;

    size_t bytes = literal->length * sizeof *literal->chars;
    size_t terminator = sizeof *literal->chars;
    string = arena_allocate(machine->arena, sizeof *string + bytes + terminator);
    string->class = machine->runtime.classes[BIL_STRING];
    string->length = (int32_t)literal->length;
    memcpy(string->chars, literal->chars, bytes);
    map_put(machine->arena, &machine->storage, literal, NULL, string);
    return (BilObject *)string;
}

// Memory that the collector scans and never frees.
static void *new_root(size_t size) {
    void *root = GC_malloc_uncollectable(size);
    if (!root) bil_fail(BIL_OUT_OF_MEMORY);
    return root;
}

uint8_t *static_storage(Machine *machine, const Field *field) {
    uint8_t *storage = map_get(&machine->storage, field, NULL);
    if (storage) return storage;

    storage = new_root(type_size(field->type));
    if (field->data) memcpy(storage, field->data, type_size(field->type));
    map_put(machine->arena, &machine->storage, field, NULL, storage);
    return storage;
}

static void call_initializer(Machine *machine, void *class) {
    call(machine, ((Class *)class)->initializer, NULL);
}

// An initialiser runs at most once. If it throws, that use of the class and every later one fail alike.
void initialize_class(Machine *machine, Class *class) {
    Initialization *state = table_get(&machine->initializations, class->id);
    if (!state) {
        state = NEW(machine->arena, Initialization);
        table_put(machine->arena, &machine->initializations, class->id, state);
        BilObject *cause = run_guarded(machine, call_initializer, class);
        if (!cause) return;
        state->failure = (BilObject **)new_root(sizeof(BilObject *));
        *state->failure = bil_initializer_failed(runtime_class(machine, class->boxed), cause);
    }
    bil_throw(*state->failure);
}
