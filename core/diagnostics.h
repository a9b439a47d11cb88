// Errors and their notes, collected as the stages run. The driver prints them.
#pragma once

#include "core/source.h"

// Every rule that a program can break. docs/rules.md explains each.
#define TAGS(X)                       \
    X(HI_ANTISYMM, "hi-antisymm")     \
    X(HI_VAL, "hi-val")               \
    X(HI_FIELDS, "hi-fields")         \
    X(GOOD_FIELDS, "good-fields")     \
    X(GOOD_METHODS, "good-methods")   \
    X(BODY_SEQ, "body-seq")           \
    X(BODY_COND, "body-cond")         \
    X(BODY_WHILE, "body-while")       \
    X(BODY_LDIND, "body-ldind")       \
    X(BODY_STIND, "body-stind")       \
    X(BODY_LDARGA, "body-ldarga")     \
    X(BODY_STARG, "body-starg")       \
    X(REF_NEWOBJ, "ref-newobj")       \
    X(REF_CALLVIRT, "ref-callvirt")   \
    X(REF_LDFLDA, "ref-ldflda")       \
    X(REF_STFLD, "ref-stfld")         \
    X(VAL_NEWOBJ, "val-newobj")       \
    X(VAL_CALL, "val-call")           \
    X(VAL_LDFLDA, "val-ldflda")       \
    X(VAL_STFLD, "val-stfld")         \
    X(VAL_BOX, "val-box")             \
    X(VAL_UNBOX, "val-unbox")         \
    X(SYNTAX, "syntax")               \
    X(ENCODING, "encoding")           \
    X(UNKNOWN, "unknown")             \
    X(DUPLICATE, "duplicate")         \
    X(VOID, "void")                   \
    X(VALUE_CYCLE, "value-cycle")     \
    X(STACK, "stack")                 \
    X(RESULT, "result")               \
    X(OPERAND, "operand")             \
    X(CALL, "call")                   \
    X(DECLARATION, "declaration")     \
    X(OVERRIDE, "override")           \
    X(ACCESS, "access")               \
    X(CONSTRUCTOR, "constructor")     \
    X(DELEGATE, "delegate")           \
    X(REGION, "region")               \
    X(TYPE_ARGUMENT, "type-argument") \
    X(CONSTRAINT, "constraint")       \
    X(VARIANCE, "variance")           \
    X(EXPANSIVE, "expansive")         \
    X(TAIL_CALL, "tail-call")         \
    X(LIFETIME, "lifetime")           \
    X(READ_ONLY, "read-only")         \
    X(ARRAY_ELEMENT, "array-element") \
    X(ENTRY_POINT, "entry-point")     \
    X(NOT_BIL, "not-bil")             \
    X(NOT_CLR, "not-clr")             \
    X(UNSUPPORTED, "unsupported")     \
    X(STUCK, "stuck")                 \
    X(ASSEMBLY, "assembly")           \
    X(UNVERIFIABLE, "unverifiable")   \
    X(FILE, "file")                   \
    X(LINK, "link")                   \
    X(LIMIT, "limit")

typedef enum {
#define X(id, name) TAG_##id,
    TAGS(X)
#undef X
        TAG_COUNT
} Tag;

const char *tag_name(Tag tag);

typedef struct {
    Pos pos; // may be nowhere
    const char *message;
} Note;

typedef struct {
    Pos pos;
    Tag tag;
    const char *message;
    LIST(Note) notes;
} Diagnostic;

typedef struct {
    Arena *arena;
    LIST(Diagnostic) errors;
    LIST(Diagnostic) warnings;
    bool overflowed; // the last error was fatal, or one too many, and any more are dropped
} Diagnostics;

PRINTF_LIKE(4) void error_at(Diagnostics *diagnostics, Pos pos, Tag tag, const char *format, ...);
void verror_at(Diagnostics *diagnostics, Pos pos, Tag tag, const char *format, va_list arguments);
// Adds to the latest error.
PRINTF_LIKE(3) void note_at(Diagnostics *diagnostics, Pos pos, const char *format, ...);
// Reports an error after which any other would mislead.
PRINTF_LIKE(3) void fatal_error(Diagnostics *diagnostics, Tag tag, const char *format, ...);
// Makes the latest error, with its notes, a warning.
void demote_to_warning(Diagnostics *diagnostics);
