// Directives that do not change what a program does. They are read and, but for `.line` and [Flags],
// forgotten.
#include "parse/parser.h"

static void skip_initializer(Parser *parser) {
    if (!accept_kind(parser, '=')) return;
    if (parser->token.kind == '(' || parser->token.kind == '{')
        skip_group(parser);
    else
        parse_constant(parser);
}

// Skips to the next `open`, and then its group.
static void skip_through_group(Parser *parser, int open) {
    while (parser->token.kind != open && parser->token.kind != '}' && parser->token.kind != TOKEN_END)
        advance(parser);
    if (parser->token.kind != open) expect(parser, open);
    skip_group(parser);
}

// custom = ".custom" ("(" owner ")")? method-ref ("=" value)?
// The reference is not resolved, so an attribute may be generic or from any library.
static void skip_custom(Parser *parser, Class *owner) {
    if (parser->token.kind == '(') skip_group(parser);
    for (; parser->token.kind != TOKEN_SCOPE && parser->token.kind != '}' && parser->token.kind != TOKEN_END;
         advance(parser))
        if (owner && at_word(parser, "System.FlagsAttribute")) owner->flags |= IS_FLAGS;
    expect(parser, TOKEN_SCOPE);
    skip_through_group(parser, '(');
    skip_initializer(parser);
}

// Skips the operands of a directive that has no block.
static void skip_operands(Parser *parser) {
    while (parser->token.kind != TOKEN_DIRECTIVE && parser->token.kind != '}' &&
           parser->token.kind != TOKEN_END) {
        if (parser->token.kind == '(' || parser->token.kind == '{')
            skip_group(parser);
        else
            advance(parser);
    }
}

// language = ".language" quoted ("," quoted)*
static void skip_language(Parser *parser) {
    do advance(parser);
    while (accept_kind(parser, ','));
}

// permission = (".permission" | ".permissionset") action (type "(" ... ")" | "=" value | string)
static void skip_permission(Parser *parser) {
    advance(parser);
    if (parser->token.kind == '=')
        skip_initializer(parser);
    else if (parser->token.kind == TOKEN_STRING)
        parse_string_literal(parser);
    else
        skip_through_group(parser, '(');
}

bool skip_metadata(Parser *parser, Class *owner) {
    Token token = parser->token;
    if (token_is_among(token, " .assembly .property .event .mresource ") ||
        (token_is(token, ".class") && token_is(peek(parser), "extern"))) {
        skip_through_group(parser, '{');
    } else if (accept_word(parser, ".custom")) {
        skip_custom(parser, owner);
    } else if (token_is_among(token, " .module .file .hash .imagebase .stackreserve .subsystem .corflags "
                                     ".mscorlib .interfaceimpl ")) {
        advance(parser);
        skip_operands(parser);
    } else if (accept_word(parser, ".param")) {
        if (at_word(parser, "type") || at_word(parser, "constraint")) fail_unsupported(parser, "generics");
        skip_through_group(parser, '[');
        skip_initializer(parser);
    } else if (accept_word(parser, ".language")) {
        skip_language(parser);
    } else if (accept_word(parser, ".permission") || accept_word(parser, ".permissionset")) {
        skip_permission(parser);
    } else if (token_is_among(token, " #define #undef #ifdef #ifndef #include .typedef ")) {
        fail_unsupported(parser, "the assembler's macros and aliases");
    } else if (token_is_among(token, " .vtfixup .vtentry .vtable .export .emitbyte ")) {
        fail_unsupported(parser, "directives that shape a binary assembly");
    } else {
        return false;
    }
    return true;
}

static uint32_t parse_range_start(Parser *parser) {
    uint32_t start = (uint32_t)expect_integer(parser, 0, INT32_MAX);
    if (accept_kind(parser, ',')) expect_integer(parser, 0, INT32_MAX);
    return start;
}

// line = ".line" lines (":" columns)? path?
bool parse_line(Parser *parser, LineMark *mark) {
    enum { HIDDEN_LINE = 0xfeefee };
    *mark = (LineMark){.pos = parser->token.pos};
    if (!accept_word(parser, ".line") && !accept_word(parser, "#line")) return false;
    mark->line = parse_range_start(parser);
    if (mark->line == HIDDEN_LINE) mark->line = 0;
    if (accept_kind(parser, ':')) mark->column = parse_range_start(parser);
    if (parser->token.kind == TOKEN_STRING ||
        (parser->token.kind == TOKEN_QUOTED && peek(parser).kind != ':')) {
        if (*parser->token.text) parser->line_path = parser->token.text;
        advance(parser);
    }
    mark->path = parser->line_path ? intern(parser->program, parser->line_path) : NULL;
    return true;
}
