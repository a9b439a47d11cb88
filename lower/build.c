// Small steps on LLVM's builder.
#include "lower/unit.h"

#include <string.h>

LLVMTypeRef storage_type(const Unit *unit, Kind kind) {
    if (kind == KIND_VOID) return unit->void_type;
    if (kind_is_integer(kind)) return LLVMIntTypeInContext(unit->context, 8 * kind_size(kind));
    if (kind_is_float(kind))
        return kind == KIND_F32 ? LLVMFloatTypeInContext(unit->context)
                                : LLVMDoubleTypeInContext(unit->context);
    return unit->ptr;
}

LLVMTypeRef memory_type(const Unit *unit, const Type *type) {
    return type->kind == KIND_VALUE ? LLVMArrayType2(unit->i8, type_size(type))
                                    : storage_type(unit, type->kind);
}

// Names from the source stay data: every symbol has a "::", which no C symbol does, and nothing that LLVM, an
// assembler or a linker reads as an instruction.
static const char *symbol_for(Unit *unit, const char *name) {
    bool is_plain = strstr(name, "::") && strncmp(name, "llvm.", 5) != 0 && *name != '.';
    Text symbol = {.arena = unit->arena};
    text_print(&symbol, "%s%s", is_plain ? "" : "::", name);
    for (char *at = symbol.bytes; *at; at++)
        if ((*at > 0 && *at < ' ') || strchr("@\"\\\x7f", *at)) *at = '_';
    return symbol.bytes;
}

// One with no name gets no symbol.
Value add_global(Unit *unit, const char *name, Value initializer, bool is_constant) {
    Value global = LLVMAddGlobal(unit->module, LLVMTypeOf(initializer), name ? symbol_for(unit, name) : "");
    LLVMSetInitializer(global, initializer);
    LLVMSetLinkage(global, name ? LLVMInternalLinkage : LLVMPrivateLinkage);
    LLVMSetGlobalConstant(global, is_constant);
    LLVMSetAlignment(global, sizeof(void *));
    return global;
}

Value add_function(Unit *unit, const char *name, LLVMTypeRef type) {
    Value function = LLVMAddFunction(unit->module, symbol_for(unit, name), type);
    LLVMSetLinkage(function, LLVMInternalLinkage);
    mark_function(unit, function);
    return function;
}

Function begin_function(Unit *unit, Value value, Method *method) {
    Function fn = {.unit = unit, .builder = unit->builder, .method = method, .value = value};
    Block slots = new_block(&fn), start = new_block(&fn);
    LLVMSetCurrentDebugLocation2(fn.builder, NULL);
    continue_at(&fn, slots);
    LLVMBuildBr(fn.builder, start);
    continue_at(&fn, start);
    describe_function(&fn);
    return fn;
}

Function begin_expansion(Unit *unit, Value placeholder) {
    mark_expansion(placeholder);
    LLVMSetLinkage(placeholder, LLVMInternalLinkage);
    return begin_function(unit, placeholder, NULL);
}

Block new_block(Function *fn) { return LLVMAppendBasicBlockInContext(fn->unit->context, fn->value, ""); }

Value new_slot(Function *fn, LLVMTypeRef type, unsigned alignment) {
    LLVMPositionBuilderBefore(fn->unit->slot_builder,
                              LLVMGetBasicBlockTerminator(LLVMGetEntryBasicBlock(fn->value)));
    Value slot = LLVMBuildAlloca(fn->unit->slot_builder, type, "");
    LLVMSetAlignment(slot, alignment);
    fn->frame_size += LLVMABISizeOfType(LLVMGetModuleDataLayout(fn->unit->module), type);
    return slot;
}

Value new_slot_for(Function *fn, const Type *type) {
    return new_slot(fn, memory_type(fn->unit, type), type_alignment(type));
}

// The result must lie in the same object, so an address that may be null has to be tested first.
Value offset_by(Function *fn, Value address, uint64_t bytes) {
    if (!bytes) return address;
    return LLVMBuildInBoundsGEP2(fn->builder, fn->unit->i8, address,
                                 VALUES(const_i64(fn->unit, (int64_t)bytes)), "");
}

Value compare(Function *fn, LLVMIntPredicate predicate, Value left, Value right) {
    return LLVMBuildICmp(fn->builder, predicate, left, right, "");
}

void set_metadata(Unit *unit, Value instruction, const char *kind, LLVMMetadataRef *nodes, size_t count) {
    LLVMSetMetadata(instruction, LLVMGetMDKindIDInContext(unit->context, kind, (unsigned)strlen(kind)),
                    LLVMMetadataAsValue(unit->context, LLVMMDNodeInContext2(unit->context, nodes, count)));
}

