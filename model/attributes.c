// What each known attribute means: the rows of `known_attributes`.
#include "model/attributes.h"

typedef struct {
    Program *program;
    Assembly *assembly;
    const Attribute *attribute;
    AttributeTarget target;
} Application;

struct KnownAttribute {
    const char *name;
    unsigned targets;                        // the TargetKinds on which it has a meaning
    uint32_t flags;                          // that it gives to its target
    uint32_t marks;                          // likewise
    void (*apply)(const Application *given); // if those are not enough
};

void append_bool_name(Text *blob, uint8_t member_kind, const char *name) {
    enum { ELEMENT_BOOL = 0x02 };
    size_t length = strlen(name);
    assert(length <= LONGEST_SHORT_NAME);
    uint8_t header[] = {member_kind, ELEMENT_BOOL, (uint8_t)length};
    text_append(blob, header, sizeof header);
    text_append(blob, name, length);
}

// Whether a `bool` property of that name is set to true.
static bool sets_property(const Application *given, const char *name) {
    const Text *blob = &given->attribute->blob;
    Text wanted = {.arena = given->program->arena};
    append_bool_name(&wanted, NAMES_PROPERTY, name);
    const char *found = memmem(text_string(blob), blob->length, wanted.bytes, wanted.length);
    return found && found[wanted.length]; // a zero follows the blob, so this is in bounds
}

static void apply_compatibility(const Application *given) {
    if (sets_property(given, "WrapNonExceptionThrows")) given->assembly->wraps_throws = true;
}

static void apply_inline_array(const Application *given) {
    const Text *blob = &given->attribute->blob;
    int32_t length = 0;
    if (blob->length >= BLOB_PROLOG_BYTES + sizeof length)
        memcpy(&length, blob->bytes + BLOB_PROLOG_BYTES, sizeof length);
    if (length > 0)
        given->target.class->inline_length = (uint32_t)length;
    else
        error_at(&given->program->diagnostics, given->attribute->pos, TAG_DECLARATION,
                 "the length of an inline array must be a positive 'int32'");
}

// The argument is a length of one or two bytes, and a name that a comma and a public key may follow.
static void apply_friend(const Application *given) {
    const Text *blob = &given->attribute->blob;
    if (blob->length < BLOB_PROLOG_BYTES + 2) return;
    const char *length = blob->bytes + BLOB_PROLOG_BYTES;
    const char *name = length + ((uint8_t)*length > LONGEST_SHORT_NAME ? 2 : 1);
    Program *program = given->program;
    Name key = assembly_key(program, arena_print(program->arena, "%.*s", (int)strcspn(name, ", "), name));
    PUSH(program->arena, given->assembly->friends, key);
}

static void apply_reference(const Application *given) { given->assembly->is_reference = true; }

static void apply_callback(const Application *given) {
    if (given->assembly->is_trusted) given->target.method->unsupported = "is called from C";
}

// .NET makes up such a method's body.
static void apply_accessor(const Application *given) {
    if (given->assembly->image)
        given->target.method->unsupported = "is an [UnsafeAccessor]";
    else
        error_at(&given->program->diagnostics, given->attribute->pos, TAG_UNSUPPORTED,
                 "'%s' is not supported", given->attribute->known->name);
}

#define SERVICES "System.Runtime.CompilerServices."

static const KnownAttribute known_attributes[] = {
    {"System.FlagsAttribute", ON_CLASS, .flags = CLASS_FLAGS},
    {"System.ThreadStaticAttribute", ON_FIELD, .flags = FIELD_THREAD_STATIC},
    {SERVICES "InlineArrayAttribute", ON_CLASS, .apply = apply_inline_array},
    {SERVICES "IsByRefLikeAttribute", ON_CLASS, .flags = CLASS_BY_REF_LIKE},
    {SERVICES "IsReadOnlyAttribute", ON_CLASS | ON_FIELD | ON_METHOD | ON_PARAMETER, .marks = MARK_READ_ONLY},
    {SERVICES "RequiresLocationAttribute", ON_PARAMETER, .marks = MARK_READ_ONLY},
    {SERVICES "ScopedRefAttribute", ON_PARAMETER, .marks = MARK_SCOPED},
    {"System.Diagnostics.CodeAnalysis.UnscopedRefAttribute", ON_METHOD | ON_PROPERTY | ON_PARAMETER,
     .marks = MARK_UNSCOPED},
    {SERVICES "PreserveBaseOverridesAttribute", ON_METHOD, .flags = METHOD_PRESERVES_OVERRIDES},
    {SERVICES "RuntimeCompatibilityAttribute", ON_ASSEMBLY, .apply = apply_compatibility},
    {SERVICES "InternalsVisibleToAttribute", ON_ASSEMBLY, .apply = apply_friend},
    {SERVICES "ReferenceAssemblyAttribute", ON_ASSEMBLY, .apply = apply_reference},
    {"System.Runtime.InteropServices.UnmanagedCallersOnlyAttribute", ON_METHOD, .apply = apply_callback},
    {SERVICES "UnsafeAccessorAttribute", ON_METHOD, .apply = apply_accessor},
};

const KnownAttribute *find_known_attribute(const char *name) {
    for (size_t i = 0; name && i < COUNT_OF(known_attributes); i++)
        if (!strcmp(known_attributes[i].name, name)) return &known_attributes[i];
    return NULL;
}

static uint32_t *flags_of(AttributeTarget target) {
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

static uint32_t *marks_of(AttributeTarget target) {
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

bool applies_to(const KnownAttribute *known, TargetKind kind) { return known->targets & kind; }

void apply_attribute(Program *program, Assembly *assembly, const Attribute *attribute,
                     AttributeTarget target) {
    const KnownAttribute *known = attribute->known;
    if (!applies_to(known, target.kind)) return;
    if (known->flags) *flags_of(target) |= known->flags;
    if (known->marks) *marks_of(target) |= known->marks;
    if (known->apply) known->apply(&(Application){program, assembly, attribute, target});
}
