// Filters. One must run before anything has been unwound, so it is a function of its own, which the unwinder
// calls while its method's frame is still on the stack. Such a method keeps all its variables in one slot,
// after a BilFrame, and links that into a chain where the unwinder can find it.
#include "lower/filters.h"

#include "lower/body.h"
#include "lower/build.h"
#include "lower/exceptions.h"

typedef struct Frame {
    Value slot;
    const size_t *offsets; // of the variables
} Frame;

static Value frame_chain(Unit *unit) {
    Value chain = LLVMGetNamedGlobal(unit->module, "bil_frames");
    return chain ? chain : LLVMAddGlobal(unit->module, unit->ptr, "bil_frames");
}

static void place_variable(Function *fn, Value frame, const size_t *offsets, uint32_t variable) {
    fn->variables[variable] = offset_by(fn, frame, sizeof(BilFrame) + offsets[variable]);
}

void open_frame(Function *fn) {
    Unit *unit = fn->unit;
    const Body *body = fn->method->body;
    if (!body_has_filter(body)) return;

    Frame *frame = NEW(unit->arena, Frame);
    frame->offsets = variable_offsets(unit->arena, body);
    size_t size = sizeof(BilFrame) + frame->offsets[body->variables.count];
    frame->slot = new_slot(fn, LLVMArrayType2(unit->i8, size), sizeof(void *));
    fn->frame = frame;
    for (uint32_t i = 0; i < body->variables.count; i++) place_variable(fn, frame->slot, frame->offsets, i);

    Value outer = LLVMBuildLoad2(fn->builder, unit->ptr, frame_chain(unit), "");
    LLVMBuildStore(fn->builder, outer, frame->slot);
    LLVMBuildStore(fn->builder, frame->slot, frame_chain(unit));
}

void close_frame(Function *fn) {
    if (!fn->frame) return;
    Value outer = LLVMBuildLoad2(fn->builder, fn->unit->ptr, fn->frame->slot, "");
    LLVMBuildStore(fn->builder, outer, frame_chain(fn->unit));
}

static void define_filter(Function *fn, const Clause *clause, Value function) {
    Unit *unit = fn->unit;
    Value frame = LLVMGetParam(function, 0);
    Value exception = LLVMGetParam(function, 1);
    Function filter = begin_function(unit, function, fn->method);
    filter.region = clause->filter_region;
    filter.blocks = fn->blocks;       // it has these instructions to itself
    filter.variables = fn->variables; // the method is finished, so their addresses can be replaced

    for (uint32_t i = clause->filter_start; i < clause->handler_start; i++) {
        const Instr *instr = &fn->method->body->code.items[i];
        if (instr_names_variable(instr)) place_variable(&filter, frame, fn->frame->offsets, instr->variable);
    }
    PUSH(unit->arena, filter.stack, {unit->program->known.object->type, exception});
    lower_blocks(&filter, clause->filter_start, clause->handler_start);
    if (filter.frame_size > fn->frame_size) fn->frame_size = filter.frame_size;
}

void define_filters(Function *fn) {
    EACH (clause, fn->method->body->clauses) {
        Value function = filter_function(fn, clause);
        if (function) define_filter(fn, clause, function);
    }
}
