// The parser's view of the token stream, and how it fails and recovers.
#include "core/limits.h"
#include "parse/parser.h"

#include <inttypes.h>

void advance(Parser *parser) { parser->token = lex_token(&parser->lexer); }

Token peek(const Parser *parser) {
    Lexer ahead = parser->lexer;
    return lex_token(&ahead);
}

bool token_is_among(Token token, const char *words) {
    return may_be_keyword(token) && is_among(token.text, words);
}

bool accept_kind(Parser *parser, int kind) {
    if (parser->token.kind != kind) return false;
    advance(parser);
    return true;
}

void expect(Parser *parser, int kind) {
    if (!accept_kind(parser, kind))
        fail_expected(parser, kind == TOKEN_SCOPE ? "'::'" : arena_print(parser->arena, "'%c'", kind));
}

void expect_word(Parser *parser, const char *word) {
    if (!accept_word(parser, word)) fail_expected(parser, arena_print(parser->arena, "'%s'", word));
}

Name expect_name(Parser *parser, const char *what) {
    Token token = parser->token;
    if (!token_is_name(token)) fail_expected(parser, what);
    advance(parser);
    return token.text;
}

int64_t expect_integer(Parser *parser, int64_t least, int64_t most) {
    Token token = parser->token;
    if (token.kind != TOKEN_INTEGER) fail_expected(parser, "an integer");
    if (token.integer < least || token.integer > most)
        fail_at(parser, token.pos, TAG_SYNTAX,
                "expected an integer from %" PRId64 " to %" PRId64 ", found %" PRId64, least, most,
                token.integer);
    advance(parser);
    return token.integer;
}

void fail_at(Parser *parser, Pos pos, Tag tag, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    verror_at(&parser->program->diagnostics, pos, tag, format, arguments);
    va_end(arguments);
    longjmp(*parser->recovery, 1);
}

static const char *token_description(Parser *parser, Token token) {
    switch (token.kind) {
    case TOKEN_END: return "the end of the file";
    case TOKEN_STRING: return "a string";
    case TOKEN_INTEGER: return "an integer";
    case TOKEN_REAL: return "a floating-point number";
    case TOKEN_SCOPE: return "'::'";
    case TOKEN_ELLIPSIS: return "'...'";
    default:
        return token.text ? arena_print(parser->arena, "'%s'", token.text)
                          : arena_print(parser->arena, "'%c'", token.kind);
    }
}

void fail_expected(Parser *parser, const char *what) {
    Token token = parser->token;
    if (token.kind == TOKEN_ERROR) fail_at(parser, token.pos, token.tag, "%s", token.text);
    fail_at(parser, token.pos, TAG_SYNTAX, "expected %s, found %s", what, token_description(parser, token));
}

void fail_unsupported(Parser *parser, const char *feature) {
    fail_at(parser, parser->token.pos, program_is_strict(parser->program) ? TAG_NOT_BIL : TAG_UNSUPPORTED,
            "%s are not supported", feature);
}

bool attempt(Parser *parser, void (*rule)(Parser *parser, void *context), void *context) {
    const Parser before = *parser;
    jmp_buf recovery;
    if (setjmp(recovery)) {
        *parser = before;
        return false;
    }
    parser->recovery = &recovery;
    rule(parser, context);
    parser->recovery = before.recovery;
    return true;
}

void enter_nesting(Parser *parser) {
    if (++parser->nesting > LIMIT_NESTING)
        fail_at(parser, parser->token.pos, TAG_LIMIT, "blocks may nest at most %d deep", LIMIT_NESTING);
}

void skip_group(Parser *parser) {
    int open = parser->token.kind,
        close = open == '(' ? ')' : open + 2; // in ASCII, ] and } are two past [ and {
    size_t depth = 0;
    do {
        depth += (parser->token.kind == open) - (parser->token.kind == close);
        advance(parser);
    } while (depth && parser->token.kind != TOKEN_END);
}

// attributes = word*, from a table that ends with a null word. A word just before `{` or `(` is a name
// instead.
void parse_attributes(Parser *parser, const Attribute *table, uint32_t *flags, Access *access) {
    while (parser->token.kind == TOKEN_WORD) {
        const Attribute *attribute = table;
        while (attribute->word && !at_word(parser, attribute->word)) attribute++;
        if (!attribute->word) return;
        Token next = peek(parser);
        if (next.kind == '{' || next.kind == '(' || token_is(next, "extends") || token_is(next, "implements"))
            return;
        *flags |= attribute->flags;
        if (attribute->access) *access = attribute->access;
        advance(parser);
    }
}
