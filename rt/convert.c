// System.Convert, and the rounding of System.Math.
#include "rt/numbers.h"

#include <math.h>
#include <stdio.h>

typedef struct {
    const char *class;  // in a message about a cast
    const char *phrase; // in one about an overflow
} Names;

static Names names_of(Kind kind) {
    static const Names names[KIND_COUNT] = {
        [KIND_BOOL] = {"Boolean", "a Boolean"}, [KIND_CHAR] = {"Char", "a character"},
        [KIND_I8] = {"SByte", "a signed byte"}, [KIND_U8] = {"Byte", "an unsigned byte"},
        [KIND_I16] = {"Int16", "an Int16"},     [KIND_U16] = {"UInt16", "a UInt16"},
        [KIND_I32] = {"Int32", "an Int32"},     [KIND_U32] = {"UInt32", "a UInt32"},
        [KIND_I64] = {"Int64", "an Int64"},     [KIND_U64] = {"UInt64", "a UInt64"},
        [KIND_INT] = {"IntPtr", "an Int64"},    [KIND_UINT] = {"UIntPtr", "a UInt64"},
        [KIND_F32] = {"Single", "a Single"},    [KIND_F64] = {"Double", "a Double"},
    };
    return names[kind];
}

void bil_fail_overflow(Kind kind) {
    bil_raise(BIL_OVERFLOW, "Value was either too large or too small for %s.", names_of(kind).phrase);
}

void bil_require_base(int32_t base) {
    if (base != 2 && base != 8 && base != 10 && base != 16) bil_fail_argument(NULL, "Invalid Base.");
}

// Every pair of primitives converts, except a character and a Boolean or a real, in either direction.
static void require_convertible(Kind from, Kind to) {
    if (from != KIND_CHAR && to != KIND_CHAR) return;
    Kind other = from == KIND_CHAR ? to : from;
    if (other == KIND_BOOL || kind_is_float(other))
        bil_raise(BIL_INVALID_CAST, "Invalid cast from '%s' to '%s'.", names_of(from).class,
                  names_of(to).class);
}

int64_t bil_convert_integer(int64_t value, Kind from, Kind to) {
    if (!fits(split_sign(value, from), to)) bil_fail_overflow(to);
    return value;
}

// A half rounds to even. The messages are .NET's, which goes to a small integer by way of an int32.
int64_t bil_convert_real(double value, Kind to) {
    double magnitude = fabs(rint(value));
    bool has_integer = magnitude < 0x1p64;
    Integer integer = {has_integer ? (uint64_t)magnitude : 0, value < 0};
    if (has_integer && fits(integer, to)) return join_sign(integer);

    if (kind_size(to) == sizeof(int64_t)) bil_fail(BIL_OVERFLOW);
    bool is_int32 = has_integer && fits(integer, KIND_I32);
    bil_fail_overflow(is_int32 || to == KIND_U32 ? to : KIND_I32);
}

// An integer goes straight to a float. By way of a double, 2^53 + 2^29 + 1 would lose its last bit, look like
// a tie, and round down.
double bil_load_real(Kind from, const void *place, Kind to) {
    if (from == KIND_F32) return *(const float *)place;
    if (from == KIND_F64) return to == KIND_F32 ? (float)*(const double *)place : *(const double *)place;

    Integer integer = split_sign(bil_load_integer(from, place), from);
    double magnitude = to == KIND_F32 ? (float)integer.magnitude : (double)integer.magnitude;
    return integer.is_negative ? -magnitude : magnitude;
}

void bil_store_real(double value, Kind kind, void *place) {
    if (kind == KIND_F32)
        *(float *)place = (float)value;
    else
        *(double *)place = value;
}

// The kind of a box that is to be converted. An enum converts as its integer; a native integer does not.
static Kind convertible_kind(const BilObject *box, Kind to) {
    Kind from = box->class->kind;
    if (!kind_is_number(from) || is_native_integer(from)) bil_fail_cast_to(box->class, "System.IConvertible");
    require_convertible(from, to);
    return from;
}

double bil_object_to_real(const BilObject *object, Kind to) {
    if (!object) return 0;
    if (bil_is_string(object)) return bil_parse_real((const BilString *)object, STYLES_OF_REAL, to);
    Kind from = convertible_kind(object, to);
    return bil_load_real(from, object->fields, to);
}

int64_t bil_object_to_integer(const BilObject *object, Kind to) {
    if (!object) return 0;
    if (bil_is_string(object)) {
        const BilString *text = (const BilString *)object;
        return to == KIND_CHAR ? bil_parse_char(text) : bil_parse_integer(text, STYLES_OF_INTEGER, to);
    }
    Kind from = convertible_kind(object, to);
    if (kind_is_float(from)) return bil_convert_real(bil_load_real(from, object->fields, KIND_F64), to);
    return bil_convert_integer(bil_load_integer(from, object->fields), from, to);
}

bool bil_object_to_bool(const BilObject *object) {
    if (!object) return false;
    if (bil_is_string(object)) return bil_parse_bool((const BilString *)object);
    Kind from = convertible_kind(object, KIND_BOOL);
    return bil_load_real(from, object->fields, KIND_F64) != 0;
}

static _Noreturn void fail_rounding(int32_t mode) {
    char message[100];
    snprintf(message, sizeof message,
             "The value '%d' is not valid for this usage of the type MidpointRounding.", mode);
    bil_fail_argument("mode", message);
}

double bil_round(double value, int32_t mode) {
    switch (mode) {
    case ROUNDING_TO_EVEN: return rint(value);
    case ROUNDING_AWAY_FROM_ZERO: return round(value);
    case ROUNDING_TO_ZERO: return trunc(value);
    case ROUNDING_DOWN: return floor(value);
    case ROUNDING_UP: return ceil(value);
    default: fail_rounding(mode);
    }
}

// As .NET does, this scales, rounds and scales back, which is not always the nearest decimal.
double bil_round_to_digits(double value, int32_t digits, int32_t mode) {
    enum { MOST_DIGITS = 15 };
    if (digits < 0 || digits > MOST_DIGITS) bil_fail_range("digits");
    if (isnan(value) || fabs(value) >= 1e16) return value; // it has no fraction

    double power = 1;
    for (int32_t i = 0; i < digits; i++) power *= 10;
    return bil_round(value * power, mode) / power;
}
