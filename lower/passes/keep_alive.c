// Keeps each object visible to the collector until the last access to it.
//
// The collector needs a word, on the stack or in a register, that points into the object. LLVM does not know
// that. For `a[t - delay]` in a loop over t, it may keep only `a - 8 * delay`, which points at nothing. So
// once the optimiser has finished, this pass gives the base of each computed address a later use: an empty
// piece of assembly, called a keeper here. The code generator must then hold the base somewhere at every
// instruction from which a keeper can be reached, and not only at calls.
//
// One path from the access to a keeper is enough for that. So an access in a loop that does not change the
// base has its keeper on one of the loop's exits, and the base can wait on the stack meanwhile.
//
// A vector of references needs no keeper. Loops are not rewritten in terms of one, and a call or a signal
// saves it on the stack as aligned words.
#include "lower/passes/bases.h"
#include "lower/passes/passes.h"

#include <string.h>

typedef struct {
    Value user, address;
} AddressUse;

typedef LIST(Block) Blocks;

typedef struct {
    Unit *unit;
    Map predecessors;      // by block, one for each edge
    Map live_in, live_out; // by base and block: a keeper can be reached from the block's start, or end
    Map kept_within;       // by base and block: the block has a keeper after its last access
} Keeping;

static Blocks *predecessors_of(Keeping *keeping, Block block) {
    Blocks *blocks = map_get(&keeping->predecessors, block, NULL);
    if (blocks) return blocks;
    blocks = NEW(keeping->unit->arena, Blocks);
    map_put(keeping->unit->arena, &keeping->predecessors, block, NULL, blocks);
    return blocks;
}

static void find_predecessors(Keeping *keeping, Value function) {
    EACH_BLOCK (block, function) {
        Value branch = LLVMGetBasicBlockTerminator(block);
        for (unsigned i = 0; i < LLVMGetNumSuccessors(branch); i++) {
            Blocks *blocks = predecessors_of(keeping, LLVMGetSuccessor(branch, i));
            PUSH(keeping->unit->arena, *blocks, block);
        }
    }
}

// Returns whether the pair is new to the set.
static bool add_pair(Keeping *keeping, Map *set, const void *first, const void *second) {
    if (map_get(set, first, second)) return false;
    map_put(keeping->unit->arena, set, first, second, keeping);
    return true;
}

// Marks every path from the base's definition to this block.
static void mark_live(Keeping *keeping, Value base, Block last) {
    Block definition = LLVMIsAInstruction(base) ? LLVMGetInstructionParent(base) : NULL;
    Blocks pending = {0};
    PUSH(keeping->unit->arena, pending, last);
    EACH (block, pending) {
        if (block == definition || !add_pair(keeping, &keeping->live_in, base, block)) continue;
        const Blocks *predecessors = predecessors_of(keeping, block);
        EACH (predecessor, *predecessors)
            if (add_pair(keeping, &keeping->live_out, base, predecessor))
                PUSH(keeping->unit->arena, pending, predecessor);
    }
}

// The keeper claims to touch memory so that no access is moved past it.
static void add_keeper(Unit *unit, Value before, Value *values, unsigned count) {
    assert(count == 1 || count == 2);
    const char *constraints = count == 1 ? "r,~{memory}" : "r,r,~{memory}";
    LLVMTypeRef type = type_for_call(unit, unit->void_type, values, count, false);
    Value keeper = LLVMGetInlineAsm(type, "", 0, constraints, strlen(constraints), true, false,
                                    LLVMInlineAsmDialectATT, false);
    LLVMPositionBuilderBefore(unit->builder, before);
    LLVMBuildCall2(unit->builder, type, keeper, values, count, "");
}

static Value first_ordinary_instruction(Block block) {
    Value at = LLVMGetFirstInstruction(block);
    while (LLVMIsAPHINode(at) || LLVMIsALandingPadInst(at)) at = LLVMGetNextInstruction(at);
    return at;
}

// Other ways into the block may not have the base, so it arrives through a phi.
static void keep_on_edge(Keeping *keeping, Value base, Block from, Block to) {
    Unit *unit = keeping->unit;
    LLVMPositionBuilderBefore(unit->builder, LLVMGetFirstInstruction(to));
    Value arrived = LLVMBuildPhi(unit->builder, unit->ptr, "");
    const Blocks *predecessors = predecessors_of(keeping, to);
    EACH (predecessor, *predecessors) {
        Value value = predecessor == from ? base : LLVMGetUndef(unit->ptr);
        LLVMAddIncoming(arrived, &value, &predecessor, 1);
    }
    add_keeper(unit, first_ordinary_instruction(to), VALUES(arrived));
}

