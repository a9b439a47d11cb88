// Writes a long method as the parts that cuts.c has chosen, each a function.
//
// The method's own function holds the variables in a frame, and calls one part after another. A part works on
// copies of the variables that it uses. It writes them back as it leaves, and returns the place at which to
// go on.
#include "lower/parts.h"

#include "lower/abi.h"
#include "lower/attributes.h"
#include "lower/body.h"
#include "lower/build.h"
#include "lower/cuts.h"
#include "lower/debug.h"
#include "lower/initializers.h"
#include "lower/places.h"
#include "lower/values.h"
#include "model/names.h"

// A place at which to go on is a part's number, and then in the low bits an instruction's index.
enum { INDEX_BITS = 32, RETURNED = -1 };

typedef struct Part {
    const Parts *all;
    uint32_t number;
    Value frame, destination; // `destination` is a slot
    Block exit;
    Map ways_out; // by the instruction that they lead to
} Part;

static Place frame_place(Function *fn, Value frame, size_t offset, const Type *type) {
    return (Place){offset_by(fn, frame, offset), type, NULL};
}

static Place variable_in_frame(Function *fn, uint32_t variable) {
    const Type *type = fn->method->body->variables.items[variable].type;
    return frame_place(fn, fn->part->frame, fn->part->all->offsets[variable], type);
}

Block way_out_of_part(Function *fn, uint32_t index) {
    Part *part = fn->part;
    int64_t number = part->all->part_of[index];
    if (number == part->number) return NULL;
    Block way = map_get(&part->ways_out, part, number_key(index));
    if (way) return way;

    Block current = current_block(fn);
    way = new_block(fn);
    map_put(fn->unit->arena, &part->ways_out, part, number_key(index), way);
    continue_at(fn, way);
    LLVMBuildStore(fn->builder, const_i64(fn->unit, number << INDEX_BITS | index), part->destination);
    LLVMBuildBr(fn->builder, part->exit);
    continue_at(fn, current);
    return way;
}

void return_from_part(Function *fn, const Type *type, Value value) {
    size_t offset = fn->part->all->offsets[fn->method->body->variables.count];
    if (value) store(fn, frame_place(fn, fn->part->frame, offset, type), value);
    LLVMBuildRet(fn->builder, const_i64(fn->unit, RETURNED));
}

typedef LIST(uint32_t) Indices;

// Gives an address to each variable that these instructions name, and returns the variables.
static Indices take_variables(Function *fn, uint32_t start, uint32_t end) {
    Indices taken = {0};
    for (uint32_t i = start; i < end; i++) {
        const Instr *instr = &fn->method->body->code.items[i];
        if (!instr_names_variable(instr) || fn->variables[instr->variable]) continue;

        Place shared = variable_in_frame(fn, instr->variable);
        Place own = shared;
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
        Place shared = variable_in_frame(fn, variable);
        Place own = {fn->variables[variable], shared.type, NULL};
        if (!fn->part->all->stays_in_frame[variable]) store_raw(fn, shared, load_raw(fn, own));
        fn->variables[variable] = NULL;
    }
}

static void define_part(Function *fn, const Parts *parts, uint32_t number) {
    Unit *unit = fn->unit;
    uint32_t start = parts->starts.items[number];
    uint32_t end = parts->starts.items[number + 1];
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

// The frame starts with the arguments, and is otherwise zero.
static Value open_shared_frame(Function *fn, const Method *method, const Parts *parts) {
    Unit *unit = fn->unit;
    Value *arguments = receive_arguments(fn, method->signature, method_has_this(method));
    size_t size = parts->offsets[method->body->variables.count] + type_size(method->signature->result);
    Value frame = new_slot(fn, LLVMArrayType2(unit->i8, size), sizeof(void *));
    Value zero = LLVMConstNull(unit->i8);
    LLVMBuildMemSet(fn->builder, frame, zero, const_i64(unit, (int64_t)size), sizeof(void *));

    for (uint32_t i = 0; i < method->argument_count; i++) {
        const Type *type = method->body->variables.items[i].type;
        store(fn, frame_place(fn, frame, parts->offsets[i], type), arguments[i]);
    }
    return frame;
}

// A part takes the frame and an instruction's index, and returns a place.
static LLVMTypeRef part_type(const Unit *unit) {
    return LLVMFunctionType(unit->i64, TYPES(unit->ptr, unit->i32), false);
}

static Values declare_parts(Unit *unit, const Method *method, const Parts *parts) {
    Values functions = {0};
    for (uint32_t i = 1; i < parts->starts.count; i++) {
        const char *name = arena_print(unit->arena, "%s.part%u", method_name(unit->arena, method), i);
        Value function = add_function(unit, name, part_type(unit));
        forbid_inlining(function);
        PUSH(unit->arena, functions, function);
    }
    return functions;
}

// Calls the part for each place in turn, from the method's start until one has returned from it.
static void run_parts(Function *fn, Value frame, Values functions) {
    Unit *unit = fn->unit;
    LLVMBuilderRef builder = fn->builder;
    Value table = add_global(unit, NULL, LLVMConstArray2(unit->ptr, functions.items, functions.count), true);
    Block before = current_block(fn);
    Block loop = new_block(fn);
    Block done = new_block(fn);
    LLVMBuildBr(builder, loop);

    continue_at(fn, loop);
    Value place = LLVMBuildPhi(builder, unit->i64, "");
    Value number = LLVMBuildLShr(builder, place, const_i64(unit, INDEX_BITS), "");
    Value entry = LLVMBuildGEP2(builder, unit->ptr, table, VALUES(number), "");
    Value part = LLVMBuildLoad2(builder, unit->ptr, entry, "");
    Value index = LLVMBuildTrunc(builder, place, unit->i32, "");
    Value next = LLVMBuildCall2(builder, part_type(unit), part, VALUES(frame, index), "");

    LLVMAddIncoming(place, (Value[]){const_i64(unit, 0), next}, (Block[]){before, loop}, 2);
    LLVMBuildCondBr(builder, compare(fn, LLVMIntEQ, next, const_i64(unit, RETURNED)), done, loop);
    continue_at(fn, done);
}

// Only the parts are described as the method, so that it shows once in a trace.
void lower_in_parts(Function *fn, const Method *method, const Parts *parts) {
    Unit *unit = fn->unit;
    const Body *body = method->body;
    Values functions = declare_parts(unit, method, parts);
    Value frame = open_shared_frame(fn, method, parts);
    run_parts(fn, frame, functions);
    Place result = frame_place(fn, frame, parts->offsets[body->variables.count], method->signature->result);
    emit_return(fn, result.type, result.type->kind == KIND_VOID ? NULL : load(fn, result));

    // The parts take turns with these arrays. On the stack, the method needs its frame and its largest part.
    Block *blocks = NEW_ARRAY(unit->arena, Block, body->code.count);
    Value *variables = NEW_ARRAY(unit->arena, Value, body->variables.count);
    uint64_t own_size = fn->frame_size;
    EACH (function, functions) {
        Function part = begin_function(unit, function, method);
        part.blocks = blocks;
        part.variables = variables;
        define_part(&part, parts, function_index);
        if (own_size + part.frame_size > fn->frame_size) fn->frame_size = own_size + part.frame_size;
    }
}
