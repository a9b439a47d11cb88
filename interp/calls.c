// The evaluation rules of calls, constructors and delegates.
#include "interp/values.h"

// A value class's method gets a pointer into the box.
static void enter_box(Machine *machine, Value *receiver, const Method *method) {
    if (!is_value_class(method->owner)) return;
    BilObject *object = non_null(machine, coerce(machine, *receiver, method->owner->boxed));
    *receiver = pointer(machine, method->owner->type, object->fields, NULL);
}

static Method *dispatch(Machine *machine, Value receiver, Method *method) {
    non_null(machine, receiver);
    Method *found = map_get(&machine->implementations, receiver.type, method);
    if (found) return found;

    if (!is_subtype(receiver.type, method->owner->boxed))
        stuck_on_named(machine, "an object with method ", method_name(machine->arena, method), receiver);
    found = find_implementation(machine->checker, receiver.type, method);
    map_put(machine->arena, &machine->implementations, receiver.type, method, found);
    return found;
}

// (Eval callvirt)
Method *implementation_for(Machine *machine, Value *receiver, Method *method) {
    method = dispatch(machine, *receiver, method);
    enter_box(machine, receiver, method);
    return method;
}

// A call that is about to be made.
typedef struct {
    Method *method;
    Value *arguments;
} Invocation;

// Turns a call of `Invoke` into one of a delegate's own method. The target takes the delegate's place as the
// first argument, unless the method is static and has no parameter for it.
static Invocation bind_delegate(Machine *machine, const BilDelegate *delegate, Invocation invoke) {
    Method *method = (Method *)delegate->code;
    if (method->argument_count < invoke.method->argument_count)
        return (Invocation){method, invoke.arguments + 1};

    invoke.arguments[0] = reference(machine, delegate->target);
    if (method_has_this(method)) enter_box(machine, &invoke.arguments[0], method);
    return (Invocation){method, invoke.arguments};
}

// Calls all but the last method of a multicast delegate. The last gives the result, so it is left to the
// caller, and a tail call through a delegate takes no stack.
static Invocation enter_delegate(Machine *machine, Invocation invoke) {
    Value receiver = coerce(machine, invoke.arguments[0], invoke.method->owner->type);
    const BilDelegate *delegate = (BilDelegate *)non_null(machine, receiver);
    const BilArray *list = delegate->list;
    for (int32_t i = 0; list && i < list->length - 1; i++) {
        Value copies[invoke.method->argument_count];
        memcpy(copies, invoke.arguments, sizeof copies);
        const BilDelegate *member = ((BilDelegate *const *)list->data)[i];
        Invocation bound = bind_delegate(machine, member, (Invocation){invoke.method, copies});
        call(machine, bound.method, bound.arguments);
    }
    return bind_delegate(machine, delegate, invoke);
}

// The rest of (Eval newobj), for either sort of class. Inherited fields come first among the arguments, so
// going up the hierarchy takes the arguments from the last.
static Value run_paper_constructor(Machine *machine, const Method *method, const Value *arguments) {
    if (method_triggers_initializer(method)) ensure_initialized(machine, method->owner);
    Value self = coerce(machine, arguments[0], argument_type(method, 0));
    uint8_t *payload =
        self.type->kind == KIND_POINTER ? follow(machine, self) : non_null(machine, self)->fields;

    uint32_t remaining = method->argument_count;
    for (const Class *class = method->owner; class; class = class->super) {
        for (uint32_t i = class->fields.count; i--;) {
            const Field *field = class->fields.items[i];
            if (!is_instance_field(field)) continue;
            remaining--;
            store(machine, field->type, payload + field->offset, arguments[remaining]);
        }
    }
    assert(remaining == 1); // `this`
    return no_value(machine);
}

static Value run_callee(Machine *machine, Invocation next) {
    while (method_has(next.method, METHOD_RUNTIME)) next = enter_delegate(machine, next);
    if (method_has(next.method, METHOD_PAPER_CONSTRUCTOR))
        return run_paper_constructor(machine, next.method, next.arguments);
    if (next.method->def->native) return call_into_c(machine, next.method, next.arguments);
    return run_method(machine, next.method, next.arguments);
}

// A method makes a tail call by leaving it in the machine and returning, so that this loop makes it instead.
Value call(Machine *machine, Method *method, Value *arguments) {
    Invocation next = {method, arguments};
    for (;;) {
        Value result = run_callee(machine, next);
        if (!machine->tail_call.method) return coerce(machine, result, method->signature->result);
        next = (Invocation){machine->tail_call.method, machine->tail_call.arguments};
        machine->tail_call.method = NULL;
    }
}

