// A file, its namespaces and its classes. After an error, reading goes on from the next declaration.
#include "core/limits.h"
#include "parse/parse.h"
#include "parse/parser.h"

#include <string.h>

static void parse_declarations(Parser *parser, ClassDef *owner);

static Name qualify(Parser *parser, const char *outer, char separator, const char *inner) {
    const char *name = outer ? arena_print(parser->arena, "%s%c%s", outer, separator, inner) : inner;
    if (strlen(name) > LIMIT_NAME_BYTES)
        fail_at(parser, parser->token.pos, TAG_LIMIT, "a full name may have at most %d bytes",
                LIMIT_NAME_BYTES);
    return intern(parser->program, name);
}

// Standard IL may open a class again within its file, as a disassembler's forward declarations do.
static ClassDef *declare_class(Parser *parser, const ClassDef *header) {
    Program *program = parser->program;
    Map *classes = &parser->assembly->classes_by_name;
    ClassDef *earlier = map_get(classes, header->name, NULL);
    bool may_reopen = !program_is_strict(program) || parser->file->is_library;
    if (earlier && may_reopen && earlier->pos >= parser->file->start) {
        // As in ilasm, the first declaration decides when the type initialiser runs.
        uint32_t ignored = parser->file->is_library ? 0 : CLASS_BEFORE_FIELD_INIT;
        earlier->flags |= header->flags & ~ignored;
        if (header->type_parameters.count != earlier->type_parameters.count)
            fail_at(parser, header->pos, TAG_DUPLICATE,
                    "class '%s' is declared again with another number of type parameters", header->name);
        earlier->type_parameters = header->type_parameters;
        return earlier;
    }

    ClassDef *class = arena_copy(parser->arena, header, sizeof *header);
    if (earlier) {
        error_at(&program->diagnostics, class->pos, TAG_DUPLICATE, "class '%s' is declared twice",
                 class->name);
        note_at(&program->diagnostics, earlier->pos, "the first declaration is here");
        parser->lost_declaration = true;
    } else {
        map_put(parser->arena, classes, class->name, NULL, class);
        PUSH(parser->arena, parser->assembly->classes, class);
    }
    return class;
}

// The attributes that follow belong to the class that is open, if any.
static void target_open_class(Parser *parser) {
    parser->target = (AttributeTarget){.kind = parser->class ? ON_CLASS : ON_NOTHING, .class = parser->class};
}

// block = "{" declaration* "}"
static void parse_block(Parser *parser, ClassDef *owner) {
    enter_nesting(parser);
    expect(parser, '{');
    target_open_class(parser);
    parse_declarations(parser, owner);
    if (parser->token.kind != TOKEN_END || !parser->lost_declaration) expect(parser, '}');
    parser->nesting--;
}

// class-header = keyword* name type-parameters
static ClassDef parse_class_header(Parser *parser) {
    Keywords keywords = no_keywords(class_keywords);
    parse_keywords(parser, &keywords);
    ClassDef header = {.pos = parser->token.pos,
                       .flags = keyword_flags(keywords),
                       .access = keyword_access(keywords),
                       .assembly = parser->assembly,
                       .enclosing = parser->class == parser->assembly->module ? NULL : parser->class};

    Name name = expect_name(parser, "a class name");
    if (parser->class)
        header.name = qualify(parser, parser->class->name, '/', name);
    else
        header.name = qualify(parser, parser->namespace, '.', name);
    parser->in_header = true;
    header.type_parameters = parse_type_parameters(parser);
    return header;
}

// supertypes = ("extends" type)? ("implements" type ("," type)*)?
static void parse_supertypes(Parser *parser, ClassDef *class) {
    if (accept_word(parser, "extends")) {
        TypeRef *super = parse_type(parser);
        if (class->super && class->super->name != super->name)
            fail_at(parser, super->pos, TAG_DUPLICATE, "class '%s' is declared again with another superclass",
                    class->name);
        class->super = super;
    }
    if (accept_word(parser, "implements")) {
        do PUSH(parser->arena, class->interfaces, parse_type(parser));
        while (accept_kind(parser, ','));
    }
}

// class = ".class" class-header supertypes block
// The class named '<Module>' is the one that holds the globals. What its header says is ignored.
static void parse_class(Parser *parser) {
    ClassDef *globals = parser->assembly->module;
    ClassDef *outer = parser->class;
    advance(parser);
    ClassDef header = parse_class_header(parser);
    if (header.name == globals->name) {
        refuse_if_strict(parser, "the class '<Module>'");
        if (header.type_parameters.count)
            fail_at(parser, header.pos, TAG_DECLARATION, "the class '<Module>' cannot be generic");
        parser->class = globals;
        end_header(parser, header.type_parameters);
        parse_supertypes(parser, &header);
    } else {
        parser->class = declare_class(parser, &header);
        end_header(parser, header.type_parameters);
        parse_supertypes(parser, parser->class);
    }
    parse_block(parser, parser->class);
    parser->class = outer;
}

