// The evaluation rules of pointers, fields and boxes, and the constants that live in memory.
#include "interp/values.h"

// The type that an instruction's operand or suffix names. With neither, it is the pointer's own target.
static Type *named_type(Activation *self, Type *target) {
    const Instr *instr = self->instr;
    if (op_info[instr->op].operand == OPERAND_TYPE) return instr->type;
    if (instr->suffix == KIND_INT && target->kind == KIND_POINTER) return target; // as standard IL loads one
    return kind_is_number(instr->suffix) ? primitive(self->machine, instr->suffix) : target;
}

// The type that an instruction moves through a pointer. Gets stuck if the pointer is to something else.
static Type *moved_type(Activation *self, Value address) {
    Machine *machine = self->machine;
    Type *target = address.type->element;
    if (self->instr->suffix == KIND_CLASS && !is_reference(target))
        stuck_on(machine, "a pointer to a reference", address);

    Type *named = named_type(self, target);
    if (is_reference(named) && is_reference(target)) return target;
    if (!same_storage(named, target))
        stuck_on_named(machine, "a pointer to ", type_name(machine->arena, named), address);
    return named;
}

// (Eval ldind)
static Value load_indirect(Activation *self) {
    Value address = pop(self);
    const uint8_t *source = follow(self->machine, address);
    return load(self->machine, moved_type(self, address), source);
}

// (Eval stind)
static void store_indirect(Activation *self, Value value) {
    Value address = pop(self);
    uint8_t *destination = follow(self->machine, address);
    store(self->machine, moved_type(self, address), destination, value);
}

static void zero_indirect(Activation *self) {
    Value address = pop(self);
    uint8_t *destination = follow(self->machine, address);
    memset(destination, 0, type_size(moved_type(self, address)));
}

void execute_pointer(Activation *self) {
    switch (self->instr->op) {
    case OP_LDIND:
    case OP_LDOBJ: push(self, load_indirect(self)); break;
    case OP_STIND:
    case OP_STOBJ: store_indirect(self, pop(self)); break;
    case OP_CPOBJ: store_indirect(self, load_indirect(self)); break;
    case OP_INITOBJ: zero_indirect(self); break;
    default: UNREACHABLE("the instruction follows no pointer");
    }
}

// Where the running instruction keeps what it looked up the first time.
static void **resolved(const Activation *self) {
    ptrdiff_t index = self->instr - self->frame->method->body->code.items;
    return &self->frame->routine->resolved[index];
}

static bool has_field(const Type *owner, const Field *field) {
    if (owner->kind != KIND_POINTER)
        return owner->class == field->owner || class_inherits(owner->class, field->owner);

    const Type *target = owner->element;
    if (same_storage(target, field->owner->type)) return is_value_type(target);
    return target->kind == KIND_VALUE && has_field(target, field);
}

// Only `ldfld` may take a value class itself: it is a copy that must not change.
static inline uint8_t *fields_of(Activation *self, Value owner) {
    if (owner.type->kind == KIND_VALUE && self->instr->op == OP_LDFLD) return owner.address;
    if (owner.type->kind == KIND_POINTER) return follow(self->machine, owner);
    return non_null(self->machine, owner)->fields;
}

static Value static_field_pointer(Activation *self) {
    const Field *field = self->instr->field;
    ensure_initialized(self->machine, field->owner);
    void **storage = resolved(self);
    if (!*storage) *storage = static_storage(self->machine, field);
    return pointer(self->machine, field->type, *storage, NULL);
}

// (Eval ldflda). An instruction for instance fields may name a static one, and then ignores the owner.
static inline ALWAYS_INLINE Value pop_field_pointer(Activation *self) {
    const Field *field = self->instr->field;
    if (op_has(self->instr->op, TRAIT_STATIC)) return static_field_pointer(self);
    Value owner = pop(self);
    if (!is_instance_field(field)) return static_field_pointer(self);

    uint8_t *fields = fields_of(self, owner);
    if (!has_field(owner.type, field))
        stuck_on_named(self->machine, "something with the fields of ", field->owner->def->name, owner);
    return pointer(self->machine, field->type, fields + field->offset, owner.frame);
}

void execute_field(Activation *self) {
    Op op = self->instr->op;
    Type *type = self->instr->field->type;
    if (op_has(op, TRAIT_STORE)) { // (Eval stfld)
        Value value = pop(self);
        bool is_null_pointer = type->kind == KIND_POINTER && value.type->kind == KIND_INT && !value.integer;
        if (is_null_pointer) value = pointer(self->machine, type->element, NULL, NULL);
        store(self->machine, type, pop_field_pointer(self).address, value);
    } else if (op_has(op, TRAIT_ADDRESS)) {
        push(self, pop_field_pointer(self));
    } else {
        push(self, load(self->machine, type, pop_field_pointer(self).address));
    }
}

// The paper boxes what a pointer points to, and standard IL a value.
static Value evaluate_box(Activation *self) {
    Type *type = self->instr->type;
    if (is_reference(type)) return coerce(self->machine, pop(self), type);
    bool is_pointer = top_operand(self)->type->kind == KIND_POINTER;
    return box(self->machine, type, is_pointer ? load_indirect(self) : pop(self));
}

// (Eval unbox): the pointer is into the box itself.
static Value evaluate_unbox(Activation *self) {
    Machine *machine = self->machine;
    BilObject *object = non_null(machine, pop(self));
    const BilClass *wanted = runtime_class(machine, self->instr->type->class->boxed);
    if (!bil_can_unbox(object->class, wanted)) bil_fail_cast(object->class, wanted);
    return pointer(machine, self->instr->type, object->fields, NULL);
}

static Value evaluate_cast(Activation *self) {
    Machine *machine = self->machine;
    Type *type = self->instr->type;
    if (!is_reference(type)) return load(machine, type, evaluate_unbox(self).address);

    Value value = pop(self);
    if (!object_of(machine, value) || is_subtype(value.type, type)) return value;
    if (self->instr->op != OP_ISINST) bil_fail_cast(value.object->class, runtime_class(machine, type));
    return reference(machine, NULL);
}

Value evaluate_object(Activation *self) {
    switch (self->instr->op) {
    case OP_BOX: return evaluate_box(self);
    case OP_UNBOX: return evaluate_unbox(self);
    case OP_UNBOX_ANY:
    case OP_CASTCLASS:
    case OP_ISINST: return evaluate_cast(self);
    default: UNREACHABLE("the instruction is neither a box nor a cast");
    }
}

Value evaluate_string(Activation *self) {
    void **string = resolved(self);
    if (!*string) *string = string_object(self->machine, self->instr->string);
    return reference(self->machine, *string);
}

static void set_handle_field(Value handle, const Field *field, uint64_t bits) {
    memcpy(handle.address + field->offset, &bits, type_size(field->type));
}

// A type's handle holds its descriptor, and a field's the address and size of its initial bytes, if it has
// any. Nothing reads a method's.
Value evaluate_token(Activation *self) {
    Machine *machine = self->machine;
    const Instr *instr = self->instr;
    const Known *known = &machine->program->known;
    Type *type = instr->result;
    Value handle = {.type = type, .address = bil_allocate(type_size(type), true)};
    if (type->class == known->type_handle) {
        set_handle_field(handle, known->handle_type,
                         (uintptr_t)runtime_class(machine, boxed_type(instr->type)));
    } else if ((instr->flags & INSTR_OF_FIELD) && instr->field->data) {
        set_handle_field(handle, known->handle_data, (uintptr_t)instr->field->data);
        set_handle_field(handle, known->handle_size, type_size(instr->field->type));
    }
    return handle;
}
