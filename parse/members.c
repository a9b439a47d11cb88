// Declarations of fields and methods.
#include "parse/parser.h"

#include <string.h>

// field = ".field" ("[" offset "]")? keywords type name ("at" label)? ("=" constant)?
void parse_field(Parser *parser, ClassDef *owner) {
    FieldDef *field = NEW(parser->arena, FieldDef);
    field->index = owner->fields.count;
    advance(parser);
    if (parser->token.kind == '[' && peek(parser).kind == TOKEN_INTEGER) {
        advance(parser);
        field->offset = (uint32_t)expect_integer(parser, 0, INT32_MAX);
        field->has_offset = true;
        expect(parser, ']');
    }

    Keywords keywords = no_keywords(field_keywords);
    parse_keywords(parser, &keywords);
    field->marshal = parse_marshalling(parser);
    parse_keywords(parser, &keywords);
    field->flags |= keyword_flags(keywords);
    field->access = keyword_access(keywords);
    if (owner == parser->assembly->module || (field->flags & FIELD_LITERAL)) field->flags |= FIELD_STATIC;

    field->type = parse_type(parser);
    field->pos = parser->token.pos;
    field->name = expect_name(parser, "a field name");
    if (accept_word(parser, "at")) field->data_label = expect_name(parser, "a data label");
    if (accept_kind(parser, '=')) field->constant = parse_constant(parser);
    PUSH(parser->arena, owner->fields, field);
    parser->target = (AttributeTarget){.kind = ON_FIELD, .field = field};
}

// method-keywords = keyword* pinvoke? keyword*
static void parse_method_keywords(Parser *parser, MethodDef *method) {
    Keywords keywords = no_keywords(method_keywords);
    parse_keywords(parser, &keywords);
    if (accept_word(parser, "pinvokeimpl")) parse_pinvoke(parser, method);
    parse_keywords(parser, &keywords);
    method->flags |= keyword_flags(keywords);
    method->access = keyword_access(keywords);
    if (method->owner == parser->assembly->module) method->flags |= METHOD_STATIC;
}

// signature = convention parameter-keywords type marshal? method-name type-parameters parameters
static void parse_signature(Parser *parser, MethodDef *method) {
    parser->in_header = true;
    parse_calling_convention(parser, &method->signature);
    parse_parameter_keywords(parser);
    parser->modifiers = &method->signature.modifiers;
    method->signature.type = parse_type(parser);
    method->result_marshal = parse_marshalling(parser);

    method->pos = parser->token.pos;
    method->signature.pos = method->pos;
    method->name = parse_method_name(parser);
    if (!strcmp(method->name, ".ctor")) method->flags |= METHOD_CONSTRUCTOR;
    if ((method->flags & METHOD_PINVOKE) && !method->native)
        method->native = without_scope_suffix(parser, method->name);

    parser->modifiers = NULL; // those in a constraint are no part of the signature
    method->type_parameters = parse_type_parameters(parser);
    end_header(parser, method->type_parameters);
    number_parameters_in(parser, method->signature.type);
    parser->modifiers = &method->signature.modifiers;

    if (!(method->flags & METHOD_STATIC))
        PUSH(parser->arena, method->variables, {.name = intern(parser->program, "this")});
    parse_parameters(parser, &method->signature, method);
    method->argument_count = method->variables.count;
}

// An error in a body spoils only that method, so the rest of the program can still be checked.
static void parse_body_or_skip(Parser *parser, MethodDef *method) {
    if (parser->token.kind != '{') expect(parser, '{');
    parser->target = (AttributeTarget){.kind = ON_METHOD, .method = method};
    if (!attempt(parser, parse_body, method)) {
        method->flags |= METHOD_UNPARSED;
        PUSH(parser->arena, method->code, {.op = OP_RET, .pos = method->pos}); // every method has some code
        skip_group(parser);
        // With braces out of balance, the rest of the file was taken for this body.
        if (parser->token.kind == TOKEN_END && parser->nesting) longjmp(*parser->recovery, 1);
    }
    fill_unused_slots(parser, method);
}

// method = ".method" method-keywords signature implementation body
void parse_method(Parser *parser, ClassDef *owner) {
    MethodDef *method = NEW(parser->arena, MethodDef);
    method->owner = owner;
    method->index = owner->methods.count;
    parser->method = method;
    advance(parser);
    parse_method_keywords(parser, method);
    parse_signature(parser, method);
    parse_implementation(parser, method);
    parse_body_or_skip(parser, method);
    parser->method = NULL;

    // Assemblers take a bodiless instance method of an interface to be abstract.
    bool is_bodiless = !has_code(method) && !(method->flags & (METHOD_STATIC | METHOD_UNPARSED));
    if (is_bodiless && (owner->flags & CLASS_INTERFACE)) method->flags |= METHOD_VIRTUAL | METHOD_ABSTRACT;
    PUSH(parser->arena, parser->assembly->methods, method);
    PUSH(parser->arena, owner->methods, method);
}
