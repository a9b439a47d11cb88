// The instructions that only trusted code has.
#include "lower/abi.h"
#include "lower/build.h"
#include "lower/instructions.h"
#include "lower/operands.h"
#include "lower/values.h"

// A count of bytes is unsigned.
static Value pop_size(Function *fn) {
    return LLVMBuildIntCast2(fn->builder, pop(fn).value, fn->unit->i64, false, "");
}

// The memory is always zeroed, as locals are.
static void lower_localloc(Function *fn) {
    Unit *unit = fn->unit;
    Value size = pop_size(fn);
    Value memory = LLVMBuildArrayAlloca(fn->builder, unit->i8, size, "");
    LLVMSetAlignment(memory, BIL_GRANULE);
    LLVMBuildMemSet(fn->builder, memory, LLVMConstNull(unit->i8), size, BIL_GRANULE);
    push(fn, LLVMBuildPtrToInt(fn->builder, memory, unit->i64, ""));
}

// .NET allows the blocks to overlap, though the standard does not.
static void lower_copy(Function *fn) {
    Value size = pop_size(fn);
    Value from = pop_address(fn);
    LLVMBuildMemMove(fn->builder, pop_address(fn), 1, from, 1, size);
}

static void lower_fill(Function *fn) {
    Value size = pop_size(fn);
    Value byte = LLVMBuildTrunc(fn->builder, pop(fn).value, fn->unit->i8, "");
    LLVMBuildMemSet(fn->builder, pop_address(fn), byte, size, 1);
}

// The checker has allowed only scalars, which C takes just as they are on the stack.
static Value call_c(Function *fn, Value code, Value *arguments) {
    const Signature *signature = fn->instr->method->signature;
    const Type *result = signature->result;
    unsigned count = (unsigned)signature->count;
    LLVMTypeRef type = type_for_call(fn->unit, operand_type(fn->unit, result), arguments, count, false);
    return convert(fn, (Operand){signature->result, call_value(fn, type, code, arguments, count)}, result);
}

// `ldftn` gives the code that a delegate would hold, which takes an object first. For a static method that is
// ignored, and for a value it is the box that the value would lie in.
static Value pop_target(Function *fn) {
    if (!method_has_this(fn->instr->method)) return LLVMConstNull(fn->unit->ptr);
    bool is_object = is_reference(LAST(fn->stack).type);
    Value target = pop_address(fn);
    Value back = const_i64(fn->unit, -(int64_t)sizeof(BilObject));
    return is_object ? target : LLVMBuildGEP2(fn->builder, fn->unit->i8, target, VALUES(back), "");
}

static void lower_calli(Function *fn) {
    const Method *method = fn->instr->method;
    const Signature *signature = method->signature;
    Call call = {.method = method, .has_this = true, .code = pop_address(fn)};
    call.arguments = NEW_ARRAY(fn->unit->arena, Value, 1 + signature->count);
    for (size_t i = signature->count; i--;) call.arguments[1 + i] = pop_as(fn, signature->parameters[i]);
    call.arguments[0] = pop_target(fn);
    if (signature->result->kind == KIND_VALUE)
        call.result_address = home(fn, fn->stack.count, signature->result);

    bool is_c = method->def->signature.is_unmanaged;
    Value result = is_c ? call_c(fn, call.code, call.arguments + 1) : emit_call(fn, call);
    if (fn->instr->result) push(fn, result);
}

void lower_unsafe(Function *fn) {
    switch (fn->instr->op) {
    case OP_LOCALLOC: lower_localloc(fn); break;
    case OP_CPBLK: lower_copy(fn); break;
    case OP_INITBLK: lower_fill(fn); break;
    case OP_CALLI: lower_calli(fn); break;
    default: UNREACHABLE("the instruction is verifiable");
    }
}
