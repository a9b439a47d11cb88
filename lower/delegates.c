// Delegates. One holds a target and some code, and calling it calls the code with the target before the
// arguments. For a static method that takes no target, the code is an entry that drops it.
#include "lower/delegates.h"

#include "lower/abi.h"
#include "lower/build.h"
#include "lower/checks.h"
#include "lower/methods.h"
#include "lower/narrowing.h"
#include "lower/objects.h"
#include "lower/operands.h"
#include "lower/places.h"
#include "lower/values.h"

Value new_delegate(Function *fn) {
    const Instr *load = fn->instr - 1;
    Class *class = fn->instr->method->owner;
    const Known *known = &fn->unit->program->known;
    Value code = pop(fn).value, target = pop(fn).value;
    if (method_has_this(load->method))
        fail_if(fn, is_null(fn, target), BIL_ARGUMENT);
    else if (load->method->signature->count == class->invoke->signature->count)
        target = LLVMConstNull(fn->unit->ptr);
    else
        code = LLVMConstPtrToInt(delegate_code(fn->unit, load->method, true), fn->unit->i64);
    Value delegate = new_object(fn, class), payload = payload_of(fn, delegate);
    store(fn, field_place(fn, payload, known->delegate_target), target);
    store(fn, field_place(fn, payload, known->delegate_code), code);
    return delegate;
}

static Value delegate_part(Function *fn, Value delegate, const Field *field) {
    return load(fn, field_place(fn, payload_of(fn, delegate), field));
}

static Call call_through(Function *fn, Value delegate, Call call) {
    call.arguments[0] = delegate_part(fn, delegate, fn->unit->program->known.delegate_target);
    call.code = LLVMBuildIntToPtr(
        fn->builder, delegate_part(fn, delegate, fn->unit->program->known.delegate_code), fn->unit->ptr, "");
    return call;
}

// Calls all but the last of a list. The delegate's own target and code are the last's.
static void call_earlier_delegates(Function *fn, Value delegate, Call call) {
    Unit *unit = fn->unit;
    const Method *invoke = call.method;
    Value list = delegate_part(fn, delegate, fn->unit->program->known.delegate_list),
          *originals = call.arguments;
    Block before = current_block(fn);
    Block done = enter_rare_branch(fn, LLVMBuildIsNotNull(fn->builder, list, ""));
    Block loop = current_block(fn);
    Value index = LLVMBuildPhi(fn->builder, unit->i32, "");
    call.is_tail = false;
    call.arguments = NEW_ARRAY(unit->arena, Value, invoke->argument_count);
    if (invoke->signature->result->kind == KIND_VALUE)
        call.result_address = new_slot_for(fn, invoke->signature->result);
    for (uint32_t i = 0; i < invoke->argument_count; i++) {
        Type *type = argument_type(invoke, i);
        call.arguments[i] = originals[i];
        if (type->kind != KIND_VALUE) continue;
        Value copy = call.arguments[i] = new_slot_for(fn, type); // each callee takes over its own
        store(fn, (Place){copy, type, NULL}, originals[i]);
    }
    Value element =
        LLVMBuildGEP2(fn->builder, unit->ptr, offset_by(fn, list, sizeof(BilArray)), &index, 1, "");
    emit_call(fn, call_through(fn, LLVMBuildLoad2(fn->builder, unit->ptr, element, ""), call));
    Value next = LLVMBuildAdd(fn->builder, index, const_i32(unit, 1), "");
    Value length =
        LLVMBuildLoad2(fn->builder, unit->i32, offset_by(fn, list, offsetof(BilArray, length)), "");
    LLVMAddIncoming(index, (Value[]){const_i32(unit, 0), next}, (Block[]){before, loop}, 2);
    Value last = LLVMBuildSub(fn->builder, length, const_i32(unit, 1), "");
    LLVMBuildCondBr(fn->builder, compare(fn, LLVMIntSLT, next, last), loop, done);
    continue_at(fn, done);
}

// Calls the method that a delegate has been found to hold, which also settles the class of its target.
static void call_guess(Function *fn, Call call, const Method *method) {
    Value target = call.arguments[0];
    if (method_has_this(method))
        call.arguments[0] = narrow(fn, target, method->owner->boxed);
    else if (method->signature->count > call.method->signature->count)
        call.arguments[0] = narrow_or_null(fn, target, method->signature->parameters[0]);
    emit_call(fn, call);
    call.arguments[0] = target;
}

void define_invoke(Function *fn, Call call) {
    enum { MOST_GUESSES = 3 };
    Unit *unit = fn->unit;
    const ClassFacts *facts = class_facts(unit->world, call.method->owner);
    Value delegate = non_null(fn, call.arguments[0]);
    if (unit->world->has_multicast) call_earlier_delegates(fn, delegate, call);
    call = call_through(fn, delegate, call);
    // Where the program makes few delegates of this class, direct calls let LLVM inline their methods.
    Methods guesses = facts->delegate_targets.count <= MOST_GUESSES ? facts->delegate_targets : (Methods){0};
    EACH (method, guesses) {
        Call guess = call;
        guess.code = delegate_code(unit, method, method->signature->count > call.method->signature->count);
        if (!facts->has_other_targets && method == LAST(guesses)) {
            call_guess(fn, guess, method);
            return;
        }
        Block right = new_block(fn), wrong = new_block(fn);
        LLVMBuildCondBr(fn->builder, compare(fn, LLVMIntEQ, call.code, guess.code), right, wrong);
        continue_at(fn, right);
        call_guess(fn, guess, method);
        continue_at(fn, wrong);
    }
    emit_call(fn, call);
}
