// The categories, cases and order of characters. The tables come from make_unicode_tables.c at build time.
#include "rt/runtime.h"

#include "unicode_tables.h"

#define LOOK_UP(table, character) look_up(table, sizeof(table) / sizeof *(table), character)

enum {
    SPACE_SEPARATOR = 11,
    PARAGRAPH_SEPARATOR = 13,
    CONTROL = 14,
    FORMAT = 15,
    DECIMAL_DIGIT = 8,
    OTHER_LETTER = 4,
    NON_SPACING_MARK = 5
};

// Each row holds the first character of a run, and the value for all of the run.
static uint16_t look_up(const uint16_t (*runs)[2], size_t count, uint16_t character) {
    size_t low = 0;
    while (count - low > 1) {
        size_t middle = (low + count) / 2;
        if (runs[middle][0] <= character)
            low = middle;
        else
            count = middle;
    }
    return runs[low][1];
}

// A System.Globalization.UnicodeCategory.
int32_t bil_category(uint16_t character) {
    return character < sizeof latin_categories ? latin_categories[character] : LOOK_UP(categories, character);
}

bool bil_is_white_space(uint16_t character) {
    if (character < 0x100)
        return character == ' ' || (character >= '\t' && character <= '\r') || character == 0x85 ||
               character == 0xa0;
    return bil_category(character) >= SPACE_SEPARATOR && bil_category(character) <= PARAGRAPH_SEPARATOR;
}

uint16_t bil_to_upper(uint16_t character) {
    if (character < 0x80) return character >= 'a' && character <= 'z' ? character ^ 0x20 : character;
    return (uint16_t)(character + LOOK_UP(upper_offsets, character));
}

uint16_t bil_to_lower(uint16_t character) {
    if (character < 0x80) return character >= 'A' && character <= 'Z' ? character ^ 0x20 : character;
    return (uint16_t)(character + LOOK_UP(lower_offsets, character));
}

// Strings compare by their letters, then by their accents, then by their case. Zero is ignored at a level.
static uint32_t collation_weight(uint16_t character, int level) {
    static const char punctuation[] = "\t\n\v\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";
    const char *mark = character && character < 0x80 ? strchr(punctuation, character) : NULL;
    int32_t category = bil_category(character);
    if (!mark && (category == CONTROL || category == FORMAT)) return 0;
    uint16_t lower = bil_to_lower(character), letter = (uint16_t)(lower + LOOK_UP(unaccented_offsets, lower));
    if (level == 2) return 1U + (lower != character);
    if (level == 1) return category == NON_SPACING_MARK ? character : letter != lower ? lower : 1;
    if (category == NON_SPACING_MARK) return 0;
    if (mark) return 1U + (uint32_t)(mark - punctuation);
    return (category <= OTHER_LETTER ? 3U : category == DECIMAL_DIGIT ? 2U : 1U) << 16 | letter;
}

static uint32_t next_weight(const BilString *string, int32_t *index, int level) {
    uint32_t weight = 0;
    while (!weight && *index < string->length) weight = collation_weight(string->chars[(*index)++], level);
    return weight;
}

int32_t bil_collate(const BilString *a, const BilString *b, bool ignores_case) {
    for (int level = 0; level < 3 - ignores_case; level++) {
        for (int32_t i = 0, j = 0; i < a->length || j < b->length;) {
            uint32_t left = next_weight(a, &i, level), right = next_weight(b, &j, level);
            if (left != right) return left < right ? -1 : 1;
        }
    }
    return 0;
}
