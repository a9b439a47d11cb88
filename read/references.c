// The fields and methods that tokens stand for. Even one of the assembly's own becomes a reference by name
// and signature, so the checker resolves binary and text alike.
#include "read/image.h"

// Only its token tells a `privatescope` member from its namesakes, so that becomes part of its name.
Name member_name(Image *image, Token token) {
    enum { ACCESS_BITS = 0x7 };
    bool is_field = token_table(token) == TABLE_FIELD;
    Name name = name_cell(image, is_field ? COL_FIELD_NAME : COL_METHOD_NAME, token_row(token));
    uint32_t flags = cell(image, is_field ? COL_FIELD_FLAGS : COL_METHOD_FLAGS, token_row(token));
    if ((flags & ACCESS_BITS) || *name == '.') return name;
    return intern(image->program, arena_print(image->arena, "%s$PST%08X", name, token));
}

// A generic class with no arguments stands for its typical instance. Globals have no owner.
static TypeRef *own_class(Image *image, uint32_t row) {
    if (row == 1) return NULL;
    Token token = make_token(TABLE_TYPE_DEF, row);
    TypeRef *class = name_class(image, token);
    uint32_t count = rows_about(image, COL_GENERIC_OWNER, token).count;
    for (uint32_t number = 0; number < count && number < LIMIT_TYPE_PARAMETERS; number++) {
        TypeRef *parameter = NEW(image->arena, TypeRef);
        *parameter =
            (TypeRef){.form = NAMED_CLASS_PARAMETER, .pos = image->pos, .number = number, .weight = 1};
        PUSH(image->arena, class->arguments, parameter);
    }
    return class;
}

static bool read_definition(Image *image, Token token, MemberRef *ref) {
    bool is_field = token_table(token) == TABLE_FIELD;
    uint32_t row = token_row(token);
    ref->name = member_name(image, token);
    ref->owner =
        own_class(image, owner_of(image, is_field ? COL_TYPE_DEF_FIELDS : COL_TYPE_DEF_METHODS, row));
    return read_signature(blob_cell(image, is_field ? COL_FIELD_SIGNATURE : COL_METHOD_SIGNATURE, row), ref);
}

// The parent is a method only in a call with a variable number of arguments.
static bool read_reference(Image *image, uint32_t row, MemberRef *ref) {
    Token parent = token_cell(image, COL_MEMBER_REF_PARENT, row);
    if (token_table(parent) == TABLE_METHOD) return false;
    bool is_global = token_table(parent) == TABLE_MODULE_REF || parent == make_token(TABLE_TYPE_DEF, 1);
    if (!is_global && token_row(parent)) ref->owner = read_type(image, parent);
    ref->name = name_cell(image, COL_MEMBER_REF_NAME, row);
    return read_signature(blob_cell(image, COL_MEMBER_REF_SIGNATURE, row), ref);
}

static MemberRef *read_instance(Image *image, uint32_t row) {
    MemberRef *ref = read_member(image, token_cell(image, COL_METHOD_SPEC_METHOD, row));
    if (!ref) return NULL;
    Cursor blob = blob_cell(image, COL_METHOD_SPEC_ARGUMENTS, row);
    ref->arguments = take_types(&blob);
    if (ref->arguments.count != ref->arity) damaged(image, "'%s' has the wrong type arguments", ref->name);
    return ref;
}

MemberRef *read_member(Image *image, Token token) {
    TableId table = token_table(token);
    if (table == TABLE_METHOD_SPEC) return read_instance(image, token_row(token));
    MemberRef *ref = NEW(image->arena, MemberRef);
    if (table == TABLE_MEMBER_REF) return read_reference(image, token_row(token), ref) ? ref : NULL;
    if (table != TABLE_FIELD && table != TABLE_METHOD) damaged(image, "token 0x%08x is not a member", token);
    return read_definition(image, token, ref) ? ref : NULL;
}
