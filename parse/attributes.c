// Custom attributes. Most mean nothing to a running program, and are skipped. The few that change its
// behaviour are the rows of `known_attributes`. As on .NET they are known by name alone: the attribute's
// class is never resolved, so it may be generic, or come from any library.
#include "parse/parser.h"

#include <assert.h>

typedef struct {
    const char *name;
    unsigned targets; // the TargetKinds on which it has a meaning
    uint32_t flags;   // that it gives to its target
    uint32_t marks;   // likewise
    void (*apply)(Parser *parser, const Attribute *attribute, Target target); // if flags are not enough
} KnownAttribute;

struct Attribute {
    Pos pos;
    const KnownAttribute *known; // NULL if it means nothing
    Text blob;                   // its arguments, as metadata holds them (ECMA-335 II.23.3)
    const MemberRef *owner;      // from `.custom (owner)`; for a class, only its `type` is set
};

// A blob is this prolog, the constructor's arguments, a 16-bit count of named arguments, and those.
static const uint8_t prolog[] = {1, 0};
enum { NAMES_FIELD = 0x53, NAMES_PROPERTY = 0x54, ELEMENT_BOOL = 0x02, LONGEST_SHORT_NAME = 0x7f };

// The start of a named argument of type `bool`; its value follows.
static void append_bool_name(Text *blob, uint8_t member_kind, const char *name) {
    size_t length = strlen(name);
    assert(length <= LONGEST_SHORT_NAME);
    uint8_t header[] = {member_kind, ELEMENT_BOOL, (uint8_t)length};
    text_append(blob, header, sizeof header);
    text_append(blob, name, length);
}

// Whether a `bool` property of that name is set to true.
static bool sets_property(Parser *parser, const Attribute *attribute, const char *name) {
    Text wanted = {.arena = parser->arena};
    append_bool_name(&wanted, NAMES_PROPERTY, name);
    const char *found =
        memmem(text_string(&attribute->blob), attribute->blob.length, wanted.bytes, wanted.length);
    return found && found[wanted.length]; // a zero follows the blob, so this is in bounds
}

static void apply_compatibility(Parser *parser, const Attribute *attribute, Target target) {
    (void)target;
    if (sets_property(parser, attribute, "WrapNonExceptionThrows")) parser->assembly->wraps_throws = true;
}

static void apply_inline_array(Parser *parser, const Attribute *attribute, Target target) {
    int32_t length = 0;
    if (attribute->blob.length >= sizeof prolog + sizeof length)
        memcpy(&length, attribute->blob.bytes + sizeof prolog, sizeof length);
    if (length > 0)
        target.class->inline_length = (uint32_t)length;
    else
        error_at(&parser->program->diagnostics, attribute->pos, TAG_DECLARATION,
                 "the length of an inline array must be a positive 'int32'");
}

static void refuse_attribute(Parser *parser, const Attribute *attribute, Target target) {
    (void)target;
    error_at(&parser->program->diagnostics, attribute->pos, TAG_UNSUPPORTED, "'%s' is not supported",
             attribute->known->name);
}

#define SERVICES "System.Runtime.CompilerServices."

static const KnownAttribute known_attributes[] = {
    {"System.FlagsAttribute", ON_CLASS, .flags = CLASS_FLAGS},
    {SERVICES "InlineArrayAttribute", ON_CLASS, .apply = apply_inline_array},
    {SERVICES "IsByRefLikeAttribute", ON_CLASS, .flags = CLASS_BY_REF_LIKE},
    {SERVICES "IsReadOnlyAttribute", ON_CLASS | ON_FIELD | ON_METHOD | ON_PARAMETER, .marks = MARK_READ_ONLY},
    {SERVICES "RequiresLocationAttribute", ON_PARAMETER, .marks = MARK_READ_ONLY},
    {SERVICES "ScopedRefAttribute", ON_PARAMETER, .marks = MARK_SCOPED},
    {"System.Diagnostics.CodeAnalysis.UnscopedRefAttribute", ON_METHOD | ON_PROPERTY | ON_PARAMETER,
     .marks = MARK_UNSCOPED},
    {SERVICES "PreserveBaseOverridesAttribute", ON_METHOD, .flags = METHOD_PRESERVES_OVERRIDES},
    {SERVICES "RuntimeCompatibilityAttribute", ON_ASSEMBLY, .apply = apply_compatibility},
    {SERVICES "UnsafeAccessorAttribute", ON_METHOD, .apply = refuse_attribute}, // .NET makes up its body
};

