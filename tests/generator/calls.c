// Calls in every form: virtual, on a value, on a box, through an interface, constrained, and through a
// delegate.
#include "tests/generator/model.h"

static const char *write_delegate(Generator *generator, unsigned index, Sort *owner, const char *method,
                                  unsigned depth) {
    for (int i = 0, count = one_in(generator, 3) ? 2 : 1; i < count; i++) {
        if (owner) write_expression(generator, owner, depth);
        LINE(generator, "%s %s", owner ? "dup\nldvirtftn instance" : "ldnull\nldftn", method);
        LINE(generator, "newobj void D%u::.ctor(object, native int)", index);
        if (i)
            LINE(generator,
                 "call System.Delegate System.Delegate::Combine(System.Delegate, System.Delegate)\ncastclass "
                 "D%u",
                 index);
    }
    const Routine *routine = &generator->routines.items[index];
    return arena_print(generator->arena, "callvirt %s D%u::Invoke(%s)", result_name(routine), index,
                       routine->parameter_text);
}

// Writes the receiver, and returns the instruction that is to follow the arguments.
static const char *write_receiver(Generator *generator, unsigned index, Sort *owner, unsigned depth,
                                  bool is_tail) {
    Arena *arena = generator->arena;
    const Routine *routine = &generator->routines.items[index];
    const char *method = arena_print(arena, "%s %s%sm%u(%s)", result_name(routine), owner ? owner->class : "",
                                     owner ? "::" : "", index, routine->parameter_text);
    const char *through_interface = arena_print(arena, "callvirt %s I%u::m%u(%s)", result_name(routine),
                                                index, index, routine->parameter_text);
    unsigned form = generator->is_standard ? below(generator, 4) : 0;
    if (form == 1 && (!owner || owner->form == OBJECT))
        return write_delegate(generator, index, owner, method, depth);
    if (!owner) return arena_print(arena, "call %s", method);
    if (owner->form == OBJECT || is_tail || (owner->box && one_in(generator, 3))) {
        write_expression(generator, owner->box ? owner->box : owner, depth);
        return form == 2 ? through_interface : arena_print(arena, "callvirt %s", method);
    }
    write_expression(generator, owner->pointer, depth);
    return form == 2 && owner->box ? arena_print(arena, "constrained. %s %s", owner->class, through_interface)
                                   : arena_print(arena, "call instance %s", method);
}

bool write_call(Generator *generator, unsigned routine, unsigned depth, bool is_tail) {
    enum { MOST_CALLS = 300 };
    const Routine *callee = &generator->routines.items[routine];
    Sort *owner = callee->owners.count ? PICK(generator, callee->owners) : NULL;
    unsigned cost = callee->cost * generator->repeats;
    if (generator->cost && generator->cost + cost > MOST_CALLS) return false;
    if (owner && owner->has_pointer && (is_tail || !can_make(generator, owner->pointer))) return false;
    EACH (parameter, callee->parameters)
        if (!can_make(generator, parameter) || (is_tail && parameter->has_pointer)) return false;
    generator->cost += cost;
    const char *call = write_receiver(generator, routine, owner, depth, is_tail);
    EACH (parameter, callee->parameters) write_expression(generator, parameter, below(generator, depth + 1));
    LINE(generator, "%s%s", is_tail ? "tail. " : "", call);
    return true;
}
