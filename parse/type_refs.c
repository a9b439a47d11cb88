// Types, as text spells them. Nothing is resolved here: a class is only a name until the checker finds it.
#include "core/limits.h"
#include "parse/parser.h"

// primitive = "native"? "unsigned"? keyword
Kind parse_primitive(Parser *parser) {
    static const struct {
        const char *word;
        Kind kind;
    } keywords[] = {{"int32", KIND_I32},   {"void", KIND_VOID},  {"bool", KIND_BOOL}, {"char", KIND_CHAR},
                    {"wchar", KIND_CHAR},  {"int8", KIND_I8},    {"uint8", KIND_U8},  {"int16", KIND_I16},
                    {"uint16", KIND_U16},  {"uint32", KIND_U32}, {"int64", KIND_I64}, {"uint64", KIND_U64},
                    {"float32", KIND_F32}, {"float64", KIND_F64}};
    bool is_native = accept_word(parser, "native");
    bool is_unsigned = accept_word(parser, "unsigned");
    if (is_native) {
        if (accept_word(parser, "uint")) return KIND_UINT;
        expect_word(parser, "int");
        return is_unsigned ? KIND_UINT : KIND_INT;
    }
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        Kind kind = keywords[i].kind;
        if ((!is_unsigned || kind_is_signed(kind)) && accept_word(parser, keywords[i].word))
            return is_unsigned ? kind_unsigned(kind) : kind;
    }
    if (is_unsigned) fail_expected(parser, "an integer type");
    return KIND_VALUE;
}

static void name_core_class(Parser *parser, TypeRef *type, const char *name) {
    type->assembly = intern(parser->program, "mscorlib");
    type->name = intern(parser->program, name);
}

TypeRef *reference_to(Parser *parser, const ClassDef *class) {
    TypeRef *type = NEW(parser->arena, TypeRef);
    *type = (TypeRef){.form = NAMED_BARE, .pos = class->pos, .primitive = KIND_VALUE, .name = class->name};
    return type;
}

bool at_relative_class(const Parser *parser) {
    return parser->token.kind == TOKEN_DIRECTIVE &&
           (at_word(parser, ".this") || at_word(parser, ".base") || at_word(parser, ".nester"));
}

static void name_superclass(Parser *parser, TypeRef *type, const ClassDef *class) {
    if (class->super) {
        type->assembly = class->super->assembly;
        type->name = class->super->name;
        type->arguments = class->super->arguments;
    } else if (class->flags & CLASS_ENUM) {
        name_core_class(parser, type, "System.Enum");
    } else if (class->flags & CLASS_VALUE) {
        name_core_class(parser, type, "System.ValueType");
    } else if (!(class->flags & CLASS_INTERFACE)) {
        name_core_class(parser, type, "System.Object");
    }
}

// relative-class = ".this" | ".base" | ".nester": the class being declared, its superclass, or the class that
// it is nested in.
static void parse_relative_class(Parser *parser, TypeRef *type) {
    const char *word = parser->token.text;
    const ClassDef *class = parser->class;
    refuse_if_strict(parser, arena_print(parser->arena, "'%s'", word));
    if (!class) fail_at(parser, type->pos, TAG_UNKNOWN, "'%s' means nothing outside a class", word);
    if (at_word(parser, ".this"))
        type->name = class->name;
    else if (at_word(parser, ".base"))
        name_superclass(parser, type, class);
    else if (class->enclosing)
        type->name = class->enclosing->name;
    if (!type->name) fail_at(parser, type->pos, TAG_UNKNOWN, "class '%s' has no '%s'", class->name, word);
    advance(parser);
}

// scope = "[" ("*" | ".module"? name) "]"
static Name parse_scope(Parser *parser) {
    Name assembly = NULL;
    expect(parser, '[');
    accept_word(parser, ".module");
    if (!accept_kind(parser, '*')) assembly = expect_name(parser, "an assembly name");
    expect(parser, ']');
    return assembly;
}

// class-name = scope? name ("/" name)* | relative-class | alias
// A scope with no name, before `::`, means the globals.
static void parse_class_name(Parser *parser, TypeRef *type) {
    bool has_scope = parser->token.kind == '[';
    if (has_scope) type->assembly = parse_scope(parser);
    type->pos = parser->token.pos;

    const Alias *alias = has_scope ? NULL : alias_here(parser, ALIAS_TYPE);
    if (alias && alias->type->name) {
        type->assembly = alias->type->assembly;
        type->name = alias->type->name;
        type->arguments = alias->type->arguments;
        advance(parser);
    } else if (has_scope && parser->token.kind == TOKEN_SCOPE) {
        type->name = parser->assembly->module->name;
    } else if (!has_scope && at_relative_class(parser)) {
        parse_relative_class(parser, type);
    } else {
        if (at_word(parser, "mdtoken") && peek(parser).kind == '(')
            fail_unsupported(parser, "metadata tokens");
        type->name = expect_name(parser, "a class name");
    }
    if (parser->token.kind != '/') return;

    Text path = {.arena = parser->arena};
    text_print(&path, "%s", type->name);
    while (accept_kind(parser, '/')) text_print(&path, "/%s", expect_name(parser, "a nested class name"));
    type->name = intern(parser->program, path.bytes);
}

