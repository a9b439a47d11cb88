// Calls of `pinvokeimpl` methods. Each argument is converted to the form that model/c_forms.h gives it, and
// passed as model/c_abi.h plans.
#include "lower/attributes.h"
#include "lower/build.h"
#include "lower/natives.h"
#include "lower/runtime.h"
#include "lower/values.h"
#include "model/c_abi.h"

// 0 or 1, or 0 or -1.
static Value truth_of(Function *fn, Value integer, bool is_all_ones) {
    Value is_true = LLVMBuildIsNotNull(fn->builder, integer, "");
    return LLVMBuildIntCast2(fn->builder, is_true, fn->unit->i32, is_all_ones, "");
}

static Value elements_or_null(Function *fn, Value array) {
    Unit *unit = fn->unit;
    Value header_size = const_i64(unit, sizeof(BilArray));
    Value elements = LLVMBuildGEP2(fn->builder, unit->i8, array, VALUES(header_size), "");
    return LLVMBuildSelect(fn->builder, is_null(fn, array), array, elements, "");
}

// How many values lie behind a pointer, or in an array that may be null.
static Value count_of(Function *fn, const CValue *planned, Value value) {
    Unit *unit = fn->unit;
    if (planned->type->kind == KIND_POINTER) return const_i32(unit, 1);
    return call_runtime(fn, RT_LENGTH_OR_ZERO, VALUES(value));
}

static Value originals_of(Function *fn, const CValue *planned, Value value) {
    return planned->type->kind == KIND_POINTER ? value : elements_or_null(fn, value);
}

static Value copy_to_c(Function *fn, const CValue *planned, Value value) {
    Value originals = originals_of(fn, planned, value);
    Value count = count_of(fn, planned, value);
    Value copy = const_i32(fn->unit, planned->form.copy);
    Value is_filled = const_i32(fn->unit, planned->form.copies_in);
    return call_runtime(fn, RT_COPY_TO_C, VALUES(originals, count, copy, is_filled));
}

static void copy_from_c(Function *fn, const CValue *planned, Value value, Value buffer) {
    Value originals = originals_of(fn, planned, value);
    Value count = count_of(fn, planned, value);
    Value copy = const_i32(fn->unit, planned->form.copy);
    call_runtime(fn, RT_COPY_FROM_C, VALUES(originals, count, copy, buffer));
}

static Value to_c(Function *fn, const CValue *planned, Value value) {
    switch (planned->form.form) {
    case FORM_SAME: return value;
    case FORM_BOOL: return truth_of(fn, value, false);
    case FORM_VARIANT_BOOL: return truth_of(fn, value, true);
    case FORM_ANSI_CHAR: return call_runtime(fn, RT_TO_ANSI_CHAR, VALUES(value));
    case FORM_UTF8: return call_runtime(fn, RT_TO_UTF8, VALUES(value));
    case FORM_UTF16: return call_runtime(fn, RT_TO_UTF16, VALUES(value));
    case FORM_COPY: return copy_to_c(fn, planned, value);
    case FORM_ELEMENTS: return elements_or_null(fn, value);
    default: UNREACHABLE("the checker refuses this parameter");
    }
}

static Value from_c(Function *fn, const CValue *result, Value value) {
    Unit *unit = fn->unit;
    // Past the size of its result, C leaves anything in the register.
    if (kind_is_integer(result->form.kind))
        value = convert(fn, (Operand){result->type, value}, unit->program->primitives[result->form.kind]);
    switch (result->form.form) {
    case FORM_SAME: return value;
    case FORM_BOOL:
    case FORM_VARIANT_BOOL: return truth_of(fn, value, false);
    case FORM_ANSI_CHAR: return call_runtime(fn, RT_FROM_ANSI_CHAR, VALUES(value));
    case FORM_UTF8: return call_runtime(fn, RT_FROM_UTF8, VALUES(value));
    case FORM_UTF16: return call_runtime(fn, RT_FROM_UTF16, VALUES(value));
    default: UNREACHABLE("the checker refuses this result");
    }
}

// LLVM places scalars as C does. A struct has to be given to it as its pieces, or else marked `byval`.
typedef struct {
    Values values;
    LIST(const Type *) by_value; // for each value: the struct on the stack that it points to, if any
} CArguments;

static void add_argument(Unit *unit, CArguments *arguments, Value value, const Type *by_value) {
    PUSH(unit->arena, arguments->values, value);
    PUSH(unit->arena, arguments->by_value, by_value);
}

static LLVMTypeRef piece_type(const Unit *unit, const CValue *value, uint32_t piece) {
    return storage_type(unit, value->is_float[piece] ? KIND_F64 : KIND_I64);
}

// Room for whole pieces, which may be more than the struct.
static Value new_piece_slot(Function *fn) {
    return new_slot(fn, LLVMArrayType2(fn->unit->i64, MOST_EIGHTBYTES), EIGHTBYTE);
}

