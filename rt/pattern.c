// Custom numeric formats, such as "#,##0.00" or "0.0e+0;(0.0)".
#include "rt/digits.h"

// One of a pattern's parts between semicolons, and what its placeholders ask for.
typedef struct {
    const uint16_t *start, *end;
    int32_t places, whole_places; // placeholders in all, and before the point
    int32_t first_zero, zeros_end;
    int32_t scaling; // powers of ten
    bool has_groups, has_exponent;
} Section;

// Returns the end of the quoted text, escape or single character at `at`.
static const uint16_t *skip_token(const uint16_t *at, const uint16_t *end) {
    uint16_t first = *at++;
    if (first == '\'' || first == '"') {
        while (at < end && *at != first) at++;
        at += at < end;
    } else if (first == '\\' && at < end) {
        at++;
    }
    return at;
}

// Returns the end of an exponent such as "E+00", or `at` if there is none.
static const uint16_t *skip_exponent(const uint16_t *at) {
    if (*at != 'E' && *at != 'e') return at;
    const uint16_t *zeros = at + 1 + (at[1] == '+' || at[1] == '-'), *end = zeros;
    while (*end == '0') end++;
    return end > zeros ? end : at;
}

static void measure(Section *section) {
    int32_t commas = 0; // since the last placeholder
    for (const uint16_t *at = section->start; at < section->end; at = skip_token(at, section->end)) {
        if (*at == '0' || *at == '#') {
            if (*at == '0' && section->first_zero < 0) section->first_zero = section->places;
            if (*at == '0') section->zeros_end = section->places + 1;
            section->places++;
            section->has_groups |= commas && section->whole_places < 0;
            if (section->whole_places < 0) commas = 0;
        } else if (*at == '.' && section->whole_places < 0) {
            section->whole_places = section->places;
        } else if (skip_exponent(at) > at) {
            section->has_exponent = true;
            at = skip_exponent(at) - 1;
        }
        commas += *at == ',' && section->places && section->whole_places < 0;
        section->scaling += *at == '%' ? 2 : *at == 0x2030 ? 3 : 0;
    }
    section->scaling -= 3 * commas;
    if (section->whole_places < 0) section->whole_places = section->places;
}

// The sections are for positive numbers, negative ones, and zero. The first stands in for a missing one.
static Section find_section(const BilString *pattern, int number) {
    const uint16_t *start = pattern->chars, *at = start, *end = start + pattern->length;
    for (int i = 0; i <= number; i++) {
        start = i && at < end ? at + 1 : at;
        for (at = start; at < end && *at != ';';) at = skip_token(at, end);
    }
    if (number && at == start) return find_section(pattern, 0);
    Section section = {.start = start, .end = at, .whole_places = -1, .first_zero = -1};
    measure(&section);
    return section;
}

typedef struct {
    BilBuilder text;
    const Digits *number;
    Section section;
    int32_t point; // how many of the number's digits come before it
    int32_t place; // of the next digit: 1 for units, 0 for tenths
} Writer;

static void write_digit(Writer *writer) {
    const Section *section = &writer->section;
    int32_t place = writer->place--, index = writer->point - place, position = section->whole_places - place;
    bool is_required = place > 0 ? section->first_zero >= 0 && position >= section->first_zero
                                 : position < section->zeros_end;
    if (!is_required && (place > 0 ? index < 0 : index >= writer->number->count)) return;
    bil_append_repeated(&writer->text, digit_at(writer->number, index), 1);
    if (section->has_groups && place > 1 && place % 3 == 1) bil_append_repeated(&writer->text, ',', 1);
}

static void write_section(Writer *writer) {
    const Section *section = &writer->section;
    const Digits *number = writer->number;
    bool needs_point = section->zeros_end > section->whole_places ||
                       (section->places > section->whole_places && number->count > writer->point);
    for (const uint16_t *at = section->start, *next = NULL; at < section->end; at = next) {
        next = skip_exponent(at) > at ? skip_exponent(at) : skip_token(at, section->end);
        if (*at == '0' || *at == '#' || *at == '.') {
            while (writer->place > section->whole_places)
                write_digit(writer); // those that have no placeholder
            if (*at != '.')
                write_digit(writer);
            else if (needs_point)
                bil_append_repeated(&writer->text, '.', 1);
            needs_point &= *at != '.';
        } else if (skip_exponent(at) > at) {
            bil_append_exponent(&writer->text, *at, number->count ? number->scale - writer->point : 0,
                                (int32_t)(next - at) - 1 - (at[1] != '0'), at[1] == '+');
        } else if (*at != ',') {
            bool is_quoted = *at == '\'' || *at == '"', has_opener = is_quoted || *at == '\\';
            bil_append_chars(&writer->text, at + has_opener,
                             (int32_t)(next - at) - has_opener -
                                 (is_quoted && next - at > 1 && next[-1] == *at));
        }
    }
}

BilString *bil_format_pattern(Digits *number, const BilString *pattern) {
    Section section = find_section(pattern, number->count ? number->is_negative : 2);
    if (number->count) {
        number->scale += section.scaling;
        bil_round_digits(number, section.has_exponent
                                     ? section.places
                                     : number->scale + section.places - section.whole_places);
        if (!number->count) section = find_section(pattern, 2);
    }
    Writer writer = {.number = number,
                     .section = section,
                     .point = section.has_exponent ? section.whole_places : number->scale};
    writer.place = writer.point > section.whole_places ? writer.point : section.whole_places;
    if (number->is_negative && section.start == pattern->chars) bil_append_repeated(&writer.text, '-', 1);
    write_section(&writer);
    if (writer.text.length == 1 && number->is_negative && section.start == pattern->chars)
        writer.text.length = 0;
    return bil_builder_string(&writer.text);
}
