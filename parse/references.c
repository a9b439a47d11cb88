// References to fields and methods, and the parts of a signature that declarations share with them.
#include "core/limits.h"
#include "parse/parser.h"

#include <string.h>

// owner = (type "::")?
static void parse_owner(Parser *parser, MemberRef *ref) {
    if (parser->token.kind == TOKEN_DIRECTIVE && !at_relative_class(parser)) return;
    if (token_is_name(parser->token)) {
        Token next = peek(parser);
        bool is_type = next.kind == TOKEN_SCOPE || next.kind == '/' || next.kind == '[' || next.kind == '.';
        if (next.kind == '<') is_type = at_generic_owner(parser);
        bool is_keyword = token_is_among(parser->token, " class valuetype value native unsigned ");
        if (!is_type && (!is_keyword || !token_is_name(next))) return;
    }
    ref->owner = parse_type(parser);
    expect(parser, TOKEN_SCOPE);
    if (ref->owner->name == parser->assembly->module->name) ref->owner = NULL;
}

// field-ref = type owner name | alias
MemberRef *parse_field_ref(Parser *parser) {
    MemberRef *aliased = accept_member_alias(parser, ALIAS_FIELD);
    if (aliased) return aliased;

    MemberRef *ref = NEW(parser->arena, MemberRef);
    ref->type = parse_type(parser);
    parse_owner(parser, ref);
    ref->pos = parser->token.pos;
    ref->name = expect_name(parser, "a field name");
    return ref;
}

// numbered-convention = "callconv" "(" integer ")", with the bits of ECMA-335 II.23.2.1
static void parse_numbered_convention(Parser *parser, MemberRef *ref) {
    enum { HAS_THIS = 0x20 };
    Pos pos = parser->token.pos;
    advance(parser);
    expect(parser, '(');
    int64_t bits = expect_integer(parser, 0, UINT8_MAX);
    expect(parser, ')');
    if (bits & ~HAS_THIS) fail_unsupported_at(parser, pos, "other calling conventions");
    if (bits & HAS_THIS) ref->is_instance = true;
}

// convention = "instance"* ("default" | numbered-convention)?
void parse_calling_convention(Parser *parser, MemberRef *ref) {
    ref->is_method = true;
    while (accept_word(parser, "instance")) ref->is_instance = true;
    if (at_word(parser, "vararg")) fail_unsupported(parser, "varargs");
    if (at_word(parser, "explicit") || at_word(parser, "unmanaged"))
        fail_unsupported(parser, "other calling conventions");
    if (at_word(parser, "callconv") && peek(parser).kind == '(')
        parse_numbered_convention(parser, ref);
    else
        accept_word(parser, "default");
}

// A disassembler tells `privatescope` members apart by a suffix, as in `helper$PST06000002`. An assembler
// drops it once it has matched the references, so it is no part of a name that means something.
Name without_scope_suffix(Parser *parser, Name name) {
    const char *suffix = strstr(name, "$PST06");
    if (!suffix) return name;
    return intern_bytes(parser->arena, &parser->program->interner, name, (size_t)(suffix - name));
}

// method-name = ".ctor" | ".cctor" | name
Name parse_method_name(Parser *parser) {
    Name name = NULL;
    bool has_text = parser->token.kind == TOKEN_DIRECTIVE || parser->token.kind == TOKEN_QUOTED;
    Name plain = has_text ? without_scope_suffix(parser, parser->token.text) : "";
    if (!strcmp(plain, ".ctor") || !strcmp(plain, ".cctor")) {
        name = plain;
        advance(parser);
    } else {
        name = expect_name(parser, "a method name");
    }
    return name;
}

// parameters = "(" (parameter ("," parameter)*)? ")"
// parameter = parameter-keywords type marshal? name?
void parse_parameters(Parser *parser, MemberRef *ref, MethodDef *method) {
    expect(parser, '(');
    while (parser->token.kind != ')') {
        if (ref->parameters.count) expect(parser, ',');
        if (ref->parameters.count == LIMIT_VARIABLES)
            fail_at(parser, ref->pos, TAG_LIMIT, "a method may have at most %d parameters", LIMIT_VARIABLES);
        uint32_t directions = parse_parameter_keywords(parser);
        parser->parameter_number = ref->parameters.count + 1;
        TypeRef *type = parse_type(parser);
        Marshal marshal = parse_marshalling(parser);
        marshal.is_in = directions & PARAMETER_IN;
        marshal.is_out = directions & PARAMETER_OUT;
        Name name = token_is_name(parser->token) ? expect_name(parser, "a name") : NULL;
        PUSH(parser->arena, ref->parameters, type);
        if (method) PUSH(parser->arena, method->variables, {.name = name, .marshal = marshal, .type = type});
    }
    advance(parser);
    parser->modifiers = NULL;
    parser->parameter_number = 0;
}

// method-ref = convention type owner method-name method-arguments parameters | alias
MemberRef *parse_method_ref(Parser *parser) {
    MemberRef *aliased = accept_member_alias(parser, ALIAS_METHOD);
    if (aliased) return aliased;

    MemberRef *ref = NEW(parser->arena, MemberRef);
    parse_calling_convention(parser, ref);
    parser->modifiers = &ref->modifiers;
    ref->type = parse_type(parser);
    parse_owner(parser, ref);
    ref->pos = parser->token.pos;
    ref->name = parse_method_name(parser);
    parse_method_arguments(parser, ref);
    parse_parameters(parser, ref, NULL);
    return ref;
}

// call-signature = ("unmanaged" ("cdecl" | "stdcall")? | convention) type parameters
MemberRef *parse_call_signature(Parser *parser) {
    MemberRef *ref = NEW(parser->arena, MemberRef);
    ref->pos = parser->token.pos;
    ref->is_unmanaged = accept_word(parser, "unmanaged");
    if (ref->is_unmanaged && token_is_among(parser->token, " cdecl stdcall ")) advance(parser);
    parse_calling_convention(parser, ref);
    ref->type = parse_type(parser);
    parse_parameters(parser, ref, NULL);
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

MemberRef *parse_type_token(Parser *parser) {
    MemberRef *ref = NEW(parser->arena, MemberRef);
    ref->type = parse_type(parser);
    return ref;
}

// token = "field" field-ref | "method" method-ref | type
MemberRef *parse_token(Parser *parser) {
    if (accept_word(parser, "field")) return parse_field_ref(parser);
    if (accept_word(parser, "method")) return parse_method_ref(parser);
    return parse_type_token(parser);
}
