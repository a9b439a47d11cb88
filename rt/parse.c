// Parse and TryParse for the primitives, in the invariant culture. numeral.c has the syntax of a number.
#include "rt/numbers.h"

#include <math.h>
#include <stdlib.h>

static void require_parsed(Outcome outcome, const BilString *text, Kind kind) {
    if (outcome == TOO_LARGE) bil_fail_overflow(kind);
    if (outcome == MALFORMED)
        bil_raise_quoting(BIL_FORMAT, "The input string '", text, "' was not in a correct format.");
}

static void require_styles(int32_t styles, Kind kind) {
    if (styles & ~STYLES_ALL) bil_fail_argument("style", "An undefined NumberStyles value is being used.");
    if (!(styles & (STYLE_HEXADECIMAL | STYLE_BINARY))) return;
    if (kind_is_float(kind))
        bil_fail_argument("style", "The number styles AllowHexSpecifier and AllowBinarySpecifier are not "
                                   "supported on floating point data types.");

    int32_t others = styles & ~(STYLE_LEADING_WHITE | STYLE_TRAILING_WHITE);
    if (others != STYLE_HEXADECIMAL && others != STYLE_BINARY)
        bil_fail_argument("style",
                          "With the AllowHexSpecifier or AllowBinarySpecifier bit set in the enum bit "
                          "field, the only other valid bits that can be combined into the enum value "
                          "must be AllowLeadingWhite and AllowTrailingWhite.");
}

// Whether the text is this word, in either case. The word is in upper case.
static bool is_word(Chars text, const char *word) {
    for (; text.at < text.end && *word; text.at++)
        if (ascii_upper(*text.at) != (uint32_t)*word++) return false;
    return text.at == text.end && !*word;
}

// Integers

// An integer that is being read, digit by digit.
typedef struct {
    Integer integer;
    bool overflows; // 64 bits
} Sum;

static inline void add_digit(Sum *sum, unsigned base, unsigned digit) {
    uint64_t *magnitude = &sum->integer.magnitude;
    sum->overflows |= __builtin_mul_overflow(*magnitude, base, magnitude);
    sum->overflows |= __builtin_add_overflow(*magnitude, digit, magnitude);
}

// What is no digit is worth more than any base allows.
static inline unsigned digit_value(uint16_t character) {
    if (is_ascii_digit(character)) return character - '0';
    uint32_t letter = ascii_upper(character);
    return is_ascii_upper(letter) ? letter - 'A' + 10 : UINT16_MAX;
}

// Returns whether there were any.
static inline bool add_digits(Sum *sum, unsigned base, Chars *rest) {
    const uint16_t *start = rest->at;
    for (; rest->at < rest->end && digit_value(*rest->at) < base; rest->at++)
        add_digit(sum, base, digit_value(*rest->at));
    return rest->at > start;
}

static bool sum_fits(Sum sum, Kind kind) { return !sum.overflows && fits(sum.integer, kind); }

static Outcome finish_sum(Sum sum, Kind kind, int64_t *result) {
    if (!sum_fits(sum, kind)) return TOO_LARGE;
    *result = join_sign(sum.integer);
    return PARSED;
}

static void skip_blanks(Chars *rest) {
    while (rest->at < rest->end && is_ascii_blank(*rest->at)) rest->at++;
}

// The usual styles allow only blanks, a sign and digits, and need no Numeral. In any base but ten, the digits
// give the bits of the number, so "ff" is -1 as an int8.
static Outcome read_plain(Chars text, int32_t styles, unsigned base, Kind kind, int64_t *result) {
    Sum sum = {0};
    if (styles & STYLE_LEADING_WHITE) skip_blanks(&text);
    if ((styles & STYLE_LEADING_SIGN) && !accept_char(&text, '+'))
        sum.integer.is_negative = accept_char(&text, '-');
    if (!add_digits(&sum, base, &text)) return MALFORMED;
    if (styles & STYLE_TRAILING_WHITE) skip_blanks(&text);
    if (!is_padding(text)) return MALFORMED;
    return finish_sum(sum, base == 10 ? kind : kind_unsigned(kind), result);
}

