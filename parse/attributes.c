// Custom attributes in text. model/attributes.c knows the few that mean something, and the rest are skipped.
#include "parse/parser.h"

// Skips the reference to a constructor. Returns the name of its class, which is the last one before `::`
// that is not a type argument.
static Name skip_constructor(Parser *parser) {
    const MemberRef *aliased = accept_member_alias(parser, ALIAS_METHOD);
    if (aliased) return aliased->owner ? aliased->owner->name : NULL;

    Name name = NULL;
    int open_angles = 0;
    for (; parser->token.kind != TOKEN_SCOPE && !at_block_end(parser); advance(parser)) {
        if (parser->token.kind == '<') open_angles++;
        if (parser->token.kind == '>') open_angles--;
        if (open_angles || !token_is_name(parser->token)) continue;
        const Alias *alias = alias_here(parser, ALIAS_TYPE);
        name = alias ? alias->type->name : parser->token.text;
    }
    expect(parser, TOKEN_SCOPE);
    skip_through_group(parser, '(');
    return name;
}

// named = ("field" | "property") "bool" name "=" "bool" value
static bool parse_named_argument(Parser *parser, Text *blob) {
    if (!token_is_among(parser->token, " field property ") || !token_is(peek(parser), "bool")) return false;
    uint8_t member_kind = at_word(parser, "field") ? NAMES_FIELD : NAMES_PROPERTY;
    advance(parser);
    advance(parser);
    Name name = expect_name(parser, "the name of a field or property");
    expect(parser, '=');
    expect_word(parser, "bool");
    bool value = parse_integer_value(parser);
    if (strlen(name) > LONGEST_SHORT_NAME) return false;
    append_bool_name(blob, member_kind, name);
    text_append(blob, &value, sizeof value);
    return true;
}

// arguments = "{" (integer-type value)* named* "}"
// No known attribute reads any other sort of argument, so the blob ends at the first such.
static void parse_arguments(Parser *parser, Text *blob) {
    expect(parser, '{');
    text_append(blob, &(uint16_t){BLOB_PROLOG}, BLOB_PROLOG_BYTES);
    skip_semicolons(parser);
    Kind kind = parse_primitive(parser);
    while (kind_is_integer(kind) && parser->token.kind == '(') {
        int64_t value = parse_integer_value(parser);
        text_append(blob, &value, kind_size(kind));
        skip_semicolons(parser);
        kind = parse_primitive(parser);
    }

    Text named = {.arena = parser->arena};
    uint16_t count = 0;
    for (; parse_named_argument(parser, &named); count++) skip_semicolons(parser);
    text_append(blob, &count, sizeof count);
    text_append(blob, named.bytes, named.length);

    while (!at_block_end(parser)) advance(parser);
    expect(parser, '}');
}

// blob = ("=" (bytes | arguments | string))?
static void parse_blob(Parser *parser, Text *blob) {
    if (!accept_kind(parser, '=')) return;
    if (parser->token.kind == '(')
        parse_bytes(parser, blob);
    else if (parser->token.kind == '{')
        parse_arguments(parser, blob);
    else
        parse_string_bytes(parser, blob);
}

// custom = ".custom" ("(" token ")")? method-ref blob
// The owner in parentheses may be anything at all if the attribute is unknown. So it is skipped at first, and
// the parser goes back for it only if it matters.
const Attribute *parse_attribute(Parser *parser) {
    Attribute *attribute = NEW(parser->arena, Attribute);
    attribute->pos = parser->token.pos;
    attribute->blob.arena = parser->arena;
    expect_word(parser, ".custom");

    Parser at_owner = *parser;
    bool has_owner = parser->token.kind == '(';
    if (has_owner) skip_group(parser);
    attribute->known = find_known_attribute(skip_constructor(parser));
    if (!attribute->known) {
        skip_initializer(parser);
        return attribute;
    }
    if (has_owner) {
        *parser = at_owner;
        expect(parser, '(');
        attribute->owner = parse_token(parser);
        expect(parser, ')');
        skip_constructor(parser);
    }
    parse_blob(parser, &attribute->blob);
    return attribute;
}

