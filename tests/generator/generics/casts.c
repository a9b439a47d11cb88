// Statements that ask at run time whether a value of one term has the type of another: casts, stores in
// vectors, dispatch through variant interfaces, and catch clauses. The last asks it of the verifier.
#include "tests/generator/generics/plan.h"

// The second term is a type only. It is usually like the first, and otherwise may turn out to be in some
// instances.
static void choose_pair(Plan *plan, const Scope *scope, Statement *statement) {
    Writer *out = plan->out;
    Constraint constraint = ONE_OF(out, NEEDS_NOTHING, NEEDS_REFERENCE);
    const Term *first = pick_term(plan, scope, constraint, TERM_DEPTH);
    statement->terms[0] = first;
    statement->terms[1] =
        one_in(out, 5) ? pick_term(plan, scope, NEEDS_NOTHING, 0) : pick_relative(plan, first);
}

static void write_boxed(Plan *plan, const Scope *scope, const Term *term) {
    write_value(plan, scope, term);
    emit(plan->out, "box %s", il_type(plan, term));
}

// Runs the code that is written between these, and prints the class of any exception.
static void begin_attempt(Plan *plan) { emit(plan->out, ".try {"); }

static void end_attempt(Plan *plan) {
    emit(plan->out, "leave L%1$u } catch System.Exception {\n" PRINT_CLASS "\nleave L%1$u } L%1$u:",
         new_label(plan->out));
}

static void write_testing(Plan *plan, const Scope *scope, const Statement *statement) {
    write_boxed(plan, scope, statement->terms[0]);
    emit(plan->out, "isinst %s\nldnull cgt.un " PRINT "(int32)", il_type(plan, statement->terms[1]));
}

static void predict_testing(Plan *plan, const Statement *closed) {
    const Term *object = boxed(plan, closed->terms[0]);
    expect_line(plan->out, object && is_instance(plan, object, closed->terms[1]) ? "1" : "0");
}

const Action testing = {choose_pair, write_testing, predict_testing};

static void write_unboxing(Plan *plan, const Scope *scope, const Statement *statement) {
    begin_attempt(plan);
    write_boxed(plan, scope, statement->terms[0]);
    emit(plan->out, "unbox.any %s", il_type(plan, statement->terms[1]));
    write_print(plan, statement->terms[1]);
    end_attempt(plan);
}

static void predict_unboxing(Plan *plan, const Statement *closed) {
    const Term *object = boxed(plan, closed->terms[0]);
    const Term *target = closed->terms[1];
    if (!object && boxed(plan, zero_of(plan, target)))
        expect_line(plan->out, "System.NullReferenceException");
    else if (object && !is_instance(plan, object, target))
        expect_line(plan->out, "System.InvalidCastException");
    else
        expect_shown(plan, closed->terms[0]);
}

const Action unboxing = {choose_pair, write_unboxing, predict_unboxing};

static void write_storing_in_vector(Plan *plan, const Scope *scope, const Statement *statement) {
    Writer *out = plan->out;
    begin_attempt(plan);
    emit(out, "ldc.i4 1 newarr %s\ncastclass object[] dup ldc.i4 0", il_type(plan, statement->terms[1]));
    write_boxed(plan, scope, statement->terms[0]);
    emit(out, "stelem.ref\nldc.i4 0 ldelem.ref call void print<object>(!!0)");
    end_attempt(plan);
}

static void predict_storing_in_vector(Plan *plan, const Statement *closed) {
    const Term *object = boxed(plan, closed->terms[0]);
    const Term *element = closed->terms[1];
    if (is_value_type(element))
        expect_line(plan->out, "System.InvalidCastException");
    else if (object && !is_instance(plan, object, element))
        expect_line(plan->out, "System.ArrayTypeMismatchException");
    else
        expect_shown(plan, closed->terms[0]);
}

const Action storing_in_vector = {choose_pair, write_storing_in_vector, predict_storing_in_vector};

// A Cell of the first term is read as a source of the second.
static void write_reading_source(Plan *plan, const Scope *scope, const Statement *statement) {
    const char *source = il_type(plan, wrap(plan, FORM_SOURCE, statement->terms[1]));
    begin_attempt(plan);
    write_value(plan, scope, wrap(plan, FORM_CELL, statement->terms[0]));
    emit(plan->out, "castclass %1$s\ncallvirt instance !0 %1$s::take()", source);
    write_print(plan, statement->terms[1]);
    end_attempt(plan);
}

