// Prints the few Unicode tables that unicode.c needs. utf8proc's own would add 300 KiB to an executable.
#include "rt/constants.h"

#include <stdint.h>
#include <stdio.h>
#include <utf8proc.h>

enum { LAST_LATIN = 0xff, LAST_CODE_POINT = 0x10ffff };

typedef int Property(int code_point);

static int category(int code_point) {
#define ROW(theirs, ours) [UTF8PROC_CATEGORY_##theirs] = CATEGORY_##ours
    static const int categories[] = {
        ROW(LU, UPPER),
        ROW(LL, LOWER),
        ROW(LT, TITLE),
        ROW(LM, MODIFIER_LETTER),
        ROW(LO, OTHER_LETTER),
        ROW(MN, NON_SPACING_MARK),
        ROW(MC, SPACING_MARK),
        ROW(ME, ENCLOSING_MARK),
        ROW(ND, DIGIT),
        ROW(NL, LETTER_NUMBER),
        ROW(NO, OTHER_NUMBER),
        ROW(ZS, SPACE_SEPARATOR),
        ROW(ZL, LINE_SEPARATOR),
        ROW(ZP, PARAGRAPH_SEPARATOR),
        ROW(CC, CONTROL),
        ROW(CF, FORMAT),
        ROW(CS, SURROGATE),
        ROW(CO, PRIVATE_USE),
        ROW(PC, CONNECTOR),
        ROW(PD, DASH),
        ROW(PS, OPENING),
        ROW(PE, CLOSING),
        ROW(PI, INITIAL_QUOTE),
        ROW(PF, FINAL_QUOTE),
        ROW(PO, OTHER_PUNCTUATION),
        ROW(SM, MATH_SYMBOL),
        ROW(SC, CURRENCY_SYMBOL),
        ROW(SK, MODIFIER_SYMBOL),
        ROW(SO, OTHER_SYMBOL),
        ROW(CN, UNASSIGNED),
    };
#undef ROW
    return categories[utf8proc_category(code_point)];
}

// A mapping is stored as the offset to its result, which is the same for a whole alphabet. The invariant
// culture changes no other letter into one of ASCII's by case alone, and leaves the sharp s as it is.
static int case_offset(int code_point, int changed) {
    enum { SHARP_S = 0xdf, DOTTED_CAPITAL_I = 0x130, DOTLESS_I = 0x131, LONG_S = 0x17f };
    if (code_point == DOTTED_CAPITAL_I || code_point == DOTLESS_I || code_point == LONG_S) return 0;
    return code_point == SHARP_S ? 0 : changed - code_point;
}

static int upper_offset(int code_point) { return case_offset(code_point, utf8proc_toupper(code_point)); }

static int lower_offset(int code_point) { return case_offset(code_point, utf8proc_tolower(code_point)); }

// An accented letter decomposes into its base and then a mark.
static int unaccented_offset(int code_point) {
    enum { MOST_PARTS = 8 };
    int32_t parts[MOST_PARTS];
    int boundary = 0;
    ptrdiff_t count = utf8proc_decompose_char(code_point, parts, MOST_PARTS, UTF8PROC_DECOMPOSE, &boundary);
    bool is_accented = count > 1 && category(parts[1]) == CATEGORY_NON_SPACING_MARK;
    return is_accented ? parts[0] - code_point : 0;
}

static bool starts_run(Property *property, int code_point) {
    return code_point == 0 || property(code_point) != property(code_point - 1);
}

// Prints the Runs that unicode.c describes.
static void print_runs(const char *name, Property *property) {
    int count = 0;
    printf("static const uint32_t %s_starts[] = {\n", name);
    for (int code_point = 0; code_point <= LAST_CODE_POINT; code_point++) {
        if (!starts_run(property, code_point)) continue;
        printf("%d,\n", code_point);
        count++;
    }

    printf("};\nstatic const uint16_t %s_values[] = {\n", name);
    for (int code_point = 0; code_point <= LAST_CODE_POINT; code_point++)
        if (starts_run(property, code_point)) printf("%d,\n", (uint16_t)property(code_point));
    printf("};\nstatic const Runs %1$s = {%1$s_starts, %1$s_values, %2$d};\n", name, count);
}

int main(void) {
    puts("static const uint8_t latin_categories[] = {");
    for (int code_point = 0; code_point <= LAST_LATIN; code_point++) printf("%d,\n", category(code_point));
    puts("};");

    print_runs("categories", category);
    print_runs("upper_offsets", upper_offset);
    print_runs("lower_offsets", lower_offset);
    print_runs("unaccented_offsets", unaccented_offset);
    return fflush(stdout) != 0;
}