// Returns NULL unless there is an attribute here, written out or by its alias.
static const Attribute *accept_attribute(Parser *parser) {
    if (at_word(parser, ".custom")) return parse_attribute(parser);
    const Alias *alias = alias_here(parser, ALIAS_ATTRIBUTE);
    if (!alias) return NULL;
    advance(parser);
    return alias->attribute;
}

static void postpone(Parser *parser, const Attribute *attribute, const MemberRef *target, TargetKind kind) {
    PUSH(parser->arena, parser->postponed, {attribute, target, kind});
}

bool accept_custom(Parser *parser, AttributeTarget target) {
    const Attribute *attribute = accept_attribute(parser);
    if (!attribute) return false;
    if (attribute->known && attribute->owner)
        postpone(parser, attribute, attribute->owner, ON_METHOD);
    else if (attribute->known)
        apply_attribute(parser->program, parser->assembly, attribute, target);
    return true;
}

typedef LIST(const Attribute *) Attributes;

// Reads a property's block up to its closing brace, and returns the attributes that mean something on it.
static Attributes parse_property_attributes(Parser *parser) {
    Attributes attributes = {0};
    while (!at_block_end(parser)) {
        const Attribute *attribute = accept_attribute(parser);
        if (!attribute)
            skip_item(parser);
        else if (attribute->known && attribute->owner)
            postpone(parser, attribute, attribute->owner, ON_METHOD);
        else if (attribute->known && applies_to(attribute->known, ON_PROPERTY))
            PUSH(parser->arena, attributes, attribute);
    }
    return attributes;
}

// Reads the same block for its accessors.
static void give_to_accessors(Parser *parser, Attributes attributes) {
    while (!at_block_end(parser)) {
        if (!accept_word(parser, ".get") && !accept_word(parser, ".set")) {
            skip_item(parser);
            continue;
        }
        MemberRef *accessor = parse_method_ref(parser);
        if (!accessor->owner && parser->class) accessor->owner = reference_to(parser, parser->class);
        EACH (attribute, attributes) postpone(parser, attribute, accessor, ON_PROPERTY);
    }
}

// property = ".property" ... "{" ((".get" | ".set") method-ref | custom | ...)* "}"
// The model has no properties, so an attribute of one is given to its accessors. Their references are read
// only then, on a second pass through the block.
void parse_property(Parser *parser) {
    skip_to(parser, '{');
    advance(parser);
    Reader reader = parser->reader;
    Token first = parser->token;
    Attributes attributes = parse_property_attributes(parser);
    if (attributes.count) {
        parser->reader = reader;
        parser->token = first;
        give_to_accessors(parser, attributes);
    }
    expect(parser, '}');
}

static bool has_signature(Parser *parser, const MethodDef *method, const MemberRef *ref) {
    const MemberRef *declared = &method->signature;
    return declared->modifiers == ref->modifiers && same_member_types(parser->program, declared, ref);
}

// Finds a declaration by the way that it is spelt, since no name has been resolved yet.
static AttributeTarget find_target(Parser *parser, const MemberRef *ref, TargetKind method_kind) {
    assert(method_kind == ON_METHOD || method_kind == ON_PROPERTY);
    const TypeRef *class_ref = ref->name ? ref->owner : ref->type;
    ClassDef *class = parser->assembly->module;
    if (class_ref)
        class = class_ref->name ? map_get(&parser->assembly->classes_by_name, class_ref->name, NULL) : NULL;
    if (!class) return (AttributeTarget){.kind = ON_NOTHING};
    if (!ref->name) return (AttributeTarget){.kind = ON_CLASS, .class = class};

    if (ref->is_method) {
        EACH (method, class->methods)
            if (method->name == ref->name && has_signature(parser, method, ref))
                return (AttributeTarget){.kind = method_kind, .method = method};
    } else {
        EACH (field, class->fields)
            if (field->name == ref->name &&
                type_key(parser->program, field->type) == type_key(parser->program, ref->type))
                return (AttributeTarget){.kind = ON_FIELD, .field = field};
    }
    return (AttributeTarget){.kind = ON_NOTHING};
}

void apply_postponed_attributes(Parser *parser) {
    EACH (postponed, parser->postponed) {
        AttributeTarget target = find_target(parser, postponed.target, postponed.method_kind);
        apply_attribute(parser->program, parser->assembly, postponed.attribute, target);
    }
}
