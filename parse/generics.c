// Type parameters and type arguments (ECMA-335 II.9 and II.10.1.7).
//
// A type parameter is mentioned by number, as `!0` for a class's and `!!0` for a method's, or by name. As in
// ilasm, a name only stands for its number in the class or method that is being declared.
#include "core/limits.h"
#include "parse/parser.h"

static const struct {
    const char *word;
    ParameterFlag flag;
} constraint_words[] = {{"class", PARAMETER_REFERENCE},
                        {"valuetype", PARAMETER_VALUE},
                        {".ctor", PARAMETER_CONSTRUCTOR},
                        {"byreflike", PARAMETER_BY_REF_LIKE}};

// parameter-flag = "+" | "-" | "class" | "valuetype" | ".ctor" | "byreflike"
static uint32_t accept_parameter_flag(Parser *parser) {
    if (accept_kind(parser, '+')) return PARAMETER_COVARIANT;
    if (accept_kind(parser, '-')) return PARAMETER_CONTRAVARIANT;
    for (size_t i = 0; i < COUNT_OF(constraint_words); i++)
        if (accept_word(parser, constraint_words[i].word)) return constraint_words[i].flag;
    return 0;
}

static void parse_types(Parser *parser, TypeRefs *types) {
    enter_nesting(parser);
    do PUSH(parser->arena, *types, parse_type(parser));
    while (accept_kind(parser, ','));
    parser->nesting--;
}

// type-parameter = parameter-flag* ("(" (type ("," type)*)? ")")? name
static ParameterDef parse_type_parameter(Parser *parser) {
    ParameterDef parameter = {0};
    for (uint32_t flag = accept_parameter_flag(parser); flag; flag = accept_parameter_flag(parser))
        parameter.flags |= flag;
    if (accept_kind(parser, '(')) {
        if (parser->token.kind != ')') parse_types(parser, &parameter.constraints);
        expect(parser, ')');
    }
    parameter.pos = parser->token.pos;
    parameter.name = expect_name(parser, "the name of a type parameter");

    const uint32_t both_ways = PARAMETER_COVARIANT | PARAMETER_CONTRAVARIANT;
    const uint32_t both_sorts = PARAMETER_REFERENCE | PARAMETER_VALUE;
    if ((parameter.flags & both_ways) == both_ways)
        fail_at(parser, parameter.pos, TAG_VARIANCE, "'%s' cannot be both covariant and contravariant",
                parameter.name);
    if ((parameter.flags & both_sorts) == both_sorts)
        fail_at(parser, parameter.pos, TAG_CONSTRAINT, "no type is both a 'class' and a 'valuetype'");
    return parameter;
}

// type-parameters = ("<" type-parameter ("," type-parameter)* ">")?
// The constraints may name any of the parameters, so the caller numbers them afterwards.
ParameterDefs parse_type_parameters(Parser *parser) {
    ParameterDefs parameters = {0};
    if (parser->token.kind != '<') return parameters;
    refuse_if_strict(parser, "a type parameter");
    advance(parser);
    do {
        if (parameters.count == LIMIT_TYPE_PARAMETERS)
            fail_at(parser, parser->token.pos, TAG_LIMIT, "there may be at most %d type parameters",
                    LIMIT_TYPE_PARAMETERS);
        PUSH(parser->arena, parameters, parse_type_parameter(parser));
    } while (accept_kind(parser, ','));
    expect(parser, '>');
    return parameters;
}

// type-arguments = "<" type ("," type)* ">"
TypeRefs parse_type_arguments(Parser *parser) {
    TypeRefs arguments = {0};
    Pos pos = parser->token.pos;
    refuse_if_strict(parser, "a type argument");
    expect(parser, '<');
    parse_types(parser, &arguments);
    expect(parser, '>');
    if (arguments.count > LIMIT_TYPE_PARAMETERS)
        fail_at(parser, pos, TAG_LIMIT, "there may be at most %d type arguments", LIMIT_TYPE_PARAMETERS);
    return arguments;
}

// method-arguments = (type-arguments | "<" "[" arity "]" ">")?
void parse_method_arguments(Parser *parser, MemberRef *ref) {
    if (parser->token.kind != '<') return;
    Parser ahead = *parser;
    advance(&ahead);
    if (ahead.token.kind != '[' || peek(&ahead).kind != TOKEN_INTEGER) {
        ref->arguments = parse_type_arguments(parser);
        ref->arity = (uint16_t)ref->arguments.count;
        return;
    }
    refuse_if_strict(parser, "a generic method");
    advance(parser);
    expect(parser, '[');
    ref->arity = (uint16_t)expect_integer(parser, 0, LIMIT_TYPE_PARAMETERS);
    expect(parser, ']');
    expect(parser, '>');
}

static void number_parameter(Parser *parser, TypeRef *type) {
    bool is_of_method = type->form == NAMED_METHOD_PARAMETER;
    ParameterDefs parameters = {0};
    if (is_of_method && parser->method) parameters = parser->method->type_parameters;
    if (!is_of_method && parser->class) parameters = parser->class->type_parameters;

    Guess guess = {.misspelt = type->name};
    EACH (parameter, parameters) {
        if (parameter.name == type->name) {
            type->number = parameter_index;
            type->name = NULL;
            return;
        }
        guess_consider(&guess, parameter.name);
    }
    fail_at(parser, type->pos, TAG_UNKNOWN, "this %s has no type parameter '%s'%s",
            is_of_method ? "method" : "class", type->name, guess_text(parser->arena, &guess));
}

// parameter-type = ("!" | "!!") (number | name)
void parse_parameter_type(Parser *parser, TypeRef *type) {
    refuse_if_strict(parser, "a type parameter");
    expect(parser, '!');
    type->form = accept_kind(parser, '!') ? NAMED_METHOD_PARAMETER : NAMED_CLASS_PARAMETER;
    if (parser->token.kind == TOKEN_INTEGER) {
        type->number = (uint32_t)expect_integer(parser, 0, UINT16_MAX);
        return;
    }
    type->name = expect_name(parser, "the number or name of a type parameter");
    if (!parser->in_header) number_parameter(parser, type);
}

void number_parameters_in(Parser *parser, TypeRef *type) {
    while (type->element) type = type->element;
    EACH (argument, type->arguments) number_parameters_in(parser, argument);
    if (is_parameter_ref(type) && type->name) number_parameter(parser, type);
}

void end_header(Parser *parser, ParameterDefs parameters) {
    parser->in_header = false;
    EACH (parameter, parameters)
        EACH (constraint, parameter.constraints) number_parameters_in(parser, constraint);
}

// `f<int32>(` is a global method, and `C<int32>::` a class.
bool at_generic_owner(const Parser *parser) {
    Parser ahead = *parser;
    advance(&ahead);
    for (int open = 0; open || ahead.token.kind == '<';) {
        if (at_block_end(&ahead) || ahead.token.kind == '{' || ahead.token.kind == TOKEN_SCOPE) return false;
        open += (ahead.token.kind == '<') - (ahead.token.kind == '>');
        advance(&ahead);
    }
    return ahead.token.kind != '(';
}
