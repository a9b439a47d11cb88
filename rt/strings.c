// System.String. A `char[]` has the same layout, so it can serve wherever a string is only read.
#include "rt/runtime.h"

// The low bit of a System.StringComparison says to ignore case; these values and above compare code units.
enum { ORDINAL = 4, REMOVE_EMPTY_ENTRIES = 1, TRIM_ENTRIES = 2 };

static size_t bytes_of(int32_t length) { return (size_t)length * sizeof(uint16_t); }

BilString *bil_substring(const BilString *string, int32_t start, int32_t count) {
    bil_require(string, "value");
    bil_require_range(string->length, start, count, "startIndex", "length");
    return bil_string_of(string->chars + start, count);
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
    bil_require_range(string->length, start, count, "sourceIndex", "count");
    bil_require_range(destination->length, index, count, "destinationIndex", "destinationIndex");
    memcpy(destination->chars + index, string->chars + start, bytes_of(count));
}

static inline uint16_t *put(uint16_t *at, const BilString *string) {
    return string ? bil_copy_chars(at, string->chars, (size_t)string->length) : at;
}

BilString *bil_concat(const BilString *a, const BilString *b, const BilString *c, const BilString *d) {
    BilString *joined =
        bil_new_string((int64_t)bil_length(a) + bil_length(b) + bil_length(c) + bil_length(d));
    put(put(put(put(joined->chars, a), b), c), d);
    return joined;
}

BilString *bil_join(const BilString *separator, const BilArray *array, int32_t start, int32_t count) {
    bil_require_range(array->length, start, count, "startIndex", "count");
    const BilString *const *parts = (const BilString *const *)array->data + start;
    int64_t length = count ? (int64_t)bil_length(separator) * (count - 1) : 0;
    for (int32_t i = 0; i < count; i++) length += bil_length(parts[i]);
    BilString *joined = bil_new_string(length);
    uint16_t *at = joined->chars;
    for (int32_t i = 0; i < count; i++) at = put(i ? put(at, separator) : at, parts[i]);
    return joined;
}

// The strings have one length.
bool bil_same_chars(const BilString *a, const BilString *b) {
    return !memcmp(a->chars, b->chars, bytes_of(a->length));
}

// FNV-1a. .NET's own hash differs from run to run, so no program can depend on its values.
int32_t bil_string_hash(const BilString *string) {
    uint32_t hash = 2166136261U;
    for (int32_t i = 0; i < string->length; i++) hash = (hash ^ string->chars[i]) * 16777619U;
    return (int32_t)hash;
}

static int32_t compare_units(const uint16_t *a, const uint16_t *b, int32_t count, bool ignores_case) {
    for (int32_t i = 0; i < count; i++) {
        int32_t difference =
            a[i] == b[i] || !ignores_case ? a[i] - b[i] : bil_to_upper(a[i]) - bil_to_upper(b[i]);
        if (difference) return difference;
    }
    return 0;
}

int32_t bil_compare(const BilString *a, const BilString *b, int32_t comparison) {
    if (!a || !b) return !b - !a;
    if (comparison < ORDINAL) return bil_collate(a, b, comparison & 1);
    int32_t difference =
        compare_units(a->chars, b->chars, a->length < b->length ? a->length : b->length, comparison & 1);
    return difference ? difference : a->length - b->length;
}

bool bil_matches_at(const BilString *string, const BilString *part, bool at_end, int32_t comparison) {
    bil_require(part, "value");
    int32_t spare = string->length - part->length;
    return spare >= 0 &&
           !compare_units(string->chars + (at_end ? spare : 0), part->chars, part->length, comparison & 1);
}

// Returns `end` if the character is not there.
static int32_t find_char(const BilString *string, uint16_t character, int32_t start, int32_t end) {
    while (start < end && string->chars[start] != character) start++;
    return start;
}

int32_t bil_index_of_char(const BilString *string, uint16_t character, int32_t start, int32_t count) {
    bil_require_range(string->length, start, count, "startIndex", "count");
    int32_t index = find_char(string, character, start, start + count);
    return index < start + count ? index : -1;
}

int32_t bil_index_of(const BilString *string, const BilString *part, int32_t start, int32_t count,
                     int32_t comparison) {
    bil_require(part, "value");
    bil_require_range(string->length, start, count, "startIndex", "count");
    for (int32_t i = start; i <= start + count - part->length; i++)
        if (!compare_units(string->chars + i, part->chars, part->length, comparison & 1)) return i;
    return -1;
}

// Returns where a backward search from `last` begins.
static int32_t search_end(const BilString *string, int32_t last) {
    if (string->length && (last < 0 || last > string->length)) bil_fail_range("startIndex");
    return string->length && last < string->length ? last + 1 : string->length;
}

int32_t bil_last_index_of(const BilString *string, const BilString *part, int32_t last, int32_t comparison) {
    bil_require(part, "value");
    int32_t i = search_end(string, last) - part->length;
    while (i >= 0 && compare_units(string->chars + i, part->chars, part->length, comparison & 1)) i--;
    return i < 0 ? -1 : i;
}

static bool is_among(uint16_t character, const BilString *set) {
    return find_char(set, character, 0, set->length) < set->length;
}

