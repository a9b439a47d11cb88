// How arguments and results travel between methods. A small value class travels as its scalars, in registers,
// and a large one by address: the callee takes over the caller's copy.
//
// A tail call cannot leave anything in the caller's frame. So in a program that has tail calls, whatever does
// not fit the registers goes through one global buffer instead, which the callee empties before it does
// anything else.
#include "lower/abi.h"

#include "lower/attributes.h"
#include "lower/build.h"
#include "lower/filters.h"
#include "lower/leaves.h"
#include "lower/methods.h"
#include "lower/places.h"
#include "lower/values.h"

enum { MOST_ARGUMENT_SCALARS = 4, MOST_RESULT_SCALARS = 2 };
enum { INTEGER_REGISTERS = 6, FLOAT_REGISTERS = 8 }; // that carry arguments

typedef struct Abi {
    Map shapes; // by signature, and whether there is a `this`
    Value buffer;
    uint64_t buffer_size;
} Abi;

static Abi *abi_of(Unit *unit) {
    if (!unit->abi) unit->abi = NEW(unit->arena, Abi);
    return unit->abi;
}

typedef struct {
    Type *type;
    enum { AS_OPERAND, AS_SCALARS, IN_BUFFER } way;
    uint32_t index; // of its first parameter, or its offset in the buffer
} Passing;

typedef struct {
    LLVMTypeRef type;
    LIST(Passing) arguments;
    const Leaves *result_scalars;
    bool has_result_address; // as the first parameter
} Shape;

typedef struct {
    LIST(LLVMTypeRef) types;
    uint32_t floats;
    uint64_t buffer_size;
} Parameters;

static void add_parameter(Unit *unit, Parameters *parameters, Kind kind) {
    PUSH(unit->arena, parameters->types, storage_type(unit, kind));
    parameters->floats += kind_is_float(kind);
}

static Passing plan_argument(Unit *unit, Parameters *parameters, Type *type) {
    Parameters before = *parameters;
    const Leaves *leaves = type->kind == KIND_VALUE ? leaves_of(unit, type, MOST_ARGUMENT_SCALARS) : NULL;
    if (!leaves)
        add_parameter(unit, parameters, stack_kind(type->kind));
    else
        EACH (leaf, *leaves) add_parameter(unit, parameters, leaf.type->kind);
    bool fits = (leaves || type->kind != KIND_VALUE) && parameters->floats <= FLOAT_REGISTERS &&
                parameters->types.count - parameters->floats <= INTEGER_REGISTERS;
    if (fits || !unit->world->has_tail_calls)
        return (Passing){type, leaves ? AS_SCALARS : AS_OPERAND, before.types.count};
    *parameters = before;
    parameters->buffer_size += slot_size(type);
    if (parameters->buffer_size > abi_of(unit)->buffer_size)
        abi_of(unit)->buffer_size = parameters->buffer_size;
    return (Passing){type, IN_BUFFER, (uint32_t)before.buffer_size};
}

static LLVMTypeRef scalars_type(Unit *unit, const Leaves *leaves) {
    LLVMTypeRef types[MOST_RESULT_SCALARS];
    EACH (leaf, *leaves) types[leaf_index] = storage_type(unit, leaf.type->kind);
    return LLVMStructTypeInContext(unit->context, types, leaves->count, false);
}

static const Leaves *result_scalars(Unit *unit, const Type *type) {
    return type->kind == KIND_VALUE && type->class->scalar_count ? leaves_of(unit, type, MOST_RESULT_SCALARS)
                                                                 : NULL;
}

