// The composite formats of String.Format, such as "{0,-8:x} and {{braces}}". This file reads them. The
// library's IL formats each item, since that calls the program's own methods.
#include "rt/chars.h"

typedef struct {
    const uint16_t *start, *at, *end;
} Reader;

static _Noreturn void fail_format(Reader reader, const char *reason) {
    int offset = (int)(reader.at - reader.start);
    bil_raise(BIL_FORMAT, "Input string was not in a correct format. Failure to parse near offset %d. %s",
              offset, reason);
}

static _Noreturn void fail_unclosed(Reader reader) { fail_format(reader, "Format item ends prematurely."); }

// Moves to the next character, which an item cannot do without.
static inline void advance(Reader *reader) {
    reader->at++;
    if (reader->at == reader->end) fail_unclosed(*reader);
}

static inline void skip_spaces(Reader *reader) {
    while (*reader->at == ' ') advance(reader);
}

// number = digit+ " "*
static inline int32_t read_number(Reader *reader) {
    enum { LIMIT = 1000000 }; // once a number is this large, .NET reads no more of it
    if (!is_ascii_digit(*reader->at)) fail_format(*reader, "Expected an ASCII digit.");
    int32_t number = 0;
    while (is_ascii_digit(*reader->at) && number < LIMIT) {
        number = number * 10 + *reader->at - '0';
        advance(reader);
    }
    skip_spaces(reader);
    return number;
}

// width = ("," " "* "-"? number)?
static int32_t read_width(Reader *reader) {
    if (*reader->at != ',') return 0;
    advance(reader);
    skip_spaces(reader);
    if (*reader->at != '-') return read_number(reader);
    advance(reader);
    return -read_number(reader);
}

// format = (":" anything-but-a-brace*)?
static BilString *read_format(Reader *reader) {
    if (*reader->at != ':') return NULL;
    advance(reader);
    const uint16_t *start = reader->at;
    while (*reader->at != '}' && *reader->at != '{') advance(reader);
    return reader->at > start ? bil_string_of(start, reader->at - start) : NULL;
}

// Appends the text up to the next item, and moves past its opening brace. Returns false at the end.
static bool find_item(Reader *reader, BilBuilder *builder) {
    const uint16_t *end = reader->end;
    for (;;) {
        const uint16_t *start = reader->at;
        while (reader->at < end && *reader->at != '{' && *reader->at != '}') reader->at++;
        if (reader->at > start) bil_append_chars(builder, start, (int32_t)(reader->at - start));
        if (reader->at == end) return false;

        uint16_t brace = *reader->at;
        advance(reader);
        bool is_doubled = *reader->at == brace;
        if (!is_doubled && brace == '{') return true;
        if (!is_doubled)
            fail_format(*reader, "Unexpected closing brace without a corresponding opening brace.");
        bil_append_char(builder, brace);
        reader->at++;
    }
}

// item = "{" number width format "}"
//
// Appends the text from `*position` up to the next item, and reads that. Returns the item's index among the
// `count` arguments, or -1 at the end.
int32_t bil_next_format_item(BilBuilder *builder, const BilString *text, int32_t *position, int32_t count,
                             int32_t *width, BilString **format) {
    bil_require(text, "format");
    Reader reader = {text->chars, text->chars + *position, text->chars + text->length};
    if (!find_item(&reader, builder)) return -1;

    int32_t index = read_number(&reader);
    *width = read_width(&reader);
    *format = read_format(&reader);
    if (*reader.at != '}') fail_unclosed(reader);
    *position = (int32_t)(reader.at + 1 - text->chars);

    if (index >= count)
        bil_raise(BIL_FORMAT,
                  "Index (zero based) must be greater than or equal to zero and less than the size "
                  "of the argument list.");
    return index;
}

// A positive width pads on the left, and a negative one on the right.
void bil_append_padded(BilBuilder *builder, const BilString *string, int32_t width) {
    int32_t length = bil_length(string);
    if (width > length) bil_append_repeated(builder, ' ', width - length);
    bil_append(builder, string);
    if (-width > length) bil_append_repeated(builder, ' ', -width - length);
}
