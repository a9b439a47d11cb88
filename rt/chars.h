// Characters and runs of them, for the runtime's files that work on text.
//
// Text is UTF-16. A code point past U+FFFF takes two units, a high surrogate and then a low one, which each
// hold ten bits of its distance from U+10000.
#pragma once

#include "rt/constants.h"
#include "rt/runtime.h"

enum {
    HIGH_SURROGATES = 0xd800,
    LOW_SURROGATES = 0xdc00,
    SURROGATE_BITS = 10,
    SURROGATE_MASK = (1 << SURROGATE_BITS) - 1,
    FIRST_PAIRED = 0x10000,
    CURRENCY_SIGN = 0xa4, // of the invariant culture
};

static inline bool is_high_surrogate(uint32_t unit) { return (unit & ~SURROGATE_MASK) == HIGH_SURROGATES; }
static inline bool is_low_surrogate(uint32_t unit) { return (unit & ~SURROGATE_MASK) == LOW_SURROGATES; }

static inline uint16_t high_surrogate_of(uint32_t code_point) {
    return (uint16_t)(HIGH_SURROGATES | (code_point - FIRST_PAIRED) >> SURROGATE_BITS);
}

static inline uint16_t low_surrogate_of(uint32_t code_point) {
    return (uint16_t)(LOW_SURROGATES | (code_point & SURROGATE_MASK));
}

static inline uint32_t join_surrogates(uint32_t high, uint32_t low) {
    return FIRST_PAIRED + ((high & SURROGATE_MASK) << SURROGATE_BITS | (low & SURROGATE_MASK));
}

static inline bool is_ascii(uint32_t character) { return character < 0x80; }
static inline bool is_ascii_digit(uint32_t character) { return character >= '0' && character <= '9'; }
static inline bool is_ascii_lower(uint32_t character) { return character >= 'a' && character <= 'z'; }
static inline bool is_ascii_upper(uint32_t character) { return character >= 'A' && character <= 'Z'; }

static inline bool is_ascii_blank(uint32_t character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
}

static inline uint32_t ascii_upper(uint32_t character) {
    return is_ascii_lower(character) ? character - 'a' + 'A' : character;
}

static inline uint32_t ascii_lower(uint32_t character) {
    return is_ascii_upper(character) ? character - 'A' + 'a' : character;
}

// Part of a string. On the stack, `at` keeps the string alive: even at the end, it points to the final zero.
typedef struct {
    const uint16_t *at, *end;
} Chars;

static inline Chars chars_of(const BilString *string) {
    return (Chars){string->chars, string->chars + string->length};
}

static inline int32_t count_chars(Chars chars) { return (int32_t)(chars.end - chars.at); }

// Moves past the next character if it is this one.
static inline bool accept_char(Chars *chars, uint16_t character) {
    bool is_next = chars->at < chars->end && *chars->at == character;
    if (is_next) chars->at++;
    return is_next;
}

// Reads one code point and moves past it. Half of a pair stands for itself.
static inline uint32_t next_code_point(Chars *chars) {
    uint32_t unit = *chars->at++;
    if (!is_high_surrogate(unit) || chars->at == chars->end || !is_low_surrogate(*chars->at)) return unit;
    uint32_t low = *chars->at++;
    return join_surrogates(unit, low);
}

// Writes one unit or two, and returns their end.
static inline uint16_t *put_code_point(uint16_t *to, uint32_t code_point) {
    if (code_point < FIRST_PAIRED) {
        *to++ = (uint16_t)code_point;
    } else {
        *to++ = high_surrogate_of(code_point);
        *to++ = low_surrogate_of(code_point);
    }
    return to;
}

static inline size_t bytes_in_chars(int32_t count) { return (size_t)count * sizeof(uint16_t); }

// Returns the end of the copy. Most strings are so short that calling memcpy would cost more than the
// copying, so up to 16 characters move as four groups of four, which may overlap, and up to three move
// singly.
static inline uint16_t *copy_chars(uint16_t *to, const uint16_t *from, size_t count) {
    enum { GROUP = 4 };
    if (count > 4 * (size_t)GROUP) return mempcpy(to, from, count * sizeof *to);
    if (count >= GROUP) {
        size_t last = count - GROUP;
        size_t second = (last + 1) / 3;
        size_t third = last - second;
        memcpy(to, from, GROUP * sizeof *to);
        memcpy(to + second, from + second, GROUP * sizeof *to);
        memcpy(to + third, from + third, GROUP * sizeof *to);
        memcpy(to + last, from + last, GROUP * sizeof *to);
    } else if (count) {
        to[0] = from[0];
        to[count / 2] = from[count / 2];
        to[count - 1] = from[count - 1];
    }
    return to + count;
}

// unicode.c. These take any code point, and a change of case keeps the number of its units.
int32_t bil_category(uint32_t code_point);
bool bil_is_white_space(uint32_t code_point);
uint32_t bil_to_upper(uint32_t code_point);
uint32_t bil_to_lower(uint32_t code_point);
uint32_t bil_without_accent(uint32_t code_point);

static inline Chars trim_start(Chars chars) {
    while (chars.at < chars.end && bil_is_white_space(*chars.at)) chars.at++;
    return chars;
}

static inline Chars trim_end(Chars chars) {
    while (chars.at < chars.end && bil_is_white_space(chars.end[-1])) chars.end--;
    return chars;
}

static inline Chars trim(Chars chars) { return trim_end(trim_start(chars)); }

// Returns `chars.end` if the character is not there.
static inline const uint16_t *find_char(Chars chars, uint16_t character) {
    while (chars.at < chars.end && *chars.at != character) chars.at++;
    return chars.at;
}

static inline bool is_among(uint16_t character, const BilString *set) {
    Chars members = chars_of(set);
    return find_char(members, character) < members.end;
}

// To Trim and Split, a null or empty set means white space.
static inline bool is_separator(uint16_t character, const BilString *set) {
    return bil_length(set) ? is_among(character, set) : bil_is_white_space(character);
}

// compare.c. Returns a number with the sign of the order of `a` and `b`.
int32_t bil_compare_units(const uint16_t *a, const uint16_t *b, int32_t count, bool ignores_case);
// Whether a System.StringComparison ignores case. It throws if the value is not one.
bool bil_ignores_case(int32_t comparison);

// strings.c
BilString *bil_replace(BilString *string, const BilString *old, const BilString *new);
// Checks what Replace is to look for.
void bil_require_old_value(const BilString *old);

// search.c. Returns the index of the first occurrence within `count` characters from `start`, or -1.
int32_t bil_index_of(const BilString *string, const BilString *part, int32_t start, int32_t count,
                     int32_t comparison);
