// The instructions that call a method, construct an object or a value, or take the address of a method.
#include "lower/abi.h"
#include "lower/build.h"
#include "lower/checks.h"
#include "lower/delegates.h"
#include "lower/dispatch.h"
#include "lower/initializers.h"
#include "lower/instructions.h"
#include "lower/methods.h"
#include "lower/objects.h"
#include "lower/operands.h"
#include "lower/places.h"
#include "lower/values.h"

// Pops all but `this`, for which it leaves room.
static Value *pop_arguments(Function *fn) {
    const Method *method = fn->instr->method;
    Value *arguments = NEW_ARRAY(fn->unit->arena, Value, method->argument_count);
    for (size_t i = method->signature->count; i--;)
        arguments[i + method_has_this(method)] = pop_as(fn, method->signature->parameters[i]);
    return arguments;
}

// The paper's constructor has no body: it stores its arguments in the fields, in order.
static void construct(Function *fn, Value *arguments) {
    const Method *method = fn->instr->method;
    if (!method_has(method, METHOD_PAPER_CONSTRUCTOR)) {
        call_method(fn, (Call){.method = method, .arguments = arguments});
        return;
    }

    if (method_triggers_initializer(method)) ensure_initialized(fn, method->owner);
    Value self = arguments[0];
    Value payload = is_value_class(method->owner) ? usable_pointer(fn, self) : payload_of(fn, self);
    Fields fields = instance_fields(fn->unit->arena, method->owner);
    EACH (field, fields) store(fn, field_place(fn, payload, field), arguments[field_index + 1]);
}

static Value lower_newobj(Function *fn) {
    const Method *method = fn->instr->method;
    const Class *class = method->owner;
    if (method_has(method, METHOD_RUNTIME)) return new_delegate(fn);

    Value *arguments = pop_arguments(fn);
    if (!is_value_class(class)) {
        arguments[0] = new_object(fn, class);
        construct(fn, arguments);
        return arguments[0];
    }

    // A value is built above every operand, since an argument of its own class may be waiting in its home.
    arguments[0] = home(fn, fn->method->body->max_stack, fn->instr->result);
    Place value = {arguments[0], class->type, NULL};
    store_zero(fn, value);
    construct(fn, arguments);
    return load(fn, value);
}

// The object that `constrained.` makes of a pointer to its type.
static Value constrained_receiver(Function *fn, Value pointer) {
    Type *type = fn->instr->type;
    Value value = load(fn, (Place){usable_pointer(fn, pointer), type, NULL});
    return is_reference(type) ? value : new_box(fn, type, value);
}

// A call whose result has to be converted before it is returned cannot give up the frame, even after `tail.`.
static Call pop_call(Function *fn) {
    const Instr *instr = fn->instr;
    const Type *result = instr->method->signature->result;
    Call call = {.method = instr->method, .arguments = pop_arguments(fn)};
    call.is_tail = (instr->flags & INSTR_TAIL) && returns_as_is(result, fn->method->signature->result);

    if (method_has_this(call.method)) call.arguments[0] = pop_address(fn);
    if (result->kind == KIND_VALUE) call.result_address = home(fn, fn->stack.count, result);
    if (instr->flags & INSTR_CONSTRAINED) call.arguments[0] = constrained_receiver(fn, call.arguments[0]);
    return call;
}

static Value invoke(Function *fn, Call call) {
    if (fn->instr->op == OP_CALL) return call_method(fn, call);
    const Dispatch *dispatch = dispatch_of(fn->unit->world, fn->instr);
    return dispatch ? call_virtual(fn, dispatch, call) : call_on_present_object(fn, call);
}

static void lower_invocation(Function *fn) {
    Call call = pop_call(fn);
    if (method_has(call.method, METHOD_CONSTRUCTOR)) {
        construct(fn, call.arguments);
        return;
    }
    Value result = invoke(fn, call);
    if (fn->instr->result && !call.is_tail) push(fn, result);
}

// `ldftn` and `ldvirtftn` give the code that a delegate would hold.
static Value method_code(Function *fn) {
    const Method *method = fn->instr->method;
    if (fn->instr->op == OP_LDVIRTFTN) {
        Value object = non_null(fn, pop(fn).value);
        const Dispatch *dispatch = dispatch_of(fn->unit->world, fn->instr);
        if (dispatch) return virtual_code(fn, dispatch, object);
    }
    return delegate_code(fn->unit, method, method_has_this(method));
}

void lower_call(Function *fn) {
    switch (fn->instr->op) {
    case OP_CALL:
    case OP_CALLVIRT: lower_invocation(fn); break;
    case OP_NEWOBJ: push(fn, lower_newobj(fn)); break;
    case OP_LDFTN:
    case OP_LDVIRTFTN: push(fn, LLVMBuildPtrToInt(fn->builder, method_code(fn), fn->unit->i64, "")); break;
    default: UNREACHABLE("the instruction is not a call");
    }
}
