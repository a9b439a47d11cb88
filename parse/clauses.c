// Exception clauses. Each range is a block in braces, or two labels; either way it ends up as two labels. A
// clause is added once its handler has been read, which puts inner clauses before outer ones.
#include "parse/body.h"

// range = block | "handler"? label "to" label
static void parse_range(BodyReader *body, uint32_t *start, uint32_t *end) {
    if (body->parser->token.kind == '{') {
        Block block = parse_braces(body);
        *start = label_at(body, block.open);
        *end = label_at(body, block.close);
        return;
    }
    if (!token_is(peek(body->parser), "to")) accept_word(body->parser, "handler");
    *start = parse_label_use(body, LABEL_ABSOLUTE);
    expect_word(body->parser, "to");
    *end = parse_label_use(body, LABEL_ABSOLUTE);
}

// filter = block | label; it ends where its handler starts.
static uint32_t parse_filter(BodyReader *body) {
    if (body->parser->token.kind != '{') return parse_label_use(body, LABEL_ABSOLUTE);
    Block block = parse_braces(body);
    return label_at(body, block.open);
}

static bool at_handler(const Parser *parser) {
    return token_is_among(parser->token, " catch filter finally fault ") && peek(parser).kind != ':';
}

// try = ".try" range (("catch" type | "filter" filter | "finally" | "fault") range)+
void parse_try(BodyReader *body) {
    Parser *parser = body->parser;
    ClauseDef protected = {0};
    parse_range(body, &protected.try_start, &protected.try_end);
    if (!at_handler(parser)) fail_expected(parser, "'catch', 'filter', 'finally' or 'fault'");
    while (at_handler(parser)) {
        ClauseDef *clause = arena_copy(body->arena, &protected, sizeof protected);
        clause->pos = parser->token.pos;
        if (accept_word(parser, "catch")) {
            clause->kind = REGION_CATCH;
            clause->caught = parse_type(parser);
        } else if (accept_word(parser, "filter")) {
            clause->kind = REGION_FILTER;
            clause->filter_start = parse_filter(body);
        } else {
            clause->kind = at_word(parser, "finally") ? REGION_FINALLY : REGION_FAULT;
            advance(parser);
        }
        parse_range(body, &clause->handler_start, &clause->handler_end);
        PUSH(body->arena, body->method->clauses, clause);
    }
}