static const Shape *shape_of(Unit *unit, const Signature *signature, bool has_this) {
    Shape *shape = map_get(&abi_of(unit)->shapes, signature, number_key(has_this));
    if (shape) return shape;
    map_put(unit->arena, &abi_of(unit)->shapes, signature, number_key(has_this),
            shape = NEW(unit->arena, Shape));
    Parameters parameters = {0};
    shape->result_scalars = result_scalars(unit, signature->result);
    shape->has_result_address = signature->result->kind == KIND_VALUE && !shape->result_scalars;
    if (shape->has_result_address) add_parameter(unit, &parameters, KIND_POINTER);
    if (has_this)
        PUSH(unit->arena, shape->arguments,
             plan_argument(unit, &parameters, unit->program->known.object->type));
    for (size_t i = 0; i < signature->count; i++)
        PUSH(unit->arena, shape->arguments, plan_argument(unit, &parameters, signature->parameters[i]));
    LLVMTypeRef result = shape->has_result_address ? unit->void_type
                         : shape->result_scalars   ? scalars_type(unit, shape->result_scalars)
                                                   : operand_type(unit, signature->result);
    shape->type = LLVMFunctionType(result, parameters.types.items, parameters.types.count, false);
    return shape;
}

static unsigned calling_convention(const Unit *unit) {
    enum { TAIL_CALLING_CONVENTION = 18 }; // the C API has no name for `tailcc`
    return unit->world->has_tail_calls ? TAIL_CALLING_CONVENTION : LLVMFastCallConv;
}

// Under the lifetime rule, a pointer may go back as the result, or in a carrier that an argument points to.
static bool may_hand_back_pointers(const Unit *unit, const Method *method) {
    if (!unit->program->needs_lifetimes && !is_in_library(method->owner)) return false;
    for (uint32_t i = 0; i < method->argument_count; i++) {
        const Type *type = argument_type(method, i);
        if (type->kind == KIND_POINTER && holds_pointer(type->element)) return true;
    }
    return holds_pointer(method->signature->result);
}

// A reference is null or has all the fields of its declared class. `this` can be null only in a method that
// `call` or `ldftn` names: a virtual call tests it, and the verifier a constructor's.
void mark_parameters(Unit *unit, Value function, const Method *method) {
    const Shape *shape = shape_of(unit, method->signature, method_has_this(method));
    bool hands_back = may_hand_back_pointers(unit, method);
    EACH (argument, shape->arguments) {
        const Type *type = argument_type(method, argument_index);
        if (argument.way != AS_OPERAND) continue;
        if (type->kind == KIND_POINTER) {
            mark_pointer_parameter(unit, function, argument.index, type->element, hands_back);
        } else if (is_reference(type)) {
            bool is_present = !argument_index && method_has_this(method) &&
                              !method_facts(unit->world, method)->may_have_null_this;
            add_attribute(function, argument.index + 1,
                          is_present ? "dereferenceable" : "dereferenceable_or_null",
                          object_size(type->class));
        }
    }
}

Value declare_method(Unit *unit, const char *name, const Method *method, bool has_this) {
    Value function = add_function(unit, name, shape_of(unit, method->signature, has_this)->type);
    LLVMSetFunctionCallConv(function, calling_convention(unit));
    return function;
}

// References and pointers enter and leave the buffer by volatile accesses. Otherwise LLVM could leave a
// pointer there for later, and the collector ignores a pointer into the middle of an object unless it is on
// the stack.
static Place buffer_place(Function *fn, Passing argument) {
    Unit *unit = fn->unit;
    if (!abi_of(unit)->buffer) abi_of(unit)->buffer = add_global(unit, NULL, LLVMConstNull(unit->i8), false);
    Value offset = const_i64(unit, argument.index);
    return (Place){LLVMBuildGEP2(fn->builder, unit->i8, abi_of(unit)->buffer, &offset, 1, ""), argument.type,
                   NULL};
}

uint64_t argument_buffer_size(Unit *unit) { return abi_of(unit)->buffer_size; }

// Its size is known only once every function has been written.
void finish_argument_buffer(Unit *unit) {
    if (!abi_of(unit)->buffer) return;
    Value zeros = LLVMConstNull(LLVMArrayType2(unit->i8, abi_of(unit)->buffer_size));
    LLVMReplaceAllUsesWith(abi_of(unit)->buffer, add_global(unit, "arguments", zeros, false));
    LLVMDeleteGlobal(abi_of(unit)->buffer);
}