void branch_rarely(Function *fn, Value condition, Block rare) {
    Unit *unit = fn->unit;
    Block usual = new_block(fn);
    LLVMMoveBasicBlockAfter(usual, LLVMGetInsertBlock(fn->builder));
    set_metadata(unit, LLVMBuildCondBr(fn->builder, condition, rare, usual), "prof",
                 NODES(LLVMMDStringInContext2(unit->context, "branch_weights", 14),
                       LLVMValueAsMetadata(const_i32(unit, 1)),
                       LLVMValueAsMetadata(const_i32(unit, 1 << 20))));
    continue_at(fn, usual);
}

Block enter_rare_branch(Function *fn, Value condition) {
    Block rare = new_block(fn);
    branch_rarely(fn, condition, rare);
    Block usual = LLVMGetInsertBlock(fn->builder);
    continue_at(fn, rare);
    return usual;
}

Value call_intrinsic(Function *fn, const char *name, LLVMTypeRef first_overload, LLVMTypeRef second_overload,
                     Value *arguments, unsigned count) {
    LLVMTypeRef overloads[] = {first_overload, second_overload};
    Value intrinsic = LLVMGetIntrinsicDeclaration(fn->unit->module, LLVMLookupIntrinsicID(name, strlen(name)),
                                                  overloads, second_overload ? 2 : 1);
    return LLVMBuildCall2(fn->builder, LLVMGlobalGetValueType(intrinsic), intrinsic, arguments, count, "");
}

Value call_value(Function *fn, LLVMTypeRef type, Value callee, Value *arguments, unsigned count) {
    Block pad = may_unwind(callee) ? landing_pad(fn) : NULL;
    if (!pad) return LLVMBuildCall2(fn->builder, type, callee, arguments, count, "");
    Block next = new_block(fn);
    LLVMMoveBasicBlockAfter(next, LLVMGetInsertBlock(fn->builder));
    Value result = LLVMBuildInvoke2(fn->builder, type, callee, arguments, count, next, pad, "");
    continue_at(fn, next);
    return result;
}

LLVMTypeRef type_for_call(Unit *unit, LLVMTypeRef result, const Value *arguments, unsigned count,
                          bool is_variadic) {
    LLVMTypeRef *parameters = NEW_ARRAY(unit->arena, LLVMTypeRef, count);
    for (unsigned i = 0; i < count; i++) parameters[i] = LLVMTypeOf(arguments[i]);
    return LLVMFunctionType(result, parameters, count, is_variadic);
}

Value declare_runtime(Unit *unit, const char *name, LLVMTypeRef result, const Value *arguments,
                      unsigned count) {
    Value function = LLVMGetNamedFunction(unit->module, name);
    if (function) return function;
    function = LLVMAddFunction(unit->module, name, type_for_call(unit, result, arguments, count, false));
    mark_runtime_function(unit, function, name);
    return function;
}

Value call_runtime(Function *fn, const char *name, LLVMTypeRef result, Value *arguments, unsigned count) {
    Value function = declare_runtime(fn->unit, name, result, arguments, count);
    return call_value(fn, type_for_call(fn->unit, result, arguments, count, false), function, arguments,
                      count);
}

void call_and_stop(Function *fn, const char *name, Value *arguments, unsigned count) {
    call_runtime(fn, name, fn->unit->void_type, arguments, count);
    LLVMBuildUnreachable(fn->builder);
}

// Nearby checks share a block where they would give the same exception the same trace and the same handler.
// One block for all of a long method would have so many predecessors that LLVM took quadratic time.
Block failure_block(Function *fn, BilClassName exception) {
    enum { NEARBY_INSTRUCTIONS = 256 };
    uintptr_t stretch =
        fn->instr ? (uintptr_t)(fn->instr - fn->method->body->code.items) / NEARBY_INSTRUCTIONS : 0;
    const void *key = number_key((stretch << 32 | fn->line) * BIL_CLASS_COUNT + exception + 1);
    Block failure = map_get(&fn->failures, key, fn->region), current = LLVMGetInsertBlock(fn->builder);
    if (!failure) {
        map_put(fn->unit->arena, &fn->failures, key, fn->region, failure = new_block(fn));
        continue_at(fn, failure);
        call_and_stop(fn, "bil_fail", VALUES(const_i32(fn->unit, exception)));
        continue_at(fn, current);
    }
    return failure;
}

void fail_if(Function *fn, Value condition, BilClassName exception) {
    if (!LLVMIsConstant(condition) || !LLVMIsNull(condition))
        branch_rarely(fn, condition, failure_block(fn, exception));
}
