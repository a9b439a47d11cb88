// Numbers, strings, field constants and `.data`.
#include "core/limits.h"
#include "parse/parser.h"

#include <math.h>
#include <string.h>

// bytes = "(" hex* ")"
void parse_bytes(Parser *parser, Text *bytes) {
    if (parser->token.kind == '(') lex_bytes(&parser->reader.lexer, bytes);
    expect(parser, '(');
    expect(parser, ')');
}

static double real_from_bits(uint64_t bits, size_t size) {
    union {
        uint64_t bits;
        float narrow;
        double wide;
    } view = {bits};
    return size == sizeof(float) ? view.narrow : view.wide;
}

static double parse_real_bytes(Parser *parser) {
    Pos pos = parser->token.pos;
    Text bytes = {.arena = parser->arena};
    parse_bytes(parser, &bytes);
    if (bytes.length != sizeof(float) && bytes.length != sizeof(double))
        fail_at(parser, pos, TAG_SYNTAX, "expected the 4 or 8 bytes of a floating-point number, found %zu",
                bytes.length);
    uint64_t bits = 0;
    memcpy(&bits, bytes.bytes, bytes.length);
    return real_from_bits(bits, bytes.length);
}

// number = real | integer | "-"? ("inf" | "nan")
static double parse_number(Parser *parser) {
    Token token = parser->token;
    if (accept_kind(parser, TOKEN_REAL)) return token.real;
    if (accept_kind(parser, TOKEN_INTEGER)) return (double)token.integer;
    double sign = accept_kind(parser, '-') ? -1 : 1;
    if (accept_word(parser, "inf") || accept_word(parser, "Infinity")) return sign * INFINITY;
    if (accept_word(parser, "nan") || accept_word(parser, "NaN")) return copysign(NAN, sign);
    fail_expected(parser, "a number");
}

// real = number | bytes | ("float32" | "float64") "(" (bits | number) ")"
double parse_real(Parser *parser) {
    if (parser->token.kind == '(') return parse_real_bytes(parser);
    size_t size = at_word(parser, "float32") ? sizeof(float) : sizeof(double);
    if (!accept_word(parser, "float32") && !accept_word(parser, "float64")) return parse_number(parser);
    expect(parser, '(');
    Token token = parser->token;
    double real = accept_kind(parser, TOKEN_INTEGER) ? real_from_bits((uint64_t)token.integer, size)
                                                     : parse_number(parser);
    expect(parser, ')');
    return size == sizeof(float) ? (float)real : real;
}

// joined = quoted ("+" quoted)*
void parse_string_bytes(Parser *parser, Text *bytes) {
    do {
        if (parser->token.kind != TOKEN_STRING) fail_expected(parser, "a string");
        text_append(bytes, parser->token.text, parser->token.length);
        advance(parser);
    } while (accept_kind(parser, '+'));
}

// string = joined | "ansi" "(" joined ")" | "bytearray" bytes
// The last two give the bytes of the UTF-16 themselves.
const StringLiteral *parse_string_literal(Parser *parser) {
    Text units = {.arena = parser->arena};
    if (accept_word(parser, "bytearray")) {
        parse_bytes(parser, &units);
        // Mono's disassemblers add the flag byte that follows a string in metadata. Any other odd byte is a
        // character.
        if (units.length % 2 && (uint8_t)units.bytes[units.length - 1] <= 1) units.length--;
    } else if (accept_word(parser, "ansi")) {
        expect(parser, '(');
        parse_string_bytes(parser, &units);
        expect(parser, ')');
    } else {
        Text utf8 = {.arena = parser->arena};
        parse_string_bytes(parser, &utf8);
        text_append_utf16(&units, utf8.bytes, utf8.length);
    }
    if (units.length % 2) text_append(&units, "", 1);
    return string_literal(parser->program, units.bytes, units.length);
}

