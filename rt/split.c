// String.Split. It goes over the string twice: to count the parts, and then to make them.
#include "rt/chars.h"

typedef struct {
    const BilString *string;
    const BilArray *strings; // the separators are these,
    const BilString *set;    // or if they are null, these characters
    int32_t most;
    bool trims, removes_empty;
    BilString *empty; // the program's ""
} Splitting;

// The length of the first of these strings that the characters start with, or zero.
static int32_t match_length(Chars chars, const BilArray *separators) {
    for (int32_t i = 0; i < separators->length; i++) {
        const BilString *separator = bil_strings(separators)[i];
        int32_t length = bil_length(separator);
        bool fits = length && length <= count_chars(chars);
        if (fits && !memcmp(chars.at, separator->chars, bytes_in_chars(length))) return length;
    }
    return 0;
}

// If there is no separator, the result starts at the end of the characters.
static inline Chars find_separator(const Splitting *splitting, Chars chars) {
    if (splitting->strings) {
        while (chars.at < chars.end && !match_length(chars, splitting->strings)) chars.at++;
        return (Chars){chars.at, chars.at + match_length(chars, splitting->strings)};
    }
    if (bil_length(splitting->set) == 1)
        chars.at = find_char(chars, splitting->set->chars[0]);
    else
        while (chars.at < chars.end && !is_separator(*chars.at, splitting->set)) chars.at++;
    return (Chars){chars.at, chars.at + 1};
}

static BilString *make_part(const Splitting *splitting, Chars part) {
    if (count_chars(part) == splitting->string->length) return (BilString *)splitting->string;
    return count_chars(part) ? bil_string_of(part.at, count_chars(part)) : splitting->empty;
}

// Returns how many parts there are, and stores them if given somewhere to. The last that is allowed takes the
// rest of the string, from the first entry that is not removed: ",a,,b,c" in two, less the empty ones, is "a"
// and "b,c". A lone part is the whole string.
static inline int32_t split(const Splitting *splitting, BilString **parts) {
    Chars rest = chars_of(splitting->string);
    int32_t count = 0;
    for (bool has_more = true; has_more && count < splitting->most;) {
        Chars separator =
            splitting->most == 1 ? (Chars){rest.end, rest.end} : find_separator(splitting, rest);
        Chars part = {rest.at, separator.at};
        has_more = separator.at < rest.end;
        rest.at = separator.end;

        if (splitting->trims) part = trim_start(part);
        if (splitting->removes_empty && !count_chars(part)) continue;
        if (count == splitting->most - 1) part.end = rest.end;
        if (splitting->trims) part = trim(part);
        if (parts) parts[count] = make_part(splitting, part);
        count++;
    }
    return count;
}

// `separators` is a `char[]` or a `string[]`.
BilArray *bil_split(const BilString *string, const BilArray *separators, int32_t most, int32_t options,
                    BilString *empty) {
    if (most < 0) bil_fail_range("count");
    if (options & ~(SPLIT_REMOVE_EMPTY | SPLIT_TRIM))
        bil_fail_argument("options", "Value of flags is invalid.");

    const BilClass *string_array = bil_program->classes[BIL_STRING_ARRAY];
    bool has_strings = separators && separators->length && separators->class == string_array;
    Splitting splitting = {
        .string = string,
        .strings = has_strings ? separators : NULL,
        .set = (const BilString *)separators,
        .most = most,
        .trims = options & SPLIT_TRIM,
        .removes_empty = options & SPLIT_REMOVE_EMPTY,
        .empty = empty,
    };
    BilArray *parts = bil_new_vector(string_array, split(&splitting, NULL));
    split(&splitting, bil_strings(parts));
    return parts;
}
