#include "model/program.h"

#include "model/types.h"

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
    if (!owner->initializer || owner->initializer == method || (owner->flags & IS_BEFORE_FIELD_INIT))
        return false;
    return (method->flags & (IS_STATIC | IS_CONSTRUCTOR)) || (owner->flags & IS_VALUE);
}

Class *handle_class(const Program *program, const MemberRef *ref) {
    if (!ref->name) return program->known.type_handle;
    return ref->is_method ? program->known.method_handle : program->known.field_handle;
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
        if (method->lines.items[middle].pos <= pos)
            low = middle;
        else
            high = middle;
    }
    LineMark mark = method->lines.items[low];
    return (Location){
        .path = mark.path ? mark.path : location.path, .line = mark.line, .column = mark.column};
}

const char *method_name(Program *program, const Method *method) {
    if (method->owner == program->globals) return method->name;
    return arena_print(program->arena, "%s::%s", method->owner->name, method->name);
}

const char *method_description(Program *program, const Method *method) {
    return signature_description(program, method_name(program, method), method->signature);
}
