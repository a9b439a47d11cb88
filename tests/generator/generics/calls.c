// Statements that call generic code: global methods, generic virtual methods, static abstract ones, and a
// method that calls itself at ever larger types.
#include "tests/generator/generics/plan.h"

static void choose_calling(Plan *plan, const Scope *scope, Statement *statement) {
    statement->routine = plan->routines.items[pick_index(plan->out, scope->routines)];
    Parameters parameters = statement->routine->body.scope.of_method;
    for (unsigned i = 0; i < parameters.count; i++) {
        unsigned depth = between(plan->out, 0, TERM_DEPTH);
        statement->terms[i] = pick_term(plan, scope, parameters.constraints[i], depth);
    }
}

static void write_calling(Plan *plan, const Scope *scope, const Statement *statement) {
    Writer *out = plan->out;
    unsigned count = statement->routine->body.scope.of_method.count;
    Text types = {.arena = out->arena};
    for (unsigned i = 0; i < count; i++) append_item(&types, il_type(plan, statement->terms[i]));
    const char *parameters = count == 1 ? "!!0" : "!!0, !!1";
    const char *method = spell(out, "void m%u<%s>(%s)", statement->routine->number, types.bytes, parameters);

    const char *action = spell(out, "class System.Action`%u<%s>", count, types.bytes);
    bool is_by_delegate = one_in(out, 4);
    if (is_by_delegate)
        emit(out, "ldnull ldftn %s\nnewobj instance void %s::.ctor(object, native int)", method, action);
    for (unsigned i = 0; i < count; i++) write_value(plan, scope, statement->terms[i]);
    if (is_by_delegate)
        emit(out, "callvirt instance void %s::Invoke(%s)", action, count == 1 ? "!0" : "!0, !1");
    else
        emit(out, "call %s", method);
}

static void predict_calling(Plan *plan, const Statement *closed) {
    predict_body(plan, &closed->routine->body, (Bindings){.of_method = closed->terms});
}

const Action calling = {choose_calling, write_calling, predict_calling};

static void choose_shape_and_term(Plan *plan, const Scope *scope, Statement *statement) {
    statement->terms[0] = pick_term(plan, scope, NEEDS_SHAPE, 1);
    statement->terms[1] = pick_term(plan, scope, NEEDS_NOTHING, 1);
}

// Returns the furthest base of the term that declares `visit`, or NULL if none does.
static const Term *first_visitor(Plan *plan, const Term *term) {
    const Term *found = NULL;
    if (term->form != FORM_INSTANCE || term->class->is_value) return NULL;
    for (; term; term = base_of(plan, term))
        if (term->class->visit) found = term;
    return found;
}

// The call goes through a constraint, the interface, a base class, or a delegate.
static void write_visiting(Plan *plan, const Scope *scope, const Statement *statement) {
    Writer *out = plan->out;
    const char *shape = il_type(plan, statement->terms[0]);
    const char *argument = il_type(plan, statement->terms[1]);
    const Term *base = first_visitor(plan, statement->terms[0]);
    const char *owner = base && one_in(out, 2) ? il_type(plan, base) : "IShape";
    const char *method = spell(out, "instance void %s::visit<%s>(!!0)", owner, argument);
    const char *call = spell(out, "callvirt %s", method);

    write_value(plan, scope, statement->terms[0]);
    if (one_in(out, 2)) {
        emit(out, ".locals init (%1$s v%2$u)\nstloc v%2$u ldloca v%2$u", shape, new_label(out));
        call = spell(out, "constrained. %s %s", shape, call);
    } else if (one_in(out, 2)) {
        emit(out, "box %s", shape);
    } else {
        emit(out, "box %s\ndup ldvirtftn %s", shape, method);
        emit(out, "newobj instance void class System.Action`1<%s>::.ctor(object, native int)", argument);
        call = spell(out, "callvirt instance void class System.Action`1<%s>::Invoke(!0)", argument);
    }
    write_value(plan, scope, statement->terms[1]);
    emit(out, "%s", call);
}

// The nearest class that has the method decides. If none does, the interface's default prints the argument.
static void predict_visiting(Plan *plan, const Statement *closed) {
    const Term *receiver = closed->terms[0];
    while (receiver && !receiver->class->visit) receiver = base_of(plan, receiver);
    if (!receiver) {
        expect_shown(plan, closed->terms[1]);
        return;
    }
    predict_body(plan, receiver->class->visit, (Bindings){receiver->parts, &closed->terms[1]});
}

const Action visiting = {choose_shape_and_term, write_visiting, predict_visiting};

static void write_titling(Plan *plan, const Scope *scope, const Statement *statement) {
    (void)scope;
    const char *shape = il_type(plan, statement->terms[0]);
    emit(plan->out, "constrained. %s call void IShape::title<%s>()", shape,
         il_type(plan, statement->terms[1]));
}

static void predict_titling(Plan *plan, const Statement *closed) {
    expect_line(plan->out, reflected_name(plan, closed->terms[0]));
    expect_line(plan->out, reflected_name(plan, closed->terms[1]));
}

const Action titling = {choose_shape_and_term, write_titling, predict_titling};

static void choose_deepening(Plan *plan, const Scope *scope, Statement *statement) {
    enum { MOST_TURNS = 4 }; // as many as bilcc promises every program
    statement->terms[0] = pick_term(plan, scope, NEEDS_NOTHING, 1);
    statement->number = between(plan->out, 1, MOST_TURNS);
}

static void write_deepening(Plan *plan, const Scope *scope, const Statement *statement) {
    write_value(plan, scope, statement->terms[0]);
    emit(plan->out, "ldc.i4 %u\ncall void deepen<%s>(!!0, int32)", statement->number,
         il_type(plan, statement->terms[0]));
}

static void predict_deepening(Plan *plan, const Statement *closed) {
    const Term *term = closed->terms[0];
    for (unsigned i = 0; i < closed->number; i++)
        term = substitute(plan, plan->wrapper, (Bindings){.of_method = &term});
    expect_shown(plan, term);
}

const Action deepening = {choose_deepening, write_deepening, predict_deepening};
