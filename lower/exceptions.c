// Try blocks and handlers, as landing pads. rt/unwind.c is the other half.
//
// Each try block has one pad, which lists the clauses of that block and of those around it. The unwinder
// picks a clause and enters the pad. From there the exception goes outwards through a *dispatcher* for each
// try block, which runs its finally and fault handlers, until it comes to the chosen clause or leaves the
// function.
//
// A finally handler is written once, however many ways lead through it. A slot says where it goes when it
// ends.
#include "lower/exceptions.h"

#include "lower/abi.h"
#include "lower/body.h"
#include "lower/build.h"
#include "lower/constants.h"
#include "lower/dispatch.h"
#include "lower/instructions.h"
#include "lower/narrowing.h"
#include "lower/operands.h"
#include "lower/records.h"
#include "lower/runtime.h"
#include "model/names.h"

typedef struct {
    Value clause; // its BilClause
    Value filter;
    Value exception; // a slot, for `rethrow`
    Value way_out;   // a slot that numbers a case of `exits`
    Value exits;     // the switch that ends a finally or fault handler
} Handler;

typedef struct Handlers {
    Map by_clause;
    Map pads, dispatchers; // by try block
    Map leaves;            // by try block and target: where a `leave` to that target goes from there
    Value passing;         // a slot for the exception that is passing through
} Handlers;

static Handlers *handlers_of(Function *fn) {
    if (!fn->handlers) fn->handlers = NEW(fn->unit->arena, Handlers);
    return fn->handlers;
}

// What a landing pad receives: the exception in flight, and the selector of the clause that was chosen.
enum { PAD_FLIGHT, PAD_SELECTOR };

static LLVMTypeRef pad_type(const Unit *unit) {
    return LLVMStructTypeInContext(unit->context, TYPES(unit->ptr, unit->i32), false);
}

static Value load_passing(Function *fn) {
    return LLVMBuildLoad2(fn->builder, pad_type(fn->unit), handlers_of(fn)->passing, "");
}

static void store_passing(Function *fn, Value pad) {
    Handlers *handlers = handlers_of(fn);
    if (!handlers->passing) handlers->passing = new_slot(fn, pad_type(fn->unit), sizeof(void *));
    LLVMBuildStore(fn->builder, pad, handlers->passing);
}

static Value clause_constant(Unit *unit, Type *caught, Value filter, bool keeps_trace) {
    BilClause scalars = {.keeps_trace = keeps_trace};
    Value class = descriptor_of(unit, caught);
    Value clause = RECORD(unit, scalars, LINK(BilClause, caught, class), LINK(BilClause, filter, filter));
    return add_global(unit, NULL, clause, true);
}

// Writes the block that `endfinally` goes to. Its switch gains a case for each way through the handler.
static void prepare_exits(Function *fn, Handler *handler) {
    Block current = current_block(fn);
    Block end = new_block(fn);
    Block nowhere = new_block(fn);
    handler->way_out = new_slot(fn, fn->unit->i32, sizeof(int32_t));
    continue_at(fn, nowhere);
    LLVMBuildUnreachable(fn->builder);

    continue_at(fn, end);
    Value way_out = LLVMBuildLoad2(fn->builder, fn->unit->i32, handler->way_out, "");
    handler->exits = LLVMBuildSwitch(fn->builder, way_out, nowhere, 0);
    continue_at(fn, current);
}

// It takes its method's frame and the exception, and returns whether it accepts.
static Value declare_filter(Function *fn) {
    Unit *unit = fn->unit;
    const char *name = arena_print(unit->arena, "%s.filter", method_name(unit->arena, fn->method));
    return add_function(unit, name, LLVMFunctionType(unit->i32, TYPES(unit->ptr, unit->ptr), false));
}

static void prepare_catch(Function *fn, Handler *handler, const Clause *clause) {
    Unit *unit = fn->unit;
    if (clause->kind == REGION_FILTER) handler->filter = declare_filter(fn);
    bool keeps_trace = clause->rethrows || unit->world->shows_traces;
    handler->clause = clause_constant(unit, clause->caught, handler->filter, keeps_trace);
    handler->exception = new_slot(fn, unit->ptr, sizeof(void *));
}

