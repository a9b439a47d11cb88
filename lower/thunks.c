// The function for each way into a method, including those whose code the compiler supplies.
#include "core/limits.h"
#include "lower/unit.h"

// The code that takes an object and then the method's arguments. A static method that is bound takes the
// object as its own first argument.
Value delegate_code(Unit *unit, Method *method, bool is_bound) {
    if (!method_has_this(method)) return function_for(unit, method, is_bound ? ENTRY_PLAIN : ENTRY_UNBOUND);
    return function_for(unit, method, is_value_class(method->owner) ? ENTRY_BOXED : ENTRY_PLAIN);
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
    Block before = LLVMGetInsertBlock(fn->builder);
    Block done = enter_rare_branch(fn, LLVMBuildIsNotNull(fn->builder, list, ""));
    Block loop = LLVMGetInsertBlock(fn->builder);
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

static void define_invoke(Function *fn, Call call) {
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

static void define_supplied(Function *fn, Method *method, Entry entry) {
    bool has_this = method_has_this(method) || entry == ENTRY_UNBOUND;
    Call call = {.method = method,
                 .has_this = has_this,
                 .arguments = receive_arguments(fn, method->signature, has_this),
                 .is_tail = true};
    if (entry == ENTRY_BOXED) call.arguments[0] = payload_of(fn, call.arguments[0]);
    if (entry == ENTRY_UNBOUND) call.arguments++;
    if (entry == ENTRY_PLAIN && method_has(method, METHOD_PINVOKE)) {
        if (method_triggers_initializer(method)) ensure_initialized(fn, method->owner);
        emit_return(fn, method->signature->result, call_pinvoke(fn, method, call.arguments));
    } else if (entry == ENTRY_PLAIN && method_has(method, METHOD_RUNTIME)) {
        define_invoke(fn, call);
    } else {
        call_method(fn, call);
    }
}

void define_function(Unit *unit, Pending pending) {
    Method *method = pending.method;
    bool has_body =
        pending.entry == ENTRY_PLAIN && !method->def->native && !method_has(method, METHOD_RUNTIME);
    const struct Parts *parts = has_body ? plan_parts(unit, method) : NULL;
    Function fn =
        begin_function(unit, function_for(unit, method, pending.entry), has_body && !parts ? method : NULL);
    if (parts)
        lower_in_parts(&fn, method, parts);
    else if (has_body)
        lower_body(&fn);
    else
        define_supplied(&fn, method, pending.entry);
    if (fn.frame_size > LIMIT_FRAME_BYTES || unit->argument_buffer_size > LIMIT_FRAME_BYTES)
        error_at(unit->diagnostics, method->def->pos, TAG_LIMIT,
                 "the variables and operands of a method may take at most %d bytes", LIMIT_FRAME_BYTES);
}
