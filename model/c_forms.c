// Which `marshal` clauses suit which types, and what they ask for.
#include "model/c_forms.h"

#include "core/invariants.h"

const char *native_type_spelling(NativeType type) {
    switch (type) {
#define X(id, code, spelling) \
    case NATIVE_##id: return spelling;
        NATIVE_TYPES(X)
#undef X
    default: return NULL;
    }
}

static const CForm mismatched = {.form = FORM_MISMATCHED};
static const CForm unsupported = {.form = FORM_UNSUPPORTED};

static CForm form_of(FormKind form, Kind kind) { return (CForm){.form = form, .kind = kind}; }

// The number that a native type names, without its sign; KIND_VOID if it names none.
static Kind number_named(NativeType type) {
    switch (type) {
    case NATIVE_I8:
    case NATIVE_U8: return KIND_I8;
    case NATIVE_I16:
    case NATIVE_U16: return KIND_I16;
    case NATIVE_I32:
    case NATIVE_U32:
    case NATIVE_ERROR: return KIND_I32;
    case NATIVE_I64:
    case NATIVE_U64: return KIND_I64;
    case NATIVE_INT:
    case NATIVE_UINT: return KIND_INT;
    case NATIVE_F32: return KIND_F32;
    case NATIVE_F64: return KIND_F64;
    default: return KIND_VOID;
    }
}

static CForm bool_form(NativeType asked) {
    if (asked == NATIVE_DEFAULT || asked == NATIVE_BOOL) return form_of(FORM_BOOL, KIND_I32);
    if (asked == NATIVE_VARIANT_BOOL) return form_of(FORM_VARIANT_BOOL, KIND_I16);
    return number_named(asked) == KIND_I8 ? form_of(FORM_BOOL, KIND_U8) : mismatched;
}

static CForm char_form(NativeType asked, bool is_unicode) {
    if (asked == NATIVE_DEFAULT) asked = is_unicode ? NATIVE_U16 : NATIVE_U8;
    if (number_named(asked) == KIND_I8) return form_of(FORM_ANSI_CHAR, KIND_U8);
    return number_named(asked) == KIND_I16 ? form_of(FORM_SAME, KIND_U16) : mismatched;
}

// A clause may give a number another sign, which changes nothing, but not another size.
static CForm number_form(NativeType asked, Kind kind) {
    bool suits = asked == NATIVE_DEFAULT || number_named(asked) == kind_signed(kind);
    return suits ? form_of(FORM_SAME, kind) : mismatched;
}

// Linux's "ANSI" is UTF-8.
static CForm string_form(NativeType asked, bool is_unicode) {
    if (asked == NATIVE_DEFAULT) asked = is_unicode ? NATIVE_LPWSTR : NATIVE_LPSTR;
    if (asked == NATIVE_LPSTR || asked == NATIVE_LPUTF8STR) return form_of(FORM_UTF8, KIND_POINTER);
    if (asked == NATIVE_LPWSTR || asked == NATIVE_LPTSTR) return form_of(FORM_UTF16, KIND_POINTER);
    return mismatched;
}

static CForm field_form(const Field *field);

// A value class passes only if C can use its bytes as they are.
static CForm struct_form(NativeType asked, const Class *class) {
    if (asked != NATIVE_DEFAULT && asked != NATIVE_STRUCT) return mismatched;
    if (class->is_marshalled || !class->scalar_count) return unsupported;
    for (; class; class = class->super) {
        EACH (field, class->fields) {
            if (!is_instance_field(field)) continue;
            CForm form = field_form(field);
            if (form.form == FORM_SAME) continue;
            if (!form.culprit) form.culprit = field;
            return form;
        }
    }
    return form_of(FORM_SAME, KIND_VALUE);
}

static CForm field_form(const Field *field) {
    NativeType asked = field->marshal.type;
    if (asked == NATIVE_UNKNOWN) return unsupported;
    if (field->type->kind == KIND_VALUE) return struct_form(asked, field->type->class);
    return number_form(asked, field->type->kind);
}

// The form of anything but a pointer or an array.
static CForm value_form(const Program *program, const Method *method, const Type *type, NativeType asked) {
    bool is_unicode = method->flags & IS_UNICODE;
    if (asked == NATIVE_UNKNOWN) return unsupported;
    if (type->kind == KIND_VOID) return form_of(FORM_SAME, KIND_VOID);
    if (type->kind == KIND_BOOL) return bool_form(asked);
    if (type->kind == KIND_CHAR) return char_form(asked, is_unicode);
    if (kind_is_number(type->kind)) return number_form(asked, type->kind);
    if (type->kind == KIND_VALUE) return struct_form(asked, type->class);
    return type == program->known.string->type ? string_form(asked, is_unicode) : unsupported;
}

// C gets the address of the value or the elements themselves, so they must need no conversion. That is also
// why `[in]` and `[out]` change nothing, here as on .NET.
static CForm address_form(CForm target, FormKind form) {
    if (target.form == FORM_SAME) return form_of(form, KIND_POINTER);
    return target.form == FORM_MISMATCHED || target.form == FORM_UNSUPPORTED ? target : unsupported;
}

static CForm array_form(const Program *program, const Method *method, const Type *type, Marshal marshal) {
    if (type->rank || marshal.type == NATIVE_UNKNOWN) return unsupported;
    if (marshal.type != NATIVE_DEFAULT && marshal.type != NATIVE_ARRAY) return mismatched;
    return address_form(value_form(program, method, type->element, marshal.element), FORM_ELEMENTS);
}

// The clause of a pointer describes its target.
CForm parameter_form(const Program *program, const Method *method, uint32_t index) {
    assert(index < method->signature->count);
    const Type *type = method->signature->parameters[index];
    Marshal marshal = method->variables.items[method_has_this(method) + index].marshal;
    if (type->kind == KIND_ARRAY) return array_form(program, method, type, marshal);
    if (type->kind != KIND_POINTER) return value_form(program, method, type, marshal.type);
    return address_form(value_form(program, method, type->element, marshal.type), FORM_SAME);
}

CForm result_form(const Program *program, const Method *method) {
    return value_form(program, method, method->signature->result, method->result_marshal.type);
}
