// Calls, virtual dispatch, constructors and the making of delegates.
#include "lower/unit.h"

// A direct call. The receiver of a value class's method is a pointer to the value.
Value call_method(Function *fn, Call call) {
    const Method *method = call.method;
    call.has_this = method_has_this(method);
    if (!method->native || (method->flags & IS_PINVOKE)) return emit_call(fn, call);
    Value result = call_native(fn, method, call.arguments);
    if (call.is_tail) emit_return(fn, method->signature->result, result);
    return result;
}

// A direct call whose receiver is an object.
static Value call_on_object(Function *fn, Call call, Method *method) {
    Value object = call.arguments[0];
    call.method = method;
    if (method->owner->flags & IS_VALUE) call.arguments[0] = payload_of(fn, object);
    Value result = call_method(fn, call);
    call.arguments[0] = object;
    return result;
}

static Value table_entry(Function *fn, const Dispatch *dispatch, Value object) {
    Value entry = offset_by(fn, class_of(fn, object), sizeof(BilClass) + dispatch->table_index * sizeof(void *));
    return load(fn, (Place){entry, fn->unit->program->known.object->type, CLASS_KEY});
}

// Where few methods can be meant, a test of the class picks one, which LLVM may then inline.
Value call_virtual(Function *fn, const Dispatch *dispatch, Call call) {
    Value object = non_null(fn, call.arguments[0]);
    if (dispatch->uses_table || !dispatch->targets.count) {
        // With no target there are no objects, so the receiver was null.
        call.code = dispatch->uses_table ? table_entry(fn, dispatch, object) : LLVMConstNull(fn->unit->ptr);
        call.has_this = true;
        return emit_call(fn, call);
    }
    if (dispatch->targets.count == 1) return call_on_object(fn, call, LAST(dispatch->targets)->method);

    const Type *type = call.method->signature->result;
    Block done = call.is_tail ? NULL : new_block(fn);
    Value class = class_of(fn, object), result = type->kind == KIND_VOID || type->kind == KIND_VALUE
                                                     ? NULL
                                                     : new_slot(fn, operand_type(fn->unit, type), sizeof(void *));
    EACH (target, dispatch->targets) {
        Block next = target == LAST(dispatch->targets) ? NULL : new_block(fn);
        if (next) {
            Block chosen = new_block(fn);
            LLVMBuildCondBr(fn->builder, is_one_of(fn, class, target->types), chosen, next);
            continue_at(fn, chosen);
        }
        Value value = call_on_object(fn, call, target->method);
        if (done && result) LLVMBuildStore(fn->builder, value, result);
        if (done) LLVMBuildBr(fn->builder, done);
        if (next || done) continue_at(fn, next ? next : done);
    }
    return done && result ? LLVMBuildLoad2(fn->builder, operand_type(fn->unit, type), result, "") : call.result_address;
}

