// Branches, `ret`, and the instructions that only shuffle the operand stack.
#include "lower/abi.h"
#include "lower/body.h"
#include "lower/build.h"
#include "lower/instructions.h"
#include "lower/operands.h"
#include "lower/parts.h"

static void branch_if(Function *fn, Value condition) {
    Block taken = edge_to(fn, fn->instr->target);
    LLVMBuildCondBr(fn->builder, condition, taken, edge_to(fn, current_index(fn) + 1));
}

// The operands for every target are stored before the branch, which ends the block.
static void lower_switch(Function *fn) {
    const Targets *targets = fn->instr->targets;
    Value value = pop(fn).value;
    EACH (target, *targets) edge_to(fn, target);
    Block otherwise = edge_to(fn, current_index(fn) + 1);

    Value branch = LLVMBuildSwitch(fn->builder, value, otherwise, targets->count);
    EACH (target, *targets) {
        Value number = LLVMConstInt(LLVMTypeOf(value), target_index, false);
        LLVMAddCase(branch, number, block_at(fn, target));
    }
}

static void lower_return(Function *fn) {
    Type *type = fn->method->signature->result;
    Value value = type->kind == KIND_VOID ? NULL : pop_as(fn, type);
    if (fn->part)
        return_from_part(fn, type, value);
    else
        emit_return(fn, type, value);
}

void lower_control(Function *fn) {
    const Instr *instr = fn->instr;
    switch (instr->op) {
    case OP_NOP: break;
    case OP_DUP: push(fn, LAST(fn->stack).value); break;
    case OP_POP: pop(fn); break;
    case OP_BR: LLVMBuildBr(fn->builder, edge_to(fn, instr->target)); break;
    case OP_BRFALSE: branch_if(fn, is_null(fn, pop(fn).value)); break;
    case OP_BRTRUE: branch_if(fn, LLVMBuildIsNotNull(fn->builder, pop(fn).value, "")); break;
    case OP_SWITCH: lower_switch(fn); break;
    case OP_RET: lower_return(fn); break;
    case OP_BEQ:
    case OP_BNE:
    case OP_BGE:
    case OP_BGT:
    case OP_BLE:
    case OP_BLT: branch_if(fn, pop_comparison(fn)); break;
    default: UNREACHABLE("the instruction is not one of control");
    }
}
