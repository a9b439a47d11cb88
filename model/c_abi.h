// Where the arguments and the result of a C function travel, under the x86-64 System V ABI.
#pragma once

#include "model/c_forms.h"

enum { EIGHTBYTE = 8, MOST_EIGHTBYTES = 2, C_INTEGER_REGISTERS = 6, C_FLOAT_REGISTERS = 8 };

// An argument or a result, cut into pieces of eight bytes.
typedef struct {
    Type *type; // in IL
    CForm form;
    uint32_t eightbytes;
    bool in_memory;                 // an argument on the stack, or a result behind a hidden first argument
    bool is_float[MOST_EIGHTBYTES]; // otherwise, which sort of register each piece takes
} CValue;

typedef struct {
    CValue result;
    LIST(CValue) arguments;
} CCall;

// For a checked method that C implements. The core library's own pass every value as it is.
CCall plan_c_call(Arena *arena, const Program *program, const Method *method);
