// How values are stored. An enum has the kind of its underlying integer.
// The order of the kinds means nothing: ask the table.
#pragma once

#include <stdbool.h>

typedef enum { SORT_OTHER, SORT_SIGNED, SORT_UNSIGNED, SORT_FLOAT, SORT_REFERENCE } KindSort;

// A row holds: the kind; its sort; its size; its signed and its unsigned twin; and what it becomes on the
// operand stack, where small integers widen and signs are forgotten. INT and UINT are the native integers.
// clang-format off
#define KINDS(X) \
    X(VOID,    OTHER,     8, VOID,    VOID,    VOID) \
    X(BOOL,    UNSIGNED,  1, BOOL,    BOOL,    I32) \
    X(CHAR,    UNSIGNED,  2, CHAR,    CHAR,    I32) \
    X(I8,      SIGNED,    1, I8,      U8,      I32) \
    X(U8,      UNSIGNED,  1, I8,      U8,      I32) \
    X(I16,     SIGNED,    2, I16,     U16,     I32) \
    X(U16,     UNSIGNED,  2, I16,     U16,     I32) \
    X(I32,     SIGNED,    4, I32,     U32,     I32) \
    X(U32,     UNSIGNED,  4, I32,     U32,     I32) \
    X(I64,     SIGNED,    8, I64,     U64,     I64) \
    X(U64,     UNSIGNED,  8, I64,     U64,     I64) \
    X(INT,     SIGNED,    8, INT,     UINT,    INT) \
    X(UINT,    UNSIGNED,  8, INT,     UINT,    INT) \
    X(F32,     FLOAT,     4, F32,     F32,     F32) \
    X(F64,     FLOAT,     8, F64,     F64,     F64) \
    X(VALUE,   OTHER,     8, VALUE,   VALUE,   VALUE) \
    X(CLASS,   REFERENCE, 8, CLASS,   CLASS,   CLASS) \
    X(ARRAY,   REFERENCE, 8, ARRAY,   ARRAY,   ARRAY) \
    X(POINTER, OTHER,     8, POINTER, POINTER, POINTER)
// clang-format on

typedef enum {
#define X(id, ...) KIND_##id,
    KINDS(X)
#undef X
} Kind;

#define X(...) +1
enum { KIND_COUNT = 0 KINDS(X) };
#undef X

typedef struct {
    unsigned char sort, size, signed_twin, unsigned_twin, on_stack;
} KindInfo;

static inline KindInfo kind_info(Kind kind) {
    static const KindInfo table[] = {
#define X(id, sort, size, signed_twin, unsigned_twin, on_stack) \
    {SORT_##sort, size, KIND_##signed_twin, KIND_##unsigned_twin, KIND_##on_stack},
        KINDS(X)
#undef X
    };
    return table[kind];
}

static inline bool kind_is_signed(Kind kind) { return kind_info(kind).sort == SORT_SIGNED; }
static inline bool kind_is_unsigned(Kind kind) { return kind_info(kind).sort == SORT_UNSIGNED; }
static inline bool kind_is_integer(Kind kind) { return kind_is_signed(kind) || kind_is_unsigned(kind); }
static inline bool kind_is_float(Kind kind) { return kind == KIND_F32 || kind == KIND_F64; }
static inline bool kind_is_number(Kind kind) { return kind_is_integer(kind) || kind_is_float(kind); }
static inline bool kind_is_primitive(Kind kind) { return kind == KIND_VOID || kind_is_number(kind); }
static inline bool kind_is_reference(Kind kind) { return kind == KIND_CLASS || kind == KIND_ARRAY; }

// The size of anything but a value class.
static inline unsigned kind_size(Kind kind) { return kind_info(kind).size; }
static inline Kind kind_signed(Kind kind) { return (Kind)kind_info(kind).signed_twin; }
static inline Kind kind_unsigned(Kind kind) { return (Kind)kind_info(kind).unsigned_twin; }
static inline Kind stack_kind(Kind kind) { return (Kind)kind_info(kind).on_stack; }

// Where two numbers on the stack meet, an int32 widens to a native int, and a float32 to a float64.
static inline Kind wider_kind(Kind a, Kind b) { return kind_size(a) > kind_size(b) ? a : b; }
