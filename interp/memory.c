// The evaluation rules of pointers, fields and boxes.
#include "interp/values.h"

// The type that an instruction moves through a pointer: the pointer's own, unless the instruction names
// another.
static Type *moved_type(Activation *self, Value address) {
    const Instr *instr = self->instr;
    Type *target = address.type->element;
    if (instr->suffix == KIND_CLASS && !is_reference(target))
        stuck_on(self->machine, "a pointer to a reference", address);
    Type *named = op_info[instr->op].operand == OPERAND_TYPE ? instr->type
                  : kind_is_number(instr->suffix) ? self->machine->program->primitives[instr->suffix]
                                                  : target;
    if ((is_reference(named) && is_reference(target)) ||
        (instr->suffix == KIND_INT && target->kind == KIND_POINTER))
        return target;
    if (!same_storage(named, target))
        stuck_on(
            self->machine,
            arena_print(self->machine->arena, "a pointer to '%s'", type_name(self->machine->program, named)),
            address);
    return named;
}

// (Eval ldind)
static Value load_indirect(Activation *self) {
    Value address = pop(self);
    const uint8_t *source = follow(self->machine, address);
    return load(self->machine, moved_type(self, address), source);
}

// (Eval stind)
static void store_indirect(Activation *self) {
    Op op = self->instr->op;
    Value value = op == OP_INITOBJ ? (Value){0}
                  : op == OP_CPOBJ ? load_indirect(self)
                                   : pop(self),
          address = pop(self);
    uint8_t *destination = follow(self->machine, address);
    Type *type = moved_type(self, address);
    if (value.type)
        store(self->machine, type, destination, value);
    else
        memset(destination, 0, type_size(type));
}

static void **resolved(const Activation *self) {
    return &self->frame->routine->resolved[self->instr - self->frame->method->code.items];
}

static bool has_field(const Type *owner, const Field *field) {
    if (owner->kind != KIND_POINTER)
        return owner->class == field->owner || class_inherits(owner->class, field->owner);
    return same_storage(owner->element, field->owner->type)
               ? is_value_type(owner->element)
               : owner->element->kind == KIND_VALUE && has_field(owner->element, field);
}

// (Eval ldflda)
static inline Value field_pointer(Activation *self) {
    Machine *machine = self->machine;
    const Field *field = self->instr->field;
    Value owner = self->instr->op < OP_LDSFLD ? pop(self) : (Value){0};
    if (!owner.type || !is_instance_field(field)) {
        ensure_initialized(machine, field->owner);
        if (!*resolved(self)) *resolved(self) = static_storage(machine, field);
        return pointer(machine, field->type, *resolved(self), NULL);
    }
    bool is_value = owner.type->kind == KIND_VALUE && self->instr->op == OP_LDFLD,
         is_pointer = owner.type->kind == KIND_POINTER;
    uint8_t *fields = is_value     ? owner.address
                      : is_pointer ? follow(machine, owner)
                                   : non_null(machine, owner)->fields;
    if (!has_field(owner.type, field))
        stuck_on(machine,
                 arena_print(machine->arena, "something with the fields of '%s'", field->owner->name), owner);
    return pointer(machine, field->type, fields + field->offset, owner.frame);
}

static void execute_field(Activation *self) {
    Op op = self->instr->op;
    Value value = op == OP_STFLD || op == OP_STSFLD ? pop(self) : (Value){0}, field = field_pointer(self);
    // (Eval stfld)
    if (value.type)
        store(self->machine, field.type->element, field.address, value);
    else if (op == OP_LDFLDA || op == OP_LDSFLDA)
        push(self, field);
    else
        push(self, load(self->machine, field.type->element, field.address));
}

static Value execute_box(Activation *self) {
    Type *type = self->instr->type;
    if (is_reference(type)) return coerce(self->machine, pop(self), type);
    bool is_pointer = self->top > self->bottom && self->top[-1].type->kind == KIND_POINTER;
    return box(self->machine, type, is_pointer ? load_indirect(self) : pop(self));
}

// (Eval unbox): the pointer is into the box itself.
static Value unbox(Activation *self) {
    Machine *machine = self->machine;
    BilObject *object = non_null(machine, pop(self));
    const BilClass *wanted = runtime_class(machine, self->instr->type->class->boxed);
    if (!bil_can_unbox(object->class, wanted)) bil_fail_cast(object->class, wanted);
    return pointer(machine, self->instr->type, object->fields, NULL);
}

static Value execute_cast(Activation *self) {
    Machine *machine = self->machine;
    Type *type = self->instr->type;
    if (!is_reference(type)) return load(machine, type, unbox(self).address);
    Value value = pop(self);
    if (!object_of(machine, value) || is_subtype(value.type, type)) return value;
    if (self->instr->op != OP_ISINST) bil_fail_cast(value.object->class, runtime_class(machine, type));
    return reference(machine, NULL);
}

static Value make_handle(Activation *self) {
    Machine *machine = self->machine;
    const Instr *instr = self->instr;
    const void *words[3] = {0};
    if (!instr->ref->name) {
        words[0] = runtime_class(machine, boxed_type(instr->type));
    } else if (!instr->ref->is_method && instr->field->data) {
        words[0] = instr->field->data;
        words[1] = number_key(type_size(instr->field->type));
    }
    return load(machine, handle_class(machine->program, instr->ref)->type, (const uint8_t *)words);
}

void execute_memory(Activation *self) {
    switch (self->instr->op) {
    case OP_LDSTR:
        if (!*resolved(self)) *resolved(self) = string_object(self->machine, self->instr->string);
        push(self, reference(self->machine, *resolved(self)));
        break;
    case OP_LDTOKEN: push(self, make_handle(self)); break;
    case OP_LDIND:
    case OP_LDOBJ: push(self, load_indirect(self)); break;
    case OP_STIND:
    case OP_STOBJ:
    case OP_CPOBJ:
    case OP_INITOBJ: store_indirect(self); break;
    case OP_BOX: push(self, execute_box(self)); break;
    case OP_UNBOX: push(self, unbox(self)); break;
    case OP_UNBOX_ANY:
    case OP_CASTCLASS:
    case OP_ISINST: push(self, execute_cast(self)); break;
    default: execute_field(self); break;
    }
}