static void add_pieces(Function *fn, CArguments *arguments, const CValue *planned, Value address) {
    Unit *unit = fn->unit;
    Value padded = new_piece_slot(fn);
    LLVMBuildStore(fn->builder, LLVMConstNull(LLVMGetAllocatedType(padded)), padded);
    LLVMBuildMemCpy(fn->builder, padded, 1, address, 1, const_i64(unit, type_size(planned->type)));
    for (uint32_t i = 0; i < planned->eightbytes; i++) {
        Value at = offset_by(fn, padded, (uint64_t)i * EIGHTBYTE);
        add_argument(unit, arguments, LLVMBuildLoad2(fn->builder, piece_type(unit, planned, i), at, ""),
                     NULL);
    }
}

static LLVMTypeRef returned_type(const Unit *unit, const CValue *result) {
    if (result->form.kind != KIND_VALUE) return storage_type(unit, stack_kind(result->form.kind));
    if (result->in_memory) return unit->void_type;

    LLVMTypeRef pieces[MOST_EIGHTBYTES];
    for (uint32_t i = 0; i < result->eightbytes; i++) pieces[i] = piece_type(unit, result, i);
    return LLVMStructTypeInContext(unit->context, pieces, result->eightbytes, false);
}

// A program may call `rint` after changing the rounding mode, or give a name any signature. So nothing that
// bilcc or LLVM believes of a name may apply. LLVM drops a leading \1 when it writes a symbol, which gives
// the function a second declaration for programs alone, and `nobuiltin` keeps LLVM from annotating that one.
static Value declare_foreign(Unit *unit, const char *name) {
    const char *symbol = arena_print(unit->arena, "\1%s", name);
    Value function = LLVMGetNamedFunction(unit->module, symbol);
    if (function) return function;

    function = LLVMAddFunction(unit->module, symbol, LLVMFunctionType(unit->void_type, NULL, 0, true));
    add_attribute(function, LLVMAttributeFunctionIndex, "nobuiltin", 0);
    return function;
}

// The call is made as to a variadic function, which suits either sort.
static Value call_foreign(Function *fn, const char *name, LLVMTypeRef result, const CArguments *arguments) {
    Unit *unit = fn->unit;
    Values values = arguments->values;
    LLVMTypeRef type = type_for_call(unit, result, values.items, values.count, true);
    Value call = call_value(fn, type, declare_foreign(unit, name), values.items, values.count);
    add_attribute(call, LLVMAttributeFunctionIndex, "nobuiltin", 0);
    EACH (copied, arguments->by_value)
        if (copied) mark_by_value(unit, call, copied_index, copied);
    return call;
}

static Value take_result(Function *fn, const CValue *result, Value returned, const CArguments *passed) {
    if (result->form.kind != KIND_VALUE) return from_c(fn, result, returned);
    if (result->in_memory) return passed->values.items[0];
    Value pieces = new_piece_slot(fn);
    LLVMBuildStore(fn->builder, returned, pieces);
    return pieces;
}

// What C returns or writes may point into the copy of a string, which must last until that has been read.
static void keep_alive(Function *fn, Value pointer) {
    Value store = LLVMBuildStore(fn->builder, pointer, new_slot(fn, fn->unit->ptr, sizeof(void *)));
    LLVMSetVolatile(store, true);
}

Value call_pinvoke(Function *fn, const Method *method, Value *arguments) {
    Unit *unit = fn->unit;
    CCall plan = plan_c_call(unit->arena, unit->program, method);
    CArguments passed = {0};
    Value *converted = NEW_ARRAY(unit->arena, Value, plan.arguments.count);
    if (plan.result.in_memory) add_argument(unit, &passed, new_slot_for(fn, plan.result.type), NULL);
    for (uint32_t i = 0; i < plan.arguments.count; i++) {
        const CValue *planned = &plan.arguments.items[i];
        converted[i] = to_c(fn, planned, arguments[i]);
        if (planned->form.kind != KIND_VALUE)
            add_argument(unit, &passed, converted[i], NULL);
        else if (planned->in_memory)
            add_argument(unit, &passed, converted[i], planned->type);
        else
            add_pieces(fn, &passed, planned, converted[i]);
    }

    bool sets_last_error = method_has(method, METHOD_SETS_LAST_ERROR);
    if (sets_last_error) call_runtime(fn, RT_CLEAR_ERRNO, NULL, 0);
    Value returned = call_foreign(fn, method->def->native, returned_type(unit, &plan.result), &passed);
    if (sets_last_error) call_runtime(fn, RT_KEEP_ERRNO, NULL, 0);

    Value result = take_result(fn, &plan.result, returned, &passed);
    EACH (planned, plan.arguments)
        if (planned.form.copies_out)
            copy_from_c(fn, &planned, arguments[planned_index], converted[planned_index]);
    EACH (planned, plan.arguments)
        if (planned.form.kind == KIND_POINTER && planned.form.form != FORM_SAME)
            keep_alive(fn, converted[planned_index]);
    return result;
}
