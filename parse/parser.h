// What the parser's files share. Each function is named for its grammar rule, and quotes it.
#pragma once

#include "core/guess.h"
#include "model/attributes.h"
#include "model/keywords.h"
#include "model/spellings.h"
#include "parse/macros.h"

#include <setjmp.h>
#include <string.h>

// An attribute whose target is given by name, and so may be declared further on.
typedef struct {
    const Attribute *attribute;
    const MemberRef *target;
    TargetKind method_kind; // what the target counts as if it is a method
} PostponedAttribute;

typedef enum { ALIAS_TYPE, ALIAS_FIELD, ALIAS_METHOD, ALIAS_ATTRIBUTE } AliasKind;

// What a `.typedef` names.
typedef struct {
    AliasKind kind;
    const TypeRef *type;
    LIST(Name) modifiers; // of the type
    const MemberRef *member;
    const Attribute *attribute;
} Alias;

// A copy of the parser is a bookmark, so whatever cannot be wound back is behind a pointer.
typedef struct {
    Program *program;
    Arena *arena;
    const Source *file;
    Assembly *assembly;
    Reader reader; // just past `token`
    Token token;
    jmp_buf *recovery;
    bool lost_declaration;

    // What is around the token.
    uint32_t nesting;
    Name namespace;
    ClassDef *class;        // NULL outside all classes
    MethodDef *method;      // NULL outside all methods
    bool in_header;         // before a declaration's type parameters are all known
    AttributeTarget target; // of a `.custom` here
    Name line_path;         // of the latest `.line`

    // The signature or alias that is being read.
    Name *modifiers; // collects its `modopt`s
    uint32_t parameter_number;
    Alias *open_alias;

    // The body that is being read. Each body reuses the room.
    CodeDef code;
    LIST(uint32_t) offsets; // where each instruction would start in a binary body

    Map *aliases;
    LIST(PostponedAttribute) postponed;
} Parser;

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
static inline bool at_block_end(const Parser *parser) {
    return parser->token.kind == '}' || parser->token.kind == TOKEN_END;
}
// Standard IL allows a semicolon wherever a declaration or an instruction could start.
static inline bool at_semicolon(const Parser *parser) {
    return parser->token.kind == ';' && !program_is_strict(parser->program);
}
// Such an error matters even among tokens that are skipped, because the text that it spoils may not be.
static inline bool at_preprocessor_error(const Parser *parser) {
    return parser->token.kind == TOKEN_ERROR && parser->token.is_from_preprocessor;
}
// `words` has a space before and after each.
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
_Noreturn void fail_unsupported_at(Parser *parser, Pos pos, const char *feature);
// Fails unless the level is -std=il.
void refuse_if_strict(Parser *parser, const char *what);
// Runs `rule`. If it fails, returns false with the parser back where it began.
bool attempt(Parser *parser, void (*rule)(Parser *parser, void *context), void *context);
void enter_nesting(Parser *parser);
// Skips from an opening bracket to just past its partner.
void skip_group(Parser *parser);
// Skips one token, or a group in parentheses or braces.
void skip_item(Parser *parser);
// Skips up to the next `open` in this block.
void skip_to(Parser *parser, int open);
void skip_through_group(Parser *parser, int open);
void skip_semicolons(Parser *parser);

// keywords.c
Keywords no_keywords(const Keyword *table);
void parse_keywords(Parser *parser, Keywords *keywords);
void parse_implementation(Parser *parser, MethodDef *method);
// Returns the flags that they stand for.
uint32_t parse_parameter_keywords(Parser *parser);

// literals.c
void parse_bytes(Parser *parser, Text *bytes);
double parse_real(Parser *parser);
const StringLiteral *parse_string_literal(Parser *parser);
void parse_string_bytes(Parser *parser, Text *bytes);
int64_t parse_integer_value(Parser *parser);
int64_t parse_constant(Parser *parser);
void parse_data(Parser *parser);

// type_refs.c
// Returns KIND_VALUE if there is no primitive type here.
Kind parse_primitive(Parser *parser);
TypeRef *parse_type(Parser *parser);
TypeRef *reference_to(Parser *parser, const ClassDef *class);
// `.this`, `.base` or `.nester`.
bool at_relative_class(const Parser *parser);

// generics.c
ParameterDefs parse_type_parameters(Parser *parser);
TypeRefs parse_type_arguments(Parser *parser);
void parse_method_arguments(Parser *parser, MemberRef *ref);
void parse_parameter_type(Parser *parser, TypeRef *type);
// A header may mention type parameters before it declares them. These give such names their numbers.
void end_header(Parser *parser, ParameterDefs parameters);
void number_parameters_in(Parser *parser, TypeRef *type);
// Whether the name here, which `<` follows, is that of a member's class.
bool at_generic_owner(const Parser *parser);

// references.c
MemberRef *parse_token(Parser *parser);
MemberRef *parse_type_token(Parser *parser);
MemberRef *parse_field_ref(Parser *parser);
MemberRef *parse_method_ref(Parser *parser);
MemberRef *parse_call_signature(Parser *parser);
MemberRef *parse_override_target(Parser *parser);
void parse_calling_convention(Parser *parser, MemberRef *ref);
Name without_scope_suffix(Parser *parser, Name name);
Name parse_method_name(Parser *parser);
// Adds the parameters to `method` as variables too, if it is given.
void parse_parameters(Parser *parser, MemberRef *ref, MethodDef *method);

// pinvoke.c
void parse_pinvoke(Parser *parser, MethodDef *method);
Marshal parse_marshalling(Parser *parser);

// metadata.c
// Reads a directive that describes the assembly, if there is one here.
bool accept_metadata(Parser *parser);
void skip_initializer(Parser *parser);
bool parse_line(Parser *parser, LineMark *mark);

// attributes.c
const Attribute *parse_attribute(Parser *parser);
// Reads a custom attribute, if there is one here, and gives it to `target` unless it names its own.
bool accept_custom(Parser *parser, AttributeTarget target);
void parse_property(Parser *parser);
void apply_postponed_attributes(Parser *parser);

// aliases.c
void parse_typedef(Parser *parser);
// These return NULL unless the token is an alias of that kind.
const Alias *alias_here(const Parser *parser, AliasKind kind);
MemberRef *accept_member_alias(Parser *parser, AliasKind kind);

// mnemonics.c
const Spelling *expect_mnemonic(Parser *parser);

// members.c
void parse_field(Parser *parser, ClassDef *owner);
void parse_method(Parser *parser, ClassDef *owner);

// instructions.c
// Fails if the program would grow past its limit.
void count_instructions(Parser *parser, Pos pos, uint32_t count);

// variables.c
void fill_unused_slots(Parser *parser, MethodDef *method);

// body.c
void parse_body(Parser *parser, void *method);
