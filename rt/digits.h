// A number as decimal digits, on its way to being formatted.
#pragma once

#include "rt/numbers.h"

enum { MOST_DIGITS = 770 }; // enough for any double exactly

// The value is 0.DIGITS times ten to the `scale`, so 12.5 is "125" with a scale of 2. There are no trailing
// zeros, so zero has no digits.
typedef struct {
    char digits[MOST_DIGITS + 16]; // with room for what printf adds
    int32_t count, scale;
    bool is_negative, keeps_sign_of_zero, rounds_to_even;
} Digits;

// These give a number that has no digits yet all of them, exactly.
void bil_take_integer(Digits *number, uint64_t magnitude);
void bil_take_real(Digits *number, double magnitude);
// Keeps the fewest digits that read back as the value.
void bil_shorten_digits(Digits *number, double magnitude, Kind kind);
// Keeps `count` digits, rounding a half away from zero or to even.
void bil_round_digits(Digits *number, int32_t count);

// There are endless zeros on both sides.
static inline uint16_t digit_at(const Digits *number, int32_t index) {
    return index >= 0 && index < number->count ? (uint16_t)number->digits[index] : '0';
}

// format.c
void bil_append_exponent(BilBuilder *text, uint16_t letter, int32_t exponent, int32_t least_digits,
                         bool shows_plus);

// pattern.c. Formats by a pattern such as "#,##0.00".
BilString *bil_format_pattern(Digits *number, const BilString *text);
