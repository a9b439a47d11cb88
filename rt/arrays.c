// System.Array: what can be done to an array of any type.
#include "rt/runtime.h"

#include <math.h>
#include <stdlib.h>

void bil_check_store(const BilClass *element, const BilClass *stored) {
    if (!bil_is_subclass(stored, element)) bil_fail(BIL_ARRAY_MISMATCH);
}

int32_t bil_array_rank(const BilArray *array) { return array->class->rank ? array->class->rank : 1; }

static BilBound bound_of(const BilArray *array, int32_t dimension) {
    if (dimension < 0 || dimension >= bil_array_rank(array)) bil_fail(BIL_INDEX_RANGE);
    return array->class->rank ? ((const BilBound *)array->data)[dimension] : (BilBound){array->length, 0};
}

int32_t bil_array_length(const BilArray *array, int32_t dimension) {
    return bound_of(array, dimension).length;
}
int32_t bil_array_lower_bound(const BilArray *array, int32_t dimension) {
    return bound_of(array, dimension).lower;
}

// A position counts elements from the first, whatever the rank and bounds.
static uint8_t *element_at(const BilArray *array, int32_t position) {
    return bil_elements(array) + (size_t)position * array->class->size;
}

static int32_t position_of(const BilArray *array, const int32_t *indices, int32_t count) {
    if (count != bil_array_rank(array))
        bil_raise(BIL_ARGUMENT, "Indices length does not match the array rank.");
    uint64_t position = 0;
    for (int32_t i = 0; i < count; i++) {
        BilBound bound = bound_of(array, i);
        uint32_t index = (uint32_t)indices[i] - (uint32_t)bound.lower;
        if (index >= (uint32_t)bound.length) bil_fail(BIL_INDEX_RANGE);
        position = position * (uint32_t)bound.length + index;
    }
    return (int32_t)position;
}

int32_t bil_array_position(const BilArray *array, int32_t count, int32_t first, int32_t second,
                           int32_t third) {
    return position_of(array, (int32_t[]){first, second, third}, count);
}

int32_t bil_array_position_of(const BilArray *array, const BilArray *indices) {
    bil_require(indices, "indices");
    return position_of(array, (const int32_t *)indices->data, indices->length);
}

// The position of `count` elements that start at an index of the first dimension.
int32_t bil_array_span(const BilArray *array, int32_t index, int32_t count) {
    bil_require(array, "array");
    int64_t position = (int64_t)index - bound_of(array, 0).lower;
    if (position < 0 || count < 0) bil_fail_range(count < 0 ? "length" : "index");
    if (position + count > array->length)
        bil_raise(
            BIL_ARGUMENT,
            "The array was not long enough. Check the index, the length, and the array's lower bounds.");
    return (int32_t)position;
}

BilObject *bil_array_get(const BilArray *array, int32_t position) {
    return bil_load_object(array->class->element, array->class->element_kind, element_at(array, position));
}

// Whether every value of one kind of number is a value of the other.
static bool widens(Kind from, Kind to) {
    if (from <= KIND_BOOL || to <= KIND_BOOL || from > KIND_F64 || to > KIND_F64 ||
        kind_signed(from) == KIND_INT || kind_signed(to) == KIND_INT)
        return false;
    if (kind_is_float(from) || kind_is_float(to)) return to > from;
    if (kind_is_signed(from) && !kind_is_signed(to)) return false;
    return kind_size(to) > kind_size(from) || (kind_size(to) == kind_size(from) && !kind_is_signed(to));
}

static void store_widened(Kind from, const void *value, Kind to, void *place) {
    int64_t integer = bil_load_integer(from, value);
    double wide = from == KIND_F32   ? *(const float *)value
                  : from == KIND_U64 ? (double)(uint64_t)integer
                                     : (double)integer;
    float narrow = (float)wide;
    memcpy(place,
           to == KIND_F64   ? (void *)&wide
           : to == KIND_F32 ? (void *)&narrow
                            : &integer,
           kind_size(to));
}

void bil_array_set(BilArray *array, int32_t position, const BilObject *value) {
    const BilClass *class = array->class;
    uint8_t *place = element_at(array, position);
    bool holds_references = kind_is_reference(class->element_kind);
    if (!value)
        memset(place, 0, class->size);
    else if (holds_references && bil_is_subclass(value->class, class->element))
        *(const BilObject **)place = value;
    else if (!holds_references && bil_can_unbox(value->class, class->element))
        memcpy(place, value->fields, class->size);
    else if (widens(value->class->kind, class->element_kind))
        store_widened(value->class->kind, value->fields, class->element_kind, place);
    else
        bil_raise(BIL_INVALID_CAST, "Object cannot be stored in an array of this type.");
}

void bil_array_swap(BilArray *array, int32_t first, int32_t second) {
    uint8_t *a = element_at(array, first), *b = element_at(array, second);
    for (uint32_t i = 0; i < array->class->size; i++) {
        uint8_t byte = a[i];
        a[i] = b[i];
        b[i] = byte;
    }
}

// NaN comes first.
#define DEFINE_ORDER(type)                                                \
    static int order_##type(const void *left, const void *right) {        \
        type a = *(const type *)left, b = *(const type *)right;           \
        return (a > b) - (a < b) + !isnan((double)a) - !isnan((double)b); \
    }
