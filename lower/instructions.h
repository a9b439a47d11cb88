// One function for each family of model/ops.h. Each lowers the current instruction.
#pragma once

#include "lower/function.h"

void lower_constant(Function *fn); // literals.c
void lower_variable(Function *fn); // memory.c
void lower_number(Function *fn);   // arithmetic.c
void lower_control(Function *fn);  // control.c
void lower_pointer(Function *fn);  // memory.c
void lower_field(Function *fn);    // memory.c
void lower_object(Function *fn);   // objects.c
void lower_call(Function *fn);     // calls.c
void lower_array(Function *fn);    // arrays.c
void lower_handler(Function *fn);  // exceptions.c

// Pops two operands and tests them, for a comparison or a branch.
Value pop_comparison(Function *fn);
void lower_unsafe(Function *fn); // unsafe.c