// value = "(" (integer | "true" | "false") ")"
int64_t parse_integer_value(Parser *parser) {
    expect(parser, '(');
    int64_t value = at_word(parser, "true");
    if (!accept_word(parser, "true") && !accept_word(parser, "false"))
        value = expect_integer(parser, INT64_MIN, INT64_MAX);
    expect(parser, ')');
    return value;
}

// constant = "nullref" | string | real | integer-type value
// Only the integers of enums matter: other constants are metadata that no instruction can read.
int64_t parse_constant(Parser *parser) {
    if (at_word(parser, "float32") || at_word(parser, "float64")) {
        parse_real(parser);
    } else if (parser->token.kind == TOKEN_STRING || at_word(parser, "bytearray")) {
        parse_string_literal(parser);
    } else if (!accept_word(parser, "nullref")) {
        parse_type(parser);
        return parse_integer_value(parser);
    }
    return 0;
}

static void parse_data_value(Parser *parser, Text *item) {
    if (parser->token.kind == '&') fail_unsupported(parser, "addresses in '.data'");
    if (accept_word(parser, "bytearray")) {
        parse_bytes(parser, item);
    } else if (at_word(parser, "char") && peek(parser).kind == '*') {
        parse_type(parser);
        expect(parser, '(');
        const StringLiteral *string = parse_string_literal(parser);
        text_append(item, string->chars, string->length * sizeof(uint16_t));
        expect(parser, ')');
    } else if ((at_word(parser, "float32") || at_word(parser, "float64")) && peek(parser).kind == '(') {
        bool is_narrow = at_word(parser, "float32");
        double wide = parse_real(parser);
        float narrow = (float)wide;
        text_append(item, is_narrow ? (void *)&narrow : &wide, is_narrow ? sizeof narrow : sizeof wide);
    } else {
        Kind kind = parse_primitive(parser);
        if (!kind_is_number(kind)) fail_expected(parser, "a data item");
        int64_t value = parser->token.kind == '(' ? parse_integer_value(parser) : 0;
        text_append(item, &value, kind_size(kind));
    }
}

// item = ("bytearray" bytes | "char" "*" "(" string ")" | number-type value?) ("[" count "]")?
static void parse_data_item(Parser *parser) {
    Pos pos = parser->token.pos;
    Text *data = &parser->assembly->data;
    Text item = {.arena = parser->arena};
    parse_data_value(parser, &item);
    size_t count = 1;
    if (accept_kind(parser, '[')) {
        count = (size_t)expect_integer(parser, 0, INT32_MAX);
        expect(parser, ']');
    }
    if (data->length + item.length * count > LIMIT_VALUE_BYTES)
        fail_at(parser, pos, TAG_LIMIT, "a program may have at most %d bytes of '.data'", LIMIT_VALUE_BYTES);
    while (item.length && count--) text_append(data, item.bytes, item.length);
}

// data = ".data" ("tls" | "cil")? (label "=")? (item | "{" item ("," item)* "}")
void parse_data(Parser *parser) {
    Program *program = parser->program;
    if (program_is_strict(program))
        fail_at(parser, parser->token.pos, TAG_NOT_BIL, "'.data' is not part of BIL");
    advance(parser);
    if (token_is_among(parser->token, " tls cil ") && peek(parser).kind != '=') advance(parser);
    if (peek(parser).kind == '=') {
        Pos pos = parser->token.pos;
        Name label = expect_name(parser, "a data label");
        // A label belongs to its file, since every disassembly uses the same ones.
        if (map_get(&parser->assembly->data_labels, label, parser->file))
            fail_at(parser, pos, TAG_DUPLICATE, "data label '%s' is defined twice", label);
        map_put(parser->arena, &parser->assembly->data_labels, label, parser->file,
                arena_copy(parser->arena, &parser->assembly->data.length, sizeof(size_t)));
        advance(parser);
    }
    bool is_list = accept_kind(parser, '{');
    do parse_data_item(parser);
    while (is_list && accept_kind(parser, ','));
    if (is_list) expect(parser, '}');
}
