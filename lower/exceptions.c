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
#include "lower/calls.h"
#include "lower/constants.h"
#include "lower/instructions.h"
#include "lower/narrowing.h"
#include "lower/operands.h"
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

static LLVMTypeRef pad_type(const Unit *unit) {
    return LLVMStructTypeInContext(unit->context, TYPES(unit->ptr, unit->i32), false);
}

static Value clause_constant(Unit *unit, Type *caught, Value filter, bool keeps_trace) {
    if (!filter) filter = LLVMConstNull(unit->ptr);
    Value clause =
        const_struct(unit, VALUES(descriptor_of(unit, caught), filter, const_i64(unit, keeps_trace)));
    return add_global(unit, NULL, clause, true);
}

static void prepare_exits(Function *fn, Handler *handler) {
    Block current = current_block(fn), end = new_block(fn), nowhere = new_block(fn);
    handler->way_out = new_slot(fn, fn->unit->i32, sizeof(int32_t));
    continue_at(fn, nowhere);
    LLVMBuildUnreachable(fn->builder);
    continue_at(fn, end);
    handler->exits = LLVMBuildSwitch(
        fn->builder, LLVMBuildLoad2(fn->builder, fn->unit->i32, handler->way_out, ""), nowhere, 2);
    continue_at(fn, current);
}