// Takes digits into the sum while `*places` says that they come before the point. Any after it must be zero:
// to .NET, a fraction is an overflow.
static void add_places(Sum *sum, Chars digits, int64_t *places) {
    for (; digits.at < digits.end; digits.at++) {
        if (*digits.at == ',') continue;
        if (*places > 0)
            add_digit(sum, 10, digit_value(*digits.at));
        else
            sum->overflows |= *digits.at != '0';
        --*places;
    }
}

// "1.5e3" has four places before its point, of which its digits fill two, and zeros the rest.
static Outcome read_elaborate(Chars text, int32_t styles, Kind kind, int64_t *result) {
    Numeral numeral;
    if (!bil_read_numeral(text, styles, &numeral)) return MALFORMED;
    if (numeral.is_negative && numeral.has_point && !kind_is_signed(kind)) return TOO_LARGE; // even "-0.0"

    Sum sum = {.integer.is_negative = numeral.is_negative};
    int64_t places = numeral.whole_digits + numeral.exponent;
    add_places(&sum, numeral.whole, &places);
    add_places(&sum, numeral.fraction, &places);
    for (; places > 0 && sum.integer.magnitude && !sum.overflows; places--) add_digit(&sum, 10, 0);
    return finish_sum(sum, kind, result);
}

Outcome bil_read_integer(Chars text, int32_t styles, Kind kind, int64_t *result) {
    if (!(styles & ~STYLES_OF_INTEGER)) return read_plain(text, styles, 10, kind, result);
    require_styles(styles, kind);
    if (styles & STYLE_HEXADECIMAL) return read_plain(text, styles, 16, kind, result);
    if (styles & STYLE_BINARY) return read_plain(text, styles, 2, kind, result);
    return read_elaborate(text, styles, kind, result);
}

int64_t bil_parse_integer(const BilString *text, int32_t styles, Kind kind) {
    bil_require(text, "s");
    int64_t value = 0;
    Outcome outcome = bil_read_integer(chars_of(text), styles, kind, &value);
    require_parsed(outcome, text, kind);
    return value;
}

// To TryParse, null is as good as empty.
static Chars chars_or_none(const BilString *text) {
    static const BilString empty;
    return chars_of(text ? text : &empty);
}

bool bil_try_parse_integer(const BilString *text, int32_t styles, Kind kind, void *result) {
    int64_t value = 0;
    Outcome outcome = bil_read_integer(chars_or_none(text), styles, kind, &value);
    memcpy(result, &value, kind_size(kind));
    return outcome == PARSED;
}

// Convert.ToInt32(text, base) and its like have their own syntax and complaints:
//
//   sign? "0x"? digit+
//
// .NET reads at least 32 bits, and looks at what follows the digits before it narrows them.
int64_t bil_parse_in_base(const BilString *text, int32_t base, Kind kind) {
    bil_require_base(base);
    if (!text) return 0;
    if (!text->length) bil_fail_range("s");

    Chars rest = chars_of(text);
    Sum sum = {.integer.is_negative = accept_char(&rest, '-')};
    if (sum.integer.is_negative && base != 10)
        bil_fail_argument(NULL, "String cannot contain a minus sign if the base is not 10.");
    if (sum.integer.is_negative && !kind_is_signed(kind))
        bil_raise(BIL_OVERFLOW, "The string was being parsed as an unsigned number and could not have a "
                                "negative sign.");
    if (!sum.integer.is_negative) accept_char(&rest, '+');
    if (base == 16 && rest.at[0] == '0' && ascii_upper(rest.at[1]) == 'X') rest.at += 2;
    if (!add_digits(&sum, (unsigned)base, &rest))
        bil_raise(BIL_FORMAT, "Could not find any recognizable digits.");

    Kind range = base == 10 ? kind : kind_unsigned(kind);
    Kind widened = kind_is_signed(range) ? stack_kind(range) : kind_unsigned(stack_kind(range));
    if (!sum_fits(sum, widened)) bil_fail_overflow(widened);
    if (rest.at < rest.end)
        bil_raise(BIL_FORMAT, "Additional non-parsable characters are at the end of the string.");
    if (!sum_fits(sum, range)) bil_fail_overflow(kind);
    return join_sign(sum.integer);
}

