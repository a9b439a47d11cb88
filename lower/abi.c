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

// How one argument travels.
typedef struct {
    const Type *type;
    enum { AS_OPERAND, AS_SCALARS, IN_BUFFER } way;
    uint32_t index; // of its first parameter, or its offset in the buffer
} Passing;

// How all the arguments and the result of a signature do.
typedef struct {
    LLVMTypeRef type;
    LIST(Passing) arguments;
    const Leaves *result_scalars;
    bool has_result_address; // as the first parameter
} Shape;

// What the arguments that have been planned so far take up.
typedef struct {
    LIST(LLVMTypeRef) types;
    uint32_t floats;
    uint64_t buffer_size;
} Parameters;

static void add_parameter(Unit *unit, Parameters *parameters, Kind kind) {
    PUSH(unit->arena, parameters->types, storage_type(unit, kind));
    parameters->floats += kind_is_float(kind);
}

static bool fits_registers(const Parameters *parameters) {
    uint32_t integers = parameters->types.count - parameters->floats;
    return integers <= INTEGER_REGISTERS && parameters->floats <= FLOAT_REGISTERS;
}

static Passing plan_in_buffer(Unit *unit, Parameters *parameters, const Type *type) {
    Passing passing = {type, IN_BUFFER, (uint32_t)parameters->buffer_size};
    parameters->buffer_size += slot_size(type);

    Abi *abi = abi_of(unit);
    if (parameters->buffer_size > abi->buffer_size) abi->buffer_size = parameters->buffer_size;
    return passing;
}

// Adds an argument to the parameters, and takes it back if a tail call could not pass it so.
static Passing plan_argument(Unit *unit, Parameters *parameters, const Type *type) {
    Parameters before = *parameters;
    const Leaves *leaves = type->kind == KIND_VALUE ? leaves_of(unit, type, MOST_ARGUMENT_SCALARS) : NULL;
    if (leaves) {
        EACH (leaf, *leaves) add_parameter(unit, parameters, leaf.type->kind);
    } else {
        add_parameter(unit, parameters, stack_kind(type->kind));
    }

    bool is_by_address = type->kind == KIND_VALUE && !leaves;
    bool uses_frame = is_by_address || !fits_registers(parameters);
    if (!uses_frame || !unit->world->has_tail_calls)
        return (Passing){type, leaves ? AS_SCALARS : AS_OPERAND, before.types.count};

    *parameters = before;
    return plan_in_buffer(unit, parameters, type);
}

static LLVMTypeRef scalars_type(Unit *unit, const Leaves *leaves) {
    LLVMTypeRef types[MOST_RESULT_SCALARS];
    assert(leaves->count <= MOST_RESULT_SCALARS);
    EACH (leaf, *leaves) types[leaf_index] = storage_type(unit, leaf.type->kind);
    return LLVMStructTypeInContext(unit->context, types, leaves->count, false);
}

// Returns NULL unless the result is a value class that comes back in registers.
static const Leaves *result_scalars(Unit *unit, const Type *type) {
    if (type->kind != KIND_VALUE || !type->class->scalar_count) return NULL;
    return leaves_of(unit, type, MOST_RESULT_SCALARS);
}

static LLVMTypeRef result_type(Unit *unit, const Shape *shape, const Type *result) {
    if (shape->has_result_address) return unit->void_type;
    if (shape->result_scalars) return scalars_type(unit, shape->result_scalars);
    return operand_type(unit, result);
}

static Shape *plan_shape(Unit *unit, const Signature *signature, bool has_this) {
    Shape *shape = NEW(unit->arena, Shape);
    Parameters parameters = {0};
    shape->result_scalars = result_scalars(unit, signature->result);
    shape->has_result_address = signature->result->kind == KIND_VALUE && !shape->result_scalars;
    if (shape->has_result_address) add_parameter(unit, &parameters, KIND_POINTER);

    const Type *object =
        unit->program->known.object->type; // a pointer to a value travels just as an object does
    if (has_this) PUSH(unit->arena, shape->arguments, plan_argument(unit, &parameters, object));
    for (size_t i = 0; i < signature->count; i++)
        PUSH(unit->arena, shape->arguments, plan_argument(unit, &parameters, signature->parameters[i]));

    LLVMTypeRef result = result_type(unit, shape, signature->result);
    shape->type = LLVMFunctionType(result, parameters.types.items, parameters.types.count, false);
    return shape;
}

