// What the runtime's files that convert, parse and format numbers share. An integer of any kind travels as an
// int64_t, widened by its own sign, beside its Kind. A real travels as a double.
#pragma once

#include "rt/chars.h"

// An integer as its sign and its distance from zero, which has room for every kind's values.
typedef struct {
    uint64_t magnitude;
    bool is_negative;
} Integer;

static inline Integer split_sign(int64_t value, Kind kind) {
    bool is_negative = value < 0 && kind_is_signed(kind);
    return (Integer){is_negative ? -(uint64_t)value : (uint64_t)value, is_negative};
}

static inline int64_t join_sign(Integer integer) {
    return (int64_t)(integer.is_negative ? -integer.magnitude : integer.magnitude);
}

static inline uint64_t all_bits(Kind kind) { return UINT64_MAX >> (64 - 8 * kind_size(kind)); }

static inline bool fits(Integer integer, Kind kind) {
    if (kind_is_signed(kind)) return integer.magnitude <= all_bits(kind) / 2 + integer.is_negative;
    return integer.is_negative ? integer.magnitude == 0 : integer.magnitude <= all_bits(kind);
}

static inline bool is_native_integer(Kind kind) { return kind == KIND_INT || kind == KIND_UINT; }

// convert.c
_Noreturn void bil_fail_overflow(Kind kind);
// Reads a number of any kind, and rounds it once to the precision of a kind of real.
double bil_load_real(Kind from, const void *place, Kind to);
void bil_store_real(double value, Kind kind, void *place);
// The bases of Convert.ToString and its inverses.
void bil_require_base(int32_t base);

// format.c
BilString *bil_format_integer(int64_t value, Kind kind, const BilString *text);

// parse.c. Styles are System.Globalization.NumberStyles.
typedef enum { PARSED, MALFORMED, TOO_LARGE } Outcome;
Outcome bil_read_integer(Chars text, int32_t styles, Kind kind, int64_t *result);
int64_t bil_parse_integer(const BilString *text, int32_t styles, Kind kind);
double bil_parse_real(const BilString *text, int32_t styles, Kind kind);
bool bil_parse_bool(const BilString *text);
uint16_t bil_parse_char(const BilString *text);

// numeral.c. A decimal numeral is worth WHOLE.FRACTION times ten to its exponent.
typedef struct {
    Chars whole;          // may have commas
    int32_t whole_digits; // does not count them
    Chars fraction;
    int64_t exponent;
    bool is_negative, has_point;
} Numeral;

// Whether all of the text is a numeral in these styles.
bool bil_read_numeral(Chars text, int32_t styles, Numeral *numeral);

// .NET lets a number be followed by any number of NULs, as in a buffer that C has filled.
static inline bool is_padding(Chars rest) {
    while (accept_char(&rest, '\0')) continue;
    return rest.at == rest.end;
}
