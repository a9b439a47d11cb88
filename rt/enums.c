// System.Enum. An enum's descriptor lists its constants in order of their bits, which are its values read as
// unsigned numbers of its own size.
#include "rt/numbers.h"

static int64_t value_of(const BilObject *box) { return bil_load_integer(box->class->kind, box->fields); }

static uint64_t bits_of(const BilObject *box) {
    uint64_t bits = 0;
    memcpy(&bits, box->fields, box->class->size);
    return bits;
}

static void require_enum(const BilClass *class) {
    bil_require(class, "enumType");
    if (!(class->flags & BIL_ENUM)) bil_fail_argument("enumType", "Type provided must be an Enum.");
}

// Of constants with one value, this finds the same as .NET: the first in a short list, and in a long one
// whichever a binary search meets.
static const BilMember *find_bits(const BilClass *class, uint64_t bits) {
    enum { SHORT_LIST = 32 };
    uint32_t low = 0;
    uint32_t high = class->member_count;
    while (low < high) {
        uint32_t tried = class->member_count <= SHORT_LIST ? low : (low + high - 1) / 2;
        if (class->members[tried].value == bits) return &class->members[tried];
        if (class->members[tried].value < bits)
            low = tried + 1;
        else
            high = tried;
    }
    return NULL;
}

static bool has_name(const BilMember *member, Chars name, bool ignores_case) {
    const uint8_t *at = (const uint8_t *)member->name;
    const uint8_t *end = at + strlen(member->name);
    while (at < end && name.at < name.end) {
        uint32_t declared = bil_next_utf8(&at, end);
        uint32_t given = bil_next_utf16(&name.at, name.end);
        if (declared == given) continue;
        if (!ignores_case || bil_to_upper(declared) != bil_to_upper(given)) return false;
    }
    return at == end && name.at == name.end;
}

static const BilMember *find_name(const BilClass *class, Chars name, bool ignores_case) {
    for (uint32_t i = 0; i < class->member_count; i++)
        if (has_name(&class->members[i], name, ignores_case)) return &class->members[i];
    return NULL;
}

// Formatting

// Covers the bits with constants, taking the largest first, and names them with the smallest first. So with
// A = 1, B = 2, AB = 3 and C = 4, seven is "AB, C". Returns NULL if some bit is left over.
__attribute__((noinline)) static BilString *name_flags(const BilClass *class, uint64_t bits) {
    const BilMember *taken[64]; // each takes at least one bit
    int count = 0;
    for (uint32_t i = class->member_count; i > 0 && bits; i--) {
        const BilMember *member = &class->members[i - 1];
        if (!member->value || (member->value & ~bits)) continue;
        taken[count++] = member;
        bits &= ~member->value;
    }
    if (bits) return NULL;

    BilBuilder text = {0};
    while (count) {
        bil_append_utf8(&text, taken[--count]->name);
        if (count) bil_append_utf8(&text, ", ");
    }
    return bil_builder_string(&text);
}

static BilString *name_bits(const BilClass *class, uint64_t bits, bool as_flags) {
    if (as_flags && bits) return name_flags(class, bits);
    const BilMember *member = find_bits(class, bits);
    return member ? bil_from_utf8(member->name) : NULL;
}

// The value as its underlying type would show it.
static BilString *format_value(const BilObject *box) {
    Kind kind = box->class->kind;
    if (kind == KIND_CHAR) return bil_string_of((const uint16_t *)box->fields, 1);
    return bil_format_integer(value_of(box), kind, NULL);
}

static BilString *format_name(const BilObject *box, bool as_flags) {
    BilString *name = name_bits(box->class, bits_of(box), as_flags);
    return name ? name : format_value(box);
}

static BilString *format_hexadecimal(const BilObject *box) {
    BilString *text = bil_new_string(2 * (int64_t)box->class->size);
    uint64_t bits = bits_of(box);
    for (int32_t i = text->length - 1; i >= 0; i--) {
        text->chars[i] = (uint16_t)"0123456789ABCDEF"[bits % 16];
        bits /= 16;
    }
    return text;
}

