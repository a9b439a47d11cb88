// An LLVM function that is being written: its blocks, its stack slots, and how far the writing has got.
#pragma once

#include "lower/unit.h"

// A value on the operand stack. One of a value class is the address of a copy that nothing else can reach.
typedef struct {
    const Type *type;
    Value value;
} Operand;

typedef struct {
    Unit *unit;
    LLVMBuilderRef builder;
    const Method *method; // NULL in a function that the compiler makes up
    Value value;
    Value result_address; // if its caller gives one
    uint64_t frame_size;  // of its slots so far

    // Where it has got to in its method.
    const Instr *instr;
    const Region *region;
    LLVMMetadataRef scope;
    uint32_t line;
    Block *blocks;    // by instruction
    Value *variables; // their addresses
    LIST(Operand) stack;
    Block outer_pad; // takes the exceptions that no try block does

    // What each job remembers.
    Map homes;                 // operands.c
    struct Checks *checks;     // checks.c
    struct Part *part;         // parts.c, if the function is one part of a long method
    struct Handlers *handlers; // exceptions.c
    struct Frame *frame;       // filters.c, if the method has filters
} Function;

// The builder is left where the function's code starts.
Function begin_function(Unit *unit, Value value, const Method *method);
// Starts to give a placeholder of runtime.h its body.
Function begin_expansion(Unit *unit, Value placeholder);

static inline uint32_t current_index(const Function *fn) {
    return (uint32_t)(fn->instr - fn->method->body->code.items);
}

Block new_block(Function *fn);
static inline Block current_block(const Function *fn) { return LLVMGetInsertBlock(fn->builder); }
static inline void continue_at(Function *fn, Block block) { LLVMPositionBuilderAtEnd(fn->builder, block); }

Value new_slot(Function *fn, LLVMTypeRef type, unsigned alignment);
Value new_slot_for(Function *fn, const Type *type);
