// Custom numeric formats, such as "#,##0.00" or "0.0e+0;(0.0)".
//
// A pattern has up to three sections. The one that applies is read twice: first to measure it, which says how
// to scale and round the number, and then to write it out, with a digit for each placeholder.
#include "rt/digits.h"

enum { PER_MILLE = 0x2030, NONE = -1 };

// The sections, numbered by how many semicolons come before them.
enum { FOR_POSITIVE = 0, FOR_NEGATIVE = 1, FOR_ZERO = 2 };

// The placeholders are "0" and "#". Those from the first "0" to the point, and from the point to the last
// "0", show a digit even if the number has none there.
typedef struct {
    Chars text;
    int32_t places, whole_places;  // placeholders in all, and before the point
    int32_t first_zero, zeros_end; // counted in placeholders
    int32_t scaling;               // powers of ten
    bool has_groups, has_exponent;
} Section;

static bool is_placeholder(uint16_t character) { return character == '0' || character == '#'; }

static bool is_quote(uint16_t character) { return character == '\'' || character == '"'; }

static bool is_exponent(Chars token) { return ascii_upper(*token.at) == 'E' && count_chars(token) > 1; }

// token = quote character* quote | "\" character | ("E" | "e") sign? "0"+ | character
static Chars next_token(Chars *rest) {
    const uint16_t *start = rest->at++;
    if (is_quote(*start)) {
        rest->at = find_char(*rest, *start);
        accept_char(rest, *start);
    } else if (*start == '\\' && rest->at < rest->end) {
        rest->at++;
    } else if (ascii_upper(*start) == 'E') {
        Chars exponent = *rest;
        if (!accept_char(&exponent, '+')) accept_char(&exponent, '-');
        while (accept_char(&exponent, '0')) rest->at = exponent.at;
    }
    return (Chars){start, rest->at};
}

// Commas between whole placeholders ask for groups. Each one after the last of them divides by a thousand.
static Section measure(Chars text) {
    Section section = {.text = text, .whole_places = NONE, .first_zero = NONE};
    int32_t commas = 0; // since the last whole placeholder
    while (text.at < text.end) {
        Chars token = next_token(&text);
        uint16_t first = *token.at;
        bool is_whole = section.whole_places == NONE;

        if (first == '0' && section.first_zero == NONE) section.first_zero = section.places;
        if (is_placeholder(first)) section.places++;
        if (first == '0') section.zeros_end = section.places;
        if (first == '.' && is_whole) section.whole_places = section.places;

        if (first == ',' && is_whole && section.places) commas++;
        if (is_placeholder(first) && is_whole && commas) {
            section.has_groups = true;
            commas = 0;
        }

        if (first == '%') section.scaling += 2;
        if (first == PER_MILLE) section.scaling += 3;
        if (is_exponent(token)) section.has_exponent = true;
    }
    section.scaling -= 3 * commas;
    if (section.whole_places == NONE) section.whole_places = section.places;
    return section;
}

static Chars next_section(Chars *rest) {
    const uint16_t *start = rest->at;
    while (rest->at < rest->end && *rest->at != ';') next_token(rest);
    Chars section = {start, rest->at};
    accept_char(rest, ';');
    return section;
}

// The first section stands in for one that is missing or empty.
static Section find_section(Chars pattern, int semicolons) {
    Chars first = next_section(&pattern);
    Chars wanted = first;
    for (int i = 0; i < semicolons; i++) wanted = next_section(&pattern);
    return measure(count_chars(wanted) ? wanted : first);
}

typedef struct {
    BilBuilder text;
    const Digits *number;
    Section section;
    int32_t point; // how many of the number's digits come before it
    int32_t place; // of the next digit: 1 for units, 0 for tenths
    bool needs_point, needs_exponent;
} Writer;

static bool shows_digit(const Writer *writer) {
    const Section *section = &writer->section;
    int32_t index = writer->point - writer->place;
    int32_t placeholder = section->whole_places - writer->place;
    if (writer->place <= 0) return index < writer->number->count || placeholder < section->zeros_end;
    return index >= 0 || (section->first_zero != NONE && placeholder >= section->first_zero);
}

static void write_digit(Writer *writer) {
    if (shows_digit(writer)) {
        bool ends_group = writer->place > 1 && writer->place % 3 == 1;
        bil_append_char(&writer->text, digit_at(writer->number, writer->point - writer->place));
        if (writer->section.has_groups && ends_group) bil_append_char(&writer->text, ',');
    }
    writer->place--;
}

// Whole digits that have no placeholder come before the first one, or before the point.
static void write_surplus(Writer *writer) {
    while (writer->place > writer->section.whole_places) write_digit(writer);
}

static void write_exponent(Writer *writer, Chars token) {
    enum { MOST_ZEROS = 10 };
    int32_t exponent = writer->number->count ? writer->number->scale - writer->point : 0;
    int32_t zeros = (int32_t)(token.end - find_char(token, '0'));
    if (zeros > MOST_ZEROS) zeros = MOST_ZEROS;
    bil_append_exponent(&writer->text, token.at[0], exponent, zeros, token.at[1] == '+');
}

static void write_literal(Writer *writer, Chars token) {
    uint16_t first = *token.at;
    if (is_quote(first) || first == '\\') token.at++;
    if (is_quote(first)) token.end = find_char(token, first);
    bil_append_chars(&writer->text, token.at, count_chars(token));
}

// A second point is dropped, and a second exponent is mere text.
static void write_token(Writer *writer, Chars token) {
    if (is_placeholder(*token.at)) {
        write_surplus(writer);
        write_digit(writer);
    } else if (*token.at == '.') {
        write_surplus(writer);
        if (writer->needs_point) bil_append_char(&writer->text, '.');
        writer->needs_point = false;
    } else if (writer->needs_exponent && is_exponent(token)) {
        write_exponent(writer, token);
        writer->needs_exponent = false;
    } else if (*token.at != ',') {
        write_literal(writer, token);
    }
}

static BilString *write_section(const Digits *number, Section section, bool has_minus) {
    Writer writer = {.number = number, .section = section, .needs_exponent = section.has_exponent};
    writer.point = section.has_exponent ? section.whole_places : number->scale;
    writer.place = writer.point > section.whole_places ? writer.point : section.whole_places;
    bool has_decimals = section.places > section.whole_places && number->count > writer.point;
    writer.needs_point = has_decimals || section.zeros_end > section.whole_places;

    if (has_minus) bil_append_char(&writer.text, '-');
    for (Chars rest = section.text; rest.at < rest.end;) write_token(&writer, next_token(&rest));

    // .NET leaves a sign standing alone, unless the number's scale is zero.
    if (has_minus && writer.text.length == 1 && !number->scale) writer.text.length = 0;
    return bil_builder_string(&writer.text);
}

BilString *bil_format_pattern(Digits *number, const BilString *text) {
    Chars pattern = chars_of(text);
    pattern.end = find_char(pattern, '\0');

    Section section = find_section(pattern, number->is_negative ? FOR_NEGATIVE : FOR_POSITIVE);
    if (number->count) {
        number->scale += section.scaling;
        int32_t decimals = section.places - section.whole_places;
        bil_round_digits(number, section.has_exponent ? section.places : number->scale + decimals);
    }
    if (!number->count) section = find_section(pattern, FOR_ZERO);

    // The other sections spell out their own signs.
    bool has_minus = number->is_negative && section.text.at == pattern.at;
    return write_section(number, section, has_minus);
}
