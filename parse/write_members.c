// The declarations of fields and methods, as standard IL.
#include "model/c_forms.h"
#include "parse/writer.h"

#include <inttypes.h>

void write_access(Writer *writer, Access access) {
    static const char *const words[] = {[ACCESS_PUBLIC] = "public",
                                        [ACCESS_PRIVATE] = "private",
                                        [ACCESS_FAMILY] = "family",
                                        [ACCESS_ASSEMBLY] = "assembly",
                                        [ACCESS_FAMILY_AND_ASSEMBLY] = "famandassem",
                                        [ACCESS_FAMILY_OR_ASSEMBLY] = "famorassem"};
    WRITE(writer, "%s ", words[access]);
}

// Globals are open to the whole program, whatever they say.
static void write_member_access(Writer *writer, const Class *owner, Access access) {
    write_access(writer, is_module(owner->def) ? ACCESS_PUBLIC : access);
}

void write_attribute(Writer *writer, const char *name) {
    WRITE(writer, "  .custom instance void [mscorlib]System.Runtime.CompilerServices.%sAttribute::.ctor()",
          name);
    WRITE(writer, " = (01 00 00 00)\n");
}

// A mark may have come from a modifier or a class. It becomes an attribute of the very thing that it is
// about.
static void write_marks(Writer *writer, uint32_t marks) {
    if (marks & MARK_READ_ONLY) write_attribute(writer, "IsReadOnly");
    if (marks & MARK_SCOPED) write_attribute(writer, "ScopedRef");
    if (marks & MARK_UNSCOPED)
        WRITE(writer, "  .custom instance void [mscorlib]System.Diagnostics.CodeAnalysis."
                      "UnscopedRefAttribute::.ctor() = (01 00 00 00)\n");
}

// The result is number 0.
static void write_parameter_marks(Writer *writer, uint32_t number, uint32_t marks) {
    if (marks & (MARK_READ_ONLY | MARK_SCOPED | MARK_UNSCOPED)) WRITE(writer, "  .param [%u]\n", number);
    write_marks(writer, marks);
}

static void write_method_marks(Writer *writer, const Method *method) {
    uint32_t first = method_has_this(method);
    if (first) write_marks(writer, argument_marks(method, 0));
    if (has_read_only_result(method)) write_parameter_marks(writer, 0, MARK_READ_ONLY);
    for (uint32_t i = 0; i < method->signature->count; i++)
        write_parameter_marks(writer, i + 1, argument_marks(method, first + i));
}

static void write_type_parameter(Writer *writer, const Parameter *parameter) {
    uint32_t flags = parameter->def->flags;
    if (flags & PARAMETER_COVARIANT) WRITE(writer, "+ ");
    if (flags & PARAMETER_CONTRAVARIANT) WRITE(writer, "- ");
    if (flags & PARAMETER_REFERENCE) WRITE(writer, "class ");
    if (flags & PARAMETER_VALUE) WRITE(writer, "valuetype ");
    if (flags & PARAMETER_CONSTRUCTOR) WRITE(writer, ".ctor ");
    if (flags & PARAMETER_BY_REF_LIKE) WRITE(writer, "byreflike ");
    EACH (constraint, parameter->constraints) {
        WRITE(writer, constraint_index ? ", " : "(");
        write_exact_type(writer, constraint);
    }
    if (parameter->constraints.count) WRITE(writer, ") ");
    write_name(writer, parameter->def->name);
}

void write_type_parameters(Writer *writer, const TypeList *parameters) {
    if (!parameters) return;
    EACH (type, *parameters) {
        WRITE(writer, type_index ? ", " : "<");
        write_type_parameter(writer, as_parameter(type));
    }
    WRITE(writer, ">");
}

static void write_constant(Writer *writer, const Field *field) {
    unsigned bits = 8 * kind_size(field->owner->type->kind);
    uint64_t value = (uint64_t)field->def->constant & UINT64_MAX >> (64 - bits);
    WRITE(writer, " = int%u(0x%" PRIx64 ")", bits, value);
}

static void write_data(Writer *writer, const Field *field) {
    WRITE(writer, " at D_%u\n  .data D_%u = bytearray ", writer->data_count, writer->data_count);
    write_bytes(writer, field->data, type_size(field->type));
    writer->data_count++;
}

