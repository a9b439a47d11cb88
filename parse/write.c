// A checked program as standard IL: its types and declarations.
#include "parse/parse.h"
#include "parse/writer.h"

#include <inttypes.h>
#include <string.h>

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
    for (; *name; name++)
        WRITE(writer,
              *name > 0 && *name < ' '         ? "\\%03o"
              : *name == '\'' || *name == '\\' ? "\\%c"
                                               : "%c",
              *name);
    WRITE(writer, "'");
}

void write_bytes(Writer *writer, const void *bytes, size_t length) {
    WRITE(writer, "(");
    for (size_t i = 0; i < length; i++) WRITE(writer, i ? " %02X" : "%02X", ((const uint8_t *)bytes)[i]);
    WRITE(writer, ")");
}

static const char *own_name(const Class *class) {
    return class->enclosing ? class->name + strlen(class->enclosing->name) + 1 : class->name;
}

static void write_class_name(Writer *writer, const Class *class) {
    if (class->flags & IS_LIBRARY) {
        WRITE(writer, "[%s]%s", strncmp(class->name, "System.Diagnostics.", 19) ? "mscorlib" : "System",
              class->name);
        return;
    }
    if (class->enclosing) {
        write_class_name(writer, class->enclosing);
        WRITE(writer, "/");
    }
    write_name(writer, own_name(class));
}

// The CLR has no `T&&`, so an inner pointer is written as an unmanaged one.
static void write_element(Writer *writer, const Type *element) {
    if (element->kind == KIND_POINTER)
        write_element(writer, element->element);
    else
        write_type(writer, element);
    if (element->kind == KIND_POINTER) WRITE(writer, "*");
}

static void write_array_type(Writer *writer, const Type *type) {
    if (is_boxed(type->element)) refuse_for_clr(writer, "an array of boxed values");
    write_type(writer, type->element);
    WRITE(writer, "[");
    for (uint32_t i = 0; i < type->rank; i++) WRITE(writer, i ? ",0..." : "0...");
    WRITE(writer, "]");
}

// The CLR has no type for a boxed value either. A modifier keeps overloads on different boxes apart.
void write_type(Writer *writer, const Type *type) {
    const Class *class = type->class;
    if (type->kind == KIND_ARRAY) {
        write_array_type(writer, type);
    } else if (type->element) {
        write_element(writer, type->element);
        WRITE(writer, type->kind == KIND_POINTER ? "&" : "*");
    } else if (type->kind < KIND_VALUE && type == writer->program->primitives[type->kind]) {
        WRITE(writer, "%s", primitive_keyword(type->kind));
    } else if (class == writer->program->known.object || class == writer->program->known.string) {
        WRITE(writer, class->super ? "string" : "object");
    } else {
        WRITE(writer, is_boxed(type) ? "object modopt(" : is_reference(type) ? "class " : "valuetype ");
        write_class_name(writer, class);
        if (is_boxed(type)) WRITE(writer, ")");
    }
}

void write_type_operand(Writer *writer, const Type *type) {
    if (type->element)
        write_type(writer, type);
    else
        write_class_name(writer, type->class);
}

static void write_member_name(Writer *writer, const Class *owner, Name name) {
    WRITE(writer, " ");
    if (owner != writer->program->globals) {
        write_class_name(writer, owner);
        WRITE(writer, "::");
    }
    write_name(writer, name);
}

void write_field_ref(Writer *writer, const Field *field) {
    write_type(writer, field->type);
    write_member_name(writer, field->owner, field->name);
}

// The program's own modifiers only tell signatures apart, so each combination becomes one empty class.
static void write_result(Writer *writer, const Method *method) {
    Name modifiers = method->signature->modifiers;
    if (method_has_this(method)) WRITE(writer, "instance ");
    write_type(writer, method->signature->result);
    if (!modifiers) return;
    Map *numbers = &writer->modifier_numbers;
    if (!map_get(numbers, modifiers, NULL))
        map_put(writer->program->arena, numbers, modifiers, NULL,
                arena_copy(writer->program->arena, &numbers->count, sizeof numbers->count));
    WRITE(writer, " modopt('<modifier %u>')", *(uint32_t *)map_get(numbers, modifiers, NULL));
}

void write_parameters(Writer *writer, const Signature *signature) {
    WRITE(writer, "(");
    for (size_t i = 0; i < signature->count; i++) {
        if (i) WRITE(writer, ", ");
        write_type(writer, signature->parameters[i]);
    }
    WRITE(writer, ")");
}

void write_method_ref(Writer *writer, const Method *method, const Class *owner) {
    write_result(writer, method);
    write_member_name(writer, owner, method->name);
    write_parameters(writer, method->signature);
}

