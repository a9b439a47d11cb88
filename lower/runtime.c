// Declares and calls the functions in the table of runtime.h.
#include "lower/runtime.h"

#include "lower/attributes.h"
#include "lower/build.h"
#include "rt/marshal.h"
#include "rt/runtime.h"
#include "rt/unwinder.h"

#include <string.h>

#define CHECK(id, name, result, effects, ...)                                           \
    _Static_assert(__builtin_types_compatible_p(__typeof__(name), result(__VA_ARGS__)), \
                   #name " is declared otherwise");
RUNTIME_FUNCTIONS(CHECK)

enum { MOST_PARAMETERS = 5 };

typedef struct {
    const char *name;
    Effects effects;
    Kind result;
    Kind parameters[MOST_PARAMETERS]; // KIND_VOID after the last
} Row;

// How a C type travels. An enum counts as one of the two `int`s, and any type that is not listed is a
// pointer.
// clang-format off
#define KIND_OF(T) _Generic((T *)NULL, \
    void *: KIND_VOID, bool *: KIND_I32, int32_t *: KIND_I32, uint32_t *: KIND_I32, \
    int64_t *: KIND_I64, uint64_t *: KIND_I64, default: KIND_POINTER)
// clang-format on
#define KINDS_OF(a, b, c, d, e, ...) {KIND_OF(a), KIND_OF(b), KIND_OF(c), KIND_OF(d), KIND_OF(e)}
#define ROW(id, name, result, effects, ...) \
    [RT_##id] = {#name, effects, KIND_OF(result), KINDS_OF(__VA_ARGS__, void, void, void, void, void)},

static const Row rows[] = {RUNTIME_FUNCTIONS(ROW) PLACEHOLDERS(ROW)};

static LLVMTypeRef type_of(const Unit *unit, const Row *row) {
    LLVMTypeRef parameters[MOST_PARAMETERS];
    unsigned count = 0;
    for (; count < MOST_PARAMETERS && row->parameters[count] != KIND_VOID; count++)
        parameters[count] = storage_type(unit, row->parameters[count]);
    return LLVMFunctionType(storage_type(unit, row->result), parameters, count, false);
}

// A function may be both a row and a native method, with results of different widths. It is declared as it is
// first asked for, and each call brings its own type.
static Value declare(Unit *unit, const char *name, LLVMTypeRef type, Effects effects) {
    Value function = LLVMGetNamedFunction(unit->module, name);
    if (function) return function;
    function = LLVMAddFunction(unit->module, name, type);
    mark_runtime_function(unit, function, effects);
    return function;
}

Value declare_runtime(Unit *unit, RuntimeFunction which) {
    const Row *row = &rows[which];
    return declare(unit, row->name, type_of(unit, row), row->effects);
}

Value find_runtime(const Unit *unit, RuntimeFunction which) {
    return LLVMGetNamedFunction(unit->module, rows[which].name);
}

Value declare_native(Unit *unit, const char *name, LLVMTypeRef type) {
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        if (!strcmp(rows[i].name, name)) return declare(unit, name, type, rows[i].effects);
    return declare(unit, name, type, ANY_EFFECT);
}

// LLVM's verifier compares the arguments with the row's type.
Value call_runtime(Function *fn, RuntimeFunction which, Value *arguments, unsigned count) {
    Value function = declare_runtime(fn->unit, which);
    return call_value(fn, type_of(fn->unit, &rows[which]), function, arguments, count);
}

void call_and_stop(Function *fn, RuntimeFunction which, Value *arguments, unsigned count) {
    assert(rows[which].effects & NEVER_RETURNS);
    call_runtime(fn, which, arguments, count);
    LLVMBuildUnreachable(fn->builder);
}
