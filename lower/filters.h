// Filters, and the frame that they share with their method. These do nothing in a method that has none.
#pragma once

#include "lower/function.h"

void open_frame(Function *fn);
void close_frame(Function *fn);
void define_filters(Function *fn);
