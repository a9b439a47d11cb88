#include "model/descriptor.h"

#include "model/subtyping.h"

#include <stdlib.h>

static void print_definition(Text *text, const ClassDef *def) {
    for (const char *at = def->name; *at; at++) text_append(text, *at == '/' ? "+" : at, 1);
}

// The brackets and stars that follow the innermost class.
static void print_suffixes(Text *text, const Type *type) {
    if (!type->element) return;
    print_suffixes(text, type->element);
    if (type->kind != KIND_ARRAY) {
        text_print(text, type->kind == KIND_POINTER ? "&" : "*");
        return;
    }
    text_print(text, type->rank == 1 ? "[*" : "[");
    for (uint32_t i = 1; i < type->rank; i++) text_print(text, ",");
    text_print(text, "]");
}

// The name as System.Type's ToString gives it: "Outer+Pair`2[System.Int32,System.String][]".
static void print_runtime_name(Text *text, const Type *type) {
    const Class *class = innermost_class(type);
    print_definition(text, class->def);
    if (class->arguments) {
        EACH (argument, *class->arguments) {
            text_print(text, argument_index ? "," : "[");
            print_runtime_name(text, argument);
        }
        text_print(text, "]");
    }
    print_suffixes(text, type);
}

// The assembly that .NET would find a class in. Returns false if that is not known. The core library stands
// for .NET 10's, but not for its console, nor for the classes that a declaration only mentions.
static bool print_assembly(Text *text, const ClassDef *def) {
    const Assembly *assembly = def->assembly;
    if (assembly->is_library) {
        text_print(text, "System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, "
                         "PublicKeyToken=7cec85d7bea7798e");
        if (assembly->image) return !strcmp(assembly->name, CORE_ASSEMBLY_NAME);
        return map_get(&assembly->classes_by_name, def->name, NULL) &&
               strcmp(def->name, "System.Console") != 0;
    }
    const Identity *identity = &assembly->identity;
    if (!identity->name) return false;
    const uint16_t *version = identity->version;
    text_print(text, "%s, Version=%u.%u.%u.%u, Culture=neutral, PublicKeyToken=null", identity->name,
               version[0], version[1], version[2], version[3]);
    return true;
}

// FullName follows each type argument with its assembly: "Cell`1[[Point, app, Version=...]]". A generic
// class itself has just its name. Returns false if the type has no such name, or an assembly is not known.
static bool print_full_name(Text *text, const Type *type) {
    const Class *class = innermost_class(type);
    if (class->parameter) return false;
    print_definition(text, class->def);
    if (!is_typical(class)) {
        EACH (argument, *class->arguments) {
            text_print(text, argument_index ? ",[" : "[[");
            if (argument->is_open || !print_full_name(text, argument)) return false;
            text_print(text, ", ");
            if (!print_assembly(text, innermost_class(argument)->def)) return false;
            text_print(text, "]");
        }
        text_print(text, "]");
    }
    print_suffixes(text, type);
    return true;
}

const char *generic_full_name(Arena *arena, const Type *type) {
    Text name = {.arena = arena};
    return innermost_class(type)->arguments && print_full_name(&name, type) ? name.bytes : NULL;
}

// .NET orders an enum's constants by their unsigned values.
static int by_unsigned_value(const void *first, const void *second) {
    const FieldDef *a = *(FieldDef *const *)first;
    const FieldDef *b = *(FieldDef *const *)second;
    if (a->constant != b->constant) return (uint64_t)a->constant < (uint64_t)b->constant ? -1 : 1;
    return a->index < b->index ? -1 : 1;
}

static void describe_constants(Arena *arena, const Class *class, Description *description) {
    LIST(FieldDef *) constants = {0};
    EACH (field, class->def->fields)
        if (field->flags & FIELD_LITERAL) PUSH(arena, constants, field);
    if (constants.count)
        qsort((void *)constants.items, constants.count, sizeof(FieldDef *), by_unsigned_value);
    uint64_t mask = UINT64_MAX >> (64 - 8 * kind_size(class->type->kind));
    EACH (field, constants)
        PUSH(arena, description->members, {.name = field->name, .value = (uint64_t)field->constant & mask});
}

