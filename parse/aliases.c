// `.typedef`, which gives a short name to a type, a member or a custom attribute for the rest of its file.
// What it names is parsed once, and each use takes a copy.
#include "core/limits.h"
#include "parse/parser.h"

static void parse_aliased_type(Parser *parser, Alias *alias) {
    parser->open_alias = alias;
    alias->type = parse_type(parser);
    parser->open_alias = NULL;

    // One alias may wrap another, and so make a deeper type than could be written out.
    uint32_t depth = 0;
    for (const TypeRef *inner = alias->type->element; inner; inner = inner->element) depth++;
    if (depth + alias->modifiers.count > LIMIT_NESTING)
        fail_at(parser, alias->type->pos, TAG_LIMIT, "types may nest at most %d deep", LIMIT_NESTING);
}

// typedef = ".typedef" ("method" method-ref | "field" field-ref | custom | type) "as" name
void parse_typedef(Parser *parser) {
    refuse_if_strict(parser, "'.typedef'");
    advance(parser);
    Alias *alias = NEW(parser->arena, Alias);
    if (accept_word(parser, "method")) {
        alias->kind = ALIAS_METHOD;
        alias->member = parse_method_ref(parser);
    } else if (accept_word(parser, "field")) {
        alias->kind = ALIAS_FIELD;
        alias->member = parse_field_ref(parser);
    } else if (at_word(parser, ".custom")) {
        alias->kind = ALIAS_ATTRIBUTE;
        alias->attribute = parse_attribute(parser);
    } else {
        alias->kind = ALIAS_TYPE;
        parse_aliased_type(parser, alias);
    }

    expect_word(parser, "as");
    Pos pos = parser->token.pos;
    Name name = expect_name(parser, "a name for the alias");
    if (map_get(parser->aliases, name, NULL))
        fail_at(parser, pos, TAG_DUPLICATE, "alias '%s' is defined twice", name);
    map_put(parser->arena, parser->aliases, name, NULL, alias);
}

const Alias *alias_here(const Parser *parser, AliasKind kind) {
    if (!parser->aliases->count || !token_is_name(parser->token)) return NULL;
    const Alias *alias = map_get(parser->aliases, parser->token.text, NULL);
    return alias && alias->kind == kind ? alias : NULL;
}

MemberRef *accept_member_alias(Parser *parser, AliasKind kind) {
    const Alias *alias = alias_here(parser, kind);
    if (!alias) return NULL;
    MemberRef *ref = arena_copy(parser->arena, alias->member, sizeof *ref);
    ref->pos = parser->token.pos;
    advance(parser);
    return ref;
}
