// Vectors and rectangular arrays.
#include "core/limits.h"
#include "interp/values.h"

static BilArray *pop_array(Activation *self, Type **element) {
    Machine *machine = self->machine;
    Value value = pop(self);
    BilArray *array = (BilArray *)non_null(machine, value);
    bool is_string = value.type->class == machine->program->known.string &&
                     (self->frame->method->owner->flags & IS_LIBRARY);
    if (value.type->kind != KIND_ARRAY && !is_string) stuck_on(machine, "an array", value);
    *element = is_string ? machine->program->primitives[KIND_CHAR] : value.type->element;
    return array;
}

static int64_t rectangular_position(const BilArray *array, const int64_t *indices) {
    const BilBound *bounds = (const BilBound *)array->data;
    uint64_t position = 0;
    for (unsigned i = 0; i < array->class->rank; i++) {
        uint32_t index = (uint32_t)indices[i] - (uint32_t)bounds[i].lower;
        if (index >= (uint32_t)bounds[i].length) return -1;
        position = position * (uint32_t)bounds[i].length + index;
    }
    return (int64_t)position;
}

// Returns the element's address. `*type` is the array's own element type, unless the instruction reads
// another sign.
static uint8_t *pop_element(Activation *self, Type **type) {
    Machine *machine = self->machine;
    const Instr *instr = self->instr;
    bool is_method = instr->op >= OP_ARRAY_NEW;
    uint32_t rank = is_method ? instr->type->rank : 0;
    int64_t indices[LIMIT_RANK];
    for (uint32_t i = rank ? rank : 1; i--;) indices[i] = pop_integer(self);
    BilArray *array = pop_array(self, type);
    Type *named = is_method                     ? instr->type->element
                  : !instr->suffix              ? instr->type
                  : instr->suffix == KIND_CLASS ? machine->program->known.object->type
                                                : machine->program->primitives[instr->suffix];
    if (array->class->rank != rank ||
        (is_reference(named) ? !is_reference(*type) : !same_storage(named, *type)))
        stuck_on(machine, arena_print(machine->arena, "an array of '%s'", type_name(machine->program, named)),
                 reference(machine, (BilObject *)array));

    int64_t position = rank ? rectangular_position(array, indices) : indices[0];
    if (position < 0 || position >= array->length) bil_fail(BIL_INDEX_RANGE);
    bool needs_exact =
        (instr->op == OP_LDELEMA || instr->op == OP_ARRAY_AT) && !(instr->flags & INSTR_READONLY);
    if (!is_reference(named))
        *type = named;
    else if (needs_exact && named != *type)
        bil_fail(BIL_ARRAY_MISMATCH);
    return bil_elements(array) + position * array->class->size;
}

static void store_element(Activation *self) {
    Type *type = NULL;
    Value value = pop(self);
    uint8_t *address = pop_element(self, &type);
    if (is_reference(type) && object_of(self->machine, value) && !is_subtype(value.type, type))
        bil_fail(BIL_ARRAY_MISMATCH);
    store(self->machine, type, address, value);
}

static BilArray *new_array(Activation *self) {
    const Instr *instr = self->instr;
    Type *type = instr->op == OP_NEWARR ? array_of(self->machine->program, instr->type, 0) : instr->type;
    if (!type->rank) return bil_new_vector(runtime_class(self->machine, type), pop_integer(self));
    BilBound bounds[LIMIT_RANK];
    for (uint32_t i = type->rank; i--;) {
        bounds[i].length = (int32_t)pop_integer(self);
        bounds[i].lower = instr->ref->parameters.count > type->rank ? (int32_t)pop_integer(self) : 0;
    }
    return bil_new_array(runtime_class(self->machine, type), bounds);
}

void execute_array(Activation *self) {
    Machine *machine = self->machine;
    Op op = self->instr->op;
    Type *type = NULL;
    if (op == OP_NEWARR || op == OP_ARRAY_NEW) {
        push(self, reference(machine, (BilObject *)new_array(self)));
    } else if (op == OP_LDLEN) {
        push(self, number(machine, KIND_INT, pop_array(self, &type)->length));
    } else if (op == OP_STELEM || op == OP_ARRAY_SET) {
        store_element(self);
    } else {
        uint8_t *address = pop_element(self, &type);
        push(self, op == OP_LDELEM || op == OP_ARRAY_GET ? load(machine, type, address)
                                                         : pointer(machine, type, address, NULL));
    }
}
