// Exceptions in compiled code. The system's unwinder makes two passes over the stack, as ECMA-335 asks, and
// calls the personality below for each frame that has a try block. The first pass runs filters and chooses a
// handler. The second leaves the frames above it, by way of their `finally` and `fault` blocks. Code that
// does not throw runs none of this.
#include "rt/runtime.h"
#include "rt/unwinder.h"

typedef struct _Unwind_Context Context;

// An exception on its way to a handler. A landing pad gets its address, which keeps it alive.
typedef struct Flight {
    struct _Unwind_Exception header;
    BilObject *exception;
    intptr_t selector; // the clause that the first pass chose
    bool is_rethrown;
} Flight;

// Compiled code defines the table, which is in order of address.
extern const BilSite bil_sites[], bil_sites_end[];
// The frames of the running methods that have filters, innermost first.
BilFrame *bil_frames;

// Exception tables

// Seven bits to a byte, lowest first; the top bit says that more follow.
static uint64_t read_leb128(const uint8_t **at, bool is_signed) {
    enum { MORE = 0x80, SIGN = 0x40 };
    uint64_t value = 0;
    unsigned shift = 0;
    uint8_t byte = MORE;
    while (byte & MORE) {
        byte = *(*at)++;
        value |= (uint64_t)(byte & ~MORE) << shift;
        shift += 7;
    }
    return is_signed && (byte & SIGN) ? value | UINT64_MAX << shift : value;
}

static const void *relative(const int32_t *offset) { return (const char *)offset + *offset; }

// What a function's exception table says of one call.
typedef struct {
    uintptr_t landing_pad;  // zero if there is none
    const uint8_t *action;  // the first of a chain, or NULL for a mere cleanup
    const int32_t *clauses; // numbered backwards from here
} CallSite;

// The table is in the format of the Itanium C++ ABI. Each of its three parts starts with a byte that names an
// encoding, and LLVM always chooses the same: landing pads as offsets in the function, clauses as 32-bit
// offsets to pointers, and call sites in LEB128.
static CallSite find_call_site(Context *context) {
    enum { OMITTED = 0xff };
    const uint8_t *at = _Unwind_GetLanguageSpecificData(context);
    CallSite site = {0};
    if (!at) return site;

    at++;
    bool has_clauses = *at++ != OMITTED;
    if (has_clauses) {
        uint64_t offset = read_leb128(&at, false);
        site.clauses = (const int32_t *)(at + offset);
    }
    at++;
    uint64_t table_size = read_leb128(&at, false);
    const uint8_t *actions = at + table_size;

    uintptr_t function = _Unwind_GetRegionStart(context);
    uintptr_t call = _Unwind_GetIP(context) - 1 - function; // the return address is just past it
    while (at < actions) {
        uint64_t start = read_leb128(&at, false);
        uint64_t length = read_leb128(&at, false);
        uint64_t pad = read_leb128(&at, false);
        uint64_t action = read_leb128(&at, false);
        if (call < start || call >= start + length || !pad) continue;
        site.landing_pad = function + pad;
        site.action = action ? actions + action - 1 : NULL;
        break;
    }
    return site;
}

// Returns the number of a clause, or zero for a cleanup, and moves to the next action or to NULL.
static intptr_t next_action(const uint8_t **action) {
    intptr_t selector = (intptr_t)read_leb128(action, true);
    const uint8_t *link = *action;
    intptr_t next = (intptr_t)read_leb128(action, true);
    *action = next ? link + next : NULL;
    return selector;
}

static bool has_cleanup(CallSite site) {
    if (!site.action) return true;
    for (const uint8_t *action = site.action; action;)
        if (!next_action(&action)) return true;
    return false;
}

// Stack traces

typedef struct {
    BilBuilder lines;
    uintptr_t last_frame;
    unsigned frames;
} Trace;

// The last site before the frame's return address. There is none in the runtime's functions, or in C's.
static const BilSite *site_of(Context *context) {
    const BilSite *low = bil_sites;
    const BilSite *high = bil_sites_end;
    while (low < high) {
        const BilSite *middle = low + (high - low) / 2;
        if ((uintptr_t)relative(&middle->code) < _Unwind_GetIP(context))
            low = middle + 1;
        else
            high = middle;
    }
    if (low == bil_sites) return NULL;
    const BilSite *site = low - 1;
    return (uintptr_t)relative(&site->code) >= _Unwind_GetRegionStart(context) ? site : NULL;
}

