// The names of the classes that an assembly defines, forwards and mentions. As in text, a name has its
// namespace, and a nested class is Outer/Inner.
#include "read/image.h"

#include <stdio.h>

static Name full_name(Image *image, Name outer, Column namespaces, Column names, uint32_t row) {
    Name namespace = name_cell(image, namespaces, row);
    Name own = name_cell(image, names, row);
    char name[LIMIT_NAME_BYTES + 1];
    int length = snprintf(name, sizeof name, "%s%s%s%s%s", outer ? outer : "", outer ? "/" : "", namespace,
                          *namespace ? "." : "", own);
    if (length > LIMIT_NAME_BYTES)
        refuse_image(image, TAG_LIMIT, "has a full name of more than %d bytes", LIMIT_NAME_BYTES);
    return intern(image->program, name);
}

static void limit_nesting(Image *image, uint32_t depth) {
    if (depth > LIMIT_NESTING)
        refuse_image(image, TAG_LIMIT, "has classes that nest more than %d deep", LIMIT_NESTING);
}

static Name defined_name(Image *image, uint32_t row, uint32_t depth) {
    cell(image, COL_TYPE_DEF_FLAGS, row); // which checks the row
    if (image->class_names[row]) return image->class_names[row];
    limit_nesting(image, depth);
    uint32_t nesting = row_about(image, COL_NESTED_CLASS, make_token(TABLE_TYPE_DEF, row));
    Name outer = nesting ? defined_name(image, cell(image, COL_NESTED_ENCLOSING, nesting), depth + 1) : NULL;
    image->class_names[row] = full_name(image, outer, COL_TYPE_DEF_NAMESPACE, COL_TYPE_DEF_NAME, row);
    return image->class_names[row];
}

// A nested class goes wherever the outermost one does, so it needs no entry.
static void index_forwards(Image *image) {
    for (uint32_t row = 1; row <= row_count(image, TABLE_EXPORTED); row++) {
        Token home = token_cell(image, COL_EXPORTED_HOME, row);
        if (token_table(home) == TABLE_FILE)
            refuse_image(image, TAG_UNSUPPORTED, "is an assembly of several files, which is not supported");
        if (token_table(home) != TABLE_ASSEMBLY_REF) continue;
        Name name = full_name(image, NULL, COL_EXPORTED_NAMESPACE, COL_EXPORTED_NAME, row);
        Name assembly = name_cell(image, COL_ASSEMBLY_REF_NAME, token_row(home));
        map_put(image->arena, &image->forwards, name, NULL, (void *)assembly);
    }
}

// The first class holds the globals, whatever it is called.
void index_classes(Image *image) {
    uint32_t count = row_count(image, TABLE_TYPE_DEF);
    if (!count) damaged(image, "it has no classes");
    image->class_names = NEW_ARRAY(image->arena, Name, count + 1);
    image->classes = NEW_ARRAY(image->arena, ClassDef *, count + 1);
    image->class_names[1] = intern(image->program, "<Module>");
    for (uint32_t row = 1; row <= count; row++) {
        Name name = defined_name(image, row, 0);
        if (map_get(&image->rows_by_name, name, NULL)) damaged(image, "it has two classes named '%s'", name);
        map_put(image->arena, &image->rows_by_name, name, NULL, (void *)number_key(row));
    }
    index_forwards(image);
}

static const TypeRef *referenced_class(Image *image, uint32_t row, uint32_t depth) {
    TypeRef *ref = map_get(&image->references, image, number_key(row));
    if (ref) return ref;
    limit_nesting(image, depth);
    ref = NEW(image->arena, TypeRef);
    Name outer = NULL;
    Token scope = token_cell(image, COL_TYPE_REF_SCOPE, row);
    if (token_table(scope) == TABLE_TYPE_REF) {
        const TypeRef *enclosing = referenced_class(image, token_row(scope), depth + 1);
        outer = enclosing->name;
        ref->assembly = enclosing->assembly;
    } else if (token_table(scope) == TABLE_ASSEMBLY_REF) {
        ref->assembly = name_cell(image, COL_ASSEMBLY_REF_NAME, token_row(scope));
    }
    ref->name = full_name(image, outer, COL_TYPE_REF_NAMESPACE, COL_TYPE_REF_NAME, row);
    map_put(image->arena, &image->references, image, number_key(row), ref);
    return ref;
}

TypeRef *name_class(Image *image, Token token) {
    TypeRef *ref = NEW(image->arena, TypeRef);
    if (token_table(token) == TABLE_TYPE_DEF)
        ref->name = defined_name(image, token_row(token), 0);
    else if (token_table(token) == TABLE_TYPE_REF)
        *ref = *referenced_class(image, token_row(token), 0);
    else
        damaged(image, "token 0x%08x is not a class", token);
    ref->form = NAMED_BARE;
    ref->primitive = KIND_VALUE;
    ref->weight = 1;
    ref->pos = image->pos;
    return ref;
}
