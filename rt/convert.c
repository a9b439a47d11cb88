// System.Convert, and the parts of System.Math and System.BitConverter that IL cannot say.
#include "rt/runtime.h"

#include <math.h>

bool bil_fits(uint64_t magnitude, bool is_negative, Kind kind) {
    uint64_t most = UINT64_MAX >> (64 - 8 * kind_size(kind) + kind_is_signed(kind));
    return is_negative ? magnitude <= (kind_is_signed(kind) ? most + 1 : 0) : magnitude <= most;
}

void bil_fail_overflow(Kind kind) {
    // clang-format off
    static const char *const names[] = {
        [KIND_BOOL] = "a Boolean", "a character", "a signed byte", "an unsigned byte", "an Int16", "a UInt16",
        "an Int32", "a UInt32", "an Int64", "a UInt64", "an Int64", "a UInt64"};
    // clang-format on
    bil_raise(BIL_OVERFLOW, "Value was either too large or too small for %s.",
              kind_is_integer(kind) ? names[kind] : "a number");
}

int64_t bil_convert_integer(int64_t value, Kind from, Kind to) {
    bool is_negative = value < 0 && kind_is_signed(from);
    if (!bil_fits(is_negative ? -(uint64_t)value : (uint64_t)value, is_negative, to)) bil_fail_overflow(to);
    return value;
}

int64_t bil_convert_real(double value, Kind to) {
    double magnitude = fabs(rint(value));
    if (!(magnitude < 0x1p64) || !bil_fits((uint64_t)magnitude, value < 0, to)) bil_fail_overflow(to);
    return (int64_t)(value < 0 ? -(uint64_t)magnitude : (uint64_t)magnitude);
}

static bool is_string(const BilObject *object) { return object->class == bil_program->classes[BIL_STRING]; }

double bil_object_to_real(const BilObject *object) {
    if (!object) return 0;
    Kind kind = object->class->kind;
    if (is_string(object)) return bil_parse_real((const BilString *)object, KIND_F64);
    if (!kind_is_number(kind))
        bil_raise(BIL_INVALID_CAST, "Unable to cast object of type '%s' to type 'System.IConvertible'.",
                  object->class->name);
    if (kind_is_float(kind))
        return kind == KIND_F32 ? *(const float *)object->fields : *(const double *)object->fields;
    int64_t value = bil_load_integer(kind, object->fields);
    return kind_is_signed(kind) ? (double)value : (double)(uint64_t)value;
}

int64_t bil_object_to_integer(const BilObject *object, Kind to) {
    if (object && is_string(object))
        return bil_parse_integer((const BilString *)object, BIL_INTEGER_STYLE, to);
    Kind from = object ? object->class->kind : KIND_VOID;
    return kind_is_integer(from) ? bil_convert_integer(bil_load_integer(from, object->fields), from, to)
                                 : bil_convert_real(bil_object_to_real(object), to);
}

bool bil_object_to_bool(BilObject *object) {
    return object && is_string(object) ? bil_parse_bool((BilString *)object)
                                       : bil_object_to_real(object) != 0;
}

// `mode` is a System.MidpointRounding.
double bil_round(double value, int32_t digits, int32_t mode) {
    static double (*const rounders[])(double) = {rint, round, trunc, floor, ceil};
    if (digits < 0 || digits > 15) bil_fail_range("digits");
    if (mode < 0 || mode > 4)
        bil_raise(
            BIL_ARGUMENT,
            "The value '%d' is not valid for this usage of the type MidpointRounding. (Parameter 'mode')",
            mode);
    double power = 1;
    while (digits--) power *= 10;
    return fabs(value) < 1e16 ? rounders[mode](value * power) / power : value;
}

typedef union {
    double wide;
    int64_t wide_bits;
    float narrow;
    int32_t narrow_bits;
} Bits;

int64_t bil_double_bits(double value) { return (Bits){.wide = value}.wide_bits; }
double bil_bits_double(int64_t bits) { return (Bits){.wide_bits = bits}.wide; }
int32_t bil_single_bits(float value) { return (Bits){.narrow = value}.narrow_bits; }
float bil_bits_single(int32_t bits) { return (Bits){.narrow_bits = bits}.narrow; }
