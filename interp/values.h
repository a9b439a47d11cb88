// Typed values, their trips to and from memory, and the operand stack. The common cases are inline.
#pragma once

#include "interp/machine.h"

Value load_any(Machine *machine, Type *type, const uint8_t *address);
void store_any(Machine *machine, Type *type, uint8_t *address, Value value);
Value coerce_any(Machine *machine, Value value, Type *place);
Value box(Machine *machine, Type *type, Value value);

static inline Type *primitive(const Machine *machine, Kind kind) {
    return machine->program->primitives[kind];
}

static inline Value number(Machine *machine, Kind kind, int64_t integer) {
    return (Value){.type = primitive(machine, kind), .integer = integer};
}

static inline Value real_number(Machine *machine, Kind kind, double real) {
    return (Value){.type = primitive(machine, kind), .real = kind == KIND_F32 ? (float)real : real};
}

// What a void method returns.
static inline Value no_value(Machine *machine) { return number(machine, KIND_VOID, 0); }

static inline Value reference(Machine *machine, BilObject *object) {
    return (Value){.type = object ? type_of(object) : machine->program->null_type, .object = object};
}

static inline Value pointer(Machine *machine, Type *target, uint8_t *address, Lifetime *frame) {
    Type *type = target->pointer ? target->pointer : pointer_to(machine->program, target);
    return (Value){.type = type, .address = address, .frame = frame};
}

// Whether a relation holds between two ordered numbers.
static inline bool holds(Comparison comparison, bool is_less, bool is_greater) {
    switch (comparison) {
    case COMPARE_EQ: return !is_less && !is_greater;
    case COMPARE_NE: return is_less || is_greater;
    case COMPARE_GE: return !is_less;
    case COMPARE_GT: return is_greater;
    case COMPARE_LE: return !is_greater;
    case COMPARE_LT: return is_less;
    }
    UNREACHABLE("there is no other comparison");
}

// Where a pointer points. Gets stuck if it dangles.
static inline uint8_t *follow(Machine *machine, Value pointer) {
    if (pointer.type->kind != KIND_POINTER) stuck_on(machine, "a pointer", pointer);
    if (pointer.frame && pointer.frame->has_ended)
        stuck(machine, "dangling pointer into the frame of '%s', which has returned",
              method_name(machine->arena, pointer.frame->method));
    if (!pointer.address) bil_fail(BIL_NULL_REFERENCE);
    return pointer.address;
}

static inline BilObject *object_of(Machine *machine, Value value) {
    if (!is_reference(value.type)) stuck_on(machine, "a reference", value);
    return value.object;
}

static inline BilObject *non_null(Machine *machine, Value value) {
    if (!object_of(machine, value)) bil_fail(BIL_NULL_REFERENCE);
    return value.object;
}

// The value as it would be after being stored in a place of this type. Gets stuck if it cannot be.
static inline Value coerce(Machine *machine, Value value, Type *place) {
    return value.type == place ? value : coerce_any(machine, value, place);
}

// Fields may be unaligned, so every access is a copy of bytes.
#define READ(T, address) (*(T *)memcpy(&(T){0}, address, sizeof(T)))

static inline Value load(Machine *machine, Type *type, const uint8_t *address) {
    if (type->kind == KIND_I32) return number(machine, KIND_I32, READ(int32_t, address));
    if (type->kind == KIND_F64) return real_number(machine, KIND_F64, READ(double, address));
    if (is_reference(type)) return reference(machine, READ(BilObject *, address));
    return load_any(machine, type, address);
}

static inline void store(Machine *machine, Type *type, uint8_t *address, Value value) {
    if (value.type == type && type->kind == KIND_I32)
        memcpy(address, &(int32_t){(int32_t)value.integer}, sizeof(int32_t));
    else if (value.type == type && (type->kind == KIND_F64 || is_reference(type)))
        memcpy(address, &(int64_t){value.integer}, sizeof(int64_t));
    else
        store_any(machine, type, address, value);
}

// A wider copy would stall on the word-sized stores that have just made the value.
static inline void copy_value(Value *to, const Value *from) {
    to->type = from->type;
    to->integer = from->integer;
    to->frame = from->frame;
}

static inline void push(Activation *self, Value value) {
    if (self->top == self->limit) stuck(self->machine, "the operand stack is deeper than the verifier found");
    copy_value(self->top++, &value);
}

// Returns the first of them. They stay where they are until the next push.
static inline Value *pop_many(Activation *self, size_t count) {
    if ((size_t)(self->top - self->bottom) < count)
        stuck(self->machine, "'%s' has too few operands", self->instr->mnemonic);
    self->top -= count;
    return self->top;
}

static inline const Value *top_operand(Activation *self) {
    if (self->top == self->bottom) stuck(self->machine, "'%s' has too few operands", self->instr->mnemonic);
    return self->top - 1;
}

static inline Value pop(Activation *self) {
    Value value;
    copy_value(&value, pop_many(self, 1));
    return value;
}
