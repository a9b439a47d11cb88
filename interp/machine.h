// The interpreter's state. Objects have the layout that compiled code gives them, so both can use one
// runtime.
#pragma once

#include "interp/interp.h"
#include "model/types.h"
#include "rt/runtime.h"

#include <setjmp.h>

// Outlives its frame, so that a pointer can tell that the frame has gone.
typedef struct {
    const Method *method;
    bool has_ended;
} Lifetime;

// The type of a reference is that of its object. A value class is an immutable copy on the heap.
typedef struct {
    Type *type;
    union {
        int64_t integer; // an int32 is sign-extended
        double real;     // a float32 is exact
        BilObject *object;
        uint8_t *address; // of a pointer's target, or a value class's fields
        Method *method;
    };
    Lifetime *frame; // that a pointer points into; NULL for the heap
} Value;

// What is worked out once for each method.
typedef struct {
    size_t *offsets, size; // of its variables
    void **resolved;       // by instruction: a string, a static field or a class
    uint32_t region_depth;
    bool triggers_initializer;
} Routine;

typedef struct {
    Method *method;
    const Routine *routine;
    uint8_t *variables;
    Lifetime *lifetime; // made when the first pointer into the frame is
} Frame;

typedef struct Machine Machine;

// A method, a filter or a finally handler that is running. One with no frame catches every exception.
typedef struct Activation {
    Machine *machine;
    struct Activation *caller;
    Frame *frame;
    const Instr *instr;
    const Region *handler; // the filter or handler that it runs, if not the whole method
    const Region *unwound; // the try block whose handler it is waiting for
    Value *bottom, *top, *limit;
    jmp_buf *resume;    // where a catch handler takes over
    BilObject **caught; // by depth of region, for `rethrow`
    BilObject *exception;
} Activation;

typedef struct {
    enum { NOT_STARTED, STARTED, FAILED } progress;
    BilObject **failure;
} Initialization;

struct Machine {
    BilProgram runtime; // first, so that the runtime's calls can find the machine
    Program *program;
    Arena *arena;
    const InterpretOptions *options;
    Activation *running;
    const char *stack_limit;
    Routine *routines;               // by method
    Initialization *initializations; // by class
    Map classes, storage, implementations, natives;
    struct {
        Method *method;
        Value *arguments;
    } tail_call; // that the method which just returned has asked for
};

// interp.c
PRINTF_LIKE(2) _Noreturn void stuck(Machine *machine, const char *format, ...);
_Noreturn void stuck_on(Machine *machine, const char *expected, Value found);
_Noreturn void stop(Machine *machine, int status, Tag tag, const char *message);

// classes.c
typedef struct {
    Type *type;
    BilClass descriptor;
} RuntimeClass;
static inline Type *type_of(const BilObject *object) {
    return ((const RuntimeClass *)((const char *)object->class - offsetof(RuntimeClass, descriptor)))->type;
}
const BilClass *runtime_class(Machine *machine, Type *type);
BilObject *string_object(Machine *machine, const StringLiteral *literal);
uint8_t *static_storage(Machine *machine, const Field *field);
void initialize_class(Machine *machine, Class *class);
static inline void ensure_initialized(Machine *machine, Class *class) {
    if (class->initializer && machine->initializations[class->order].progress != STARTED)
        initialize_class(machine, class);
}

// arithmetic.c
Value evaluate_binary(Activation *self);
Value evaluate_unary(Activation *self);
bool evaluate_comparison(Activation *self);
int64_t pop_integer(Activation *self);

// memory.c and arrays.c
void execute_memory(Activation *self);
void execute_array(Activation *self);

// calls.c
Value call(Machine *machine, Method *method, Value *arguments);
Method *implementation_for(Machine *machine, Value *receiver, Method *method);
// Returns false if it has asked for a tail call instead.
bool execute_call(Activation *self);

// execute.c
Value run_method(Machine *machine, Method *method, const Value *arguments);
// Runs a filter or a finally handler in the frame of another activation.
Value run_handler(const Activation *owner, const Region *handler, BilObject *exception);

// exceptions.c
_Noreturn void throw_object(Machine *machine, BilObject *exception, bool is_rethrown);
void run_finally_handlers(Activation *self, uint32_t target);
// Returns the exception that stopped the action, if any.
BilObject *run_guarded(Machine *machine, void (*action)(Machine *machine, void *context), void *context);

// natives.c
Value call_into_c(Machine *machine, Method *method, const Value *arguments);
