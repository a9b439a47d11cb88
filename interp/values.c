#include "interp/values.h"

#include <gc/gc.h>

// A pointer in memory is a reference to one of these, so that it keeps its frame.
typedef struct {
    Value pointer;
    void *object; // the collector ignores an interior pointer on the heap
} StoredPointer;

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
    case KIND_F32: return real_number(machine, KIND_F32, READ(float, address));
    case KIND_F64: return real_number(machine, KIND_F64, READ(double, address));
    case KIND_CLASS:
    case KIND_ARRAY: return reference(machine, READ(BilObject *, address));
    case KIND_VALUE: {
        uint8_t *copy = bil_allocate(type->class->size, type->class->has_references);
        return (Value){type, {.address = memcpy(copy, address, type->class->size)}, NULL};
    }
    case KIND_POINTER: {
        const StoredPointer *stored = READ(const StoredPointer *, address);
        return stored ? stored->pointer : (Value){type, {0}, NULL};
    }
    default: return number(machine, kind_signed(type->kind), READ(int64_t, address));
    }
}

Value coerce_any(Machine *machine, Value value, Type *place) {
    if (!is_assignable(value.type, place))
        stuck_on(machine, arena_print(machine->arena, "'%s'", type_name(machine->program, place)), value);
    if (kind_is_float(place->kind)) return real_number(machine, place->kind, value.real);
    if (!kind_is_integer(place->kind)) return value;
    if (value.type->kind == KIND_I32 && place->kind == KIND_UINT) value.integer = (uint32_t)value.integer;
    return load_any(machine, place, (const uint8_t *)&value.integer);
}

void store_any(Machine *machine, Type *type, uint8_t *address, Value value) {
    value = coerce(machine, value, type);
    if (type->kind == KIND_POINTER) {
        StoredPointer *stored = bil_allocate(sizeof *stored, true);
        *stored = (StoredPointer){value, value.frame ? NULL : GC_base(value.address)};
        value.address = (uint8_t *)stored;
    }
    if (type->kind == KIND_VALUE)
        memcpy(address, value.address, type->class->size);
    else if (type->kind == KIND_F32)
        memcpy(address, &(float){(float)value.real}, sizeof(float));
    else if (kind_size(type->kind) == sizeof value.integer)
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
