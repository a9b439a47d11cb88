// Direct and virtual calls. The world knows every method that a virtual call can reach. If there is one, the
// call is direct; if there are a few, tests of the class word choose among direct calls, which LLVM may
// inline; and otherwise the code comes from the table that follows the class's descriptor.
#include "lower/dispatch.h"

#include "lower/abi.h"
#include "lower/build.h"
#include "lower/casts.h"
#include "lower/checks.h"
#include "lower/methods.h"
#include "lower/narrowing.h"
#include "lower/natives.h"
#include "lower/objects.h"
#include "lower/values.h"

Value call_method(Function *fn, Call call) {
    const Method *method = call.method;
    call.has_this = method_has_this(method);
    if (!method->def->native || method_has(method, METHOD_PINVOKE)) return emit_call(fn, call);
    Value result = call_native(fn, method, call.arguments);
    if (call.is_tail) emit_return(fn, method->signature->result, result);
    return result;
}

// A direct call whose receiver is an object, of one method that the call can reach. The arguments are left as
// they were, for the next such method.
static Value call_on_object(Function *fn, Call call, const Method *method) {
    Value object = call.arguments[0];
    Value receiver = object;
    if (method->owner != call.method->owner) receiver = narrow(fn, receiver, method->owner->boxed);
    if (is_value_class(method->owner)) receiver = payload_of(fn, receiver);

    call.method = method;
    call.arguments[0] = receiver;
    Value result = call_method(fn, call);
    call.arguments[0] = object;
    return result;
}

Value call_on_present_object(Function *fn, Call call) {
    non_null(fn, call.arguments[0]);
    return call_on_object(fn, call, call.method);
}

static Value table_entry(Function *fn, const Dispatch *dispatch, Value object) {
    size_t offset = sizeof(BilClass) + dispatch->table_index * sizeof(void *);
    return load(fn, descriptor_word(fn, class_of(fn, object), offset, fn->unit->program->known.object->type));
}

// Goes on in a block that is entered only if the class is one of the target's. Returns the block for any
// other.
static Block guard(Function *fn, Value class, const Target *target) {
    Block chosen = new_block(fn);
    Block other = new_block(fn);
    LLVMBuildCondBr(fn->builder, is_one_of(fn, class, target->types), chosen, other);
    continue_at(fn, chosen);
    return other;
}

// Tries each target in turn. The last needs no test. The results meet in a slot, unless each call returns
// from the function, or leaves a value class where the call says.
static Value call_guarded(Function *fn, const Dispatch *dispatch, Call call) {
    const Type *type = call.method->signature->result;
    bool has_scalar_result = !call.is_tail && type->kind != KIND_VOID && type->kind != KIND_VALUE;
    Value class = class_of(fn, call.arguments[0]);
    Value slot = has_scalar_result ? new_slot(fn, operand_type(fn->unit, type), sizeof(void *)) : NULL;
    Block done = call.is_tail ? NULL : new_block(fn);

    EACH (target, dispatch->targets) {
        Block next = target == LAST(dispatch->targets) ? done : guard(fn, class, target);
        Value result = call_on_object(fn, call, target->method);
        if (slot) LLVMBuildStore(fn->builder, result, slot);
        if (done) LLVMBuildBr(fn->builder, done);
        if (next) continue_at(fn, next);
    }

    if (!slot) return call.result_address;
    return LLVMBuildLoad2(fn->builder, operand_type(fn->unit, type), slot, "");
}

Value call_virtual(Function *fn, const Dispatch *dispatch, Call call) {
    Value object = non_null(fn, call.arguments[0]);
    if (dispatch->targets.count == 1) return call_on_object(fn, call, LAST(dispatch->targets)->method);
    if (dispatch->targets.count && !dispatch->uses_table) return call_guarded(fn, dispatch, call);
    // With no target there are no objects, so the receiver was null.
    call.code = dispatch->uses_table ? table_entry(fn, dispatch, object) : LLVMConstNull(fn->unit->ptr);
    call.has_this = true;
    return emit_call(fn, call);
}

Value virtual_code(Function *fn, const Dispatch *dispatch, Value object) {
    if (dispatch->uses_table) return table_entry(fn, dispatch, object);
    if (!dispatch->targets.count) return LLVMConstNull(fn->unit->ptr);

    Value code = delegate_code(fn->unit, LAST(dispatch->targets)->method, true);
    for (uint32_t i = dispatch->targets.count - 1; i--;) {
        const Target *target = dispatch->targets.items[i];
        Value is_chosen = is_one_of(fn, class_of(fn, object), target->types);
        Value target_code = delegate_code(fn->unit, target->method, true);
        code = LLVMBuildSelect(fn->builder, is_chosen, target_code, code, "");
    }
    return code;
}