// Reals

static char *copy_digits(char *to, Chars digits) {
    for (; digits.at < digits.end; digits.at++)
        if (*digits.at != ',') *to++ = (char)*digits.at;
    return to;
}

// The C library rounds correctly. It gets no point, whose spelling depends on the locale: 1.25e1 is "125e-1".
static double value_of(const Numeral *numeral, Kind kind) {
    uint16_t buffer[BIL_INTEGER_CHARS];
    Chars exponent = {.end = buffer + BIL_INTEGER_CHARS};
    int64_t power = numeral->exponent - count_chars(numeral->fraction);
    exponent.at = bil_write_decimal(power, KIND_I64, buffer + BIL_INTEGER_CHARS);

    int32_t length = numeral->whole_digits + count_chars(numeral->fraction) + 1 + count_chars(exponent);
    char *text = bil_allocate((size_t)length + 1, false);
    char *at = copy_digits(text, numeral->whole);
    at = copy_digits(at, numeral->fraction);
    *at++ = 'e';
    copy_digits(at, exponent);

    double magnitude = kind == KIND_F32 ? strtof(text, NULL) : strtod(text, NULL);
    return numeral->is_negative ? -magnitude : magnitude;
}

// Whatever the styles, these words may have a sign, and any white space around them.
static bool read_word(Chars text, double *result) {
    Chars word = trim(text);
    bool is_negative = accept_char(&word, '-');
    if (!is_negative) accept_char(&word, '+');

    if (is_word(word, "NAN"))
        *result = -NAN; // .NET's own has its sign set
    else if (is_word(word, "INFINITY"))
        *result = is_negative ? -INFINITY : INFINITY;
    else
        return false;
    return true;
}

static Outcome read_real(Chars text, int32_t styles, Kind kind, double *result) {
    require_styles(styles, kind);
    Numeral numeral;
    if (!bil_read_numeral(text, styles, &numeral)) return read_word(text, result) ? PARSED : MALFORMED;
    *result = value_of(&numeral, kind);
    return PARSED;
}

double bil_parse_real(const BilString *text, int32_t styles, Kind kind) {
    bil_require(text, "s");
    double value = 0;
    Outcome outcome = read_real(chars_of(text), styles, kind, &value);
    require_parsed(outcome, text, kind);
    return value;
}

bool bil_try_parse_real(const BilString *text, int32_t styles, Kind kind, void *result) {
    double value = 0;
    Outcome outcome = read_real(chars_or_none(text), styles, kind, &value);
    bil_store_real(value, kind, result);
    return outcome == PARSED;
}

// Booleans and characters

static bool is_white_or_nul(uint16_t character) { return !character || bil_is_white_space(character); }

bool bil_try_parse_bool(const BilString *text, bool *result) {
    Chars word = chars_or_none(text);
    while (word.at < word.end && is_white_or_nul(*word.at)) word.at++;
    while (word.at < word.end && is_white_or_nul(word.end[-1])) word.end--;
    *result = is_word(word, "TRUE");
    return *result || is_word(word, "FALSE");
}

bool bil_parse_bool(const BilString *text) {
    bil_require(text, "value");
    bool value = false;
    if (!bil_try_parse_bool(text, &value))
        bil_raise_quoting(BIL_FORMAT, "String '", text, "' was not recognized as a valid Boolean.");
    return value;
}

uint16_t bil_parse_char(const BilString *text) {
    bil_require(text, "s");
    if (text->length != 1) bil_raise(BIL_FORMAT, "String must be exactly one character long.");
    return text->chars[0];
}
