// The fields that classes of the core library share with structs in C. The library declares each class in IL,
// so whoever lays it out must check it against this table.
#pragma once

#include "rt/constants.h"
#include "rt/runtime.h"

// The values of `ldtoken`.
typedef struct {
    const BilClass *type;
} BilTypeHandle;

typedef struct {
    const void *data;
    int32_t size;
    BilObject *seal; // always null
} BilFieldHandle;

// Offsets count from the first field, as in BilObject's `fields`, and so leave out an object's class word.
#define BIL_IN_OBJECT(Struct, member) (offsetof(Struct, member) - offsetof(BilObject, fields))
#define BIL_IN_VALUE(Struct, member) offsetof(Struct, member)

// A row holds: the class, the field, and its offset.
#define BIL_MIRRORED_FIELDS(X)                                                                 \
    X("System.Exception", "message", BIL_IN_OBJECT(BilException, message))                     \
    X("System.Exception", "inner", BIL_IN_OBJECT(BilException, inner))                         \
    X("System.Exception", "trace", BIL_IN_OBJECT(BilException, trace))                         \
    X("System.ArgumentException", "parameter", BIL_IN_OBJECT(BilArgumentException, parameter)) \
    X("System.Delegate", "target", BIL_IN_OBJECT(BilDelegate, target))                         \
    X("System.Delegate", "code", BIL_IN_OBJECT(BilDelegate, code))                             \
    X("System.Delegate", "list", BIL_IN_OBJECT(BilDelegate, list))                             \
    X("System.Text.StringBuilder", "buffer", BIL_IN_OBJECT(BilBuilder, buffer))                \
    X("System.Text.StringBuilder", "length", BIL_IN_OBJECT(BilBuilder, length))                \
    X("System.RuntimeTypeHandle", "m_type", BIL_IN_VALUE(BilTypeHandle, type))                 \
    X("System.RuntimeFieldHandle", "data", BIL_IN_VALUE(BilFieldHandle, data))                 \
    X("System.RuntimeFieldHandle", "size", BIL_IN_VALUE(BilFieldHandle, size))                 \
    X("System.RuntimeFieldHandle", "seal", BIL_IN_VALUE(BilFieldHandle, seal))

// The library hands a `char[]` to functions that read a string, and indexes a string as a `char[]`.
_Static_assert(offsetof(BilString, length) == offsetof(BilArray, length), "a string has an array's length");
_Static_assert(offsetof(BilString, chars) == offsetof(BilArray, data), "a string has an array's elements");
_Static_assert(offsetof(BilString, chars) == BIL_STRING_CHARS_OFFSET, "the libraries know where they lie");
