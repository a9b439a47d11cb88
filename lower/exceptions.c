// Try blocks and handlers, as landing pads. rt/unwind.c is the other half.
//
// A finally handler is written once; a slot says where it goes when it ends. A filter must run before
// anything has been unwound, so it is a function of its own that finds its method's variables through a
// BilFrame.
#include "lower/unit.h"

typedef struct {
    Value clause; // its BilClause
    Value filter;
    Value exception; // a slot, for `rethrow`
    Value way_out;   // a slot that numbers a case of `exits`
    Value exits;     // the switch that ends a finally or fault handler
} Handler;

static LLVMTypeRef pad_type(const Unit *unit) {
    return LLVMStructTypeInContext(unit->context, (LLVMTypeRef[]){unit->ptr, unit->i32}, 2, false);
}

static Value clause_constant(Unit *unit, Type *caught, Value filter, bool keeps_trace) {
    if (!filter) filter = LLVMConstNull(unit->ptr);
    Value clause =
        const_struct(unit, VALUES(descriptor_of(unit, caught), filter, const_i64(unit, keeps_trace)));
    return add_global(unit, NULL, clause, true);
}

static void prepare_exits(Function *fn, Handler *handler) {
    Block current = LLVMGetInsertBlock(fn->builder), end = new_block(fn), nowhere = new_block(fn);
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
    Handler *handler = map_get(&fn->handlers, clause, NULL);
    if (handler) return handler;
    map_put(unit->arena, &fn->handlers, clause, NULL, handler = NEW(unit->arena, Handler));
    if (clause->kind >= REGION_FINALLY) {
        prepare_exits(fn, handler);
        return handler;
    }
    if (clause->kind == REGION_FILTER)
        handler->filter =
            add_function(unit, arena_print(unit->arena, "%s.filter", method_name(unit->arena, fn->method)),
                         LLVMFunctionType(unit->i32, (LLVMTypeRef[]){unit->ptr, unit->ptr}, 2, false));
    handler->clause =
        clause_constant(unit, clause->caught, handler->filter, clause->rethrows || unit->world->shows_traces);
    handler->exception = new_slot(fn, unit->ptr, sizeof(void *));
    return handler;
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
    return call_runtime(fn, "bil_caught", fn->unit->ptr,
                        VALUES(LLVMBuildExtractValue(fn->builder, pad, 0, "")));
}

static void try_clause(Function *fn, const Clause *clause) {
    Unit *unit = fn->unit;
    const Handler *handler = handler_of(fn, clause);
    Value pad = LLVMBuildLoad2(fn->builder, pad_type(unit), fn->passing, "");
    if (clause->kind >= REGION_FINALLY) {
        // The handler may catch exceptions of its own, which pass through the same slot.
        Value saved = new_slot(fn, pad_type(unit), sizeof(void *));
        LLVMBuildStore(fn->builder, pad, saved);
        run_handler(fn, clause);
        LLVMBuildStore(fn->builder, LLVMBuildLoad2(fn->builder, pad_type(unit), saved, ""), fn->passing);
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
        Block known = map_get(&fn->dispatchers, try, NULL), block = known ? known : new_block(fn);
        LLVMBuildBr(fn->builder, block);
        if (known) return;
        map_put(fn->unit->arena, &fn->dispatchers, try, NULL, block);
        continue_at(fn, block);
        EACH (clause, try->clauses) try_clause(fn, clause);
    }
    LLVMBuildResume(fn->builder, LLVMBuildLoad2(fn->builder, pad_type(fn->unit), fn->passing, ""));
}

static Value begin_pad(Function *fn, Block block) {
    continue_at(fn, block);
    return LLVMBuildLandingPad(fn->builder, pad_type(fn->unit),
                               declare_runtime(fn->unit, "bil_personality", fn->unit->i32, NULL, 0), 1, "");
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
            if (clause->kind >= REGION_FINALLY)
                LLVMSetCleanup(pad, true);
            else
                LLVMAddClause(pad, handler_of(fn, clause)->clause);
        }
    }
    if (!fn->passing) fn->passing = new_slot(fn, pad_type(fn->unit), sizeof(void *));
    LLVMBuildStore(fn->builder, pad, fn->passing);
    dispatch(fn, try);
}

Block landing_pad(Function *fn) {
    const Region *try = nearest_try(fn->region);
    Block pad = try ? map_get(&fn->landing_pads, try, NULL) : fn->outer_pad,
          current = LLVMGetInsertBlock(fn->builder);
    if (pad || !try) return pad;
    map_put(fn->unit->arena, &fn->landing_pads, try, NULL, pad = new_block(fn));
    fill_pad(fn, pad, try);
    continue_at(fn, current);
    return pad;
}

