// Statements about one term: they print its value, name or size, keep it in a static field, or carry it
// through generic containers.
#include "tests/generator/generics/plan.h"

static void choose_term(Plan *plan, const Scope *scope, Statement *statement) {
    statement->terms[0] = pick_term(plan, scope, NEEDS_NOTHING, TERM_DEPTH);
}

static void choose_value_or_zero(Plan *plan, const Scope *scope, Statement *statement) {
    choose_term(plan, scope, statement);
    if (one_in(plan->out, 2)) statement->terms[0] = zero_of(plan, statement->terms[0]);
}

static void write_printing(Plan *plan, const Scope *scope, const Statement *statement) {
    write_value(plan, scope, statement->terms[0]);
    write_print(plan, statement->terms[0]);
}

static void predict_printing(Plan *plan, const Statement *closed) { expect_shown(plan, closed->terms[0]); }

const Action printing = {choose_value_or_zero, write_printing, predict_printing};

static void write_naming(Plan *plan, const Scope *scope, const Statement *statement) {
    (void)scope;
    emit(plan->out, "ldtoken %s\n" PRINT_TYPE, il_type(plan, statement->terms[0]));
}

static void predict_naming(Plan *plan, const Statement *closed) {
    expect_line(plan->out, reflected_name(plan, closed->terms[0]));
}

const Action naming = {choose_term, write_naming, predict_naming};

static void choose_sized(Plan *plan, const Scope *scope, Statement *statement) {
    statement->terms[0] = pick_term(plan, scope, ONE_OF(plan->out, NEEDS_NOTHING, NEEDS_VALUE), TERM_DEPTH);
}

static void write_measuring(Plan *plan, const Scope *scope, const Statement *statement) {
    (void)scope;
    emit(plan->out, "sizeof %s\n" PRINT "(int32)", il_type(plan, statement->terms[0]));
}

static void predict_measuring(Plan *plan, const Statement *closed) {
    expect_line(plan->out, spell(plan->out, "%u", size_of(plan, closed->terms[0])));
}

const Action measuring = {choose_sized, write_measuring, predict_measuring};

static void choose_value_type(Plan *plan, const Scope *scope, Statement *statement) {
    statement->terms[0] = zero_of(plan, pick_term(plan, scope, NEEDS_VALUE, TERM_DEPTH));
}

// C#'s `new T()`, which for these value types is their default.
static void write_creating(Plan *plan, const Scope *scope, const Statement *statement) {
    (void)scope;
    emit(plan->out, "call !!0 System.Activator::CreateInstance<%s>()", il_type(plan, statement->terms[0]));
    write_print(plan, statement->terms[0]);
}

const Action creating = {choose_value_type, write_creating, predict_printing};

// Shallow terms, so that different statements often meet at one instance.
static void choose_stored(Plan *plan, const Scope *scope, Statement *statement) {
    statement->terms[0] = pick_term(plan, scope, NEEDS_NOTHING, below(plan->out, TERM_DEPTH));
}

static void write_storing(Plan *plan, const Scope *scope, const Statement *statement) {
    write_value(plan, scope, statement->terms[0]);
    emit(plan->out, "call !0 class Store`1<%s>::swap(!0)", il_type(plan, statement->terms[0]));
    write_print(plan, statement->terms[0]);
}

// Each Store<T> has its own field, and its own initialiser, which prints T's name.
static void predict_storing(Plan *plan, const Statement *closed) {
    const Term *term = closed->terms[0];
    EACH (stored, plan->stored) {
        if (!is_same_type(stored, term)) continue;
        expect_shown(plan, stored);
        plan->stored.items[stored_index] = term;
        return;
    }

    expect_line(plan->out, reflected_name(plan, term));
    expect_shown(plan, zero_of(plan, term));
    PUSH(plan->out->arena, plan->stored, term);
}

const Action storing = {choose_stored, write_storing, predict_storing};

// Each of these leaves the value that it found on the stack. %1$s is its type.
#define CARRIAGES                                                                             \
    "$(box %1$s\nunbox.any %1$s"                                                              \
    "|call !!0[] vector<%1$s>(!!0)\nldc.i4 0\n$(ldelem %1$s|ldelema %1$s\nldobj %1$s)"        \
    "|call !!0[] vector<%1$s>(!!0)\ncall !!0 first<%1$s>(class "                              \
    "System.Collections.Generic.IEnumerable`1<!!0>)"                                          \
    "|call class System.Func`1<!!0> func<%1$s>(!!0)\ncallvirt instance !0 class "             \
    "System.Func`1<%1$s>::Invoke()"                                                           \
    "|newobj instance void class Cell`1<%1$s>::.ctor(!0)\n"                                   \
    "$(ldfld !0 class Cell`1<%1$s>::item|callvirt instance !0 class ISource`1<%1$s>::take())" \
    "|ldc.i4 $(1|3|9)\ncall !!0 queue<%1$s>(!!0, int32))"

static void write_carrying(Plan *plan, const Scope *scope, const Statement *statement) {
    const Term *term = statement->terms[0];
    write_value(plan, scope, term);
    for (unsigned i = between(plan->out, 1, 2); i > 0; i--) emit(plan->out, CARRIAGES, il_type(plan, term));
    write_print(plan, term);
}

const Action carrying = {choose_term, write_carrying, predict_printing};
