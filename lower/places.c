// Loads and stores of scalars, each marked with its alignment and with what it may alias. The verifier has
// proved that memory is used at its own type, so a store to `Point::x` cannot change `Point::y`, an element
// or a length. In a program that reinterprets memory, only class words and lengths are still safe from it.
#include "lower/places.h"

#include "lower/build.h"
#include "lower/leaves.h"

#include <string.h>

const char ELEMENT_KEY[] = "element";
const char CLASS_KEY[] = "class";
const char LENGTH_KEY[] = "length";
static const char ANY_STORAGE[] = "anything";

typedef struct Aliasing {
    Map nodes; // by storage and key
} Aliasing;

static Aliasing *aliasing_of(Unit *unit) {
    if (!unit->aliasing) unit->aliasing = NEW(unit->arena, Aliasing);
    return unit->aliasing;
}

// The one field of a primitive or an enum is the whole value, which a pointer can reach too.
Place field_place(Function *fn, Value payload, const Field *field) {
    bool is_whole_value = kind_is_number(field->owner->type->kind);
    return (Place){offset_by(fn, payload, field->offset), field->type, is_whole_value ? NULL : field};
}

Place leaf_place(Function *fn, Value address, Leaf leaf) {
    return (Place){offset_by(fn, address, leaf.offset), leaf.type, leaf.field};
}

// The tree for type-based alias analysis. An access through a pointer has the node of its storage, and so may
// alias each field and the elements below that. Class words and lengths stand apart: no instruction can store
// to them.
static LLVMMetadataRef alias_node(Unit *unit, const char *storage, const void *key) {
    LLVMContextRef context = unit->context;
    Map *nodes = &aliasing_of(unit)->nodes;
    LLVMMetadataRef node = map_get(nodes, storage, key);
    if (node) return node;

    // LLVM tells nodes apart by their contents, so each that has a key gets a number.
    const char *name = key ? arena_print(unit->arena, "%s %u", storage, nodes->count) : storage;
    LLVMMetadataRef root = LLVMMDNodeInContext2(context, NODES(LLVMMDStringInContext2(context, TEXT("BIL"))));
    LLVMMetadataRef parent = key ? alias_node(unit, storage, NULL) : root;
    LLVMMetadataRef label = LLVMMDStringInContext2(context, TEXT(name));
    LLVMMetadataRef offset = LLVMValueAsMetadata(const_i64(unit, 0));
    node = LLVMMDNodeInContext2(context, NODES(label, parent, offset));
    map_put(unit->arena, nodes, storage, key, node);
    return node;
}

// Signs and classes are left out: an int32[] can be cast to uint32[], and a string[] to object[]. Each name
// is written once, so its address can be a key.
static const char *storage_name(Kind kind) {
    static const char *const integers[] = {[sizeof(int8_t)] = "8 bits",
                                           [sizeof(int16_t)] = "16 bits",
                                           [sizeof(int32_t)] = "32 bits",
                                           [sizeof(int64_t)] = "64 bits"};
    if (kind_is_integer(kind)) return integers[kind_size(kind)];
    if (kind_is_reference(kind)) return "reference";
    if (kind == KIND_F32) return "float32";
    if (kind == KIND_F64) return "float64";
    assert(kind == KIND_POINTER);
    return "pointer";
}

// Once any field is packed, a pointer of any type may lead to it.
unsigned alignment_of(const Unit *unit, const Type *type) {
    return unit->program->has_unaligned_fields || unit->program->reinterprets ? 1 : type_alignment(type);
}

void describe_aliasing(Unit *unit, Value access, Place place) {
    bool stands_apart = place.key == CLASS_KEY || place.key == LENGTH_KEY;
    LLVMMetadataRef node = NULL;
    if (stands_apart)
        node = alias_node(unit, place.key, NULL);
    else if (unit->program->reinterprets)
        node = alias_node(unit, ANY_STORAGE, NULL);
    else
        node = alias_node(unit, storage_name(place.type->kind), place.key);
    LLVMMetadataRef offset = LLVMValueAsMetadata(const_i64(unit, 0));
    set_metadata(unit, access, "tbaa", NODES(node, node, offset));
}

static Value describe_access(Unit *unit, Value access, Place place) {
    LLVMSetAlignment(access, alignment_of(unit, place.type));
    if (!unit->options->optimization || LLVMIsAAllocaInst(place.address)) return access;
    describe_aliasing(unit, access, place);

    // Once a reference is known not to be null, its fields can be read early.
    if (LLVMIsALoadInst(access) && place.type->kind == KIND_CLASS && place.type->class->size &&
        !unit->program->reinterprets) {
        Value size = const_i64(unit, object_size(place.type->class));
        set_metadata(unit, access, "dereferenceable_or_null", NODES(LLVMValueAsMetadata(size)));
    }
    return access;
}

Value load_raw(Function *fn, Place place) {
    Value access = LLVMBuildLoad2(fn->builder, storage_type(fn->unit, place.type->kind), place.address, "");
    return describe_access(fn->unit, access, place);
}

void store_raw(Function *fn, Place place, Value value) {
    describe_access(fn->unit, LLVMBuildStore(fn->builder, value, place.address), place);
}
