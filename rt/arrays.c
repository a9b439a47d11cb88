// System.Array: the shape of an array of any type, and reading and rearranging its elements.
#include "rt/arrays.h"

void bil_check_store(const BilClass *element, const BilClass *stored) {
    if (!bil_is_subclass(stored, element)) bil_fail(BIL_ARRAY_MISMATCH);
}

int32_t bil_array_rank(const BilArray *array) { return rank_of(array); }

void bil_require_one_dimension(const BilArray *array) {
    if (rank_of(array) != 1) bil_raise(BIL_RANK, "Only single dimension arrays are supported here.");
}

static BilBound checked_bound(const BilArray *array, int32_t dimension) {
    if (dimension < 0 || dimension >= rank_of(array))
        bil_raise(BIL_INDEX_RANGE, "Array does not have that many dimensions.");
    return bound_of(array, dimension);
}

int32_t bil_array_length(const BilArray *array, int32_t dimension) {
    return checked_bound(array, dimension).length;
}

int32_t bil_array_lower_bound(const BilArray *array, int32_t dimension) {
    return checked_bound(array, dimension).lower;
}

// Elements lie in order of their indices, with the last changing fastest.
static int32_t position_of(const BilArray *array, const int32_t *indices) {
    uint64_t position = 0;
    for (int32_t i = 0; i < rank_of(array); i++) {
        BilBound bound = bound_of(array, i);
        uint32_t offset = (uint32_t)indices[i] - (uint32_t)bound.lower;
        if (offset >= (uint32_t)bound.length) bil_fail(BIL_INDEX_RANGE);
        position = position * (uint32_t)bound.length + offset;
    }
    return (int32_t)position;
}

// Only the first `count` of the indices mean anything.
int32_t bil_array_position(const BilArray *array, int32_t count, int32_t first, int32_t second,
                           int32_t third) {
    static const char *const words[] = {[1] = "one", [2] = "two", [3] = "three"};
    if (count != rank_of(array))
        bil_raise(BIL_ARGUMENT, "Array was not a %s-dimensional array.", words[count]);
    const int32_t indices[] = {first, second, third};
    return position_of(array, indices);
}

int32_t bil_array_position_of(const BilArray *array, const BilArray *indices) {
    bil_require(indices, "indices");
    if (indices->length != rank_of(array))
        bil_fail_argument(NULL, "Indices length does not match the array rank.");
    return position_of(array, (const int32_t *)indices->data);
}

// There is an index for each dimension.
int32_t bil_array_position_at(const BilArray *array, const int32_t *indices) {
    return position_of(array, indices);
}

int32_t bil_array_span(const BilArray *array, int32_t index, int32_t count) {
    bil_require(array, "array");
    int64_t position = position_from(array, index);
    if (position < 0) bil_fail_range("index");
    if (count < 0) bil_fail_range("length");
    if (position + count > array->length) bil_fail_bounds();
    return (int32_t)position;
}

// The same for IndexOf, which complains in other ways.
int32_t bil_array_search_span(const BilArray *array, int32_t index, int32_t count) {
    bil_require(array, "array");
    bil_require_one_dimension(array);
    int64_t position = position_from(array, index);
    if (position < 0 || position > array->length) bil_fail_range("startIndex");
    if (count < 0 || position + count > array->length) bil_fail_range("count");
    return (int32_t)position;
}

// A comparer that contradicts itself can lead Sort to any position.
static uint8_t *checked_element(const BilArray *array, int32_t position) {
    if (position < 0 || position >= array->length) bil_fail(BIL_INDEX_RANGE);
    return element_at(array, position);
}

BilObject *bil_array_get(const BilArray *array, int32_t position) {
    const BilClass *class = array->class;
    return bil_load_object(class->element, class->element_kind, checked_element(array, position));
}

static inline void swap_bytes(uint8_t *a, uint8_t *b, size_t count) {
    uint64_t held = 0;
    memcpy(&held, a, count);
    memmove(a, b, count);
    memcpy(b, &held, count);
}

void bil_array_swap(BilArray *array, int32_t first, int32_t second) {
    uint8_t *a = checked_element(array, first);
    uint8_t *b = checked_element(array, second);
    size_t size = array->class->size;
    size_t done = 0;
    for (; done + sizeof(uint64_t) <= size; done += sizeof(uint64_t))
        swap_bytes(a + done, b + done, sizeof(uint64_t));
    for (; done < size; done++) swap_bytes(a + done, b + done, 1);
}

void bil_array_reverse(BilArray *array, int32_t index, int32_t count) {
    int32_t first = bil_array_span(array, index, count);
    bil_require_one_dimension(array);
    int32_t last = first + count - 1;
    for (int32_t i = 0; i < count / 2; i++) bil_array_swap(array, first + i, last - i);
}

void bil_array_clear(BilArray *array, int32_t index, int32_t count) {
    bil_require(array, "array");
    int64_t position = position_from(array, index);
    if (position < 0 || count < 0 || position + count > array->length) bil_fail(BIL_INDEX_RANGE);
    memset(element_at(array, position), 0, bytes_in_elements(array, count));
}

uint8_t *bil_array_elements(const BilArray *array) { return bil_elements(array); }
