// The parser's view of the token stream, and how it fails and recovers.
#include "core/limits.h"
#include "parse/parser.h"

#include <assert.h>
#include <inttypes.h>

void advance(Parser *parser) { parser->token = read_token(&parser->reader); }

Token peek(const Parser *parser) {
    Reader ahead = parser->reader;
    return read_token(&ahead);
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
    if (parser->token.kind != '.') return token.text;

    // A dot that stands alone joins two names too.
    Text name = {.arena = parser->arena};
    text_print(&name, "%s", token.text);
    while (accept_kind(parser, '.')) {
        if (!token_is_name(parser->token)) fail_expected(parser, what);
        text_print(&name, ".%s", parser->token.text);
        if (name.length > LIMIT_NAME_BYTES)
            fail_at(parser, token.pos, TAG_LIMIT, "a name may have at most %d bytes", LIMIT_NAME_BYTES);
        advance(parser);
    }
    return intern(parser->program, name.bytes);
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

void fail_unsupported_at(Parser *parser, Pos pos, const char *feature) {
    Tag tag = program_is_strict(parser->program) ? TAG_NOT_BIL : TAG_UNSUPPORTED;
    fail_at(parser, pos, tag, "%s are not supported", feature);
}

void fail_unsupported(Parser *parser, const char *feature) {
    fail_unsupported_at(parser, parser->token.pos, feature);
}

void refuse_if_strict(Parser *parser, const char *what) {
    if (program_is_strict(parser->program) && !parser->file->is_library)
        fail_at(parser, parser->token.pos, TAG_NOT_BIL, "%s is not part of BIL; -std=il has it", what);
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

static int closing_bracket(int open) {
    if (open == '(') return ')';
    if (open == '[') return ']';
    assert(open == '{');
    return '}';
}

void skip_group(Parser *parser) {
    int open = parser->token.kind;
    int close = closing_bracket(open);
    size_t depth = 0;
    do {
        if (parser->token.kind == open) depth++;
        if (parser->token.kind == close) depth--;
        advance(parser);
    } while (depth && parser->token.kind != TOKEN_END);
}

void skip_item(Parser *parser) {
    if (parser->token.kind == '(' || parser->token.kind == '{')
        skip_group(parser);
    else
        advance(parser);
}

void skip_to(Parser *parser, int open) {
    while (parser->token.kind != open && !at_block_end(parser)) advance(parser);
    if (parser->token.kind != open) expect(parser, open);
}

void skip_through_group(Parser *parser, int open) {
    skip_to(parser, open);
    skip_group(parser);
}

void skip_semicolons(Parser *parser) {
    while (at_semicolon(parser)) advance(parser);
}