// Leaves that go to one place share the path through the finally handlers on the way.
static void lower_leave(Function *fn) {
    uint32_t target = fn->instr->target;
    for (const Region *region = fn->region; !region_contains(region, target); region = region->parent) {
        if (region->kind != REGION_TRY) continue;
        Block known = map_get(&fn->exits, region, number_key(target)), block = known ? known : new_block(fn);
        LLVMBuildBr(fn->builder, block);
        if (known) return;
        map_put(fn->unit->arena, &fn->exits, region, number_key(target), block);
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
    call_and_stop(fn, "bil_throw", VALUES(thrown));
}

static void lower_rethrow(Function *fn) {
    const Region *region = fn->region;
    while (region->kind != REGION_CATCH) region = region->parent;
    Value slot = handler_of(fn, region->clauses.items[0])->exception;
    call_and_stop(fn, "bil_rethrow", VALUES(LLVMBuildLoad2(fn->builder, fn->unit->ptr, slot, "")));
}

static void lower_endfilter(Function *fn) {
    Unit *unit = fn->unit;
    Value accepts =
        compare(fn, LLVMIntEQ, pop_as(fn, unit->program->primitives[KIND_I32]), const_i32(unit, 1));
    LLVMBuildRet(fn->builder, LLVMBuildZExt(fn->builder, accepts, unit->i32, ""));
}

bool lower_exception(Function *fn) {
    switch (fn->instr->op) {
    case OP_THROW: lower_throw(fn); break;
    case OP_RETHROW: lower_rethrow(fn); break;
    case OP_LEAVE: lower_leave(fn); break;
    case OP_ENDFINALLY:
        LLVMBuildBr(fn->builder,
                    LLVMGetInstructionParent(handler_of(fn, fn->region->clauses.items[0])->exits));
        break;
    case OP_ENDFILTER: lower_endfilter(fn); break;
    default: return false;
    }
    return true;
}

// LLVM 19's code generator can move arithmetic on a landing pad's phis above its label, where it never runs
// (llvm-project issue 114194). It moves nothing past inline assembly.
void fence_landing_pads(Unit *unit) {
    LLVMTypeRef type = LLVMFunctionType(unit->void_type, NULL, 0, false);
    Value fence = LLVMGetInlineAsm(type, "", 0, "", 0, true, false, LLVMInlineAsmDialectATT, false);
    for (Value function = LLVMGetFirstFunction(unit->module); function;
         function = LLVMGetNextFunction(function)) {
        for (Block block = LLVMGetFirstBasicBlock(function); block; block = LLVMGetNextBasicBlock(block)) {
            Value pad = LLVMGetFirstInstruction(block);
            while (LLVMIsAPHINode(pad)) pad = LLVMGetNextInstruction(pad);
            if (!LLVMIsALandingPadInst(pad)) continue;
            LLVMPositionBuilderBefore(unit->builder, LLVMGetNextInstruction(pad));
            LLVMSetCurrentDebugLocation2(unit->builder, NULL);
            LLVMBuildCall2(unit->builder, type, fence, NULL, 0, "");
        }
    }
}

static Value frame_chain(Unit *unit) {
    Value chain = LLVMGetNamedGlobal(unit->module, "bil_frames");
    return chain ? chain : LLVMAddGlobal(unit->module, unit->ptr, "bil_frames");
}

static void place_variable(Function *fn, Value frame, const size_t *offsets, uint32_t variable) {
    fn->variables[variable] = offset_by(fn, frame, sizeof(BilFrame) + offsets[variable]);
}

void open_frame(Function *fn) {
    Unit *unit = fn->unit;
    if (!body_has_filter(fn->method->body)) return;
    fn->frame_offsets = variable_offsets(unit->arena, fn->method->body);
    size_t size = sizeof(BilFrame) + fn->frame_offsets[fn->method->body->variables.count];
    fn->frame = new_slot(fn, LLVMArrayType2(unit->i8, size), sizeof(void *));
    for (uint32_t i = 0; i < fn->method->body->variables.count; i++)
        place_variable(fn, fn->frame, fn->frame_offsets, i);
    LLVMBuildStore(fn->builder, LLVMBuildLoad2(fn->builder, unit->ptr, frame_chain(unit), ""), fn->frame);
    LLVMBuildStore(fn->builder, fn->frame, frame_chain(unit));
}

void close_frame(Function *fn) {
    if (fn->frame)
        LLVMBuildStore(fn->builder, LLVMBuildLoad2(fn->builder, fn->unit->ptr, fn->frame, ""),
                       frame_chain(fn->unit));
}

void define_filters(Function *fn) {
    Unit *unit = fn->unit;
    EACH (clause, fn->method->body->clauses) {
        const Handler *handler = map_get(&fn->handlers, clause, NULL);
        if (!handler || !handler->filter) continue;
        Function filter = begin_function(unit, handler->filter, fn->method);
        filter.region = clause->filter_region;
        filter.blocks = fn->blocks; // it has these instructions to itself
        filter.variables = fn->variables;
        for (uint32_t i = clause->filter_start; i < clause->handler_start; i++) {
            const Instr *instr = &fn->method->body->code.items[i];
            if (instr_names_variable(instr))
                place_variable(&filter, LLVMGetParam(filter.value, 0), fn->frame_offsets, instr->variable);
        }
        PUSH(unit->arena, filter.stack, {unit->program->known.object->type, LLVMGetParam(filter.value, 1)});
        lower_blocks(&filter, clause->filter_start, clause->handler_start);
        if (filter.frame_size > fn->frame_size) fn->frame_size = filter.frame_size;
    }
}
