// Which method a virtual call runs. The checker, the compiler and the interpreter all ask here.
#include "model/types.h"

#include <assert.h>

static Method *public_virtual(Program *program, const Class *class, Name key) {
    Method *method = map_get(&program->members, class, key);
    return method && (method->flags & IS_VIRTUAL) && method->access == ACCESS_PUBLIC ? method : NULL;
}

// ECMA-335 II.12.2: an `.override`; or else a method of the same name in a class that names the interface; or
// else one that such a class inherits; or else one that a subclass adds; or else a body in an interface.
static Method *find_interface_mapping(Program *program, const Class *class, Method *method) {
    assert(class);
    Name key = member_key(program, method->name, method->signature);
    Method *inherited = NULL, *added = NULL;
    bool is_named_below = false;
    for (const Class *at = class; at; at = at->super) {
        Method *explicit = map_get(&program->implementations, at, method);
        if (explicit) return explicit;
        bool names_interface = classes_contain(at->own_interfaces, method->owner);
        Method *namesake = public_virtual(program, at, key);
        if (namesake && names_interface) return namesake;
        if (namesake && is_named_below && !inherited) inherited = namesake;
        if (namesake && !added) added = namesake;
        is_named_below |= names_interface;
    }
    if (inherited || added) return inherited ? inherited : added;
    Method *best = method;
    EACH (interface, class->interfaces) {
        Method *body = map_get(&program->implementations, interface, method);
        if (body && class_inherits(interface, best->owner)) best = body;
    }
    return best;
}

static Method *find_in_slot(Program *program, const Class *class, const Method *slot) {
    Method *method = NULL;
    for (; class && !method; class = class->super) method = map_get(&program->implementations, class, slot);
    return method;
}

Method *find_implementation(Program *program, const Class *class, Method *method) {
    if (!(method->flags & IS_VIRTUAL)) return method;
    bool through_interface = method->owner->flags & IS_INTERFACE;
    Method *found = through_interface ? find_interface_mapping(program, class, method)
                                      : find_in_slot(program, class, method->slot);
    // What an interface or an `.override` leads to has a slot of its own, which a subclass may have
    // overridden.
    while (found && found->slot != method->slot && !(found->owner->flags & IS_INTERFACE)) {
        Method *overrider = find_in_slot(program, class, found->slot);
        if (!overrider || overrider->owner->depth <= found->owner->depth) break;
        found = overrider;
    }
    return found;
}
