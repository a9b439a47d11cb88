// Turns numbers into exact decimal digits, and rounds those.
#include "rt/digits.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void drop_trailing(Digits *number, char digit) {
    while (number->count && number->digits[number->count - 1] == digit) number->count--;
}

static void normalize(Digits *number) {
    drop_trailing(number, '0');
    if (number->count) return;
    number->scale = 0;
    if (!number->keeps_sign_of_zero) number->is_negative = false;
}

// Adds one in the last place. Nines become zeros, which are not kept.
static void increment(Digits *number) {
    drop_trailing(number, '9');
    if (number->count) {
        number->digits[number->count - 1]++;
    } else {
        number->digits[number->count++] = '1';
        number->scale++;
    }
}

static bool rounds_up(const Digits *number, int32_t count) {
    bool is_half = digit_at(number, count) == '5' && count == number->count - 1;
    if (is_half && number->rounds_to_even) return (digit_at(number, count - 1) - '0') % 2 == 1;
    return digit_at(number, count) >= '5';
}

void bil_round_digits(Digits *number, int32_t count) {
    bool is_up = rounds_up(number, count);
    if (count < number->count) number->count = count < 0 ? 0 : count;
    if (is_up) increment(number);
    normalize(number);
}

static void take_whole_part(Digits *number, uint64_t whole) {
    if (!whole) return;
    uint16_t digits[BIL_INTEGER_CHARS];
    uint16_t *end = digits + BIL_INTEGER_CHARS;
    for (const uint16_t *at = bil_write_decimal((int64_t)whole, KIND_U64, end); at < end; at++)
        number->digits[number->count++] = (char)*at;
    number->scale = number->count;
}

void bil_take_integer(Digits *number, uint64_t magnitude) {
    take_whole_part(number, magnitude);
    normalize(number);
}

// From 2^-64 to 2^64, a double's whole part fits 64 bits, and its fraction fits 124 exactly. That leaves four
// bits spare, so multiplying the fraction by ten carries its next digit into them. Each step adds a zero bit
// at the bottom, so the fraction runs out.
static void take_ordinary_digits(Digits *number, double magnitude) {
    enum { POINT = 124 };
    uint64_t whole = (uint64_t)magnitude;
    take_whole_part(number, whole);

    unsigned __int128 fraction = (unsigned __int128)((magnitude - (double)whole) * 0x1p124);
    while (fraction) {
        fraction *= 10;
        char digit = (char)(fraction >> POINT);
        fraction -= (unsigned __int128)digit << POINT;
        if (digit || number->count)
            number->digits[number->count++] = (char)('0' + digit);
        else
            number->scale--;
    }
}

// printf is exact too, but slow. It writes "D.DDDe+XX".
static void take_printed_digits(Digits *number, double magnitude) {
    snprintf(number->digits, sizeof number->digits, "%.*e", MOST_DIGITS - 1, magnitude);
    const char *exponent = strchr(number->digits, 'e') + 1;
    const char *decimals = exponent - MOST_DIGITS;
    number->scale = (int32_t)strtol(exponent, NULL, 10) + 1;
    memmove(number->digits + 1, decimals, MOST_DIGITS - 1);
    number->count = MOST_DIGITS;
}

void bil_take_real(Digits *number, double magnitude) {
    if (magnitude >= 0x1p-64 && magnitude < 0x1p64)
        take_ordinary_digits(number, magnitude);
    else if (magnitude != 0)
        take_printed_digits(number, magnitude);
    normalize(number);
}

static bool reads_back(const Digits *number, double magnitude, Kind kind) {
    char text[40];
    snprintf(text, sizeof text, "%.*se%d", number->count, number->digits, number->scale - number->count);
    double value = kind == KIND_F32 ? strtof(text, NULL) : strtod(text, NULL);
    return value == magnitude;
}

// Any decimal with this many digits survives a trip through a normal real of the kind. So if a still shorter
// one reads back, rounding to this many finds it, followed by zeros.
static int32_t first_length_to_try(double magnitude, Kind kind) {
    if (kind == KIND_F32) return isnormal((float)magnitude) ? FLT_DIG : 1;
    return isnormal(magnitude) ? DBL_DIG : 1;
}

// Tries each length in turn, with the nearest decimal of that length. At a power of two the next real below
// is only half as far as the next above, so the decimal above may read back though the nearer one below does
// not.
void bil_shorten_digits(Digits *number, double magnitude, Kind kind) {
    int exponent = 0;
    bool is_power_of_two = frexp(magnitude, &exponent) == 0.5;
    for (int32_t count = first_length_to_try(magnitude, kind); count < number->count; count++) {
        Digits shorter = *number;
        bil_round_digits(&shorter, count);
        bool is_enough = reads_back(&shorter, magnitude, kind);
        if (!is_enough && is_power_of_two) {
            while (shorter.count < count) shorter.digits[shorter.count++] = '0';
            increment(&shorter);
            is_enough = reads_back(&shorter, magnitude, kind);
        }
        if (is_enough) {
            *number = shorter;
            return;
        }
    }
}