// A reference needs no class, since its object has one. An unmanaged pointer is boxed as a native integer.
static void describe_fields(Arena *arena, const Class *class, Description *description) {
    description->members_serve_boxing = true;
    Fields fields = instance_fields(arena, class);
    EACH (field, fields) {
        Type *box = is_value_type(field->type) ? field->type->class->boxed : NULL;
        PUSH(arena, description->members, {.kind = field->type->kind, .box = box, .value = field->offset});
    }
}

static BilVariance variance_of(const ParameterDef *parameter) {
    if (parameter->flags & PARAMETER_COVARIANT) return BIL_COVARIANT;
    return parameter->flags & PARAMETER_CONTRAVARIANT ? BIL_CONTRAVARIANT : BIL_INVARIANT;
}

static void describe_arguments(Arena *arena, const Class *class, Description *description) {
    EACH (argument, *class->arguments) {
        BilVariance variance = variance_of(&class->def->type_parameters.items[argument_index]);
        PUSH(arena, description->members,
             {.kind = argument->kind, .box = boxed_type(argument), .value = variance});
    }
}

static uint8_t flags_of(const Class *class) {
    uint8_t flags = 0;
    if (class->has_references) flags |= BIL_HAS_REFERENCES;
    if (is_enum(class)) flags |= BIL_ENUM;
    if (class_has(class, CLASS_FLAGS)) flags |= BIL_FLAGS_ENUM;
    if (is_interface(class)) flags |= BIL_INTERFACE;
    if (is_vector_interface(class)) flags |= BIL_OF_VECTORS;
    return flags;
}

static void describe_class(Arena *arena, const Program *program, const Class *class,
                           Description *description) {
    BilClass *scalars = &description->scalars;
    scalars->kind = (uint8_t)class->type->kind;
    scalars->size = class == program->known.string ? sizeof(uint16_t) : class->size;
    scalars->flags = flags_of(class);
    if (class->super && !is_interface(class)) description->super = class->super->boxed;
    if (is_enum(class)) {
        description->vector = class->vector;
        description->element = program->primitives[class->type->kind]->class->boxed;
        describe_constants(arena, class, description);
    } else if (class->type->kind == KIND_VALUE) {
        describe_fields(arena, class, description);
    } else if (is_variant(class) || is_vector_interface(class)) {
        describe_arguments(arena, class, description);
    }
    if (class->def == program->known.nullable) {
        scalars->flags |= BIL_NULLABLE;
        description->members_serve_boxing = false; // storing into an array needs them too
        description->element = boxed_type(class->arguments->items[0]);
    }
    if (class->arguments) scalars->definition = class->typical->id + 1;
    scalars->member_count = description->members.count;
}

static void describe_array(const Type *type, Description *description) {
    BilClass *scalars = &description->scalars;
    scalars->kind = KIND_ARRAY;
    scalars->element_kind = (uint8_t)type->element->kind;
    scalars->size = type_size(type->element);
    scalars->rank = (uint8_t)type->rank;
    scalars->flags = holds_reference(type->element) ? BIL_HAS_REFERENCES : 0;
    description->super = type->class->boxed;
}

// A pointer type has only a name and an element: it is described for `ldtoken`, and has no objects.
Description describe_type(Arena *arena, const Program *program, Type *type) {
    if (type->kind == KIND_VOID) type = type->class->boxed;
    Text name = {.arena = arena};
    print_runtime_name(&name, type);
    Description description = {.scalars = {.name = name.bytes, .kind = KIND_POINTER}};
    Type *element = type->element;
    if (element)
        description.element = kind_is_number(element->kind) ? element->class->boxed : boxed_type(element);
    if (!is_reference(type)) return description;

    description.interfaces = type->class->interfaces;
    if (element)
        describe_array(type, &description);
    else
        describe_class(arena, program, type->class, &description);
    return description;
}

const char *trace_line(Arena *arena, const Program *program, const char *method, const Location *location) {
    if (!location) return arena_print(arena, "   at %s\n", method);
    EACH (assembly, program->binaries)
        if (!strcmp(assembly->source->path, location->path))
            return arena_print(arena, "   at %s in %s, IL_%04x\n", method, location->path,
                               location->line - 1);
    return arena_print(arena, "   at %s in %s:%u\n", method, location->path, location->line);
}