static void predict_reading_source(Plan *plan, const Statement *closed) {
    const Term *cell = wrap(plan, FORM_CELL, closed->terms[0]);
    if (is_instance(plan, cell, wrap(plan, FORM_SOURCE, closed->terms[1])))
        expect_shown(plan, closed->terms[0]);
    else
        expect_line(plan->out, "System.InvalidCastException");
}

const Action reading_source = {choose_pair, write_reading_source, predict_reading_source};

// A Cell of the second term is filled as a sink of the first.
static void write_filling_sink(Plan *plan, const Scope *scope, const Statement *statement) {
    const char *sink = il_type(plan, wrap(plan, FORM_SINK, statement->terms[0]));
    begin_attempt(plan);
    write_value(plan, scope, wrap(plan, FORM_CELL, zero_of(plan, statement->terms[1])));
    emit(plan->out, "dup castclass %s", sink);
    write_value(plan, scope, statement->terms[0]);
    emit(plan->out, "callvirt instance void %s::put(!0)\ncall void print<object>(!!0)", sink);
    end_attempt(plan);
}

static void predict_filling_sink(Plan *plan, const Statement *closed) {
    const Term *cell = wrap(plan, FORM_CELL, closed->terms[1]);
    if (is_instance(plan, cell, wrap(plan, FORM_SINK, closed->terms[0])))
        expect_shown(plan, wrap(plan, FORM_CELL, closed->terms[0]));
    else
        expect_line(plan->out, "System.InvalidCastException");
}

const Action filling_sink = {choose_pair, write_filling_sink, predict_filling_sink};

// A Fault of the first term is thrown, and only a Fault of the very same type catches it.
static void write_throwing(Plan *plan, const Scope *scope, const Statement *statement) {
    Writer *out = plan->out;
    const char *caught = il_type(plan, statement->terms[1]);
    begin_attempt(plan);
    emit(out, ".try {");
    write_value(plan, scope, statement->terms[0]);
    emit(out, "newobj instance void class Fault`1<%s>::.ctor(!0)", il_type(plan, statement->terms[0]));
    emit(out, "throw } catch class Fault`1<%1$s> {\nldfld !0 class Fault`1<%1$s>::item", caught);
    write_print(plan, statement->terms[1]);
    emit(out, "leave L%1$u } L%1$u:", new_label(out));
    end_attempt(plan);
}

static void predict_throwing(Plan *plan, const Statement *closed) {
    const Term *thrown = closed->terms[0];
    if (is_same_type(thrown, closed->terms[1]))
        expect_shown(plan, thrown);
    else
        expect_line(plan->out, spell(plan->out, "Fault`1[%s]", reflected_name(plan, thrown)));
}

const Action throwing = {choose_pair, write_throwing, predict_throwing};

static void choose_reference(Plan *plan, const Scope *scope, Statement *statement) {
    statement->terms[0] = pick_term(plan, scope, NEEDS_REFERENCE, below(plan->out, TERM_DEPTH));
}

// Here there is no cast: the verifier must know, perhaps from a constraint, that the term is a reference.
static void write_widening(Plan *plan, const Scope *scope, const Statement *statement) {
    Writer *out = plan->out;
    const Term *term = statement->terms[0];
    Form form = ONE_OF(out, FORM_SOURCE, FORM_FUNC, FORM_VECTOR);
    write_value(plan, scope, wrap(plan, form, term));
    if (form == FORM_SOURCE)
        emit(out, "callvirt instance !0 class ISource`1<object>::take()");
    else if (form == FORM_FUNC)
        emit(out, "callvirt instance !0 class System.Func`1<object>::Invoke()");
    else
        emit(out, "call !!0 first<object>(class System.Collections.Generic.IEnumerable`1<!!0>)");
    emit(out, "call void print<object>(!!0)");
}

static void predict_widening(Plan *plan, const Statement *closed) { expect_shown(plan, closed->terms[0]); }

const Action widening = {choose_reference, write_widening, predict_widening};