// Searches the loop, which is where the base has just been marked live, for a way out. It may have none.
static bool keep_after_loop(Keeping *keeping, Value base, Block start) {
    Map seen = {0};
    Blocks loop = {0};
    PUSH(keeping->unit->arena, loop, start);
    EACH (block, loop) {
        Value branch = LLVMGetBasicBlockTerminator(block);
        for (unsigned i = 0; i < LLVMGetNumSuccessors(branch); i++) {
            Block next = LLVMGetSuccessor(branch, i);
            if (map_get(&keeping->live_in, base, next)) {
                if (add_pair(keeping, &seen, next, NULL)) PUSH(keeping->unit->arena, loop, next);
            } else if (!LLVMIsAUnreachableInst(first_ordinary_instruction(next))) {
                keep_on_edge(keeping, base, block, next);
                return true;
            }
        }
    }
    return false;
}

static bool calls_function(Value instruction) {
    if (!is_call(instruction) || LLVMIsAIntrinsicInst(instruction)) return false;
    return !LLVMIsAInlineAsm(LLVMGetCalledValue(instruction));
}

// Whether the user is done with the address when it ends. Otherwise it hands the address on, as a managed
// pointer that keeps the object alive by itself.
static bool is_last_use(AddressUse use) {
    if (LLVMIsAStoreInst(use.user)) return LLVMGetOperand(use.user, 0) != use.address;
    return LLVMIsALoadInst(use.user) || LLVMIsAIntrinsicInst(use.user);
}

// A keeper goes as late as it can without holding the base across a call, which leaves LLVM free to fold a
// load into the instruction that uses it.
static void keep_in_block(Keeping *keeping, Value base, AddressUse use) {
    if (!is_last_use(use)) {
        add_keeper(keeping->unit, use.user, VALUES(base, use.address));
        return;
    }
    if (!add_pair(keeping, &keeping->kept_within, base, LLVMGetInstructionParent(use.user))) return;
    Value before = LLVMGetNextInstruction(use.user);
    while (!LLVMIsATerminatorInst(before) && !calls_function(before)) before = LLVMGetNextInstruction(before);
    add_keeper(keeping->unit, before, VALUES(base));
}

static void keep_base(Keeping *keeping, Value base, AddressUse use) {
    Block block = LLVMGetInstructionParent(use.user);
    if (map_get(&keeping->live_out, base, block)) return;

    mark_live(keeping, base, block);
    bool is_in_loop = map_get(&keeping->live_out, base, block) != NULL;
    if (!is_in_loop || !keep_after_loop(keeping, base, block)) keep_in_block(keeping, base, use);
}

// The other users of an address only compare it, measure it, or make another address from it.
static bool needs_object(Value user) {
    return LLVMIsALoadInst(user) || LLVMIsAStoreInst(user) || is_call(user) || LLVMIsAReturnInst(user) ||
           LLVMIsAInsertValueInst(user) || LLVMIsAInsertElementInst(user);
}

static bool may_be_on_heap(const Unit *unit, Value base) {
    return LLVMTypeOf(base) == unit->ptr && !LLVMIsAConstant(base) && !LLVMIsAAllocaInst(base);
}

static void keep_operands(Keeping *keeping, const Bases *bases, Value user) {
    for (int i = 0; i < LLVMGetNumOperands(user); i++) {
        AddressUse use = {user, LLVMGetOperand(user, (unsigned)i)};
        if (!may_hide_object(bases, use.address)) continue;
        bool is_vector = LLVMTypeOf(use.address) != keeping->unit->ptr;
        if (is_vector && !is_last_use(use)) continue;
        Value base = base_of(bases, use.address);
        if (may_be_on_heap(keeping->unit, base)) keep_base(keeping, base, use);
    }
}

// Going backwards, the keeper of a late access serves the earlier ones too.
static void keep_in_function(Unit *unit, Value function) {
    Values users = {0};
    for (Block block = LLVMGetLastBasicBlock(function); block; block = LLVMGetPreviousBasicBlock(block))
        for (Value at = LLVMGetLastInstruction(block); at; at = LLVMGetPreviousInstruction(at))
            if (needs_object(at)) PUSH(unit->arena, users, at);

    Keeping keeping = {.unit = unit};
    Bases bases = find_bases(unit, function);
    find_predecessors(&keeping, function);
    EACH (user, users) keep_operands(&keeping, &bases, user);
    delete_unused_twins(&bases);
}

void keep_bases_alive(Unit *unit) {
    EACH_FUNCTION (function, unit->module) keep_in_function(unit, function);
}
