// Custom attributes. model/attributes.c knows the few that mean something, by the names of their classes.
#include "read/image.h"

// NULL for a generic attribute, since none of those is known.
static Name attribute_class(Image *image, Token constructor) {
    uint32_t row = token_row(constructor);
    if (token_table(constructor) == TABLE_METHOD)
        return image->class_names[owner_of(image, COL_TYPE_DEF_METHODS, row)];
    Token parent = token_cell(image, COL_MEMBER_REF_PARENT, row);
    bool is_class = token_table(parent) == TABLE_TYPE_DEF || token_table(parent) == TABLE_TYPE_REF;
    return is_class ? name_class(image, parent)->name : NULL;
}

// The map holds the image itself for an attribute that means nothing.
static const KnownAttribute *meaning_of(Image *image, Token constructor) {
    const void *known = map_get(&image->attributes, image, number_key(constructor));
    if (!known) {
        known = find_known_attribute(attribute_class(image, constructor));
        if (!known) known = image;
        map_put(image->arena, &image->attributes, image, number_key(constructor), (void *)known);
    }
    return known == image ? NULL : known;
}

void read_attributes(Image *image, Token parent, AttributeTarget target) {
    Rows rows = rows_about(image, COL_ATTRIBUTE_PARENT, parent);
    EACH (row, rows) {
        const KnownAttribute *known = meaning_of(image, token_cell(image, COL_ATTRIBUTE_CONSTRUCTOR, row));
        if (!known) continue;
        Cursor blob = blob_cell(image, COL_ATTRIBUTE_VALUE, row);
        Attribute attribute = {.pos = image->pos, .known = known, .blob = {.arena = image->arena}};
        if (bytes_left(blob)) text_append(&attribute.blob, blob.at, bytes_left(blob));
        apply_attribute(image->program, image->assembly, &attribute, target);
    }
}

// The model has no properties, so an attribute of one is given to its accessors.
void read_property_attributes(Image *image, ClassDef *class, uint32_t row) {
    uint32_t map = row_about(image, COL_PROPERTY_MAP_CLASS, make_token(TABLE_TYPE_DEF, row));
    if (!map) return;
    uint32_t first_method = run_of(image, COL_TYPE_DEF_METHODS, row).first;
    Run properties = run_of(image, COL_PROPERTY_MAP_PROPERTIES, map);
    for (uint32_t property = properties.first; property < properties.end; property++) {
        Token token = make_token(TABLE_PROPERTY, property);
        Rows accessors = rows_about(image, COL_SEMANTICS_ASSOCIATION, token);
        EACH (accessor, accessors) {
            uint32_t index = cell(image, COL_SEMANTICS_METHOD, accessor) - first_method;
            if (index >= class->methods.count) continue;
            MethodDef *method = class->methods.items[index];
            read_attributes(image, token, (AttributeTarget){.kind = ON_PROPERTY, .method = method});
        }
    }
}
