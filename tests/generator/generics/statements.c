// A body is a list of statements, each of which prints something. This file chooses, writes and predicts the
// list; values.c, casts.c and calls.c have the kinds of statement.
#include "tests/generator/generics/plan.h"

static const Action *const actions[] = {
    &printing,     &naming,   &creating, &widening, &measuring,         &storing,
    &carrying,     &carrying, &testing,  &testing,  &storing_in_vector, &reading_source,
    &filling_sink, &unboxing, &throwing, &titling,  &visiting,          &visiting,
};

void add_statements(Plan *plan, Body *body, const Action *action, unsigned count) {
    for (unsigned i = 0; i < count; i++) {
        Statement statement = {.action = action};
        action->choose(plan, &body->scope, &statement);
        PUSH(plan->out->arena, body->statements, statement);
    }
}

Body pick_body(Plan *plan, Scope scope, unsigned length) {
    Body body = {.scope = scope};
    while (body.statements.count < length) {
        const Action *action = PICK_IN_ARRAY(plan->out, actions);
        // A `visit` that visited its own argument could go on for ever.
        bool needs_class = action == &visiting || action == &titling;
        if (needs_class && (scope.owner || !scope.classes)) continue;
        add_statements(plan, &body, action, 1);
    }
    return body;
}

void write_body(Plan *plan, const Body *body) {
    EACH (statement, body->statements) statement.action->write(plan, &body->scope, &statement);
    emit(plan->out, "ret }");
}

void predict_body(Plan *plan, const Body *body, Bindings bindings) {
    EACH (statement, body->statements) {
        for (unsigned i = 0; i < MOST_PARAMETERS && statement.terms[i]; i++)
            statement.terms[i] = substitute(plan, statement.terms[i], bindings);
        statement.action->predict(plan, &statement);
    }
}

void write_print(Plan *plan, const Term *term) {
    emit(plan->out, "call void print<%s>(!!0)", il_type(plan, term));
}

void expect_shown(Plan *plan, const Term *term) { expect_line(plan->out, shown(plan, term)); }
