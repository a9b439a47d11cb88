// Names, types and references to members, as standard IL.
#include "parse/writer.h"

#include <string.h>

void begin_declaration(Writer *writer, Pos pos) {
    writer->pos = pos;
    writer->has_refused = false;
}

// One error is enough for a declaration.
void refuse_for_clr(Writer *writer, const char *what) {
    if (!writer->has_refused)
        error_at(&writer->program->diagnostics, writer->pos, TAG_NOT_CLR, "the CLR cannot express %s", what);
    writer->has_refused = true;
}

// Every name is quoted, since any may be one of ilasm's keywords.
void write_name(Writer *writer, const char *name) {
    if (!strcmp(name, ".ctor") || !strcmp(name, ".cctor")) {
        WRITE(writer, "%s", name);
        return;
    }
    WRITE(writer, "'");
    for (const char *at = name; *at; at++) {
        bool is_control = *at > 0 && *at < ' ';
        if (*at == '\'' || *at == '\\') WRITE(writer, "\\");
        WRITE(writer, is_control ? "\\%03o" : "%c", *at);
    }
    WRITE(writer, "'");
}

void write_bytes(Writer *writer, const void *bytes, size_t length) {
    WRITE(writer, "(");
    for (size_t i = 0; i < length; i++) WRITE(writer, i ? " %02X" : "%02X", ((const uint8_t *)bytes)[i]);
    WRITE(writer, ")");
}

static void write_assembly_ref(Writer *writer, const Assembly *assembly) {
    if (!map_get(&writer->is_referenced, assembly, NULL)) PUSH(writer->arena, writer->references, assembly);
    map_put(writer->arena, &writer->is_referenced, assembly, NULL, writer);
    WRITE(writer, "[");
    write_name(writer, assembly->name);
    WRITE(writer, "]");
}

// The built-in library's classes are written as Mono has them.
void write_class_name(Writer *writer, const ClassDef *def) {
    static const char diagnostics[] = "System.Diagnostics.";
    if (def->assembly->is_library && !def->assembly->image) {
        bool is_core = strncmp(def->name, diagnostics, strlen(diagnostics)) != 0;
        WRITE(writer, "[%s]%s", is_core ? "mscorlib" : "System", def->name);
        return;
    }
    if (def->enclosing) {
        write_class_name(writer, def->enclosing);
        WRITE(writer, "/");
    } else if (def->assembly != writer->assembly) {
        write_assembly_ref(writer, def->assembly);
    }
    write_name(writer, own_name(def));
}

void write_exact_type(Writer *writer, const Type *type) {
    if (is_boxed(type)) refuse_for_clr(writer, "a boxed value as a type argument or a constraint");
    write_type(writer, type);
}

static void write_arguments(Writer *writer, const TypeList *arguments) {
    if (!arguments) return;
    EACH (argument, *arguments) {
        WRITE(writer, argument_index ? ", " : "<");
        write_exact_type(writer, argument);
    }
    WRITE(writer, ">");
}

static void write_class(Writer *writer, const Class *class) {
    if (class->parameter) {
        WRITE(writer, "%s%u", class->parameter->is_of_method ? "!!" : "!", class->parameter->number);
        return;
    }
    WRITE(writer, is_value_class(class) ? "valuetype " : "class ");
    write_class_name(writer, class->def);
    write_arguments(writer, class->arguments);
}

// The CLR has no `T&&`, so an inner pointer is written as an unmanaged one.
static void write_element(Writer *writer, const Type *element) {
    if (element->kind != KIND_POINTER) {
        write_type(writer, element);
        return;
    }
    write_element(writer, element->element);
    WRITE(writer, "*");
}

static void write_array_type(Writer *writer, const Type *type) {
    if (is_boxed(type->element)) refuse_for_clr(writer, "an array of boxed values");
    write_type(writer, type->element);
    WRITE(writer, "[");
    for (uint32_t i = 0; i < type->rank; i++) WRITE(writer, i ? ",0..." : "0...");
    WRITE(writer, "]");
}

// A box is written as `object`, with a modifier that keeps overloads on different boxes apart.
static void write_boxed_type(Writer *writer, const Type *type) {
    WRITE(writer, "object modopt(");
    write_type_operand(writer, type);
    WRITE(writer, ")");
}

void write_type(Writer *writer, const Type *type) {
    const Program *program = writer->program;
    if (type->kind == KIND_ARRAY) {
        write_array_type(writer, type);
    } else if (type->element) {
        write_element(writer, type->element);
        WRITE(writer, type->kind == KIND_POINTER ? "&" : "*");
    } else if (type == program->primitives[type->kind]) {
        WRITE(writer, "%s", primitive_keyword(type->kind));
    } else if (type->class == program->known.object) {
        WRITE(writer, "object");
    } else if (type->class == program->known.string) {
        WRITE(writer, "string");
    } else if (is_boxed(type)) {
        write_boxed_type(writer, type);
    } else {
        write_class(writer, type->class);
    }
}

