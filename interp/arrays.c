// The evaluation rules of vectors and rectangular arrays.
#include "rt/arrays.h"
#include "core/limits.h"
#include "interp/values.h"

typedef struct {
    BilArray *array;
    Type *element_type;
} Elements;

typedef struct {
    uint8_t *address;
    Type *type; // the array's own element type, unless the instruction reads an integer with another sign
} Element;

// The core library may also treat a string as a vector of characters.
static Elements pop_array(Activation *self) {
    Machine *machine = self->machine;
    Value value = pop(self);
    BilArray *array = (BilArray *)non_null(machine, value);
    if (value.type->kind == KIND_ARRAY) return (Elements){array, value.type->element};

    bool in_library = is_in_library(self->frame->method->owner);
    if (!in_library || value.type->class != machine->program->known.string)
        stuck_on(machine, "an array", value);
    return (Elements){array, primitive(machine, KIND_CHAR)};
}

// Elements lie row by row. An index below its lower bound wraps round, so one test catches both ends. An
// array that is used as one of rank one may be a vector.
static int64_t rectangular_position(const BilArray *array, const int64_t *indices) {
    int64_t position = 0;
    for (int32_t i = 0; i < rank_of(array); i++) {
        BilBound bound = bound_of(array, i);
        uint32_t index = (uint32_t)indices[i] - (uint32_t)bound.lower;
        if (index >= (uint32_t)bound.length) bil_fail(BIL_INDEX_RANGE);
        position = (int64_t)((uint64_t)position * (uint32_t)bound.length + index);
    }
    return position;
}

// The type of element that an instruction expects.
static Type *named_element(Machine *machine, const Instr *instr) {
    if (op_has(instr->op, TRAIT_MEMBER)) return instr->type->element;
    if (instr->suffix == KIND_VOID) return instr->type;
    if (instr->suffix == KIND_CLASS) return machine->program->known.object->type;
    return primitive(machine, instr->suffix);
}

// Arrays are covariant, so a reference that is stored must suit the array's own type of element. Anything may
// be stored through an address, so for that the array must have exactly the type that is named. On .NET this
// rules out a vector as an array of rank one.
static void check_covariance(Activation *self, Elements elements, uint32_t rank, const Value *stored) {
    const Instr *instr = self->instr;
    Type *own = elements.element_type;
    if (!is_reference(own)) return;

    if (stored && object_of(self->machine, *stored) && !is_subtype(stored->type, own))
        bil_fail(BIL_ARRAY_MISMATCH);
    bool is_writable = op_has(instr->op, TRAIT_ADDRESS) && !(instr->flags & INSTR_READONLY);
    bool is_exact = own == named_element(self->machine, instr) && elements.array->class->rank == rank;
    if (is_writable && !is_exact) bil_fail(BIL_ARRAY_MISMATCH);
}

// Pops an array and its indices, and makes the instruction's checks. `stored` is NULL unless it is a store.
static Element pop_element(Activation *self, const Value *stored) {
    Machine *machine = self->machine;
    const Instr *instr = self->instr;
    uint32_t rank = op_has(instr->op, TRAIT_MEMBER) ? instr->type->rank : 0;
    int64_t indices[LIMIT_RANK] = {0};
    for (uint32_t i = rank ? rank : 1; i--;) indices[i] = pop_integer(self);
    Elements elements = pop_array(self);
    BilArray *array = elements.array;

    Type *own = elements.element_type;
    Type *named = named_element(machine, instr);
    bool suits = is_reference(named) ? is_reference(own) : same_storage(named, own);
    if (!suits || !bil_rank_fits(array->class->rank, rank))
        stuck_on_named(machine, "an array of ", type_name(machine->arena, named),
                       reference(machine, (BilObject *)array));

    // On .NET a rectangular array's type is checked before its indices, and a vector's after.
    int64_t position = indices[0];
    if (!rank && (position < 0 || position >= array->length)) bil_fail(BIL_INDEX_RANGE);
    check_covariance(self, elements, rank, stored);
    if (rank) position = rectangular_position(array, indices);
    return (Element){element_at(array, position), is_reference(named) ? own : named};
}

static Value load_element(Activation *self) {
    Element element = pop_element(self, NULL);
    return load(self->machine, element.type, element.address);
}

static Value element_pointer(Activation *self) {
    Element element = pop_element(self, NULL);
    return pointer(self->machine, element.type, element.address, NULL);
}

static void store_element(Activation *self) {
    Value value = pop(self);
    Element element = pop_element(self, &value);
    store(self->machine, element.type, element.address, value);
}

// A rectangular array's constructor takes a length for each dimension, or a lower bound and a length.
static BilArray *new_array(Activation *self) {
    Machine *machine = self->machine;
    const Instr *instr = self->instr;
    Type *type = instr->op == OP_NEWARR ? array_of(machine->program, instr->type, 0) : instr->type;
    if (!type->rank) return bil_new_vector(runtime_class(machine, type), pop_integer(self));

    bool has_lower_bounds = instr->flags & INSTR_LOWER_BOUNDS;
    BilBound bounds[LIMIT_RANK];
    for (uint32_t i = type->rank; i--;) {
        bounds[i].length = (int32_t)pop_integer(self);
        bounds[i].lower = has_lower_bounds ? (int32_t)pop_integer(self) : 0;
    }
    if (type->rank > 1 || bounds[0].lower) return bil_new_array(runtime_class(machine, type), bounds);

    // An array of rank one that starts at zero is a vector.
    Type *vector = array_of(machine->program, type->element, 0);
    return bil_new_vector(runtime_class(machine, vector), bounds[0].length);
}

void execute_array(Activation *self) {
    Machine *machine = self->machine;
    switch (self->instr->op) {
    case OP_NEWARR:
    case OP_ARRAY_NEW: push(self, reference(machine, (BilObject *)new_array(self))); break;
    case OP_LDLEN: push(self, number(machine, KIND_INT, pop_array(self).array->length)); break;
    case OP_LDELEM:
    case OP_ARRAY_GET: push(self, load_element(self)); break;
    case OP_LDELEMA:
    case OP_ARRAY_AT: push(self, element_pointer(self)); break;
    case OP_STELEM:
    case OP_ARRAY_SET: store_element(self); break;
    default: UNREACHABLE("the instruction is not one of arrays");
    }
}