static Value new_delegate(Activation *self) {
    Machine *machine = self->machine;
    const Class *class = self->instr->method->owner;
    Value code = pop(self);
    BilObject *target = object_of(machine, pop(self));
    if (self->instr[-1].op != OP_LDFTN && self->instr[-1].op != OP_LDVIRTFTN)
        stuck_on(machine, "a method pointer", code);
    if (method_has_this(code.method) && !target) bil_fail(BIL_ARGUMENT);

    BilDelegate *delegate = (BilDelegate *)bil_new_object(runtime_class(machine, class->type));
    delegate->code = code.method;
    if (code.method->argument_count == class->invoke->argument_count) delegate->target = target;
    return reference(machine, (BilObject *)delegate);
}

static Lifetime *lifetime_of_temporary(const Method *constructor) {
    Lifetime *lifetime = bil_allocate(sizeof(Lifetime), false);
    *lifetime = (Lifetime){.method = constructor, .awaits_frame = true};
    return lifetime;
}

// (Eval newobj). A value class is built in a box, and then copied out. Compiled code builds it on the stack,
// so a pointer into the box must not outlive the constructor.
static Value evaluate_newobj(Activation *self) {
    Machine *machine = self->machine;
    Method *constructor = self->instr->method;
    const Class *class = constructor->owner;
    if (method_has(constructor, METHOD_RUNTIME)) return new_delegate(self);

    size_t count = constructor->signature->count;
    Value arguments[1 + count];
    memcpy(arguments + 1, pop_many(self, count), count * sizeof(Value));
    BilObject *object = bil_new_object(runtime_class(machine, class->boxed));
    arguments[0] = reference(machine, object);
    enter_box(machine, arguments, constructor);
    if (is_value_class(class) && method_has_body(constructor))
        arguments[0].frame = lifetime_of_temporary(constructor);

    call(machine, constructor, arguments);
    return is_value_class(class) ? load(machine, class->type, object->fields) : reference(machine, object);
}

// The object that `constrained.` makes of a pointer to its type.
static Value constrained_receiver(Machine *machine, Type *type, Value address) {
    // `readonly. ldelema` may point into an array of a narrower class.
    if (address.type->kind == KIND_POINTER && is_subtype(address.type->element, type))
        type = address.type->element;
    address = coerce(machine, address, pointer_to(machine->program, type));
    Value value = load(machine, type, follow(machine, address));
    return is_reference(type) ? value : box(machine, type, value);
}

// The arguments move to the heap, since the operand stack that holds them is about to go.
static void request_tail_call(Machine *machine, Method *method, const Value *arguments) {
    size_t size = method->argument_count * sizeof(Value);
    Value *copies = bil_allocate(size + 1, true);
    memcpy(copies, arguments, size);
    machine->tail_call.method = method;
    machine->tail_call.arguments = copies;
}

static const Instr *execute_invocation(Activation *self) {
    Machine *machine = self->machine;
    const Instr *instr = self->instr;
    Method *method = instr->method;
    Value *arguments = pop_many(self, method->argument_count);
    if (instr->flags & INSTR_CONSTRAINED)
        arguments[0] = constrained_receiver(machine, instr->type, arguments[0]);
    if (instr->op == OP_CALLVIRT) method = implementation_for(machine, arguments, method);

    const Type *own_result = self->frame->method->signature->result;
    if ((instr->flags & INSTR_TAIL) && returns_as_is(method->signature->result, own_result)) {
        request_tail_call(machine, method, arguments);
        return NULL;
    }

    Value result = call(machine, method, arguments); // (Eval call)
    if (result.type->kind != KIND_VOID) push(self, result);
    return instr + 1;
}

static Value method_pointer(Machine *machine, Method *method) {
    return (Value){.type = primitive(machine, KIND_INT), .method = method};
}

const Instr *execute_call(Activation *self) {
    Machine *machine = self->machine;
    const Instr *instr = self->instr;
    switch (instr->op) {
    case OP_CALL:
    case OP_CALLVIRT: return execute_invocation(self);
    case OP_NEWOBJ: push(self, evaluate_newobj(self)); break;
    case OP_LDFTN: push(self, method_pointer(machine, instr->method)); break;
    case OP_LDVIRTFTN:
        push(self, method_pointer(machine, dispatch(machine, pop(self), instr->method)));
        break;
    default: UNREACHABLE("the instruction names no method");
    }
    return instr + 1;
}
