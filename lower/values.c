// Loads, stores and copies. A small integer widens as it is loaded, and a value class is known by its
// address.
#include "lower/values.h"

#include "lower/attributes.h"
#include "lower/build.h"
#include "lower/leaves.h"
#include "lower/places.h"
#include "lower/runtime.h"

enum {
    MOST_COPIED_SCALARS = 8,     // a larger value is copied as references and the bytes between them
    MOST_COPIED_REFERENCES = 16, // a value with more is copied by a call
};

static Value widen(Function *fn, Value stored, Kind kind) {
    if (!kind_is_integer(kind)) return stored;
    LLVMTypeRef on_stack = storage_type(fn->unit, stack_kind(kind));
    return LLVMBuildIntCast2(fn->builder, stored, on_stack, kind_is_signed(kind), "");
}

// Only trusted code takes an address and an integer for each other.
static Value as_address(Function *fn, Value value) {
    return LLVMTypeOf(value) == fn->unit->ptr ? value
                                              : LLVMBuildIntToPtr(fn->builder, value, fn->unit->ptr, "");
}

Value as_integer(Function *fn, Value value) {
    return LLVMTypeOf(value) == fn->unit->ptr ? LLVMBuildPtrToInt(fn->builder, value, fn->unit->i64, "")
                                              : value;
}

Value convert(Function *fn, Operand operand, const Type *place) {
    LLVMTypeRef stored = storage_type(fn->unit, place->kind);
    if (kind_is_float(place->kind)) return LLVMBuildFPCast(fn->builder, operand.value, stored, "");
    if (place->kind == KIND_VALUE || place->kind == KIND_VOID) return operand.value;
    if (!kind_is_integer(place->kind)) return as_address(fn, operand.value);
    operand.value = as_integer(fn, operand.value);
    // On .NET an int32 keeps its sign even on its way into a native unsigned int.
    return widen(fn, LLVMBuildIntCast2(fn->builder, operand.value, stored, true, ""), place->kind);
}

// For a value class, the result is only its address.
Value load(Function *fn, Place place) {
    return place.type->kind == KIND_VALUE ? place.address : widen(fn, load_raw(fn, place), place.type->kind);
}

// LLVM does not know what this call does, so it leaves both values whole and where they are.
static void copy_out_of_sight(Function *fn, const Type *type, Value to, Value from) {
    Value size = const_i64(fn->unit, type_size(type));
    Value call = call_runtime(fn, RT_MEMMOVE, VALUES(to, from, size));
    add_attribute(call, LLVMAttributeFunctionIndex, "nobuiltin", 0);
}

// Two values of one class are the same or lie apart, which is all that LLVM's memcpy asks.
static void copy_bytes(Function *fn, Value to, Value from, uint32_t start, uint32_t end, unsigned alignment) {
    if (start == end) return;
    Value source = offset_by(fn, from, start);
    Value destination = offset_by(fn, to, start);
    LLVMBuildMemCpy(fn->builder, destination, alignment, source, alignment, const_i64(fn->unit, end - start));
}

static void copy_leaf(Function *fn, Leaf leaf, Value to, Value from) {
    Value scalar = load_raw(fn, leaf_place(fn, from, leaf));
    store_raw(fn, leaf_place(fn, to, leaf), scalar);
}

// LLVM may cut what a memcpy moves at any byte, and keep the pieces apart. A reference could then lie at an
// odd address, where the collector does not look. So references are copied as such, and only what is between
// them as bytes.
static void copy_large_value(Function *fn, const Type *type, Value to, Value from) {
    const Leaves *references = references_of(fn->unit, type, MOST_COPIED_REFERENCES);
    if (!references) {
        copy_out_of_sight(fn, type, to, from);
        return;
    }

    unsigned alignment = alignment_of(fn->unit, type);
    uint32_t copied = 0;
    EACH (reference, *references) {
        copy_bytes(fn, to, from, copied, reference.offset, alignment);
        copy_leaf(fn, reference, to, from);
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

void copy_value(Function *fn, const Type *type, Value to, Value from) {
    assert(type->kind == KIND_VALUE);
    const Leaves *leaves = leaves_of(fn->unit, type, MOST_COPIED_SCALARS);
    if (!leaves) {
        copy_large_value(fn, type, to, from);
        return;
    }
    EACH (leaf, *leaves) copy_leaf(fn, leaf, to, from);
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
    if (leaves) {
        EACH (leaf, *leaves) store_zero(fn, leaf_place(fn, place.address, leaf));
        return;
    }
    Value size = const_i64(unit, type_size(place.type));
    LLVMBuildMemSet(fn->builder, place.address, LLVMConstNull(unit->i8), size,
                    alignment_of(unit, place.type));
}
