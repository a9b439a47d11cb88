// The C functions that compiled code calls, and what LLVM may assume about each. A native method of the core
// library needs a row only if something is to be assumed: without one, it may do anything.
#pragma once

#include "lower/function.h"

// A row holds: an id; the C name; the result; the effects; and the parameters. runtime.c derives the LLVM
// type from it, and does not compile unless it agrees with the function's declaration.
#define RUNTIME_FUNCTIONS(X)                                                                              \
    X(START, bil_start, void, ANY_EFFECT, const BilProgram *, int, char **)                               \
    X(ARGUMENTS, bil_arguments, BilArray *, ANY_EFFECT, bool)                                             \
    X(EXIT, bil_exit, void, NEVER_RETURNS, int32_t)                                                       \
    X(EXIT_CODE, bil_exit_code, int32_t, ANY_EFFECT, void)                                                \
    X(FLUSH, bil_flush, void, ANY_EFFECT, void)                                                           \
    X(ALLOCATE, bil_allocate, void *, NEVER_NULL, size_t, bool)                                           \
    X(NEW_ARRAY, bil_new_array, BilArray *, NEVER_NULL, const BilClass *, const BilBound *)               \
    X(THROW, bil_throw, void, NEVER_RETURNS, BilObject *)                                                 \
    X(RETHROW, bil_rethrow, void, NEVER_RETURNS, BilObject *)                                             \
    X(UNWIND, bil_unwind, void, ANY_EFFECT, const BilProgram *, BilObject *)                              \
    X(PERSONALITY, bil_personality, _Unwind_Reason_Code, ANY_EFFECT, int, _Unwind_Action,                 \
      _Unwind_Exception_Class, struct _Unwind_Exception *, struct _Unwind_Context *)                      \
    X(CAUGHT, bil_caught, BilObject *, ONLY_READS, const struct Flight *)                                 \
    X(FAIL, bil_fail, void, NEVER_RETURNS | ONLY_READS_OR_THROWS, BilClassName)                           \
    X(FAIL_CAST, bil_fail_cast, void, NEVER_RETURNS | ONLY_READS_OR_THROWS, const BilClass *,             \
      const BilClass *)                                                                                   \
    X(CHECK_STORE, bil_check_store, void, ONLY_READS_OR_THROWS, const BilClass *, const BilClass *)       \
    X(INITIALIZER_FAILED, bil_initializer_failed, BilObject *, ANY_EFFECT, const BilClass *, BilObject *) \
    X(CLASS_OF, bil_class_of, const BilClass *, ONLY_READS | KEEPS_NO_COPY, const BilObject *)            \
    X(SAME_CHARS, bil_same_chars, bool, ONLY_READS, const BilString *, const BilString *)                 \
    X(STRING_HASH, bil_string_hash, int32_t, ONLY_READS, const BilString *)                               \
    X(MEMMOVE, memmove, void *, ANY_EFFECT, void *, const void *, size_t)                                 \
    X(TO_ANSI_CHAR, bil_to_ansi_char, int32_t, ANY_EFFECT, int32_t)                                       \
    X(FROM_ANSI_CHAR, bil_from_ansi_char, int32_t, ANY_EFFECT, int32_t)                                   \
    X(TO_UTF8, bil_to_utf8, char *, ANY_EFFECT, const BilString *)                                        \
    X(FROM_UTF8, bil_from_utf8, BilString *, ANY_EFFECT, const char *)                                    \
    X(TO_UTF16, bil_to_utf16, const uint16_t *, ANY_EFFECT, const BilString *)                            \
    X(FROM_UTF16, bil_from_utf16, BilString *, ANY_EFFECT, const uint16_t *)                              \
    X(CLEAR_ERRNO, bil_clear_errno, void, ANY_EFFECT, void)                                               \
    X(KEEP_ERRNO, bil_keep_errno, void, ANY_EFFECT, void)                                                 \
    X(LENGTH_OR_ZERO, bil_length_or_zero, int32_t, ANY_EFFECT, const BilArray *)                          \
    X(COPY_TO_C, bil_copy_to_c, void *, ANY_EFFECT, const void *, int32_t, BilCopy, int32_t)              \
    X(COPY_FROM_C, bil_copy_from_c, void, ANY_EFFECT, void *, int32_t, BilCopy, const void *)

// A placeholder stands for an operation while the optimiser reasons about it. A pass replaces it afterwards.
#define PLACEHOLDERS(X)                                                           \
    X(ALLOCATOR, bil.allocate, void *, ALLOCATES, size_t, bool)                   \
    X(HEADER_READER, bil.header, int32_t, READS_HEADER, const BilArray *, size_t) \
    X(NARROWER, bil.narrow, BilObject *, NARROWS, BilObject *, const BilClass *)

typedef enum {
#define X(id, ...) RT_##id,
    RUNTIME_FUNCTIONS(X) PLACEHOLDERS(X)
#undef X
} RuntimeFunction;

Value declare_runtime(Unit *unit, RuntimeFunction which);
// NULL if the module does not declare it.
Value find_runtime(const Unit *unit, RuntimeFunction which);
// For a native method, whose name and type come from the core library.
Value declare_native(Unit *unit, const char *name, LLVMTypeRef type);

Value call_runtime(Function *fn, RuntimeFunction which, Value *arguments, unsigned count);
// Ends the block with a call that does not return.
void call_and_stop(Function *fn, RuntimeFunction which, Value *arguments, unsigned count);
