// Chooses where to cut a long method. Several of LLVM's passes take more than linear time in the size of a
// function, so such a method is compiled as a series of parts of bounded size, which parts.c writes.
//
// A cut needs an empty operand stack, and must not break a *tie*: a stretch of code that has to stay
// together.
#include "lower/cuts.h"

#include "lower/attributes.h"

enum {
    PART_WEIGHT = 1000,
    CALL_WEIGHT = 8, // a call may be inlined; any other instruction weighs one
};

static uint32_t weight_of(const Instr *instr) {
    return op_info[instr->op].operand == OPERAND_METHOD ? CALL_WEIGHT : 1;
}

// `ties` will be summed from the start, to count the stretches that a cut before each instruction would
// break.
static void tie(int32_t *ties, uint32_t one, uint32_t other) {
    uint32_t first = one < other ? one : other;
    uint32_t last = one < other ? other : one;
    ties[first + 1]++;
    ties[last + 1]--;
}

static Labels reachable_targets(const Instr *instr) {
    return instr->stack ? instr_targets(instr) : (Labels){0};
}

// A part holds the whole of a try block with its handlers, of a branch that carries operands, and of a loop.
static int32_t *find_ties(Arena *arena, const Body *body) {
    const Instr *code = body->code.items;
    int32_t *ties = NEW_ARRAY(arena, int32_t, body->code.count + 1);
    for (uint32_t i = 0; i < body->code.count; i++) {
        Labels targets = reachable_targets(&code[i]);
        EACH (target, targets) {
            bool carries_operands = code[target].stack->depth > 0;
            bool closes_loop = target <= i && i - target < LARGEST_OPTIMIZED;
            if (carries_operands || closes_loop) tie(ties, i, target);
        }
    }

    EACH (clause, body->clauses) {
        tie(ties, clause->try_start, clause->handler_end - 1);
        tie(ties, clause->handler_start, clause->try_end - 1);
    }
    return ties;
}

// Cuts at the first chance once a part is heavy enough, unless that would leave a light one at the end.
static void choose_cuts(Arena *arena, const Body *body, uint64_t weight_left, Parts *parts) {
    const int32_t *ties = find_ties(arena, body);
    int32_t broken = 0;
    uint32_t weight = 0;
    PUSH(arena, parts->starts, 0);
    EACH (instr, body->code) {
        broken += ties[instr_index];
        bool can_cut = !broken && instr.stack && !instr.stack->depth;
        if (can_cut && weight >= PART_WEIGHT && weight_left >= PART_WEIGHT) {
            PUSH(arena, parts->starts, instr_index);
            weight = 0;
        }

        weight += weight_of(&instr);
        weight_left -= weight_of(&instr);
        parts->part_of[instr_index] = parts->starts.count - 1;
    }
}

static void find_entries(Arena *arena, const Body *body, Parts *parts) {
    parts->is_entry = NEW_ARRAY(arena, bool, body->code.count);
    EACH (start, parts->starts) parts->is_entry[start] = true;
    EACH (instr, body->code) {
        Labels targets = reachable_targets(&instr);
        EACH (target, targets)
            if (parts->part_of[target] != parts->part_of[instr_index]) parts->is_entry[target] = true;
    }
}

// A value class may be too large to copy, and a pointer to a variable may outlast the part that made it.
static void find_fixed_variables(Arena *arena, const Body *body, Parts *parts) {
    parts->stays_in_frame = NEW_ARRAY(arena, bool, body->variables.count);
    EACH (variable, body->variables)
        parts->stays_in_frame[variable_index] = variable.type->kind == KIND_VALUE;
    EACH (instr, body->code)
        if (instr_names_variable(&instr) && op_has(instr.op, TRAIT_ADDRESS))
            parts->stays_in_frame[instr.variable] = true;
}

// -O0 is linear without them, and -O3 is willing to wait.
static bool bounds_size(const Unit *unit) {
    return unit->options->optimization && unit->options->optimization < 3;
}

void limit_optimization(Function *fn, uint32_t instruction_count) {
    if (bounds_size(fn->unit) && instruction_count > LARGEST_OPTIMIZED) mark_unoptimized(fn->value);
}

// A filter must find its method's frame, a tail call must give it up, and `localloc` extends it.
static bool needs_own_frame(const Body *body) {
    EACH (instr, body->code)
        if ((instr.flags & INSTR_TAIL) || instr.op == OP_LOCALLOC) return true;
    return body_has_filter(body);
}

const Parts *plan_parts(Unit *unit, const Method *method) {
    const Body *body = method->body;
    if (!bounds_size(unit)) return NULL;
    uint64_t weight = 0;
    EACH (instr, body->code) weight += weight_of(&instr);
    if (weight < 2 * (uint64_t)PART_WEIGHT || needs_own_frame(body)) return NULL;

    Parts *parts = NEW(unit->arena, Parts);
    parts->part_of = NEW_ARRAY(unit->arena, uint32_t, body->code.count);
    choose_cuts(unit->arena, body, weight, parts);
    if (parts->starts.count == 1) return NULL;

    find_entries(unit->arena, body, parts);
    find_fixed_variables(unit->arena, body, parts);
    PUSH(unit->arena, parts->starts, body->code.count);
    parts->offsets = variable_offsets(unit->arena, body);
    return parts;
}