static void write_attributes(Writer *writer, Access access, uint32_t flags) {
    static const char *const accesses[] = {"public",   "private",     "family",
                                           "assembly", "famandassem", "famorassem"};
    static const struct {
        uint32_t flag;
        const char *word;
    } words[] = {{IS_INTERFACE, "interface"},
                 {IS_ABSTRACT, "abstract"},
                 {IS_SEALED, "sealed"},
                 {IS_SEQUENTIAL, "sequential"},
                 {IS_EXPLICIT, "explicit"},
                 {IS_BEFORE_FIELD_INIT, "beforefieldinit"},
                 {IS_STATIC, "static"},
                 {IS_LITERAL, "literal"},
                 {IS_INIT_ONLY, "initonly"},
                 {IS_VIRTUAL, "virtual"},
                 {IS_NEW_SLOT, "newslot"},
                 {IS_FINAL, "final"},
                 {IS_CONSTRUCTOR, "specialname rtspecialname"}};
    WRITE(writer, "%s ", accesses[access]);
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (flags & words[i].flag) WRITE(writer, "%s ", words[i].word);
}

static void begin_declaration(Writer *writer, Pos pos) {
    writer->pos = pos;
    writer->has_refused = false;
}

// No instruction can read a literal, so only an enum's are kept.
static void write_field(Writer *writer, const Field *field) {
    const Class *class = field->owner;
    bool is_enum = class->flags & IS_ENUM;
    if ((field->flags & IS_LITERAL) && !is_enum) return;
    begin_declaration(writer, field->pos);
    if (holds_pointer(field->type)) refuse_for_clr(writer, "a field that holds a pointer");
    WRITE(writer, "  .field ");
    if ((class->flags & IS_EXPLICIT) && is_instance_field(field))
        WRITE(writer, "[%u] ", field->declared_offset);
    write_attributes(writer, class == writer->program->globals ? ACCESS_PUBLIC : field->access,
                     field->flags | (is_enum && is_instance_field(field) ? IS_CONSTRUCTOR : 0));
    write_type(writer, field->type);
    WRITE(writer, " ");
    write_name(writer, field->name);
    if (field->flags & IS_LITERAL)
        WRITE(writer, " = int%u(0x%" PRIx64 ")", 8 * class->size,
              (uint64_t)field->constant & UINT64_MAX >> (64 - 8 * class->size));
    if (field->data) {
        WRITE(writer, " at D_%u\n  .data D_%u = bytearray ", writer->data_count, writer->data_count);
        write_bytes(writer, field->data, type_size(field->type));
        writer->data_count++;
    }
    WRITE(writer, "\n");
}

// Not every assembler has `lputf8str`, which on Linux is `lpstr`.
static const char *portable_spelling(NativeType type) {
    if (type == NATIVE_DEFAULT) return "";
    return native_type_spelling(type == NATIVE_LPUTF8STR ? NATIVE_LPSTR : type);
}

static void write_marshal(Writer *writer, Marshal marshal) {
    if (marshal.type == NATIVE_ARRAY)
        WRITE(writer, " marshal(%s[])", portable_spelling(marshal.element));
    else if (marshal.type != NATIVE_DEFAULT && marshal.type != NATIVE_UNKNOWN)
        WRITE(writer, " marshal(%s)", portable_spelling(marshal.type));
}

static void write_pinvoke_signature(Writer *writer, const Method *method) {
    write_result(writer, method);
    if (method->signature->result->kind != KIND_VOID) write_marshal(writer, method->result_marshal);
    write_member_name(writer, writer->program->globals, method->name);
    WRITE(writer, "(");
    for (uint32_t i = 0; i < method->argument_count; i++) {
        const Variable *parameter = &method->variables.items[i];
        if (i) WRITE(writer, ", ");
        write_type(writer, parameter->type);
        write_marshal(writer, parameter->marshal);
    }
    WRITE(writer, ")");
}

static void write_header(Writer *writer, const Method *method) {
    WRITE(writer, "  .method ");
    write_attributes(writer, method->owner == writer->program->globals ? ACCESS_PUBLIC : method->access,
                     method->flags | (method == method->owner->initializer ? IS_CONSTRUCTOR : 0));
    if (method->flags & IS_PINVOKE) {
        WRITE(writer, "pinvokeimpl(\"");
        for (const char *at = method->native_library ? method->native_library : ""; *at; at++)
            WRITE(writer, *at > 0 && (*at < ' ' || *at == '"' || *at == '\\') ? "\\%03o" : "%c", *at);
        WRITE(writer, "\" as \"%s\" %s cdecl) ", method->native,
              method->flags & IS_UNICODE ? "unicode" : "ansi");
        write_pinvoke_signature(writer, method);
    } else {
        write_result(writer, method);
        write_member_name(writer, writer->program->globals, method->name);
        write_parameters(writer, method->signature);
    }
    WRITE(writer, method->flags & IS_RUNTIME ? " runtime managed" : " cil managed");
    if (method->flags & IS_PINVOKE)
        WRITE(writer, " preservesig");
    else if (method->flags & IS_NO_INLINE)
        WRITE(writer, " noinlining");
    WRITE(writer, " {\n");
}

static void write_method(Writer *writer, const Method *method) {
    begin_declaration(writer, method->pos);
    write_header(writer, method);
    if (method == writer->program->entry_point) WRITE(writer, "    .entrypoint\n");
    if (method->code.items[0].stack) write_body(writer, method);
    WRITE(writer, "  }\n");
}