static _Unwind_Reason_Code add_to_trace(Context *context, void *data) {
    Trace *trace = data;
    if (_Unwind_GetCFA(context) > trace->last_frame) return _URC_END_OF_STACK;
    const BilSite *site = site_of(context);
    if (!site) return _URC_NO_REASON;

    if (trace->frames++ == BIL_TRACE_FRAMES) {
        bil_append_utf8(&trace->lines, "   ...\n");
        return _URC_END_OF_STACK;
    }
    bil_append_utf8(&trace->lines, relative(&site->trace));
    return _URC_NO_REASON;
}

static void record_trace(const Flight *flight, uintptr_t last_frame) {
    if (flight->exception->class == bil_program->classes[BIL_OUT_OF_MEMORY]) return; // a trace takes memory
    Trace trace = {.last_frame = last_frame};
    _Unwind_Backtrace(add_to_trace, &trace);
    bil_set_trace(flight->exception, &trace.lines, flight->is_rethrown);
}

// The two passes

// The first frame with filters that has not been left when control reaches this context.
static BilFrame *live_frames(Context *context) {
    BilFrame *frame = bil_frames;
    while (frame && (uintptr_t)frame < _Unwind_GetCFA(context)) frame = frame->outer;
    return frame;
}

static bool accepts(const BilClause *clause, BilObject *exception, Context *context) {
    if (clause->filter) return clause->filter(live_frames(context), exception);
    return bil_is_subclass(exception->class, clause->caught);
}

static _Unwind_Reason_Code search_frame(Flight *flight, CallSite site, Context *context) {
    for (const uint8_t *action = site.action; action && site.clauses;) {
        intptr_t selector = next_action(&action);
        if (!selector) continue;
        const BilClause *clause = *(const BilClause *const *)relative(site.clauses - selector);
        if (!clause || !accepts(clause, flight->exception, context)) continue;

        flight->selector = selector;
        if (clause->keeps_trace) record_trace(flight, _Unwind_GetCFA(context));
        return _URC_HANDLER_FOUND;
    }
    return _URC_CONTINUE_UNWIND;
}

static _Unwind_Reason_Code land(Flight *flight, intptr_t selector, CallSite site, Context *context) {
    bil_frames = live_frames(context);
    _Unwind_SetGR(context, __builtin_eh_return_data_regno(0), (uintptr_t)flight);
    _Unwind_SetGR(context, __builtin_eh_return_data_regno(1), (uintptr_t)selector);
    _Unwind_SetIP(context, site.landing_pad);
    return _URC_INSTALL_CONTEXT;
}

// An exception of another language, such as C++, passes by.
_Unwind_Reason_Code bil_personality(int version, _Unwind_Action actions, uint64_t language,
                                    struct _Unwind_Exception *header, Context *context) {
    (void)version;
    CallSite site = find_call_site(context);
    if (!site.landing_pad || language != (uintptr_t)bil_program) return _URC_CONTINUE_UNWIND;

    Flight *flight = (Flight *)header;
    if (actions & _UA_SEARCH_PHASE) return search_frame(flight, site, context);
    if (actions & _UA_HANDLER_FRAME) return land(flight, flight->selector, site, context);
    // LLVM may drop the `resume` from a landing pad that has no cleanup, so only a handler may land there.
    return has_cleanup(site) ? land(flight, 0, site, context) : _URC_CONTINUE_UNWIND;
}

// Compiled code that raises AppDomain.UnhandledException and then calls `bil_unhandled`. It runs only once.
typedef void (*LastResort)(void *ignored, BilObject *exception);
static LastResort last_resort;

void bil_call_if_unhandled(LastResort handler) { last_resort = handler; }

static _Noreturn void give_up(BilObject *exception) {
    LastResort handler = last_resort;
    last_resort = NULL;
    if (handler) handler(NULL, exception);
    bil_unhandled(exception);
}

static _Noreturn void launch(BilObject *exception, bool is_rethrown) {
    static Flight spare; // for when memory is exhausted
    Flight *flight = bil_try_allocate(sizeof *flight, true);
    if (!flight) flight = &spare;
    *flight = (Flight){.exception = exception, .is_rethrown = is_rethrown};
    flight->header.exception_class = (uintptr_t)bil_program;

    _Unwind_RaiseException(&flight->header); // returns only if there is no handler
    record_trace(flight, UINTPTR_MAX);
    give_up(exception);
}

void bil_unwind(const BilProgram *program, BilObject *exception) {
    (void)program;
    launch(exception, false);
}

void bil_rethrow(BilObject *exception) { launch(exception, true); }

BilObject *bil_caught(const Flight *flight) { return flight->exception; }
