// System.Enum, over the constants that an enum's descriptor lists in order of value.
#include "rt/runtime.h"

#include <strings.h>

static uint64_t bits_of(const BilObject *box) {
    uint64_t bits = 0;
    memcpy(&bits, box->fields, box->class->size);
    return bits;
}

static void require_enum(const BilClass *class) {
    bil_require(class, "enumType");
    if (!(class->flags & BIL_ENUM))
        bil_raise(BIL_ARGUMENT, "Type provided must be an Enum. (Parameter 'enumType')");
}

static const BilMember *find_value(const BilClass *class, uint64_t bits) {
    for (uint32_t i = 0; i < class->member_count; i++)
        if (class->members[i].value == bits) return &class->members[i];
    return NULL;
}

static const BilMember *find_name(const BilClass *class, const char *name, bool ignores_case) {
    for (uint32_t i = 0; i < class->member_count; i++)
        if (!(ignores_case ? strcasecmp : strcmp)(class->members[i].name, name)) return &class->members[i];
    return NULL;
}

// Takes the largest flags first, and names the smallest first. Returns false if some bit has no name.
static bool append_flags(BilBuilder *text, const BilClass *class, uint32_t count, uint64_t bits) {
    while (count && (!class->members[count - 1].value || (class->members[count - 1].value & ~bits))) count--;
    if (!count) return false;
    uint64_t rest = bits & ~class->members[count - 1].value;
    if (rest && !append_flags(text, class, count - 1, rest)) return false;
    bil_append_utf8(text, rest ? ", " : "");
    bil_append_utf8(text, class->members[count - 1].name);
    return true;
}

BilString *bil_enum_format(const BilObject *box, const BilString *format) {
    const BilClass *class = box->class;
    int letter = bil_length(format) ? bil_to_upper(format->chars[0]) : 'G';
    int64_t value = bil_load_integer(class->kind, box->fields);
    if (bil_length(format) > 1 || (letter != 'G' && letter != 'F' && letter != 'D' && letter != 'X'))
        bil_raise(BIL_FORMAT,
                  "Format string can be only \"G\", \"g\", \"X\", \"x\", \"F\", \"f\", \"D\" or \"d\".");
    if (letter == 'X')
        return bil_format_integer(
            value, class->kind,
            bil_from_utf8((const char *[]){"X2", "X4", "X8", "X16"}[__builtin_ctz(class->size)]));
    const BilMember *member = letter == 'D' ? NULL : find_value(class, bits_of(box));
    if (member) return bil_from_utf8(member->name);
    BilBuilder text = {0};
    bool names_flags = letter == 'F' || (letter == 'G' && (class->flags & BIL_FLAGS_ENUM));
    return names_flags && append_flags(&text, class, class->member_count, bits_of(box))
               ? bil_builder_string(&text)
               : bil_format_integer(value, class->kind, NULL);
}

static void require_same_enum(const BilObject *box, const BilObject *other) {
    if (other->class != box->class)
        bil_raise(
            BIL_ARGUMENT,
            "Object must be the same type as the enum. The type passed in was '%s'; the enum type was '%s'.",
            other->class->name, box->class->name);
}

bool bil_enum_equals(const BilObject *box, const BilObject *other) {
    return other && other->class == box->class && bits_of(box) == bits_of(other);
}

int32_t bil_enum_hash(const BilObject *box) {
    int64_t value = bil_load_integer(box->class->kind, box->fields);
    return (int32_t)(box->class->size == sizeof value ? value ^ value >> 32 : value);
}

int32_t bil_enum_compare(const BilObject *box, const BilObject *other) {
    if (!other) return 1;
    require_same_enum(box, other);
    uint64_t sign = kind_is_signed(box->class->kind) ? UINT64_C(1) << (8 * box->class->size - 1) : 0;
    uint64_t left = bits_of(box) ^ sign, right = bits_of(other) ^ sign;
    return box->class->size < sizeof(int32_t) ? (int32_t)left - (int32_t)right
                                              : (left > right) - (left < right);
}

bool bil_enum_has_flag(const BilObject *box, const BilObject *flag) {
    bil_require(flag, "flag");
    require_same_enum(box, flag);
    return !(bits_of(flag) & ~bits_of(box));
}

BilObject *bil_enum_box(const BilClass *class, int64_t value) {
    require_enum(class);
    return bil_load_object(class, class->kind, &value);
}

static const BilMember *find_boxed(const BilClass *class, const BilObject *value) {
    require_enum(class);
    bil_require(value, "value");
    if (!kind_is_integer(value->class->kind))
        bil_raise(BIL_ARGUMENT,
                  "The value passed in must be an enum base or an underlying type for an enum, such as "
                  "an Int32. (Parameter 'value')");
    return find_value(class, (uint64_t)bil_load_integer(value->class->kind, value->fields) &
                                 UINT64_MAX >> (64 - 8 * class->size));
}

BilString *bil_enum_name(const BilClass *class, const BilObject *value) {
    const BilMember *member = find_boxed(class, value);
    return member ? bil_from_utf8(member->name) : NULL;
}

bool bil_enum_is_defined(const BilClass *class, const BilObject *value) {
    if (!value || value->class != bil_program->classes[BIL_STRING]) return find_boxed(class, value) != NULL;
    require_enum(class);
    return find_name(class, bil_to_utf8((const BilString *)value), false) != NULL;
}

BilArray *bil_enum_names(const BilClass *class) {
    require_enum(class);
    BilArray *names = bil_new_vector(bil_program->classes[BIL_STRING_ARRAY], class->member_count);
    for (uint32_t i = 0; i < class->member_count; i++)
        ((BilString **)names->data)[i] = bil_from_utf8(class->members[i].name);
    return names;
}

BilArray *bil_enum_values(const BilClass *class) {
    require_enum(class);
    BilArray *values = bil_new_vector(class->vector, class->member_count);
    for (size_t i = 0; i < class->member_count; i++)
        memcpy(values->data + i * class->size, &class->members[i].value, class->size);
    return values;
}

const BilClass *bil_enum_underlying(const BilClass *class) {
    require_enum(class);
    return class->element;
}

bool bil_enum_try_parse(const BilClass *class, const BilString *text, bool ignores_case, BilObject **result) {
    require_enum(class);
    *result = NULL;
    uint64_t bits = 0;
    if (!text) return false;
    if (!bil_try_parse_integer(text, BIL_INTEGER_STYLE, class->kind, &bits)) {
        for (char *rest = bil_to_utf8(text), *name = NULL; (name = strsep(&rest, ","));) {
            const BilMember *member =
                find_name(class, bil_to_utf8(bil_trim(bil_from_utf8(name), NULL, true, true)), ignores_case);
            if (!member) return false;
            bits |= member->value;
        }
    }
    *result = bil_enum_box(class, (int64_t)bits);
    return true;
}

BilObject *bil_enum_parse(const BilClass *class, const BilString *text, bool ignores_case) {
    BilObject *result = NULL;
    bil_require(text, "value");
    if (!bil_enum_try_parse(class, text, ignores_case, &result))
        bil_raise(BIL_ARGUMENT, "Requested value '%s' was not found.", bil_to_utf8(text));
    return result;
}
