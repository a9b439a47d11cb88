// The declarations of fields and methods.
#include "model/keywords.h"
#include "read/image.h"

#include <string.h>

static Marshal read_marshal(Image *image, Token parent) {
    uint32_t row = row_about(image, COL_MARSHAL_PARENT, parent);
    if (!row) return (Marshal){0};
    Cursor blob = blob_cell(image, COL_MARSHAL_TYPE, row);
    Marshal marshal = decode_marshal(blob.at, bytes_left(blob));
    marshal.pos = image->pos;
    return marshal;
}

// Only an enum's constants matter, and those are integers of its own type.
static int64_t read_constant(Image *image, Token field) {
    uint32_t row = row_about(image, COL_CONSTANT_PARENT, field);
    Cursor blob = row ? blob_cell(image, COL_CONSTANT_VALUE, row) : (Cursor){0};
    size_t size = bytes_left(blob);
    return size && size <= sizeof(int64_t) ? take_signed(&blob, size) : 0;
}

// The whole file stands for the assembly's `.data`, and each field has a label of its own in it.
static void read_data(Image *image, FieldDef *field, Token token) {
    uint32_t row = row_about(image, COL_FIELD_RVA_FIELD, token);
    if (!row) return;
    size_t *offset = NEW(image->arena, size_t);
    *offset = (size_t)(bytes_at(image, cell(image, COL_FIELD_RVA_RVA, row)).at - image->file.at);
    field->data_label = intern(image->program, arena_print(image->arena, "D_%08X", token));
    map_put(image->arena, &image->assembly->data_labels, field->data_label, image->assembly->source, offset);
}

static void read_offset(Image *image, FieldDef *field, Token token) {
    uint32_t row = row_about(image, COL_FIELD_LAYOUT_FIELD, token);
    if (!row) return;
    field->has_offset = true;
    field->offset = cell(image, COL_FIELD_LAYOUT_OFFSET, row);
    if (field->offset > INT32_MAX) damaged(image, "field '%s' has a negative offset", field->name);
}

FieldDef *read_field(Image *image, ClassDef *owner, uint32_t row) {
    Token token = make_token(TABLE_FIELD, row);
    Keywords keywords = {field_keywords, cell(image, COL_FIELD_FLAGS, row)};
    FieldDef *field = NEW(image->arena, FieldDef);
    field->name = member_name(image, token);
    field->pos = add_place(image, (Place){.class = owner, .member = field->name}, 1);
    field->index = owner->fields.count;
    field->flags = keyword_flags(keywords);
    field->access = keyword_access(keywords);
    if (field->flags & FIELD_LITERAL) field->flags |= FIELD_STATIC;
    if (owner->name == image->class_names[1]) field->flags |= FIELD_STATIC;

    MemberRef signature = {0};
    read_signature(blob_cell(image, COL_FIELD_SIGNATURE, row), &signature);
    if (signature.is_method) damaged(image, "field '%s' has the signature of a method", field->name);
    field->type = signature.type;
    field->marshal = read_marshal(image, token);
    if (field->flags & FIELD_LITERAL) field->constant = read_constant(image, token);
    read_offset(image, field, token);
    read_data(image, field, token);
    read_attributes(image, token, (AttributeTarget){.kind = ON_FIELD, .field = field});
    return field;
}

// Parameter 0 is the result.
static void read_parameter(Image *image, MethodDef *method, uint32_t row) {
    Token token = make_token(TABLE_PARAM, row);
    uint32_t number = cell(image, COL_PARAM_NUMBER, row);
    if (number > method->signature.parameters.count) return; // as .NET does
    Marshal marshal = read_marshal(image, token);
    read_attributes(image, token,
                    (AttributeTarget){.kind = ON_PARAMETER, .method = method, .parameter = number});
    if (!number) {
        method->result_marshal = marshal;
        return;
    }
    uint32_t directions = keyword_flags((Keywords){parameter_keywords, cell(image, COL_PARAM_FLAGS, row)});
    marshal.is_in = directions & PARAMETER_IN;
    marshal.is_out = directions & PARAMETER_OUT;
    VariableDef *variable = &method->variables.items[method->signature.is_instance ? number : number - 1];
    variable->marshal = marshal;
    Name name = name_cell(image, COL_PARAM_NAME, row);
    if (*name) variable->name = name;
}

