// Long methods. Several of LLVM's passes take more than linear time in the size of a function, so a long
// method is compiled as a series of parts, each a function of bounded size.
//
// The method's own function holds the variables in a frame, and calls one part after another. A part works on
// copies of the variables that it uses. It writes them back as it leaves, and returns the place at which to
// go on.
#include "lower/parts.h"

#include "lower/abi.h"
#include "lower/attributes.h"
#include "lower/body.h"
#include "lower/build.h"
#include "lower/debug.h"
#include "lower/initializers.h"
#include "lower/places.h"
#include "lower/values.h"
#include "model/names.h"

enum {
    PART_WEIGHT = 1000,
    CALL_WEIGHT = 8, // a call may be inlined; any other instruction weighs one
    LARGEST_OPTIMIZED =
        6000,      // instructions. A longer loop is cut, and anything longer that cannot be is not optimised
    RETURNED = -1, // in place of where to go on, which is a part's number and then an instruction's index
};

typedef struct Parts {
    LIST(uint32_t) starts; // and then the method's end
    uint32_t *part_of;     // by instruction
    bool *is_entry;        // by instruction: another part leads here
    bool *stays_in_frame;  // by variable
    const size_t *offsets; // of the variables in the frame, and then of the result
} Parts;

typedef struct Part {
    const Parts *all;
    uint32_t number;
    Value frame, destination; // `destination` is a slot
    Block exit;
    Map ways_out; // by the instruction that they lead to
} Part;

static uint32_t weight_of(const Instr *instr) {
    return op_info[instr->op].operand == OPERAND_METHOD ? CALL_WEIGHT : 1;
}

// `ties` will be summed from the start, to count the stretches that a cut before each instruction would
// break.
static void tie(int32_t *ties, uint32_t one, uint32_t other) {
    ties[(one < other ? one : other) + 1]++;
    ties[(one < other ? other : one) + 1]--;
}

// A part holds the whole of a try block with its handlers, of a branch that carries operands, and of a loop.
static int32_t *find_ties(Arena *arena, const Method *method) {
    Instr *code = method->body->code.items;
    int32_t *ties = NEW_ARRAY(arena, int32_t, method->body->code.count + 1);
    for (uint32_t i = 0; i < method->body->code.count; i++) {
        Labels targets = code[i].stack ? instr_targets(&code[i]) : (Labels){0};
        EACH (target, targets)
            if (code[target].stack->depth || (target <= i && i - target < LARGEST_OPTIMIZED))
                tie(ties, i, target);
    }
    EACH (clause, method->body->clauses) {
        tie(ties, clause->try_start, clause->handler_end - 1);
        tie(ties, clause->handler_start, clause->try_end - 1);
    }
    return ties;
}

static void choose_cuts(Arena *arena, const Method *method, uint64_t weight_left, Parts *parts) {
    const int32_t *ties = find_ties(arena, method);
    int32_t broken = 0;
    uint32_t weight = 0;
    PUSH(arena, parts->starts, 0);
    EACH (instr, method->body->code) {
        broken += ties[instr_index];
        if (weight >= PART_WEIGHT && weight_left >= PART_WEIGHT && !broken && instr.stack &&
            !instr.stack->depth) {
            PUSH(arena, parts->starts, instr_index);
            weight = 0;
        }
        weight += weight_of(&instr);
        weight_left -= weight_of(&instr);
        parts->part_of[instr_index] = parts->starts.count - 1;
    }
}

static void find_entries_and_addresses(Arena *arena, Method *method, Parts *parts) {
    parts->is_entry = NEW_ARRAY(arena, bool, method->body->code.count);
    parts->stays_in_frame = NEW_ARRAY(arena, bool, method->body->variables.count);
    EACH (start, parts->starts) parts->is_entry[start] = true;
    EACH (variable, method->body->variables)
        parts->stays_in_frame[variable_index] = variable.type->kind == KIND_VALUE;
    EACH (instr, method->body->code) {
        Labels targets = instr.stack ? instr_targets(&instr) : (Labels){0};
        EACH (target, targets)
            parts->is_entry[target] |= parts->part_of[target] != parts->part_of[instr_index];
        if (instr.op == OP_LDARGA || instr.op == OP_LDLOCA) parts->stays_in_frame[instr.variable] = true;
    }
}