static const KnownAttribute *find_known(const char *name) {
    for (size_t i = 0; name && i < COUNT_OF(known_attributes); i++)
        if (!strcmp(known_attributes[i].name, name)) return &known_attributes[i];
    return NULL;
}

static uint32_t *flags_of(Target target) {
    switch (target.kind) {
    case ON_CLASS: return &target.class->flags;
    case ON_FIELD: return &target.field->flags;
    case ON_METHOD:
    case ON_PROPERTY: return &target.method->flags;
    case ON_NOTHING:
    case ON_ASSEMBLY:
    case ON_PARAMETER: break;
    }
    UNREACHABLE("the model has no flags for this target");
}

static uint32_t *parameter_marks(MethodDef *method, uint32_t number) {
    if (!number) return &method->result_marks;
    uint32_t index = method->flags & METHOD_STATIC ? number - 1 : number;
    return &method->variables.items[index].marks;
}

static uint32_t *marks_of(Target target) {
    switch (target.kind) {
    case ON_CLASS: return &target.class->marks;
    case ON_FIELD: return &target.field->marks;
    case ON_METHOD:
    case ON_PROPERTY: return &target.method->marks;
    case ON_PARAMETER: return parameter_marks(target.method, target.parameter);
    case ON_NOTHING:
    case ON_ASSEMBLY: break;
    }
    UNREACHABLE("the model has no marks for this target");
}

static void apply_attribute(Parser *parser, const Attribute *attribute, Target target) {
    const KnownAttribute *known = attribute->known;
    if (!(known->targets & target.kind)) return;
    if (known->flags) *flags_of(target) |= known->flags;
    if (known->marks) *marks_of(target) |= known->marks;
    if (known->apply) known->apply(parser, attribute, target);
}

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
    text_append(blob, prolog, sizeof prolog);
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
    attribute->known = find_known(skip_constructor(parser));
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

bool accept_custom(Parser *parser, Target target) {
    const Attribute *attribute = accept_attribute(parser);
    if (!attribute) return false;
    if (attribute->known && attribute->owner)
        postpone(parser, attribute, attribute->owner, ON_METHOD);
    else if (attribute->known)
        apply_attribute(parser, attribute, target);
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
        else if (attribute->known && (attribute->known->targets & ON_PROPERTY))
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
    if (declared->parameters.count != ref->parameters.count || declared->modifiers != ref->modifiers)
        return false;
    EACH (parameter, ref->parameters)
        if (type_key(parser, parameter) != type_key(parser, declared->parameters.items[parameter_index]))
            return false;
    return type_key(parser, ref->type) == type_key(parser, declared->type);
}

// Finds a declaration by the way that it is spelt, since no name has been resolved yet.
static Target find_target(Parser *parser, const MemberRef *ref, TargetKind method_kind) {
    assert(method_kind == ON_METHOD || method_kind == ON_PROPERTY);
    const TypeRef *class_ref = ref->name ? ref->owner : ref->type;
    ClassDef *class = parser->assembly->module;
    if (class_ref)
        class = class_ref->name ? map_get(&parser->assembly->classes_by_name, class_ref->name, NULL) : NULL;
    if (!class) return (Target){.kind = ON_NOTHING};
    if (!ref->name) return (Target){.kind = ON_CLASS, .class = class};

    if (ref->is_method) {
        EACH (method, class->methods)
            if (method->name == ref->name && has_signature(parser, method, ref))
                return (Target){.kind = method_kind, .method = method};
    } else {
        EACH (field, class->fields)
            if (field->name == ref->name && type_key(parser, field->type) == type_key(parser, ref->type))
                return (Target){.kind = ON_FIELD, .field = field};
    }
    return (Target){.kind = ON_NOTHING};
}

void apply_postponed_attributes(Parser *parser) {
    EACH (postponed, parser->postponed) {
        Target target = find_target(parser, postponed.target, postponed.method_kind);
        apply_attribute(parser, postponed.attribute, target);
    }
}
