// The verifier's state while it runs one method on types instead of values.
#pragma once

#include "check/checker.h"

#include <setjmp.h>

// What may not have been stored yet: a bit for each of the first locals that hold pointers, and one for
// `this`.
typedef uint64_t Unset;
#define UNBUILT_THIS ((Unset)1 << 63)

enum { SHOWN_OPERANDS = 8 }; // of a stack, in an error

typedef struct {
    const Instr *source; // the first instruction that led here
    Unset unset;
    bool is_queued;
} BlockEntry;

typedef struct {
    Checker *checker;
    Program *program;
    Method *method;
    Instr *instr;
    const Stack *stack;
    Unset unset;
    Unset *variable_bits;
    BlockEntry *entries; // by instruction, for leaders
    LIST(uint32_t) queue;
    uint64_t carried_operands;
    jmp_buf refused;
} Verifier;

// stack.c. A refusal ends the method's verification, so that one mistake gives one error.
PRINTF_LIKE(3) _Noreturn void refuse(Verifier *verifier, Tag tag, const char *format, ...);
// "'stfld' expects EXPECTED, but found FOUND".
_Noreturn void refuse_operand(Verifier *verifier, Tag tag, const char *expected, const Type *found);
// The same for a type. `purpose` completes "expects 'int32' ...", and may be empty.
_Noreturn void refuse_type(Verifier *verifier, Tag tag, const Type *expected, const char *purpose,
                           const Type *found);
_Noreturn void abandon(Verifier *verifier);
void require_confined(Verifier *verifier, Escape route, const Type *type);
const Stack *stack_with(Arena *arena, const Stack *below, Type *type);
void push_type(Verifier *verifier, Type *type);
Type *pop_type(Verifier *verifier);
Type *pop_assignable(Verifier *verifier, const Type *place, Tag tag, const char *purpose);
Type *pop_reference(Verifier *verifier, Tag tag);
Type *pop_pointer(Verifier *verifier, Tag tag);
void pop_index(Verifier *verifier);

// Each of these applies the typing rule of the current instruction if it is one of its own.
bool verify_arithmetic(Verifier *verifier);
bool verify_memory(Verifier *verifier);
bool verify_array(Verifier *verifier);
bool verify_call(Verifier *verifier);
