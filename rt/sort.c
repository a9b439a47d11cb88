// The parts of Array.Sort that call no method of the program's. library/builtin/sorting.il has the rest.
#include "rt/arrays.h"

#include <math.h>
#include <stdlib.h>

// Checks Sort's arguments, and returns the position of the first key.
int32_t bil_sort_span(const BilArray *keys, const BilArray *items, int32_t index, int32_t count) {
    bil_require(keys, "keys");
    bil_require_one_dimension(keys);
    if (items) {
        bil_require_one_dimension(items);
        if (bound_of(items, 0).lower != bound_of(keys, 0).lower)
            bil_fail_argument(NULL, "The arrays' lower bounds must be identical.");
        bil_array_span(items, index, count);
    }
    return bil_array_span(keys, index, count);
}

typedef int Order(const void *left, const void *right);

// Each kind of number, with its type in C.
#define NUMBERS(X)     \
    X(BOOL, uint8_t)   \
    X(CHAR, uint16_t)  \
    X(I8, int8_t)      \
    X(U8, uint8_t)     \
    X(I16, int16_t)    \
    X(U16, uint16_t)   \
    X(I32, int32_t)    \
    X(U32, uint32_t)   \
    X(I64, int64_t)    \
    X(U64, uint64_t)   \
    X(INT, intptr_t)   \
    X(UINT, uintptr_t) \
    X(F32, float)      \
    X(F64, double)

#define X(kind, type)                                              \
    static int order_##kind(const void *left, const void *right) { \
        type a = *(const type *)left;                              \
        type b = *(const type *)right;                             \
        return (a > b) - (a < b);                                  \
    }
NUMBERS(X)
#undef X

#define X(kind, type) [KIND_##kind] = order_##kind,
static Order *const orders[KIND_COUNT] = {NUMBERS(X)};
#undef X

static double real_at(const BilArray *keys, int32_t position) {
    const void *place = element_at(keys, position);
    return keys->class->element_kind == KIND_F32 ? *(const float *)place : *(const double *)place;
}

// Returns how many there are.
static int32_t move_nans_to_front(BilArray *keys, BilArray *items, int32_t first, int32_t count) {
    int32_t nans = 0;
    for (int32_t i = first; i < first + count; i++) {
        if (!isnan(real_at(keys, i))) continue;
        bil_array_swap(keys, first + nans, i);
        if (items) bil_array_swap(items, first + nans, i);
        nans++;
    }
    return nans;
}

static bool has_negative_zero(const BilArray *keys, int32_t first, int32_t count) {
    for (int32_t i = first; i < first + count; i++)
        if (real_at(keys, i) == 0 && signbit(real_at(keys, i))) return true;
    return false;
}

// Does what it can to sort keys in their own order without boxing them, and returns how many of them, from
// the first, are now in place.
//
// Where equal keys cannot be told apart, any sort gives .NET's result. They can if they have items, or if
// some are 0 and some -0. Those are left to the IL, which orders equal keys as .NET does; and like .NET, this
// first moves the NaNs out of its way, unless the items are of another kind.
int32_t bil_sort_numbers(BilArray *keys, BilArray *items, int32_t first, int32_t count) {
    Kind kind = keys->class->element_kind;
    if (!kind_is_number(kind) || (items && items->class->element_kind != kind)) return 0;

    int32_t nans = kind_is_float(kind) ? move_nans_to_front(keys, items, first, count) : 0;
    if (items || (kind_is_float(kind) && has_negative_zero(keys, first, count))) return nans;
    qsort(element_at(keys, first + nans), (size_t)(count - nans), keys->class->size, orders[kind]);
    return count;
}
