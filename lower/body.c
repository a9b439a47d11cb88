// A method's variables, blocks and branches. Within a block the operand stack is a list of LLVM values;
// between blocks it waits in stack slots, which LLVM turns back into registers.
#include "lower/unit.h"

Block block_at(Function *fn, uint32_t index) {
    Block way_out = fn->part ? way_out_of_part(fn, index) : NULL;
    if (way_out) return way_out;
    if (!fn->blocks[index]) fn->blocks[index] = new_block(fn);
    return fn->blocks[index];
}

// Leaves the operands as the target expects them: a join may have widened a number.
static Block edge_to(Function *fn, uint32_t target) {
    for (const Stack *stack = fn->method->body->code.items[target].stack; stack->depth;
         stack = stack->below) {
        if (stack->type->kind == KIND_VALUE) continue;
        LLVMBuildStore(fn->builder, convert(fn, fn->stack.items[stack->depth - 1], stack->type),
                       home(fn, stack->depth - 1, stack->type));
    }
    return block_at(fn, target);
}

static void enter_block(Function *fn, uint32_t index) {
    const Stack *stack = fn->instr->stack;
    LLVMMoveBasicBlockAfter(block_at(fn, index), LLVMGetInsertBlock(fn->builder));
    continue_at(fn, block_at(fn, index));
    for (fn->stack.count = 0; fn->stack.count < stack->depth;) PUSH(fn->unit->arena, fn->stack, {0});
    for (; stack->depth; stack = stack->below) {
        Value slot = home(fn, stack->depth - 1, stack->type);
        fn->stack.items[stack->depth - 1] =
            (Operand){stack->type, load(fn, (Place){slot, stack->type, NULL})};
    }
}

static void branch_if(Function *fn, Value condition, uint32_t index) {
    Block taken = edge_to(fn, fn->instr->target);
    LLVMBuildCondBr(fn->builder, condition, taken, edge_to(fn, index + 1));
}

static void lower_switch(Function *fn, uint32_t index) {
    const Targets *targets = fn->instr->targets;
    Value value = pop(fn).value;
    EACH (target, *targets) edge_to(fn, target);
    Value branch = LLVMBuildSwitch(fn->builder, value, edge_to(fn, index + 1), targets->count);
    EACH (target, *targets)
        LLVMAddCase(branch, LLVMConstInt(LLVMTypeOf(value), target_index, false), block_at(fn, target));
}

static void lower_return(Function *fn) {
    Type *type = fn->method->signature->result;
    Value value = type->kind == KIND_VOID ? NULL : pop_as(fn, type);
    if (fn->part)
        return_from_part(fn, type, value);
    else
        emit_return(fn, type, value);
}

static void lower_control(Function *fn, uint32_t index) {
    const Instr *instr = fn->instr;
    switch (instr->op) {
    case OP_NOP: break;
    case OP_DUP: push(fn, LAST(fn->stack).value); break;
    case OP_POP: pop(fn); break;
    case OP_BR: LLVMBuildBr(fn->builder, edge_to(fn, instr->target)); break;
    case OP_BRFALSE: branch_if(fn, is_null(fn, pop(fn).value), index); break;
    case OP_BRTRUE: branch_if(fn, LLVMBuildIsNotNull(fn->builder, pop(fn).value, ""), index); break;
    case OP_SWITCH: lower_switch(fn, index); break;
    case OP_RET: lower_return(fn); break;
    default: branch_if(fn, pop_comparison(fn), index); break;
    }
}

static bool is_terminated(const Function *fn) {
    return LLVMGetBasicBlockTerminator(LLVMGetInsertBlock(fn->builder)) != NULL;
}

// A filter's code goes in a function of its own.
void lower_blocks(Function *fn, uint32_t start, uint32_t end) {
    const Region *filter = fn->region;
    for (uint32_t index = start; index < end; index++) {
        const Instr *instr = fn->instr = &fn->method->body->code.items[index];
        if (!instr->stack ||
            (instr->region && instr->region->kind == REGION_FILTER && instr->region != filter))
            continue;
        bool is_leader = (instr->flags & INSTR_LEADER) || index == start; // a part may start anywhere
        if (is_leader && !is_terminated(fn)) LLVMBuildBr(fn->builder, edge_to(fn, index));
        if (is_terminated(fn) && !is_leader) continue; // the `ret` after a tail call
        fn->region = instr->region;
        locate(fn, instr->pos);
        if (is_leader) enter_block(fn, index);
        if (!lower_memory(fn) && !lower_arithmetic(fn) && !lower_call(fn) && !lower_array(fn) &&
            !lower_exception(fn))
            lower_control(fn, index);
    }
    if (!is_terminated(fn)) LLVMBuildBr(fn->builder, edge_to(fn, end)); // into the next part
}

// A variable may already have a place, in the frame that filters share. A value class that is passed has its
// own.
static void start_variable(Function *fn, uint32_t variable, Type *type, Value argument) {
    Value *address = &fn->variables[variable];
    if (!*address) *address = argument && type->kind == KIND_VALUE ? argument : new_slot_for(fn, type);
    if (!argument)
        store_zero(fn, (Place){*address, type, NULL});
    else if (argument != *address)
        store(fn, (Place){*address, type, NULL}, argument);
}

void lower_body(Function *fn) {
    const Method *method = fn->method;
    Arena *arena = fn->unit->arena;
    limit_optimization(fn, method->body->code.count);
    Value *arguments = receive_arguments(fn, method->signature, method_has_this(method));
    fn->blocks = NEW_ARRAY(arena, Block, method->body->code.count);
    fn->variables = NEW_ARRAY(arena, Value, method->body->variables.count);
    open_frame(fn);
    EACH (variable, method->body->variables) {
        Value argument = variable_index < method->argument_count ? arguments[variable_index] : NULL;
        start_variable(fn, variable_index, variable.type, argument);
    }
    describe_variables(fn);
    if (method_triggers_initializer(method)) ensure_initialized(fn, method->owner);
    lower_blocks(fn, 0, method->body->code.count);
    define_filters(fn);
}