static const Shape *shape_of(Unit *unit, const Signature *signature, bool has_this) {
    Map *shapes = &abi_of(unit)->shapes;
    Shape *shape = map_get(shapes, signature, number_key(has_this));
    if (shape) return shape;
    shape = plan_shape(unit, signature, has_this);
    map_put(unit->arena, shapes, signature, number_key(has_this), shape);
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
    if (unit->program->reinterprets) return; // the types may lie, and an integer may keep a pointer
    const Shape *shape = shape_of(unit, method->signature, method_has_this(method));
    bool hands_back = may_hand_back_pointers(unit, method);
    EACH (argument, shape->arguments) {
        if (argument.way != AS_OPERAND) continue;
        const Type *type = argument_type(method, argument_index);
        if (type->kind == KIND_POINTER)
            mark_pointer_parameter(unit, function, argument.index, type->element, hands_back);
        if (!is_reference(type)) continue;

        bool is_this = argument_index == 0 && method_has_this(method);
        bool is_present = is_this && !method_facts(unit->world, method)->may_have_null_this;
        const char *promise = is_present ? "dereferenceable" : "dereferenceable_or_null";
        add_attribute(function, argument.index + 1, promise, object_size(type->class));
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
static Value buffer_address(Function *fn, Passing argument) {
    Unit *unit = fn->unit;
    Abi *abi = abi_of(unit);
    if (!abi->buffer) abi->buffer = add_global(unit, NULL, LLVMConstNull(unit->i8), false);
    return LLVMBuildGEP2(fn->builder, unit->i8, abi->buffer, VALUES(const_i64(unit, argument.index)), "");
}

uint64_t argument_buffer_size(Unit *unit) { return abi_of(unit)->buffer_size; }

// Its size is known only once every function has been written.
void finish_argument_buffer(Unit *unit) {
    const Abi *abi = abi_of(unit);
    if (!abi->buffer) return;
    Value zeros = LLVMConstNull(LLVMArrayType2(unit->i8, abi->buffer_size));
    LLVMReplaceAllUsesWith(abi->buffer, add_global(unit, "arguments", zeros, false));
    LLVMDeleteGlobal(abi->buffer);
}

static Value receive_argument(Function *fn, Passing argument) {
    if (argument.way == AS_OPERAND) return LLVMGetParam(fn->value, argument.index);

    Place place = {new_slot_for(fn, argument.type), argument.type, NULL};
    if (argument.way == IN_BUFFER) {
        copy_volatile(fn, argument.type, place.address, buffer_address(fn, argument));
        return load(fn, place);
    }

    const Leaves *leaves = leaves_of(fn->unit, argument.type, MOST_ARGUMENT_SCALARS);
    EACH (leaf, *leaves) {
        Value scalar = LLVMGetParam(fn->value, argument.index + leaf_index);
        store_raw(fn, leaf_place(fn, place.address, leaf), scalar);
    }
    return place.address;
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
        const Leaves *leaves = leaves_of(unit, argument.type, MOST_ARGUMENT_SCALARS);
        EACH (leaf, *leaves) PUSH(unit->arena, *values, load_raw(fn, leaf_place(fn, value, leaf)));
    } else if (argument.type->kind == KIND_VALUE) {
        copy_volatile(fn, argument.type, buffer_address(fn, argument), value);
    } else {
        LLVMSetVolatile(LLVMBuildStore(fn->builder, value, buffer_address(fn, argument)), true);
    }
}

static void return_result_of(Function *fn, Value call) {
    if (fn->unit->world->has_tail_calls) LLVMSetTailCallKind(call, LLVMTailCallKindMustTail);
    if (LLVMTypeOf(call) == fn->unit->void_type)
        LLVMBuildRetVoid(fn->builder);
    else
        LLVMBuildRet(fn->builder, call);
}

static void store_scalars(Function *fn, const Leaves *leaves, Value address, Value scalars) {
    EACH (leaf, *leaves) {
        Value scalar = LLVMBuildExtractValue(fn->builder, scalars, leaf_index, "");
        store_raw(fn, leaf_place(fn, address, leaf), scalar);
    }
}

static Value load_scalars(Function *fn, const Leaves *leaves, Value address) {
    Value scalars = LLVMGetPoison(scalars_type(fn->unit, leaves));
    EACH (leaf, *leaves) {
        Value scalar = load_raw(fn, leaf_place(fn, address, leaf));
        scalars = LLVMBuildInsertValue(fn->builder, scalars, scalar, leaf_index, "");
    }
    return scalars;
}

Value emit_call(Function *fn, Call call) {
    Unit *unit = fn->unit;
    const Shape *shape = shape_of(unit, call.method->signature, call.has_this);
    Value result_address = call.is_tail ? fn->result_address : call.result_address;
    Values values = {0};
    if (shape->has_result_address) PUSH(unit->arena, values, result_address);
    EACH (argument, shape->arguments) send_argument(fn, argument, call.arguments[argument_index], &values);

    if (call.is_tail) close_frame(fn);
    Value callee = call.code ? call.code : function_for(unit, call.method, ENTRY_PLAIN);
    Value result = call_value(fn, shape->type, callee, values.items, values.count);
    LLVMSetInstructionCallConv(result, calling_convention(unit));

    if (call.is_tail) {
        return_result_of(fn, result);
        return NULL;
    }
    if (shape->result_scalars) store_scalars(fn, shape->result_scalars, result_address, result);
    return call.method->signature->result->kind == KIND_VALUE ? result_address : result;
}

void emit_return(Function *fn, const Type *type, Value value) {
    const Leaves *leaves = result_scalars(fn->unit, type);
    close_frame(fn);
    if (leaves) {
        LLVMBuildRet(fn->builder, load_scalars(fn, leaves, value));
    } else if (type->kind == KIND_VALUE) {
        copy_value(fn, type, fn->result_address, value);
        LLVMBuildRetVoid(fn->builder);
    } else if (type->kind == KIND_VOID) {
        LLVMBuildRetVoid(fn->builder);
    } else {
        LLVMBuildRet(fn->builder, value);
    }
}
