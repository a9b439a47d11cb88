// Short names for LLVM's values, and ways to walk over its IR.
#pragma once

#include "core/arena.h"

#include <llvm-c/Core.h>

typedef LLVMValueRef Value;
typedef LLVMBasicBlockRef Block;
typedef LIST(Value) Values;

// A list of values as the two arguments that LLVM takes for one.
#define VALUES(...) (Value[]){__VA_ARGS__}, sizeof((Value[]){__VA_ARGS__}) / sizeof(Value)

#define NODES(...) \
    (LLVMMetadataRef[]){__VA_ARGS__}, sizeof((LLVMMetadataRef[]){__VA_ARGS__}) / sizeof(LLVMMetadataRef)

// The same for the parameters of a function type.
#define TYPES(...) (LLVMTypeRef[]){__VA_ARGS__}, sizeof((LLVMTypeRef[]){__VA_ARGS__}) / sizeof(LLVMTypeRef)

// A string and its length.
#define TEXT(text) text, strlen(text)

// The body of one of these loops must not delete the thing that it is visiting.
#define EACH_FUNCTION(function, module) \
    for (Value function = LLVMGetFirstFunction(module); function; function = LLVMGetNextFunction(function))
#define EACH_BLOCK(block, function) \
    for (Block block = LLVMGetFirstBasicBlock(function); block; block = LLVMGetNextBasicBlock(block))
#define EACH_INSTRUCTION(at, block) \
    for (Value at = LLVMGetFirstInstruction(block); at; at = LLVMGetNextInstruction(at))
#define EACH_USE(use, value) for (LLVMUseRef use = LLVMGetFirstUse(value); use; use = LLVMGetNextUse(use))

static inline bool is_call(Value value) { return LLVMIsACallInst(value) || LLVMIsAInvokeInst(value); }

static inline bool is_tail_call(Value value, LLVMTailCallKind kind) {
    return LLVMIsACallInst(value) && LLVMGetTailCallKind(value) == kind;
}
