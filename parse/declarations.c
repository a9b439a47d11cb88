// A file, its namespaces and its classes.
#include "core/limits.h"
#include "parse/parse.h"
#include "parse/parser.h"

#include <string.h>

// clang-format off
static const Attribute class_attributes[] = {
    {"value", IS_VALUE, 0}, {"valuetype", IS_VALUE, 0}, {"enum", IS_ENUM, 0},
    {"interface", IS_INTERFACE | IS_ABSTRACT, 0}, {"abstract", IS_ABSTRACT, 0}, {"sealed", IS_SEALED, 0},
    {"sequential", IS_SEQUENTIAL, 0}, {"explicit", IS_EXPLICIT, 0}, {"beforefieldinit", IS_BEFORE_FIELD_INIT, 0},
    COMMON_WORDS, {"nested", 0, 0}, {"auto", 0, 0}, {"ansi", 0, 0}, {"unicode", 0, 0}, {"autochar", 0, 0},
    {"serializable", 0, 0}, {"import", 0, 0}, {0}};
// clang-format on

static void parse_declarations(Parser *parser, Class *owner);

static Name qualify(Parser *parser, const char *outer, char separator, const char *inner) {
    const char *name = outer ? arena_print(parser->arena, "%s%c%s", outer, separator, inner) : inner;
    if (strlen(name) > LIMIT_NAME_BYTES)
        fail_at(parser, parser->token.pos, TAG_LIMIT, "a full name may have at most %d bytes",
                LIMIT_NAME_BYTES);
    return intern(parser->program, name);
}

// Standard IL may open a class again within its file, as a disassembler's forward declarations do.
static Class *declare_class(Parser *parser, const Class *header) {
    Program *program = parser->program;
    Map *classes = header->flags & IS_LIBRARY ? &program->library_classes : &program->user_classes;
    Class *earlier = map_get(classes, header->name, NULL);
    if (earlier && (!program_is_strict(program) || (header->flags & IS_LIBRARY)) &&
        earlier->pos >= parser->lexer.source->start) {
        // As in ilasm, the first declaration decides when the type initialiser runs.
        earlier->flags |=
            header->flags & (header->flags & IS_LIBRARY ? ~0U : ~(uint32_t)IS_BEFORE_FIELD_INIT);
        return earlier;
    }
    Class *class = arena_copy(parser->arena, header, sizeof *header);
    if (earlier) {
        error_at(&program->diagnostics, class->pos, TAG_DUPLICATE, "class '%s' is declared twice",
                 class->name);
        note_at(&program->diagnostics, earlier->pos, "the first declaration is here");
        parser->lost_declaration = true;
    } else {
        map_put(parser->arena, classes, class->name, NULL, class);
        PUSH(parser->arena, program->classes, class);
    }
    return class;
}

// block = "{" declaration* "}"
static void parse_block(Parser *parser, Class *owner) {
    enter_nesting(parser);
    expect(parser, '{');
    parse_declarations(parser, owner);
    if (parser->token.kind != TOKEN_END || !parser->lost_declaration) expect(parser, '}');
    parser->nesting--;
}

// class = ".class" attributes name ("extends" type)? ("implements" type ("," type)*)? block
static void parse_class(Parser *parser, Class *owner) {
    Class header = {.flags = parser->lexer.source->is_library ? IS_LIBRARY : 0};
    advance(parser);
    parse_attributes(parser, class_attributes, &header.flags, &header.access);
    header.pos = parser->token.pos;
    header.enclosing = owner == parser->program->globals ? NULL : owner;
    Name name = expect_name(parser, "a class name");
    header.name = header.enclosing ? qualify(parser, owner->name, '/', name)
                                   : qualify(parser, parser->namespace, '.', name);
    if (parser->token.kind == '<') fail_unsupported(parser, "generics");
    Class *class = declare_class(parser, &header);
    if (accept_word(parser, "extends")) {
        TypeRef *super = parse_type(parser);
        if (class->super_ref && class->super_ref->name != super->name)
            fail_at(parser, super->pos, TAG_DUPLICATE, "class '%s' is declared again with another superclass",
                    class->name);
        class->super_ref = super;
    }
    if (accept_word(parser, "implements")) {
        do PUSH(parser->arena, class->interface_refs, parse_type(parser));
        while (accept_kind(parser, ','));
    }
    parse_block(parser, class);
}

// namespace = ".namespace" name block
static void parse_namespace(Parser *parser) {
    Name outer = parser->namespace;
    parser->namespace = qualify(parser, outer, '.', expect_name(parser, "a namespace"));
    parse_block(parser, parser->program->globals);
    parser->namespace = outer;
}

