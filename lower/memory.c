// The instructions on variables, pointers, fields and boxes.
#include "lower/unit.h"

// The one field of a primitive or an enum is the whole value, which a pointer can reach too.
Place field_place(Function *fn, Value payload, const Field *field) {
    return (Place){offset_by(fn, payload, field->offset), field->type,
                   kind_is_number(field->owner->type->kind) ? NULL : field};
}

// Pops the field's owner, if the instruction has one.
static Place pop_field(Function *fn) {
    const Field *field = fn->instr->field;
    Operand owner = fn->instr->op < OP_LDSFLD ? pop(fn) : (Operand){0};
    if (!owner.type || !is_instance_field(field)) {
        const Method *method = fn->method;
        if (method->owner != field->owner ||
            (method != method->owner->initializer && !method_triggers_initializer(method)))
            ensure_initialized(fn, field->owner);
        return (Place){static_field(fn->unit, field), field->type, field};
    }
    if (owner.type->kind == KIND_VALUE) return field_place(fn, owner.value, field);
    if (owner.type->kind == KIND_POINTER) return field_place(fn, usable_pointer(fn, owner.value), field);
    return field_place(fn, payload_of(fn, non_null(fn, owner.value)), field);
}

static Place pop_target(Function *fn) {
    return (Place){usable_pointer(fn, pop(fn).value), fn->instr->type, NULL};
}
static Place variable_place(const Function *fn) {
    return (Place){fn->variables[fn->instr->variable], fn->instr->type, NULL};
}

static void lower_store(Function *fn) {
    const Instr *instr = fn->instr;
    bool is_field = op_info[instr->op].operand == OPERAND_FIELD;
    Value value = instr->op == OP_CPOBJ ? load(fn, pop_target(fn))
                                        : pop_as(fn, is_field ? instr->field->type : instr->type);
    if (is_field)
        store(fn, pop_field(fn), value);
    else
        store(fn, instr_names_variable(instr) ? variable_place(fn) : pop_target(fn), value);
}

static Value lower_box(Function *fn) {
    Type *type = fn->instr->type;
    if (is_reference(type)) return pop(fn).value;
    return new_box(fn, type,
                   LAST(fn->stack).type->kind == KIND_POINTER ? load(fn, pop_target(fn)) : pop_as(fn, type));
}

// Fills in a RuntimeTypeHandle, a RuntimeFieldHandle or a RuntimeMethodHandle.
static Value lower_token(Function *fn) {
    Unit *unit = fn->unit;
    const Instr *instr = fn->instr;
    const Known *known = &unit->program->known;
    Value handle = home(fn, fn->stack.count, instr->result);
    store_zero(fn, (Place){handle, instr->result, NULL});
    if (instr->result->class == known->type_handle) {
        store(fn, field_place(fn, handle, known->handle_type), descriptor_of(unit, boxed_type(instr->type)));
    } else if ((instr->flags & INSTR_OF_FIELD) && instr->field->data) {
        uint32_t size = type_size(instr->field->type);
        Value data = map_get(&unit->globals, instr->field, instr->result);
        if (!data)
            map_put(unit->arena, &unit->globals, instr->field, instr->result,
                    data = bytes_constant(unit, instr->field->data, size));
        store(fn, field_place(fn, handle, known->handle_data), LLVMConstPtrToInt(data, unit->i64));
        store(fn, field_place(fn, handle, known->handle_size), const_i32(unit, size));
    }
    return handle;
}

bool lower_memory(Function *fn) {
    const Instr *instr = fn->instr;
    switch (instr->op) {
    case OP_LDARG:
    case OP_LDLOC: push_from(fn, variable_place(fn)); break;
    case OP_LDARGA:
    case OP_LDLOCA: push(fn, variable_place(fn).address); break;
    case OP_LDIND:
    case OP_LDOBJ: push_from(fn, pop_target(fn)); break;
    case OP_LDFLD:
    case OP_LDSFLD: push_from(fn, pop_field(fn)); break;
    case OP_LDFLDA:
    case OP_LDSFLDA: push(fn, pop_field(fn).address); break;
    case OP_STARG:
    case OP_STLOC:
    case OP_STIND:
    case OP_STOBJ:
    case OP_CPOBJ:
    case OP_STFLD:
    case OP_STSFLD: lower_store(fn); break;
    case OP_INITOBJ: store_zero(fn, pop_target(fn)); break;
    case OP_BOX: push(fn, lower_box(fn)); break;
    case OP_UNBOX: push(fn, unbox(fn, pop(fn), instr->type)); break;
    case OP_UNBOX_ANY:
    case OP_CASTCLASS:
    case OP_ISINST:
        if (is_reference(instr->type))
            push(fn, cast(fn, pop(fn), instr->type, instr->op != OP_ISINST));
        else
            push_from(fn, (Place){unbox(fn, pop(fn), instr->type), instr->type, NULL});
        break;
    case OP_LDTOKEN: push(fn, lower_token(fn)); break;
    default: return false;
    }
    return true;
}
