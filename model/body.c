#include "model/body.h"

#include "model/types.h"

uint32_t array_method_indices(const Instr *instr) {
    assert(op_has(instr->op, TRAIT_MEMBER));
    uint32_t dimensions = index_count(instr->type);
    return instr->flags & INSTR_LOWER_BOUNDS ? 2 * dimensions : dimensions;
}

uint32_t instr_pops(const Method *method, const Instr *instr) {
    if (op_info[instr->op].pops != VARIES) return (uint32_t)op_info[instr->op].pops;
    switch (instr->op) {
    case OP_RET: return method->signature->result->kind != KIND_VOID;
    case OP_NEWOBJ: return (uint32_t)instr->method->signature->count;
    case OP_CALL:
    case OP_CALLVIRT: return instr->method->argument_count;
    case OP_CALLI: return instr->method->argument_count + 1;
    case OP_ARRAY_NEW: return array_method_indices(instr);
    case OP_ARRAY_GET:
    case OP_ARRAY_AT: return 1 + array_method_indices(instr);
    case OP_ARRAY_SET: return 1 + array_method_indices(instr) + 1;
    default: UNREACHABLE("the table says how many operands this instruction pops");
    }
}

bool body_has_filter(const Body *body) {
    EACH (clause, body->clauses)
        if (clause->kind == REGION_FILTER) return true;
    return false;
}

size_t *variable_offsets(Arena *arena, const Body *body) {
    size_t *offsets = NEW_ARRAY(arena, size_t, body->variables.count + 1);
    EACH (variable, body->variables)
        offsets[variable_index + 1] = offsets[variable_index] + slot_size(variable.type);
    return offsets;
}
