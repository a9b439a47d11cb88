// Loads and stores of scalars, each marked with its alignment and with what it may alias. The verifier has
// proved that memory is used at its own type, so a store to `Point::x` cannot change `Point::y`, an element
// or a length.
#include "lower/places.h"

#include "lower/build.h"
#include "lower/leaves.h"

#include <string.h>

const char ELEMENT_KEY[] = "element", CLASS_KEY[] = "class", LENGTH_KEY[] = "length";

typedef struct Aliasing {
    Map nodes; // by storage and key
} Aliasing;

static Aliasing *aliasing_of(Unit *unit) {
    if (!unit->aliasing) unit->aliasing = NEW(unit->arena, Aliasing);
    return unit->aliasing;
}

// The one field of a primitive or an enum is the whole value, which a pointer can reach too.
Place field_place(Function *fn, Value payload, const Field *field) {
    return (Place){offset_by(fn, payload, field->offset), field->type,
                   kind_is_number(field->owner->type->kind) ? NULL : field};
}

Place leaf_place(Function *fn, Value address, Leaf leaf) {
    return (Place){offset_by(fn, address, leaf.offset), leaf.type, leaf.field};
}

// The tree for type-based alias analysis. An access through a pointer has the node of its storage, and so may
// alias each field and the elements below that. Class words and lengths stand apart: no instruction can store
// to them.
static LLVMMetadataRef alias_node(Unit *unit, const char *storage, const void *key) {
    LLVMMetadataRef node = map_get(&aliasing_of(unit)->nodes, storage, key);
    if (node) return node;
    LLVMMetadataRef root_name = LLVMMDStringInContext2(unit->context, "BIL", 3);
    const char *name =
        key ? arena_print(unit->arena, "%s %u", storage, aliasing_of(unit)->nodes.count) : storage;
    LLVMMetadataRef parent =
        key ? alias_node(unit, storage, NULL) : LLVMMDNodeInContext2(unit->context, &root_name, 1);
    LLVMMetadataRef parts[] = {LLVMMDStringInContext2(unit->context, name, strlen(name)), parent,
                               LLVMValueAsMetadata(const_i64(unit, 0))};
    node = LLVMMDNodeInContext2(unit->context, parts, COUNT_OF(parts));
    map_put(unit->arena, &aliasing_of(unit)->nodes, storage, key, node);
    return node;
}

// Signs and classes are left out: an int32[] can be cast to uint32[], and a string[] to object[].
static const char *storage_name(Kind kind) {
    static const char *const integers[] = {"8 bits", "16 bits", "32 bits", "64 bits"};
    static const char *const others[] = {
        [KIND_F32] = "float32", "float64", [KIND_CLASS] = "reference", [KIND_POINTER] = "pointer"};
    return kind_is_integer(kind) ? integers[__builtin_ctz(kind_size(kind))]
                                 : others[kind == KIND_ARRAY ? KIND_CLASS : kind];
}

// Once any field is packed, a pointer of any type may lead to it.
unsigned alignment_of(const Unit *unit, const Type *type) {
    return unit->program->has_unaligned_fields ? 1 : type_alignment(type);
}

void describe_aliasing(Unit *unit, Value access, Place place) {
    bool stands_apart = place.key == CLASS_KEY || place.key == LENGTH_KEY;
    LLVMMetadataRef node = stands_apart ? alias_node(unit, place.key, NULL)
                                        : alias_node(unit, storage_name(place.type->kind), place.key);
    set_metadata(unit, access, "tbaa", NODES(node, node, LLVMValueAsMetadata(const_i64(unit, 0))));
}

static Value describe_access(Unit *unit, Value access, Place place) {
    LLVMSetAlignment(access, alignment_of(unit, place.type));
    if (!unit->options->optimization || LLVMIsAAllocaInst(place.address)) return access;
    describe_aliasing(unit, access, place);
    // Once a reference is known not to be null, its fields can be read early.
    if (LLVMIsALoadInst(access) && place.type->kind == KIND_CLASS && place.type->class->size)
        set_metadata(unit, access, "dereferenceable_or_null",
                     NODES(LLVMValueAsMetadata(const_i64(unit, object_size(place.type->class)))));
    return access;
}

Value load_raw(Function *fn, Place place) {
    Value access = LLVMBuildLoad2(fn->builder, storage_type(fn->unit, place.type->kind), place.address, "");
    return describe_access(fn->unit, access, place);
}

void store_raw(Function *fn, Place place, Value value) {
    describe_access(fn->unit, LLVMBuildStore(fn->builder, value, place.address), place);
}
