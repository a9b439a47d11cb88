// Takes a value class apart into its scalars. LLVM copes badly with large aggregates, so a small value is
// passed and copied as its leaves. Those of `Line { Point from, to }` are `from.x`, `from.y`, `to.x` and
// `to.y`.
#include "lower/leaves.h"

#include <stdlib.h>

typedef struct {
    Leaves leaves;
    bool is_whole; // see add_leaves
} Flattened;

typedef struct LeafCache {
    Map by_class; // to a Flattened
} LeafCache;

static LeafCache *cache_of(Unit *unit) {
    if (!unit->leaves) unit->leaves = NEW(unit->arena, LeafCache);
    return unit->leaves;
}

// `.size` and explicit offsets reserve bytes that no field names, but that C may use.
static bool reserves_bytes(const Class *class) {
    for (; class; class = class->super)
        if (class->def->size > 1 || class_has(class, CLASS_EXPLICIT)) return true;
    return false;
}

// Returns whether the leaves are all that matters of the value: the rest is only padding for alignment.
static bool add_leaves(Unit *unit, Leaves *leaves, const Class *class, uint32_t offset) {
    Fields fields = instance_fields(unit->arena, class);
    bool is_whole = true;
    uint32_t named_bytes = 0;
    EACH (field, fields) {
        named_bytes += type_size(field->type);
        if (field->type->kind == KIND_VALUE)
            is_whole &= add_leaves(unit, leaves, field->type->class, offset + field->offset);
        else
            PUSH(unit->arena, *leaves, {field->type, offset + field->offset, field});
    }
    return is_whole && (named_bytes == class->size || !reserves_bytes(class));
}

const Leaves *leaves_of(Unit *unit, const Type *type, uint32_t most) {
    const Class *class = type->class;
    if (class->is_irregular || class->scalar_count > most || class->size > 2 * sizeof(void *) * most)
        return NULL;

    LeafCache *cache = cache_of(unit);
    Flattened *flattened = map_get(&cache->by_class, class, NULL);
    if (!flattened) {
        flattened = NEW(unit->arena, Flattened);
        flattened->is_whole = add_leaves(unit, &flattened->leaves, class, 0);
        map_put(unit->arena, &cache->by_class, class, NULL, flattened);
    }
    return flattened->is_whole ? &flattened->leaves : NULL;
}

// Lists a value's references and pointers, but stops once there are too many to copy one by one.
static void add_references(Unit *unit, Leaves *references, const Class *class, uint32_t offset,
                           uint32_t most) {
    Fields fields = instance_fields(unit->arena, class);
    EACH (field, fields) {
        if (references->count > most) return;
        if (!holds_reference(field->type)) continue;
        if (field->type->kind == KIND_VALUE)
            add_references(unit, references, field->type->class, offset + field->offset, most);
        else
            PUSH(unit->arena, *references, {field->type, offset + field->offset, field});
    }
}

static int by_offset(const void *first, const void *second) {
    return (int)((const Leaf *)first)->offset - (int)((const Leaf *)second)->offset;
}

const Leaves *references_of(Unit *unit, const Type *type, uint32_t most) {
    if (holds_reference(type) && type->class->is_irregular) return NULL;
    Leaves *references = NEW(unit->arena, Leaves);
    if (holds_reference(type)) add_references(unit, references, type->class, 0, most);
    if (references->count > most) return NULL;
    if (references->count) qsort(references->items, references->count, sizeof(Leaf), by_offset);
    return references;
}
