// Types and signatures, from their blobs (ECMA-335 II.23.2). Each use is decoded afresh, so that an error in
// a type has the position of that use.
#include "read/image.h"

// clang-format off
enum {
    ELEMENT_STRING = 0x0e, ELEMENT_UNMANAGED = 0x0f, ELEMENT_POINTER = 0x10, ELEMENT_VALUE = 0x11,
    ELEMENT_CLASS = 0x12, ELEMENT_CLASS_PARAMETER = 0x13, ELEMENT_ARRAY = 0x14, ELEMENT_INSTANCE = 0x15,
    ELEMENT_TYPED_REFERENCE = 0x16, ELEMENT_FUNCTION = 0x1b, ELEMENT_OBJECT = 0x1c, ELEMENT_VECTOR = 0x1d,
    ELEMENT_METHOD_PARAMETER = 0x1e, ELEMENT_REQUIRED = 0x1f, ELEMENT_OPTIONAL = 0x20,
    ELEMENT_SENTINEL = 0x41, ELEMENT_PINNED = 0x45,
};

static const struct {
    uint8_t element;
    Kind kind;
} primitives[] = {
    {0x01, KIND_VOID}, {0x02, KIND_BOOL}, {0x03, KIND_CHAR}, {0x04, KIND_I8},  {0x05, KIND_U8},
    {0x06, KIND_I16},  {0x07, KIND_U16},  {0x08, KIND_I32},  {0x09, KIND_U32}, {0x0a, KIND_I64},
    {0x0b, KIND_U64},  {0x0c, KIND_F32},  {0x0d, KIND_F64},  {0x18, KIND_INT}, {0x19, KIND_UINT},
};
// clang-format on

enum { CONVENTION_MASK = 0x0f, VARARG = 0x05, IS_FIELD = 0x06, IS_GENERIC = 0x10, HAS_THIS = 0x20 };

typedef struct {
    Cursor *blob;
    Image *image;
    Name *modifiers;
    uint32_t parameter_number;
    uint32_t depth;
} Decoder;

static TypeRef *decode_type(Decoder *decoder);

static TypeRef *new_type(Image *image, TypeForm form) {
    TypeRef *type = NEW(image->arena, TypeRef);
    *type = (TypeRef){.form = form, .pos = image->pos, .primitive = KIND_VALUE, .weight = 1};
    return type;
}

static TypeRef *core_class(Image *image, TypeForm form, const char *name) {
    TypeRef *type = new_type(image, form);
    type->assembly = intern(image->program, CORE_ASSEMBLY_NAME);
    type->name = intern(image->program, name);
    return type;
}

static TypeRef *wrap(Image *image, TypeForm form, TypeRef *element) {
    TypeRef *type = new_type(image, form);
    type->element = element;
    type->weight += element->weight;
    return type;
}

static Token take_type_token(Cursor *blob) {
    return decode_index(blob->image, CODED_TYPE, take_compressed(blob));
}

// Each item takes at least a byte.
static uint32_t take_count(Cursor *blob, uint32_t limit, const char *what) {
    uint32_t count = take_compressed(blob);
    if (count > bytes_left(*blob)) damaged(blob->image, "a list of %s ends too soon", what);
    if (count > limit) refuse_image(blob->image, TAG_LIMIT, "has a list of more than %u %s", limit, what);
    return count;
}

static TypeRef *decode_instance(Decoder *decoder) {
    TypeRef *type = decode_type(decoder);
    if (!type->name || type->arguments.count) damaged(decoder->image, "type arguments follow no class");
    for (uint32_t count = take_count(decoder->blob, LIMIT_TYPE_PARAMETERS, "type arguments"); count;
         count--) {
        PUSH(decoder->image->arena, type->arguments, decode_type(decoder));
        type->weight += LAST(type->arguments)->weight;
    }
    return type;
}

// Only the rank is part of the type, not the sizes and the lower bounds that follow.
static TypeRef *decode_array(Decoder *decoder) {
    TypeRef *type = wrap(decoder->image, NAMED_ARRAY, decode_type(decoder));
    type->rank = take_compressed(decoder->blob);
    if (!type->rank || type->rank > LIMIT_RANK) damaged(decoder->image, "an array has rank %u", type->rank);
    for (int list = 0; list < 2; list++)
        for (uint32_t count = take_count(decoder->blob, LIMIT_RANK, "bounds"); count; count--)
            take_compressed(decoder->blob);
    return type;
}

static void add_modifier(const Decoder *decoder, Name key) {
    if (decoder->modifiers)
        fold_modifier(decoder->image->program, decoder->modifiers, key, decoder->parameter_number);
}

// Text gives the modifiers after the type, and so in the opposite order.
static TypeRef *decode_modified(Decoder *decoder, bool is_required) {
    Token token = take_type_token(decoder->blob);
    TypeRef *type = decode_type(decoder);
    if (token_table(token) == TABLE_TYPE_SPEC) { // which could refer to itself
        add_modifier(decoder, intern_pair(decoder->image->program, decoder->image, number_key(token)));
        return type;
    }
    const TypeRef *modifier = name_class(decoder->image, token);
    add_modifier(decoder, modifier->name);
    if (is_required) type->marks |= marks_of_modifier(modifier);
    return type;
}

// A pointer to a function is a `void*`. Its signature only tells overloads apart, as a modifier does.
static TypeRef *decode_function(Decoder *decoder) {
    Program *program = decoder->image->program;
    Name key = intern_pair(program, NULL, number_key(take_u8(decoder->blob)));
    uint32_t count = take_count(decoder->blob, LIMIT_VARIABLES, "parameters");
    for (uint32_t i = 0; i <= count; i++)
        key = intern_pair(program, key, type_key(program, decode_type(decoder)));
    add_modifier(decoder, key);
    TypeRef *nothing = new_type(decoder->image, NAMED_PRIMITIVE);
    nothing->primitive = KIND_VOID;
    return wrap(decoder->image, NAMED_UNMANAGED, nothing);
}

