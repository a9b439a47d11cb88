// Folds the tests by which .NET's library chooses its code, before anything behind them is reached.
//
// A generic method there is often a chain of `if (typeof(T) == typeof(byte))`, and a loop has a twin for each
// instruction set. Were those left to the optimiser, every branch would first be loaded, specialised and
// lowered. So this walks the code that control can reach, and keeps the constants that the last few
// instructions have pushed. An instruction that pops only constants becomes a constant itself, and those
// before it become `nop`:
//
//     sizeof !!T  ldc.i4 4  bne.un L      is, for int32,      nop  nop  nop
//
// An instruction of a trusted body is resolved only as the walk comes to it.
#include "check/folding.h"

const Constant *constant_at(const Folder *folder, uint32_t depth, ConstantSort sort) {
    if (depth >= folder->constants.count) return NULL;
    const Constant *constant = &folder->constants.items[folder->constants.count - 1 - depth];
    return constant->sort == sort ? constant : NULL;
}

void become(Instr *instr, Op op) {
    *instr = (Instr){.mnemonic = op_info[op].name,
                     .op = op,
                     .flags = instr->flags & INSTR_LEADER,
                     .pos = instr->pos,
                     .region = instr->region};
}

void drop_constants(Folder *folder, uint32_t count) {
    if (!count) return;
    folder->constants.count -= count;
    uint32_t start = folder->constants.items[folder->constants.count].start;
    for (uint32_t i = start; i < folder->at; i++) become(&folder->body->code.items[i], OP_NOP);
}

bool push_constant(Folder *folder, Constant constant) {
    PUSH(folder->checker->arena, folder->constants, constant);
    return true;
}

bool become_integer(Folder *folder, uint32_t operands, int32_t value) {
    Instr *instr = current(folder);
    drop_constants(folder, operands);
    become(instr, OP_LDC_I4);
    instr->integer = value;
    return push_constant(folder, (Constant){CONSTANT_INTEGER, folder->at, .integer = value});
}

static bool holds(const Instr *instr, int32_t left, int32_t right) {
    int64_t a = instr->flags & INSTR_UNSIGNED ? (int64_t)(uint32_t)left : left;
    int64_t b = instr->flags & INSTR_UNSIGNED ? (int64_t)(uint32_t)right : right;
    switch (op_comparison(instr->op)) {
    case COMPARE_EQ: return a == b;
    case COMPARE_NE: return a != b;
    case COMPARE_GE: return a >= b;
    case COMPARE_GT: return a > b;
    case COMPARE_LE: return a <= b;
    case COMPARE_LT: return a < b;
    }
    UNREACHABLE("these are all the comparisons");
}

static bool settle_branch(Folder *folder, uint32_t operands, bool is_taken) {
    Instr *instr = current(folder);
    uint32_t target = instr->target;
    drop_constants(folder, operands);
    become(instr, is_taken ? OP_BR : OP_NOP);
    instr->target = target;
    return true;
}

static bool fold_binary(Folder *folder) {
    const Instr *instr = current(folder);
    const Constant *left = constant_at(folder, 1, CONSTANT_INTEGER);
    const Constant *right = constant_at(folder, 0, CONSTANT_INTEGER);
    if (!left || !right) return false;
    if (instr->op == OP_AND) return become_integer(folder, 2, left->integer & right->integer);
    if (instr->op == OP_OR) return become_integer(folder, 2, left->integer | right->integer);
    bool verdict = holds(instr, left->integer, right->integer);
    if (op_info[instr->op].flow == FLOW_BRANCH) return settle_branch(folder, 2, verdict);
    return become_integer(folder, 2, verdict);
}

static bool fold_test(Folder *folder) {
    const Constant *test = constant_at(folder, 0, CONSTANT_INTEGER);
    return test && settle_branch(folder, 1, !test->integer == (current(folder)->op == OP_BRFALSE));
}