// -O0 is linear without them, and -O3 is willing to wait.
static bool bounds_size(const Unit *unit) {
    return unit->options->optimization && unit->options->optimization < 3;
}

void limit_optimization(Function *fn, uint32_t instruction_count) {
    if (bounds_size(fn->unit) && instruction_count > LARGEST_OPTIMIZED) mark_unoptimized(fn->value);
}

const Parts *plan_parts(Unit *unit, Method *method) {
    if (!bounds_size(unit)) return NULL;
    uint64_t weight = 0;
    bool needs_own_frame = body_has_filter(method->body);
    EACH (instr, method->body->code) {
        weight += weight_of(&instr);
        needs_own_frame |= (instr.flags & INSTR_TAIL) != 0;
    }
    if (needs_own_frame || weight < 2 * (uint64_t)PART_WEIGHT) return NULL;
    Parts *parts = NEW(unit->arena, Parts);
    parts->part_of = NEW_ARRAY(unit->arena, uint32_t, method->body->code.count);
    choose_cuts(unit->arena, method, weight, parts);
    if (parts->starts.count == 1) return NULL;
    find_entries_and_addresses(unit->arena, method, parts);
    PUSH(unit->arena, parts->starts, method->body->code.count);
    parts->offsets = variable_offsets(unit->arena, method->body);
    return parts;
}

static Place frame_place(Function *fn, Value frame, size_t offset, Type *type) {
    return (Place){offset_by(fn, frame, offset), type, NULL};
}

static Place variable_in_frame(Function *fn, uint32_t variable) {
    return frame_place(fn, fn->part->frame, fn->part->all->offsets[variable],
                       fn->method->body->variables.items[variable].type);
}

Block way_out_of_part(Function *fn, uint32_t index) {
    Part *part = fn->part;
    int64_t number = part->all->part_of[index];
    if (number == part->number) return NULL;
    Block way = map_get(&part->ways_out, part, number_key(index)), current = current_block(fn);
    if (way) return way;
    map_put(fn->unit->arena, &part->ways_out, part, number_key(index), way = new_block(fn));
    continue_at(fn, way);
    LLVMBuildStore(fn->builder, const_i64(fn->unit, number << 32 | index), part->destination);
    LLVMBuildBr(fn->builder, part->exit);
    continue_at(fn, current);
    return way;
}

void return_from_part(Function *fn, Type *type, Value value) {
    size_t offset = fn->part->all->offsets[fn->method->body->variables.count];
    if (value) store(fn, frame_place(fn, fn->part->frame, offset, type), value);
    LLVMBuildRet(fn->builder, const_i64(fn->unit, RETURNED));
}

typedef LIST(uint32_t) Indices;

// Gives an address to each variable that these instructions name, and returns the variables.
static Indices take_variables(Function *fn, uint32_t start, uint32_t end) {
    Indices taken = {0};
    for (const Instr *instr = &fn->method->body->code.items[start];
         instr < &fn->method->body->code.items[end]; instr++) {
        if (!instr_names_variable(instr) || fn->variables[instr->variable]) continue;
        Place shared = variable_in_frame(fn, instr->variable), own = shared;
        if (!fn->part->all->stays_in_frame[instr->variable]) {
            own.address = new_slot_for(fn, own.type);
            store_raw(fn, own, load_raw(fn, shared));
        }
        fn->variables[instr->variable] = own.address;
        PUSH(fn->unit->arena, taken, instr->variable);
    }
    return taken;
}

// An exception that leaves a part leaves the method too, so it needs none of this.
static void return_variables(Function *fn, Indices taken) {
    EACH (variable, taken) {
        Place shared = variable_in_frame(fn, variable), own = {fn->variables[variable], shared.type, NULL};
        if (!fn->part->all->stays_in_frame[variable]) store_raw(fn, shared, load_raw(fn, own));
        fn->variables[variable] = NULL;
    }
}