static Value receive_argument(Function *fn, Passing argument) {
    if (argument.way == AS_OPERAND) return LLVMGetParam(fn->value, argument.index);
    Place place = {new_slot_for(fn, argument.type), argument.type, NULL};
    if (argument.way == IN_BUFFER)
        copy_volatile(fn, argument.type, place.address, buffer_place(fn, argument).address);
    else
        EACH (leaf, *leaves_of(fn->unit, argument.type, MOST_ARGUMENT_SCALARS))
            store_raw(fn, leaf_place(fn, place.address, leaf),
                      LLVMGetParam(fn->value, argument.index + leaf_index));
    return load(fn, place);
}

Value *receive_arguments(Function *fn, const Signature *signature, bool has_this) {
    const Shape *shape = shape_of(fn->unit, signature, has_this);
    Value *arguments = NEW_ARRAY(fn->unit->arena, Value, shape->arguments.count);
    if (shape->has_result_address) fn->result_address = LLVMGetParam(fn->value, 0);
    EACH (argument, shape->arguments) arguments[argument_index] = receive_argument(fn, argument);
    return arguments;
}

static void send_argument(Function *fn, Passing argument, Value value, Values *values) {
    Unit *unit = fn->unit;
    if (argument.way == AS_OPERAND) {
        PUSH(unit->arena, *values, value);
    } else if (argument.way == AS_SCALARS) {
        EACH (leaf, *leaves_of(unit, argument.type, MOST_ARGUMENT_SCALARS))
            PUSH(unit->arena, *values, load_raw(fn, leaf_place(fn, value, leaf)));
    } else if (argument.type->kind == KIND_VALUE) {
        copy_volatile(fn, argument.type, buffer_place(fn, argument).address, value);
    } else {
        LLVMSetVolatile(LLVMBuildStore(fn->builder, value, buffer_place(fn, argument).address), true);
    }
}

Value emit_call(Function *fn, Call call) {
    Unit *unit = fn->unit;
    const Shape *shape = shape_of(unit, call.method->signature, call.has_this);
    Values values = {0};
    if (shape->has_result_address)
        PUSH(unit->arena, values, call.is_tail ? fn->result_address : call.result_address);
    EACH (argument, shape->arguments) send_argument(fn, argument, call.arguments[argument_index], &values);
    if (call.is_tail) close_frame(fn);
    Value result =
        call_value(fn, shape->type, call.code ? call.code : function_for(unit, call.method, ENTRY_PLAIN),
                   values.items, values.count);
    LLVMSetInstructionCallConv(result, calling_convention(unit));
    if (call.is_tail) {
        if (unit->world->has_tail_calls) LLVMSetTailCallKind(result, LLVMTailCallKindMustTail);
        return LLVMTypeOf(result) == unit->void_type ? LLVMBuildRetVoid(fn->builder)
                                                     : LLVMBuildRet(fn->builder, result);
    }
    if (shape->result_scalars)
        EACH (leaf, *shape->result_scalars)
            store_raw(fn, leaf_place(fn, call.result_address, leaf),
                      LLVMBuildExtractValue(fn->builder, result, leaf_index, ""));
    return call.method->signature->result->kind == KIND_VALUE ? call.result_address : result;
}

void emit_return(Function *fn, const Type *type, Value value) {
    const Leaves *leaves = result_scalars(fn->unit, type);
    close_frame(fn);
    if (leaves) {
        Value scalars = LLVMGetPoison(scalars_type(fn->unit, leaves));
        EACH (leaf, *leaves) {
            Value scalar = load_raw(fn, leaf_place(fn, value, leaf));
            scalars = LLVMBuildInsertValue(fn->builder, scalars, scalar, leaf_index, "");
        }
        LLVMBuildRet(fn->builder, scalars);
    } else if (type->kind == KIND_VALUE || type->kind == KIND_VOID) {
        if (type->kind == KIND_VALUE) store(fn, (Place){fn->result_address, type->class->type, NULL}, value);
        LLVMBuildRetVoid(fn->builder);
    } else {
        LLVMBuildRet(fn->builder, value);
    }
}
