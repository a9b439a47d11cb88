// Puts library/dotnet in the place of what .NET's library leaves to its own runtime.
//
// The replacements are IL text, and are matched by name as each of the framework's classes is read:
//
//   - A class that says what it extends replaces the whole class, or is added to the core library.
//   - Any other is a patch. Its public methods replace the bodies of those with the same signature, which
//     must exist. Its other methods and its interfaces are added. Its fields come first, in place of any
//     namesakes; with `.ownfields`, they are all the instance fields that it has.
//   - An `.unsupported` method named `Start*` stands for all whose names start so, whatever their signatures.
//     A later method of the patch may still give one of them a body.
//   - A patch named `Namespace.*` is for each class of that namespace that has the methods.
#include "read/image.h"

#include <string.h>

static MethodDef *find_replaced(Program *program, const ClassDef *class, const MethodDef *replacement) {
    EACH (method, class->methods) {
        bool is_alike = method->name == replacement->name &&
                        method->argument_count == replacement->argument_count &&
                        method->type_parameters.count == replacement->type_parameters.count;
        if (is_alike && same_member_types(program, &method->signature, &replacement->signature))
            return method;
    }
    return NULL;
}

// The declaration stays, with its overrides and the marks of its parameters.
static void replace_body(Program *program, MethodDef *method, const MethodDef *replacement) {
    enum { OF_BODY = METHOD_UNREAD | METHOD_PINVOKE | METHOD_PURE | METHOD_BOXING | METHOD_NO_INLINE };
    method->flags = (method->flags & ~OF_BODY) | (replacement->flags & OF_BODY);
    method->native = replacement->native;
    method->native_library = replacement->native_library;
    method->unsupported = replacement->unsupported;
    method->code = replacement->code;
    method->clauses = replacement->clauses;
    EACH (variable, replacement->variables)
        if (variable_index >= method->argument_count) PUSH(program->arena, method->variables, variable);
}

static void add_method(Program *program, ClassDef *class, const MethodDef *addition) {
    MethodDef *method = arena_copy(program->arena, addition, sizeof *addition);
    method->owner = class;
    method->index = class->methods.count;
    PUSH(program->arena, class->methods, method);
}

static bool is_pattern(const MethodDef *replacement) {
    return replacement->unsupported && replacement->name[strlen(replacement->name) - 1] == '*';
}

static void withdraw_methods(Program *program, ClassDef *class, const MethodDef *pattern) {
    EACH (method, class->methods) {
        bool matches = !strncmp(method->name, pattern->name, strlen(pattern->name) - 1);
        if (matches && !(method->flags & METHOD_ABSTRACT)) replace_body(program, method, pattern);
    }
}

static void patch_methods(Program *program, ClassDef *class, const ClassDef *patch) {
    bool is_for_namespace = patch->name != class->name;
    EACH (replacement, patch->methods) {
        MethodDef *method = find_replaced(program, class, replacement);
        if (method && is_for_namespace && (method->flags & METHOD_ABSTRACT)) continue;
        if (is_pattern(replacement))
            withdraw_methods(program, class, replacement);
        else if (method)
            replace_body(program, method, replacement);
        else if (replacement->access != ACCESS_PUBLIC)
            add_method(program, class, replacement);
        else if (!is_for_namespace)
            fatal_error(&program->diagnostics, TAG_ASSEMBLY,
                        "'%s' lacks '%s::%s', which bilcc replaces; use a .NET that this bilcc was made for",
                        class->assembly->image->path, class->name, replacement->name);
    }
}

static const FieldDef *field_named(const ClassDef *class, Name name) {
    EACH (field, class->fields)
        if (field->name == name) return field;
    return NULL;
}

// Text makes a field public unless it says otherwise, but a program may name only those that it can on .NET.
static void hide_fields(const ClassDef *replacement, const ClassDef *original) {
    EACH (field, replacement->fields) {
        const FieldDef *namesake = field_named(original, field->name);
        field->access = namesake ? namesake->access : ACCESS_ASSEMBLY;
    }
}

static void add_field(Program *program, ClassDef *class, const FieldDef *original) {
    FieldDef *field = arena_copy(program->arena, original, sizeof *original);
    field->index = class->fields.count;
    PUSH(program->arena, class->fields, field);
}

static void patch_fields(Program *program, ClassDef *class, const ClassDef *patch) {
    if (!patch->fields.count && !(patch->flags & CLASS_OWN_FIELDS)) return;
    ClassDef original = *class;
    memset(&class->fields, 0, sizeof class->fields);
    EACH (field, patch->fields) add_field(program, class, field);
    EACH (field, original.fields) {
        bool is_dropped = (patch->flags & CLASS_OWN_FIELDS) && !(field->flags & FIELD_STATIC);
        if (!is_dropped && !field_named(patch, field->name)) add_field(program, class, field);
    }
    class->flags |= CLASS_SEQUENTIAL;
}

static void apply_patch(Program *program, ClassDef *class, const ClassDef *patch) {
    patch_fields(program, class, patch);
    patch_methods(program, class, patch);
    EACH (interface, patch->interfaces) PUSH(program->arena, class->interfaces, interface);
    class->flags |= patch->flags & CLASS_OF_VECTORS;
}

static bool is_whole(const ClassDef *replacement) { return replacement->super; }

static ClassDef *replacement_named(const Program *program, Name name) {
    return program->replacements ? map_get(&program->replacements->classes_by_name, name, NULL) : NULL;
}

ClassDef *apply_replacements(Program *program, ClassDef *class) {
    const char *dot = strrchr(class->name, '.');
    if (dot) {
        const char *pattern = arena_print(program->arena, "%.*s.*", (int)(dot - class->name), class->name);
        const ClassDef *patch = replacement_named(program, intern(program, pattern));
        if (patch) apply_patch(program, class, patch);
    }
    ClassDef *replacement = replacement_named(program, class->name);
    if (!replacement || is_module(replacement)) return class;
    hide_fields(replacement, class);
    if (!is_whole(replacement)) {
        apply_patch(program, class, replacement);
        return class;
    }
    replacement->assembly = class->assembly;
    return replacement;
}

ClassDef *find_added_class(Program *program, Name name) {
    ClassDef *class = replacement_named(program, name);
    if (!class || !is_whole(class)) return NULL;
    class->assembly = program->library;
    class->access = ACCESS_ASSEMBLY;
    return class;
}

void mark_if_intrinsic(Program *program, MethodDef *method) {
    uint32_t count = method->argument_count;
    if (method->unsupported || method->code.count != count + 3) return; // the call, and two `ret`
    const InstrDef *call = &method->code.items[count];
    if (call->op != OP_CALL || call->ref->name != method->name || call->ref->constrained) return;
    bool is_own = call->ref->owner && call->ref->owner->name == method->owner->name;
    for (uint32_t i = 0; i < count; i++) is_own &= method->code.items[i].op == OP_LDARG;
    EACH (argument, call->ref->arguments) is_own &= argument->form == NAMED_METHOD_PARAMETER;
    if (is_own && same_member_types(program, call->ref, &method->signature))
        method->unsupported = "is left to .NET's JIT";
}