static void define_part(Function *fn, const Parts *parts, uint32_t number) {
    Unit *unit = fn->unit;
    uint32_t start = parts->starts.items[number], end = parts->starts.items[number + 1];
    Part part = {.all = parts, .number = number, .frame = LLVMGetParam(fn->value, 0)};
    part.destination = new_slot(fn, unit->i64, sizeof(int64_t));
    part.exit = new_block(fn);
    fn->part = &part;
    limit_optimization(fn, end - start);
    Indices taken = take_variables(fn, start, end);
    describe_variables(fn);
    if (!number && method_triggers_initializer(fn->method)) ensure_initialized(fn, fn->method->owner);
    Value entries = LLVMBuildSwitch(fn->builder, LLVMGetParam(fn->value, 1), block_at(fn, start), 0);
    for (uint32_t i = start + 1; i < end; i++)
        if (parts->is_entry[i]) LLVMAddCase(entries, const_i32(unit, i), block_at(fn, i));
    lower_blocks(fn, start, end);

    continue_at(fn, part.exit);
    return_variables(fn, taken);
    LLVMBuildRet(fn->builder, LLVMBuildLoad2(fn->builder, unit->i64, part.destination, ""));
    fn->part = NULL;
}

static Value open_shared_frame(Function *fn, const Method *method, const Parts *parts) {
    Unit *unit = fn->unit;
    Value *arguments = receive_arguments(fn, method->signature, method_has_this(method));
    size_t size = parts->offsets[method->body->variables.count] + type_size(method->signature->result);
    Value frame = new_slot(fn, LLVMArrayType2(unit->i8, size), sizeof(void *));
    LLVMBuildMemSet(fn->builder, frame, LLVMConstNull(unit->i8), const_i64(unit, (int64_t)size),
                    sizeof(void *));
    for (uint32_t i = 0; i < method->argument_count; i++)
        store(fn, frame_place(fn, frame, parts->offsets[i], method->body->variables.items[i].type),
              arguments[i]);
    return frame;
}

static void run_parts(Function *fn, Value frame, LLVMTypeRef type, Values functions) {
    Unit *unit = fn->unit;
    LLVMBuilderRef builder = fn->builder;
    Value table = add_global(unit, NULL, LLVMConstArray2(unit->ptr, functions.items, functions.count), true);
    Block before = LLVMGetInsertBlock(builder), loop = new_block(fn), done = new_block(fn);
    LLVMBuildBr(builder, loop);
    continue_at(fn, loop);
    Value place = LLVMBuildPhi(builder, unit->i64, "");
    Value number = LLVMBuildLShr(builder, place, const_i64(unit, 32), "");
    Value part =
        LLVMBuildLoad2(builder, unit->ptr, LLVMBuildGEP2(builder, unit->ptr, table, &number, 1, ""), "");
    Value next =
        LLVMBuildCall2(builder, type, part, VALUES(frame, LLVMBuildTrunc(builder, place, unit->i32, "")), "");
    LLVMAddIncoming(place, (Value[]){const_i64(unit, 0), next}, (Block[]){before, loop}, 2);
    LLVMBuildCondBr(builder, compare(fn, LLVMIntEQ, next, const_i64(unit, RETURNED)), done, loop);
    continue_at(fn, done);
}

// Only the parts are described as the method, so that it shows once in a trace.
void lower_in_parts(Function *fn, Method *method, const Parts *parts) {
    Unit *unit = fn->unit;
    LLVMTypeRef type = LLVMFunctionType(unit->i64, TYPES(unit->ptr, unit->i32), false);
    Values functions = {0};
    for (uint32_t i = 1; i < parts->starts.count; i++) {
        const char *name = arena_print(unit->arena, "%s.part%u", method_name(unit->arena, method), i);
        PUSH(unit->arena, functions, add_function(unit, name, type));
        forbid_inlining(LAST(functions));
    }
    Value frame = open_shared_frame(fn, method, parts);
    run_parts(fn, frame, type, functions);
    Place result =
        frame_place(fn, frame, parts->offsets[method->body->variables.count], method->signature->result);
    emit_return(fn, result.type, result.type->kind == KIND_VOID ? NULL : load(fn, result));

    Block *blocks = NEW_ARRAY(unit->arena, Block, method->body->code.count);
    Value *variables = NEW_ARRAY(unit->arena, Value, method->body->variables.count);
    uint64_t own_size = fn->frame_size;
    EACH (function, functions) {
        Function part = begin_function(unit, function, method);
        part.blocks = blocks;
        part.variables = variables;
        define_part(&part, parts, function_index);
        if (own_size + part.frame_size > fn->frame_size) fn->frame_size = own_size + part.frame_size;
    }
}
