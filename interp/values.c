// The general cases of loads, stores and implicit conversions.
#include "interp/values.h"

#include <gc/gc.h>

// A pointer in memory is a reference to one of these, so that it keeps its frame.
typedef struct {
    Value pointer;
    void *object; // the collector ignores an interior pointer on the heap
} StoredPointer;

static Value load_value_class(Type *type, const uint8_t *address) {
    uint8_t *copy = bil_allocate(type_size(type), type->class->has_references);
    memcpy(copy, address, type_size(type));
    return (Value){.type = type, .address = copy};
}

static Value load_pointer(Type *type, const uint8_t *address) {
    const StoredPointer *stored = READ(const StoredPointer *, address);
    return stored ? stored->pointer : (Value){.type = type};
}

static void store_pointer(uint8_t *address, Value pointer) {
    StoredPointer *stored = bil_allocate(sizeof *stored, true);
    stored->pointer = pointer;
    stored->object = pointer.frame ? NULL : GC_base(pointer.address);
    memcpy(address, (const void *)&stored, sizeof(StoredPointer *));
}

Value load_any(Machine *machine, Type *type, const uint8_t *address) {
    switch (type->kind) {
    case KIND_BOOL:
    case KIND_U8: return number(machine, KIND_I32, *address);
    case KIND_I8: return number(machine, KIND_I32, (int8_t)*address);
    case KIND_CHAR:
    case KIND_U16: return number(machine, KIND_I32, READ(uint16_t, address));
    case KIND_I16: return number(machine, KIND_I32, READ(int16_t, address));
    case KIND_I32:
    case KIND_U32: return number(machine, KIND_I32, READ(int32_t, address));
    case KIND_I64:
    case KIND_U64: return number(machine, KIND_I64, READ(int64_t, address));
    case KIND_INT:
    case KIND_UINT: return number(machine, KIND_INT, READ(int64_t, address));
    case KIND_F32: return real_number(machine, KIND_F32, READ(float, address));
    case KIND_F64: return real_number(machine, KIND_F64, READ(double, address));
    case KIND_CLASS:
    case KIND_ARRAY: return reference(machine, READ(BilObject *, address));
    case KIND_VALUE: return load_value_class(type, address);
    case KIND_POINTER: return load_pointer(type, address);
    default: UNREACHABLE("no place has this kind");
    }
}

// A read-only pointer may point into an array of a narrower class than its place names. It keeps its own
// type, so that a store which the array could not take gets stuck.
static bool points_to_narrower(const Type *type, const Type *place) {
    if (type->kind != KIND_POINTER || place->kind != KIND_POINTER) return false;
    return is_reference(type->element) && is_subtype(type->element, place->element);
}

// The implicit conversions of ECMA-335 III.1.6. An integer is cut to the size of the place and read back with
// its sign. A pointer takes the place's type, so that through a `uint8&` an int8 of -1 reads as 255.
Value coerce_any(Machine *machine, Value value, Type *place) {
    if (points_to_narrower(value.type, place)) return value;
    if (!is_assignable(value.type, place))
        stuck_on_named(machine, "", type_name(machine->arena, place), value);
    if (kind_is_float(place->kind)) return real_number(machine, place->kind, value.real);
    if (place->kind == KIND_POINTER) return pointer(machine, place->element, value.address, value.frame);
    if (!kind_is_integer(place->kind)) return value;
    return load_any(machine, place, (const uint8_t *)&value.integer);
}

void store_any(Machine *machine, Type *type, uint8_t *address, Value value) {
    value = coerce(machine, value, type);
    if (type->kind == KIND_POINTER)
        store_pointer(address, value);
    else if (type->kind == KIND_VALUE)
        memcpy(address, value.address, type_size(type));
    else if (type->kind == KIND_F32)
        memcpy(address, &(float){(float)value.real}, sizeof(float));
    else if (kind_size(type->kind) == sizeof value.integer) // a copy of a known size is one instruction
        memcpy(address, &value.integer, sizeof value.integer);
    else
        memcpy(address, &value.integer, kind_size(type->kind));
}

// (Eval box): the box is a copy.
Value box(Machine *machine, Type *type, Value value) {
    BilObject *object = bil_new_object(runtime_class(machine, type->class->boxed));
    store(machine, type, object->fields, value);
    return reference(machine, object);
}
