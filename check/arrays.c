// The typing rules of vectors and rectangular arrays.
#include "check/verifier.h"

// Returns the element type, or NULL for the null reference. The core library may read a string as a `char[]`,
// and take the length of any array.
static Type *pop_vector(Verifier *verifier) {
    Program *program = verifier->program;
    Type *array = pop_type(verifier);
    if (array == program->known.string->type && in_library(verifier->checker))
        return program->primitives[KIND_CHAR];
    if (array == program->known.array->type && in_library(verifier->checker) &&
        verifier->instr->op == OP_LDLEN)
        return NULL;
    if (array->role != ROLE_NULL && (array->kind != KIND_ARRAY || array->rank))
        refuse_operand(verifier, TAG_OPERAND, "a vector", array);
    return array->element;
}

// Pops the index and the vector. Sets the instruction's type to the one that it moves.
static Type *pop_element(Verifier *verifier) {
    Instr *instr = verifier->instr;
    Program *program = verifier->program;
    pop_index(verifier);
    Type *array = verifier->stack->type, *element = pop_vector(verifier);
    if (instr->suffix == KIND_CLASS) {
        if (element && !is_reference(element))
            refuse_operand(verifier, TAG_OPERAND, "a vector of references", array);
        bool is_load = instr->op == OP_LDELEM;
        return instr->type = !is_load ? program->known.object->type : element ? element : program->null_type;
    }
    if (instr->suffix) instr->type = program->primitives[instr->suffix];
    if (!element || same_storage(element, instr->type)) return instr->type;
    // A store, or an address that may be stored through, is checked against the true element type as it runs.
    bool is_checked = instr->op == OP_STELEM || (instr->op == OP_LDELEMA && !(instr->flags & INSTR_READONLY));
    if (is_subtype(element, instr->type) ||
        (is_checked && is_reference(element) && is_reference(instr->type)))
        return instr->type;
    refuse_operand(verifier, TAG_OPERAND,
                   arena_print(verifier->checker->arena, "a vector of '%s'", type_name(program, instr->type)),
                   array);
}

static void push_address(Verifier *verifier, Type *element) {
    Type *pointer = pointer_to(verifier->program, element);
    if (verifier->instr->flags & INSTR_READONLY)
        pointer = with_role(verifier->program, pointer, ROLE_READONLY);
    push_type(verifier, pointer);
}

static void verify_element_store(Verifier *verifier) {
    Type *value = pop_type(verifier), *element = pop_element(verifier);
    if (!is_assignable(value, element)) refuse_type(verifier, TAG_OPERAND, element, "to store", value);
}

static void verify_array_method(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    Type *array = instr->type;
    if (instr->op == OP_ARRAY_SET) pop_assignable(verifier, array->element, TAG_CALL, "to store");
    for (uint32_t i = instr->op == OP_ARRAY_SET; i < instr->ref->parameters.count; i++) pop_index(verifier);
    if (instr->op != OP_ARRAY_NEW) pop_assignable(verifier, array, TAG_CALL, "as the array");
    if (instr->op == OP_ARRAY_AT)
        push_address(verifier, array->element);
    else if (instr->op != OP_ARRAY_SET)
        push_type(verifier, instr->op == OP_ARRAY_NEW ? array : array->element);
}

bool verify_array(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    switch (instr->op) {
    case OP_NEWARR:
        pop_index(verifier);
        require_confined(verifier, ESCAPE_ELEMENT, instr->type);
        push_type(verifier, array_of(verifier->program, instr->type, 0));
        break;
    case OP_LDLEN:
        pop_vector(verifier);
        push_type(verifier, verifier->program->primitives[KIND_UINT]);
        break;
    case OP_LDELEM: push_type(verifier, pop_element(verifier)); break;
    case OP_LDELEMA: push_address(verifier, pop_element(verifier)); break;
    case OP_STELEM: verify_element_store(verifier); break;
    case OP_ARRAY_NEW:
    case OP_ARRAY_GET:
    case OP_ARRAY_SET:
    case OP_ARRAY_AT: verify_array_method(verifier); break;
    default: return false;
    }
    return true;
}