static Handler *handler_of(Function *fn, const Clause *clause) {
    Map *handlers = &handlers_of(fn)->by_clause;
    Handler *handler = map_get(handlers, clause, NULL);
    if (handler) return handler;

    handler = NEW(fn->unit->arena, Handler);
    map_put(fn->unit->arena, handlers, clause, NULL, handler);
    if (is_cleanup(clause->kind))
        prepare_exits(fn, handler);
    else
        prepare_catch(fn, handler, clause);
    return handler;
}

Value filter_function(Function *fn, const Clause *clause) {
    const Handler *handler = map_get(&handlers_of(fn)->by_clause, clause, NULL);
    return handler ? handler->filter : NULL;
}

// Runs a finally or fault handler, and goes on in the block that it comes back to.
static void run_handler(Function *fn, const Clause *clause) {
    const Handler *handler = handler_of(fn, clause);
    Value number = const_i32(fn->unit, LLVMGetNumSuccessors(handler->exits));
    Block next = new_block(fn);
    LLVMAddCase(handler->exits, number, next);
    LLVMBuildStore(fn->builder, number, handler->way_out);
    LLVMBuildBr(fn->builder, block_at(fn, clause->handler_start));
    continue_at(fn, next);
}

// The innermost region that takes an exception from this one, which a filter also does.
static const Region *nearest_try(const Region *region) {
    while (region && region->kind != REGION_TRY && region->kind != REGION_FILTER) region = region->parent;
    return region;
}

static Value caught_object(Function *fn, Value pad) {
    Value flight = LLVMBuildExtractValue(fn->builder, pad, PAD_FLIGHT, "");
    return call_runtime(fn, RT_CAUGHT, VALUES(flight));
}

// The handler may catch exceptions of its own, which pass through the same slot.
static void pass_through_cleanup(Function *fn, const Clause *clause, Value pad) {
    LLVMTypeRef type = pad_type(fn->unit);
    Value saved = new_slot(fn, type, sizeof(void *));
    LLVMBuildStore(fn->builder, pad, saved);
    run_handler(fn, clause);
    store_passing(fn, LLVMBuildLoad2(fn->builder, type, saved, ""));
}

// The handler starts with the exception as its one operand.
static void catch_if_chosen(Function *fn, const Clause *clause, Value pad) {
    Unit *unit = fn->unit;
    const Handler *handler = handler_of(fn, clause);
    Block chosen = new_block(fn);
    Block next = new_block(fn);
    Value own_selector = call_intrinsic(fn, "llvm.eh.typeid.for", unit->ptr, NULL, VALUES(handler->clause));
    Value selector = LLVMBuildExtractValue(fn->builder, pad, PAD_SELECTOR, "");
    LLVMBuildCondBr(fn->builder, compare(fn, LLVMIntEQ, selector, own_selector), chosen, next);

    continue_at(fn, chosen);
    Value exception = caught_object(fn, pad);
    if (clause->caught) exception = narrow(fn, exception, clause->caught);
    LLVMBuildStore(fn->builder, exception, handler->exception);
    LLVMBuildStore(fn->builder, exception, home(fn, 0, unit->program->known.object->type));
    LLVMBuildBr(fn->builder, block_at(fn, clause->handler_start));
    continue_at(fn, next);
}

static void try_clause(Function *fn, const Clause *clause) {
    Value pad = load_passing(fn);
    if (is_cleanup(clause->kind))
        pass_through_cleanup(fn, clause, pad);
    else
        catch_if_chosen(fn, clause, pad);
}

// Goes on in the block that is filed under a try block and a number. Returns whether it is still to be
// written: if it is not, the current path has joined an earlier one, and is complete.
static bool enter_shared_block(Function *fn, Map *blocks, const Region *try, uint32_t number) {
    Block known = map_get(blocks, try, number_key(number));
    Block block = known ? known : new_block(fn);
    LLVMBuildBr(fn->builder, block);
    if (known) return false;

    map_put(fn->unit->arena, blocks, try, number_key(number), block);
    continue_at(fn, block);
    return true;
}

// Takes an exception through the clauses of each try block from this one outwards.
static void dispatch(Function *fn, const Region *try) {
    for (; try; try = nearest_try(try->parent)) {
        if (!enter_shared_block(fn, &handlers_of(fn)->dispatchers, try, 0)) return;
        EACH (clause, try->clauses) try_clause(fn, clause);
    }
    LLVMBuildResume(fn->builder, load_passing(fn));
}

