// Reads the words that model/keywords.h explains. `flags(N)` gives their whole number at once, so for a
// method `private static` and `flags(0x11)` are the same.
#include "parse/parser.h"

static const Keyword *find_keyword(const Keyword *table, Token token) {
    for (const Keyword *row = table; row->word; row++)
        if (token_is(token, row->word)) return row;
    return NULL;
}

static uint32_t parse_bits(Parser *parser) { return (uint32_t)expect_integer(parser, INT32_MIN, UINT32_MAX); }

// keyword = word | "flags" "(" integer ")"
static bool accept_keyword(Parser *parser, Keywords *keywords) {
    if (at_word(parser, "flags") && peek(parser).kind == '(') {
        advance(parser);
        advance(parser);
        keywords->bits = parse_bits(parser);
        expect(parser, ')');
        return true;
    }
    const Keyword *row = find_keyword(keywords->table, parser->token);
    if (!row) return false;
    keywords->bits = (keywords->bits & ~row->mask) | row->bits;
    advance(parser);
    return true;
}

Keywords no_keywords(const Keyword *table) { return (Keywords){table, table->bits}; }

// A class may have a keyword for its name, as in `.class value { }`.
static bool at_class_name(const Parser *parser) {
    Token next = peek(parser);
    return next.kind == '{' || next.kind == '<' || token_is(next, "extends") || token_is(next, "implements");
}

void parse_keywords(Parser *parser, Keywords *keywords) {
    bool is_class = keywords->table == class_keywords;
    while (parser->token.kind == TOKEN_WORD) {
        if (is_class && at_class_name(parser)) return;
        if (!accept_keyword(parser, keywords)) return;
    }
}

// implementation = keyword*
void parse_implementation(Parser *parser, MethodDef *method) {
    Keywords keywords = no_keywords(implementation_keywords);
    Pos pos = parser->token.pos;
    parse_keywords(parser, &keywords);
    method->flags |= keyword_flags(keywords);

    if (!is_implemented_in_il(keywords) && !(method->flags & METHOD_PINVOKE))
        fail_unsupported_at(parser, pos, "methods that are neither IL nor 'pinvokeimpl'");
}

// parameter-keywords = ("[" (word | integer) "]")*
uint32_t parse_parameter_keywords(Parser *parser) {
    if (parser->token.kind != '[') return 0;
    Keywords keywords = {.table = parameter_keywords};
    while (parser->token.kind == '[') {
        Token next = peek(parser);
        if (next.kind != TOKEN_INTEGER && !find_keyword(parameter_keywords, next)) break;
        advance(parser);
        // Microsoft's assembler adds one to the number, because it reads the slots of locals by this rule.
        if (!accept_keyword(parser, &keywords)) keywords.bits = parse_bits(parser) + 1;
        expect(parser, ']');
    }
    return keyword_flags(keywords);
}
