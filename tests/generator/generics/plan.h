// The plan of a generic program: its classes, its generic methods, and their statements.
//
// bilcc's interpreter and compiler share the code that specialises and dispatches, so they would agree on a
// mistake there. This family therefore works out for itself what its program must print. Each statement is
// written once, in terms of type parameters, and is then predicted at each instance that the program reaches.
#pragma once

#include "tests/generator/families/parts.h"

typedef struct Class Class;
typedef struct Routine Routine;

typedef enum {
    FORM_PARAMETER,
    FORM_NUMBER,
    FORM_STRING,
    FORM_OBJECT,   // its part, boxed
    FORM_VECTOR,   // of one element
    FORM_SEQUENCE, // IEnumerable<+T>, which is a vector
    FORM_NULLABLE,
    FORM_CELL,     // Cell<T>, a class with one field
    FORM_SOURCE,   // ISource<+T>, which is a Cell
    FORM_SINK,     // ISink<-T>, which is a Cell
    FORM_FUNC,     // Func<+T>, which reads a Cell
    FORM_INSTANCE, // of one of the program's random classes
} Form;

typedef struct {
    const char *name, *reflected_name, *suffix;
    unsigned size;
} Primitive;

enum { MOST_PARAMETERS = 2, TERM_DEPTH = 2 };

// A term is both a type and a value of it. For example, Cell(Number(int16, 7)) is the type Cell<int16>, and
// a new cell that holds 7. Each type parameter comes with an argument or a field of that type, which is its
// value. So one substitution gives both the types and the values in an instance of a generic body.
typedef struct Term {
    Form form;
    bool is_zero;     // the value is the type's default, whatever the parts say
    bool is_of_class; // for a parameter: !N, and not !!N
    unsigned number;  // a parameter's index, or the value of a number or a string
    const Primitive *primitive;
    const Class *class;
    const struct Term *parts[MOST_PARAMETERS];
} Term;

typedef enum { NEEDS_NOTHING, NEEDS_REFERENCE, NEEDS_VALUE, NEEDS_SHAPE } Constraint;

typedef struct {
    unsigned count;
    Constraint constraints[MOST_PARAMETERS];
} Parameters;

// What a term may mention.
typedef struct {
    const Class *owner; // NULL in a global method
    bool is_constructor;
    Parameters of_method;
    unsigned classes, routines; // only those declared earlier, so that every call ends
} Scope;

// The arguments of one instance of a body. They mention no parameter.
typedef struct {
    const Term *const *of_class, *const *of_method;
} Bindings;

typedef struct Plan Plan;
typedef struct Statement Statement;

// A kind of statement. `choose` fills in the operands.
typedef struct {
    void (*choose)(Plan *plan, const Scope *scope, Statement *statement);
    void (*write)(Plan *plan, const Scope *scope, const Statement *statement);
    void (*predict)(Plan *plan, const Statement *closed);
} Action;

struct Statement {
    const Action *action;
    const Term *terms[MOST_PARAMETERS];
    const Routine *routine;
    unsigned number;
};

typedef struct {
    Scope scope;
    LIST(Statement) statements;
} Body;

// Every class implements IShape, which has a default for the generic virtual method `visit`, and the static
// abstract method `title`. It has a field for each parameter, and then the extra ones.
struct Class {
    unsigned number;
    bool is_value;
    Parameters parameters;
    const Term *base; // or NULL
    LIST(const Term *) fields;
    const Body *visit; // or NULL, to inherit it
};

// A global generic method, which takes a value for each type parameter.
struct Routine {
    unsigned number;
    Body body;
};

struct Plan {
    Writer *out;
    LIST(const Class *) classes;
    LIST(const Routine *) routines;
    const Term *wrapper;       // what the recursive method `deepen` makes of its !!0
    LIST(const Term *) stored; // while predicting: the static field of each Store<T> that is initialised
};

// terms.c: choosing terms, and writing them as IL.
const Term *new_term(Plan *plan, Term term);
const Term *wrap(Plan *plan, Form form, const Term *part);
const Term *parameter(Plan *plan, bool is_of_class, unsigned index);
unsigned count_parts(const Term *term);
const Term *pick_term(Plan *plan, const Scope *scope, Constraint constraint, unsigned depth);
const Term *pick_instance(Plan *plan, const Scope *scope, const Class *class, unsigned depth);
// A type that is much like this one, so that a cast between them may go either way.
const Term *pick_relative(Plan *plan, const Term *term);
const char *il_type(Plan *plan, const Term *term);
// The class at its own parameters.
const Term *own_type(Plan *plan, const Class *class);
const char *constructor_parameters(const Class *class);
// Code that pushes the term's value.
void write_value(Plan *plan, const Scope *scope, const Term *term);

// meaning.c: what ECMA-335 says of terms that mention no parameter.
const Term *substitute(Plan *plan, const Term *term, Bindings bindings);
const Term *zero_of(Plan *plan, const Term *term);
// Returns NULL if the class extends System.Object or System.ValueType.
const Term *base_of(Plan *plan, const Term *instance);
bool is_value_type(const Term *term);
bool is_same_type(const Term *left, const Term *right);
// What `box` makes of the value, as a term of the object's own class; NULL for null.
const Term *boxed(Plan *plan, const Term *term);
// Whether an object of the first type is an instance of the second.
bool is_instance(Plan *plan, const Term *from, const Term *to);
unsigned size_of(Plan *plan, const Term *term);
const char *reflected_name(Plan *plan, const Term *term);
// What the program's method `show` gives for the value.
const char *shown(Plan *plan, const Term *term);

// statements.c
Body pick_body(Plan *plan, Scope scope, unsigned length);
void add_statements(Plan *plan, Body *body, const Action *action, unsigned count);
void write_body(Plan *plan, const Body *body);
void predict_body(Plan *plan, const Body *body, Bindings bindings);
// Code that prints the value on the stack, which has the term's type.
void write_print(Plan *plan, const Term *term);
void expect_shown(Plan *plan, const Term *term);

// values.c
extern const Action printing, naming, measuring, creating, storing, carrying;
// casts.c
extern const Action testing, unboxing, storing_in_vector, reading_source, filling_sink, throwing, widening;
// calls.c
extern const Action calling, visiting, titling, deepening;

// library.c
void write_library(Writer *out);
#define CONCAT "call string string::Concat(string, string)"
// Prints the name of the type whose token is on the stack.
#define PRINT_TYPE "call void printType(valuetype System.RuntimeTypeHandle)"