// Returns whether the constants that are remembered are still the top of the stack.
static bool fold_instruction(Folder *folder) {
    Instr *instr = current(folder);
    uint32_t at = folder->at;
    switch (instr->op) {
    case OP_NOP: return true;
    case OP_LDC_I4: return become_integer(folder, 0, (int32_t)instr->integer);
    case OP_SIZEOF: return become_integer(folder, 0, (int32_t)type_size(instr->type));
    case OP_LDSTR: return push_constant(folder, (Constant){CONSTANT_STRING, at, .string = instr->string});
    case OP_LDTOKEN:
        if (instr->flags & (INSTR_OF_FIELD | INSTR_OF_METHOD | INSTR_OF_GENERIC)) return false;
        return push_constant(folder, (Constant){CONSTANT_HANDLE, at, .type = instr->type});
    case OP_AND:
    case OP_OR:
    case OP_CEQ:
    case OP_CGT:
    case OP_CLT:
    case OP_BEQ:
    case OP_BNE:
    case OP_BGE:
    case OP_BGT:
    case OP_BLE:
    case OP_BLT: return fold_binary(folder);
    case OP_BRTRUE:
    case OP_BRFALSE: return fold_test(folder);
    case OP_BOX: return fold_box(folder);
    case OP_CALL:
    case OP_CALLVIRT: return fold_call(folder);
    default: return false; // nothing else is worth folding so early
    }
}

// The replacements take away fields that belong to .NET's runtime. Library code that still names one is
// compiled to throw there, since most programs that reach it never run it.
static void give_up(Folder *folder, Instr *instr, uint32_t earlier_errors) {
    Checker *checker = folder->checker;
    Diagnostics *diagnostics = checker->diagnostics;
    bool is_excused = in_library(&folder->scope) && op_info[instr->op].operand == OPERAND_FIELD &&
                      diagnostics->errors.count == earlier_errors + 1 && !diagnostics->overflowed;
    become(instr, is_excused ? OP_FAIL : OP_NOP);
    folder->has_failed |= !is_excused;
    if (!is_excused) return;
    diagnostics->errors.count = earlier_errors;
    instr->method = failure_for(checker, folder->method, "needs data that only .NET's own runtime has");
}

Instr *resolved_instruction(Folder *folder, uint32_t index) {
    Instr *instr = &folder->body->code.items[index];
    if (instr->flags & INSTR_UNRESOLVED) {
        instr->flags &= ~INSTR_UNRESOLVED;
        const InstrDef *def = &folder->method->def->code.items[index];
        uint32_t errors = folder->checker->diagnostics->errors.count;
        if (!resolve_operand(&folder->scope, folder->method, def, instr)) give_up(folder, instr, errors);
    }
    return instr;
}

static void visit_later(Folder *folder, uint32_t index) {
    if (!folder->is_visited[index]) PUSH(folder->checker->arena, folder->work, index);
}

static void visit_handlers(Folder *folder, const Region *region) {
    for (; region && region->start == folder->at; region = region->parent) {
        if (region->kind != REGION_TRY) continue;
        EACH (clause, region->clauses) {
            visit_later(folder, clause->handler_start);
            if (clause->kind == REGION_FILTER) visit_later(folder, clause->filter_start);
        }
    }
}

// Goes on for as long as control falls through.
static void fold_from(Folder *folder, uint32_t start) {
    for (folder->at = start; !folder->is_visited[folder->at]; folder->at++) {
        folder->is_visited[folder->at] = true;
        const Instr *instr = resolved_instruction(folder, folder->at);
        if (instr->flags & INSTR_LEADER) folder->constants.count = 0;
        visit_handlers(folder, instr->region);
        if (!fold_instruction(folder)) folder->constants.count = 0;
        Labels targets = instr_targets(instr);
        EACH (target, targets) visit_later(folder, target);
        if (!op_falls_through(instr->op)) return;
    }
}

bool fold_body(Checker *checker, const Method *method, Body *body) {
    Folder folder = {.checker = checker,
                     .scope = method_scope(checker, method),
                     .method = method,
                     .body = body,
                     .is_visited = NEW_ARRAY(checker->arena, bool, body->code.count)};
    mark_leaders(body);
    visit_later(&folder, 0);
    EACH (start, folder.work) fold_from(&folder, start);
    for (uint32_t i = 0; i < body->code.count; i++)
        if (body->code.items[i].flags & INSTR_UNRESOLVED) become(&body->code.items[i], OP_NOP);
    return !folder.has_failed;
}
