// The order and equality of strings: by code unit, or as a dictionary has them.
#include "rt/chars.h"

bool bil_ignores_case(int32_t comparison) {
    switch (comparison) {
    case COMPARISON_CULTURE:
    case COMPARISON_INVARIANT:
    case COMPARISON_ORDINAL: return false;
    case COMPARISON_CULTURE_IGNORING_CASE:
    case COMPARISON_INVARIANT_IGNORING_CASE:
    case COMPARISON_ORDINAL_IGNORING_CASE: return true;
    default:
        bil_fail_argument("comparisonType",
                          "The string comparison type passed in is currently not supported.");
    }
}

// The strings have one length.
bool bil_same_chars(const BilString *a, const BilString *b) {
    return !memcmp(a->chars, b->chars, bytes_in_chars(a->length));
}

// FNV-1a. .NET's own hash differs from run to run, so no program can depend on its values.
int32_t bil_string_hash(const BilString *string) {
    uint32_t hash = 2166136261U;
    for (int32_t i = 0; i < string->length; i++) hash = (hash ^ string->chars[i]) * 16777619U;
    return (int32_t)hash;
}

// Compares code points in upper case, until either run ends. A pair comes after every single unit.
static int32_t compare_ignoring_case(Chars a, Chars b) {
    while (a.at < a.end && b.at < b.end) {
        if (is_ascii(*a.at | *b.at)) {
            int32_t difference = (int32_t)ascii_upper(*a.at++) - (int32_t)ascii_upper(*b.at++);
            if (difference) return difference;
            continue;
        }
        uint32_t left = next_code_point(&a);
        uint32_t right = next_code_point(&b);
        if (left == right) continue;
        int32_t pairs = (left >= FIRST_PAIRED) - (right >= FIRST_PAIRED);
        if (pairs) return pairs;
        int32_t difference = (int32_t)bil_to_upper(left) - (int32_t)bil_to_upper(right);
        if (difference) return difference;
    }
    return 0;
}

static inline int32_t compare_exactly(const uint16_t *a, const uint16_t *b, int32_t count) {
    for (int32_t i = 0; i < count; i++)
        if (a[i] != b[i]) return a[i] - b[i];
    return 0;
}

int32_t bil_compare_units(const uint16_t *a, const uint16_t *b, int32_t count, bool ignores_case) {
    if (ignores_case) return compare_ignoring_case((Chars){a, a + count}, (Chars){b, b + count});
    return compare_exactly(a, b, count);
}

// A dictionary compares two strings by their letters; if those agree, by their accents; and then by their
// case. So "cafe" < "Cafe" < "café" < "cafes". At each level a character has a weight, and one whose
// weight is zero is skipped. This is how ICU orders Latin text.
typedef enum { BY_LETTER, BY_ACCENT, BY_CASE } Level;

// Where a character comes among ASCII's blanks and punctuation, from 1, or else zero.
static uint32_t punctuation_rank(uint32_t character) {
    static const char order[] = "\t\n\v\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";
    const char *found = character && is_ascii(character) ? strchr(order, (int)character) : NULL;
    return found ? 1U + (uint32_t)(found - order) : 0;
}

// After ASCII's punctuation come the other symbols, then digits, then letters.
static uint32_t letter_weight(uint32_t letter, int32_t category) {
    enum { GROUP = 1 << 21, SYMBOLS = GROUP, DIGITS = 2 * GROUP, LETTERS = 3 * GROUP };
    if (category >= CATEGORY_UPPER && category <= CATEGORY_OTHER_LETTER) return LETTERS + letter;
    return category == CATEGORY_DIGIT ? DIGITS + letter : SYMBOLS + letter;
}

static uint32_t weight_of(uint32_t character, Level level) {
    enum { PLAIN = 1, CAPITAL = 2 };
    uint32_t rank = punctuation_rank(character);
    if (rank) return level == BY_LETTER ? rank : PLAIN;
    int32_t category = bil_category(character);
    if (category == CATEGORY_CONTROL || category == CATEGORY_FORMAT) return 0;

    uint32_t lower = bil_to_lower(character);
    if (level == BY_CASE) return lower == character ? PLAIN : CAPITAL;
    if (category == CATEGORY_NON_SPACING_MARK) return level == BY_ACCENT ? character : 0;
    uint32_t letter = bil_without_accent(lower);
    if (level == BY_ACCENT) return letter == lower ? PLAIN : lower;
    return letter_weight(letter, category);
}

