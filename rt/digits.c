#include "rt/digits.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void drop_trailing_zeros(Digits *number) {
    while (number->count && number->digits[number->count - 1] == '0') number->count--;
    if (number->count) return;
    number->scale = 0;
    number->is_negative &= number->keeps_sign_of_zero;
}

static void increment(Digits *number) {
    while (number->count && number->digits[number->count - 1] == '9') number->count--;
    if (number->count) {
        number->digits[number->count - 1]++;
    } else {
        number->digits[number->count++] = '1';
        number->scale++;
    }
}

void bil_round_digits(Digits *number, int32_t count) {
    bool is_half = digit_at(number, count) == '5' && count == number->count - 1;
    bool rounds_up =
        is_half && number->rounds_to_even ? digit_at(number, count - 1) % 2 : digit_at(number, count) >= '5';
    if (count < number->count) number->count = count < 0 ? 0 : count;
    if (rounds_up) increment(number);
    drop_trailing_zeros(number);
}

static void take_whole_part(Digits *number, uint64_t whole) {
    uint16_t digits[BIL_INTEGER_CHARS], *end = digits + BIL_INTEGER_CHARS;
    for (const uint16_t *at = whole ? bil_write_decimal((int64_t)whole, KIND_U64, end) : end; at < end; at++)
        number->digits[number->count++] = (char)*at;
    number->scale = number->count;
}

void bil_take_integer(Digits *number, uint64_t magnitude) {
    take_whole_part(number, magnitude);
    drop_trailing_zeros(number);
}

// A number of ordinary size is a whole part and a fraction that each fit an integer.
static bool take_ordinary_digits(Digits *number, double magnitude) {
    enum { POINT = 124 }; // bits of the fraction, which leaves room to multiply it by ten
    if (magnitude >= 0x1p64 || magnitude < 0x1p-64) return false;
    uint64_t whole = (uint64_t)magnitude;
    take_whole_part(number, whole);
    for (unsigned __int128 fraction = (unsigned __int128)((magnitude - (double)whole) * 0x1p124); fraction;) {
        fraction *= 10;
        char digit = (char)(fraction >> POINT);
        fraction -= (unsigned __int128)digit << POINT;
        if (digit || number->count)
            number->digits[number->count++] = (char)('0' + digit);
        else
            number->scale--;
    }
    return true;
}

void bil_take_real(Digits *number, double magnitude) {
    if (magnitude != 0 && !take_ordinary_digits(number, magnitude)) {
        number->count = MOST_DIGITS;
        snprintf(number->digits, sizeof number->digits, "%.*e", MOST_DIGITS - 1, magnitude);
        number->scale = (int32_t)strtol(number->digits + MOST_DIGITS + 2, NULL, 10) + 1;
        memmove(number->digits + 1, number->digits + 2, MOST_DIGITS);
    }
    drop_trailing_zeros(number);
}

static bool reads_back(const Digits *number, double magnitude, Kind kind) {
    char text[40];
    snprintf(text, sizeof text, ".%.*se%d", number->count, number->digits, number->scale);
    return (kind == KIND_F32 ? strtof(text, NULL) : strtod(text, NULL)) == magnitude;
}

void bil_shorten_digits(Digits *number, double magnitude, Kind kind) {
    bool is_normal = kind == KIND_F32 ? isnormal((float)magnitude) : isnormal(magnitude);
    bool is_power_of_two = frexp(magnitude, &(int){0}) == 0.5;
    for (int32_t count = !is_normal ? 1 : kind == KIND_F32 ? 6 : 15; count < number->count; count++) {
        Digits shorter = *number;
        bil_round_digits(&shorter, count);
        bool is_enough = reads_back(&shorter, magnitude, kind);
        if (!is_enough && is_power_of_two) { // there is more room above it than below
            while (shorter.count < count) shorter.digits[shorter.count++] = '0';
            increment(&shorter);
            is_enough = reads_back(&shorter, magnitude, kind);
        }
        if (is_enough) *number = shorter;
    }
}
