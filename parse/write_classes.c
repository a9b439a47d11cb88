// A checked program as standard IL: its assembly and its classes.
#include "parse/parse.h"
#include "parse/writer.h"

#include <string.h>

static void write_class_keywords(Writer *writer, const Class *class) {
    const ClassDef *def = class->def;
    if (def->enclosing) WRITE(writer, "nested ");
    write_access(writer, def->enclosing ? def->access : ACCESS_PUBLIC);
    if (is_interface(class)) WRITE(writer, "interface ");
    if (is_abstract(class)) WRITE(writer, "abstract ");
    if (class_has(class, CLASS_SEALED) || is_value_class(class) || is_delegate(class))
        WRITE(writer, "sealed ");
    if (class_has(class, CLASS_EXPLICIT))
        WRITE(writer, "explicit ");
    else if (class_has(class, CLASS_SEQUENTIAL) || class->sort == SORT_STRUCT)
        WRITE(writer, "sequential ");
    if (class_has(class, CLASS_BEFORE_FIELD_INIT)) WRITE(writer, "beforefieldinit ");
}

static void write_supertypes(Writer *writer, const Class *class) {
    if (is_value_class(class) && !is_in_library(class->super))
        refuse_for_clr(writer, "a value class that extends a reference class");
    if (!is_interface(class)) {
        WRITE(writer, " extends ");
        write_type_operand(writer, class->super->type);
    }
    EACH (interface, class->own_interfaces) {
        WRITE(writer, interface_index ? ", " : " implements ");
        write_type_operand(writer, interface->type);
    }
}

static void write_class_directives(Writer *writer, const ClassDef *def) {
    if (def->flags & CLASS_FLAGS)
        WRITE(writer, "  .custom instance void [mscorlib]System.FlagsAttribute::.ctor() = (01 00 00 00)\n");
    if (def->flags & CLASS_BY_REF_LIKE) write_attribute(writer, "IsByRefLike");
    if (def->inline_length) {
        uint8_t blob[8] = {1, 0}; // the prolog, the length, and no named arguments
        memcpy(blob + 2, &def->inline_length, sizeof def->inline_length);
        WRITE(writer, "  .custom instance void "
                      "[mscorlib]System.Runtime.CompilerServices.InlineArrayAttribute::.ctor(int32) = ");
        write_bytes(writer, blob, sizeof blob);
        WRITE(writer, "\n");
    }
    if (def->pack || def->size) WRITE(writer, "  .pack %u\n  .size %u\n", def->pack, def->size);
}

static void write_class(Writer *writer, const Class *class) {
    begin_declaration(writer, class->def->pos);
    WRITE(writer, "\n.class ");
    write_class_keywords(writer, class);
    write_name(writer, own_name(class->def));
    write_type_parameters(writer, class->arguments);
    write_supertypes(writer, class);
    WRITE(writer, " {\n");
    write_class_directives(writer, class->def);
    write_members(writer, class);
    const Classes *nested = map_get(&writer->nested, class->def, NULL);
    if (nested)
        EACH (inner, *nested) write_class(writer, inner);
    WRITE(writer, "}\n");
}

static void list_as_nested(Writer *writer, Class *class) {
    Classes *siblings = map_get(&writer->nested, class->def->enclosing, NULL);
    if (!siblings) {
        siblings = NEW(writer->arena, Classes);
        map_put(writer->arena, &writer->nested, class->def->enclosing, NULL, siblings);
    }
    PUSH(writer->arena, *siblings, class);
}

// A paper constructor is written if the program uses it, or that of a subclass.
static void survey_classes(Writer *writer) {
    EACH (class, writer->program->classes) {
        if (class->def->assembly != writer->assembly) continue;
        if (class->def->enclosing) list_as_nested(writer, class);
        for (Class *at = class; class->paper_constructor && !is_in_library(at); at = at->super)
            map_put(writer->arena, &writer->has_constructor, at->def, NULL, at);
    }
}

// Mono's assembler reads an attribute's arguments only as bytes (ECMA-335 II.23.3).
static void write_wrapping(Writer *writer) {
    const char *property = "WrapNonExceptionThrows";
    WRITE(writer, "\n  .custom instance void "
                  "[mscorlib]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = (\n"
                  "    01 00 01 00 54 02 // one named argument, a property of type bool\n");
    WRITE(writer, "    %02zX", strlen(property));
    for (const char *at = property; *at; at++) WRITE(writer, " %02X", (unsigned)*at);
    WRITE(writer, " 01) // %s = true\n", property);
}

// `name` serves for a program that has none of its own.
static void write_assembly(Writer *writer, const char *name) {
    const Assembly *assembly = writer->assembly;
    const Identity *identity = &assembly->identity;
    EACH (reference, writer->references) {
        WRITE(writer, ".assembly extern ");
        write_name(writer, reference->name);
        WRITE(writer, " { }\n");
    }
    if (assembly->image) name = assembly->name;
    WRITE(writer, ".assembly extern mscorlib { }\n"
                  ".assembly extern System { .ver 4:0:0:0 .publickeytoken = (B7 7A 5C 56 19 34 E0 89) }\n"
                  ".assembly ");
    write_name(writer, identity->name ? identity->name : name);
    WRITE(writer, " { ");
    const uint16_t *version = identity->version;
    if (identity->name) WRITE(writer, ".ver %u:%u:%u:%u ", version[0], version[1], version[2], version[3]);
    if (assembly->wraps_throws) write_wrapping(writer);
    WRITE(writer, "}\n");
}

// A text is one assembly. It is the program's own text, which may refer to binaries, or else its one binary.
static const Assembly *choose_assembly(Program *program) {
    bool has_text = false;
    EACH (source, program->sources.files) has_text |= source->text && !source->is_library;
    if (has_text) return program->assembly;
    if (program->inputs.count == 1) return program->inputs.items[0];
    error_at(&program->diagnostics, 0, TAG_UNSUPPORTED,
             "-emit-il prints one assembly at a time; name only one");
    return NULL;
}

static void write_definitions(Writer *writer) {
    const Class *globals = writer->program->globals;
    EACH (class, writer->program->classes) {
        if (class->def->assembly != writer->assembly) continue;
        if (is_module(class->def))
            globals = class;
        else if (!class->def->enclosing)
            write_class(writer, class);
    }
    WRITE(writer, "\n");
    write_members(writer, globals);
    for (uint32_t i = 0; i < writer->modifier_numbers.count; i++)
        WRITE(writer, ".class public abstract sealed '<modifier %u>' extends [mscorlib]System.Object { }\n",
              i);
}

// The references come first in the text, but the definitions find them, so those are written aside.
void emit_il(Program *program, const char *assembly_name, Text *output) {
    Text definitions = {.arena = program->arena};
    Writer writer = {.program = program,
                     .assembly = choose_assembly(program),
                     .arena = program->arena,
                     .text = &definitions};
    if (!writer.assembly) return;
    survey_classes(&writer);
    write_definitions(&writer);

    writer.text = output;
    write_assembly(&writer, assembly_name);
    text_append(output, definitions.bytes, definitions.length);
}
