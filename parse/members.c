// Declarations of fields and methods.
#include "parse/parser.h"

#include <string.h>

// clang-format off
#define MEMBER_WORDS \
    COMMON_WORDS, {"privatescope", 0, ACCESS_ASSEMBLY}, {"compilercontrolled", 0, ACCESS_ASSEMBLY}, \
    {"static", IS_STATIC, 0}

static const Attribute field_attributes[] = {
    MEMBER_WORDS, {"literal", IS_LITERAL, 0}, {"initonly", IS_INIT_ONLY, 0}, {"notserialized", 0, 0}, {0}};

static const Attribute method_attributes[] = {
    MEMBER_WORDS, {"virtual", IS_VIRTUAL, 0}, {"abstract", IS_ABSTRACT, 0}, {"final", IS_FINAL, 0},
    {"newslot", IS_NEW_SLOT, 0}, {"hidebysig", 0, 0}, {"strict", 0, 0}, {"reqsecobj", 0, 0}, {0}};
// clang-format on

// field = ".field" ("[" offset "]")? attributes type name ("at" label)? ("=" constant)?
void parse_field(Parser *parser, Class *owner) {
    Field *field = NEW(parser->arena, Field);
    field->owner = owner;
    advance(parser);
    if (parser->token.kind == '[' && peek(parser).kind == TOKEN_INTEGER) {
        advance(parser);
        field->declared_offset = (uint32_t)expect_integer(parser, 0, INT32_MAX);
        field->has_offset = true;
        expect(parser, ']');
    }
    parse_attributes(parser, field_attributes, &field->flags, &field->access);
    field->marshal = parse_marshalling(parser, NULL);
    parse_attributes(parser, field_attributes, &field->flags, &field->access);
    if (owner == parser->program->globals || (field->flags & IS_LITERAL)) field->flags |= IS_STATIC;
    field->type_ref = parse_type(parser);
    field->pos = parser->token.pos;
    field->name = expect_name(parser, "a field name");
    if (accept_word(parser, "at")) field->data_label = expect_name(parser, "a data label");
    if (accept_kind(parser, '=')) field->constant = parse_constant(parser);
    PUSH(parser->arena, owner->fields, field);
}

static void parse_implementation_attributes(Parser *parser, Method *method) {
    for (;; advance(parser)) {
        if (at_word(parser, "runtime"))
            method->flags |= IS_RUNTIME;
        else if (at_word(parser, "noinlining"))
            method->flags |= IS_NO_INLINE;
        else if (token_is_among(parser->token, " internalcall native unmanaged ") &&
                 !(method->flags & IS_PINVOKE))
            fail_unsupported(parser, "methods that are neither IL nor 'pinvokeimpl'");
        else if (!token_is_among(parser->token,
                                 " cil il managed native unmanaged preservesig synchronized forwardref "
                                 "optil nooptimization aggressiveinlining aggressiveoptimization "))
            return;
    }
}

// method = ".method" attributes pinvoke? convention type marshal? method-name parameters attributes body
void parse_method(Parser *parser, Class *owner) {
    Program *program = parser->program;
    Method *method = NEW(parser->arena, Method);
    method->owner = owner;
    advance(parser);
    parse_attributes(parser, method_attributes, &method->flags, &method->access);
    if (accept_word(parser, "pinvokeimpl")) parse_pinvoke(parser, method);
    parse_attributes(parser, method_attributes, &method->flags, &method->access);
    if (owner == program->globals) method->flags |= IS_STATIC;
    parse_calling_convention(parser, &method->declared);
    parser->modifiers = &method->declared.modifiers;
    method->declared.type = parse_type(parser);
    method->result_marshal = parse_marshalling(parser, method);
    method->pos = method->declared.pos = parser->token.pos;
    method->name = parse_method_name(parser);
    if (!strcmp(method->name, ".ctor")) method->flags |= IS_CONSTRUCTOR;
    if ((method->flags & IS_PINVOKE) && !method->native) method->native = method->name;
    if (method_has_this(method)) PUSH(parser->arena, method->variables, {.name = intern(program, "this")});
    parse_parameters(parser, &method->declared, method);
    method->argument_count = method->variables.count;
    parse_implementation_attributes(parser, method);

    if (parser->token.kind != '{') expect(parser, '{');
    if (!attempt(parser, parse_body, method)) {
        method->flags |= IS_BROKEN;
        PUSH(parser->arena, method->code, {.op = OP_RET, .pos = method->pos}); // every method has some code
        skip_group(parser);
        // With braces out of balance, the rest of the file was taken for this body.
        if (parser->token.kind == TOKEN_END && parser->nesting) longjmp(*parser->recovery, 1);
    }
    method->index = program->methods.count;
    PUSH(parser->arena, program->methods, method);
    PUSH(parser->arena, owner->methods, method);
}
