// Directives that describe an assembly, and hold no code. They are read and, but for its name and version,
// `.line` and the custom attributes among them, forgotten.
#include "parse/parser.h"

// initializer = ("=" (bytes | "{" ... "}" | constant))?
void skip_initializer(Parser *parser) {
    if (!accept_kind(parser, '=')) return;
    if (parser->token.kind == '(' || parser->token.kind == '{')
        skip_group(parser);
    else
        parse_constant(parser);
}

// Skips the operands of a directive that has no block.
static void skip_operands(Parser *parser) {
    while (parser->token.kind != TOKEN_DIRECTIVE && !at_block_end(parser)) {
        if (alias_here(parser, ALIAS_ATTRIBUTE) || at_preprocessor_error(parser)) return;
        skip_item(parser);
    }
}

// All text is one assembly, which answers to each name that it is given.
static void name_assembly(Parser *parser, Name name) {
    Program *program = parser->program;
    Assembly *assembly = parser->assembly;
    if (assembly->is_library) return;
    if (!assembly->name) assembly->name = name;
    assembly->is_trusted |= program_trusts(program, name);
    Name key = assembly_key(program, name);
    if (!map_get(&program->assemblies, key, NULL))
        map_put(parser->arena, &program->assemblies, key, NULL, assembly);
}

// version = ".ver" integer ":" integer ":" integer ":" integer
static void parse_version(Parser *parser, Identity *identity) {
    for (size_t i = 0; i < VERSION_PARTS; i++) {
        bool is_due = !i || accept_kind(parser, ':');
        if (!is_due || parser->token.kind != TOKEN_INTEGER) return;
        identity->version[i] = (uint16_t)expect_integer(parser, INT64_MIN, INT64_MAX);
    }
}

// assembly = ".assembly" "extern"? ... name "{" (custom | version | ...)* "}"
static void parse_assembly(Parser *parser) {
    bool is_own = !at_word(parser, "extern");
    AttributeTarget target = {.kind = is_own ? ON_ASSEMBLY : ON_NOTHING};
    Identity *identity = is_own ? &parser->assembly->identity : NEW(parser->arena, Identity);
    bool is_named = token_is_name(parser->token) && peek(parser).kind == '{';
    if (is_own && is_named) name_assembly(parser, parser->token.text);
    identity->declaration_count++;
    identity->name = is_named && identity->declaration_count == 1 ? expect_name(parser, "a name") : NULL;

    skip_to(parser, '{');
    advance(parser);
    while (!at_block_end(parser) && !at_preprocessor_error(parser)) {
        if (token_is_among(parser->token, " .publickey .locale .culture ")) identity->name = NULL;
        if (accept_word(parser, ".ver"))
            parse_version(parser, identity);
        else if (!accept_custom(parser, target))
            skip_item(parser);
    }
    expect(parser, '}');
}

// interface-impl = ".interfaceimpl" "type" type custom?
static void skip_interface_impl(Parser *parser) {
    skip_operands(parser);
    accept_custom(parser, (AttributeTarget){.kind = ON_NOTHING});
}

// language = ".language" quoted ("," quoted)*
static void skip_language(Parser *parser) {
    do advance(parser);
    while (accept_kind(parser, ','));
}

// permission = (".permission" | ".permissionset") action (string | type? ("(" ... ")" | initializer))
static void skip_permission(Parser *parser) {
    advance(parser);
    if (parser->token.kind == TOKEN_STRING || at_word(parser, "bytearray")) {
        parse_string_literal(parser);
        return;
    }
    if (parser->token.kind != '=' && parser->token.kind != '(') parse_type(parser);
    if (parser->token.kind == '(')
        skip_group(parser);
    else
        skip_initializer(parser);
}

