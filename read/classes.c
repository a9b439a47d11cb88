// A class's definition: its header, and the declarations of all its members.
#include "model/keywords.h"
#include "read/image.h"

static uint32_t parameter_flags(uint32_t bits) {
    static const struct {
        uint32_t bit;
        ParameterFlag flag;
    } meanings[] = {{0x01, PARAMETER_COVARIANT},   {0x02, PARAMETER_CONTRAVARIANT},
                    {0x04, PARAMETER_REFERENCE},   {0x08, PARAMETER_VALUE},
                    {0x10, PARAMETER_CONSTRUCTOR}, {0x20, PARAMETER_BY_REF_LIKE}};
    uint32_t flags = 0;
    for (size_t i = 0; i < COUNT_OF(meanings); i++)
        if (bits & meanings[i].bit) flags |= meanings[i].flag;
    return flags;
}

ParameterDefs read_type_parameters(Image *image, Token owner) {
    ParameterDefs parameters = {0};
    Rows rows = rows_about(image, COL_GENERIC_OWNER, owner);
    if (rows.count > LIMIT_TYPE_PARAMETERS)
        refuse_image(image, TAG_LIMIT, "has a list of more than %d type parameters", LIMIT_TYPE_PARAMETERS);
    EACH (row, rows) {
        if (cell(image, COL_GENERIC_NUMBER, row) != row_index)
            damaged(image, "type parameters are out of order");
        ParameterDef parameter = {.name = name_cell(image, COL_GENERIC_NAME, row),
                                  .pos = image->pos,
                                  .flags = parameter_flags(cell(image, COL_GENERIC_FLAGS, row))};
        Rows constraints = rows_about(image, COL_CONSTRAINT_OWNER, make_token(TABLE_GENERIC, row));
        EACH (constraint, constraints)
            PUSH(image->arena, parameter.constraints,
                 read_type(image, token_cell(image, COL_CONSTRAINT_TYPE, constraint)));
        PUSH(image->arena, parameters, parameter);
    }
    return parameters;
}

static void read_supertypes(Image *image, ClassDef *class, Token token) {
    Token super = token_cell(image, COL_TYPE_DEF_EXTENDS, token_row(token));
    if (token_row(super)) class->super = read_type(image, super);
    Rows rows = rows_about(image, COL_INTERFACE_IMPL_CLASS, token);
    EACH (row, rows)
        PUSH(image->arena, class->interfaces,
             read_type(image, token_cell(image, COL_INTERFACE_IMPL_INTERFACE, row)));
}

static void read_layout(Image *image, ClassDef *class, Token token) {
    enum { LARGEST_PACK = 128 };
    uint32_t row = row_about(image, COL_CLASS_LAYOUT_CLASS, token);
    if (!row) return;
    class->pack = cell(image, COL_CLASS_LAYOUT_PACK, row);
    class->size = cell(image, COL_CLASS_LAYOUT_SIZE, row);
    if (class->pack > LARGEST_PACK || (class->pack & (class->pack - 1)))
        damaged(image, "'%s' is packed to %u bytes", class->name, class->pack);
}

static MemberRef *read_overriding_method(Image *image, Column column, uint32_t row) {
    MemberRef *ref = read_member(image, token_cell(image, column, row));
    if (!ref || !ref->is_method) damaged(image, "an override names something other than a method");
    return ref;
}

// A body of the class's own is known by its token, which spares looking it up.
static void read_overrides(Image *image, ClassDef *class, Token token, Run methods) {
    Rows rows = rows_about(image, COL_METHOD_IMPL_CLASS, token);
    EACH (row, rows) {
        Token body = token_cell(image, COL_METHOD_IMPL_BODY, row);
        uint32_t index = token_row(body) - methods.first;
        bool is_own = token_table(body) == TABLE_METHOD && index < class->methods.count;
        image->pos = is_own ? class->methods.items[index]->pos : class->pos;
        MemberRef *declaration = read_overriding_method(image, COL_METHOD_IMPL_DECLARATION, row);
        if (is_own)
            PUSH(image->arena, class->methods.items[index]->overrides, declaration);
        else
            PUSH(image->arena, class->overrides,
                 {declaration, read_overriding_method(image, COL_METHOD_IMPL_BODY, row)});
    }
}

static void read_header(Image *image, ClassDef *class, Token token) {
    Keywords keywords = {class_keywords,
                         cell(image, COL_TYPE_DEF_FLAGS, token_row(token)) & METADATA_CLASS_BITS};
    class->flags = keyword_flags(keywords);
    class->access = keyword_access(keywords);
    class->type_parameters = read_type_parameters(image, token);
    read_supertypes(image, class, token);
    read_layout(image, class, token);
    read_attributes(image, token, (AttributeTarget){.kind = ON_CLASS, .class = class});
}

static void read_members(Image *image, ClassDef *class, Token token) {
    Run fields = run_of(image, COL_TYPE_DEF_FIELDS, token_row(token));
    for (uint32_t row = fields.first; row < fields.end; row++)
        PUSH(image->arena, class->fields, read_field(image, class, row));
    Run methods = run_of(image, COL_TYPE_DEF_METHODS, token_row(token));
    for (uint32_t row = methods.first; row < methods.end; row++)
        PUSH(image->arena, class->methods, read_method(image, class, row));
    read_overrides(image, class, token, methods);
    read_property_attributes(image, class, token_row(token));
}

// The names were indexed first, which showed that nesting ends.
ClassDef *read_class(Image *image, uint32_t row) {
    assert(row && row <= row_count(image, TABLE_TYPE_DEF));
    if (image->classes[row]) return image->classes[row];
    Token token = make_token(TABLE_TYPE_DEF, row);
    bool holds_globals = row == 1;
    uint32_t nesting = holds_globals ? 0 : row_about(image, COL_NESTED_CLASS, token);

    ClassDef *class = NEW(image->arena, ClassDef);
    class->name = image->class_names[row];
    class->assembly = image->assembly;
    if (nesting) class->enclosing = read_class(image, cell(image, COL_NESTED_ENCLOSING, nesting));
    class->pos = add_place(image, (Place){.class = class}, 1);
    if (holds_globals)
        class->flags = CLASS_ABSTRACT | CLASS_SEALED;
    else
        read_header(image, class, token);
    read_members(image, class, token);

    image->classes[row] = image->assembly->is_library ? apply_replacements(image->program, class) : class;
    return image->classes[row];
}