static void write_field_types(Writer *writer, Fields fields, uint32_t count) {
    WRITE(writer, "(");
    for (uint32_t i = 0; i < count; i++) {
        if (i) WRITE(writer, ", ");
        write_type(writer, fields.items[i]->type);
    }
    WRITE(writer, ")");
}

// The paper's constructor, spelt out. It hands the inherited fields to its superclass's.
static void write_paper_constructor(Writer *writer, const Class *class) {
    Fields fields = instance_fields(writer->program->arena, class);
    uint32_t inherited = 0;
    EACH (field, fields) inherited += field->owner != class;
    WRITE(writer, "  .method public specialname rtspecialname instance void .ctor");
    write_field_types(writer, fields, fields.count);
    WRITE(writer, " cil managed {\n    .maxstack %u\n", inherited + 2);
    if (!(class->flags & IS_VALUE)) {
        for (uint32_t i = 0; i <= inherited; i++) WRITE(writer, "    ldarg %u\n", i);
        WRITE(writer, "    call instance void");
        write_member_name(writer, class->super, ".ctor");
        write_field_types(writer, fields, inherited);
        WRITE(writer, "\n");
    }
    for (uint32_t i = inherited; i < fields.count; i++) {
        WRITE(writer, "    ldarg 0\n    ldarg %u\n    stfld ", i + 1);
        write_field_ref(writer, fields.items[i]);
        WRITE(writer, "\n");
    }
    WRITE(writer, "    ret\n  }\n");
}

static void write_members(Writer *writer, const Class *class) {
    EACH (field, class->fields) write_field(writer, field);
    if (map_get(&writer->has_constructor, class, NULL)) write_paper_constructor(writer, class);
    EACH (method, class->methods) write_method(writer, method);
    EACH (override, class->overrides) {
        WRITE(writer, "  .override method ");
        write_method_ref(writer, override.declaration, override.declaration->owner);
        WRITE(writer, " with method ");
        write_method_ref(writer, override.body, override.body->owner);
        WRITE(writer, "\n");
    }
}

static void write_class(Writer *writer, const Class *class, const Classes *nested) {
    bool is_value = class->flags & IS_VALUE;
    begin_declaration(writer, class->pos);
    if (is_value && !(class->super->flags & IS_LIBRARY))
        refuse_for_clr(writer, "a value class that extends a reference class");
    WRITE(writer, class->enclosing ? "\n.class nested " : "\n.class ");
    uint32_t flags = class->flags | (is_value ? IS_SEALED : 0);
    if (class->type->kind == KIND_VALUE && !(flags & IS_EXPLICIT)) flags |= IS_SEQUENTIAL;
    write_attributes(writer, class->enclosing ? class->access : ACCESS_PUBLIC, flags);
    write_name(writer, own_name(class));
    if (!(class->flags & IS_INTERFACE)) {
        WRITE(writer, " extends ");
        write_class_name(writer, class->super);
    }
    EACH (interface, class->own_interfaces) {
        WRITE(writer, interface_index ? ", " : " implements ");
        write_class_name(writer, interface);
    }
    WRITE(writer, " {\n");
    if (class->flags & IS_FLAGS)
        WRITE(writer, "  .custom instance void [mscorlib]System.FlagsAttribute::.ctor() = (01 00 00 00)\n");
    if (class->pack || class->declared_size)
        WRITE(writer, "  .pack %u\n  .size %u\n", class->pack, class->declared_size);
    write_members(writer, class);
    EACH (inner, nested[class->order]) write_class(writer, inner, nested);
    WRITE(writer, "}\n");
}

void emit_il(Program *program, const char *assembly_name, Text *output) {
    Writer writer = {.program = program, .text = output};
    Classes *nested = NEW_ARRAY(program->arena, Classes, program->classes.count);
    EACH (class, program->classes) {
        if (class->enclosing) PUSH(program->arena, nested[class->enclosing->order], class);
        for (Class *at = class; class->paper_constructor && !(at->flags & IS_LIBRARY); at = at->super)
            map_put(program->arena, &writer.has_constructor, at, NULL, at);
    }
    WRITE(&writer, ".assembly extern mscorlib { }\n"
                   ".assembly extern System { .ver 4:0:0:0 .publickeytoken = (B7 7A 5C 56 19 34 E0 89) }\n"
                   ".assembly ");
    write_name(&writer, assembly_name);
    WRITE(&writer, " { }\n");
    EACH (class, program->classes)
        if (!(class->flags & IS_LIBRARY) && !class->enclosing && class != program->globals)
            write_class(&writer, class, nested);
    WRITE(&writer, "\n");
    write_members(&writer, program->globals);
    for (uint32_t i = 0; i < writer.modifier_numbers.count; i++)
        WRITE(&writer, ".class public abstract sealed '<modifier %u>' extends [mscorlib]System.Object { }\n",
              i);
}
