// Making strings from others. A `char[]` has the same layout, so it can serve wherever a string is only read.
//
// As on .NET, a function that would change nothing returns the string that it was given. The library's IL
// replaces an empty result with the program's one empty string, which the runtime does not know.
#include "rt/chars.h"

// Copies a string, or nothing for null, and returns the end of the copy.
static inline uint16_t *put(uint16_t *at, const BilString *string) {
    return string ? copy_chars(at, string->chars, (size_t)string->length) : at;
}

BilString *bil_substring(BilString *string, int32_t start, int32_t count) {
    bil_require_range(string->length, start, count, "startIndex", "length");
    return count == string->length ? string : bil_string_of(string->chars + start, count);
}

BilString *bil_string_from_chars(const BilString *chars, int32_t start, int32_t count) {
    bil_require(chars, "value");
    if (count < 0 && start >= 0) bil_fail_range("length");
    bil_require_range(chars->length, start, count, "startIndex", "startIndex");
    return bil_string_of(chars->chars + start, count);
}

BilString *bil_repeat(uint16_t character, int32_t count) {
    if (count < 0) bil_fail_range("count");
    BilString *string = bil_new_string(count);
    for (int32_t i = 0; i < count; i++) string->chars[i] = character;
    return string;
}

void bil_string_copy_to(const BilString *string, int32_t start, BilString *destination, int32_t index,
                        int32_t count) {
    bil_require(destination, "destination");
    if (count < 0) bil_fail_range("count");
    bil_require_range(string->length, start, count, "sourceIndex", "sourceIndex");
    bil_require_range(destination->length, index, count, "destinationIndex", "destinationIndex");
    memcpy(destination->chars + index, string->chars + start, bytes_in_chars(count));
}

// If all of the strings are empty, the result may be null.
__attribute__((always_inline)) static inline BilString *concat(BilString *a, BilString *b, BilString *c,
                                                               BilString *d) {
    int64_t length = (int64_t)bil_length(a) + bil_length(b) + bil_length(c) + bil_length(d);
    if (length == bil_length(a)) return a;
    if (length == bil_length(b)) return b;
    if (c && length == c->length) return c;
    if (d && length == d->length) return d;

    BilString *joined = bil_new_string(length);
    uint16_t *at = put(joined->chars, a);
    at = put(at, b);
    at = put(at, c);
    put(at, d);
    return joined;
}

BilString *bil_concat_two(BilString *a, BilString *b) { return concat(a, b, NULL, NULL); }

BilString *bil_concat_three(BilString *a, BilString *b, BilString *c) { return concat(a, b, c, NULL); }

BilString *bil_concat_four(BilString *a, BilString *b, BilString *c, BilString *d) {
    return concat(a, b, c, d);
}

BilString *bil_join(const BilString *separator, const BilArray *array, int32_t start, int32_t count) {
    bil_require(array, "value");
    if (count < 0 && start >= 0) bil_fail_range("count");
    bil_require_range(array->length, start, count, "startIndex", "startIndex");
    BilString **parts = bil_strings(array) + start;
    if (count <= 1) return count ? parts[0] : NULL;

    int64_t length = (int64_t)bil_length(separator) * (count - 1);
    for (int32_t i = 0; i < count; i++) length += bil_length(parts[i]);

    BilString *joined = bil_new_string(length);
    uint16_t *at = put(joined->chars, parts[0]);
    for (int32_t i = 1; i < count; i++) {
        at = put(at, separator);
        at = put(at, parts[i]);
    }
    return joined;
}

BilString *bil_trim(BilString *string, const BilString *set, bool at_start, bool at_end) {
    Chars kept = chars_of(string);
    while (at_start && kept.at < kept.end && is_separator(*kept.at, set)) kept.at++;
    while (at_end && kept.at < kept.end && is_separator(kept.end[-1], set)) kept.end--;
    return count_chars(kept) == string->length ? string : bil_string_of(kept.at, count_chars(kept));
}

BilString *bil_pad(BilString *string, int32_t width, uint16_t padding, bool at_start) {
    if (width < 0) bil_fail_range("totalWidth");
    if (width <= string->length) return string;
    BilString *padded = bil_repeat(padding, width);
    int32_t index = at_start ? width - string->length : 0;
    put(padded->chars + index, string);
    return padded;
}

BilString *bil_change_case(BilString *string, bool to_upper) {
    enum { ALPHABET = 26, CASE_BIT = 'a' ^ 'A' };
    uint32_t first_changed = to_upper ? 'a' : 'A';
    BilString *changed = bil_new_string(string->length);
    uint16_t *to = changed->chars;
    for (Chars rest = chars_of(string); rest.at < rest.end;) {
        uint32_t unit = *rest.at;
        if (is_ascii(unit)) {
            bool changes = unit - first_changed < ALPHABET;
            *to++ = (uint16_t)(changes ? unit ^ CASE_BIT : unit);
            rest.at++;
        } else {
            uint32_t code_point = next_code_point(&rest);
            to = put_code_point(to, to_upper ? bil_to_upper(code_point) : bil_to_lower(code_point));
        }
    }
    return memcmp(string->chars, changed->chars, bytes_in_chars(string->length)) ? changed : string;
}

// Replaces `count` characters from `start` with another string.
BilString *bil_splice(BilString *string, int32_t start, int32_t count, BilString *inserted) {
    bil_require(inserted, "value");
    bil_require_range(string->length, start, count, "startIndex", "count");
    if (count == string->length) return inserted;
    if (!count && !inserted->length) return string;

    BilString *spliced = bil_new_string((int64_t)string->length - count + inserted->length);
    int32_t resumed = start + count;
    uint16_t *at = mempcpy(spliced->chars, string->chars, bytes_in_chars(start));
    at = put(at, inserted);
    memcpy(at, string->chars + resumed, bytes_in_chars(string->length - resumed));
    return spliced;
}

void bil_require_old_value(const BilString *old) {
    bil_require(old, "oldValue");
    if (!old->length) bil_fail_argument("oldValue", "The value cannot be an empty string.");
}

BilString *bil_replace(BilString *string, const BilString *old, const BilString *new) {
    bil_require_old_value(old);

    BilBuilder text = {0};
    int32_t start = 0;
    for (;;) {
        int32_t found = bil_index_of(string, old, start, string->length - start, COMPARISON_ORDINAL);
        if (found < 0) break;
        bil_append_chars(&text, string->chars + start, found - start);
        bil_append(&text, new);
        start = found + old->length;
    }
    if (!start) return string;
    bil_append_chars(&text, string->chars + start, string->length - start);
    return bil_builder_string(&text);
}

BilString *bil_replace_char(BilString *string, uint16_t old, uint16_t new) {
    if (old == new || !is_among(old, string)) return string;
    BilString *replaced = bil_new_string(string->length);
    for (int32_t i = 0; i < string->length; i++)
        replaced->chars[i] = string->chars[i] == old ? new : string->chars[i];
    return replaced;
}