void write_type_operand(Writer *writer, const Type *type) {
    if (type->element)
        write_type(writer, type);
    else if (type->class->arguments || type->class->parameter)
        write_class(writer, type->class);
    else
        write_class_name(writer, type->class->def);
}

static void write_member_name(Writer *writer, const Class *owner, Name name) {
    WRITE(writer, " ");
    if (!is_module(owner->def)) {
        write_type_operand(writer, owner->type);
        WRITE(writer, "::");
    }
    write_name(writer, name);
}

// A reference gives a member's types as its typical class declares them.
void write_field_ref(Writer *writer, const Field *field) {
    write_type(writer, field->owner->typical->fields.items[field->def->index]->type);
    write_member_name(writer, field->owner, field->name);
}

// The program's own modifiers only tell signatures apart, so each combination becomes one empty class.
static uint32_t modifier_number(Writer *writer, Name modifiers) {
    Map *numbers = &writer->modifier_numbers;
    uint32_t *number = map_get(numbers, modifiers, NULL);
    if (!number) {
        number = arena_copy(writer->arena, &numbers->count, sizeof *number);
        map_put(writer->arena, numbers, modifiers, NULL, number);
    }
    return *number;
}

// Only `modreq` can mark a pointer as read-only, and write_members.c writes such marks as attributes.
static void write_modifier(Writer *writer, Modifier modifier) {
    if (!modifier.is_class) {
        WRITE(writer, " modopt('<modifier %u>')", modifier_number(writer, modifier.key));
        return;
    }
    bool is_init = marks_of_modifier(&(TypeRef){.name = modifier.key}) & MARK_INIT;
    bool is_framework = !strncmp(modifier.key, "System.", strlen("System."));
    WRITE(writer, " %s(%s", is_init ? "modreq" : "modopt", is_framework ? "[mscorlib]" : "");
    write_name(writer, modifier.key);
    WRITE(writer, ")");
}

// With .NET's library a signature may have to match one in another assembly, so its modifiers are kept.
void write_modifiers(Writer *writer, const Signature *signature, uint32_t parameter_number) {
    if (!writer->program->framework) return;
    Modifiers modifiers = unfold_modifiers(writer->program, signature->modifiers);
    EACH (modifier, modifiers)
        if (modifier.parameter_number == parameter_number) write_modifier(writer, modifier);
}

void write_result(Writer *writer, const Method *method, const Signature *signature) {
    if (method_has_this(method)) WRITE(writer, "instance ");
    write_type(writer, signature->result);
    write_modifiers(writer, signature, 0);
    if (writer->program->framework) return;
    if (is_init_accessor(method))
        WRITE(writer, " modreq([mscorlib]System.Runtime.CompilerServices.IsExternalInit)");
    if (signature->modifiers)
        WRITE(writer, " modopt('<modifier %u>')", modifier_number(writer, signature->modifiers));
}

void write_parameters(Writer *writer, const Signature *signature) {
    WRITE(writer, "(");
    for (size_t i = 0; i < signature->count; i++) {
        if (i) WRITE(writer, ", ");
        write_type(writer, signature->parameters[i]);
        write_modifiers(writer, signature, (uint32_t)i + 1);
    }
    WRITE(writer, ")");
}

static const Method *as_declared(const Method *method) {
    const Class *typical = method->owner->typical;
    if (method_has(method, METHOD_PAPER_CONSTRUCTOR)) return typical->paper_constructor;
    return typical->methods.items[method->def->index];
}

// A function pointer is a `void*` with a modifier that only its own assembly's text can repeat.
static void require_plain_modifiers(Writer *writer, const Method *method) {
    if (method->owner->def->assembly == writer->assembly) return;
    Modifiers modifiers = unfold_modifiers(writer->program, method->signature->modifiers);
    EACH (modifier, modifiers)
        if (!modifier.is_class)
            error_at(&writer->program->diagnostics, writer->pos, TAG_UNSUPPORTED,
                     "-emit-il cannot name '%s', since it has a function pointer and is in another assembly",
                     method_name(writer->arena, method));
}

// A generic method as its class lists it is named by its number of type parameters alone.
void write_method_ref(Writer *writer, const Method *method) {
    const Method *declared = as_declared(method);
    require_plain_modifiers(writer, method);
    write_result(writer, method, declared->signature);
    write_member_name(writer, method->owner, method->name);
    if (method->arguments && method->arguments == declared->arguments)
        WRITE(writer, "<[%u]>", method->arguments->count);
    else
        write_arguments(writer, method->arguments);
    write_parameters(writer, declared->signature);
}
