// What the files that fold a body share. fold.c explains the walk.
#pragma once

#include "check/verifier.h"

typedef enum {
    CONSTANT_INTEGER,
    CONSTANT_STRING,
    CONSTANT_HANDLE, // from `ldtoken`
    CONSTANT_TYPE,   // the System.Type of a handle
} ConstantSort;

typedef struct {
    ConstantSort sort;
    uint32_t start; // the first of the instructions that push it
    union {
        int32_t integer;
        const StringLiteral *string;
        Type *type;
    };
} Constant;

typedef struct {
    Checker *checker;
    Scope scope;
    const Method *method;
    Body *body;
    bool *is_visited;
    LIST(uint32_t) work;
    bool has_failed;

    uint32_t at;
    LIST(Constant) constants; // the top of the operand stack, as far as it is constant
} Folder;

static inline Instr *current(const Folder *folder) { return &folder->body->code.items[folder->at]; }
Instr *resolved_instruction(Folder *folder, uint32_t index);

// The operand `depth` places down, or NULL unless it is a constant of that sort.
const Constant *constant_at(const Folder *folder, uint32_t depth, ConstantSort sort);
// Removes the top constants, and the instructions that push them.
void drop_constants(Folder *folder, uint32_t count);

// The rest return whether the constants are still the top of the stack.
bool push_constant(Folder *folder, Constant constant);
// The current instruction, with so many constant operands, is this integer.
bool become_integer(Folder *folder, uint32_t operands, int32_t value);
bool fold_box(Folder *folder);  // fold_boxes.c
bool fold_call(Folder *folder); // fold_calls.c