int32_t bil_index_of_any(const BilString *string, const BilString *set, int32_t start, int32_t count) {
    bil_require(set, "anyOf");
    bil_require_range(string->length, start, count, "startIndex", "count");
    for (int32_t i = start; i < start + count; i++)
        if (is_among(string->chars[i], set)) return i;
    return -1;
}

int32_t bil_last_index_of_any(const BilString *string, const BilString *set, int32_t last) {
    bil_require(set, "anyOf");
    int32_t i = search_end(string, last) - 1;
    while (i >= 0 && !is_among(string->chars[i], set)) i--;
    return i;
}

// An empty set means white space.
static bool is_separator(uint16_t character, const BilString *set) {
    return bil_length(set) ? is_among(character, set) : bil_is_white_space(character);
}

BilString *bil_trim(BilString *string, const BilString *set, bool at_start, bool at_end) {
    int32_t start = 0, end = string->length;
    while (at_start && start < end && is_separator(string->chars[start], set)) start++;
    while (at_end && start < end && is_separator(string->chars[end - 1], set)) end--;
    return end - start == string->length ? string : bil_string_of(string->chars + start, end - start);
}

BilString *bil_pad(BilString *string, int32_t width, uint16_t padding, bool at_start) {
    if (width < 0) bil_fail_range("totalWidth");
    if (width <= string->length) return string;
    BilString *padded = bil_repeat(padding, width);
    put(padded->chars + (at_start ? width - string->length : 0), string);
    return padded;
}

BilString *bil_change_case(const BilString *string, bool to_upper) {
    BilString *changed = bil_new_string(string->length);
    for (int32_t i = 0; i < string->length; i++)
        changed->chars[i] = (to_upper ? bil_to_upper : bil_to_lower)(string->chars[i]);
    return changed;
}

BilString *bil_splice(const BilString *string, int32_t start, int32_t count, const BilString *inserted) {
    bil_require(inserted, "value");
    bil_require_range(string->length, start, count, "startIndex", "count");
    BilString *spliced = bil_new_string((int64_t)string->length - count + inserted->length);
    memcpy(put(mempcpy(spliced->chars, string->chars, bytes_of(start)), inserted),
           string->chars + start + count, bytes_of(string->length - start - count));
    return spliced;
}

BilString *bil_replace(BilString *string, const BilString *old, const BilString *new) {
    bil_require(old, "oldValue");
    if (!old->length) bil_raise(BIL_ARGUMENT, "The value cannot be an empty string. (Parameter 'oldValue')");
    BilBuilder text = {0};
    int32_t start = 0;
    for (int32_t found = 0; (found = bil_index_of(string, old, start, string->length - start, ORDINAL)) >= 0;
         start = found + old->length) {
        bil_append_chars(&text, string->chars + start, found - start);
        bil_append(&text, new);
    }
    if (!start) return string;
    bil_append_chars(&text, string->chars + start, string->length - start);
    return bil_builder_string(&text);
}

// The length of the first of these strings that occurs at this index, if any does.
static int32_t match_length(const BilString *string, int32_t index, const BilArray *separators) {
    for (int32_t i = 0; i < separators->length; i++) {
        const BilString *separator = ((const BilString *const *)separators->data)[i];
        int32_t length = bil_length(separator);
        if (length && length <= string->length - index &&
            !memcmp(string->chars + index, separator->chars, bytes_of(length)))
            return length;
    }
    return 0;
}

// Returns where the next separator is, or the string's end, and its length in `gap`. `separators` is a
// `char[]` or a `string[]`.
static int32_t find_separator(const BilString *string, int32_t index, const BilArray *separators,
                              int32_t *gap) {
    const BilString *set = (const BilString *)separators;
    if (bil_length(set) && separators->class == bil_program->classes[BIL_STRING_ARRAY])
        while (index < string->length && !(*gap = match_length(string, index, separators))) index++;
    else if (bil_length(set) == 1)
        index = find_char(string, set->chars[0], index, string->length);
    else
        while (index < string->length && !is_separator(string->chars[index], set)) index++;
    return index;
}

// Returns how many parts there are, and stores them if given somewhere to.
static int32_t split(const BilString *string, const BilArray *separators, int32_t most, int32_t options,
                     BilString **parts) {
    int32_t count = 0;
    for (int32_t next = 0; next <= string->length && count < most;) {
        int32_t start = next, gap = 1, end = find_separator(string, start, separators, &gap);
        next = end + (end < string->length ? gap : 1);
        while ((options & TRIM_ENTRIES) && start < end && bil_is_white_space(string->chars[start])) start++;
        if (start == end && (options & REMOVE_EMPTY_ENTRIES) && most > 1) continue;
        if (count == most - 1) end = string->length; // the last part takes the rest
        while ((options & TRIM_ENTRIES) && start < end && bil_is_white_space(string->chars[end - 1])) end--;
        if (start == end && (options & REMOVE_EMPTY_ENTRIES)) break;
        if (parts) parts[count] = bil_string_of(string->chars + start, end - start);
        count++;
    }
    return count;
}

BilArray *bil_split(const BilString *string, const BilArray *separators, int32_t most, int32_t options) {
    if (most < 0) bil_fail_range("count");
    BilArray *parts = bil_new_vector(bil_program->classes[BIL_STRING_ARRAY],
                                     split(string, separators, most, options, NULL));
    split(string, separators, most, options, (BilString **)parts->data);
    return parts;
}