static Value begin_pad(Function *fn, Block block) {
    Value personality = declare_runtime(fn->unit, RT_PERSONALITY);
    continue_at(fn, block);
    return LLVMBuildLandingPad(fn->builder, pad_type(fn->unit), personality, 1, "");
}

Value catch_all(Function *fn, Block pad, bool keeps_trace) {
    Type *object = fn->unit->program->known.object->type;
    Value landing = begin_pad(fn, pad);
    LLVMAddClause(landing, clause_constant(fn->unit, object, NULL, keeps_trace));
    return caught_object(fn, landing);
}

static void fill_pad(Function *fn, Block block, const Region *try) {
    if (try->kind == REGION_FILTER) { // an exception in a filter is dropped, and the filter declines
        catch_all(fn, block, false);
        LLVMBuildRet(fn->builder, const_i32(fn->unit, 0));
        return;
    }

    Value pad = begin_pad(fn, block);
    for (const Region *outer = try; outer; outer = nearest_try(outer->parent)) {
        EACH (clause, outer->clauses) {
            if (is_cleanup(clause->kind))
                LLVMSetCleanup(pad, true);
            else
                LLVMAddClause(pad, handler_of(fn, clause)->clause);
        }
    }

    store_passing(fn, pad);
    dispatch(fn, try);
}

Block landing_pad(Function *fn) {
    const Region *try = nearest_try(fn->region);
    if (!try) return fn->outer_pad;
    Map *pads = &handlers_of(fn)->pads;
    Block pad = map_get(pads, try, NULL);
    if (pad) return pad;

    Block current = current_block(fn);
    pad = new_block(fn);
    map_put(fn->unit->arena, pads, try, NULL, pad);
    fill_pad(fn, pad, try);
    continue_at(fn, current);
    return pad;
}

// Leaves that go to one place share the path through the finally handlers on the way.
static void lower_leave(Function *fn) {
    uint32_t target = fn->instr->target;
    for (const Region *region = fn->region; !region_contains(region, target); region = region->parent) {
        if (region->kind != REGION_TRY) continue;
        if (!enter_shared_block(fn, &handlers_of(fn)->leaves, region, target)) return;
        EACH (clause, region->clauses)
            if (clause->kind == REGION_FINALLY) run_handler(fn, clause);
    }
    LLVMBuildBr(fn->builder, block_at(fn, target));
}

static void lower_throw(Function *fn) {
    Value thrown = pop(fn).value;
    const Method *wrap = fn->instr->method;
    if (wrap) thrown = call_method(fn, (Call){.method = wrap, .arguments = &thrown});
    call_and_stop(fn, RT_THROW, VALUES(thrown));
}

static void lower_failure(Function *fn) {
    call_method(fn, (Call){.method = fn->instr->method});
    LLVMBuildUnreachable(fn->builder);
}

static void lower_rethrow(Function *fn) {
    const Region *region = fn->region;
    while (region->kind != REGION_CATCH) region = region->parent;

    Value slot = handler_of(fn, region->clauses.items[0])->exception;
    Value exception = LLVMBuildLoad2(fn->builder, fn->unit->ptr, slot, "");
    call_and_stop(fn, RT_RETHROW, VALUES(exception));
}

static void lower_endfinally(Function *fn) {
    assert(is_cleanup(fn->region->kind));
    const Handler *handler = handler_of(fn, fn->region->clauses.items[0]);
    LLVMBuildBr(fn->builder, LLVMGetInstructionParent(handler->exits));
}

static void lower_endfilter(Function *fn) {
    Unit *unit = fn->unit;
    Value verdict = pop_as(fn, unit->program->primitives[KIND_I32]);
    Value accepts = compare(fn, LLVMIntEQ, verdict, const_i32(unit, 1));
    LLVMBuildRet(fn->builder, LLVMBuildZExt(fn->builder, accepts, unit->i32, ""));
}

void lower_handler(Function *fn) {
    switch (fn->instr->op) {
    case OP_THROW: lower_throw(fn); break;
    case OP_FAIL: lower_failure(fn); break;
    case OP_RETHROW: lower_rethrow(fn); break;
    case OP_LEAVE: lower_leave(fn); break;
    case OP_ENDFINALLY: lower_endfinally(fn); break;
    case OP_ENDFILTER: lower_endfilter(fn); break;
    default: UNREACHABLE("the instruction does not throw or leave");
    }
}
