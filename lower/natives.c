// Calls into C: the core library's native methods, and `pinvokeimpl` under the x86-64 System V ABI.
#include "lower/unit.h"

Value call_native(Function *fn, const Method *method, Value *arguments) {
    Unit *unit = fn->unit;
    Type *result = method->signature->result;
    for (uint32_t i = 0; i < method->argument_count; i++) {
        if (method->variables.items[i].type->kind == KIND_POINTER)
            usable_pointer(fn, arguments[i]);
        else if (!i && method_has_this(method))
            non_null(fn, arguments[i]);
    }
    // One C function may serve integers of every size.
    LLVMTypeRef returned = kind_is_integer(result->kind) ? unit->i64 : operand_type(unit, result);
    if (method->flags & IS_PURE)
        mark_pure_function(declare_runtime(unit, method->native, returned, arguments, method->argument_count),
                           method->native);
    return convert(
        fn, (Operand){result, call_runtime(fn, method->native, returned, arguments, method->argument_count)},
        result);
}

enum { EIGHTBYTE = 8 };

// How a struct travels in registers. With no parts, it goes in memory instead.
typedef struct {
    LLVMTypeRef parts[2];
    unsigned count, integers;
} Eightbytes;

typedef struct {
    Values values;
    LIST(const Type *) in_memory; // by value: the struct that it points to and passes, if any
    unsigned integers, floats;
} CArguments;

static bool classify_fields(Unit *unit, const Class *class, uint32_t offset, Eightbytes *eightbytes) {
    Fields fields = instance_fields(unit->arena, class);
    EACH (field, fields) {
        uint32_t at = offset + field->offset;
        if (field->type->kind == KIND_VALUE ? !classify_fields(unit, field->type->class, at, eightbytes)
                                            : at % type_size(field->type))
            return false;
        if (kind_is_integer(field->type->kind)) eightbytes->parts[at / EIGHTBYTE] = unit->i64;
    }
    return true;
}

static Eightbytes classify(Unit *unit, const Type *type) {
    LLVMTypeRef sse = storage_type(unit, KIND_F64);
    Eightbytes eightbytes = {{sse, sse}, (type_size(type) + EIGHTBYTE - 1) / EIGHTBYTE, 0};
    if (eightbytes.count > 2 || !classify_fields(unit, type->class, 0, &eightbytes)) return (Eightbytes){0};
    eightbytes.integers = (eightbytes.parts[0] != sse) + (eightbytes.parts[1] != sse);
    return eightbytes;
}

static void add_c_argument(Unit *unit, CArguments *arguments, Value value, const Type *in_memory) {
    PUSH(unit->arena, arguments->values, value);
    PUSH(unit->arena, arguments->in_memory, in_memory);
    LLVMTypeKind kind = LLVMGetTypeKind(LLVMTypeOf(value));
    if (in_memory) return;
    if (kind == LLVMFloatTypeKind || kind == LLVMDoubleTypeKind)
        arguments->floats++;
    else
        arguments->integers++;
}

static Value register_slot(Function *fn) { return new_slot(fn, LLVMArrayType2(fn->unit->i64, 2), EIGHTBYTE); }

static void add_c_struct(Function *fn, CArguments *arguments, const Type *type, Value address) {
    Unit *unit = fn->unit;
    Eightbytes eightbytes = classify(unit, type);
    unsigned floats = eightbytes.count - eightbytes.integers;
    if (!eightbytes.count ||
        (eightbytes.integers && arguments->integers + eightbytes.integers > INTEGER_REGISTERS) ||
        (floats && arguments->floats + floats > FLOAT_REGISTERS)) {
        add_c_argument(unit, arguments, address, type);
        return;
    }
    Value padded = register_slot(fn);
    LLVMBuildMemCpy(fn->builder, padded, 1, address, 1, const_i64(unit, type_size(type)));
    for (size_t i = 0; i < eightbytes.count; i++) {
        Value part =
            LLVMBuildLoad2(fn->builder, eightbytes.parts[i], offset_by(fn, padded, i * EIGHTBYTE), "");
        add_c_argument(unit, arguments, part, NULL);
    }
}

static Value to_c(Function *fn, const Method *method, const Type *type, Value value) {
    Unit *unit = fn->unit;
    if (type->kind == KIND_CLASS)
        return call_runtime(fn, method->flags & IS_UNICODE ? "bil_to_utf16" : "bil_to_utf8", unit->ptr,
                            VALUES(value));
    if (type->kind != KIND_ARRAY) return value;
    Value elements =
        LLVMBuildGEP2(fn->builder, unit->i8, value, VALUES(const_i64(unit, sizeof(BilArray))), "");
    return LLVMBuildSelect(fn->builder, is_null(fn, value), value, elements, "");
}

static Value from_c(Function *fn, const Method *method, Type *type, Value value) {
    Unit *unit = fn->unit;
    if (type->kind == KIND_CLASS)
        return call_runtime(fn, method->flags & IS_UNICODE ? "bil_from_utf16" : "bil_from_utf8", unit->ptr,
                            VALUES(value));
    if (type->kind == KIND_BOOL)
        return LLVMBuildZExt(fn->builder, LLVMBuildIsNotNull(fn->builder, value, ""), unit->i32,
                             ""); // C's is an int
    bool is_narrow_char = type->kind == KIND_CHAR && !(method->flags & IS_UNICODE);
    return convert(fn, (Operand){type, value}, is_narrow_char ? unit->program->primitives[KIND_U8] : type);
}

// The call is made as to a variadic function, which suits either sort.
static Value call_c(Function *fn, const char *name, LLVMTypeRef result, const CArguments *arguments) {
    Unit *unit = fn->unit;
    Values values = arguments->values;
    Value callee = LLVMGetNamedGlobal(unit->module, name);
    if (!callee) callee = declare_runtime(unit, name, result, values.items, values.count);
    LLVMTypeRef type = type_for_call(unit, result, values.items, values.count, true);
    Value call = call_value(fn, type, callee, values.items, values.count);
    add_attribute(call, LLVMAttributeFunctionIndex, "nobuiltin", 0);
    EACH (passed, arguments->in_memory)
        if (passed) mark_by_value(unit, call, passed_index, passed);
    return call;
}

Value call_pinvoke(Function *fn, const Method *method, Value *arguments) {
    Unit *unit = fn->unit;
    Type *result = method->signature->result;
    Eightbytes returned = result->kind == KIND_VALUE ? classify(unit, result) : (Eightbytes){0};
    Value result_address = NULL;
    if (result->kind == KIND_VALUE)
        result_address = returned.count ? register_slot(fn) : new_slot_for(fn, result);
    CArguments c_arguments = {0};
    if (result_address && !returned.count) add_c_argument(unit, &c_arguments, result_address, NULL);
    for (size_t i = 0; i < method->signature->count; i++) {
        const Type *type = method->signature->parameters[i];
        if (type->kind == KIND_VALUE)
            add_c_struct(fn, &c_arguments, type, arguments[i]);
        else
            add_c_argument(unit, &c_arguments, to_c(fn, method, type, arguments[i]), NULL);
    }
    if (!result_address)
        return from_c(fn, method, result,
                      call_c(fn, method->native, operand_type(unit, result), &c_arguments));
    LLVMTypeRef parts = LLVMStructTypeInContext(unit->context, returned.parts, returned.count, false);
    Value call = call_c(fn, method->native, returned.count ? parts : unit->void_type, &c_arguments);
    if (returned.count) LLVMBuildStore(fn->builder, call, result_address);
    return result_address;
}
