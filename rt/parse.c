// Parse and TryParse for the primitives, in the invariant culture.
#include "rt/runtime.h"

#include <math.h>
#include <stdlib.h>
#include <strings.h>

// From System.Globalization.NumberStyles.
enum {
    LEADING_WHITE = 1,
    TRAILING_WHITE = 2,
    LEADING_SIGN = 4,
    THOUSANDS = 64,
    HEXADECIMAL = 512,
    BINARY = 1024
};

typedef enum { PARSED, MALFORMED, TOO_LARGE } Outcome;

typedef struct {
    const uint16_t *at, *end;
} Span;

static bool is_blank(uint16_t character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
}

static Span trimmed(const BilString *text, int32_t styles) {
    Span span = {text->chars, text->chars + text->length};
    while ((styles & LEADING_WHITE) && span.at < span.end && is_blank(*span.at)) span.at++;
    while ((styles & TRAILING_WHITE) && span.at < span.end && is_blank(span.end[-1])) span.end--;
    return span;
}

static unsigned digit_value(uint16_t character) {
    if (character >= '0' && character <= '9') return character - '0';
    return (character | 0x20) >= 'a' && (character | 0x20) <= 'f' ? (character | 0x20U) - 'a' + 10 : 16;
}

// In any base but ten, the digits give the bits of the number.
static Outcome read_integer(Span span, unsigned base, int32_t styles, Kind kind, int64_t *result) {
    bool has_sign = (styles & LEADING_SIGN) && span.at < span.end && (*span.at == '-' || *span.at == '+');
    bool is_negative = has_sign && *span.at == '-', overflows = false;
    uint64_t magnitude = 0;
    span.at += has_sign;
    if (span.at == span.end || *span.at == ',') return MALFORMED;
    for (; span.at < span.end; span.at++) {
        if (*span.at == ',' && (styles & THOUSANDS)) continue;
        if (digit_value(*span.at) >= base) return MALFORMED;
        overflows |= __builtin_mul_overflow(magnitude, base, &magnitude);
        overflows |= __builtin_add_overflow(magnitude, digit_value(*span.at), &magnitude);
    }
    if (overflows ||
        !bil_fits(magnitude, is_negative, base != 10 && kind_is_signed(kind) ? (Kind)(kind + 1) : kind))
        return TOO_LARGE;
    *result = (int64_t)(is_negative ? -magnitude : magnitude);
    return PARSED;
}

static Outcome read_styled(const BilString *text, int32_t styles, Kind kind, int64_t *result) {
    unsigned base = styles & HEXADECIMAL ? 16 : styles & BINARY ? 2 : 10;
    return read_integer(trimmed(text, styles), base, styles, kind, result);
}

static void require_parsed(Outcome outcome, const BilString *text, Kind kind) {
    if (outcome == MALFORMED)
        bil_raise(BIL_FORMAT, "The input string '%s' was not in a correct format.", bil_to_utf8(text));
    if (outcome == TOO_LARGE) bil_fail_overflow(kind);
}

int64_t bil_parse_integer(const BilString *text, int32_t styles, Kind kind) {
    int64_t value = 0;
    bil_require(text, "s");
    require_parsed(read_styled(text, styles, kind, &value), text, kind);
    return value;
}

bool bil_try_parse_integer(const BilString *text, int32_t styles, Kind kind, void *result) {
    int64_t value = 0;
    bool is_parsed = text && read_styled(text, styles, kind, &value) == PARSED;
    memcpy(result, &value, kind_size(kind));
    return is_parsed;
}

int64_t bil_parse_in_base(const BilString *text, int32_t base, Kind kind) {
    if (base != 2 && base != 8 && base != 10 && base != 16) bil_raise(BIL_ARGUMENT, "Invalid Base.");
    if (!text) return 0;
    Span span = trimmed(text, 0);
    int64_t value = 0;
    if (base == 16 && span.at[0] == '0' && (span.at[1] | 0x20) == 'x') span.at += 2;
    require_parsed(read_integer(span, (unsigned)base, base == 10 ? LEADING_SIGN : 0, kind, &value), text,
                   kind);
    return value;
}

// strtod also reads hexadecimal and other spellings of infinity, so the text is checked first.
static Outcome read_real(const BilString *text, Kind kind, double *result) {
    Span span = trimmed(text, LEADING_WHITE | TRAILING_WHITE);
    char *bytes = bil_allocate((size_t)(span.end - span.at) + 1, false), *end = bytes;
    for (bool is_whole = true; span.at < span.end; span.at++) {
        is_whole &= *span.at != '.' && (*span.at | 0x20) != 'e';
        bool is_group = *span.at == ',' && is_whole && end > bytes && digit_value((uint16_t)end[-1]) < 10;
        if (!is_group) *end++ = (char)(*span.at < 0x80 ? *span.at : '?');
    }
    const char *word = bytes + (*bytes == '-' || *bytes == '+');
    bool is_word = !strcasecmp(word, "Infinity") || !strcasecmp(word, "NaN");
    if (end == bytes || (!is_word && bytes + strspn(bytes, "0123456789+-.eE") != end)) return MALFORMED;
    char *stop = NULL;
    double value = kind == KIND_F32 ? strtof(bytes, &stop) : strtod(bytes, &stop);
    if (stop == end) *result = value;
    return stop == end ? PARSED : MALFORMED;
}

double bil_parse_real(const BilString *text, Kind kind) {
    double value = 0;
    bil_require(text, "s");
    require_parsed(read_real(text, kind, &value), text, kind);
    return value;
}

bool bil_try_parse_real(const BilString *text, Kind kind, void *result) {
    double wide = 0;
    bool is_parsed = text && read_real(text, kind, &wide) == PARSED;
    float narrow = (float)wide;
    memcpy(result, kind == KIND_F32 ? (void *)&narrow : &wide, kind_size(kind));
    return is_parsed;
}

bool bil_try_parse_bool(BilString *text, bool *result) {
    const char *word = text ? bil_to_utf8(bil_trim(text, NULL, true, true)) : "";
    *result = !strcasecmp(word, "true");
    return *result || !strcasecmp(word, "false");
}

bool bil_parse_bool(BilString *text) {
    bool value = false;
    bil_require(text, "value");
    if (!bil_try_parse_bool(text, &value))
        bil_raise(BIL_FORMAT, "String '%s' was not recognized as a valid Boolean.", bil_to_utf8(text));
    return value;
}

uint16_t bil_parse_char(const BilString *text) {
    bil_require(text, "s");
    if (text->length != 1) bil_raise(BIL_FORMAT, "String must be exactly one character long.");
    return text->chars[0];
}
