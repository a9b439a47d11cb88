#include "model/descriptor.h"

#include "model/types.h"

#include <stdlib.h>
#include <string.h>

// The name as System.Type gives it.
static void print_runtime_name(Text *text, const Type *type) {
    if (!type->element) {
        for (const char *at = type->class->name; *at; at++) text_append(text, *at == '/' ? "+" : at, 1);
        return;
    }
    print_runtime_name(text, type->element);
    if (type->kind != KIND_ARRAY) {
        text_print(text, type->kind == KIND_POINTER ? "&" : "*");
        return;
    }
    text_print(text, type->rank == 1 ? "[*" : "[");
    for (uint32_t i = 1; i < type->rank; i++) text_print(text, ",");
    text_print(text, "]");
}

static int compare_constants(const void *first, const void *second) {
    const Field *a = *(Field *const *)first, *b = *(Field *const *)second;
    if (a->constant != b->constant) return (uint64_t)a->constant < (uint64_t)b->constant ? -1 : 1;
    return a->pos < b->pos ? -1 : 1;
}

// .NET orders an enum's constants by their unsigned values.
static void describe_constants(Program *program, const Class *class, Description *description) {
    Fields constants = {0};
    EACH (field, class->fields)
        if (field->flags & IS_LITERAL) PUSH(program->arena, constants, field);
    if (constants.count) qsort(constants.items, constants.count, sizeof(Field *), compare_constants);
    uint64_t mask = UINT64_MAX >> (64 - 8 * class->size);
    EACH (field, constants)
        PUSH(program->arena, description->members, {field->name, NULL, (uint64_t)field->constant & mask});
}

static void describe_class(Program *program, Class *class, Description *description) {
    BilClass *scalars = &description->scalars;
    scalars->kind = (uint8_t)class->type->kind;
    scalars->size = class == program->known.string ? sizeof(uint16_t) : class->size;
    scalars->flags =
        (class->has_references ? BIL_HAS_REFERENCES : 0) | (class->flags & IS_ENUM ? BIL_ENUM : 0) |
        (class->flags & IS_FLAGS ? BIL_FLAGS_ENUM : 0) | (class->flags & IS_INTERFACE ? BIL_INTERFACE : 0);
    if (class->super && !(class->flags & IS_INTERFACE)) description->super = class->super->boxed;
    if (class->flags & IS_ENUM) {
        description->vector = array_of(program, class->type, 0);
        description->element = program->primitives[class->type->kind]->class->boxed;
        describe_constants(program, class, description);
    } else if (class->type->kind == KIND_VALUE) {
        Fields fields = instance_fields(program->arena, class);
        EACH (field, fields) {
            Type *type = kind_is_number(field->type->kind) ? field->type->class->type : field->type;
            PUSH(program->arena, description->members, {NULL, type, field->offset});
        }
    }
}

Description describe_type(Program *program, Type *type) {
    Text name = {.arena = program->arena};
    print_runtime_name(&name, type);
    Description description = {.scalars = {.name = name.bytes, .kind = KIND_POINTER}};
    Type *element = type->element;
    if (element)
        description.element = kind_is_number(element->kind) ? element->class->boxed : boxed_type(element);
    if (!is_reference(type)) return description;

    description.interfaces = type->class->interfaces;
    if (!type->element) {
        describe_class(program, type->class, &description);
    } else {
        description.super = type->class->boxed;
        description.scalars.kind = KIND_ARRAY;
        description.scalars.element_kind = (uint8_t)type->element->kind;
        description.scalars.size = type_size(type->element);
        description.scalars.rank = (uint8_t)type->rank;
        description.scalars.flags = holds_reference(type->element) ? BIL_HAS_REFERENCES : 0;
    }
    description.scalars.member_count = description.members.count;
    return description;
}

Type *runtime_class_type(Program *program, BilClassName name) {
#define X(id, class_name) class_name,
    static const char *const names[] = {BIL_RUNTIME_CLASSES(X)};
#undef X
    if (name == BIL_STRING_ARRAY) return array_of(program, program->known.string->type, 0);
    return library_class(program, names[name])->boxed;
}

const char *trace_line(Program *program, const char *method, const Location *location) {
    if (!location) return arena_print(program->arena, "   at %s\n", method);
    return arena_print(program->arena, "   at %s in %s:%u\n", method, location->path, location->line);
}