static void read_parameters(Image *image, MethodDef *method, uint32_t row) {
    if (method->signature.is_instance)
        PUSH(image->arena, method->variables, {.name = intern(image->program, "this")});
    EACH (type, method->signature.parameters) PUSH(image->arena, method->variables, {.type = type});
    method->argument_count = method->variables.count;
    Run run = run_of(image, COL_METHOD_PARAMS, row);
    for (uint32_t parameter = run.first; parameter < run.end; parameter++)
        read_parameter(image, method, parameter);
}

static bool runtime_supplies(const char *symbol) {
    static const char *const supplied[] = {
#include "system_functions.h"
    };
    for (size_t i = 0; i < sizeof supplied / sizeof *supplied; i++)
        if (!strcmp(symbol, supplied[i])) return true;
    return false;
}

// The framework calls into the runtime itself through the library "QCall", which no executable has. Of its
// other native libraries, an executable has only what rt/system supplies.
static void read_pinvoke(Image *image, MethodDef *method, uint32_t row) {
    enum { CHARACTER_SET = 0x6, UNICODE = 0x4, SETS_LAST_ERROR = 0x40 };
    Name library = name_cell(image, COL_MODULE_REF_NAME, cell(image, COL_IMPL_MAP_LIBRARY, row));
    if (!strcmp(library, "QCall")) {
        method->unsupported = "is a part of .NET's own runtime";
        return;
    }
    Name symbol = name_cell(image, COL_IMPL_MAP_SYMBOL, row);
    if (!*symbol) symbol = method->name;
    if (image->assembly->is_library && !runtime_supplies(symbol)) {
        method->unsupported = arena_print(image->arena, "needs %s from .NET's %s", symbol, library);
        return;
    }

    uint32_t flags = cell(image, COL_IMPL_MAP_FLAGS, row);
    method->flags |= METHOD_PINVOKE;
    method->native = symbol;
    method->native_library = library;
    if ((flags & CHARACTER_SET) == UNICODE) method->flags |= METHOD_UNICODE;
    if (flags & SETS_LAST_ERROR) method->flags |= METHOD_SETS_LAST_ERROR;
}

static void read_implementation(Image *image, MethodDef *method, Token token) {
    Keywords keywords = {implementation_keywords, cell(image, COL_METHOD_IMPLEMENTATION, token_row(token))};
    method->flags |= keyword_flags(keywords);
    uint32_t pinvoke = row_about(image, COL_IMPL_MAP_MEMBER, token);
    bool has_address = cell(image, COL_METHOD_RVA, token_row(token));
    if (pinvoke) {
        read_pinvoke(image, method, pinvoke);
    } else if (!is_implemented_in_il(keywords)) {
        method->flags &= ~METHOD_RUNTIME;
        method->unsupported = "is a part of .NET's own runtime";
    } else if (has_address) {
        method->flags |= METHOD_UNREAD;
    } else if (!(method->flags & (METHOD_ABSTRACT | METHOD_RUNTIME))) {
        method->unsupported = "has no body";
    }
}

MethodDef *read_method(Image *image, ClassDef *owner, uint32_t row) {
    Token token = make_token(TABLE_METHOD, row);
    Keywords keywords = {method_keywords, cell(image, COL_METHOD_FLAGS, row)};
    MethodDef *method = NEW(image->arena, MethodDef);
    method->name = member_name(image, token);
    method->pos = add_place(image, (Place){.class = owner, .member = method->name}, 1);
    method->token = token;
    method->owner = owner;
    method->index = owner->methods.count;
    method->flags = keyword_flags(keywords);
    method->access = keyword_access(keywords);
    if (!strcmp(method->name, ".ctor")) method->flags |= METHOD_CONSTRUCTOR;

    MemberRef *signature = &method->signature;
    bool is_fixed = read_signature(blob_cell(image, COL_METHOD_SIGNATURE, row), signature);
    method->type_parameters = read_type_parameters(image, token);
    bool is_static = method->flags & METHOD_STATIC;
    if (!signature->is_method || signature->is_instance == is_static ||
        signature->arity != method->type_parameters.count)
        damaged(image, "'%s::%s' disagrees with its signature", owner->name, method->name);
    read_parameters(image, method, row);
    read_implementation(image, method, token);
    if (!is_fixed) method->unsupported = "takes a variable number of arguments";
    read_attributes(image, token, (AttributeTarget){.kind = ON_METHOD, .method = method});
    return method;
}
