// What only .NET's library asks of a type, or makes from one. world/reflection.c says which types have the
// details and the factories that some of these need.
#include "rt/runtime.h"

// System.Reflection.CorElementType (ECMA-335 II.23.1.16). An enum has that of its underlying type.
int32_t bil_type_element_code(const BilClass *class) {
    enum { CODE_OF_RECTANGULAR_ARRAY = 0x14 };
    static const uint8_t codes[KIND_COUNT] = {
        [KIND_VOID] = 0x01,  [KIND_BOOL] = 0x02, [KIND_CHAR] = 0x03,    [KIND_I8] = 0x04,
        [KIND_U8] = 0x05,    [KIND_I16] = 0x06,  [KIND_U16] = 0x07,     [KIND_I32] = 0x08,
        [KIND_U32] = 0x09,   [KIND_I64] = 0x0a,  [KIND_U64] = 0x0b,     [KIND_F32] = 0x0c,
        [KIND_F64] = 0x0d,   [KIND_INT] = 0x18,  [KIND_POINTER] = 0x0f, [KIND_VALUE] = 0x11,
        [KIND_CLASS] = 0x12, [KIND_UINT] = 0x19, [KIND_ARRAY] = 0x1d,
    };
    return class->rank ? CODE_OF_RECTANGULAR_ARRAY : codes[class->kind];
}

// Zero for a vector.
int32_t bil_type_rank(const BilClass *class) { return class->rank; }

bool bil_type_is_generic(const BilClass *class) { return class->definition != 0; }

// Both kinds of pointer have one kind of descriptor, and differ in the last character of their names.
bool bil_type_is_pointer(const BilClass *class, uint16_t sign) {
    return class->kind == KIND_POINTER && class->name[strlen(class->name) - 1] == sign;
}

const BilClass *bil_type_in_nullable(const BilClass *class) {
    return class->flags & BIL_NULLABLE ? class->element : NULL;
}

// The size of a value, a reference or a pointer of this type.
int32_t bil_type_size(const BilClass *class) {
    return (int32_t)(class->kind == KIND_VALUE ? class->size : kind_size(class->kind));
}

bool bil_type_holds_references(const BilClass *class) { return class->flags & BIL_HAS_REFERENCES; }

// NULL just past the last.
const BilClass *bil_type_interface(const BilClass *class, int32_t index) { return class->interfaces[index]; }

const BilDetails *bil_type_details(const BilClass *class) {
    if (!class->details) bil_raise(BIL_NOT_SUPPORTED, "The program has no details of '%s'.", class->name);
    return class->details;
}

const BilClass *bil_details_definition(const BilDetails *details) { return details->definition; }

const BilClass *bil_details_enclosing(const BilDetails *details) { return details->enclosing; }

// NULL just past the last.
const BilClass *bil_details_argument(const BilDetails *details, int32_t index) {
    return details->arguments[index];
}

uint32_t bil_details_attributes(const BilDetails *details) { return details->attributes; }

int32_t bil_details_position(const BilDetails *details) { return details->position; }

bool bil_details_has_constructor(const BilDetails *details) { return details->has_constructor; }

bool bil_details_is_open(const BilDetails *details) { return details->is_open; }

bool bil_details_is_by_ref_like(const BilDetails *details) { return details->is_by_ref_like; }

// Marshal.SizeOf. By default, C gets a Boolean as an int and a character as a byte.
int32_t bil_type_size_in_c(const BilClass *class, const BilDetails *details) {
    if (class->kind == KIND_BOOL) return sizeof(int32_t);
    if (class->kind == KIND_CHAR) return sizeof(char);
    if (!details->size_in_c)
        bil_raise(BIL_NOT_SUPPORTED, "bilcc cannot say how large '%s' is once it is marshalled.",
                  class->name);
    return details->size_in_c;
}

static _Noreturn void fail_to_make(const BilClass *class) {
    bil_raise(BIL_NOT_SUPPORTED,
              "'%s' cannot be made from a Type, because the program's own code does not name it in a typeof.",
              class->name);
}

BilObject *bil_type_factory(const BilClass *class) {
    if (!class->factory) fail_to_make(class);
    return bil_new_object(class->factory);
}

// `lowers` may be NULL, for bounds of zero.
BilArray *bil_array_create(const BilClass *class, const int32_t *lengths, const int32_t *lowers) {
    if (!(class->flags & BIL_LIVE)) fail_to_make(class);
    if (!class->rank) return bil_new_vector(class, lengths[0]);
    BilBound bounds[UINT8_MAX];
    for (unsigned i = 0; i < class->rank; i++) bounds[i] = (BilBound){lengths[i], lowers ? lowers[i] : 0};
    return bil_new_array(class, bounds);
}

int32_t bil_array_element_size(const BilArray *array) { return (int32_t)array->class->size; }

// NULL just past the last.
BilString *bil_literal(int32_t index) { return bil_program->literals[index]; }

const BilMethod *bil_held_method(const BilDelegate *delegate) {
    for (const BilMethod *method = bil_program->methods; method->code; method++)
        if (method->code == delegate->code) return method;
    bil_raise(BIL_NOT_SUPPORTED,
              "bilcc cannot name a delegate's method if it is virtual, or the library's choice.");
}

BilString *bil_method_name(const BilMethod *method) { return bil_from_utf8(method->name); }

const BilClass *bil_method_owner(const BilMethod *method) { return method->owner; }

// The name in the message that bil_initializer_failed writes.
BilString *bil_quoted_name(const BilString *message) {
    int32_t start = 0;
    int32_t end = message->length - 1;
    while (message->chars[start] != '\'') start++;
    while (message->chars[end] != '\'') end--;
    return bil_string_of(message->chars + start + 1, end - start - 1);
}

// The HResult of an exception that the runtime made, and so is of exactly one of these classes.
uint32_t bil_exception_code(const BilObject *exception) {
    static const uint32_t codes[BIL_CLASS_COUNT] = {
        [BIL_EXCEPTION] = 0x80131500,
        [BIL_ARGUMENT] = 0x80070057,
        [BIL_ARGUMENT_NULL] = 0x80004003,
        [BIL_ARGUMENT_RANGE] = 0x80131502,
        [BIL_ARRAY_MISMATCH] = 0x80131503,
        [BIL_DIVIDE_BY_ZERO] = 0x80020012,
        [BIL_FORMAT] = 0x80131537,
        [BIL_INDEX_RANGE] = 0x80131508,
        [BIL_INVALID_CAST] = 0x80004002,
        [BIL_NOT_SUPPORTED] = 0x80131515,
        [BIL_INVALID_OPERATION] = 0x80131509,
        [BIL_IO] = 0x80131620,
        [BIL_NULL_REFERENCE] = 0x80004003,
        [BIL_OUT_OF_MEMORY] = 0x8007000e,
        [BIL_OVERFLOW] = 0x80131516,
        [BIL_RANK] = 0x80131517,
        [BIL_TYPE_INITIALIZATION] = 0x80131534,
    };
    for (BilClassName name = 0; name < BIL_CLASS_COUNT; name++)
        if (bil_program->classes[name] == exception->class) return codes[name];
    return 0;
}
