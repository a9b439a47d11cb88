// The standard numeric formats of .NET, such as "N2" and "x8", in the invariant culture.
#include "rt/digits.h"

#include <float.h>
#include <math.h>

enum { CUSTOM = 0, NO_PRECISION = -1 };

typedef struct {
    uint32_t letter; // in upper case, or CUSTOM for a pattern
    bool is_lower;
    int32_t precision;
} Format;

static _Noreturn void fail_format(void) { bil_raise(BIL_FORMAT, "Format specifier was invalid."); }

// format = letter digit*
//
// Anything else is a pattern. Either ends at a NUL, such as the one after every string.
static Format read_format(const BilString *text) {
    enum { MOST_PRECISION = 999999999 };
    if (!text || !text->chars[0]) return (Format){'G', false, NO_PRECISION};
    Format format = {ascii_upper(text->chars[0]), is_ascii_lower(text->chars[0]), NO_PRECISION};
    if (!is_ascii_upper(format.letter)) return (Format){.letter = CUSTOM};
    if (text->length == 1) return format;

    const uint16_t *at = text->chars + 1;
    for (format.precision = 0; is_ascii_digit(*at); at++) {
        if (format.precision > MOST_PRECISION / 10) fail_format();
        format.precision = format.precision * 10 + (*at - '0');
    }
    return *at ? (Format){.letter = CUSTOM} : format;
}

static int32_t precision_or(Format format, int32_t usual) {
    return format.precision == NO_PRECISION ? usual : format.precision;
}

void bil_append_exponent(BilBuilder *text, uint16_t letter, int32_t exponent, int32_t least_digits,
                         bool shows_plus) {
    uint16_t digits[BIL_INTEGER_CHARS];
    uint16_t *end = digits + BIL_INTEGER_CHARS;
    uint16_t *start = bil_write_decimal(exponent < 0 ? -exponent : exponent, KIND_I32, end);
    int32_t count = (int32_t)(end - start);

    bil_append_char(text, letter);
    if (exponent < 0 || shows_plus) bil_append_char(text, exponent < 0 ? '-' : '+');
    if (count < least_digits) bil_append_repeated(text, '0', least_digits - count);
    bil_append_chars(text, start, count);
}

// Writes the digits with the point after `whole` of them.
static void append_digits(BilBuilder *text, const Digits *number, int32_t whole, int32_t decimals,
                          bool has_groups) {
    if (whole <= 0) bil_append_char(text, '0');
    for (int32_t i = 0; i < whole; i++) {
        if (has_groups && i && (whole - i) % 3 == 0) bil_append_char(text, ',');
        bil_append_char(text, digit_at(number, i));
    }
    if (decimals > 0) bil_append_char(text, '.');
    for (int32_t i = 0; i < decimals; i++) bil_append_char(text, digit_at(number, whole + i));
}

static void append_with_exponent(BilBuilder *text, const Digits *number, Format format, int32_t decimals,
                                 int32_t exponent_digits) {
    int32_t exponent = number->count ? number->scale - 1 : 0;
    append_digits(text, number, 1, decimals, false);
    bil_append_exponent(text, format.is_lower ? 'e' : 'E', exponent, exponent_digits, true);
}

// F is -1234.50, N is -1,234.50, P is -123,450.00 %, and C is (¤1,234.50).
static void append_fixed(BilBuilder *text, Digits *number, Format format) {
    int32_t decimals = precision_or(format, 2);
    bool is_currency = format.letter == 'C';
    if (format.letter == 'P' && number->count) number->scale += 2;
    bil_round_digits(number, number->scale + decimals);

    if (number->is_negative) bil_append_char(text, is_currency ? '(' : '-');
    if (is_currency) bil_append_char(text, CURRENCY_SIGN);
    append_digits(text, number, number->scale, decimals, format.letter != 'F');
    if (format.letter == 'P') bil_append_utf8(text, " %");
    if (is_currency && number->is_negative) bil_append_char(text, ')');
}

// E is -1.234500E+003.
static void append_scientific(BilBuilder *text, Digits *number, Format format) {
    int32_t decimals = precision_or(format, 6);
    bil_round_digits(number, decimals + 1);
    if (number->is_negative) bil_append_char(text, '-');
    append_with_exponent(text, number, format, decimals, 3);
}

// G and R have no trailing zeros. They have an exponent below 0.0001, and where the whole part would need
// more digits than the precision.
static void append_general(BilBuilder *text, Digits *number, Format format, int32_t usual_precision) {
    enum { LEAST_PLAIN_SCALE = -3 };
    int32_t precision = format.precision > 0 ? format.precision : usual_precision;
    bil_round_digits(number, precision);

    if (number->is_negative) bil_append_char(text, '-');
    if (number->scale >= LEAST_PLAIN_SCALE && number->scale <= precision)
        append_digits(text, number, number->scale, number->count - number->scale, false);
    else
        append_with_exponent(text, number, format, number->count - 1, 2);
}

