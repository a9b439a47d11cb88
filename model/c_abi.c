// The System V ABI's classification of values (its Section 3.2.3), with .NET's rules for the bytes that no
// field names.
#include "model/c_abi.h"

#include "core/invariants.h"

enum { MOST_BYTES = MOST_EIGHTBYTES * EIGHTBYTE };

typedef enum { BYTE_UNNAMED, BYTE_INTEGER, BYTE_FLOAT } ByteClass;

static bool mark_bytes(ByteClass *bytes, const Type *type, uint32_t offset);

// C# writes `fixed float x[3]` as a struct with one field and a `.size` of 12. .NET takes any struct of that
// shape for an array of its field.
static uint32_t repeats_of(const Field *field) {
    const Class *class = field->owner;
    uint32_t count = 0;
    EACH (sibling, class->fields) count += is_instance_field(sibling);

    uint32_t size = type_size(field->type);
    assert(size);
    bool is_array = count == 1 && !field->offset && class->size % size == 0;
    return is_array ? class->size / size : 1;
}

static bool mark_fields(ByteClass *bytes, const Class *class, uint32_t offset) {
    EACH (field, class->fields) {
        if (!is_instance_field(field)) continue;
        for (uint32_t i = 0; i < repeats_of(field); i++)
            if (!mark_bytes(bytes, field->type, offset + field->offset + i * type_size(field->type)))
                return false;
    }
    return !class->super || mark_fields(bytes, class->super, offset);
}

// Records what each byte of a value is part of. Returns false if a number in it is not aligned.
static bool mark_bytes(ByteClass *bytes, const Type *type, uint32_t offset) {
    uint32_t size = type_size(type);
    assert(size && offset + size <= MOST_BYTES);
    if (type->kind == KIND_VALUE) return mark_fields(bytes, type->class, offset);

    for (uint32_t i = 0; i < size; i++)
        bytes[offset + i] = kind_is_float(type->kind) ? BYTE_FLOAT : BYTE_INTEGER;
    return offset % size == 0;
}

// A struct of up to 16 bytes, all aligned, travels in registers. A piece takes a floating-point register if
// it holds only reals, and otherwise an integer one. C has no bytes without a field, but `.size` and explicit
// offsets make them. Those after the last field count as more of it, and those before count for nothing. So
// with a `.size` of 16, {int32; float32} takes one register of each sort; and a float64 at offset 8 does too,
// since an empty piece is not a real.
static void classify_struct(CValue *value) {
    ByteClass bytes[MOST_BYTES] = {BYTE_UNNAMED};
    uint32_t size = type_size(value->type);
    value->eightbytes = (size + EIGHTBYTE - 1) / EIGHTBYTE;
    value->in_memory = size > MOST_BYTES || !mark_bytes(bytes, value->type, 0);
    if (value->in_memory) return;

    uint32_t end = size;
    while (end && bytes[end - 1] == BYTE_UNNAMED) end--;
    for (uint32_t i = end; end && i < size; i++) bytes[i] = bytes[end - 1];

    for (uint32_t piece = 0; piece < value->eightbytes; piece++) {
        bool has_float = false;
        bool has_integer = false;
        for (uint32_t i = piece * EIGHTBYTE; i < (piece + 1) * EIGHTBYTE; i++) {
            has_float |= bytes[i] == BYTE_FLOAT;
            has_integer |= bytes[i] == BYTE_INTEGER;
        }
        value->is_float[piece] = has_float && !has_integer;
    }
}

static CValue classify(Type *type, CForm form) {
    assert(form.form != FORM_MISMATCHED && form.form != FORM_UNSUPPORTED);
    CValue value = {.type = type, .form = form};
    if (form.kind == KIND_VALUE) {
        classify_struct(&value);
    } else if (form.kind != KIND_VOID) {
        value.eightbytes = 1;
        value.is_float[0] = kind_is_float(form.kind);
    }
    return value;
}

typedef struct {
    uint32_t integers, floats;
} Registers;

// An argument is never split: if a piece finds no register, all of it goes on the stack, and leaves the
// registers to later arguments.
static void take_registers(Registers *taken, CValue *argument) {
    if (argument->in_memory) return;
    Registers after = *taken;
    for (uint32_t piece = 0; piece < argument->eightbytes; piece++) {
        if (argument->is_float[piece])
            after.floats++;
        else
            after.integers++;
    }
    argument->in_memory = after.integers > C_INTEGER_REGISTERS || after.floats > C_FLOAT_REGISTERS;
    if (!argument->in_memory) *taken = after;
}

static CForm as_it_is(const Type *type) { return (CForm){.form = FORM_SAME, .kind = type->kind}; }

CCall plan_c_call(Arena *arena, const Program *program, const Method *method) {
    bool is_foreign = method_has(method, METHOD_PINVOKE);
    Type *result = method->signature->result;
    CCall call = {.result = classify(result, is_foreign ? result_form(program, method) : as_it_is(result))};

    Registers taken = {.integers = call.result.in_memory};
    for (uint32_t i = 0; i < method->argument_count; i++) {
        Type *type = argument_type(method, i);
        CValue argument = classify(type, is_foreign ? parameter_form(program, method, i) : as_it_is(type));
        take_registers(&taken, &argument);
        PUSH(arena, call.arguments, argument);
    }
    return call;
}
