// The typing rules of vectors and rectangular arrays.
//
// Arrays of references are covariant, so an array's elements may be of a narrower type than the verifier
// knows. A load is safe all the same. A store, or an address that may be stored through, is checked as it
// runs.
#include "check/verifier.h"

// Returns the element type, or NULL if there is none to know: the vector is null. The core library may also
// read a string as a `char[]`, and take the length of any array.
static Type *pop_vector(Verifier *verifier) {
    const Program *program = verifier->program;
    const Type *array = pop_type(verifier);
    if (in_library(&verifier->scope)) {
        if (array == program->known.string->type) return program->primitives[KIND_CHAR];
        if (array == program->known.array->type && verifier->instr->op == OP_LDLEN) return NULL;
    }
    if (verifier->is_trusted && is_reference(array) && !is_vector(array)) return NULL;
    if (array->role != ROLE_NULL && !is_vector(array))
        refuse_operand(verifier, TAG_OPERAND, "a vector", array);
    return array->element;
}

// `ldelem.ref` gives the vector's own type of element, and `stelem.ref` takes any object.
static Type *reference_element(Verifier *verifier, const Type *array, Type *element) {
    const Program *program = verifier->program;
    const Parameter *parameter = element ? as_parameter(element) : NULL;
    if (parameter && parameter->is_reference) element = boxed_type(element);
    if (element && !is_reference(element))
        refuse_operand(verifier, TAG_OPERAND, "a vector of references", array);
    if (verifier->instr->op == OP_STELEM) return program->known.object->type;
    if (element) return element;
    return array->role == ROLE_NULL ? program->null_type : program->known.object->type;
}

static bool element_fits(const Verifier *verifier, const Type *element, const Type *named) {
    const Instr *instr = verifier->instr;
    if (!element || verifier->is_trusted || same_storage(element, named) ||
        fits_class(verifier, element, named))
        return true;
    if (as_parameter(element) && is_reference(named)) return converts_by_reference(element, named);
    bool is_checked = instr->op == OP_STELEM || (instr->op == OP_LDELEMA && !(instr->flags & INSTR_READONLY));
    return is_checked && is_reference(element) && is_reference(named);
}

// Pops the index and the vector. Sets the instruction's type to the one that it moves.
static Type *pop_element(Verifier *verifier) {
    Instr *instr = verifier->instr;
    pop_index(verifier);
    const Type *array = verifier->stack->type;
    Type *element = pop_vector(verifier);
    if (instr->suffix == KIND_CLASS) {
        instr->type = reference_element(verifier, array, element);
        return instr->type;
    }
    if (instr->suffix) instr->type = verifier->program->primitives[instr->suffix];
    if (element_fits(verifier, element, instr->type)) return instr->type;
    const char *expected =
        arena_print(verifier->arena, "a vector of '%s'", type_name(verifier->arena, instr->type));
    refuse_operand(verifier, TAG_OPERAND, expected, array);
}

static void push_address(Verifier *verifier, Type *element) {
    Type *pointer = pointer_to(verifier->program, element);
    if (verifier->instr->flags & INSTR_READONLY)
        pointer = with_role(verifier->program, pointer, ROLE_READONLY);
    push_type(verifier, pointer);
}

static void verify_element_store(Verifier *verifier) {
    const Type *value = pop_type(verifier);
    const Type *element = pop_element(verifier);
    if (!fits_place(verifier, value, element)) refuse_type(verifier, TAG_OPERAND, element, "to store", value);
}

static void verify_array_method(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    Type *array = instr->type;
    if (instr->op == OP_ARRAY_SET) pop_assignable(verifier, array->element, TAG_CALL, "to store");
    for (uint32_t i = 0; i < array_method_indices(instr); i++) pop_index(verifier);
    if (instr->op != OP_ARRAY_NEW) pop_assignable(verifier, array, TAG_CALL, "as the array");

    if (instr->op == OP_ARRAY_NEW) push_type(verifier, array);
    if (instr->op == OP_ARRAY_GET) push_type(verifier, array->element);
    if (instr->op == OP_ARRAY_AT) push_address(verifier, array->element);
}

static void verify_newarr(Verifier *verifier) {
    Type *element = verifier->instr->type;
    pop_index(verifier);
    require_confined(verifier, ESCAPE_ELEMENT, element);
    push_type(verifier, array_of(verifier->program, element, 0));
}

void verify_array(Verifier *verifier) {
    switch (verifier->instr->op) {
    case OP_NEWARR: verify_newarr(verifier); break;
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
    default: UNREACHABLE("the instruction does not work on an array");
    }
}
