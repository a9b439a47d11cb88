// What may pass between IL and C.
#include "check/checker.h"
#include "model/c_forms.h"

#include <string.h>

static const char *clause_text(Checker *checker, Marshal marshal) {
    if (marshal.type != NATIVE_ARRAY) return native_type_spelling(marshal.type);
    const char *element = native_type_spelling(marshal.element);
    return arena_print(checker->arena, "%s[]", element ? element : "");
}

static void report_form(Checker *checker, FormKind form, const Type *type, Marshal marshal, Pos pos) {
    const char *name = type_name(checker->arena, type);
    if (form == FORM_MISMATCHED)
        error_at(checker->diagnostics, marshal.pos, TAG_DECLARATION, "'%s' cannot be marshalled as '%s'",
                 name, clause_text(checker, marshal));
    else if (marshal.type == NATIVE_UNKNOWN || marshal.element == NATIVE_UNKNOWN)
        error_at(checker->diagnostics, marshal.pos, TAG_UNSUPPORTED,
                 "this way of marshalling '%s' is not supported", name);
    else
        error_at(checker->diagnostics, pos, TAG_UNSUPPORTED,
                 "'%s' cannot pass between IL and C; numbers, strings, value classes of numbers, and "
                 "pointers to or vectors of those can",
                 name);
}

static void check_form(Checker *checker, Method *method, CForm form, const Type *type, Marshal marshal) {
    if (form.form != FORM_MISMATCHED && form.form != FORM_UNSUPPORTED) return;
    method->is_broken = true;
    const Field *field = form.culprit;
    if (!field) {
        report_form(checker, form.form, type, marshal, method->def->pos);
        return;
    }
    report_form(checker, form.form, field->type, field->def->marshal, field->def->pos);
    note_at(checker->diagnostics, method->def->pos, "the field passes between IL and C here");
}

static bool is_c_name(const char *name) {
    return *name && !name[strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$")];
}

bool is_blittable(const Type *type) {
    if (type->kind == KIND_VALUE) return !type->class->is_marshalled && type->class->scalar_count;
    return kind_is_number(type->kind) && type->kind != KIND_BOOL && type->kind != KIND_CHAR;
}

void check_pinvoke(Checker *checker, Method *method) {
    complete_signature(checker, method);
    const Program *program = checker->program;
    const Signature *signature = method->signature;
    check_form(checker, method, result_form(program, method), signature->result, method->def->result_marshal);
    for (uint32_t i = 0; i < signature->count; i++) {
        Marshal marshal = method->def->variables.items[method_has_this(method) + i].marshal;
        check_form(checker, method, parameter_form(program, method, i), signature->parameters[i], marshal);
    }

    if (!is_c_name(method->def->native))
        error_at(checker->diagnostics, method->def->pos, TAG_DECLARATION,
                 "'%s' is not the name of a C function", method->def->native);
}

void check_native_call(Checker *checker, Method *method) {
    const Assembly *assembly = method->owner->def->assembly;
    if (assembly->is_trusted) {
        check_pinvoke(checker, method);
        return;
    }
    error_at(checker->diagnostics, method->def->pos, TAG_UNVERIFIABLE, "a call into C needs trust");
    note_trust(checker, assembly);
}
