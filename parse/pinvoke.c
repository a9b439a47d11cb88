// What a declaration says of a call into C.
#include "parse/parser.h"

static Name parse_c_string(Parser *parser) {
    const char *text = parser->token.text;
    if (!accept_kind(parser, TOKEN_STRING)) fail_expected(parser, "a string");
    return intern(parser->program, text);
}

// pinvoke = "pinvokeimpl" "(" (library ("as" symbol)?)? word* ")"
// Of the words, only `unicode` and `lasterr` matter: on Linux `autochar` means `ansi`, and there is one
// calling convention.
void parse_pinvoke(Parser *parser, MethodDef *method) {
    method->flags |= METHOD_PINVOKE;
    expect(parser, '(');
    if (parser->token.kind == TOKEN_STRING) method->native_library = parse_c_string(parser);
    if (accept_word(parser, "as")) method->native = parse_c_string(parser);
    while (parser->token.kind == TOKEN_WORD || parser->token.kind == ':') {
        if (at_word(parser, "unicode")) method->flags |= METHOD_UNICODE;
        if (at_word(parser, "lasterr")) method->flags |= METHOD_SETS_LAST_ERROR;
        advance(parser);
    }
    expect(parser, ')');
}

static NativeType native_type_spelt(const char *words) {
    if (!*words) return NATIVE_DEFAULT;
#define X(id, code, spelling) \
    if (!strcmp(words, spelling)) return NATIVE_##id;
    NATIVE_TYPES(X)
#undef X
    return NATIVE_UNKNOWN;
}

// native-name = word*, where `uint8` is short for `unsigned int8`, and so on.
static NativeType parse_native_name(Parser *parser) {
    Text words = {.arena = parser->arena};
    for (; parser->token.kind == TOKEN_WORD; advance(parser)) {
        const char *word = parser->token.text;
        if (words.length) text_print(&words, " ");
        if (token_is_among(parser->token, " uint uint8 uint16 uint32 uint64 "))
            text_print(&words, "unsigned %s", word + strlen("u"));
        else
            text_print(&words, "%s", word);
    }
    return native_type_spelt(text_string(&words));
}

// native-type = native-name ("[" size? ("+" parameter)? "]")?
// An array's size matters only when C makes the array, which bilcc does not support.
static Marshal parse_native_type(Parser *parser) {
    NativeType named = parse_native_name(parser);
    if (parser->token.kind != '[' || named == NATIVE_UNKNOWN) return (Marshal){.type = named};
    skip_group(parser);
    return (Marshal){.type = NATIVE_ARRAY, .element = named};
}

// native-blob = "{" byte* "}", which is how a disassembler writes a type that has no keyword.
static Marshal parse_native_blob(Parser *parser) {
    Text bytes = {.arena = parser->arena};
    lex_bytes(&parser->reader.lexer, &bytes);
    expect(parser, '{');
    expect(parser, '}');
    return decode_marshal((const uint8_t *)bytes.bytes, bytes.length);
}

// marshal = "marshal" "(" (native-type | native-blob | ...) ")"
// A clause matters only to a call into C, so one that bilcc does not know is left for the checker to judge.
Marshal parse_marshalling(Parser *parser) {
    if (!at_word(parser, "marshal") || peek(parser).kind != '(') return (Marshal){0};
    Pos pos = parser->token.pos;
    advance(parser);
    advance(parser);

    Marshal marshal = parser->token.kind == '{' ? parse_native_blob(parser) : parse_native_type(parser);
    while (parser->token.kind != ')' && parser->token.kind != TOKEN_END) {
        marshal = (Marshal){.type = NATIVE_UNKNOWN};
        if (parser->token.kind == '(')
            skip_group(parser);
        else
            advance(parser);
    }
    expect(parser, ')');
    marshal.pos = pos;
    return marshal;
}
