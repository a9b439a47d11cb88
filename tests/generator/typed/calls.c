// Calls in every form: virtual, on a value, on a box, through an interface, constrained, and through a
// delegate.
#include "tests/generator/typed/plan.h"

typedef struct {
    unsigned index; // of the routine
    const Routine *routine;
    Sort *owner; // NULL if it is static
    unsigned depth;
    bool is_tail;
} Call;

// The routine as an operand, under a name such as "C3::m1".
static const char *signature(Plan *plan, const Call *call, const char *name) {
    return spell(plan->out, "%s %s(%s)", result_name(call->routine), name, call->routine->parameter_text);
}

static const char *method_of(Plan *plan, const Call *call) {
    const char *scope = call->owner ? spell(plan->out, "%s::", call->owner->class) : "";
    return signature(plan, call, spell(plan->out, "%sm%u", scope, call->index));
}

static void write_single_delegate(Plan *plan, const Call *call) {
    if (call->owner) {
        write_expression(plan, call->owner, call->depth);
        emit(plan->out, "dup\nldvirtftn instance %s", method_of(plan, call));
    } else {
        emit(plan->out, "ldnull\nldftn %s", method_of(plan, call));
    }
    emit(plan->out, "newobj void D%u::.ctor(object, native int)", call->index);
}

static void write_delegate(Plan *plan, const Call *call) {
    write_single_delegate(plan, call);
    if (!one_in(plan->out, 3)) return;
    write_single_delegate(plan, call);
    emit(plan->out, "call System.Delegate System.Delegate::Combine(System.Delegate, System.Delegate)");
    emit(plan->out, "castclass D%u", call->index);
}

// Writes the receiver, and returns the instruction that is to follow the arguments.
static const char *write_receiver(Plan *plan, const Call *call) {
    enum { PLAINLY, BY_DELEGATE, BY_INTERFACE };
    Writer *out = plan->out;
    Sort *owner = call->owner;
    int way = plan->is_standard ? ONE_OF(out, PLAINLY, PLAINLY, BY_DELEGATE, BY_INTERFACE) : PLAINLY;
    if (way == BY_DELEGATE && (!owner || owner->form == OBJECT)) {
        write_delegate(plan, call);
        return spell(out, "callvirt %s", signature(plan, call, spell(out, "D%u::Invoke", call->index)));
    }

    const char *method = method_of(plan, call);
    if (!owner) return spell(out, "call %s", method);

    // A tail call cannot pass a pointer to a value, so it calls a box.
    const char *interface_method = signature(plan, call, spell(out, "I%1$u::m%1$u", call->index));
    if (owner->form == OBJECT || call->is_tail || (owner->box && one_in(out, 3))) {
        write_expression(plan, owner->box ? owner->box : owner, call->depth);
        return spell(out, "callvirt %s", way == BY_INTERFACE ? interface_method : method);
    }

    write_expression(plan, owner->pointer, call->depth);
    if (way == BY_INTERFACE && owner->box)
        return spell(out, "constrained. %s callvirt %s", owner->class, interface_method);
    return spell(out, "call instance %s", method);
}

static bool can_pass(const Plan *plan, const Call *call, const Sort *sort) {
    return can_make(plan, sort) && !(call->is_tail && sort->has_pointer);
}

static bool has_operands(const Plan *plan, const Call *call) {
    const Sort *owner = call->owner;
    if (owner && owner->has_pointer && !can_pass(plan, call, owner->pointer)) return false;
    EACH (parameter, call->routine->parameters)
        if (!can_pass(plan, call, parameter)) return false;
    return true;
}

bool write_call(Plan *plan, unsigned routine, unsigned depth, bool is_tail) {
    enum { MOST_CALLS = 300 };
    Writer *out = plan->out;
    const Routine *callee = &plan->routines.items[routine];
    Call call = {.index = routine, .routine = callee, .depth = depth, .is_tail = is_tail};
    if (callee->owners.count) call.owner = PICK(out, callee->owners);

    // A body's first call is always allowed, or the dearest routines would never run.
    unsigned cost = plan->body.cost + callee->cost * plan->body.repeats;
    bool is_too_dear = plan->body.cost && cost > MOST_CALLS;
    if (is_too_dear || !has_operands(plan, &call)) return false;
    plan->body.cost = cost;

    const char *instruction = write_receiver(plan, &call);
    EACH (parameter, callee->parameters) write_expression(plan, parameter, between(out, 0, depth));
    emit(out, "%s%s", is_tail ? "tail. " : "", instruction);
    return true;
}
