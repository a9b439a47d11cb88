// Conversions for calls into C, which compiled code and the interpreter share.
#pragma once

#include "rt/layout.h"

// A `char` as one byte of UTF-8, and back. Only ASCII survives the trip.
int32_t bil_to_ansi_char(int32_t character);
int32_t bil_from_ansi_char(int32_t byte);

// What the values behind a pointer, or in an array, become in the copy that C gets.
typedef enum {
    BIL_COPY_BYTE_BOOLS,
    BIL_COPY_VARIANT_BOOLS,
    BIL_COPY_INT_BOOLS,
    BIL_COPY_ANSI_CHARS,
    BIL_COPY_UTF8_STRINGS,
    BIL_COPY_UTF16_STRINGS,
} BilCopy;

int32_t bil_length_or_zero(const BilArray *array);
// Returns a buffer on the collected heap, which is zero unless `is_filled`; or NULL if `values` is.
void *bil_copy_to_c(const void *values, int32_t count, BilCopy copy, int32_t is_filled);
void bil_copy_from_c(void *values, int32_t count, BilCopy copy, const void *buffer);

// These surround the call of a method that is marked `lasterr`.
void bil_clear_errno(void);
void bil_keep_errno(void);
