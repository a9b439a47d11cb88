// The interpreter's state. Objects have the layout that compiled code gives them, so both can use one
// runtime.
#pragma once

#include "core/invariants.h"
#include "core/table.h"
#include "interp/interp.h"
#include "model/names.h"
#include "model/subtyping.h"
#include "rt/runtime.h"

#include <setjmp.h>

// For the few functions that the speed of every instruction depends on.
#ifdef __OPTIMIZE__
#define ALWAYS_INLINE __attribute__((always_inline))
#else
#define ALWAYS_INLINE
#endif

// Outlives its frame, so that a pointer can tell that the frame has gone.
typedef struct {
    const Method *method;
    bool has_ended;
    bool awaits_frame; // it is that of a value under `newobj`, and will become its constructor's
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
    size_t *offsets;       // of its variables
    size_t size;           // of them all
    void **resolved;       // by instruction: a string, a static field or a class
    uint32_t region_depth; // of its deepest handler
    bool triggers_initializer;
} Routine;

// One call of a method.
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
    const Region *handler;       // the filter or handler that it runs, if not the whole method
    const Region *unwound;       // the try block whose handler it is waiting for
    Value *bottom, *top, *limit; // of the operand stack
    jmp_buf *resume;             // where a catch handler takes over
    BilObject **caught;          // by depth of region, for `rethrow`
    BilObject *exception;        // that has just been caught
    Value result;                // of the method, or the verdict of the filter
} Activation;

// How far a type initialiser has got. One that has finished is STARTED too: neither runs again.
typedef struct {
    BilObject **failure; // what every later use of the class throws
} Initialization;

struct Machine {
    BilProgram runtime; // first, so that the runtime's calls can find the machine
    Program *program;
    Checker *checker;
    Arena *arena;
    const InterpretOptions *options;
    Activation *running;
    const char *stack_limit;
    Table routines;        // by method
    Table initializations; // by class, once one has started
    Map classes;           // a type to its RuntimeClass
    Map storage;           // a string literal to its object, or a static field to its bytes
    Map implementations;   // a type and a virtual method to what a call runs
    Map natives;           // a method to its C function, ready to call
    struct {
        Method *method;
        Value *arguments;
    } tail_call; // that the method which just returned has asked for
};

// interp.c
// Ends the process after an error of the checker's.
_Noreturn void give_up(Machine *machine);
PRINTF_LIKE(2) _Noreturn void stuck(Machine *machine, const char *format, ...);
_Noreturn void stuck_on(Machine *machine, const char *expected, Value found);
// What was expected ends in a quoted name.
_Noreturn void stuck_on_named(Machine *machine, const char *expected, const char *name, Value found);
_Noreturn void stop(Machine *machine, int status, Tag tag, const char *message);

// classes.c
typedef struct {
    Type *type;
    BilClass descriptor;
} RuntimeClass;
static inline Type *type_of(const BilObject *object) {
    const char *whole = (const char *)object->class - offsetof(RuntimeClass, descriptor);
    return ((const RuntimeClass *)whole)->type;
}
const BilClass *runtime_class(Machine *machine, Type *type);
BilObject *string_object(Machine *machine, const StringLiteral *literal);
uint8_t *static_storage(Machine *machine, const Field *field);
void initialize_class(Machine *machine, Class *class);
static inline void ensure_initialized(Machine *machine, Class *class) {
    if (!class->initializer) return;
    const Initialization *state = table_get(&machine->initializations, class->id);
    if (!state || state->failure) initialize_class(machine, class);
}

// Each family of instructions has a function that runs the activation's current one. `evaluate_` returns what
// to push. Those that return an instruction return the next, or NULL if the activation has ended.

// arithmetic.c
Value evaluate_number(Activation *self);
bool evaluate_comparison(Activation *self);
// Pops an int32 or a native int.
int64_t pop_integer(Activation *self);

// memory.c
void execute_pointer(Activation *self);
void execute_field(Activation *self);
Value evaluate_object(Activation *self);
Value evaluate_string(Activation *self);
Value evaluate_token(Activation *self);

// arrays.c
void execute_array(Activation *self);

// calls.c
const Instr *execute_call(Activation *self);
// The callee may change the arguments.
Value call(Machine *machine, Method *method, Value *arguments);
Method *implementation_for(Machine *machine, Value *receiver, Method *method);

// execute.c
// Runs until the method returns, or the filter or handler ends.
void execute(Activation *self);

// frames.c
Value run_method(Machine *machine, Method *method, const Value *arguments);
// Runs a filter or a finally handler in the frame of another activation.
Value run_handler(const Activation *owner, const Region *handler, BilObject *exception);
// Ends the program with a stack overflow unless there is this much room.
void require_stack(const Machine *machine, size_t bytes);
Lifetime *lifetime_of(Frame *frame);
static inline void end_frame(Frame *frame) {
    if (frame->lifetime) frame->lifetime->has_ended = true;
}

// exceptions.c
const Instr *execute_handler(Activation *self);
_Noreturn void throw_object(Machine *machine, BilObject *exception, bool is_rethrown);
// Returns the exception that stopped the action, if any.
BilObject *run_guarded(Machine *machine, void (*action)(Machine *machine, void *context), void *context);

// natives.c
Value call_into_c(Machine *machine, Method *method, const Value *arguments);
