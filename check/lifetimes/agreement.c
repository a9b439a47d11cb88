// (Lifetime 6) A call is judged by the method that it names. So an override, an implementation or a
// delegate's target, which runs in that method's place, must keep to the terms that it declares.
#include "check/lifetimes/lifetimes.h"

// Arguments are paired from the last, since a delegate's target may lack `this` or take it as a parameter.
typedef struct {
    const Method *declaration, *body;
    const Signature *signature; // of the declaration
    bool pairs_this;            // `constrained.` may pass the body a pointer that the caller has
} Pairing;

typedef struct {
    Terms declared, own;
    uint32_t argument; // of the body
} Pair;

static uint32_t pair_count(const Pairing *pairing) {
    return (uint32_t)pairing->signature->count + pairing->pairs_this;
}

static Pair pair_at(Checker *checker, const Pairing *pairing, uint32_t index) {
    const Signature *signature = pairing->signature;
    uint32_t from_end = pair_count(pairing) - index;
    const Type *type = from_end > signature->count ? pairing->body->self
                                                   : signature->parameters[signature->count - from_end];
    complete_type(checker, type);

    uint32_t argument = pairing->body->argument_count - from_end;
    uint32_t declared = pairing->declaration->argument_count - from_end;
    return (Pair){terms_of(checker, pairing->declaration, declared, type),
                  terms_of(checker, pairing->body, argument, type), argument};
}

// Otherwise no pointer can leave the body, and the ages of its parameters do not matter.
static bool may_let_pointer_out(Checker *checker, const Pairing *pairing) {
    complete_type(checker, pairing->signature->result);
    if (holds_pointer(pairing->signature->result)) return true;
    for (uint32_t i = 0; i < pair_count(pairing); i++) {
        CellUse use = pair_at(checker, pairing, i).own.cells;
        if (use == CELLS_WRITABLE || use == CELLS_OUT) return true;
    }
    return false;
}

static const char *pair_problem(Pair pair, bool do_ages_matter) {
    if (pair.declared.is_read_only && !pair.own.is_read_only) return "must be marked read-only";
    if (pair.declared.cells == CELLS_OUT && pair.own.cells != CELLS_OUT) return "must be [out]";
    if (pair.declared.cells != CELLS_OUT && pair.own.cells == CELLS_OUT) return "cannot be [out]";
    if (do_ages_matter && is_younger(pair.declared.age, pair.own.age))
        return "could be kept for longer than a caller lends it";
    return NULL;
}

// Returns what the body does that the declaration rules out, or NULL.
static const char *find_disagreement(Checker *checker, const Pairing *pairing) {
    if (has_read_only_result(pairing->body) && !has_read_only_result(pairing->declaration))
        return "its result cannot be read-only";
    bool do_ages_matter = may_let_pointer_out(checker, pairing);
    for (uint32_t i = 0; i < pair_count(pairing); i++) {
        Pair pair = pair_at(checker, pairing, i);
        const char *problem = pair_problem(pair, do_ages_matter);
        if (!problem) continue;
        const char *subject = variable_description(checker->arena, pairing->body, pair.argument);
        return arena_print(checker->arena, "%s %s", subject, problem);
    }
    return NULL;
}

static bool require_agreement(Checker *checker, const Pairing *pairing, Pos pos, Tag tag) {
    const char *problem = find_disagreement(checker, pairing);
    if (!problem) return true;
    const char *declared = method_name(checker->arena, pairing->declaration);
    error_at(checker->diagnostics, pos, tag, "'%s' cannot stand for '%s': %s",
             method_name(checker->arena, pairing->body), declared, problem);
    note_at(checker->diagnostics, pairing->declaration->def->pos, "'%s' is declared here", declared);
    return false;
}

// A generic method is listed with placeholders, which do not say whether they may be carriers.
void check_agreements(Checker *checker) {
    EACH (agreement, checker->agreements) {
        const Method *declaration = agreement.declaration;
        const Method *body = agreement.body;
        if (is_trusted_class(body->owner)) continue;
        Pairing pairing = {declaration, body, declaration->signature,
                           method_has_this(body) && is_value_class(body->owner)};
        if (declaration->arguments) {
            Substitution by = {checker, declaration->owner->arguments, parameters_like(checker, declaration)};
            pairing.signature = substitute_signature(&by, declaration->typical->signature);
        }
        require_agreement(checker, &pairing, agreement.pos, TAG_OVERRIDE);
    }
    checker->agreements.count = 0;
}

// The target's own `this` is an object, or lies in a box.
void check_delegate_target(Tracker *tracker) {
    const Instr *instr = tracker->instr;
    const Method *invoke = instr->method->owner->invoke;
    Pairing pairing = {invoke, judged_callee(tracker->checker, instr - 1), invoke->signature, false};
    spend_steps(tracker, invoke->argument_count);
    if (!require_agreement(tracker->checker, &pairing, instr->pos, TAG_DELEGATE))
        longjmp(tracker->refused, 1);
}
