// A method's variables and basic blocks. Within a block the operand stack is a list of LLVM values;
// between blocks it waits in stack slots, which LLVM turns back into registers.
#include "lower/body.h"

#include "lower/abi.h"
#include "lower/checks.h"
#include "lower/cuts.h"
#include "lower/debug.h"
#include "lower/filters.h"
#include "lower/initializers.h"
#include "lower/instructions.h"
#include "lower/operands.h"
#include "lower/parts.h"
#include "lower/places.h"
#include "lower/values.h"

Block block_at(Function *fn, uint32_t index) {
    Block way_out = fn->part ? way_out_of_part(fn, index) : NULL;
    if (way_out) return way_out;
    if (!fn->blocks[index]) fn->blocks[index] = new_block(fn);
    return fn->blocks[index];
}

// Leaves the operands in their homes, as the target expects them: a join may have widened a number. A value
// class is always at home.
Block edge_to(Function *fn, uint32_t target) {
    const Stack *expected = fn->method->body->code.items[target].stack;
    for (; expected->depth; expected = expected->below) {
        if (expected->type->kind == KIND_VALUE) continue;
        uint32_t depth = expected->depth - 1;
        Value slot = home(fn, depth, expected->type);
        LLVMBuildStore(fn->builder, convert(fn, fn->stack.items[depth], expected->type), slot);
    }
    return block_at(fn, target);
}

// Takes the operands out of their homes. The verifier has recorded what they are.
static void enter_block(Function *fn, uint32_t index) {
    Block block = block_at(fn, index);
    LLVMMoveBasicBlockAfter(block, current_block(fn));
    continue_at(fn, block);

    const Stack *stack = fn->instr->stack;
    fn->stack.count = 0;
    while (fn->stack.count < stack->depth) PUSH(fn->unit->arena, fn->stack, {0});
    for (; stack->depth; stack = stack->below) {
        uint32_t depth = stack->depth - 1;
        Place place = {home(fn, depth, stack->type), stack->type, NULL};
        fn->stack.items[depth] = (Operand){stack->type, load(fn, place)};
    }
}

static void lower_instruction(Function *fn) {
    switch (op_info[fn->instr->op].family) {
    case FAMILY_CONSTANT: lower_constant(fn); break;
    case FAMILY_VARIABLE: lower_variable(fn); break;
    case FAMILY_NUMBER: lower_number(fn); break;
    case FAMILY_CONTROL: lower_control(fn); break;
    case FAMILY_POINTER: lower_pointer(fn); break;
    case FAMILY_FIELD: lower_field(fn); break;
    case FAMILY_OBJECT: lower_object(fn); break;
    case FAMILY_CALL: lower_call(fn); break;
    case FAMILY_ARRAY: lower_array(fn); break;
    case FAMILY_HANDLER: lower_handler(fn); break;
    case FAMILY_UNSAFE: lower_unsafe(fn); break;
    case FAMILY_PREFIX: UNREACHABLE("a prefix is folded into its instruction");
    }
}

static bool is_terminated(const Function *fn) {
    return LLVMGetBasicBlockTerminator(current_block(fn)) != NULL;
}

// A filter's code goes in a function of its own, so it is skipped unless this is that function.
void lower_blocks(Function *fn, uint32_t start, uint32_t end) {
    const Region *own_filter = fn->region;
    for (uint32_t index = start; index < end; index++) {
        const Instr *instr = &fn->method->body->code.items[index];
        fn->instr = instr;
        bool is_reachable = instr->stack != NULL;
        bool is_in_filter = instr->region && instr->region->kind == REGION_FILTER;
        if (!is_reachable || (is_in_filter && instr->region != own_filter)) continue;

        bool is_leader = (instr->flags & INSTR_LEADER) || index == start; // a part may start anywhere
        if (is_leader && !is_terminated(fn)) LLVMBuildBr(fn->builder, edge_to(fn, index));
        if (!is_leader && is_terminated(fn)) continue; // the `ret` after a tail call

        fn->region = instr->region;
        locate(fn, instr->pos);
        if (is_leader) enter_block(fn, index);
        lower_instruction(fn);
    }
    if (!is_terminated(fn)) LLVMBuildBr(fn->builder, edge_to(fn, end)); // into the next part
}

// A variable may already have a place, in the frame that filters share. A value class that is passed has its
// own.
static void start_variable(Function *fn, uint32_t variable, const Type *type, Value argument) {
    bool brings_place = argument && type->kind == KIND_VALUE;
    if (!fn->variables[variable]) fn->variables[variable] = brings_place ? argument : new_slot_for(fn, type);

    Place place = {fn->variables[variable], type, NULL};
    if (!argument)
        store_zero(fn, place);
    else if (argument != place.address)
        store(fn, place, argument);
}

void lower_body(Function *fn) {
    const Method *method = fn->method;
    const Body *body = method->body;
    limit_optimization(fn, body->code.count);
    fn->blocks = NEW_ARRAY(fn->unit->arena, Block, body->code.count);
    fn->variables = NEW_ARRAY(fn->unit->arena, Value, body->variables.count);

    Value *arguments = receive_arguments(fn, method->signature, method_has_this(method));
    open_frame(fn);
    EACH (variable, body->variables) {
        Value argument = variable_index < method->argument_count ? arguments[variable_index] : NULL;
        start_variable(fn, variable_index, variable.type, argument);
    }
    describe_variables(fn);
    if (body->clears_this)
        store_zero(fn, (Place){usable_pointer(fn, arguments[0]), method->owner->type, NULL});

    if (method_triggers_initializer(method)) ensure_initialized(fn, method->owner);
    lower_blocks(fn, 0, body->code.count);
    define_filters(fn);
}