// The CLR allows a pointer only in a class that is marked IsByRefLike, and not to another pointer.
static bool is_clr_field(const Field *field) {
    const Type *type = field->type;
    if (!holds_pointer(type)) return true;
    if (!class_has(field->owner, CLASS_BY_REF_LIKE)) return false;
    return type->kind != KIND_POINTER || !holds_pointer(type->element);
}

// No instruction can read a literal, so only an enum's are kept.
static void write_field(Writer *writer, const Field *field) {
    const Class *class = field->owner;
    bool is_literal = field_has(field, FIELD_LITERAL);
    if (is_literal && !is_enum(class)) return;
    begin_declaration(writer, field->def->pos);
    if (!is_clr_field(field)) refuse_for_clr(writer, "a field that holds a pointer");

    WRITE(writer, "  .field ");
    if (class_has(class, CLASS_EXPLICIT) && is_instance_field(field))
        WRITE(writer, "[%u] ", field->def->offset);
    write_member_access(writer, class, field->def->access);
    if (!is_instance_field(field)) WRITE(writer, "static ");
    if (is_literal) WRITE(writer, "literal ");
    if (field_has(field, FIELD_INIT_ONLY)) WRITE(writer, "initonly ");
    if (is_enum(class) && is_instance_field(field)) WRITE(writer, "specialname rtspecialname ");
    write_type(writer, field->type);
    WRITE(writer, " ");
    write_name(writer, field->name);
    if (is_literal) write_constant(writer, field);
    if (field->data) write_data(writer, field);
    WRITE(writer, "\n");
    if (field_has(field, FIELD_THREAD_STATIC))
        WRITE(writer, "  .custom instance void [mscorlib]System.ThreadStaticAttribute::.ctor()\n");
    if (is_read_only_pointer(field)) write_marks(writer, MARK_READ_ONLY);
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

static void write_pinvoke(Writer *writer, const MethodDef *def) {
    WRITE(writer, "pinvokeimpl(\"");
    for (const char *at = def->native_library; at && *at; at++) {
        bool needs_escape = *at > 0 && (*at < ' ' || *at == '"' || *at == '\\');
        WRITE(writer, needs_escape ? "\\%03o" : "%c", *at);
    }
    WRITE(writer, "\" as \"%s\" %s", def->native, def->flags & METHOD_UNICODE ? "unicode" : "ansi");
    WRITE(writer, "%s cdecl) ", def->flags & METHOD_SETS_LAST_ERROR ? " lasterr" : "");
}

static void write_declared_parameters(Writer *writer, const Method *method) {
    WRITE(writer, "(");
    for (uint32_t i = 0; i < method->signature->count; i++) {
        Marshal marshal = method->def->variables.items[method_has_this(method) + i].marshal;
        if (i) WRITE(writer, ", ");
        if (marshal.is_in) WRITE(writer, "[in] ");
        if (marshal.is_out) WRITE(writer, "[out] ");
        write_type(writer, method->signature->parameters[i]);
        write_modifiers(writer, method->signature, i + 1);
        if (method_has(method, METHOD_PINVOKE)) write_marshal(writer, marshal);
    }
    WRITE(writer, ")");
}

static void write_method_keywords(Writer *writer, const Method *method) {
    write_member_access(writer, method->owner, method->def->access);
    if (method_has(method, METHOD_ABSTRACT)) WRITE(writer, "abstract ");
    if (method_has(method, METHOD_STATIC)) WRITE(writer, "static ");
    if (method_has(method, METHOD_VIRTUAL)) WRITE(writer, "virtual ");
    if (method_has(method, METHOD_NEW_SLOT)) WRITE(writer, "newslot ");
    if (method_has(method, METHOD_FINAL)) WRITE(writer, "final ");
    if (method_has(method, METHOD_CONSTRUCTOR) || method == method->owner->initializer)
        WRITE(writer, "specialname rtspecialname ");
}

static void write_header(Writer *writer, const Method *method) {
    bool is_pinvoke = method_has(method, METHOD_PINVOKE);
    WRITE(writer, "  .method ");
    write_method_keywords(writer, method);
    if (is_pinvoke) write_pinvoke(writer, method->def);
    write_result(writer, method, method->signature);
    if (is_pinvoke && method->signature->result->kind != KIND_VOID)
        write_marshal(writer, method->def->result_marshal);
    WRITE(writer, " ");
    write_name(writer, method->name);
    write_type_parameters(writer, method->arguments);
    write_declared_parameters(writer, method);

    WRITE(writer, method_has(method, METHOD_RUNTIME) ? " runtime managed" : " cil managed");
    if (is_pinvoke)
        WRITE(writer, " preservesig");
    else if (method_has(method, METHOD_NO_INLINE))
        WRITE(writer, " noinlining");
}

// Mono's assembler reads a full signature only in an `.override` that is inside the overriding method. So
// this gives, for each of the class's methods, the ones that it overrides.
static Methods *list_overridden(Arena *arena, const Class *class) {
    Methods *overridden = NEW_ARRAY(arena, Methods, class->methods.count);
    EACH (override, class->overrides)
        if (override.body->owner == class)
            PUSH(arena, overridden[override.body->def->index], override.declaration);
    return overridden;
}

static void write_method(Writer *writer, const Method *method, Methods overridden) {
    begin_declaration(writer, method->def->pos);
    write_header(writer, method);
    WRITE(writer, " {\n");
    if (method_has(method, METHOD_PRESERVES_OVERRIDES)) write_attribute(writer, "PreserveBaseOverrides");
    write_method_marks(writer, method);
    EACH (declaration, overridden) {
        WRITE(writer, "    .override method ");
        write_method_ref(writer, declaration);
        WRITE(writer, "\n");
    }
    if (method == writer->program->entry_point) WRITE(writer, "    .entrypoint\n");
    if (method->verified) write_body(writer, method);
    WRITE(writer, "  }\n");
}

static void write_field_types(Writer *writer, Fields fields) {
    WRITE(writer, "(");
    EACH (field, fields) {
        if (field_index) WRITE(writer, ", ");
        write_type(writer, field->type);
    }
    WRITE(writer, ")");
}

static void write_call_of_super(Writer *writer, const Class *super, uint32_t inherited) {
    for (uint32_t i = 0; i <= inherited; i++) WRITE(writer, "    ldarg %u\n", i);
    WRITE(writer, "    call instance void ");
    write_type_operand(writer, super->type);
    WRITE(writer, "::.ctor");
    write_field_types(writer, instance_fields(writer->arena, super->typical));
    WRITE(writer, "\n");
}

// The paper's constructor, spelt out. It hands the inherited fields to its superclass's. If it stores a
// pointer, the output needs the lifetime rule, and is sure to keep it only if the program has had to.
static void write_paper_constructor(Writer *writer, const Class *class) {
    if (class->has_pointers && class_has(class, CLASS_BY_REF_LIKE) && !writer->program->needs_lifetimes)
        refuse_for_clr(writer, "the paper's constructor for a class that holds a pointer");
    Fields fields = instance_fields(writer->arena, class);
    uint32_t inherited = instance_fields(writer->arena, class->super).count;
    WRITE(writer, "  .method public specialname rtspecialname instance void .ctor");
    write_field_types(writer, fields);
    WRITE(writer, " cil managed {\n    .maxstack %u\n", inherited + 2);
    EACH (field, fields)
        if (is_read_only_pointer(field)) write_parameter_marks(writer, field_index + 1, MARK_READ_ONLY);
    if (!is_value_class(class)) write_call_of_super(writer, class->super, inherited);
    for (uint32_t i = inherited; i < fields.count; i++) {
        WRITE(writer, "    ldarg 0\n    ldarg %u\n    stfld ", i + 1);
        write_field_ref(writer, fields.items[i]);
        WRITE(writer, "\n");
    }
    WRITE(writer, "    ret\n  }\n");
}

void write_members(Writer *writer, const Class *class) {
    EACH (field, class->fields) write_field(writer, field);
    if (map_get(&writer->has_constructor, class->def, NULL)) write_paper_constructor(writer, class);
    const Methods *overridden = list_overridden(writer->arena, class);
    EACH (method, class->methods) write_method(writer, method->typical, overridden[method_index]);
    EACH (override, class->overrides) {
        if (override.body->owner == class) continue;
        WRITE(writer, "  .override method ");
        write_method_ref(writer, override.declaration);
        WRITE(writer, " with method ");
        write_method_ref(writer, override.body);
        WRITE(writer, "\n");
    }
}