// Returns zero at the end.
static uint32_t next_weight(Chars *chars, Level level) {
    uint32_t weight = 0;
    while (!weight && chars->at < chars->end) weight = weight_of(next_code_point(chars), level);
    return weight;
}

static int32_t collate_at(Level level, Chars a, Chars b) {
    while (a.at < a.end || b.at < b.end) {
        uint32_t left = next_weight(&a, level);
        uint32_t right = next_weight(&b, level);
        if (left != right) return left < right ? -1 : 1;
    }
    return 0;
}

static int32_t collate(Chars a, Chars b, bool ignores_case) {
    int32_t order = collate_at(BY_LETTER, a, b);
    if (!order) order = collate_at(BY_ACCENT, a, b);
    if (!order && !ignores_case) order = collate_at(BY_CASE, a, b);
    return order;
}

static int32_t least(int32_t a, int32_t b) { return a < b ? a : b; }

static int32_t compare_chars(Chars a, Chars b, int32_t comparison) {
    int32_t difference = 0;
    if (comparison == COMPARISON_ORDINAL)
        difference = compare_exactly(a.at, b.at, least(count_chars(a), count_chars(b)));
    else if (comparison == COMPARISON_ORDINAL_IGNORING_CASE)
        difference = compare_ignoring_case(a, b);
    else
        return collate(a, b, bil_ignores_case(comparison));
    return difference ? difference : count_chars(a) - count_chars(b);
}

// Null comes first. The comparison must be a valid one even so.
static int32_t compare_with_null(const BilString *a, const BilString *b, int32_t comparison) {
    bil_ignores_case(comparison);
    return (a != NULL) - (b != NULL);
}

// A program can see more than the sign. .NET compares the first units, and then goes two at a time, so it may
// take in the zero after the shorter string: "a" against "ab" gives -98, but "ab" against "abc" gives -1.
int32_t bil_compare_ordinal(const BilString *a, const BilString *b) {
    if (!a || !b) return compare_with_null(a, b, COMPARISON_ORDINAL);
    int32_t common = least(a->length, b->length);
    bool takes_zero = common == 0 || common % 2 == 1;
    int32_t difference = compare_exactly(a->chars, b->chars, common + takes_zero);
    return difference ? difference : a->length - b->length;
}

int32_t bil_compare(const BilString *a, const BilString *b, int32_t comparison) {
    if (comparison == COMPARISON_ORDINAL) return bil_compare_ordinal(a, b);
    if (!a || !b) return compare_with_null(a, b, comparison);
    return compare_chars(chars_of(a), chars_of(b), comparison);
}

// At most `length` characters from an index.
static Chars part_of(const BilString *string, int32_t index, int32_t length, const char *index_name) {
    if (length < 0) bil_fail_range("length");
    if (index < 0 || index > string->length) bil_fail_range(index_name);
    const uint16_t *start = string->chars + index;
    return (Chars){start, start + least(length, string->length - index)};
}

int32_t bil_compare_parts(const BilString *a, int32_t a_index, const BilString *b, int32_t b_index,
                          int32_t length, int32_t comparison) {
    int32_t order_of_nulls = compare_with_null(a, b, comparison);
    if (!a || !b) return order_of_nulls;
    Chars left = part_of(a, a_index, length, "indexA");
    Chars right = part_of(b, b_index, length, "indexB");
    return compare_chars(left, right, comparison);
}

// The overloads that take no StringComparison are stricter about null: it has no characters to ask for.
int32_t bil_collate_parts(const BilString *a, int32_t a_index, const BilString *b, int32_t b_index,
                          int32_t length, bool ignores_case) {
    if (length < 0 || a_index > bil_length(a)) bil_fail_range("length1");
    if (b_index > bil_length(b)) bil_fail_range("length2");
    if (a_index < 0) bil_fail_range("offset1");
    if (b_index < 0) bil_fail_range("offset2");
    if (length && (!a || !b)) bil_fail_range(a ? "string2" : "string1");
    int32_t comparison = ignores_case ? COMPARISON_CULTURE_IGNORING_CASE : COMPARISON_CULTURE;
    return bil_compare_parts(a, a_index, b, b_index, length, comparison);
}