BilString *bil_enum_format(const BilObject *box, const BilString *format) {
    uint32_t letter = bil_length(format) ? ascii_upper(format->chars[0]) : 'G';
    if (bil_length(format) <= 1) {
        if (letter == 'G') return format_name(box, box->class->flags & BIL_FLAGS_ENUM);
        if (letter == 'F') return format_name(box, true);
        if (letter == 'D') return format_value(box);
        if (letter == 'X') return format_hexadecimal(box);
    }
    bil_raise(BIL_FORMAT,
              "Format string can be only \"G\", \"g\", \"X\", \"x\", \"F\", \"f\", \"D\" or \"d\".");
}

// Comparing. Each of these gives what the underlying type's own method would.

static void require_same_enum(const BilClass *class, const BilObject *other) {
    if (other->class != class)
        bil_raise(
            BIL_ARGUMENT,
            "Object must be the same type as the enum. The type passed in was '%s'; the enum type was '%s'.",
            other->class->name, class->name);
}

bool bil_enum_equals(const BilObject *box, const BilObject *other) {
    return other && other->class == box->class && bits_of(box) == bits_of(other);
}

int32_t bil_enum_hash(const BilObject *box) {
    uint64_t value = (uint64_t)value_of(box);
    if (box->class->kind == KIND_CHAR) return (int32_t)(value | value << 16);
    return (int32_t)(box->class->size == sizeof value ? value ^ value >> 32 : value);
}

int32_t bil_enum_compare(const BilObject *box, const BilObject *other) {
    if (!other) return 1;
    require_same_enum(box->class, other);
    int64_t left = value_of(box);
    int64_t right = value_of(other);
    if (box->class->size < sizeof(int32_t)) return (int32_t)(left - right);
    if (left == right) return 0;
    bool is_less = kind_is_signed(box->class->kind) ? left < right : (uint64_t)left < (uint64_t)right;
    return is_less ? -1 : 1;
}

bool bil_enum_has_flag(const BilObject *box, const BilObject *flag) {
    bil_require(flag, "flag");
    if (flag->class != box->class)
        bil_raise(BIL_ARGUMENT, "The argument type, '%s', is not the same as the enum type '%s'.",
                  flag->class->name, box->class->name);
    return !(bits_of(flag) & ~bits_of(box));
}

// The static methods

BilObject *bil_enum_box(const BilClass *class, int64_t value) {
    require_enum(class);
    return bil_load_object(class, class->kind, &value);
}

const BilClass *bil_enum_underlying(const BilClass *class) {
    require_enum(class);
    return class->element;
}

BilArray *bil_enum_names(const BilClass *class) {
    require_enum(class);
    BilArray *names = bil_new_vector(bil_program->classes[BIL_STRING_ARRAY], class->member_count);
    for (uint32_t i = 0; i < class->member_count; i++)
        bil_strings(names)[i] = bil_from_utf8(class->members[i].name);
    return names;
}

int32_t bil_enum_count(const BilClass *class) { return (int32_t)class->member_count; }

// The vector has an element of the enum's size for each constant.
BilArray *bil_enum_fill(BilArray *values, const BilClass *class) {
    for (size_t i = 0; i < class->member_count; i++)
        memcpy(values->data + i * class->size, &class->members[i].value, class->size);
    return values;
}

BilArray *bil_enum_values(const BilClass *class) {
    require_enum(class);
    return bil_enum_fill(bil_new_vector(class->vector, class->member_count), class);
}

// Enum.Format takes the enum or its underlying type. The box that this makes is only for bil_enum_format.
const BilObject *bil_enum_for_format(const BilClass *class, const BilObject *value) {
    if (value->class->flags & BIL_ENUM)
        require_same_enum(class, value);
    else if (value->class != class->element)
        bil_raise(BIL_ARGUMENT,
                  "Enum underlying type and the object must be same type or object. Type passed in was '%s'; "
                  "the enum underlying type was '%s'.",
                  value->class->name, class->element->name);
    return bil_enum_box(class, value_of(value));
}

