// How objects lie in memory. The compiler, the interpreter and the runtime all take it from here.
#pragma once

#include "rt/kinds.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct BilClass BilClass;

// A boxed object: the class word, then the fields.
typedef struct {
    const BilClass *class;
    uint8_t fields[];
} BilObject;

// An array or a string. A rectangular array has one BilBound for each dimension before its elements.
typedef struct {
    const BilClass *class;
    int32_t length;
    int32_t padding;
    uint8_t data[];
} BilArray;

typedef struct {
    int32_t length, lower;
} BilBound;

// A vector, whose rank counts as zero, also passes for an array of rank one.
static inline bool bil_rank_fits(uint32_t rank, uint32_t wanted) {
    return rank == wanted || (rank == 0 && wanted == 1);
}

typedef struct {
    const BilClass *class;
    int32_t length;
    int32_t padding;
    uint16_t chars[];
} BilString;

typedef struct BilException {
    const BilClass *class;
    BilString *message;
    struct BilException *inner;
    BilString *trace;
} BilException;

typedef struct {
    BilException exception;
    BilString *parameter;
} BilArgumentException;

// Calling a delegate calls `code` with `target` before the arguments, or else each delegate of `list` in
// turn.
typedef struct {
    const BilClass *class;
    BilObject *target;
    const void *code;
    BilArray *list;
} BilDelegate;

// A constant of an enum and its value; a field of a value class and its offset; or a type argument of an
// interface or a delegate, and its BilVariance.
typedef struct {
    const char *name;
    const BilClass *class;
    uint64_t value;
    uint64_t kind;
} BilMember;

typedef enum { BIL_INVARIANT, BIL_COVARIANT, BIL_CONTRAVARIANT } BilVariance;

enum {
    BIL_HAS_REFERENCES = 1 << 0,
    BIL_ENUM = 1 << 1,
    BIL_FLAGS_ENUM = 1 << 2,
    BIL_INTERFACE = 1 << 3,
    BIL_OF_VECTORS = 1 << 4, // an interface I<T> that every T[] implements
    BIL_NULLABLE = 1 << 5,
    BIL_LIVE = 1 << 6, // a compiled program has the dispatch table that its objects need
};

// The members of a Nullable<T>.
enum { BIL_NULLABLE_FLAG, BIL_NULLABLE_VALUE };

// What a type's declaration says of it, beyond what its objects need.
typedef struct {
    const BilClass *definition;       // of a generic type
    const BilClass *const *arguments; // ends with NULL
    const BilClass *enclosing;
    uint32_t attributes;  // System.Reflection.TypeAttributes
    int32_t position;     // of a type parameter, and otherwise -1
    int32_t size_in_c;    // of a value that C lays out just as IL does, and otherwise 0
    bool has_constructor; // it is a struct, and declares one that takes nothing
    bool is_open, is_by_ref_like;
} BilDetails;

// A class descriptor. It is an object itself, the System.Type of its class. A dispatch table follows it.
struct BilClass {
    const BilClass *class;
    const char *name;
    const char *full_name; // of a generic type, if it is known and the program can ask for it
    const BilClass *super;
    const BilClass *element;           // of an array; of an enum or a Nullable, the type that it wraps
    const BilClass *vector;            // of an enum: the class of its arrays
    const BilClass *const *interfaces; // ends with NULL
    const BilMember *members;
    const BilDetails *details; // these two only if the program can ask for them: see world/reflection.c
    const BilClass *factory;
    uint32_t member_count;
    uint32_t definition; // the same for all instances of a generic class, and 0 for any other class
    uint32_t id;         // subclasses have consecutive numbers
    uint32_t size;       // of the fields, or of one element of an array or string
    uint8_t kind, element_kind;
    uint8_t rank; // 0 for a vector
    uint8_t flags;
};

// The classes that the runtime makes objects of.
#define BIL_RUNTIME_CLASSES(X)                               \
    X(STRING, "System.String")                               \
    X(TYPE, "System.Type")                                   \
    X(EXCEPTION, "System.Exception")                         \
    X(ARGUMENT, "System.ArgumentException")                  \
    X(ARGUMENT_NULL, "System.ArgumentNullException")         \
    X(ARGUMENT_RANGE, "System.ArgumentOutOfRangeException")  \
    X(ARRAY_MISMATCH, "System.ArrayTypeMismatchException")   \
    X(DIVIDE_BY_ZERO, "System.DivideByZeroException")        \
    X(FORMAT, "System.FormatException")                      \
    X(INDEX_RANGE, "System.IndexOutOfRangeException")        \
    X(INVALID_CAST, "System.InvalidCastException")           \
    X(NOT_SUPPORTED, "System.NotSupportedException")         \
    X(INVALID_OPERATION, "System.InvalidOperationException") \
    X(IO, "System.IO.IOException")                           \
    X(NULL_REFERENCE, "System.NullReferenceException")       \
    X(OUT_OF_MEMORY, "System.OutOfMemoryException")          \
    X(OVERFLOW, "System.OverflowException")                  \
    X(RANK, "System.RankException")                          \
    X(TYPE_INITIALIZATION, "System.TypeInitializationException")

typedef enum {
#define X(id, name) BIL_##id,
    BIL_RUNTIME_CLASSES(X)
#undef X
        BIL_STRING_ARRAY,
    BIL_CLASS_COUNT
} BilClassName;

// A method that the program makes a delegate of, and the code that such a delegate holds.
typedef struct {
    const void *code;
    const char *name;
    const BilClass *owner;
} BilMethod;

// What a program, compiled or interpreted, tells the runtime about itself.
typedef struct BilProgram {
    const BilClass *classes[BIL_CLASS_COUNT];
    void (*throw)(const struct BilProgram *program, BilObject *exception);
    // Calls Exception.Message.
    BilString *(*message_of)(const struct BilProgram *program, BilObject *exception);
    BilString *const *literals; // for String.Intern, if the program uses it; ends with NULL
    const BilMethod *methods;   // likewise for Delegate.Method; ends with one that has no code
} BilProgram;

// The frame of a method that has filters starts with this link, so that they can find its variables.
typedef struct BilFrame {
    struct BilFrame *outer;
} BilFrame;

// An entry in a landing pad's list: a filter, or a class to catch.
typedef struct {
    const BilClass *caught;
    int32_t (*filter)(BilFrame *frame, BilObject *exception);
    uint64_t keeps_trace; // the handler may show or rethrow the exception
} BilClause;

// Where a call is, and the lines of a stack trace that it stands for. Both are offsets from their own
// address.
typedef struct {
    int32_t code, trace;
} BilSite;

enum { BIL_STATUS_STUCK = 70, BIL_STATUS_CRASHED = 134 };
enum { BIL_MAX_LENGTH = 0x7fffffc7 }; // of an array, as on .NET
enum { BIL_TRACE_FRAMES = 100 };      // the most that a stack trace lists

// Objects of up to BIL_SMALL_GRANULES granules come from free lists that compiled code pops by itself.
enum { BIL_GRANULE = 16, BIL_SMALL_GRANULES = 32 };
