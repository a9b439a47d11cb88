// The evaluation rules of calls, constructors and delegates.
#include "interp/values.h"

// A value class's method gets a pointer into the box.
static void enter_box(Machine *machine, Value *receiver, const Method *method) {
    if (!(method->owner->flags & IS_VALUE)) return;
    BilObject *object = non_null(machine, coerce(machine, *receiver, method->owner->boxed));
    *receiver = pointer(machine, method->owner->type, object->fields, NULL);
}

static Method *dispatch(Machine *machine, Value receiver, Method *method) {
    non_null(machine, receiver);
    const Class *class = receiver.type->class;
    Method *found = map_get(&machine->implementations, class, method);
    if (found) return found;
    found =
        class_inherits(class, method->owner) ? find_implementation(machine->program, class, method) : NULL;
    if (!found || (found->flags & IS_ABSTRACT))
        stuck_on(
            machine,
            arena_print(machine->arena, "an object with method '%s'", method_name(machine->program, method)),
            receiver);
    map_put(machine->arena, &machine->implementations, class, method, found);
    return found;
}

// (Eval callvirt)
Method *implementation_for(Machine *machine, Value *receiver, Method *method) {
    method = dispatch(machine, *receiver, method);
    enter_box(machine, receiver, method);
    return method;
}

// Turns the arguments of `Invoke` into those of a delegate's own method.
static Method *bind_delegate(Machine *machine, const BilDelegate *delegate, const Method *invoke,
                             Value **arguments) {
    Method *method = (Method *)delegate->code;
    **arguments = reference(machine, delegate->target);
    if (method_has_this(method))
        enter_box(machine, *arguments, method);
    else if (method->signature->count == invoke->signature->count)
        ++*arguments;
    return method;
}

static Method *enter_delegate(Machine *machine, const Method *invoke, Value **arguments) {
    const BilDelegate *delegate =
        (BilDelegate *)non_null(machine, coerce(machine, **arguments, invoke->owner->type));
    for (int32_t i = 0; delegate->list && i < delegate->list->length - 1; i++) {
        Value copies[invoke->argument_count], *bound = memcpy(copies, *arguments, sizeof copies);
        Method *method = bind_delegate(machine, ((BilDelegate **)delegate->list->data)[i], invoke, &bound);
        call(machine, method, bound);
    }
    return bind_delegate(machine, delegate, invoke, arguments);
}

// The rest of (Eval newobj), for either sort of class.
static Value run_paper_constructor(Machine *machine, const Method *method, const Value *arguments) {
    if (method_triggers_initializer(method)) ensure_initialized(machine, method->owner);
    Value self = coerce(machine, arguments[0], method->variables.items[0].type);
    uint8_t *payload =
        self.type->kind == KIND_POINTER ? follow(machine, self) : non_null(machine, self)->fields;
    const Value *argument = arguments + method->argument_count;
    for (const Class *class = method->owner; class; class = class->super) {
        for (uint32_t i = class->fields.count; i--;) {
            const Field *field = class->fields.items[i];
            if (is_instance_field(field)) store(machine, field->type, payload + field->offset, *--argument);
        }
    }
    return number(machine, KIND_VOID, 0);
}

// The callee may change the arguments.
Value call(Machine *machine, Method *method, Value *arguments) {
    for (Type *result_type = method->signature->result;;) {
        while (method->flags & IS_RUNTIME) method = enter_delegate(machine, method, &arguments);
        Value result = method->flags & IS_PAPER_CONSTRUCTOR
                           ? run_paper_constructor(machine, method, arguments)
                       : method->native ? call_into_c(machine, method, arguments)
                                        : run_method(machine, method, arguments);
        if (!machine->tail_call.method) return coerce(machine, result, result_type);
        method = machine->tail_call.method;
        arguments = machine->tail_call.arguments;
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

static Value execute_newobj(Activation *self) {
    Machine *machine = self->machine;
    Method *constructor = self->instr->method;
    const Class *class = constructor->owner;
    if (constructor->flags & IS_RUNTIME) return new_delegate(self);
    Value arguments[constructor->argument_count];
    memcpy(arguments + 1, pop_many(self, constructor->signature->count),
           sizeof arguments - sizeof *arguments);
    BilObject *object = bil_new_object(runtime_class(machine, class->boxed));
    arguments[0] = reference(machine, object);
    enter_box(machine, arguments, constructor);
    call(machine, constructor, arguments);
    return class->flags & IS_VALUE ? load(machine, class->type, object->fields) : reference(machine, object);
}

// ECMA-335 III.2.1
static Method *constrain(Machine *machine, Type *type, Value *receiver, Method *method) {
    if (is_value_type(type)) {
        Method *own = find_implementation(machine->program, type->class, method);
        if (own->owner == type->class) return own;
    }
    Value address =
        is_value_type(type) ? coerce(machine, *receiver, pointer_to(machine->program, type)) : *receiver;
    Value value = load(machine, type, follow(machine, address));
    *receiver = is_value_type(type) ? box(machine, type, value) : value;
    return implementation_for(machine, receiver, method);
}

static bool execute_invocation(Activation *self) {
    Machine *machine = self->machine;
    const Instr *instr = self->instr;
    Method *method = instr->method;
    Value *arguments = pop_many(self, method->argument_count);
    if (instr->ref->constrained)
        method = constrain(machine, instr->type, arguments, method);
    else if (instr->op == OP_CALLVIRT)
        method = implementation_for(machine, arguments, method);
    if ((instr->flags & INSTR_TAIL) &&
        returns_as_is(method->signature->result, self->frame->method->signature->result)) {
        size_t size = method->argument_count * sizeof(Value);
        machine->tail_call.arguments = memcpy(bil_allocate(size + 1, true), arguments, size);
        machine->tail_call.method = method;
        return false;
    }
    Value result = call(machine, method, arguments); // (Eval call)
    if (result.type->kind != KIND_VOID) push(self, result);
    return true;
}

bool execute_call(Activation *self) {
    Program *program = self->machine->program;
    const Instr *instr = self->instr;
    if (instr->op == OP_CALL || instr->op == OP_CALLVIRT) return execute_invocation(self);
    if (instr->op == OP_NEWOBJ) {
        push(self, execute_newobj(self));
    } else {
        Method *method =
            instr->op == OP_LDFTN ? instr->method : dispatch(self->machine, pop(self), instr->method);
        push(self, (Value){program->primitives[KIND_INT], {.method = method}, NULL});
    }
    return true;
}
