// Types, and references to fields and methods.
#include "core/limits.h"
#include "parse/parser.h"

#include <string.h>

// The C# compiler joins a string and a character through this one generic type, which the library has as a
// class.
static const char char_span[] = "System.ReadOnlySpan`1<char>";

// primitive = "native"? "unsigned"? keyword
Kind parse_primitive(Parser *parser) {
    static const struct {
        const char *word;
        Kind kind;
    } keywords[] = {{"int32", KIND_I32},   {"void", KIND_VOID},  {"bool", KIND_BOOL}, {"char", KIND_CHAR},
                    {"wchar", KIND_CHAR},  {"int8", KIND_I8},    {"uint8", KIND_U8},  {"int16", KIND_I16},
                    {"uint16", KIND_U16},  {"uint32", KIND_U32}, {"int64", KIND_I64}, {"uint64", KIND_U64},
                    {"float32", KIND_F32}, {"float64", KIND_F64}};
    bool is_native = accept_word(parser, "native"), is_unsigned = accept_word(parser, "unsigned");
    if (is_native) {
        if (accept_word(parser, "uint")) return KIND_UINT;
        expect_word(parser, "int");
        return is_unsigned ? KIND_UINT : KIND_INT;
    }
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        Kind kind = keywords[i].kind;
        if ((!is_unsigned || kind_is_signed(kind)) && accept_word(parser, keywords[i].word))
            return (Kind)(kind + is_unsigned);
    }
    if (is_unsigned) fail_expected(parser, "an integer type");
    return KIND_VALUE;
}

// class-name = ("[" ".module"? assembly "]")? name ("/" name)*
static void parse_class_name(Parser *parser, TypeRef *type) {
    if (accept_kind(parser, '[')) {
        accept_word(parser, ".module");
        type->assembly = expect_name(parser, "an assembly name");
        expect(parser, ']');
    }
    type->pos = parser->token.pos;
    type->name = expect_name(parser, "a class name");
    if (parser->token.kind != '/') return;
    Text path = {.arena = parser->arena};
    text_print(&path, "%s", type->name);
    while (accept_kind(parser, '/')) text_print(&path, "/%s", expect_name(parser, "a nested class name"));
    type->name = intern(parser->program, path.bytes);
}

static TypeRef *parse_base_type(Parser *parser) {
    TypeRef *type = NEW(parser->arena, TypeRef);
    type->pos = parser->token.pos;
    type->primitive = parse_primitive(parser);
    if (type->primitive != KIND_VALUE) {
        type->form = NAMED_PRIMITIVE;
        return type;
    }
    if (at_word(parser, "object") || at_word(parser, "string")) {
        type->form = NAMED_CLASS;
        type->assembly = intern(parser->program, "mscorlib");
        type->name = intern(parser->program, at_word(parser, "object") ? "System.Object" : "System.String");
        advance(parser);
        return type;
    }
    if (parser->token.kind == '!') {
        if (!parser->in_span_member) fail_unsupported(parser, "generics");
        advance(parser);
        expect_integer(parser, 0, 0);
        *type = (TypeRef){.form = NAMED_PRIMITIVE, .pos = type->pos, .primitive = KIND_CHAR};
        return type;
    }
    if (parser->token.kind == TOKEN_ELLIPSIS) fail_unsupported(parser, "varargs");
    if (at_word(parser, "typedref")) fail_unsupported(parser, "typed references");
    if (at_word(parser, "method")) fail_unsupported(parser, "function pointers");
    if (accept_word(parser, "class")) {
        type->form = NAMED_CLASS;
    } else if (accept_word(parser, "valuetype")) {
        type->form = NAMED_VALUE;
    } else if (accept_word(parser, "value")) {
        type->form = NAMED_VALUE;
        accept_word(parser, "class");
    } else if (!token_is_name(parser->token) && parser->token.kind != '[') {
        fail_expected(parser, "a type");
    }
    parse_class_name(parser, type);
    if (parser->token.kind == '<' && !strcmp(type->name, "System.ReadOnlySpan`1") &&
        token_is(peek(parser), "char")) {
        advance(parser);
        advance(parser);
        expect(parser, '>');
        type->name = intern(parser->program, char_span);
    }
    return type;
}

// bounds = "[" bound ("," bound)* "]", where bound = (integer? "..."? integer?). Only the rank is part of a
// type.
static uint32_t parse_rank(Parser *parser) {
    Pos pos = parser->token.pos;
    expect(parser, '[');
    if (accept_kind(parser, ']')) return 0;
    uint32_t rank = 0;
    do {
        if (++rank > LIMIT_RANK)
            fail_at(parser, pos, TAG_LIMIT, "an array may have at most %d dimensions", LIMIT_RANK);
        accept_kind(parser, TOKEN_INTEGER);
        if (accept_kind(parser, TOKEN_ELLIPSIS)) accept_kind(parser, TOKEN_INTEGER);
    } while (accept_kind(parser, ','));
    expect(parser, ']');
    return rank;
}

// After a type, `[` may also open the assembly of a class name.
static bool at_array_suffix(const Parser *parser) {
    if (parser->token.kind != '[') return false;
    Token next = peek(parser);
    return !token_is_name(next) && next.kind != TOKEN_DIRECTIVE;
}

// modifier = ("modopt" | "modreq") "(" type ")"
static void parse_modifier(Parser *parser) {
    advance(parser);
    expect(parser, '(');
    TypeRef *modifier = parse_base_type(parser);
    expect(parser, ')');
    Name *all = parser->modifiers;
    if (all)
        *all = member_key(parser->program, *all,
                          member_key(parser->program, modifier->name, number_key(parser->parameter_number)));
}

