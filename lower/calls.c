// The instructions that call methods: directly, by virtual dispatch, and as constructors.
#include "lower/calls.h"

#include "lower/abi.h"
#include "lower/build.h"
#include "lower/casts.h"
#include "lower/checks.h"
#include "lower/delegates.h"
#include "lower/initializers.h"
#include "lower/instructions.h"
#include "lower/methods.h"
#include "lower/narrowing.h"
#include "lower/natives.h"
#include "lower/objects.h"
#include "lower/operands.h"
#include "lower/places.h"
#include "lower/values.h"

// A direct call. The receiver of a value class's method is a pointer to the value.
Value call_method(Function *fn, Call call) {
    const Method *method = call.method;
    call.has_this = method_has_this(method);
    if (!method->def->native || method_has(method, METHOD_PINVOKE)) return emit_call(fn, call);
    Value result = call_native(fn, method, call.arguments);
    if (call.is_tail) emit_return(fn, method->signature->result, result);
    return result;
}

// A direct call whose receiver is an object.
static Value call_on_object(Function *fn, Call call, Method *method) {
    Value object = call.arguments[0];
    if (method->owner != call.method->owner) call.arguments[0] = narrow(fn, object, method->owner->boxed);
    call.method = method;
    if (is_value_class(method->owner)) call.arguments[0] = payload_of(fn, call.arguments[0]);
    Value result = call_method(fn, call);
    call.arguments[0] = object;
    return result;
}

// `callvirt` of a method that is not virtual.
static Value call_on_present_object(Function *fn, Call call) {
    non_null(fn, call.arguments[0]);
    return call_on_object(fn, call, call.method);
}

static Value table_entry(Function *fn, const Dispatch *dispatch, Value object) {
    Value entry =
        offset_by(fn, class_of(fn, object), sizeof(BilClass) + dispatch->table_index * sizeof(void *));
    return load(fn, (Place){entry, fn->unit->program->known.object->type, CLASS_KEY});
}

// Tests the class to pick one of a few methods, which LLVM may then inline. The last needs no test.
static Value call_guarded(Function *fn, const Dispatch *dispatch, Call call) {
    const Type *type = call.method->signature->result;
    bool joins_operand = !call.is_tail && type->kind != KIND_VOID && type->kind != KIND_VALUE;
    Value class = class_of(fn, call.arguments[0]);
    Value result = joins_operand ? new_slot(fn, operand_type(fn->unit, type), sizeof(void *)) : NULL;
    Block done = call.is_tail ? NULL : new_block(fn);
    EACH (target, dispatch->targets) {
        Block next = done;
        if (target != LAST(dispatch->targets)) {
            Block chosen = new_block(fn);
            LLVMBuildCondBr(fn->builder, is_one_of(fn, class, target->types), chosen, next = new_block(fn));
            continue_at(fn, chosen);
        }
        Value value = call_on_object(fn, call, target->method);
        if (result) LLVMBuildStore(fn->builder, value, result);
        if (done) LLVMBuildBr(fn->builder, done);
        if (next) continue_at(fn, next);
    }
    return result ? LLVMBuildLoad2(fn->builder, operand_type(fn->unit, type), result, "")
                  : call.result_address;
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
        code =
            LLVMBuildSelect(fn->builder, is_chosen, delegate_code(fn->unit, target->method, true), code, "");
    }
    return code;
}

// Pops all but `this`, for which it leaves room.
static Value *pop_arguments(Function *fn) {
    const Method *method = fn->instr->method;
    Value *arguments = NEW_ARRAY(fn->unit->arena, Value, method->argument_count);
    for (size_t i = method->signature->count; i--;)
        arguments[i + method_has_this(method)] = pop_as(fn, method->signature->parameters[i]);
    return arguments;
}

static void construct(Function *fn, Value *arguments) {
    Method *method = fn->instr->method;
    if (!method_has(method, METHOD_PAPER_CONSTRUCTOR)) {
        call_method(fn, (Call){.method = method, .arguments = arguments});
        return;
    }
    if (method_triggers_initializer(method)) ensure_initialized(fn, method->owner);
    Value payload =
        is_value_class(method->owner) ? usable_pointer(fn, arguments[0]) : payload_of(fn, arguments[0]);
    Fields fields = instance_fields(fn->unit->arena, method->owner);
    EACH (field, fields) store(fn, field_place(fn, payload, field), arguments[field_index + 1]);
}

static Value lower_newobj(Function *fn) {
    const Method *method = fn->instr->method;
    Class *class = method->owner;
    if (method_has(method, METHOD_RUNTIME)) return new_delegate(fn);
    Value *arguments = pop_arguments(fn);
    if (!is_value_class(class)) {
        arguments[0] = new_object(fn, class);
        construct(fn, arguments);
        return arguments[0];
    }
    // A value is built above every operand, since an argument of its own class may be waiting in its home.
    Place value = {arguments[0] = home(fn, fn->method->body->max_stack, fn->instr->result), class->type,
                   NULL};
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

static void lower_invocation(Function *fn) {
    const Instr *instr = fn->instr;
    Method *method = instr->method;
    const Type *result = method->signature->result;
    Call call = {.method = method,
                 .arguments = pop_arguments(fn),
                 .is_tail =
                     (instr->flags & INSTR_TAIL) && returns_as_is(result, fn->method->signature->result)};
    if (method_has_this(method)) call.arguments[0] = pop(fn).value;
    if (result->kind == KIND_VALUE) call.result_address = home(fn, fn->stack.count, result);
    if (instr->flags & INSTR_CONSTRAINED) call.arguments[0] = constrained_receiver(fn, call.arguments[0]);
    const Dispatch *dispatch = instr->op == OP_CALLVIRT ? dispatch_of(fn->unit->world, instr) : NULL;
    Value value = NULL;
    if (method_has(method, METHOD_CONSTRUCTOR))
        construct(fn, call.arguments);
    else if (instr->op == OP_CALL)
        value = call_method(fn, call);
    else if (dispatch)
        value = call_virtual(fn, dispatch, call);
    else
        value = call_on_present_object(fn, call);
    if (instr->result && !call.is_tail) push(fn, value);
}

static Value lower_method_pointer(Function *fn) {
    Method *method = fn->instr->method;
    Value object = fn->instr->op == OP_LDVIRTFTN ? non_null(fn, pop(fn).value) : NULL;
    const Dispatch *dispatch = object ? dispatch_of(fn->unit->world, fn->instr) : NULL;
    Value code = dispatch ? virtual_code(fn, dispatch, object)
                          : delegate_code(fn->unit, method, method_has_this(method));
    return LLVMBuildPtrToInt(fn->builder, code, fn->unit->i64, "");
}

void lower_call(Function *fn) {
    switch (fn->instr->op) {
    case OP_CALL:
    case OP_CALLVIRT: lower_invocation(fn); break;
    case OP_NEWOBJ: push(fn, lower_newobj(fn)); break;
    case OP_LDFTN:
    case OP_LDVIRTFTN: push(fn, lower_method_pointer(fn)); break;
    default: UNREACHABLE("the instruction is not a call");
    }
}
