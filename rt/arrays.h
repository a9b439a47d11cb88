// What the runtime's files that work on arrays share. A program names an element by its indices. Here it has
// a position, which counts elements from the first, whatever the rank and bounds.
#pragma once

#include "rt/runtime.h"

static inline int32_t rank_of(const BilArray *array) { return array->class->rank ? array->class->rank : 1; }

static inline BilBound bound_of(const BilArray *array, int32_t dimension) {
    if (!array->class->rank) return (BilBound){array->length, 0};
    return ((const BilBound *)array->data)[dimension];
}

// The position that an index of the first dimension stands for. It may lie outside the array.
static inline int64_t position_from(const BilArray *array, int32_t index) {
    return (int64_t)index - bound_of(array, 0).lower;
}

static inline uint8_t *element_at(const BilArray *array, int64_t position) {
    return bil_elements(array) + (size_t)position * array->class->size;
}

static inline size_t bytes_in_elements(const BilArray *array, int32_t count) {
    return (size_t)count * array->class->size;
}

// arrays.c
BilObject *bil_array_get(const BilArray *array, int32_t position);
void bil_array_swap(BilArray *array, int32_t first, int32_t second);
void bil_require_one_dimension(const BilArray *array);
// Requires `count` elements from an index of the first dimension, and returns the position of the first.
int32_t bil_array_span(const BilArray *array, int32_t index, int32_t count);
