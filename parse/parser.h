// What the parser's files share. Each function is named for its grammar rule, and quotes it.
#pragma once

#include "core/guess.h"
#include "parse/lexer.h"

#include <setjmp.h>
#include <string.h>

// One way to write an instruction, such as `conv.ovf.u1.un` or `ldarg.0`.
typedef struct {
    Op op;
    Kind suffix;
    uint16_t flags;
    bool is_short, has_operand; // `has_operand`: the mnemonic itself gives it
    int operand;
} Spelling;

typedef struct {
    Program *program;
    Arena *arena;
    Lexer lexer; // just past `token`
    Token token;
    jmp_buf *recovery;
    uint32_t nesting;
    bool lost_declaration;
    Name namespace;
    Name line_path;  // of the latest `.line`
    Name *modifiers; // collects the `modopt`s of the signature being read
    uint32_t parameter_number;
    bool in_span_member; // so `!0` is `char`
    Code code;           // of the body being read; each body reuses the room
    Map spellings;
    LIST(Name) mnemonics;
} Parser;

// A word that sets flags or an access level on a declaration.
typedef struct {
    const char *word;
    uint32_t flags;
    Access access;
} Attribute;

// The attributes that classes, fields and methods share.
// clang-format off
#define COMMON_WORDS \
    {"public", 0, ACCESS_PUBLIC}, {"private", 0, ACCESS_PRIVATE}, {"family", 0, ACCESS_FAMILY}, \
    {"assembly", 0, ACCESS_ASSEMBLY}, {"famandassem", 0, ACCESS_FAMILY_AND_ASSEMBLY}, \
    {"famorassem", 0, ACCESS_FAMILY_OR_ASSEMBLY}, {"specialname", 0, 0}, {"rtspecialname", 0, 0}
// clang-format on

// tokens.c
void advance(Parser *parser);
Token peek(const Parser *parser);
static inline bool may_be_keyword(Token token) {
    return token.kind == TOKEN_WORD || token.kind == TOKEN_DIRECTIVE;
}
static inline bool token_is(Token token, const char *word) {
    return may_be_keyword(token) && token.text[0] == word[0] && !strcmp(token.text, word);
}
static inline bool token_is_name(Token token) {
    return token.kind == TOKEN_WORD || token.kind == TOKEN_QUOTED;
}
static inline bool at_word(const Parser *parser, const char *word) { return token_is(parser->token, word); }
bool token_is_among(Token token, const char *words);
bool accept_kind(Parser *parser, int kind);
static inline bool accept_word(Parser *parser, const char *word) {
    return at_word(parser, word) && accept_kind(parser, parser->token.kind);
}
void expect(Parser *parser, int kind);
void expect_word(Parser *parser, const char *word);
Name expect_name(Parser *parser, const char *what);
int64_t expect_integer(Parser *parser, int64_t least, int64_t most);
// Reports an error and abandons the current declaration.
PRINTF_LIKE(4) _Noreturn void fail_at(Parser *parser, Pos pos, Tag tag, const char *format, ...);
_Noreturn void fail_expected(Parser *parser, const char *what);
_Noreturn void fail_unsupported(Parser *parser, const char *feature);
// Runs `rule`. If it fails, returns false with the parser back where it began.
bool attempt(Parser *parser, void (*rule)(Parser *parser, void *context), void *context);
void enter_nesting(Parser *parser);
// Skips from an opening bracket to just past its partner.
void skip_group(Parser *parser);
void parse_attributes(Parser *parser, const Attribute *table, uint32_t *flags, Access *access);

// literals.c
void parse_bytes(Parser *parser, Text *bytes);
double parse_real(Parser *parser);
const StringLiteral *parse_string_literal(Parser *parser);
int64_t parse_constant(Parser *parser);
void parse_data(Parser *parser);

// references.c
// Returns KIND_VALUE if there is no primitive type here.
Kind parse_primitive(Parser *parser);
TypeRef *parse_type(Parser *parser);
MemberRef *parse_field_ref(Parser *parser);
MemberRef *parse_method_ref(Parser *parser);
MemberRef *parse_override_target(Parser *parser);
void parse_calling_convention(Parser *parser, MemberRef *ref);
Name parse_method_name(Parser *parser);
// Adds the parameters to `method` as variables too, if it is given.
void parse_parameters(Parser *parser, MemberRef *ref, Method *method);

// pinvoke.c
void parse_pinvoke(Parser *parser, Method *method);
Marshal parse_marshalling(Parser *parser, const Method *method);

// metadata.c
// Reads a directive that does not affect behaviour, if there is one here. `owner` may be NULL.
bool skip_metadata(Parser *parser, Class *owner);
bool parse_line(Parser *parser, LineMark *mark);

// mnemonics.c
void add_spellings(Parser *parser);
const Spelling *expect_mnemonic(Parser *parser);

// members.c
void parse_field(Parser *parser, Class *owner);
void parse_method(Parser *parser, Class *owner);

// body.c
void parse_body(Parser *parser, void *method);