// type-param = ("type" | "constraint") (name | "[" integer "]") ("," type)?
// No attribute of a type parameter or a constraint means anything.
static void skip_type_param(Parser *parser) {
    advance(parser);
    if (parser->token.kind == '[')
        skip_group(parser);
    else
        expect_name(parser, "a type parameter");
    if (accept_kind(parser, ',')) parse_type(parser);
    parser->target = (AttributeTarget){.kind = ON_NOTHING, .method = parser->target.method};
}

// param = ".param" "[" integer "]" initializer; the result is number 0.
// The attributes that follow are the parameter's.
static void parse_param(Parser *parser) {
    if (at_word(parser, "type") || at_word(parser, "constraint")) {
        skip_type_param(parser);
        return;
    }
    expect(parser, '[');
    int64_t number = expect_integer(parser, INT64_MIN, INT64_MAX);
    expect(parser, ']');
    skip_initializer(parser);

    MethodDef *method = parser->target.method;
    bool exists = method && number >= 0 && number <= method->signature.parameters.count;
    parser->target = (AttributeTarget){
        .kind = exists ? ON_PARAMETER : ON_NOTHING, .method = method, .parameter = (uint32_t)number};
}

// Whether this directive has a block with nothing in it that matters.
static bool at_ignored_block(const Parser *parser) {
    if (at_word(parser, ".class")) return token_is(peek(parser), "extern");
    if (at_word(parser, ".export")) return peek(parser).kind != '[';
    return token_is_among(parser->token, " .event .mresource .manifestres .typelist ");
}

bool accept_metadata(Parser *parser) {
    if (accept_custom(parser, parser->target)) return true;
    if (accept_word(parser, ".assembly")) {
        parse_assembly(parser);
    } else if (accept_word(parser, ".property")) {
        parse_property(parser);
    } else if (accept_word(parser, ".param")) {
        parse_param(parser);
    } else if (at_ignored_block(parser)) {
        skip_through_group(parser, '{');
    } else if (token_is_among(parser->token, " .module .file .hash .imagebase .stackreserve .subsystem "
                                             ".corflags .mscorlib ")) {
        bool is_file = at_word(parser, ".file");
        advance(parser);
        skip_operands(parser);
        if (is_file && at_word(parser, ".entrypoint"))
            fail_unsupported(parser, "entry points in other files");
    } else if (accept_word(parser, ".interfaceimpl")) {
        skip_interface_impl(parser);
    } else if (accept_word(parser, ".language")) {
        skip_language(parser);
    } else if (accept_word(parser, ".permission") || accept_word(parser, ".permissionset")) {
        skip_permission(parser);
    } else if (token_is_among(parser->token, " .vtfixup .vtentry .vtable .export .emitbyte ")) {
        fail_unsupported(parser, "directives that shape a binary assembly");
    } else {
        return false;
    }
    return true;
}

// range = integer ("," integer)?
static uint32_t parse_range_start(Parser *parser) {
    uint32_t start = (uint32_t)expect_integer(parser, 0, INT32_MAX);
    if (accept_kind(parser, ',')) expect_integer(parser, 0, INT32_MAX);
    return start;
}

// line = (".line" | "#line") range (":" range)? path?
bool parse_line(Parser *parser, LineMark *mark) {
    enum { HIDDEN_LINE = 0xfeefee };
    *mark = (LineMark){.pos = parser->token.pos};
    if (!accept_word(parser, ".line") && !accept_word(parser, "#line")) return false;
    mark->line = parse_range_start(parser);
    if (mark->line == HIDDEN_LINE) mark->line = 0;
    if (accept_kind(parser, ':')) mark->column = parse_range_start(parser);

    bool is_quoted_path = parser->token.kind == TOKEN_QUOTED && peek(parser).kind != ':'; // not a label
    if (parser->token.kind == TOKEN_STRING || is_quoted_path) {
        if (*parser->token.text) parser->line_path = parser->token.text;
        advance(parser);
    }
    mark->path = parser->line_path ? intern(parser->program, parser->line_path) : NULL;
    return true;
}