static BilString *format_digits(Digits *number, Format format, int32_t general_precision) {
    BilBuilder text = {0};
    switch (format.letter) {
    case 'C':
    case 'F':
    case 'N':
    case 'P': append_fixed(&text, number, format); break;
    case 'E': append_scientific(&text, number, format); break;
    case 'G':
    case 'R': append_general(&text, number, format, general_precision); break;
    default: fail_format();
    }
    return bil_builder_string(&text);
}

static BilString *format_in_base(Integer integer, unsigned base, int32_t least_digits, bool is_lower) {
    enum { MOST_BITS = 64 };
    const char *alphabet = is_lower ? "0123456789abcdef" : "0123456789ABCDEF";
    uint16_t digits[MOST_BITS];
    int32_t count = 0;
    do {
        digits[count++] = (uint16_t)alphabet[integer.magnitude % base];
        integer.magnitude /= base;
    } while (integer.magnitude);

    int32_t zeros = least_digits > count ? least_digits - count : 0;
    BilString *text = bil_new_string((int64_t)integer.is_negative + zeros + count);
    uint16_t *at = text->chars;
    if (integer.is_negative) *at++ = '-';
    while (zeros--) *at++ = '0';
    while (count) *at++ = digits[--count];
    return text;
}

// In any base but ten, a negative number shows its bits.
static Integer bits_of(int64_t value, Kind kind) {
    return (Integer){(uint64_t)value & all_bits(kind), false};
}

BilString *bil_integer_string(int64_t value, Kind kind) {
    uint16_t digits[BIL_INTEGER_CHARS];
    uint16_t *end = digits + BIL_INTEGER_CHARS;
    uint16_t *start = bil_write_decimal(value, kind, end);
    return bil_string_of(start, end - start);
}

BilString *bil_integer_in_base(int64_t value, Kind kind, int32_t base) {
    bil_require_base(base);
    if (base == 10) return bil_integer_string(value, kind);
    return format_in_base(bits_of(value, kind), (unsigned)base, 0, true);
}

BilString *bil_format_integer(int64_t value, Kind kind, const BilString *text) {
    if (!bil_length(text)) return bil_integer_string(value, kind);
    Format format = read_format(text);
    if (format.letter == 'X')
        return format_in_base(bits_of(value, kind), 16, format.precision, format.is_lower);
    if (format.letter == 'B') return format_in_base(bits_of(value, kind), 2, format.precision, false);

    Integer integer = split_sign(value, kind);
    bool is_decimal = format.letter == 'D' || (format.letter == 'G' && format.precision <= 0);
    if (is_decimal) return format_in_base(integer, 10, format.precision, false);

    Digits number = {.is_negative = integer.is_negative};
    bil_take_integer(&number, integer.magnitude);
    if (format.letter == CUSTOM) return bil_format_pattern(&number, text);
    return format_digits(&number, format, BIL_INTEGER_CHARS);
}

// A pattern sees only the digits that a real is good for, and then rounds those again, a half away from zero.
static BilString *format_real_by_pattern(Digits *number, Kind kind, const BilString *pattern) {
    enum { SINGLE_DIGITS = 7, DOUBLE_DIGITS = 15 };
    bil_round_digits(number, kind == KIND_F32 ? SINGLE_DIGITS : DOUBLE_DIGITS);
    number->rounds_to_even = false;
    return bil_format_pattern(number, pattern);
}

BilString *bil_format_real(double value, Kind kind, const BilString *text) {
    if (isnan(value)) return bil_from_utf8("NaN");
    if (isinf(value)) return bil_from_utf8(value < 0 ? "-Infinity" : "Infinity");

    Format format = read_format(text);
    Digits number = {.is_negative = signbit(value) != 0, .keeps_sign_of_zero = true, .rounds_to_even = true};
    bil_take_real(&number, fabs(value));
    if (format.letter == CUSTOM) return format_real_by_pattern(&number, kind, text);

    bool is_shortest = format.letter == 'R' || (format.letter == 'G' && format.precision <= 0);
    if (is_shortest) {
        format.precision = NO_PRECISION;
        bil_shorten_digits(&number, fabs(value), kind);
    }
    return format_digits(&number, format, kind == KIND_F32 ? FLT_DECIMAL_DIG : DBL_DECIMAL_DIG);
}
