// The standard numeric formats of .NET, in the invariant culture.
#include "rt/digits.h"

#include <math.h>
#include <stdio.h>

typedef struct {
    int letter; // in upper case; zero for a custom pattern
    bool is_lower;
    int32_t precision; // -1 if not given
} Format;

static _Noreturn void fail_format(void) { bil_raise(BIL_FORMAT, "Format specifier was invalid."); }

// format = letter digit*
static Format read_format(const BilString *text) {
    if (!bil_length(text)) return (Format){'G', false, -1};
    int letter = text->chars[0] & ~0x20;
    int64_t precision = 0;
    for (int32_t i = 1; i < text->length && letter; i++) {
        if (text->chars[i] < '0' || text->chars[i] > '9')
            letter = 0;
        else if ((precision = precision * 10 + text->chars[i] - '0') > 999999999)
            fail_format();
    }
    return (Format){letter >= 'A' && letter <= 'Z' ? letter : 0, letter != text->chars[0],
                    text->length > 1 ? (int32_t)precision : -1};
}

static void append_char(BilBuilder *text, uint16_t character) { bil_append_repeated(text, character, 1); }

void bil_append_exponent(BilBuilder *text, uint16_t letter, int32_t exponent, int32_t least_digits,
                         bool shows_plus) {
    char digits[32];
    snprintf(digits, sizeof digits, shows_plus ? "%+.*d" : "%.*d", least_digits > 10 ? 10 : least_digits,
             exponent);
    append_char(text, letter);
    bil_append_utf8(text, digits);
}

// Writes the digits with the point after `whole` of them.
static void append_digits(BilBuilder *text, const Digits *number, int32_t whole, int32_t decimals,
                          bool has_groups) {
    if (whole <= 0) append_char(text, '0');
    for (int32_t i = 0; i < whole; i++) {
        if (has_groups && i && (whole - i) % 3 == 0) append_char(text, ',');
        append_char(text, digit_at(number, i));
    }
    if (decimals > 0) append_char(text, '.');
    for (int32_t i = 0; i < decimals; i++) append_char(text, digit_at(number, whole + i));
}

// `general_digits` is how large a number can be before the general format gives it an exponent.
static BilString *format_digits(Digits *number, Format format, int32_t general_digits) {
    int letter = format.letter;
    bool is_general = letter == 'G' || letter == 'R',
         is_fixed = letter == 'F' || letter == 'N' || letter == 'P' || letter == 'C';
    if (!is_general && !is_fixed && letter != 'E') fail_format();
    int32_t precision = format.precision >= 0 ? format.precision : letter == 'E' ? 6 : 2;
    if (is_general) precision = format.precision > 0 ? format.precision : general_digits;
    if (letter == 'P' && number->count) number->scale += 2;
    bil_round_digits(number, is_fixed ? number->scale + precision : precision + (letter == 'E'));

    BilBuilder text = {0};
    if (number->is_negative) append_char(&text, letter == 'C' ? '(' : '-');
    if (letter == 'C') append_char(&text, 0xa4);
    if (is_fixed) {
        append_digits(&text, number, number->scale, precision, letter != 'F');
    } else if (is_general && number->scale <= precision && number->scale > -4) {
        append_digits(&text, number, number->scale, number->count - number->scale, false);
    } else {
        append_digits(&text, number, 1, is_general ? number->count - 1 : precision, false);
        bil_append_exponent(&text, format.is_lower ? 'e' : 'E', number->count ? number->scale - 1 : 0,
                            is_general ? 2 : 3, true);
    }
    bil_append_utf8(&text, letter == 'P' ? " %" : letter == 'C' && number->is_negative ? ")" : "");
    return bil_builder_string(&text);
}

static BilString *format_in_base(uint64_t magnitude, bool is_negative, unsigned base, int32_t least_digits,
                                 bool is_lower) {
    uint16_t digits[64], *end = digits + 64, *at = end;
    for (; magnitude || at == end; magnitude /= base)
        *--at = (uint16_t)(is_lower ? "0123456789abcdef" : "0123456789ABCDEF")[magnitude % base];
    int32_t count = (int32_t)(end - at),
            padding = is_negative + (least_digits > count ? least_digits - count : 0);
    BilString *text = bil_new_string((int64_t)padding + count);
    for (int32_t i = 0; i < padding; i++) text->chars[i] = is_negative && !i ? '-' : '0';
    memcpy(text->chars + padding, at, (size_t)count * sizeof *at);
    return text;
}

static uint64_t bits_of(int64_t value, Kind kind) {
    return (uint64_t)value & UINT64_MAX >> (64 - 8 * kind_size(kind));
}

BilString *bil_integer_string(int64_t value, Kind kind) {
    uint16_t digits[BIL_INTEGER_CHARS], *end = digits + BIL_INTEGER_CHARS,
                                        *start = bil_write_decimal(value, kind, end);
    return bil_string_of(start, end - start);
}

BilString *bil_integer_in_base(int64_t value, Kind kind, int32_t base) {
    if (base != 2 && base != 8 && base != 10 && base != 16) bil_raise(BIL_ARGUMENT, "Invalid Base.");
    return base == 10 ? bil_integer_string(value, kind)
                      : format_in_base(bits_of(value, kind), false, (unsigned)base, 0, true);
}

BilString *bil_format_integer(int64_t value, Kind kind, const BilString *text) {
    if (!bil_length(text)) return bil_integer_string(value, kind);
    Format format = read_format(text);
    if (format.letter == 'X' || format.letter == 'B')
        return format_in_base(bits_of(value, kind), false, format.letter == 'X' ? 16 : 2, format.precision,
                              format.is_lower);
    bool is_negative = value < 0 && kind_is_signed(kind);
    uint64_t magnitude = is_negative ? -(uint64_t)value : bits_of(value, kind);
    if (format.letter == 'D' || (format.letter == 'G' && format.precision <= 0))
        return format_in_base(magnitude, is_negative, 10, format.precision, false);
    Digits number = {.is_negative = is_negative};
    bil_take_integer(&number, magnitude);
    return format.letter ? format_digits(&number, format, 20) : bil_format_pattern(&number, text);
}

BilString *bil_format_real(double value, Kind kind, const BilString *text) {
    if (!isfinite(value)) return bil_from_utf8(isnan(value) ? "NaN" : value < 0 ? "-Infinity" : "Infinity");
    Format format = read_format(text);
    Digits number = {.is_negative = signbit(value) != 0, .keeps_sign_of_zero = true, .rounds_to_even = true};
    bil_take_real(&number, fabs(value));
    if (!format.letter) {
        bil_round_digits(&number, kind == KIND_F32 ? 7 : 15);
        number.rounds_to_even = false;
        return bil_format_pattern(&number, text);
    }
    if (format.letter == 'R' || (format.letter == 'G' && format.precision <= 0)) {
        format.precision = -1;
        bil_shorten_digits(&number, fabs(value), kind);
    }
    return format_digits(&number, format, kind == KIND_F32 ? 9 : 17);
}
