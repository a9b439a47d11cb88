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

// Whether a static method takes a delegate's target as its own first argument.
static bool takes_target(const Method *method, const Method *invoke) {
    return method->signature->count > invoke->signature->count;
}

// Trusted code may make a delegate from an address that has travelled. `ldftn` gives the entry of a static
// method that drops the target, so the address is compared with each of those that would have to take it.
static Value code_for_loose_address(Function *fn, Value code, const Method *invoke) {
    Unit *unit = fn->unit;
    EACH (method, unit->world->loose_statics) {
        if (!takes_target(method, invoke)) continue;
        Value unbound = LLVMConstPtrToInt(delegate_code(unit, method, false), unit->i64);
        Value bound = LLVMConstPtrToInt(delegate_code(unit, method, true), unit->i64);
        code = LLVMBuildSelect(fn->builder, compare(fn, LLVMIntEQ, code, unbound), bound, code, "");
    }
    return code;
}

Value new_delegate(Function *fn) {
    Unit *unit = fn->unit;
    const Class *class = fn->instr->method->owner;
    const Instr *load = address_load_before(fn->instr);
    Value code = pop_as(fn, unit->program->primitives[KIND_INT]);
    Value target = pop_address(fn);
    if (!load)
        code = code_for_loose_address(fn, code, class->invoke);
    else if (method_has_this(load->method))
        fail_if(fn, is_null(fn, target), BIL_ARGUMENT);
    else if (takes_target(load->method, class->invoke))
        code = LLVMConstPtrToInt(delegate_code(unit, load->method, true), unit->i64);
    else
        target = LLVMConstNull(unit->ptr);

    Value delegate = new_object(fn, class);
    Value payload = payload_of(fn, delegate);
    store(fn, field_place(fn, payload, unit->program->known.delegate_target), target);
    store(fn, field_place(fn, payload, unit->program->known.delegate_code), code);
    return delegate;
}

static Value delegate_part(Function *fn, Value delegate, const Field *field) {
    return load(fn, field_place(fn, payload_of(fn, delegate), field));
}

// Aims a call at a delegate's target and code.
static Call call_through(Function *fn, Value delegate, Call call) {
    const Known *known = &fn->unit->program->known;
    call.arguments[0] = delegate_part(fn, delegate, known->delegate_target);
    Value address = delegate_part(fn, delegate, known->delegate_code);
    call.code = LLVMBuildIntToPtr(fn->builder, address, fn->unit->ptr, "");
    return call;
}

// A call like this one that leaves its arguments intact, for a callee takes over a value class that it is
// given.
static Call repeatable(Function *fn, Call original) {
    const Method *invoke = original.method;
    const Type *result = invoke->signature->result;
    Call call = original;
    call.is_tail = false;
    call.arguments = NEW_ARRAY(fn->unit->arena, Value, invoke->argument_count);
    if (result->kind == KIND_VALUE) call.result_address = new_slot_for(fn, result);

    for (uint32_t i = 0; i < invoke->argument_count; i++) {
        const Type *type = argument_type(invoke, i);
        call.arguments[i] = original.arguments[i];
        if (type->kind != KIND_VALUE) continue;
        call.arguments[i] = new_slot_for(fn, type);
        copy_value(fn, type, call.arguments[i], original.arguments[i]);
    }
    return call;
}

// Calls all but the last of a list, which has at least two. The delegate's own target and code are the
// last's.
static void call_earlier_delegates(Function *fn, Value delegate, Call call) {
    Unit *unit = fn->unit;
    LLVMBuilderRef builder = fn->builder;
    Value list = delegate_part(fn, delegate, unit->program->known.delegate_list);
    Block before = current_block(fn);
    Block done = enter_rare_branch(fn, LLVMBuildIsNotNull(builder, list, ""));

    Block loop = current_block(fn);
    Value index = LLVMBuildPhi(builder, unit->i32, "");
    Call repeated = repeatable(fn, call);
    Value elements = offset_by(fn, list, sizeof(BilArray));
    Value element = LLVMBuildGEP2(builder, unit->ptr, elements, VALUES(index), "");
    Value earlier = LLVMBuildLoad2(builder, unit->ptr, element, "");
    emit_call(fn, call_through(fn, earlier, repeated));

    Value next = LLVMBuildAdd(builder, index, const_i32(unit, 1), "");
    Value length = LLVMBuildLoad2(builder, unit->i32, offset_by(fn, list, offsetof(BilArray, length)), "");
    Value last = LLVMBuildSub(builder, length, const_i32(unit, 1), "");
    LLVMAddIncoming(index, (Value[]){const_i32(unit, 0), next}, (Block[]){before, loop}, 2);
    LLVMBuildCondBr(builder, compare(fn, LLVMIntSLT, next, last), loop, done);
    continue_at(fn, done);
}

// Calls the method that a delegate has been found to hold, which also settles the class of its target.
static void call_guess(Function *fn, Call call, const Method *method) {
    Value target = call.arguments[0];
    if (method_has_this(method))
        call.arguments[0] = narrow(fn, target, method->owner->boxed);
    else if (takes_target(method, call.method))
        call.arguments[0] = narrow_or_null(fn, target, method->signature->parameters[0]);
    emit_call(fn, call);
    call.arguments[0] = target;
}

// Where the program makes delegates of this class from only a few methods, the code is compared with each,
// and called directly so that LLVM can inline it. If there can be no other, the last needs no comparison.
void define_invoke(Function *fn, Call call) {
    enum { MOST_GUESSES = 3 };
    Unit *unit = fn->unit;
    Value delegate = non_null(fn, call.arguments[0]);
    if (unit->world->has_multicast) call_earlier_delegates(fn, delegate, call);
    call = call_through(fn, delegate, call);

    const ClassFacts *facts = class_facts(unit->world, call.method->owner);
    Methods guesses = facts->delegate_targets.count <= MOST_GUESSES ? facts->delegate_targets : (Methods){0};
    EACH (method, guesses) {
        Call guess = call;
        guess.code = delegate_code(unit, method, takes_target(method, call.method));
        if (!facts->has_other_targets && method == LAST(guesses)) {
            call_guess(fn, guess, method);
            return;
        }

        Block right = new_block(fn);
        Block wrong = new_block(fn);
        LLVMBuildCondBr(fn->builder, compare(fn, LLVMIntEQ, call.code, guess.code), right, wrong);
        continue_at(fn, right);
        call_guess(fn, guess, method);
        continue_at(fn, wrong);
    }
    emit_call(fn, call);
}
