// Operands, and their loads, stores and copies.
#include "lower/unit.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_COPIED_SCALARS = 8,     // a larger value is copied as references and the bytes between them
    MOST_COPIED_REFERENCES = 16, // a value with more is copied by a call
};

const char ELEMENT_KEY[] = "element", CLASS_KEY[] = "class", LENGTH_KEY[] = "length";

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
    if (class->scalar_count > most || class->size > 2 * sizeof(void *) * most) return NULL;
    struct Known {
        Leaves leaves;
        bool is_whole;
    } *known = map_get(&unit->leaves, class, NULL);
    if (!known) {
        known = NEW(unit->arena, struct Known);
        known->is_whole = add_leaves(unit, &known->leaves, class, 0);
        map_put(unit->arena, &unit->leaves, class, NULL, known);
    }
    return known->is_whole ? &known->leaves : NULL;
}

Place leaf_place(Function *fn, Value address, Leaf leaf) {
    return (Place){offset_by(fn, address, leaf.offset), leaf.type, leaf.field};
}

// The tree for type-based alias analysis. An access through a pointer has the node of its storage, and so may
// alias each field and the elements below that. Class words and lengths stand apart: no instruction can store
// to them.
static LLVMMetadataRef alias_node(Unit *unit, const char *storage, const void *key) {
    LLVMMetadataRef node = map_get(&unit->alias_tags, storage, key);
    if (node) return node;
    LLVMMetadataRef root_name = LLVMMDStringInContext2(unit->context, "BIL", 3);
    const char *name = key ? arena_print(unit->arena, "%s %u", storage, unit->alias_tags.count) : storage;
    LLVMMetadataRef parent =
        key ? alias_node(unit, storage, NULL) : LLVMMDNodeInContext2(unit->context, &root_name, 1);
    LLVMMetadataRef parts[] = {LLVMMDStringInContext2(unit->context, name, strlen(name)), parent,
                               LLVMValueAsMetadata(const_i64(unit, 0))};
    node = LLVMMDNodeInContext2(unit->context, parts, COUNT_OF(parts));
    map_put(unit->arena, &unit->alias_tags, storage, key, node);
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
static unsigned alignment_of(const Unit *unit, const Type *type) {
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

static Value widen(Function *fn, Value stored, Kind kind) {
    if (!kind_is_integer(kind)) return stored;
    return LLVMBuildIntCast2(fn->builder, stored, storage_type(fn->unit, stack_kind(kind)),
                             kind_is_signed(kind), "");
}

Value convert(Function *fn, Operand operand, const Type *place) {
    LLVMTypeRef stored = storage_type(fn->unit, place->kind);
    if (kind_is_float(place->kind)) return LLVMBuildFPCast(fn->builder, operand.value, stored, "");
    if (!kind_is_integer(place->kind)) return operand.value;
    // On .NET an int32 keeps its sign even on its way into a native unsigned int.
    return widen(fn, LLVMBuildIntCast2(fn->builder, operand.value, stored, true, ""), place->kind);
}

// For a value class, the result is only its address.
Value load(Function *fn, Place place) {
    return place.type->kind == KIND_VALUE ? place.address : widen(fn, load_raw(fn, place), place.type->kind);
}

// Lists a value's references and pointers, but stops once there are too many to copy one by one.
static void add_references(Unit *unit, Leaves *references, const Class *class, uint32_t offset) {
    Fields fields = instance_fields(unit->arena, class);
    EACH (field, fields) {
        if (references->count > MOST_COPIED_REFERENCES) return;
        if (!holds_reference(field->type)) continue;
        if (field->type->kind == KIND_VALUE)
            add_references(unit, references, field->type->class, offset + field->offset);
        else
            PUSH(unit->arena, *references, {field->type, offset + field->offset, field});
    }
}

static int by_offset(const void *first, const void *second) {
    return (int)((const Leaf *)first)->offset - (int)((const Leaf *)second)->offset;
}

// LLVM does not know what this call does, so it leaves both values whole and where they are.
static void copy_out_of_sight(Function *fn, const Type *type, Value to, Value from) {
    Value size = const_i64(fn->unit, type_size(type));
    Value call = call_runtime(fn, "memmove", fn->unit->ptr, VALUES(to, from, size));
    add_attribute(call, LLVMAttributeFunctionIndex, "nobuiltin", 0);
}

// Two values of one class are the same or lie apart, which is all that LLVM's memcpy asks.
static void copy_bytes(Function *fn, Value to, Value from, uint32_t start, uint32_t end, unsigned alignment) {
    if (start == end) return;
    LLVMBuildMemCpy(fn->builder, offset_by(fn, to, start), alignment, offset_by(fn, from, start), alignment,
                    const_i64(fn->unit, end - start));
}

// LLVM may cut what a memcpy moves at any byte, and keep the pieces apart. A reference could then lie at an
// odd address, where the collector does not look. So references are copied as such, and only what is between
// them as bytes.
static void copy_large_value(Function *fn, const Type *type, Value to, Value from) {
    Leaves references = {0};
    if (holds_reference(type)) add_references(fn->unit, &references, type->class, 0);
    if (references.count > MOST_COPIED_REFERENCES) {
        copy_out_of_sight(fn, type, to, from);
        return;
    }
    if (references.count) qsort(references.items, references.count, sizeof(Leaf), by_offset);

    unsigned alignment = alignment_of(fn->unit, type);
    uint32_t copied = 0;
    EACH (reference, references) {
        copy_bytes(fn, to, from, copied, reference.offset, alignment);
        store_raw(fn, leaf_place(fn, to, reference), load_raw(fn, leaf_place(fn, from, reference)));
        copied = reference.offset + type_size(reference.type);
    }
    copy_bytes(fn, to, from, copied, type_size(type), alignment);
}

// Word by word, since a word may be a reference. Only a large value is worth a call.
void copy_volatile(Function *fn, const Type *type, Value to, Value from) {
    if (!holds_reference(type)) {
        copy_bytes(fn, to, from, 0, type_size(type), 1);
        return;
    }
    if (type_size(type) > MOST_COPIED_REFERENCES * sizeof(void *)) {
        copy_out_of_sight(fn, type, to, from);
        return;
    }
    assert(type_size(type) % sizeof(void *) == 0);
    for (uint32_t offset = 0; offset < type_size(type); offset += sizeof(void *)) {
        Value word = LLVMBuildLoad2(fn->builder, fn->unit->ptr, offset_by(fn, from, offset), "");
        LLVMSetVolatile(word, true);
        LLVMSetVolatile(LLVMBuildStore(fn->builder, word, offset_by(fn, to, offset)), true);
    }
}

static void copy_value(Function *fn, const Type *type, Value to, Value from) {
    const Leaves *leaves = leaves_of(fn->unit, type, MOST_COPIED_SCALARS);
    if (!leaves)
        copy_large_value(fn, type, to, from);
    else
        EACH (leaf, *leaves)
            store_raw(fn, leaf_place(fn, to, leaf), load_raw(fn, leaf_place(fn, from, leaf)));
}

void store(Function *fn, Place place, Value value) {
    Kind kind = place.type->kind;
    if (kind_is_integer(kind)) value = LLVMBuildTrunc(fn->builder, value, storage_type(fn->unit, kind), "");
    if (kind == KIND_VALUE)
        copy_value(fn, place.type, place.address, value);
    else
        store_raw(fn, place, value);
}

void store_zero(Function *fn, Place place) {
    Unit *unit = fn->unit;
    if (place.type->kind != KIND_VALUE) {
        store_raw(fn, place, LLVMConstNull(storage_type(unit, place.type->kind)));
        return;
    }
    const Leaves *leaves = leaves_of(unit, place.type, MOST_COPIED_SCALARS);
    if (!leaves)
        LLVMBuildMemSet(fn->builder, place.address, LLVMConstNull(unit->i8),
                        const_i64(unit, type_size(place.type)), alignment_of(unit, place.type));
    else
        EACH (leaf, *leaves) store_zero(fn, leaf_place(fn, place.address, leaf));
}

Value home(Function *fn, uint32_t depth, const Type *type) {
    const void *key = type->kind == KIND_VALUE ? (const void *)type : operand_type(fn->unit, type);
    Value slot = map_get(&fn->homes, key, number_key(depth));
    if (!slot) map_put(fn->unit->arena, &fn->homes, key, number_key(depth), slot = new_slot_for(fn, type));
    return slot;
}

// Pushes the result of the current instruction. A value class is copied home unless it is there already.
void push(Function *fn, Value value) {
    Type *type = fn->instr->result;
    Value place = type->kind == KIND_VALUE ? home(fn, fn->stack.count, type) : value;
    if (place != value) copy_value(fn, type, place, value);
    PUSH(fn->unit->arena, fn->stack, {type, place});
}

void push_from(Function *fn, Place place) { push(fn, load(fn, place)); }
