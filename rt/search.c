// Searching in a string. Whatever the comparison, it goes by code unit, in upper case if case is ignored.
#include "rt/chars.h"

enum { NOT_FOUND = -1 };

// The part must fit in the string at this index.
static inline bool occurs_at(const BilString *string, int32_t index, const BilString *part,
                             bool ignores_case) {
    const uint16_t *at = string->chars + index;
    if (!ignores_case && part->length && *at != part->chars[0]) return false;
    return !bil_compare_units(at, part->chars, part->length, ignores_case);
}

// StartsWith and EndsWith.
bool bil_matches_at(const BilString *string, const BilString *part, bool at_end, int32_t comparison) {
    bil_require(part, "value");
    bool ignores_case = bil_ignores_case(comparison);
    int32_t spare = string->length - part->length;
    return spare >= 0 && occurs_at(string, at_end ? spare : 0, part, ignores_case);
}

int32_t bil_index_of_char(const BilString *string, uint16_t character, int32_t start, int32_t count) {
    bil_require_range(string->length, start, count, "startIndex", "count");
    Chars range = {string->chars + start, string->chars + start + count};
    const uint16_t *found = find_char(range, character);
    return found < range.end ? (int32_t)(found - string->chars) : NOT_FOUND;
}

int32_t bil_index_of(const BilString *string, const BilString *part, int32_t start, int32_t count,
                     int32_t comparison) {
    bil_require(part, "value");
    bool ignores_case = bil_ignores_case(comparison);
    bil_require_range(string->length, start, count, "startIndex", "count");

    int32_t last = start + count - part->length;
    for (int32_t i = start; i <= last; i++)
        if (occurs_at(string, i, part, ignores_case)) return i;
    return NOT_FOUND;
}

int32_t bil_index_of_any(const BilString *string, const BilString *set, int32_t start, int32_t count) {
    bil_require(set, "anyOf");
    bil_require_range(string->length, start, count, "startIndex", "count");
    for (int32_t i = start; i < start + count; i++)
        if (is_among(string->chars[i], set)) return i;
    return NOT_FOUND;
}

// A backward search for a string takes in the characters up to `last`, which may also be the length.
int32_t bil_last_index_of(const BilString *string, const BilString *part, int32_t last, int32_t comparison) {
    bil_require(part, "value");
    bool ignores_case = bil_ignores_case(comparison);
    if (last == string->length) last--;
    if (last != string->length - 1 && (last < 0 || last > string->length)) bil_fail_range("startIndex");

    for (int32_t i = last + 1 - part->length; i >= 0; i--)
        if (occurs_at(string, i, part, ignores_case)) return i;
    return NOT_FOUND;
}

// One for a character must start at a character, unless there are none. Returns where it starts.
static int32_t backward_start(const BilString *string, int32_t last) {
    if (!string->length) return -1;
    if (last < 0 || last >= string->length) bil_fail_range("startIndex");
    return last;
}

int32_t bil_last_index_of_char(const BilString *string, uint16_t character, int32_t last) {
    for (int32_t i = backward_start(string, last); i >= 0; i--)
        if (string->chars[i] == character) return i;
    return NOT_FOUND;
}

int32_t bil_last_index_of_any(const BilString *string, const BilString *set, int32_t last) {
    bil_require(set, "anyOf");
    for (int32_t i = backward_start(string, last); i >= 0; i--)
        if (is_among(string->chars[i], set)) return i;
    return NOT_FOUND;
}
