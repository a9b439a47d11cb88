// The functions of the runtime that compiled code calls by name, and what LLVM may assume about each.
//
// A function with no row, such as most of the core library's native methods, may do anything.
#include "lower/runtime.h"

#include "rt/runtime.h"

// Each row has a name, a result, effects and parameters. These rows are checked against rt/runtime.h.
#define DECLARED_FUNCTIONS(X)                                                                        \
    X(bil_start, void, ANY_EFFECT, const BilProgram *, int, char **)                                 \
    X(bil_arguments, BilArray *, ANY_EFFECT, bool)                                                   \
    X(bil_exit, void, NEVER_RETURNS, int32_t)                                                        \
    X(bil_allocate, void *, NEVER_NULL, size_t, bool)                                                \
    X(bil_new_array, BilArray *, NEVER_NULL, const BilClass *, const BilBound *)                     \
    X(bil_throw, void, NEVER_RETURNS, BilObject *)                                                   \
    X(bil_fail, void, NEVER_RETURNS | ONLY_READS_OR_THROWS, BilClassName)                            \
    X(bil_fail_cast, void, NEVER_RETURNS | ONLY_READS_OR_THROWS, const BilClass *, const BilClass *) \
    X(bil_check_store, void, ONLY_READS_OR_THROWS, const BilClass *, const BilClass *)               \
    X(bil_initializer_failed, BilObject *, ANY_EFFECT, const BilClass *, BilObject *)

// rt/runtime.h does not declare these: they belong to the unwinder, or are native methods.
#define OTHER_FUNCTIONS(X)                                                     \
    X(bil_rethrow, void, NEVER_RETURNS, BilObject *)                           \
    X(bil_caught, BilObject *, ONLY_READS, const void *)                       \
    X(bil_class_of, const BilClass *, ONLY_READS | KEEPS_NO_COPY, BilObject *) \
    X(bil_same_chars, bool, ONLY_READS, const BilString *, const BilString *)  \
    X(bil_string_hash, int32_t, ONLY_READS, const BilString *)

#define CHECK(name, result, effects, ...)                                               \
    _Static_assert(__builtin_types_compatible_p(__typeof__(name), result(__VA_ARGS__)), \
                   #name " is declared otherwise");
DECLARED_FUNCTIONS(CHECK)

#define ROW(name, result, effects, ...) {#name, effects},
static const struct {
    const char *name;
    Effects effects;
} functions[] = {DECLARED_FUNCTIONS(ROW) OTHER_FUNCTIONS(ROW)};

Effects runtime_effects(const char *name) {
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        if (!strcmp(functions[i].name, name)) return functions[i].effects;
    return ANY_EFFECT;
}
