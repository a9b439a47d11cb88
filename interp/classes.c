// What a class has at run time: a descriptor, static fields, and an initialiser that runs once.
#include "interp/machine.h"
#include "model/descriptor.h"

#include <gc/gc.h>

const BilClass *runtime_class(Machine *machine, Type *type) {
    if (!type) return NULL;
    RuntimeClass *class = map_get(&machine->classes, type, NULL);
    if (class) return &class->descriptor;
    map_put(machine->arena, &machine->classes, type, NULL, class = NEW(machine->arena, RuntimeClass));
    Description description = describe_type(machine->program, type);
    const BilClass **interfaces =
        NEW_ARRAY(machine->arena, const BilClass *, description.interfaces.count + 1);
    BilMember *members = NEW_ARRAY(machine->arena, BilMember, description.members.count);
    EACH (interface, description.interfaces)
        interfaces[interface_index] = runtime_class(machine, interface->type);
    EACH (member, description.members) {
        const BilClass *own = runtime_class(machine, member.type ? boxed_type(member.type) : NULL);
        members[member_index] =
            (BilMember){member.name, own, member.value, member.type ? member.type->kind : KIND_VOID};
    }
    *class = (RuntimeClass){type, description.scalars};
    class->descriptor.class = runtime_class(machine, runtime_class_type(machine->program, BIL_TYPE));
    class->descriptor.super = runtime_class(machine, description.super);
    class->descriptor.element = runtime_class(machine, description.element);
    class->descriptor.vector = runtime_class(machine, description.vector);
    class->descriptor.interfaces = interfaces;
    class->descriptor.members = members;
    return &class->descriptor;
}

BilObject *string_object(Machine *machine, const StringLiteral *literal) {
    BilString *string = map_get(&machine->storage, literal, NULL);
    if (!string) {
        string = arena_allocate(machine->arena, sizeof *string + (literal->length + 1) * sizeof(uint16_t));
        *string =
            (BilString){.class = machine->runtime.classes[BIL_STRING], .length = (int32_t)literal->length};
        memcpy(string->chars, literal->chars, literal->length * sizeof(uint16_t));
        map_put(machine->arena, &machine->storage, literal, NULL, string);
    }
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
    if (!storage) {
        map_put(machine->arena, &machine->storage, field, NULL, storage = new_root(type_size(field->type)));
        if (field->data) memcpy(storage, field->data, type_size(field->type));
    }
    return storage;
}

static void call_initializer(Machine *machine, void *class) {
    call(machine, ((Class *)class)->initializer, NULL);
}

void initialize_class(Machine *machine, Class *class) {
    Initialization *state = &machine->initializations[class->order];
    if (state->progress == NOT_STARTED) {
        state->progress = STARTED;
        BilObject *cause = run_guarded(machine, call_initializer, class);
        if (!cause) return;
        state->failure = (BilObject **)new_root(sizeof(BilObject *));
        *state->failure = bil_initializer_failed(runtime_class(machine, class->boxed), cause);
        state->progress = FAILED;
    }
    bil_throw(*state->failure);
}