// namespace = ".namespace" name block
static void parse_namespace(Parser *parser) {
    Name outer = parser->namespace;
    parser->namespace = qualify(parser, outer, '.', expect_name(parser, "a namespace"));
    parse_block(parser, parser->assembly->module);
    parser->namespace = outer;
}

// class-directive = ".pack" integer | ".size" integer | ".override" override-target "with" "method"?
// method-ref
static bool parse_class_directive(Parser *parser, ClassDef *class) {
    Pos pos = parser->token.pos;
    if (accept_word(parser, ".pack")) {
        class->pack = (uint32_t)expect_integer(parser, 0, 128);
        if (class->pack & (class->pack - 1))
            fail_at(parser, pos, TAG_DECLARATION, "'.pack' must be a power of two");
    } else if (parser->file->is_library && accept_word(parser, ".vectors")) {
        class->flags |= CLASS_OF_VECTORS;
        PUSH(parser->arena, parser->assembly->vector_interfaces, class);
    } else if (parser->file->is_library && accept_word(parser, ".ownfields")) {
        class->flags |= CLASS_OWN_FIELDS;
    } else if (accept_word(parser, ".size")) {
        class->size = (uint32_t)expect_integer(parser, 0, UINT32_MAX);
    } else if (accept_word(parser, ".override")) {
        MemberRef *declaration = parse_override_target(parser);
        expect_word(parser, "with");
        accept_word(parser, "method");
        PUSH(parser->arena, class->overrides, {declaration, parse_method_ref(parser)});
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

// declaration = class | method | field | data | namespace | typedef | class-directive | line | metadata | ";"
static void parse_declaration(Parser *parser, void *context) {
    ClassDef *owner = context;
    // The attributes after a field are the field's, up to the next declaration that has a block.
    bool has_block = token_is_among(parser->token, " .method .class .namespace .property .event .assembly ");
    LineMark ignored;
    if (at_word(parser, ".method"))
        parse_method(parser, owner);
    else if (at_word(parser, ".field"))
        parse_field(parser, owner);
    else if (at_word(parser, ".class") && !token_is(peek(parser), "extern"))
        parse_class(parser);
    else if (at_word(parser, ".data"))
        parse_data(parser);
    else if (at_word(parser, ".typedef"))
        parse_typedef(parser);
    else if (at_semicolon(parser))
        advance(parser);
    else if (!parser->class && accept_word(parser, ".namespace"))
        parse_namespace(parser);
    else if (parser->class && parse_class_directive(parser, owner))
        return;
    else if (!parse_line(parser, &ignored) && !accept_metadata(parser))
        fail_declaration(parser);
    if (has_block) target_open_class(parser);
}

// Goes past a declaration that failed: through its block, or up to the next one.
static void skip_declaration(Parser *parser) {
    for (bool is_first = true; parser->token.kind != TOKEN_END; is_first = false) {
        if (parser->token.kind == '{') {
            skip_group(parser);
            return;
        }
        bool is_next = token_is_among(parser->token, " .class .method .field .namespace .typedef ");
        if (!is_first && (is_next || parser->token.kind == '}')) return;
        advance(parser);
    }
}

static void parse_declarations(Parser *parser, ClassDef *owner) {
    while (parser->token.kind != TOKEN_END && (parser->token.kind != '}' || !parser->nesting)) {
        if (attempt(parser, parse_declaration, owner)) continue;
        parser->lost_declaration = true;
        skip_declaration(parser);
        while (parser->program->diagnostics.overflowed && parser->token.kind != TOKEN_END) advance(parser);
    }
}

// Says what the file is when it plainly is not IL.
static const char *wrong_kind_of_file(const Parser *parser) {
    const Source *source = parser->file;
    if (!strncmp(source->text, "\177ELF", 4))
        return "this is a binary file of native code; if 'dotnet build' made it, name the '.dll' beside it";
    if (parser->token.kind == TOKEN_END && !parser->reader.macros)
        return "this file is empty: it declares no class and no method";
    if (token_is_among(parser->token,
                       " using namespace class struct enum interface public internal static sealed "
                       "abstract partial var Console.WriteLine System.Console.WriteLine "))
        return "this looks like C#, not IL; build it with 'dotnet build', and name the '.dll' that that "
               "makes";
    if (parser->token.kind != TOKEN_DIRECTIVE && memchr(source->text, 0, source->length))
        return "this is a binary file, not IL text in UTF-8 or UTF-16";
    return NULL;
}

bool parse_source(Program *program, const Source *source, Assembly *assembly) {
    Parser parser = {.program = program,
                     .arena = program->arena,
                     .file = source,
                     .assembly = assembly,
                     .reader.lexer = {program, source, source->text},
                     .aliases = NEW(program->arena, Map)};
    advance(&parser);
    const char *problem = wrong_kind_of_file(&parser);
    if (problem) {
        error_at(&program->diagnostics, parser.token.kind == TOKEN_END ? source->start : parser.token.pos,
                 TAG_SYNTAX, "%s", problem);
        return false;
    }

    parse_declarations(&parser, parser.assembly->module);
    apply_postponed_attributes(&parser);
    return !parser.lost_declaration;
}
