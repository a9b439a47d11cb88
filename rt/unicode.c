// The categories, cases and numeric values of characters.
#include "rt/chars.h"

// A property of every code point. Neighbours mostly agree, so it is stored for each run of them that do.
typedef struct {
    const uint32_t *starts; // in order, from zero
    const uint16_t *values;
    size_t count;
} Runs;

// make_unicode_tables.c writes these at build time.
#include "unicode_tables.h"

static inline size_t find_run(const Runs *runs, uint32_t code_point) {
    size_t low = 0;
    size_t high = runs->count;
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        if (runs->starts[middle] <= code_point)
            low = middle;
        else
            high = middle;
    }
    return low;
}

int32_t bil_category(uint32_t code_point) {
    if (code_point < sizeof latin_categories) return latin_categories[code_point];
    return categories.values[find_run(&categories, code_point)];
}

// The separators are listed, so that trimming a string does not bring in the table of categories.
bool bil_is_white_space(uint32_t code_point) {
    if (is_ascii(code_point)) return is_ascii_blank(code_point);
    static const uint16_t others[] = {0x85, 0xa0, 0x1680, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        if (code_point == others[i]) return true;
    return code_point >= 0x2000 && code_point <= 0x200a; // the spaces of fixed widths
}

// No mapping leaves its plane of 65,536 code points, so an offset needs only 16 bits, and wraps around.
static inline uint32_t map(const Runs *offsets, uint32_t code_point) {
    uint32_t plane = code_point & ~(uint32_t)UINT16_MAX;
    uint16_t offset = offsets->values[find_run(offsets, code_point)];
    return plane | (uint16_t)(code_point + offset);
}

uint32_t bil_to_upper(uint32_t code_point) {
    return is_ascii(code_point) ? ascii_upper(code_point) : map(&upper_offsets, code_point);
}

uint32_t bil_to_lower(uint32_t code_point) {
    return is_ascii(code_point) ? ascii_lower(code_point) : map(&lower_offsets, code_point);
}

uint32_t bil_without_accent(uint32_t code_point) {
    return is_ascii(code_point) ? code_point : map(&unaccented_offsets, code_point);
}

// The numeric values of Unicode's first plane, other than those of decimal digits; utf8proc has none. A row
// is a series of characters whose values go up in equal steps. The third is the fractions 1/4, 2/4 and 3/4.
static const struct {
    uint16_t first, count;
    int32_t start, step, denominator;
} numerals[] = {
    {0x00b2, 2, 2, 1, 1},         {0x00b9, 1, 1, 0, 1},     {0x00bc, 3, 1, 1, 4},
    {0x09f4, 3, 1, 1, 16},        {0x09f7, 2, 1, 2, 4},     {0x09f9, 1, 16, 0, 1},
    {0x0b72, 3, 1, 1, 4},         {0x0b75, 3, 1, 1, 16},    {0x0bf0, 2, 10, 90, 1},
    {0x0bf2, 1, 1000, 0, 1},      {0x0c78, 4, 0, 1, 1},     {0x0c7c, 3, 1, 1, 1},
    {0x0d58, 1, 1, 0, 160},       {0x0d59, 3, 2, 1, 80},    {0x0d5c, 3, 2, 1, 20},
    {0x0d70, 2, 10, 90, 1},       {0x0d72, 1, 1000, 0, 1},  {0x0d73, 3, 1, 1, 4},
    {0x0d76, 3, 1, 1, 16},        {0x0f2a, 9, 1, 2, 2},     {0x0f33, 1, -1, 0, 2},
    {0x1369, 10, 1, 1, 1},        {0x1373, 9, 20, 10, 1},   {0x137c, 1, 10000, 0, 1},
    {0x16ee, 3, 17, 1, 1},        {0x17f0, 10, 0, 1, 1},    {0x19da, 1, 1, 0, 1},
    {0x2070, 1, 0, 0, 1},         {0x2074, 6, 4, 1, 1},     {0x2080, 10, 0, 1, 1},
    {0x2150, 1, 1, 0, 7},         {0x2151, 1, 1, 0, 9},     {0x2152, 1, 1, 0, 10},
    {0x2153, 2, 1, 1, 3},         {0x2155, 4, 1, 1, 5},     {0x2159, 2, 1, 4, 6},
    {0x215b, 4, 1, 2, 8},         {0x215f, 1, 1, 0, 1},     {0x2160, 12, 1, 1, 1},
    {0x216c, 2, 50, 50, 1},       {0x216e, 2, 500, 500, 1}, {0x2170, 12, 1, 1, 1},
    {0x217c, 2, 50, 50, 1},       {0x217e, 2, 500, 500, 1}, {0x2180, 1, 1000, 0, 1},
    {0x2181, 2, 5000, 5000, 1},   {0x2185, 1, 6, 0, 1},     {0x2186, 1, 50, 0, 1},
    {0x2187, 2, 50000, 50000, 1}, {0x2189, 1, 0, 0, 1},     {0x2460, 20, 1, 1, 1},
    {0x2474, 20, 1, 1, 1},        {0x2488, 20, 1, 1, 1},    {0x24ea, 1, 0, 0, 1},
    {0x24eb, 10, 11, 1, 1},       {0x24f5, 10, 1, 1, 1},    {0x24ff, 1, 0, 0, 1},
    {0x2776, 10, 1, 1, 1},        {0x2780, 10, 1, 1, 1},    {0x278a, 10, 1, 1, 1},
    {0x2cfd, 1, 1, 0, 2},         {0x3007, 1, 0, 0, 1},     {0x3021, 9, 1, 1, 1},
    {0x3038, 3, 10, 10, 1},       {0x3192, 4, 1, 1, 1},     {0x3220, 10, 1, 1, 1},
    {0x3248, 8, 10, 10, 1},       {0x3251, 15, 21, 1, 1},   {0x3280, 10, 1, 1, 1},
    {0x32b1, 15, 36, 1, 1},       {0xa6e6, 9, 1, 1, 1},     {0xa6ef, 1, 0, 0, 1},
    {0xa830, 3, 1, 1, 4},         {0xa833, 3, 1, 1, 16},    {0xf96b, 1, 3, 0, 1},
    {0xf973, 1, 10, 0, 1},        {0xf978, 1, 2, 0, 1},     {0xf9b2, 1, 0, 0, 1},
    {0xf9d1, 1, 6, 0, 1},         {0xf9d3, 1, 6, 0, 1},     {0xf9fd, 1, 10, 0, 1},
};

// Returns -1 for a character that has none. Decimal digits always come in whole tens, each from zero to nine.
double bil_numeric_value(uint32_t character) {
    size_t run = find_run(&categories, character);
    if (categories.values[run] == CATEGORY_DIGIT) return (character - categories.starts[run]) % 10;

    for (size_t i = 0; i < sizeof numerals / sizeof *numerals; i++) {
        int32_t steps = (int32_t)character - numerals[i].first;
        if (steps < 0 || steps >= numerals[i].count) continue;
        return (double)(numerals[i].start + steps * numerals[i].step) / numerals[i].denominator;
    }
    return -1;
}

// The code point that starts at an index of a string. Half of a pair stands for itself.
uint32_t bil_code_point_at(const BilString *string, int32_t index) {
    bil_require(string, "s");
    if (index < 0 || index >= string->length) bil_fail_range("index");
    const uint16_t *at = string->chars + index;
    return is_high_surrogate(at[0]) && is_low_surrogate(at[1]) ? join_surrogates(at[0], at[1]) : at[0];
}
