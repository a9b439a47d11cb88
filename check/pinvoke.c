// What may pass between IL and C.
#include "check/checker.h"

#include <string.h>

static bool passes_to_c(const Program *program, const Type *type, bool is_parameter) {
    if (type->kind == KIND_POINTER || (type->kind == KIND_ARRAY && !type->rank))
        return is_parameter && is_blittable(type->element);
    return type->kind < KIND_VALUE || type == program->known.string->type || is_blittable(type);
}

static bool is_c_name(const char *name) {
    return *name && !name[strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$")];
}

void check_pinvoke(Checker *checker, Method *method) {
    const Signature *signature = method->signature;
    for (size_t i = 0; i <= signature->count; i++) {
        const Type *type = i ? signature->parameters[i - 1] : signature->result;
        if (passes_to_c(checker->program, type, i > 0)) continue;
        error_at(checker->diagnostics, method->pos, TAG_UNSUPPORTED,
                 "'%s' cannot pass between IL and C; numbers, strings, value classes of numbers, and "
                 "pointers to or "
                 "vectors of numbers and such classes can",
                 type_name(checker->program, type));
        method->flags |= IS_BROKEN;
    }
    if (!is_c_name(method->native))
        error_at(checker->diagnostics, method->pos, TAG_DECLARATION, "'%s' is not the name of a C function",
                 method->native);
}
