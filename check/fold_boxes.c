// Generic code can test or convert a `T` only by boxing it. For a value, the outcome is known and the box is
// not needed. A value that holds a pointer could not be boxed at all.
#include "check/folding.h"

// The instruction so far after the current one, or a `nop` if other paths lead to it too.
static Instr *following(Folder *folder, uint32_t distance, Instr *none) {
    for (uint32_t i = 1; i <= distance; i++) {
        const Instr *instr = &folder->body->code.items[folder->at + i];
        if (instr->flags & (INSTR_LEADER | INSTR_IMPLICIT)) return none;
    }
    return resolved_instruction(folder, folder->at + distance);
}

// `box T; brtrue` becomes `pop; br`.
static void settle_test(Instr *box, Instr *test, bool is_null) {
    uint32_t target = test->target;
    bool is_taken = is_null == (test->op == OP_BRFALSE);
    become(box, OP_POP);
    become(test, is_taken ? OP_BR : OP_NOP);
    test->target = target;
}

static bool is_test(const Instr *instr) { return instr->op == OP_BRTRUE || instr->op == OP_BRFALSE; }

bool fold_box(Folder *folder) {
    Checker *checker = folder->checker;
    Instr *box = current(folder);
    Type *type = box->type;
    if (!is_value_type(type) || is_nullable(checker, type)) return false;

    Instr none = {.op = OP_NOP};
    Instr *next = following(folder, 1, &none);
    if (next->op == OP_ISINST) {
        bool passes = is_subtype(boxed_type(type), object_type(checker, next->type));
        Instr *after = following(folder, 2, &none);
        if (is_test(after)) settle_test(box, after, !passes);
        if (box->op == OP_POP || (passes && after->op == OP_UNBOX_ANY && after->type == type))
            become(next, OP_NOP);
        if (next->op != OP_NOP) return false;
        next = after;
    }
    // BIL's `box` may take a pointer instead, which only a body that is text can do.
    if (box->op == OP_BOX && next->op == OP_UNBOX_ANY && next->type == type &&
        folder->scope.class->assembly->image) {
        become(box, OP_NOP);
        become(next, OP_NOP);
    } else if (is_test(next)) {
        settle_test(box, next, false);
    }
    return false;
}