// class-type = ("class" | "valuetype" | "value" "class"?)? class-name type-arguments?
static void parse_class_type(Parser *parser, TypeRef *type) {
    if (accept_word(parser, "class")) {
        type->form = NAMED_CLASS;
    } else if (accept_word(parser, "valuetype")) {
        type->form = NAMED_VALUE;
    } else if (accept_word(parser, "value")) {
        type->form = NAMED_VALUE;
        accept_word(parser, "class");
    } else if (!token_is_name(parser->token) && parser->token.kind != '[' && !at_relative_class(parser)) {
        fail_expected(parser, "a type");
    }
    parse_class_name(parser, type);
    if (parser->token.kind == '<') type->arguments = parse_type_arguments(parser);
}

static void add_modifier(Parser *parser, Name modifier) {
    if (parser->open_alias) PUSH(parser->arena, parser->open_alias->modifiers, modifier);
    if (parser->modifiers)
        fold_modifier(parser->program, parser->modifiers, modifier, parser->parameter_number);
}

static void take_alias(Parser *parser, TypeRef *type, const Alias *alias) {
    *type = *alias->type;
    type->pos = parser->token.pos;
    EACH (modifier, alias->modifiers) add_modifier(parser, modifier);
    advance(parser);
    if (parser->token.kind == '<' && type->name && !type->arguments.count)
        type->arguments = parse_type_arguments(parser);
}

// base-type = primitive | "object" | "string" | alias | parameter-type | class-type
static TypeRef *parse_base_type(Parser *parser) {
    TypeRef *type = NEW(parser->arena, TypeRef);
    type->pos = parser->token.pos;
    type->primitive = parse_primitive(parser);
    if (type->primitive != KIND_VALUE) {
        type->form = NAMED_PRIMITIVE;
        return type;
    }
    if (parser->token.kind == TOKEN_ELLIPSIS) fail_unsupported(parser, "varargs");
    if (at_word(parser, "typedref")) fail_unsupported(parser, "typed references");
    if (at_word(parser, "method")) fail_unsupported(parser, "function pointers");

    const Alias *alias = alias_here(parser, ALIAS_TYPE);
    if (alias) {
        take_alias(parser, type, alias);
    } else if (at_word(parser, "object") || at_word(parser, "string")) {
        type->form = NAMED_CLASS;
        name_core_class(parser, type, at_word(parser, "object") ? "System.Object" : "System.String");
        advance(parser);
    } else if (parser->token.kind == '!') {
        parse_parameter_type(parser, type);
    } else {
        parse_class_type(parser, type);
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
    return !token_is_name(next) && next.kind != TOKEN_DIRECTIVE && next.kind != '*';
}

// modifier = ("modopt" | "modreq") "(" type ")"
static void parse_modifier(Parser *parser, TypeRef *modified) {
    bool is_required = at_word(parser, "modreq");
    advance(parser);
    expect(parser, '(');
    enter_nesting(parser);
    const TypeRef *modifier = parse_type(parser);
    parser->nesting--;
    expect(parser, ')');
    add_modifier(parser, type_key(parser->program, modifier));
    if (is_required) modified->marks |= marks_of_modifier(modifier);
}

// `T*&` is how standard IL has to spell BIL's `T&&`. An alias may share the inner types, so they are copied.
static void make_pointers_managed(Parser *parser, TypeRef *type) {
    for (; type->form == NAMED_UNMANAGED && type->element->primitive != KIND_VOID; type = type->element) {
        type->form = NAMED_POINTER;
        type->element = arena_copy(parser->arena, type->element, sizeof *type);
    }
}

// Aliases and arguments can make a type much larger than its text, or deeper than any one part of it.
static void weigh(Parser *parser, TypeRef *type) {
    type->weight = type->element ? 1 + type->element->weight : 1;
    EACH (argument, type->arguments) type->weight += argument->weight;
    if (type->weight > LIMIT_TYPE_WEIGHT)
        fail_at(parser, type->pos, TAG_LIMIT, "a type may have at most %d parts", LIMIT_TYPE_WEIGHT);
}

// type = base-type ("&" | "*" | bounds | modifier | "pinned")*
TypeRef *parse_type(Parser *parser) {
    TypeRef *type = parse_base_type(parser);
    for (int depth = 0;; depth++) {
        weigh(parser, type);
        if (depth > LIMIT_NESTING)
            fail_at(parser, type->pos, TAG_LIMIT, "types may nest at most %d deep", LIMIT_NESTING);
        if (at_word(parser, "modopt") || at_word(parser, "modreq")) {
            parse_modifier(parser, type);
            continue;
        }
        if (accept_word(parser, "pinned")) {
            type->marks |= MARK_PINNED;
            continue;
        }
        TypeRef wrapper = {.pos = type->pos, .element = type};
        if (accept_kind(parser, '&')) {
            wrapper.form = NAMED_POINTER;
            if (!parser->program->replacements) make_pointers_managed(parser, type);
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
