// The function for each way into a method, including those whose code the compiler supplies.
#include "lower/methods.h"

#include "core/limits.h"
#include "lower/abi.h"
#include "lower/attributes.h"
#include "lower/body.h"
#include "lower/build.h"
#include "lower/cuts.h"
#include "lower/delegates.h"
#include "lower/dispatch.h"
#include "lower/initializers.h"
#include "lower/natives.h"
#include "lower/parts.h"
#include "model/names.h"

typedef struct {
    const Method *method;
    Entry entry;
} Pending;

typedef struct MethodQueue {
    Map functions; // by method and entry
    LIST(Pending) pending;
    uint32_t defined; // how many of those
} MethodQueue;

static MethodQueue *queue_of(Unit *unit) {
    if (!unit->methods) unit->methods = NEW(unit->arena, MethodQueue);
    return unit->methods;
}

static const char *suffix_of(Entry entry) {
    switch (entry) {
    case ENTRY_PLAIN: return "";
    case ENTRY_BOXED: return ".boxed";
    case ENTRY_UNBOUND: return ".unbound";
    }
    UNREACHABLE("there is no other way into a method");
}

Value function_for(Unit *unit, const Method *method, Entry entry) {
    MethodQueue *queue = queue_of(unit);
    Value function = map_get(&queue->functions, method, number_key(entry));
    if (function) return function;

    const char *name = arena_print(unit->arena, "%s%s", method_name(unit->arena, method), suffix_of(entry));
    function = declare_method(unit, name, method, method_has_this(method) || entry == ENTRY_UNBOUND);
    if (entry == ENTRY_PLAIN) {
        bool has_filter = method->body && body_has_filter(method->body); // which needs a frame of its own
        if (has_filter || method_has(method, METHOD_NO_INLINE)) forbid_inlining(function);
        mark_parameters(unit, function, method);
    }

    map_put(unit->arena, &queue->functions, method, number_key(entry), function);
    PUSH(unit->arena, queue->pending, {method, entry});
    return function;
}

// The code that takes an object and then the method's arguments. A static method that is bound takes the
// object as its own first argument.
Value delegate_code(Unit *unit, const Method *method, bool is_bound) {
    if (!method_has_this(method)) return function_for(unit, method, is_bound ? ENTRY_PLAIN : ENTRY_UNBOUND);
    return function_for(unit, method, is_value_class(method->owner) ? ENTRY_BOXED : ENTRY_PLAIN);
}

// A function whose code is not the method's IL: it passes its arguments on, to the plain entry, to a
// delegate's method or to C.
static void define_supplied(Function *fn, const Method *method, Entry entry) {
    bool has_this = method_has_this(method) || entry == ENTRY_UNBOUND;
    Call call = {.method = method, .has_this = has_this, .is_tail = true};
    call.arguments = receive_arguments(fn, method->signature, has_this);
    if (entry == ENTRY_BOXED) call.arguments[0] = payload_of(fn, call.arguments[0]);
    if (entry == ENTRY_UNBOUND) call.arguments++;

    if (entry == ENTRY_PLAIN && method_has(method, METHOD_PINVOKE)) {
        if (method_triggers_initializer(method)) ensure_initialized(fn, method->owner);
        Value result = call_pinvoke(fn, method, call.arguments);
        emit_return(fn, method->signature->result, result);
    } else if (entry == ENTRY_PLAIN && method_has(method, METHOD_RUNTIME)) {
        define_invoke(fn, call);
    } else {
        call_method(fn, call);
    }
}

static void define_function(Unit *unit, Pending pending) {
    const Method *method = pending.method;
    bool is_supplied =
        pending.entry != ENTRY_PLAIN || method->def->native || method_has(method, METHOD_RUNTIME);
    const Parts *parts = is_supplied ? NULL : plan_parts(unit, method);

    // Only a function that holds a method's instructions shows in a trace as that method.
    const Method *described = is_supplied || parts ? NULL : method;
    Function fn = begin_function(unit, function_for(unit, method, pending.entry), described);
    if (is_supplied)
        define_supplied(&fn, method, pending.entry);
    else if (parts)
        lower_in_parts(&fn, method, parts);
    else
        lower_body(&fn);

    if (fn.frame_size > LIMIT_FRAME_BYTES || argument_buffer_size(unit) > LIMIT_FRAME_BYTES)
        error_at(unit->diagnostics, method->def->pos, TAG_LIMIT,
                 "the variables and operands of a method may take at most %d bytes", LIMIT_FRAME_BYTES);
}

bool define_next_function(Unit *unit) {
    MethodQueue *queue = queue_of(unit);
    if (queue->defined == queue->pending.count) return false;
    define_function(unit, queue->pending.items[queue->defined++]);
    return true;
}