static TypeRef *decode_primitive(Image *image, uint8_t element) {
    for (size_t i = 0; i < COUNT_OF(primitives); i++) {
        if (primitives[i].element != element) continue;
        TypeRef *type = new_type(image, NAMED_PRIMITIVE);
        type->primitive = primitives[i].kind;
        return type;
    }
    damaged(image, "0x%02x does not start a type", element);
}

static TypeRef *decode_element(Decoder *decoder, uint8_t element) {
    Image *image = decoder->image;
    TypeRef *type = NULL;
    switch (element) {
    case ELEMENT_STRING: return core_class(image, NAMED_CLASS, "System.String");
    case ELEMENT_OBJECT: return core_class(image, NAMED_CLASS, "System.Object");
    case ELEMENT_TYPED_REFERENCE: return core_class(image, NAMED_VALUE, "System.TypedReference");
    case ELEMENT_UNMANAGED: return wrap(image, NAMED_UNMANAGED, decode_type(decoder));
    case ELEMENT_POINTER: return wrap(image, NAMED_POINTER, decode_type(decoder));
    case ELEMENT_VECTOR: return wrap(image, NAMED_ARRAY, decode_type(decoder));
    case ELEMENT_ARRAY: return decode_array(decoder);
    case ELEMENT_INSTANCE: return decode_instance(decoder);
    case ELEMENT_FUNCTION: return decode_function(decoder);
    case ELEMENT_REQUIRED:
    case ELEMENT_OPTIONAL: return decode_modified(decoder, element == ELEMENT_REQUIRED);
    case ELEMENT_SENTINEL: return decode_type(decoder);
    case ELEMENT_PINNED:
        type = decode_type(decoder);
        type->marks |= MARK_PINNED;
        return type;
    case ELEMENT_VALUE:
    case ELEMENT_CLASS:
        type = name_class(image, take_type_token(decoder->blob));
        type->form = element == ELEMENT_VALUE ? NAMED_VALUE : NAMED_CLASS;
        return type;
    case ELEMENT_CLASS_PARAMETER:
    case ELEMENT_METHOD_PARAMETER:
        type = new_type(image,
                        element == ELEMENT_CLASS_PARAMETER ? NAMED_CLASS_PARAMETER : NAMED_METHOD_PARAMETER);
        type->number = take_compressed(decoder->blob);
        return type;
    default: return decode_primitive(image, element);
    }
}

// Many uses may share one long blob, so the whole image has a budget too.
static TypeRef *decode_type(Decoder *decoder) {
    Image *image = decoder->image;
    if (++decoder->depth > LIMIT_NESTING)
        refuse_image(image, TAG_LIMIT, "has types that nest more than %d deep", LIMIT_NESTING);
    if (++image->type_parts > LIMIT_TYPE_PARTS)
        refuse_image(image, TAG_LIMIT, "mentions types of more than %d parts in all", LIMIT_TYPE_PARTS);
    TypeRef *type = decode_element(decoder, take_u8(decoder->blob));
    if (type->weight > LIMIT_TYPE_WEIGHT)
        refuse_image(image, TAG_LIMIT, "has a type of more than %d parts", LIMIT_TYPE_WEIGHT);
    decoder->depth--;
    return type;
}

TypeRef *take_type(Cursor *blob, Name *modifiers, uint32_t parameter_number) {
    return decode_type(&(Decoder){blob, blob->image, modifiers, parameter_number, 0});
}

// The locals of a method, or the arguments of a generic one.
TypeRefs take_types(Cursor *blob) {
    TypeRefs types = {0};
    take_u8(blob); // which of the two they are
    for (uint32_t count = take_count(blob, LIMIT_VARIABLES, "types"); count; count--)
        PUSH(blob->image->arena, types, take_type(blob, NULL, 0));
    return types;
}

TypeRef *read_type(Image *image, Token token) {
    if (token_table(token) != TABLE_TYPE_SPEC) return name_class(image, token);
    Cursor blob = blob_cell(image, COL_TYPE_SPEC_SIGNATURE, token_row(token));
    return take_type(&blob, NULL, 0);
}

bool read_signature(Cursor blob, MemberRef *ref) {
    Image *image = blob.image;
    uint8_t convention = take_u8(&blob);
    ref->pos = image->pos;
    ref->is_method = (convention & CONVENTION_MASK) != IS_FIELD;
    if (!ref->is_method) {
        ref->type = take_type(&blob, NULL, 0);
        return true;
    }
    ref->is_instance = convention & HAS_THIS;
    ref->is_unmanaged = convention & CONVENTION_MASK;
    uint32_t arity = convention & IS_GENERIC ? take_compressed(&blob) : 0;
    if (arity > LIMIT_TYPE_PARAMETERS)
        refuse_image(image, TAG_LIMIT, "has a method of more than %d type parameters", LIMIT_TYPE_PARAMETERS);
    ref->arity = (uint16_t)arity;

    uint32_t count = take_count(&blob, LIMIT_VARIABLES, "parameters");
    ref->type = take_type(&blob, &ref->modifiers, 0);
    for (uint32_t number = 1; number <= count; number++)
        PUSH(image->arena, ref->parameters, take_type(&blob, &ref->modifiers, number));
    if ((convention & CONVENTION_MASK) != VARARG) return true;
    fold_modifier(image->program, &ref->modifiers, intern(image->program, "vararg"), 0);
    return false;
}
