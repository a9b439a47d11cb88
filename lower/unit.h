// A unit is one LLVM module under construction, and all that is remembered about it. It only reads the world
// and the program.
#pragma once

#include "lower/ir.h"
#include "lower/lower.h"

typedef struct {
    const Program *program;
    const World *world;
    const LowerOptions *options;
    bool lends_pointers_to_c; // some `pinvokeimpl` method takes a managed pointer

    Diagnostics *diagnostics;
    Arena *arena;
    LLVMContextRef context;
    LLVMModuleRef module;
    LLVMBuilderRef builder;
    LLVMBuilderRef slot_builder; // adds stack slots without moving the other
    LLVMTypeRef void_type, i1, i8, i32, i64, ptr;

    // What each job remembers. Each struct is private to one file.
    struct Abi *abi;                   // abi.c
    struct Aliasing *aliasing;         // places.c
    struct Casts *casts;               // casts.c
    struct Debug *debug;               // debug.c
    struct Initializers *initializers; // initializers.c
    struct LeafCache *leaves;          // leaves.c
    struct MethodQueue *methods;       // methods.c
    struct Narrowing *narrowing;       // narrowing.c
    struct Tokens *tokens;             // literals.c

    // Those of constants.c and descriptors.c.
    Map globals;
    Types pending_descriptors;
} Unit;

LLVMTypeRef storage_type(const Unit *unit, Kind kind);
// A value class is its bytes.
LLVMTypeRef memory_type(const Unit *unit, const Type *type);
static inline LLVMTypeRef operand_type(const Unit *unit, const Type *type) {
    return storage_type(unit, stack_kind(type->kind));
}

static inline Value const_i32(const Unit *unit, int64_t value) {
    return LLVMConstInt(unit->i32, (uint32_t)value, false);
}
static inline Value const_i64(const Unit *unit, int64_t value) {
    return LLVMConstInt(unit->i64, (uint64_t)value, false);
}
static inline Value const_struct(const Unit *unit, Value *members, unsigned count) {
    return LLVMConstStructInContext(unit->context, members, count, false);
}

Value add_global(Unit *unit, const char *name, Value initializer, bool is_constant);
Value add_function(Unit *unit, const char *name, LLVMTypeRef type);
void set_metadata(Unit *unit, Value instruction, const char *kind, LLVMMetadataRef *nodes, size_t count);
// The type of a function that takes just these arguments.
LLVMTypeRef type_for_call(Unit *unit, LLVMTypeRef result, const Value *arguments, unsigned count,
                          bool is_variadic);