static Value virtual_code(Function *fn, const Dispatch *dispatch, Value object) {
    if (dispatch->uses_table) return table_entry(fn, dispatch, object);
    Value code = LLVMConstNull(fn->unit->ptr);
    for (uint32_t i = dispatch->targets.count; i--;) {
        const Target *target = dispatch->targets.items[i];
        Value candidate = delegate_code(fn->unit, target->method, true);
        code =
            target == LAST(dispatch->targets)
                ? candidate
                : LLVMBuildSelect(fn->builder, is_one_of(fn, class_of(fn, object), target->types), candidate, code, "");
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
    if (!(method->flags & IS_PAPER_CONSTRUCTOR)) {
        call_method(fn, (Call){.method = method, .arguments = arguments});
        return;
    }
    if (method_triggers_initializer(method)) ensure_initialized(fn, method->owner);
    Value payload = method->owner->flags & IS_VALUE ? usable_pointer(fn, arguments[0]) : payload_of(fn, arguments[0]);
    Fields fields = instance_fields(fn->unit->arena, method->owner);
    EACH (field, fields) store(fn, field_place(fn, payload, field), arguments[field_index + 1]);
}

static Value new_delegate(Function *fn) {
    const Instr *load = fn->instr - 1;
    Class *class = fn->instr->method->owner;
    Field *const *fields = fn->unit->program->known.delegate->super->fields.items;
    Value code = pop(fn).value, target = pop(fn).value;
    if (method_has_this(load->method)) fail_if(fn, is_null(fn, target), BIL_ARGUMENT);
    else if (load->method->signature->count == class->invoke->signature->count) target = LLVMConstNull(fn->unit->ptr);
    else code = LLVMConstPtrToInt(delegate_code(fn->unit, load->method, true), fn->unit->i64);
    Value delegate = new_object(fn, class), payload = payload_of(fn, delegate);
    store(fn, field_place(fn, payload, fields[0]), target);
    store(fn, field_place(fn, payload, fields[1]), code);
    return delegate;
}

static Value lower_newobj(Function *fn) {
    const Method *method = fn->instr->method;
    Class *class = method->owner;
    if (method->flags & IS_RUNTIME) return new_delegate(fn);
    Value *arguments = pop_arguments(fn);
    // A value is built above every operand, since an argument of its own class may be waiting in its home.
    Place value = {class->flags & IS_VALUE ? home(fn, fn->method->max_stack,
                                                  class->type->kind == KIND_VALUE ? class->type : fn->instr->result)
                                           : NULL,
                   class->type, NULL};
    if (value.address) store_zero(fn, value);
    arguments[0] = value.address ? value.address : new_object(fn, class);
    construct(fn, arguments);
    return value.address ? load(fn, value) : arguments[0];
}

// ECMA-335 III.2.1
static Value call_constrained(Function *fn, Call call) {
    Type *type = fn->instr->type;
    call.method = find_implementation(fn->unit->program, type->class, call.method);
    if (call.method->owner != type->class)
        call.arguments[0] =
            new_box(fn, type->class->type, load(fn, (Place){usable_pointer(fn, call.arguments[0]), type, NULL}));
    return call_method(fn, call);
}

static void lower_invocation(Function *fn) {
    const Instr *instr = fn->instr;
    Method *method = instr->method;
    const Type *result = method->signature->result;
    Call call = {.method = method,
                 .arguments = pop_arguments(fn),
                 .is_tail = (instr->flags & INSTR_TAIL) && returns_as_is(result, fn->method->signature->result)};
    if (method_has_this(method)) call.arguments[0] = pop(fn).value;
    if (result->kind == KIND_VALUE) call.result_address = home(fn, fn->stack.count, result);
    if (instr->ref->constrained && is_reference(instr->type))
        call.arguments[0] = load(fn, (Place){usable_pointer(fn, call.arguments[0]), instr->type, NULL});
    const Dispatch *dispatch = instr->op == OP_CALLVIRT ? dispatch_of(&fn->unit->world, instr) : NULL;
    Value value = NULL;
    if (method->flags & IS_CONSTRUCTOR) construct(fn, call.arguments);
    else if (instr->op == OP_CALL) value = call_method(fn, call);
    else if (dispatch) value = call_virtual(fn, dispatch, call);
    else if (instr->ref->constrained && is_value_type(instr->type)) value = call_constrained(fn, call);
    else if (non_null(fn, call.arguments[0])) value = call_on_object(fn, call, method);
    if (instr->result && !call.is_tail) push(fn, value);
}

static Value lower_method_pointer(Function *fn) {
    Method *method = fn->instr->method;
    Value object = fn->instr->op == OP_LDVIRTFTN ? non_null(fn, pop(fn).value) : NULL;
    const Dispatch *dispatch = object ? dispatch_of(&fn->unit->world, fn->instr) : NULL;
    Value code =
        dispatch ? virtual_code(fn, dispatch, object) : delegate_code(fn->unit, method, method_has_this(method));
    return LLVMBuildPtrToInt(fn->builder, code, fn->unit->i64, "");
}

bool lower_call(Function *fn) {
    switch (fn->instr->op) {
    case OP_CALL:
    case OP_CALLVIRT: lower_invocation(fn); break;
    case OP_NEWOBJ: push(fn, lower_newobj(fn)); break;
    case OP_LDFTN:
    case OP_LDVIRTFTN: push(fn, lower_method_pointer(fn)); break;
    default: return false;
    }
    return true;
}
