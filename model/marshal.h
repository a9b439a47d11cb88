// What a `marshal` clause says. model/c_forms.h has what it means.
#pragma once

#include "core/source.h"

// The native types of ECMA-335 II.23.4 that bilcc knows: each one's code, and how the assembler spells it.
// clang-format off
#define NATIVE_TYPES(X) \
    X(BOOL,         0x02, "bool") \
    X(I8,           0x03, "int8") \
    X(U8,           0x04, "unsigned int8") \
    X(I16,          0x05, "int16") \
    X(U16,          0x06, "unsigned int16") \
    X(I32,          0x07, "int32") \
    X(U32,          0x08, "unsigned int32") \
    X(I64,          0x09, "int64") \
    X(U64,          0x0a, "unsigned int64") \
    X(F32,          0x0b, "float32") \
    X(F64,          0x0c, "float64") \
    X(LPSTR,        0x14, "lpstr") \
    X(LPWSTR,       0x15, "lpwstr") \
    X(LPTSTR,       0x16, "lptstr") \
    X(STRUCT,       0x1b, "struct") \
    X(INT,          0x1f, "int") \
    X(UINT,         0x20, "unsigned int") \
    X(VARIANT_BOOL, 0x25, "variant bool") \
    X(ARRAY,        0x2a, "[]") \
    X(ERROR,        0x2d, "error") \
    X(LPUTF8STR,    0x30, "lputf8str")
// clang-format on

typedef enum {
    NATIVE_DEFAULT = 0, // there is no clause, or it names no type
#define X(id, code, spelling) NATIVE_##id = (code),
    NATIVE_TYPES(X)
#undef X
        NATIVE_UNKNOWN = 0xff, // any other, which is an error only if a call into C needs it
} NativeType;

enum { PARAMETER_IN = 1 << 0, PARAMETER_OUT = 1 << 1 };

typedef struct {
    NativeType type;
    NativeType element; // of an array
    Pos pos;
    bool is_in, is_out; // of a parameter: `[in]` and `[out]`
} Marshal;

// NULL for the default, and for a type that bilcc does not know.
const char *native_type_spelling(NativeType type);
// From the bytes that metadata has for a clause.
Marshal decode_marshal(const uint8_t *bytes, size_t count);
