// How arguments and results travel between methods.
#pragma once

#include "lower/function.h"

typedef struct {
    Value code; // NULL for a plain call of `method`
    const Method *method;
    bool has_this; // of the code, which may differ from the method's
    Value *arguments;
    Value result_address; // for a value class
    bool is_tail;
} Call;

// The function for a method's code, with no body yet. `has_this` may differ from the method's.
Value declare_method(Unit *unit, const char *name, const Method *method, bool has_this);
// Tells LLVM what the types of a method's parameters promise.
void mark_parameters(Unit *unit, Value function, const Method *method);

Value *receive_arguments(Function *fn, const Signature *signature, bool has_this);
// Returns the result. A tail call returns from the function instead, and gives NULL.
Value emit_call(Function *fn, Call call);
void emit_return(Function *fn, const Type *type, Value value);

uint64_t argument_buffer_size(Unit *unit); // so far
void finish_argument_buffer(Unit *unit);