// class-directive = ".pack" integer | ".size" integer | ".override" override-target "with" "method"?
// method-ref
static bool parse_class_directive(Parser *parser, Class *class) {
    Pos pos = parser->token.pos;
    if (accept_word(parser, ".pack")) {
        class->pack = (uint32_t)expect_integer(parser, 0, 128);
        if (class->pack & (class->pack - 1))
            fail_at(parser, pos, TAG_DECLARATION, "'.pack' must be a power of two");
    } else if (accept_word(parser, ".size")) {
        class->declared_size = (uint32_t)expect_integer(parser, 0, UINT32_MAX);
    } else if (accept_word(parser, ".override")) {
        MemberRef *declaration = parse_override_target(parser);
        expect_word(parser, "with");
        accept_word(parser, "method");
        PUSH(parser->arena, class->override_refs, {declaration, parse_method_ref(parser)});
    } else {
        return false;
    }
    return true;
}

static _Noreturn void fail_declaration(Parser *parser) {
    static const char *const directives[] = {".class",    ".method", ".field", ".namespace",
                                             ".assembly", ".module", ".data",  ".custom"};
    if (parser->token.kind != TOKEN_DIRECTIVE)
        fail_expected(parser, "a declaration such as '.class', '.method' or '.field'");
    Guess guess = {.misspelt = parser->token.text};
    for (size_t i = 0; i < COUNT_OF(directives); i++) guess_consider(&guess, directives[i]);
    fail_at(parser, parser->token.pos, TAG_SYNTAX, "'%s' does not start a declaration%s", parser->token.text,
            guess_text(parser->arena, &guess));
}

// declaration = class | method | field | data | namespace | class-directive | line | metadata
static void parse_declaration(Parser *parser, void *context) {
    Class *owner = context;
    bool is_global = owner == parser->program->globals;
    LineMark ignored;
    if (at_word(parser, ".method"))
        parse_method(parser, owner);
    else if (at_word(parser, ".field"))
        parse_field(parser, owner);
    else if (at_word(parser, ".class") && !token_is(peek(parser), "extern"))
        parse_class(parser, owner);
    else if (at_word(parser, ".data"))
        parse_data(parser);
    else if (is_global && accept_word(parser, ".namespace"))
        parse_namespace(parser);
    else if (!is_global && parse_class_directive(parser, owner))
        return;
    else if (!parse_line(parser, &ignored) && !skip_metadata(parser, owner))
        fail_declaration(parser);
}

// Goes past a declaration that failed: through its block, or up to the next one.
static void skip_declaration(Parser *parser) {
    for (bool is_first = true; parser->token.kind != TOKEN_END; is_first = false) {
        if (parser->token.kind == '{') {
            skip_group(parser);
            return;
        }
        if (!is_first && (parser->token.kind == '}' ||
                          token_is_among(parser->token, " .class .method .field .namespace ")))
            return;
        advance(parser);
    }
}

static void parse_declarations(Parser *parser, Class *owner) {
    while (parser->token.kind != TOKEN_END && (parser->token.kind != '}' || !parser->nesting)) {
        if (attempt(parser, parse_declaration, owner)) continue;
        parser->lost_declaration = true;
        skip_declaration(parser);
        while (parser->program->diagnostics.overflowed && parser->token.kind != TOKEN_END) advance(parser);
    }
}

// Says what the file is when it plainly is not IL.
static const char *wrong_kind_of_file(const Parser *parser) {
    const Source *source = parser->lexer.source;
    if (!strncmp(source->text, "MZ", 2))
        return "this is a binary assembly, not IL text; disassemble it first, with ildasm or ikdasm";
    if (parser->token.kind == TOKEN_END) return "this file is empty: it declares no class and no method";
    if (token_is_among(parser->token,
                       " using namespace class struct enum interface public internal static sealed "
                       "abstract partial var Console.WriteLine System.Console.WriteLine "))
        return "this looks like C#, not IL; compile it, then disassemble the result with ildasm or ikdasm";
    if (parser->token.kind != TOKEN_DIRECTIVE && memchr(source->text, 0, source->length))
        return "this is a binary file, not IL text in UTF-8 or UTF-16";
    return NULL;
}

bool parse_source(Program *program, const Source *source) {
    Parser parser = {.program = program, .arena = program->arena, .lexer = {program, source, source->text}};
    advance(&parser);
    const char *problem = wrong_kind_of_file(&parser);
    if (problem) {
        error_at(&program->diagnostics, parser.token.kind == TOKEN_END ? source->start : parser.token.pos,
                 TAG_SYNTAX, "%s", problem);
        return false;
    }
    add_spellings(&parser);
    parse_declarations(&parser, program->globals);
    return !parser.lost_declaration;
}
