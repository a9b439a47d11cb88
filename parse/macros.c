// `#define`, `#undef` and the conditionals. They may stand between any two tokens, and hold to the end of
// their file. A macro has no parameters: after `#define TWO "ldc.i4 2"`, the word TWO is read as that text.
//
// The parser looks ahead, and goes back after an error, so a directive may be read more than once. For each
// reading to see the same definitions, every change to them is logged, and a reader remembers how long the
// log was. Before it reads on, it undoes whatever a copy of it did further ahead.
#include "parse/macros.h"

#include "core/limits.h"

#include <assert.h>
#include <string.h>

typedef struct {
    Name name;
    Source *earlier; // its definition before the change, or NULL
} Change;

struct Macros {
    Map definitions; // from a name to its Source, whose `text` is NULL if it is only for conditionals
    LIST(Change) log;
};

struct Expansion {
    Lexer after_use;
    const Expansion *outer;
    Pos pos; // of the outermost use, where errors in the text are shown
    uint32_t depth;
};

// What a step of the preprocessor returns when it has nothing to report.
static const Token no_error = {.kind = TOKEN_END};

static Arena *arena_of(const Reader *reader) { return reader->lexer.program->arena; }

static Token error_token(Pos pos, Tag tag, const char *message) {
    return (Token){
        .kind = TOKEN_ERROR, .pos = pos, .text = message, .tag = tag, .is_from_preprocessor = true};
}

static bool is_directive(Token token, const char *word) {
    return token.kind == TOKEN_DIRECTIVE && !strcmp(token.text, word);
}

static Source *definition_of(const Reader *reader, Name name) {
    return reader->macros ? map_get(&reader->macros->definitions, name, NULL) : NULL;
}

static void change_definition(Reader *reader, Name name, Source *definition) {
    Macros *macros = reader->macros;
    assert(macros);
    Change change = {name, definition_of(reader, name)};
    PUSH(arena_of(reader), macros->log, change);
    map_put(arena_of(reader), &macros->definitions, name, NULL, definition);
    reader->change_count++;
}

static void undo_later_changes(const Reader *reader) {
    Macros *macros = reader->macros;
    for (; macros->log.count > reader->change_count; macros->log.count--) {
        Change change = LAST(macros->log);
        map_put(arena_of(reader), &macros->definitions, change.name, NULL, change.earlier);
    }
}

static void leave_expansion(Reader *reader) {
    const Expansion *expansion = reader->expansion;
    assert(expansion);
    reader->lexer = expansion->after_use;
    reader->expansion = expansion->outer;
}

// Starts to read the text of a macro. The limits are what stops one that names itself.
static Token expand(Reader *reader, Token use, const Source *text) {
    uint32_t depth = reader->expansion ? reader->expansion->depth + 1 : 1;
    if (depth > LIMIT_NESTING || reader->expanded_bytes + text->length >= LIMIT_MACRO_BYTES) {
        while (reader->expansion) leave_expansion(reader);
        const char *message =
            arena_print(arena_of(reader), "a file's macros may nest at most %d deep, and expand to %d bytes",
                        LIMIT_NESTING, LIMIT_MACRO_BYTES);
        return error_token(use.pos, TAG_LIMIT, message);
    }
    reader->expanded_bytes += text->length + 1;

    Expansion *expansion = NEW(arena_of(reader), Expansion);
    *expansion = (Expansion){reader->lexer, reader->expansion, use.pos, depth};
    reader->expansion = expansion;
    reader->lexer.source = text;
    reader->lexer.at = text->text;
    return no_error;
}

// define = "#define" name string?
static void define(Reader *reader, Name name) {
    Source *definition = NEW(arena_of(reader), Source);
    Lexer ahead = reader->lexer;
    Token text = lex_token(&ahead);
    if (text.kind == TOKEN_STRING) {
        definition->text = text.text;
        definition->length = (uint32_t)text.length;
        reader->lexer = ahead;
    }
    change_definition(reader, name, definition);
}

// Skips a branch that is not taken, through the `#else` or `#endif` that ends it.
static void skip_branch(Reader *reader) {
    uint32_t inner_conditionals = 0;
    for (;;) {
        Token token = lex_token(&reader->lexer);
        if (token.kind == TOKEN_END) return;
        if (is_directive(token, "#ifdef") || is_directive(token, "#ifndef")) {
            inner_conditionals++;
        } else if (is_directive(token, "#else") && !inner_conditionals) {
            return;
        } else if (is_directive(token, "#endif") && inner_conditionals) {
            inner_conditionals--;
        } else if (is_directive(token, "#endif")) {
            reader->open_conditionals--;
            return;
        }
    }
}

// The `#else` or `#endif` at the end of a branch that was taken.
static Token end_branch(Reader *reader, Token directive) {
    if (!reader->open_conditionals)
        return error_token(directive.pos, TAG_SYNTAX, "no '#ifdef' or '#ifndef' is open here");
    if (is_directive(directive, "#else"))
        skip_branch(reader);
    else
        reader->open_conditionals--;
    return no_error;
}

// directive = define | ("#undef" | "#ifdef" | "#ifndef") name | "#else" | "#endif"
static Token obey(Reader *reader, Token directive) {
    if (program_is_strict(reader->lexer.program))
        return error_token(directive.pos, TAG_NOT_BIL, "macros are not part of BIL; -std=il has them");
    if (is_directive(directive, "#include"))
        return error_token(directive.pos, TAG_UNSUPPORTED,
                           "'#include' is not supported; name each file on the command line");
    if (!reader->macros) reader->macros = NEW(arena_of(reader), Macros);
    if (is_among(directive.text, " #else #endif ")) return end_branch(reader, directive);

    Token name = lex_token(&reader->lexer);
    if (name.kind != TOKEN_WORD)
        return error_token(directive.pos, TAG_SYNTAX, "the name of a macro must follow this directive");
    if (is_directive(directive, "#define")) {
        define(reader, name.text);
    } else if (is_directive(directive, "#undef")) {
        change_definition(reader, name.text, NULL);
    } else {
        if (!reader->open_conditionals) reader->outermost_conditional = directive.pos;
        reader->open_conditionals++;
        bool is_defined = definition_of(reader, name.text) != NULL;
        if (is_defined != is_directive(directive, "#ifdef")) skip_branch(reader);
    }
    return no_error;
}

static bool is_for_preprocessor(Token token) {
    return token.kind == TOKEN_DIRECTIVE && token.text[0] == '#' &&
           is_among(token.text, " #define #undef #ifdef #ifndef #else #endif #include ");
}

Token preprocess(Reader *reader, Token token) {
    if (reader->macros) undo_later_changes(reader);
    for (;; token = lex_token(&reader->lexer)) {
        if (reader->expansion) token.pos = reader->expansion->pos;
        const Source *macro = token.kind == TOKEN_WORD ? definition_of(reader, token.text) : NULL;
        Token outcome = no_error;
        if (macro && macro->text) {
            outcome = expand(reader, token, macro);
        } else if (is_for_preprocessor(token)) {
            outcome = obey(reader, token);
        } else if (token.kind == TOKEN_END && reader->expansion) {
            leave_expansion(reader);
        } else if (token.kind == TOKEN_END && reader->open_conditionals) {
            reader->open_conditionals = 0;
            return error_token(reader->outermost_conditional, TAG_SYNTAX, "this conditional has no '#endif'");
        } else {
            return token;
        }
        if (outcome.kind == TOKEN_ERROR) return outcome;
    }
}
