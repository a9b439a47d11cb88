// The syntax of a decimal number in the invariant culture. Each part needs a style that allows it:
//
//   numeral = opening* digits exponent? closing* NUL*
//   opening = blank | sign | "(" | currency
//   closing = blank | sign | ")" | currency
//
// There may be one sign, for which parentheses count, and one currency symbol.
#include "rt/numbers.h"

typedef struct {
    Chars rest;
    int32_t styles;
    bool has_sign, is_negative, is_in_parentheses, has_currency;
} Scanner;

static bool accept_if(Scanner *scanner, int32_t style, uint16_t character) {
    return (scanner->styles & style) && accept_char(&scanner->rest, character);
}

static bool accept_blank(Scanner *scanner, int32_t style) {
    Chars rest = scanner->rest;
    return rest.at < rest.end && is_ascii_blank(*rest.at) && accept_if(scanner, style, *rest.at);
}

static bool accept_sign(Scanner *scanner, int32_t style) {
    if (scanner->has_sign) return false;
    scanner->is_negative = accept_if(scanner, style, '-');
    scanner->has_sign = scanner->is_negative || accept_if(scanner, style, '+');
    return scanner->has_sign;
}

static bool accept_currency(Scanner *scanner) {
    if (scanner->has_currency) return false;
    scanner->has_currency = accept_if(scanner, STYLE_CURRENCY, CURRENCY_SIGN);
    return scanner->has_currency;
}

// A blank may follow the sign only once there has been a currency symbol.
static bool accept_opening(Scanner *scanner) {
    bool allows_blank = !scanner->has_sign || scanner->has_currency;
    if (allows_blank && accept_blank(scanner, STYLE_LEADING_WHITE)) return true;
    if (!scanner->has_sign && accept_if(scanner, STYLE_PARENTHESES, '(')) {
        scanner->has_sign = true;
        scanner->is_negative = true;
        scanner->is_in_parentheses = true;
        return true;
    }
    return accept_sign(scanner, STYLE_LEADING_SIGN) || accept_currency(scanner);
}

static bool accept_closing(Scanner *scanner) {
    if (accept_blank(scanner, STYLE_TRAILING_WHITE)) return true;
    if (scanner->is_in_parentheses && accept_char(&scanner->rest, ')')) {
        scanner->is_in_parentheses = false;
        return true;
    }
    return accept_sign(scanner, STYLE_TRAILING_SIGN) || accept_currency(scanner);
}

// Returns how many there were.
static int32_t skip_digits(Chars *rest) {
    const uint16_t *start = rest->at;
    while (rest->at < rest->end && is_ascii_digit(*rest->at)) rest->at++;
    return (int32_t)(rest->at - start);
}

// digits = (digit (digit | ",")*)? ("." digit*)?, with at least one digit
static bool read_digits(Scanner *scanner, Numeral *numeral) {
    Chars *rest = &scanner->rest;
    numeral->whole.at = rest->at;
    numeral->whole_digits = skip_digits(rest);
    while (numeral->whole_digits && accept_if(scanner, STYLE_THOUSANDS, ','))
        numeral->whole_digits += skip_digits(rest);
    numeral->whole.end = rest->at;

    numeral->has_point = accept_if(scanner, STYLE_POINT, '.');
    numeral->fraction.at = rest->at;
    skip_digits(rest);
    numeral->fraction.end = rest->at;
    return numeral->whole_digits || count_chars(numeral->fraction);
}

// exponent = ("e" | "E") sign? digit+
static bool read_exponent(Scanner *scanner, int64_t *exponent) {
    *exponent = 0;
    if (!accept_if(scanner, STYLE_EXPONENT, 'e') && !accept_if(scanner, STYLE_EXPONENT, 'E')) return true;
    bool is_negative = accept_char(&scanner->rest, '-');
    if (!is_negative) accept_char(&scanner->rest, '+');

    // No string has so many digits that it matters how far past INT32_MAX its exponent is.
    const uint16_t *digits = scanner->rest.at;
    int32_t count = skip_digits(&scanner->rest);
    for (int32_t i = 0; i < count && *exponent < INT32_MAX; i++) *exponent = *exponent * 10 + digits[i] - '0';
    if (is_negative) *exponent = -*exponent;
    return count > 0;
}

bool bil_read_numeral(Chars text, int32_t styles, Numeral *numeral) {
    Scanner scanner = {.rest = text, .styles = styles};
    while (accept_opening(&scanner)) continue;
    if (!read_digits(&scanner, numeral) || !read_exponent(&scanner, &numeral->exponent)) return false;
    while (scanner.rest.at < scanner.rest.end && accept_closing(&scanner)) continue;

    numeral->is_negative = scanner.is_negative;
    return !scanner.is_in_parentheses && is_padding(scanner.rest);
}
