// Declarations of fields and methods.
#include "parse/parser.h"

#include <string.h>

// field = ".field" ("[" offset "]")? keywords type name ("at" label)? ("=" constant)?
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

    Keywords keywords = no_keywords(field_keywords);
    parse_keywords(parser, &keywords);
    field->marshal = parse_marshalling(parser, NULL);
    parse_keywords(parser, &keywords);
    field->flags |= keyword_flags(keywords);
    field->access = keyword_access(keywords);
    if (owner == parser->program->globals || (field->flags & IS_LITERAL)) field->flags |= IS_STATIC;

    field->type_ref = parse_type(parser);
    field->pos = parser->token.pos;
    field->name = expect_name(parser, "a field name");
    if (accept_word(parser, "at")) field->data_label = expect_name(parser, "a data label");
    if (accept_kind(parser, '=')) field->constant = parse_constant(parser);
    PUSH(parser->arena, owner->fields, field);
    parser->target = (Target){.kind = ON_FIELD, .field = field};
}

// method-keywords = keyword* pinvoke? keyword*
static void parse_method_keywords(Parser *parser, Method *method) {
    Keywords keywords = no_keywords(method_keywords);
    parse_keywords(parser, &keywords);
    if (accept_word(parser, "pinvokeimpl")) parse_pinvoke(parser, method);
    parse_keywords(parser, &keywords);
    method->flags |= keyword_flags(keywords);
    method->access = keyword_access(keywords);
    if (method->owner == parser->program->globals) method->flags |= IS_STATIC;
}

// signature = convention parameter-keywords type marshal? method-name parameters
static void parse_signature(Parser *parser, Method *method) {
    parse_calling_convention(parser, &method->declared);
    parse_parameter_keywords(parser);
    parser->modifiers = &method->declared.modifiers;
    method->declared.type = parse_type(parser);
    method->result_marshal = parse_marshalling(parser, method);

    method->pos = parser->token.pos;
    method->declared.pos = method->pos;
    method->name = parse_method_name(parser);
    if (!strcmp(method->name, ".ctor")) method->flags |= IS_CONSTRUCTOR;
    if ((method->flags & IS_PINVOKE) && !method->native)
        method->native = without_scope_suffix(parser, method->name);

    if (method_has_this(method))
        PUSH(parser->arena, method->variables, {.name = intern(parser->program, "this")});
    parse_parameters(parser, &method->declared, method);
    method->argument_count = method->variables.count;
}

// An error in a body spoils only that method, so the rest of the program can still be checked.
static void parse_body_or_skip(Parser *parser, Method *method) {
    if (parser->token.kind != '{') expect(parser, '{');
    parser->target = (Target){.kind = ON_METHOD, .method = method};
    if (!attempt(parser, parse_body, method)) {
        method->flags |= IS_BROKEN;
        PUSH(parser->arena, method->code, {.op = OP_RET, .pos = method->pos}); // every method has some code
        skip_group(parser);
        // With braces out of balance, the rest of the file was taken for this body.
        if (parser->token.kind == TOKEN_END && parser->nesting) longjmp(*parser->recovery, 1);
    }
    fill_unused_slots(parser, method);
}

// method = ".method" method-keywords signature implementation body
void parse_method(Parser *parser, Class *owner) {
    Program *program = parser->program;
    Method *method = NEW(parser->arena, Method);
    method->owner = owner;
    advance(parser);
    parse_method_keywords(parser, method);
    parse_signature(parser, method);
    parse_implementation(parser, method);
    parse_body_or_skip(parser, method);

    method->index = program->methods.count;
    PUSH(parser->arena, program->methods, method);
    PUSH(parser->arena, owner->methods, method);
}