DEFINE_ORDER(int8_t)
DEFINE_ORDER(uint8_t)
DEFINE_ORDER(int16_t)
DEFINE_ORDER(uint16_t)
DEFINE_ORDER(int32_t)
DEFINE_ORDER(uint32_t)
DEFINE_ORDER(int64_t)
DEFINE_ORDER(uint64_t)
DEFINE_ORDER(float)
DEFINE_ORDER(double)

// Numbers need no boxes to be compared. Returns false for any other elements.
bool bil_sort_numbers(BilArray *array, int32_t position, int32_t count) {
    static int (*const orders[])(const void *, const void *) = {
        [KIND_BOOL] = order_uint8_t, [KIND_CHAR] = order_uint16_t, [KIND_I8] = order_int8_t,
        [KIND_U8] = order_uint8_t,   [KIND_I16] = order_int16_t,   [KIND_U16] = order_uint16_t,
        [KIND_I32] = order_int32_t,  [KIND_U32] = order_uint32_t,  [KIND_I64] = order_int64_t,
        [KIND_U64] = order_uint64_t, [KIND_INT] = order_int64_t,   [KIND_UINT] = order_uint64_t,
        [KIND_F32] = order_float,    [KIND_F64] = order_double};
    Kind kind = array->class->element_kind;
    if (kind_is_number(kind))
        qsort(element_at(array, position), (size_t)count, array->class->size, orders[kind]);
    return kind_is_number(kind);
}

void bil_array_reverse(BilArray *array, int32_t index, int32_t count) {
    int32_t first = bil_array_span(array, index, count);
    if (bil_array_rank(array) > 1) bil_fail(BIL_RANK);
    for (int32_t last = first + count - 1; first < last;) bil_array_swap(array, first++, last--);
}

void bil_array_clear(BilArray *array, int32_t index, int32_t count) {
    bil_require(array, "array");
    int64_t position = (int64_t)index - bound_of(array, 0).lower;
    if (position < 0 || count < 0 || position + count > array->length) bil_fail(BIL_INDEX_RANGE);
    memset(element_at(array, (int32_t)position), 0, (size_t)count * array->class->size);
}

static bool may_convert(const BilClass *from, const BilClass *to) {
    if (!kind_is_reference(from->element_kind) && !kind_is_reference(to->element_kind))
        return widens(from->element_kind, to->element_kind);
    return bil_is_subclass(from->element, to->element) || bil_is_subclass(to->element, from->element) ||
           ((from->element->flags | to->element->flags) & BIL_INTERFACE);
}

void bil_array_copy(const BilArray *source, int32_t source_index, BilArray *destination,
                    int32_t destination_index, int32_t count) {
    bil_require(source, "sourceArray");
    bil_require(destination, "destinationArray");
    if (bil_array_rank(source) != bil_array_rank(destination)) bil_fail(BIL_RANK);
    int32_t from = bil_array_span(source, source_index, count),
            to = bil_array_span(destination, destination_index, count);
    if (bil_is_subclass(source->class, destination->class)) {
        memmove(element_at(destination, to), element_at(source, from), (size_t)count * source->class->size);
        return;
    }
    if (!may_convert(source->class, destination->class)) bil_fail(BIL_ARRAY_MISMATCH);
    for (int32_t i = 0; i < count; i++) bil_array_set(destination, to + i, bil_array_get(source, from + i));
}

int32_t bil_array_byte_length(const BilArray *array) {
    bil_require(array, "array");
    if (!kind_is_number(array->class->element_kind))
        bil_raise(BIL_ARGUMENT, "Object must be an array of primitives.");
    int64_t bytes = (int64_t)array->length * array->class->size;
    if (bytes > INT32_MAX) bil_fail(BIL_OVERFLOW);
    return (int32_t)bytes;
}

static uint8_t *bytes_at(const BilArray *array, int32_t offset, int32_t count) {
    if (offset < 0 || count < 0) bil_fail_range(count < 0 ? "count" : "offset");
    if ((int64_t)offset + count > bil_array_byte_length(array))
        bil_raise(BIL_ARGUMENT, "Offset and length were out of bounds for the array.");
    return bil_elements(array) + offset;
}

void bil_block_copy(const BilArray *source, int32_t source_offset, BilArray *destination,
                    int32_t destination_offset, int32_t count) {
    const uint8_t *from = bytes_at(source, source_offset, count);
    memmove(bytes_at(destination, destination_offset, count), from, (size_t)count);
}

int64_t bil_read_bytes(const BilArray *bytes, int32_t offset, int32_t count) {
    int64_t value = 0;
    bil_require(bytes, "value");
    if (offset >= bytes->length) bil_fail_range("startIndex");
    memcpy(&value, bytes_at(bytes, offset, count), (size_t)count);
    return value;
}

BilArray *bil_write_bytes(BilArray *bytes, int64_t value) {
    memcpy(bytes->data, &value, (size_t)bytes->length);
    return bytes;
}

void bil_array_initialize(BilArray *array, const void *data, int32_t size) {
    if (bil_array_byte_length(array) > size || !data)
        bil_raise(BIL_ARGUMENT, "The field is too small for the array, or has no data.");
    memcpy(bil_elements(array), data, (size_t)bil_array_byte_length(array));
}