static Handler *handler_of(Function *fn, const Clause *clause) {
    Unit *unit = fn->unit;
    Handler *handler = map_get(&handlers_of(fn)->by_clause, clause, NULL);
    if (handler) return handler;
    map_put(unit->arena, &handlers_of(fn)->by_clause, clause, NULL, handler = NEW(unit->arena, Handler));
    if (is_cleanup(clause->kind)) {
        prepare_exits(fn, handler);
        return handler;
    }
    if (clause->kind == REGION_FILTER)
        handler->filter =
            add_function(unit, arena_print(unit->arena, "%s.filter", method_name(unit->arena, fn->method)),
                         LLVMFunctionType(unit->i32, TYPES(unit->ptr, unit->ptr), false));
    handler->clause =
        clause_constant(unit, clause->caught, handler->filter, clause->rethrows || unit->world->shows_traces);
    handler->exception = new_slot(fn, unit->ptr, sizeof(void *));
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

static const Region *nearest_try(const Region *region) {
    while (region && region->kind != REGION_TRY && region->kind != REGION_FILTER) region = region->parent;
    return region;
}

static Value caught_object(Function *fn, Value pad) {
    return call_runtime(fn, RT_CAUGHT, VALUES(LLVMBuildExtractValue(fn->builder, pad, 0, "")));
}

static void try_clause(Function *fn, const Clause *clause) {
    Unit *unit = fn->unit;
    const Handler *handler = handler_of(fn, clause);
    Value pad = LLVMBuildLoad2(fn->builder, pad_type(unit), handlers_of(fn)->passing, "");
    if (is_cleanup(clause->kind)) {
        // The handler may catch exceptions of its own, which pass through the same slot.
        Value saved = new_slot(fn, pad_type(unit), sizeof(void *));
        LLVMBuildStore(fn->builder, pad, saved);
        run_handler(fn, clause);
        LLVMBuildStore(fn->builder, LLVMBuildLoad2(fn->builder, pad_type(unit), saved, ""),
                       handlers_of(fn)->passing);
        return;
    }
    Block chosen = new_block(fn), next = new_block(fn);
    Value selector = call_intrinsic(fn, "llvm.eh.typeid.for", unit->ptr, NULL, VALUES(handler->clause));
    LLVMBuildCondBr(fn->builder,
                    compare(fn, LLVMIntEQ, LLVMBuildExtractValue(fn->builder, pad, 1, ""), selector), chosen,
                    next);
    continue_at(fn, chosen);
    Value exception = caught_object(fn, pad);
    if (clause->caught) exception = narrow(fn, exception, clause->caught);
    LLVMBuildStore(fn->builder, exception, handler->exception);
    LLVMBuildStore(fn->builder, exception, home(fn, 0, unit->program->known.object->type));
    LLVMBuildBr(fn->builder, block_at(fn, clause->handler_start));
    continue_at(fn, next);
}

// Takes an exception through the clauses of each try block from this one outwards.
static void dispatch(Function *fn, const Region *try) {
    for (; try; try = nearest_try(try->parent)) {
        Block known = map_get(&handlers_of(fn)->dispatchers, try, NULL),
              block = known ? known : new_block(fn);
        LLVMBuildBr(fn->builder, block);
        if (known) return;
        map_put(fn->unit->arena, &handlers_of(fn)->dispatchers, try, NULL, block);
        continue_at(fn, block);
        EACH (clause, try->clauses) try_clause(fn, clause);
    }
    LLVMBuildResume(fn->builder,
                    LLVMBuildLoad2(fn->builder, pad_type(fn->unit), handlers_of(fn)->passing, ""));
}

static Value begin_pad(Function *fn, Block block) {
    continue_at(fn, block);
    return LLVMBuildLandingPad(fn->builder, pad_type(fn->unit), declare_runtime(fn->unit, RT_PERSONALITY), 1,
                               "");
}

Value catch_all(Function *fn, Block pad, bool keeps_trace) {
    Value landing = begin_pad(fn, pad);
    LLVMAddClause(landing,
                  clause_constant(fn->unit, fn->unit->program->known.object->type, NULL, keeps_trace));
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
    if (!handlers_of(fn)->passing)
        handlers_of(fn)->passing = new_slot(fn, pad_type(fn->unit), sizeof(void *));
    LLVMBuildStore(fn->builder, pad, handlers_of(fn)->passing);
    dispatch(fn, try);
}

Block landing_pad(Function *fn) {
    const Region *try = nearest_try(fn->region);
    Block pad = try ? map_get(&handlers_of(fn)->pads, try, NULL) : fn->outer_pad, current = current_block(fn);
    if (pad || !try) return pad;
    map_put(fn->unit->arena, &handlers_of(fn)->pads, try, NULL, pad = new_block(fn));
    fill_pad(fn, pad, try);
    continue_at(fn, current);
    return pad;
}

// Leaves that go to one place share the path through the finally handlers on the way.
static void lower_leave(Function *fn) {
    uint32_t target = fn->instr->target;
    for (const Region *region = fn->region; !region_contains(region, target); region = region->parent) {
        if (region->kind != REGION_TRY) continue;
        Block known = map_get(&handlers_of(fn)->leaves, region, number_key(target)),
              block = known ? known : new_block(fn);
        LLVMBuildBr(fn->builder, block);
        if (known) return;
        map_put(fn->unit->arena, &handlers_of(fn)->leaves, region, number_key(target), block);
        continue_at(fn, block);
        EACH (clause, region->clauses)
            if (clause->kind == REGION_FINALLY) run_handler(fn, clause);
    }
    LLVMBuildBr(fn->builder, block_at(fn, target));
}

static void lower_throw(Function *fn) {
    Value thrown = pop(fn).value;
    Method *wrap = fn->instr->method;
    if (wrap) thrown = call_method(fn, (Call){.method = wrap, .arguments = &thrown});
    call_and_stop(fn, RT_THROW, VALUES(thrown));
}

static void lower_rethrow(Function *fn) {
    const Region *region = fn->region;
    while (region->kind != REGION_CATCH) region = region->parent;
    Value slot = handler_of(fn, region->clauses.items[0])->exception;
    call_and_stop(fn, RT_RETHROW, VALUES(LLVMBuildLoad2(fn->builder, fn->unit->ptr, slot, "")));
}

static void lower_endfilter(Function *fn) {
    Unit *unit = fn->unit;
    Value accepts =
        compare(fn, LLVMIntEQ, pop_as(fn, unit->program->primitives[KIND_I32]), const_i32(unit, 1));
    LLVMBuildRet(fn->builder, LLVMBuildZExt(fn->builder, accepts, unit->i32, ""));
}

void lower_handler(Function *fn) {
    switch (fn->instr->op) {
    case OP_THROW: lower_throw(fn); break;
    case OP_RETHROW: lower_rethrow(fn); break;
    case OP_LEAVE: lower_leave(fn); break;
    case OP_ENDFINALLY:
        LLVMBuildBr(fn->builder,
                    LLVMGetInstructionParent(handler_of(fn, fn->region->clauses.items[0])->exits));
        break;
    case OP_ENDFILTER: lower_endfilter(fn); break;
    default: UNREACHABLE("the instruction does not throw or leave");
    }
}
