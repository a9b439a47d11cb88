// Conversions for calls into C, which compiled code and the interpreter share.
#pragma once

#include <stdint.h>

// A `char` as one byte of UTF-8, and back. Only ASCII survives the trip.
int32_t bil_to_ansi_char(int32_t character);
int32_t bil_from_ansi_char(int32_t byte);
