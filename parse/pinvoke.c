// What a declaration says of a call into C.
#include "parse/parser.h"

static Name parse_c_string(Parser *parser) {
    const char *text = parser->token.text;
    if (!accept_kind(parser, TOKEN_STRING)) fail_expected(parser, "a string");
    return intern(parser->program, text);
}

// pinvoke = "pinvokeimpl" "(" (library ("as" symbol)?)? word* ")"
void parse_pinvoke(Parser *parser, Method *method) {
    method->flags |= IS_PINVOKE;
    expect(parser, '(');
    if (parser->token.kind == TOKEN_STRING) method->native_library = parse_c_string(parser);
    if (accept_word(parser, "as")) method->native = parse_c_string(parser);
    while (parser->token.kind == TOKEN_WORD || parser->token.kind == ':') {
        if (at_word(parser, "unicode")) method->flags |= IS_UNICODE;
        advance(parser);
    }
    expect(parser, ')');
}

// marshal = "marshal" "(" ... ")"; it matters only to a call into C.
Marshal parse_marshalling(Parser *parser, const Method *method) {
    if (!at_word(parser, "marshal") || peek(parser).kind != '(') return MARSHAL_DEFAULT;
    advance(parser);
    bool is_default =
        token_is_among(peek(parser), method && (method->flags & IS_UNICODE) ? " lpwstr " : " lpstr ") ||
        token_is(peek(parser), "bool");
    if (method && (method->flags & IS_PINVOKE) && !is_default)
        fail_unsupported(parser, "'marshal' clauses that change the default");
    skip_group(parser);
    return MARSHAL_DEFAULT;
}
