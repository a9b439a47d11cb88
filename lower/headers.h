// Reads of an array's header: its length, and the bounds of its dimensions.
#pragma once

#include "lower/places.h"

Place header_word(Function *fn, Value array, size_t offset);
// These may read a null array as zeros, so the caller still has to test for that.
Value header_or_zero(Function *fn, Value array, size_t offset);
Value length_or_zero(Function *fn, Value array, size_t offset);
