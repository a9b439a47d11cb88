// The instructions that push a constant: a number, null, a string, a size or a token.
#include "lower/constants.h"
#include "lower/instructions.h"
#include "lower/operands.h"
#include "lower/places.h"
#include "lower/values.h"

typedef struct Tokens {
    Map initial_bytes; // by field
} Tokens;

static Tokens *tokens_of(Unit *unit) {
    if (!unit->tokens) unit->tokens = NEW(unit->arena, Tokens);
    return unit->tokens;
}

// A constant copy of the bytes that a static field starts with.
static Value initial_bytes(Unit *unit, const Field *field) {
    Map *known = &tokens_of(unit)->initial_bytes;
    Value bytes = map_get(known, field, NULL);
    if (bytes) return bytes;
    bytes = bytes_constant(unit, field->data, type_size(field->type));
    map_put(unit->arena, known, field, NULL, bytes);
    return bytes;
}

// Fills in a RuntimeTypeHandle, a RuntimeFieldHandle or a RuntimeMethodHandle.
static Value lower_token(Function *fn) {
    Unit *unit = fn->unit;
    const Instr *instr = fn->instr;
    const Known *known = &unit->program->known;
    Value handle = home(fn, fn->stack.count, instr->result);
    store_zero(fn, (Place){handle, instr->result, NULL});

    if (instr->result->class == known->type_handle) {
        Value descriptor = descriptor_of(unit, boxed_type(instr->type));
        store(fn, field_place(fn, handle, known->handle_type), descriptor);
    } else if ((instr->flags & INSTR_OF_FIELD) && instr->field->data) {
        Value address = LLVMConstPtrToInt(initial_bytes(unit, instr->field), unit->i64);
        Value size = const_i32(unit, type_size(instr->field->type));
        store(fn, field_place(fn, handle, known->handle_data), address);
        store(fn, field_place(fn, handle, known->handle_size), size);
    }
    return handle;
}

static Value constant_value(Function *fn) {
    Unit *unit = fn->unit;
    const Instr *instr = fn->instr;
    switch (instr->op) {
    case OP_LDC_I4: return const_i32(unit, instr->integer);
    case OP_LDC_I8: return const_i64(unit, instr->integer);
    case OP_LDC_R4:
    case OP_LDC_R8: return LLVMConstReal(operand_type(unit, instr->result), instr->real);
    case OP_LDNULL: return LLVMConstNull(unit->ptr);
    case OP_LDSTR: return string_constant(unit, instr->string);
    case OP_SIZEOF: return const_i32(unit, type_size(instr->type));
    case OP_LDTOKEN: return lower_token(fn);
    default: UNREACHABLE("the instruction is not a constant");
    }
}

void lower_constant(Function *fn) { push(fn, constant_value(fn)); }
