// Calls of the core library's native methods: C functions that take every value just as IL has it.
#include "lower/natives.h"

#include "lower/attributes.h"
#include "lower/build.h"
#include "lower/checks.h"
#include "lower/initializers.h"
#include "lower/runtime.h"
#include "lower/values.h"

// The functions of the maths library that are exactly rounded, so that an instruction gives the same answer.
static const char *intrinsic_for(const char *function) {
    static const struct {
        const char *functions, *intrinsic;
    } table[] = {
        {" sqrt sqrtf ", "llvm.sqrt"},    {" fabs fabsf ", "llvm.fabs"},
        {" floor floorf ", "llvm.floor"}, {" ceil ceilf ", "llvm.ceil"},
        {" trunc truncf ", "llvm.trunc"}, {" rint rintf ", "llvm.rint"},
        {" fma fmaf ", "llvm.fma"},       {" copysign copysignf ", "llvm.copysign"},
    };
    for (size_t i = 0; i < COUNT_OF(table); i++)
        if (is_among(function, table[i].functions)) return table[i].intrinsic;
    return NULL;
}

// Purity is the library's promise about its own call, so it goes on the call and not on the function. Without
// `nobuiltin`, LLVM would rewrite some functions, such as pow, inexactly.
static Value call_pure(Function *fn, const char *name, LLVMTypeRef result, Value *arguments, unsigned count) {
    const char *intrinsic = intrinsic_for(name);
    if (intrinsic) return call_intrinsic(fn, intrinsic, result, NULL, arguments, count);

    LLVMTypeRef type = type_for_call(fn->unit, result, arguments, count, false);
    Value callee = declare_native(fn->unit, name, type);
    Value call = LLVMBuildCall2(fn->builder, type, callee, arguments, count, "");
    add_attribute(call, LLVMAttributeFunctionIndex, "memory", 0); // touches none
    add_attribute(call, LLVMAttributeFunctionIndex, "nounwind", 0);
    add_attribute(call, LLVMAttributeFunctionIndex, "willreturn", 0);
    add_attribute(call, LLVMAttributeFunctionIndex, "nobuiltin", 0);
    return call;
}

static Value call_impure(Function *fn, const char *name, LLVMTypeRef result, Value *arguments,
                         unsigned count) {
    LLVMTypeRef type = type_for_call(fn->unit, result, arguments, count, false);
    return call_value(fn, type, declare_native(fn->unit, name, type), arguments, count);
}

// A native method may assume that its `this` and its pointers are not null.
Value call_native(Function *fn, const Method *method, Value *arguments) {
    Unit *unit = fn->unit;
    if (class_initialized_by(method)) {
        ensure_initialized(fn, class_initialized_by(method));
        return NULL;
    }

    unsigned count = method->argument_count;
    for (uint32_t i = 0; i < count; i++) {
        if (argument_type(method, i)->kind == KIND_POINTER)
            usable_pointer(fn, arguments[i]);
        else if (!i && method_has_this(method))
            non_null(fn, arguments[i]);
    }

    // One C function may serve integers of every size.
    Type *result = method->signature->result;
    LLVMTypeRef returned = kind_is_integer(result->kind) ? unit->i64 : operand_type(unit, result);
    Value value = method_has(method, METHOD_PURE)
                      ? call_pure(fn, method->def->native, returned, arguments, count)
                      : call_impure(fn, method->def->native, returned, arguments, count);
    return convert(fn, (Operand){result, value}, result);
}
