// The characters of a string: from digits, and to and from the outside world's UTF-8 and UTF-16.
#include "rt/chars.h"

enum { REPLACEMENT = 0xfffd };

// In UTF-8, a lead byte starts with as many ones as its sequence has bytes. Each of the other bytes holds six
// bits after the bits 10.
enum { TRAIL = 0x80, TRAIL_BITS = 6, TRAIL_MASK = (1 << TRAIL_BITS) - 1, LAST_TRAIL = TRAIL | TRAIL_MASK };

BilString *bil_string_of(const uint16_t *chars, int64_t length) {
    BilString *string = bil_new_string(length);
    copy_chars(string->chars, chars, (size_t)length);
    return string;
}

uint16_t *bil_write_decimal(int64_t value, Kind kind, uint16_t *end) {
    bool is_negative = value < 0 && kind_is_signed(kind);
    uint64_t rest = is_negative ? -(uint64_t)value : (uint64_t)value;
    uint16_t *start = end;
    do {
        *--start = (uint16_t)('0' + rest % 10);
        rest /= 10;
    } while (rest);
    if (is_negative) *--start = '-';
    return start;
}

// This follows Unicode's table of well-formed sequences. A sequence that goes wrong ends before the byte at
// fault, which is then read afresh.
uint32_t bil_next_utf8(const uint8_t **at, const uint8_t *end) {
    uint32_t lead = *(*at)++;
    if (is_ascii(lead)) return lead;
    if (lead < 0xc2 || lead > 0xf4) return REPLACEMENT;
    unsigned trails = 1U + (lead >= 0xe0) + (lead >= 0xf0);

    unsigned least = TRAIL;
    unsigned most = LAST_TRAIL;
    if (lead == 0xe0) least = 0xa0; // or it would fit two bytes
    if (lead == 0xf0) least = 0x90; // or it would fit three
    if (lead == 0xed) most = 0x9f;  // or it would be a surrogate
    if (lead == 0xf4) most = 0x8f;  // or it would be past U+10FFFF

    uint32_t code_point = lead & TRAIL_MASK >> trails;
    for (unsigned i = 0; i < trails; i++) {
        if (*at == end || **at < least || **at > most) return REPLACEMENT;
        uint32_t trail = *(*at)++;
        code_point = code_point << TRAIL_BITS | (trail & TRAIL_MASK);
        least = TRAIL;
        most = LAST_TRAIL;
    }
    return code_point;
}

uint32_t bil_next_utf16(const uint16_t **at, const uint16_t *end) {
    uint32_t unit = *(*at)++;
    if (is_low_surrogate(unit)) return REPLACEMENT;
    if (!is_high_surrogate(unit)) return unit;
    if (*at == end || !is_low_surrogate(**at)) return REPLACEMENT;
    uint32_t low = *(*at)++;
    return join_surrogates(unit, low);
}

size_t bil_encode_utf8(uint32_t code_point, char *bytes) {
    if (is_ascii(code_point)) {
        bytes[0] = (char)code_point;
        return 1;
    }
    size_t length = 2U + (code_point >= 0x800) + (code_point >= FIRST_PAIRED);
    for (size_t i = length - 1; i > 0; i--) {
        bytes[i] = (char)(TRAIL | (code_point & TRAIL_MASK));
        code_point >>= TRAIL_BITS;
    }
    uint32_t leading_ones = 0xff00U >> length;
    bytes[0] = (char)(leading_ones | code_point);
    return length;
}

// No code point has more units than bytes, so the string is made that long and then shortened.
BilString *bil_decode_utf8(const char *bytes, size_t length) {
    BilString *string = bil_new_string((int64_t)length);
    uint16_t *unit = string->chars;
    const uint8_t *at = (const uint8_t *)bytes;
    const uint8_t *end = at + length;
    while (at < end) {
        uint32_t code_point = is_ascii(*at) ? *at++ : bil_next_utf8(&at, end);
        unit = put_code_point(unit, code_point);
    }
    *unit = 0;
    string->length = (int32_t)(unit - string->chars);
    return string;
}

char *bil_encode_string(const BilString *string, size_t *length) {
    enum { MOST_BYTES_PER_UNIT = 3 };
    char *bytes = bil_allocate((size_t)string->length * MOST_BYTES_PER_UNIT + 1, false);
    char *next = bytes;
    Chars chars = chars_of(string);
    while (chars.at < chars.end) next += bil_encode_utf8(bil_next_utf16(&chars.at, chars.end), next);
    *length = (size_t)(next - bytes);
    return bytes;
}

BilString *bil_from_utf8(const char *text) { return text ? bil_decode_utf8(text, strlen(text)) : NULL; }

char *bil_to_utf8(const BilString *string) {
    size_t length = 0;
    return string ? bil_encode_string(string, &length) : NULL;
}

// C gets a copy, since it may write to it.
const uint16_t *bil_to_utf16(const BilString *string) {
    return string ? bil_string_of(string->chars, string->length)->chars : NULL;
}

BilString *bil_from_utf16(const uint16_t *chars) {
    if (!chars) return NULL;
    int64_t length = 0;
    while (chars[length]) length++;
    return bil_string_of(chars, length);
}
