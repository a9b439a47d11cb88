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
    NativeType asked = field->def->marshal.type;
    if (asked == NATIVE_UNKNOWN) return unsupported;
    if (field->type->kind == KIND_VALUE) return struct_form(asked, field->type->class);
    return number_form(asked, field->type->kind);
}

// The form of anything but a pointer or an array.
static CForm value_form(const Program *program, const Method *method, const Type *type, NativeType asked) {
    bool is_unicode = method_has(method, METHOD_UNICODE);
    if (asked == NATIVE_UNKNOWN) return unsupported;
    if (type->kind == KIND_VOID) return form_of(FORM_SAME, KIND_VOID);
    if (type->kind == KIND_BOOL) return bool_form(asked);
    if (type->kind == KIND_CHAR) return char_form(asked, is_unicode);
    if (kind_is_number(type->kind)) return number_form(asked, type->kind);
    if (type->kind == KIND_VALUE) return struct_form(asked, type->class);
    return type == program->known.string->type ? string_form(asked, is_unicode) : unsupported;
}

static BilCopy copy_for(CForm target) {
    switch (target.form) {
    case FORM_BOOL: return target.kind == KIND_U8 ? BIL_COPY_BYTE_BOOLS : BIL_COPY_INT_BOOLS;
    case FORM_VARIANT_BOOL: return BIL_COPY_VARIANT_BOOLS;
    case FORM_ANSI_CHAR: return BIL_COPY_ANSI_CHARS;
    case FORM_UTF8: return BIL_COPY_UTF8_STRINGS;
    case FORM_UTF16: return BIL_COPY_UTF16_STRINGS;
    default: UNREACHABLE("the form needs no copy");
    }
}

// If the target or the elements need no conversion, C gets their own address, whatever `[in]` and `[out]`
// say. Otherwise it gets a copy. With neither word, a pointer's copy goes both ways, and an array's only in.
static CForm address_form(CForm target, bool is_array, Marshal marshal) {
    if (target.form == FORM_MISMATCHED || target.form == FORM_UNSUPPORTED) return target;
    if (target.form == FORM_SAME) return form_of(is_array ? FORM_ELEMENTS : FORM_SAME, KIND_POINTER);

    bool is_default = !marshal.is_in && !marshal.is_out;
    return (CForm){.form = FORM_COPY,
                   .kind = KIND_POINTER,
                   .copy = copy_for(target),
                   .copies_in = marshal.is_in || is_default,
                   .copies_out = marshal.is_out || (is_default && !is_array)};
}

static CForm array_form(const Program *program, const Method *method, const Type *type, Marshal marshal) {
    if (type->rank || marshal.type == NATIVE_UNKNOWN) return unsupported;
    if (marshal.type != NATIVE_DEFAULT && marshal.type != NATIVE_ARRAY) return mismatched;
    return address_form(value_form(program, method, type->element, marshal.element), true, marshal);
}

// The clause of a pointer describes its target.
CForm parameter_form(const Program *program, const Method *method, uint32_t index) {
    assert(index < method->signature->count);
    const Type *type = method->signature->parameters[index];
    Marshal marshal = method->def->variables.items[method_has_this(method) + index].marshal;
    if (type->kind == KIND_ARRAY) return array_form(program, method, type, marshal);
    if (type->kind != KIND_POINTER) return value_form(program, method, type, marshal.type);
    return address_form(value_form(program, method, type->element, marshal.type), false, marshal);
}

CForm result_form(const Program *program, const Method *method) {
    return value_form(program, method, method->signature->result, method->def->result_marshal.type);
}

static NativeType native_type_coded(uint8_t code) {
    enum { NO_TYPE = 0x50 };
    if (code == NO_TYPE) return NATIVE_DEFAULT;
    return native_type_spelling(code) ? code : NATIVE_UNKNOWN;
}

Marshal decode_marshal(const uint8_t *bytes, size_t count) {
    Marshal marshal = {0};
    if (count) marshal.type = native_type_coded(bytes[0]);
    if (marshal.type == NATIVE_ARRAY && count > 1) marshal.element = native_type_coded(bytes[1]);
    return marshal;
}
