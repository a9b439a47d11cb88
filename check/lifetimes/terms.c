// What a signature says of each argument. A method's body and its callers both read it here, so they agree.
//
//     parameter                its age      the cells behind it
//     a carrier by value       outer
//     a pointer                returnable   are outer, and take what is outer
//     [out] without [in]       local        must be filled, with what is at least returnable
//     `this` of a value        local        as for a pointer
//     `this` of a constructor  local        as for [out], and start by being zeroed
#include "check/lifetimes/lifetimes.h"

static Age one_step_older(Age age) { return age == AGE_LOCAL ? AGE_RETURNABLE : AGE_OUTER; }

static Age age_of(const Type *type, uint32_t marks, bool is_this) {
    Age age = AGE_OUTER;
    if (type->kind == KIND_POINTER) age = is_this || (marks & MARK_OUT) ? AGE_LOCAL : AGE_RETURNABLE;
    if (marks & MARK_SCOPED) age = AGE_LOCAL;
    return marks & MARK_UNSCOPED ? one_step_older(age) : age;
}

static CellUse use_of_cells(uint32_t marks, bool is_constructed) {
    if (marks & MARK_READ_ONLY) return CELLS_READ_ONLY;
    return is_constructed || (marks & MARK_OUT) ? CELLS_OUT : CELLS_WRITABLE;
}

Terms terms_of(Checker *checker, const Method *method, uint32_t argument, const Type *type) {
    Terms terms = {.age = AGE_LOCAL, .cells = CELLS_NONE};
    if (!holds_pointer(type)) return terms;
    uint32_t marks = argument_marks(method, argument);
    bool is_this = method_has_this(method) && !argument;
    terms.is_read_only = type->kind == KIND_POINTER && (marks & MARK_READ_ONLY);

    // The paper's constructor keeps every argument, even a confined one, and follows none.
    if (method_has(method, METHOD_PAPER_CONSTRUCTOR) && !is_this) {
        terms.age = AGE_RETURNABLE;
    } else if (!is_confined(checker, type)) {
        terms.age = age_of(type, marks, is_this);
        bool is_constructed = is_this && method_has(method, METHOD_CONSTRUCTOR);
        if (points_to_carrier(checker, type)) terms.cells = use_of_cells(marks, is_constructed);
    }
    return terms;
}

bool may_hand_back_pointer(Checker *checker, const Method *method) {
    if (holds_pointer(method->signature->result)) return true;
    for (uint32_t i = 0; i < method->argument_count; i++) {
        CellUse use = terms_of(checker, method, i, argument_type(method, i)).cells;
        if (use == CELLS_WRITABLE || use == CELLS_OUT) return true;
    }
    return false;
}