// Whether an object can stand for the value of an enum: it is one, or an integer that one could be based on.
static bool is_enum_value(const BilObject *value) {
    Kind kind = value->class->kind;
    if (value->class->flags & BIL_ENUM) return true;
    return kind_is_integer(kind) && kind != KIND_BOOL && !is_native_integer(kind);
}

// The value may be of any integer type. It is widened to 64 bits, which must be those of the constant.
BilString *bil_enum_name(const BilClass *class, const BilObject *value) {
    bil_require(class, "enumType");
    bil_require(value, "value");
    require_enum(class);
    if (!is_enum_value(value))
        bil_fail_argument(
            "value",
            "The value passed in must be an enum base or an underlying type for an enum, such as an Int32.");

    int64_t wide = value_of(value);
    if (bil_load_integer(class->kind, &wide) != wide) return NULL;
    return name_bits(class, (uint64_t)wide & all_bits(class->kind), false);
}

// The value must be a name, or of the enum's own type, or of exactly its underlying type.
bool bil_enum_is_defined(const BilClass *class, const BilObject *value) {
    bil_require(class, "enumType");
    bil_require(value, "value");
    require_enum(class);
    if (bil_is_string(value)) return find_name(class, chars_of((const BilString *)value), false) != NULL;
    if (!is_enum_value(value)) bil_raise(BIL_INVALID_OPERATION, "Unknown enum type.");

    if (value->class->flags & BIL_ENUM)
        require_same_enum(class, value);
    else if (value->class != class->element)
        bil_raise(
            BIL_ARGUMENT,
            "Enum underlying type and the object must be same type or object must be a String. Type passed "
            "in was '%s'; the enum underlying type was '%s'.",
            value->class->name, class->element->name);
    return find_bits(class, bits_of(value)) != NULL;
}

// names = name ("," name)*, with any white space around each
static Outcome read_names(const BilClass *class, Chars text, bool ignores_case, int64_t *value) {
    do {
        Chars name = {text.at, find_char(text, ',')};
        const BilMember *member = find_name(class, trim(name), ignores_case);
        if (!member) return MALFORMED;
        *value |= (int64_t)member->value;
        text.at = name.end;
    } while (accept_char(&text, ','));
    return PARSED;
}

// What starts like a number is read as the underlying type would read it, so a `char` takes just one
// character.
static Outcome read_value(Kind kind, Chars text, int64_t *value) {
    if (kind != KIND_CHAR) return bil_read_integer(text, STYLES_OF_INTEGER, kind, value);
    if (count_chars(text) != 1) return MALFORMED;
    if (!is_ascii_digit(*text.at) && *text.at != '-' && *text.at != '+') return MALFORMED;
    *value = *text.at;
    return PARSED;
}

// text = value | names
static Outcome read_enum(const BilClass *class, Chars text, bool ignores_case, BilObject **result) {
    int64_t value = 0;
    Outcome outcome = read_value(class->kind, text, &value);
    if (outcome == MALFORMED) outcome = read_names(class, text, ignores_case, &value);
    if (outcome == PARSED) *result = bil_enum_box(class, value);
    return outcome;
}

bool bil_enum_try_parse(const BilClass *class, const BilString *text, bool ignores_case, BilObject **result) {
    if (text) require_enum(class);
    *result = NULL;
    return text && read_enum(class, trim_start(chars_of(text)), ignores_case, result) == PARSED;
}

BilObject *bil_enum_parse(const BilClass *class, const BilString *text, bool ignores_case) {
    bil_require(text, "value");
    require_enum(class);
    Chars trimmed = trim_start(chars_of(text));
    if (!count_chars(trimmed))
        bil_fail_argument("value", "Must specify valid information for parsing in the string.");

    BilObject *result = NULL;
    Outcome outcome = read_enum(class, trimmed, ignores_case, &result);
    if (outcome == TOO_LARGE) bil_fail_overflow(class->kind);
    if (outcome == MALFORMED) {
        BilString *quoted = bil_string_of(trimmed.at, count_chars(trimmed));
        bil_raise_quoting(BIL_ARGUMENT, "Requested value '", quoted, "' was not found.");
    }
    return result;
}
