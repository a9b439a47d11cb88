// Exceptions in compiled code. The system's unwinder makes two passes over the stack, as ECMA-335 asks, and
// calls the personality below for each frame that has a try block. Code that does not throw runs none of
// this.
#include "rt/runtime.h"

#include <unwind.h>

// An exception on its way to a handler. A landing pad gets its address, which keeps it alive.
typedef struct {
    struct _Unwind_Exception header;
    BilObject *exception;
    intptr_t selector; // the clause that the first pass chose
    bool is_rethrown;
} Flight;

// Compiled code defines the table, which is in order of address.
extern const BilSite bil_sites[], bil_sites_end[];
// The frames of the running methods that have filters, innermost first.
BilFrame *bil_frames;

enum { OMITTED = 0xff };

static uint64_t read_leb128(const uint8_t **at, bool is_signed) {
    uint64_t value = 0;
    unsigned shift = 0;
    uint8_t byte = 0;
    do {
        byte = *(*at)++;
        value |= (uint64_t)(byte & 0x7f) << shift;
        shift += 7;
    } while (byte & 0x80);
    return is_signed && (byte & 0x40) ? value | UINT64_MAX << shift : value;
}

static const void *relative(const int32_t *offset) { return (const char *)offset + *offset; }

// What a function's exception table says of one call. LLVM writes it with LEB128 call sites, and with clauses
// as 32-bit offsets to pointers.
typedef struct {
    uintptr_t landing_pad;
    const uint8_t *action;
    const int32_t *clauses; // numbered backwards from here
} CallSite;

static CallSite find_call_site(struct _Unwind_Context *context) {
    const uint8_t *at = _Unwind_GetLanguageSpecificData(context);
    CallSite site = {0};
    if (!at) return site;
    at++; // landing pads are relative to the function
    if (*at++ != OMITTED) {
        uint64_t offset = read_leb128(&at, false);
        site.clauses = (const int32_t *)(at + offset);
    }
    at++;
    uint64_t table_size = read_leb128(&at, false);
    uintptr_t function = _Unwind_GetRegionStart(context), call = _Unwind_GetIP(context) - 1 - function;
    for (const uint8_t *actions = at + table_size; at < actions;) {
        uint64_t start = read_leb128(&at, false), length = read_leb128(&at, false);
        uint64_t pad = read_leb128(&at, false), action = read_leb128(&at, false);
        if (call - start < length && pad)
            return (CallSite){function + pad, action ? actions + action - 1 : NULL, site.clauses};
    }
    return site;
}

typedef struct {
    BilBuilder lines;
    uintptr_t last_frame;
    unsigned frames;
} Trace;

static _Unwind_Reason_Code add_to_trace(struct _Unwind_Context *context, void *data) {
    Trace *trace = data;
    if (_Unwind_GetCFA(context) > trace->last_frame) return _URC_END_OF_STACK;
    const BilSite *low = bil_sites, *high = bil_sites_end;
    while (low < high) {
        const BilSite *middle = low + (high - low) / 2;
        if ((uintptr_t)relative(&middle->code) < _Unwind_GetIP(context))
            low = middle + 1;
        else
            high = middle;
    }
    if (low == bil_sites || (uintptr_t)relative(&low[-1].code) < _Unwind_GetRegionStart(context))
        return _URC_NO_REASON;
    bool is_full = trace->frames++ == BIL_TRACE_FRAMES;
    bil_append_utf8(&trace->lines, is_full ? "   ...\n" : relative(&low[-1].trace));
    return is_full ? _URC_END_OF_STACK : _URC_NO_REASON;
}

static void record_trace(const Flight *flight, uintptr_t last_frame) {
    if (flight->exception->class == bil_program->classes[BIL_OUT_OF_MEMORY]) return;
    Trace trace = {.last_frame = last_frame};
    _Unwind_Backtrace(add_to_trace, &trace);
    bil_set_trace(flight->exception, &trace.lines, flight->is_rethrown);
}

// The first frame with filters that has not been left when control reaches this context.
static BilFrame *live_frames(struct _Unwind_Context *context) {
    BilFrame *frame = bil_frames;
    while (frame && (uintptr_t)frame < _Unwind_GetCFA(context)) frame = frame->outer;
    return frame;
}

// Returns the number of a clause, or zero for a cleanup, and moves to the next action or to NULL.
static intptr_t next_action(const uint8_t **action) {
    intptr_t selector = (intptr_t)read_leb128(action, true);
    const uint8_t *link = *action;
    intptr_t next = (intptr_t)read_leb128(action, true);
    *action = next ? link + next : NULL;
    return selector;
}

static bool find_handler(Flight *flight, CallSite site, struct _Unwind_Context *context) {
    for (const uint8_t *action = site.action; action && site.clauses;) {
        flight->selector = next_action(&action);
        const BilClause *clause =
            flight->selector ? *(const BilClause *const *)relative(site.clauses - flight->selector) : NULL;
        if (clause && (clause->filter ? clause->filter(live_frames(context), flight->exception)
                                      : bil_is_subclass(flight->exception->class, clause->caught))) {
            if (clause->keeps_trace) record_trace(flight, _Unwind_GetCFA(context));
            return true;
        }
    }
    return false;
}

_Unwind_Reason_Code bil_personality(int version, _Unwind_Action actions, uint64_t language,
                                    struct _Unwind_Exception *header, struct _Unwind_Context *context) {
    (void)version;
    Flight *flight = (Flight *)header;
    CallSite site = find_call_site(context);
    if (!site.landing_pad || language != (uintptr_t)bil_program) return _URC_CONTINUE_UNWIND;
    if (actions & _UA_SEARCH_PHASE)
        return find_handler(flight, site, context) ? _URC_HANDLER_FOUND : _URC_CONTINUE_UNWIND;
    // LLVM may drop the `resume` from a landing pad that has no cleanup, so only a handler may land there.
    bool must_land = (actions & _UA_HANDLER_FRAME) || !site.action;
    for (const uint8_t *action = site.action; action && !must_land;) must_land = !next_action(&action);
    if (!must_land) return _URC_CONTINUE_UNWIND;
    bil_frames = live_frames(context);
    _Unwind_SetGR(context, __builtin_eh_return_data_regno(0), (uintptr_t)flight);
    _Unwind_SetGR(context, __builtin_eh_return_data_regno(1),
                  actions & _UA_HANDLER_FRAME ? (uintptr_t)flight->selector : 0);
    _Unwind_SetIP(context, site.landing_pad);
    return _URC_INSTALL_CONTEXT;
}

static _Noreturn void launch(BilObject *exception, bool is_rethrown) {
    static Flight spare; // for when memory is exhausted
    Flight *flight = bil_try_allocate(sizeof *flight, true);
    if (!flight) flight = &spare;
    *flight = (Flight){
        .header.exception_class = (uintptr_t)bil_program, .exception = exception, .is_rethrown = is_rethrown};
    _Unwind_RaiseException(&flight->header);
    record_trace(flight, UINTPTR_MAX);
    bil_unhandled(exception);
}

void bil_unwind(const BilProgram *program, BilObject *exception) {
    (void)program;
    launch(exception, false);
}

void bil_rethrow(BilObject *exception) { launch(exception, true); }
BilObject *bil_caught(const Flight *flight) { return flight->exception; }
