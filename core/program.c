#include "core/program.h"

#include "core/types.h"

#include <assert.h>
#include <string.h>

Program *program_new(Arena *arena, Level level) {
    Program *program = NEW(arena, Program);
    program->arena = program->sources.arena = program->diagnostics.arena = program->data.arena = arena;
    program->level = level;
    program->confined = true;
    program->globals = NEW(arena, Class);
    program->globals->name = intern(program, "<Module>");
    program->globals->flags = IS_ABSTRACT | IS_SEALED;
    PUSH(arena, program->classes, program->globals);
    return program;
}

Name intern(Program *program, const char *text) {
    return intern_bytes(program->arena, &program->interner, text, strlen(text));
}

Class *library_class(Program *program, const char *name) {
    Class *class = map_get(&program->library_classes, intern(program, name), NULL);
    assert(class && "the core library lacks a class that the compiler needs");
    return class;
}

Name member_key(Program *program, Name name, const void *shape) {
    const void *key[] = {name, shape};
    return intern_bytes(program->arena, &program->interner, key, sizeof key);
}

Method *method_named(Program *program, const Class *class, const char *name) {
    Name wanted = intern(program, name);
    EACH (method, class->methods)
        if (method->name == wanted) return method;
    return NULL;
}

Fields instance_fields(Arena *arena, const Class *class) {
    Fields fields = class->super ? instance_fields(arena, class->super) : (Fields){0};
    EACH (field, class->fields)
        if (is_instance_field(field)) PUSH(arena, fields, field);
    return fields;
}

bool method_has_filter(const Method *method) {
    EACH (clause, method->clauses)
        if (clause->kind == REGION_FILTER) return true;
    return false;
}

bool method_triggers_initializer(const Method *method) {
    const Class *owner = method->owner;
    if (!owner->initializer || owner->initializer == method || (owner->flags & IS_BEFORE_FIELD_INIT)) return false;
    return (method->flags & (IS_STATIC | IS_CONSTRUCTOR)) || (owner->flags & IS_VALUE);
}

static Method *public_virtual(Program *program, const Class *class, Name key) {
    Method *method = map_get(&program->members, class, key);
    return method && (method->flags & IS_VIRTUAL) && method->access == ACCESS_PUBLIC ? method : NULL;
}

// ECMA-335 II.12.2: an `.override`; or else a method of the same name in a class that names the interface; or else
// one that such a class inherits; or else one that a subclass adds; or else a body in an interface.
static Method *find_interface_mapping(Program *program, const Class *class, Method *method) {
    assert(class);
    Name key = member_key(program, method->name, method->signature);
    Method *inherited = NULL, *added = NULL;
    bool is_named_below = false;
    for (const Class *at = class; at; at = at->super) {
        Method *explicit = map_get(&program->implementations, at, method);
        if (explicit) return explicit;
        bool names_interface = classes_contain(at->own_interfaces, method->owner);
        Method *namesake = public_virtual(program, at, key);
        if (namesake && names_interface) return namesake;
        if (namesake && is_named_below && !inherited) inherited = namesake;
        if (namesake && !added) added = namesake;
        is_named_below |= names_interface;
    }
    if (inherited || added) return inherited ? inherited : added;
    Method *best = method;
    EACH (interface, class->interfaces) {
        Method *body = map_get(&program->implementations, interface, method);
        if (body && class_inherits(interface, best->owner)) best = body;
    }
    return best;
}

static Method *find_in_slot(Program *program, const Class *class, const Method *slot) {
    Method *method = NULL;
    for (; class && !method; class = class->super) method = map_get(&program->implementations, class, slot);
    return method;
}

Method *find_implementation(Program *program, const Class *class, Method *method) {
    if (!(method->flags & IS_VIRTUAL)) return method;
    bool through_interface = method->owner->flags & IS_INTERFACE;
    Method *found =
        through_interface ? find_interface_mapping(program, class, method) : find_in_slot(program, class, method->slot);
    // What an interface or an `.override` leads to has a slot of its own, which a subclass may have overridden.
    while (found && found->slot != method->slot && !(found->owner->flags & IS_INTERFACE)) {
        Method *overrider = find_in_slot(program, class, found->slot);
        if (!overrider || overrider->owner->depth <= found->owner->depth) break;
        found = overrider;
    }
    return found;
}

uint32_t instr_pops(const Method *method, const Instr *instr) {
    switch (instr->op) {
    case OP_RET: return method->signature->result->kind != KIND_VOID;
    case OP_NEWOBJ: return (uint32_t)instr->method->signature->count;
    case OP_CALL:
    case OP_CALLVIRT: return instr->method->argument_count;
    case OP_ARRAY_NEW: return instr->ref->parameters.count;
    case OP_ARRAY_GET:
    case OP_ARRAY_SET:
    case OP_ARRAY_AT: return instr->ref->parameters.count + 1;
    default: return (uint32_t)op_info[instr->op].pops;
    }
}

Location method_location(Program *program, const Method *method, Pos pos) {
    Location location = source_line(&program->sources, pos);
    if (!method->lines.count) return location;
    uint32_t low = 0, high = method->lines.count;
    while (high - low > 1) {
        uint32_t middle = (low + high) / 2;
        if (method->lines.items[middle].pos <= pos) low = middle;
        else high = middle;
    }
    LineMark mark = method->lines.items[low];
    return (Location){.path = mark.path ? mark.path : location.path, .line = mark.line, .column = mark.column};
}

const char *method_name(Program *program, const Method *method) {
    if (method->owner == program->globals) return method->name;
    return arena_print(program->arena, "%s::%s", method->owner->name, method->name);
}

const char *method_description(Program *program, const Method *method) {
    return signature_description(program, method_name(program, method), method->signature);
}
