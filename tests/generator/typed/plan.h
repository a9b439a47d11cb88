// The typed families' own view of the program that they are writing.
//
// A program is made in two steps. First come its types and the signatures of its methods (declarations.c).
// Then each body is grown from the top: asked for an expression of some type, the generator picks a construct
// that gives that type, and asks itself for the operands. So the program is well typed by construction.
#pragma once

#include "tests/generator/writer.h"

typedef struct Sort Sort;
typedef LIST(Sort *) Sorts;

// A field, static or not.
typedef struct {
    const char *name;
    Sort *sort;
} Slot;
typedef LIST(Slot) Slots;

typedef enum { INT32, INT64, NATIVE, REAL, OBJECT, VALUE, BOX, ARRAY, POINTER } Form;

// A type.
struct Sort {
    const char *name;    // as a type
    const char *class;   // its bare name, or a number's suffix
    Sort *inner;         // the superclass, the boxed value, the element or the target
    Sort *pointer, *box; // to it and of it, if the program has those types
    Slots fields;        // with the inherited ones
    unsigned declared;   // a bit for each routine that it declares
    unsigned has;        // and for each that it declares or inherits
    unsigned weight;     // of the smallest expression that makes one
    unsigned number;     // its place among the plan's sorts
    Form form;
    bool has_pointer, is_rectangular;
};

// A signature. Its methods call only routines that come before it, so every program ends.
typedef struct {
    Sort *result; // NULL for void
    Sorts parameters;
    const char *parameter_text;
    Sorts owners;  // none if it is static
    unsigned cost; // the most calls that one call of it can lead to
} Routine;

typedef LIST(unsigned) Labels;

// The first locals of a standard method count its loops, one for each depth.
enum { MOST_LOOPS = 3 };

// The method being written.
typedef struct {
    unsigned callable; // how many routines it may call
    Sorts variables;   // its arguments, and then the locals that have been set
    unsigned argument_count;
    unsigned flags;    // BIL has no arithmetic, so two spare arguments from here on count its loops
    unsigned cost;     // of the calls so far
    unsigned repeats;  // how often the loops around this point may run it
    unsigned loops;    // how many those are
    unsigned operands; // how many expressions this point is inside
    Labels exits;      // where a `leave` may go from here
} Body;

typedef struct {
    Writer *out;
    bool is_standard; // may use standard IL, and not just BIL
    bool is_liberal;  // value classes may hold pointers
    bool is_portable; // must run alike on Mono
    Sorts sorts, numbers;
    Sort *int32;
    LIST(Routine) routines;
    Slots statics;
    Body body;
} Plan;

static inline bool is_number(const Sort *sort) {
    return sort->form == INT32 || sort->form == INT64 || sort->form == NATIVE || sort->form == REAL;
}
static inline bool is_class(const Sort *sort) { return sort->form == OBJECT || sort->form == VALUE; }
static inline const char *result_name(const Routine *routine) {
    return routine->result ? routine->result->name : "void";
}

typedef enum { LOAD, STORE, ADDRESS } Access;

// Wherever there is a `depth`, it is how much deeper the constructs may nest.

// declarations.c
void plan_declarations(Plan *plan);

// places.c
bool is_a(const Sort *sort, const Sort *super);
bool has_variable(const Plan *plan, const Sort *sort);
// A pointer to a pointer cannot be made from nothing, so some types need a variable to start from.
bool can_make(const Plan *plan, const Sort *sort);
void write_variable(Plan *plan, Access access, unsigned variable);
// Loads a variable, or takes its address, to get this type. Returns false if none would do.
bool use_variable(Plan *plan, const Sort *sort);
// Writes a reference to, or a pointer to, something with this class's fields.
void write_owner(Plan *plan, Sort *class, unsigned depth);
void write_field_access(Plan *plan, Access access, const Sort *class, Slot field);
// Writes an array and the indices of an element.
void write_element(Plan *plan, Sort *array, unsigned depth);
void write_element_access(Plan *plan, Access access, const Sort *array);
// Turns the value on the stack into a pointer to a copy of it.
void write_holder(Plan *plan, const Sort *sort);

// constructors.c
Sort *pick_subclass(Plan *plan, Sort *class);
void construct(Plan *plan, Sort *sort, unsigned depth);

// expressions.c
void write_expression(Plan *plan, Sort *sort, unsigned depth);

// numbers.c
void write_constant(Plan *plan, const Sort *sort);
void write_arithmetic(Plan *plan, Sort *sort, unsigned depth);
// Writes a number that may stand beside one of this type, as its fellow operand or on another path.
void write_partner(Plan *plan, Sort *sort, unsigned depth);
void write_branch(Plan *plan, unsigned label, unsigned depth);

// calls.c. Returns false, having written nothing, if the call cannot be made or would take too long.
bool write_call(Plan *plan, unsigned routine, unsigned depth, bool is_tail);

// statements.c
void write_statement(Plan *plan, unsigned depth);
// Prints something of the value on the stack, or of what a pointer on the stack points to.
void write_show(Plan *plan, const Sort *sort);