// type = base-type ("&" | "*" | bounds | modifier | "pinned")*
TypeRef *parse_type(Parser *parser) {
    TypeRef *type = parse_base_type(parser);
    for (int depth = 0;; depth++) {
        if (depth > LIMIT_NESTING)
            fail_at(parser, type->pos, TAG_LIMIT, "types may nest at most %d deep", LIMIT_NESTING);
        if (parser->token.kind == '<') fail_unsupported(parser, "generics");
        if (at_word(parser, "modopt") || at_word(parser, "modreq")) {
            parse_modifier(parser);
            continue;
        }
        if (accept_word(parser, "pinned")) continue;
        TypeRef wrapper = {.pos = type->pos, .element = type};
        if (accept_kind(parser, '&')) {
            wrapper.form = NAMED_POINTER;
            // `T*&` is how standard IL has to spell BIL's `T&&`.
            for (TypeRef *inner = type;
                 inner->form == NAMED_UNMANAGED && inner->element->primitive != KIND_VOID;
                 inner = inner->element)
                inner->form = NAMED_POINTER;
        } else if (accept_kind(parser, '*')) {
            wrapper.form = NAMED_UNMANAGED;
        } else if (at_array_suffix(parser)) {
            wrapper.form = NAMED_ARRAY;
            wrapper.rank = parse_rank(parser);
        } else {
            return type;
        }
        wrapper.primitive = KIND_VALUE;
        type = arena_copy(parser->arena, &wrapper, sizeof wrapper);
    }
}

// owner = (type "::")?
static void parse_owner(Parser *parser, MemberRef *ref) {
    if (parser->token.kind == TOKEN_DIRECTIVE) return;
    if (token_is_name(parser->token)) {
        Token next = peek(parser);
        bool is_type = next.kind == TOKEN_SCOPE || next.kind == '/' || next.kind == '[';
        bool is_keyword = token_is_among(parser->token, " class valuetype value native unsigned ");
        if (!is_type && (!is_keyword || !token_is_name(next))) return;
    }
    ref->owner = parse_type(parser);
    expect(parser, TOKEN_SCOPE);
}

// field-ref = type owner name
MemberRef *parse_field_ref(Parser *parser) {
    MemberRef *ref = NEW(parser->arena, MemberRef);
    ref->type = parse_type(parser);
    parse_owner(parser, ref);
    ref->pos = parser->token.pos;
    ref->name = expect_name(parser, "a field name");
    return ref;
}

// convention = "instance"? "default"?
void parse_calling_convention(Parser *parser, MemberRef *ref) {
    ref->is_method = true;
    ref->is_instance = accept_word(parser, "instance");
    if (at_word(parser, "vararg")) fail_unsupported(parser, "varargs");
    if (at_word(parser, "explicit") || at_word(parser, "unmanaged"))
        fail_unsupported(parser, "other calling conventions");
    accept_word(parser, "default");
}

Name parse_method_name(Parser *parser) {
    Name name = parser->token.text;
    if (!accept_word(parser, ".ctor") && !accept_word(parser, ".cctor"))
        name = expect_name(parser, "a method name");
    if (parser->token.kind == '<') fail_unsupported(parser, "generics");
    return name;
}

// parameters = "(" (parameter ("," parameter)*)? ")", where parameter = ("[" flag "]")* type marshal? name?
void parse_parameters(Parser *parser, MemberRef *ref, Method *method) {
    expect(parser, '(');
    while (parser->token.kind != ')') {
        if (ref->parameters.count) expect(parser, ',');
        if (ref->parameters.count == LIMIT_VARIABLES)
            fail_at(parser, ref->pos, TAG_LIMIT, "a method may have at most %d parameters", LIMIT_VARIABLES);
        while (parser->token.kind == '[' && token_is_among(peek(parser), " in out opt ")) skip_group(parser);
        parser->parameter_number = ref->parameters.count + 1;
        TypeRef *type = parse_type(parser);
        Marshal marshal = parse_marshalling(parser, method);
        Name name = token_is_name(parser->token) ? expect_name(parser, "a name") : NULL;
        PUSH(parser->arena, ref->parameters, type);
        if (method)
            PUSH(parser->arena, method->variables, {.name = name, .marshal = marshal, .type_ref = type});
    }
    advance(parser);
    parser->modifiers = NULL;
    parser->parameter_number = 0;
}

// method-ref = convention type owner method-name parameters
MemberRef *parse_method_ref(Parser *parser) {
    MemberRef *ref = NEW(parser->arena, MemberRef);
    parse_calling_convention(parser, ref);
    parser->modifiers = &ref->modifiers;
    ref->type = parse_type(parser);
    parse_owner(parser, ref);
    ref->pos = parser->token.pos;
    ref->name = parse_method_name(parser);
    parser->in_span_member = ref->owner && ref->owner->name && !strcmp(ref->owner->name, char_span);
    parse_parameters(parser, ref, NULL);
    parser->in_span_member = false;
    return ref;
}

// override-target = "method" method-ref | type "::" method-name; the short form has the overrider's
// signature.
MemberRef *parse_override_target(Parser *parser) {
    if (accept_word(parser, "method")) return parse_method_ref(parser);
    MemberRef *ref = NEW(parser->arena, MemberRef);
    ref->owner = parse_type(parser);
    expect(parser, TOKEN_SCOPE);
    ref->pos = parser->token.pos;
    ref->name = parse_method_name(parser);
    return ref;
}
