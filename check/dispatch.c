// Which method a virtual call runs. The checker, the closed world and the interpreter all ask here.
//
// A class's method is found in its slot, in the nearest class that fills it. An interface's takes more
// (ECMA-335 II.12.2): each class from the object's own upwards is asked whether it implements the interface,
// and failing that one which varies to it. Only if none does are the interfaces' default methods tried.
#include "check/checker.h"

static uint32_t depth_of(const Class *class) { return class->lineage.count; }

static Method *find_in_slot(const Checker *checker, const Class *class, const Method *slot) {
    Method *method = NULL;
    for (; class && !method; class = class->super) method = map_get(&checker->slots, class, slot);
    return method;
}

static Method *if_public_virtual(Method *method) {
    return method && method->slot && method_has_this(method) && method->def->access == ACCESS_PUBLIC ? method
                                                                                                     : NULL;
}

// An interface's method as a class knew it when it was written, or NULL if the class lacks the interface.
// Names are matched in those terms: `C<T> : I<T>` implements `I<T>::f(!0)` with `f(!T)`, and not with
// `f(int32)`, whatever T is.
static const Method *as_written(Checker *checker, const Class *class, const Method *method) {
    Substitution by = {checker, class->arguments, NULL};
    const Classes lists[] = {class->typical->own_interfaces, class->typical->interfaces};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        EACH (interface, lists[i])
            if (interface->def == method->owner->def && substitute_class(&by, interface) == method->owner)
                return interface->methods.items[method->def->index];
    return NULL;
}

// The public virtual method of the same name and signature, in the class or else, if asked, its ancestors.
static Method *find_namesake(Checker *checker, const Class *class, const Method *written, bool may_inherit) {
    Name key = key_of(checker->program, written);
    for (const Class *at = class->typical; at; at = may_inherit ? at->super : NULL) {
        Method *namesake = if_public_virtual(map_get(&checker->members, at, key));
        if (namesake) return substitute_method(&(Substitution){checker, class->arguments, NULL}, namesake);
    }
    return NULL;
}

// What one class says of an interface's method, or NULL if it leaves that to its ancestors. In order: an
// `.override`; a namesake of its own, if it names the interface; or an inherited one, if it is the first to.
static Method *stated_by(Checker *checker, const Class *class, const Method *method) {
    Method *explicit = map_get(&checker->slots, class, method);
    if (explicit || !classes_contain(class->own_interfaces, method->owner)) return explicit;
    const Method *written = as_written(checker, class, method);
    bool is_first = !class_inherits(class->typical->super, written->owner);
    return find_namesake(checker, class, written, is_first);
}

// The classes may say nothing, as an abstract one need not. Then a namesake serves that a class which names
// the interface again inherits, or else one that the subclass of an abstract class adds.
static Method *find_unstated(Checker *checker, const Class *class, const Method *method) {
    Method *added = NULL;
    for (const Class *at = class; at->super; at = at->super) {
        bool names_interface = classes_contain(at->own_interfaces, method->owner);
        const Method *written =
            names_interface || is_abstract(at->super) ? as_written(checker, at, method) : NULL;
        Method *namesake = written ? find_namesake(checker, at, written, names_interface) : NULL;
        if (namesake && names_interface) return namesake;
        if (namesake) added = namesake;
    }
    return added;
}

// Any of several methods may serve. The most derived class that speaks of one decides, and takes the first.
// Returns NULL if the classes have no implementation.
static Method *find_in_classes(Checker *checker, const Class *class, Methods methods) {
    if (is_interface(class)) return NULL;
    Method *found = NULL;
    for (const Class *at = class; at && !found; at = at->super)
        EACH (method, methods)
            if (!found) found = stated_by(checker, at, method);
    EACH (method, methods)
        if (!found) found = find_unstated(checker, class, method);
    return found;
}

// What an interface says of a method: its own declaration, or an override of it, or nothing.
static Method *default_in(const Checker *checker, const Class *interface, Method *method) {
    return interface == method->owner ? method : map_get(&checker->slots, interface, method);
}

// The most specific default is in an interface that extends every other which has one. Returns NULL if there
// is no such interface. The declaration itself is the least specific of all.
static Method *find_default(const Checker *checker, const Class *class, Method *method) {
    const Class *best = method->owner;
    if (is_interface(class) && default_in(checker, class, method)) return default_in(checker, class, method);
    EACH (interface, class->interfaces)
        if (default_in(checker, interface, method) && class_inherits(interface, best)) best = interface;
    EACH (interface, class->interfaces)
        if (default_in(checker, interface, method) && !class_inherits(best, interface)) return NULL;
    return default_in(checker, best, method);
}

// The methods that can serve for this one: itself, and then its twins in the interfaces that vary to its own.
static Methods find_twins(Checker *checker, const Class *class, Method *method) {
    Methods twins = {0};
    PUSH(checker->arena, twins, method);
    EACH (interface, class->interfaces)
        if (interface != method->owner && varies_to(interface, method->owner))
            PUSH(checker->arena, twins, interface->methods.items[method->def->index]);
    return twins;
}

static Method *find_exactly(Checker *checker, const Class *class, Method *method) {
    Method *found = find_in_classes(checker, class, (Methods){.items = &method, .count = 1});
    return found ? found : find_default(checker, class, method);
}

// What an interface says of this method, or of its twin in any interface that varies to the method's own.
static Method *variant_default_in(const Checker *checker, const Class *interface, const Method *method) {
    if (varies_to(interface, method->owner)) return interface->methods.items[method->def->index];
    EACH (filled, interface->slots)
        if (filled.declaration->def == method->def && varies_to(filled.declaration->owner, method->owner))
            return default_in(checker, interface, filled.declaration);
    return NULL;
}

// Defaults that are reached by variance are never ambiguous. .NET takes the interfaces that each class is the
// first to have, from the object's own class upwards. The first default stands unless a later one refines it.
static Method *find_variant_default(const Checker *checker, const Class *class, const Method *method) {
    Method *best = is_interface(class) ? variant_default_in(checker, class, method) : NULL;
    for (const Class *at = class; at->super; at = at->super) {
        for (uint32_t i = at->super->interfaces.count; i < at->interfaces.count; i++) {
            const Class *interface = at->interfaces.items[i];
            Method *found = variant_default_in(checker, interface, method);
            if (!found) continue;
            bool refines =
                best && interface->def != best->owner->def && is_subtype(interface->type, best->owner->type);
            if (!best || refines) best = found;
        }
    }
    return best;
}

static Method *find_through_variance(Checker *checker, const Class *class, Method *method) {
    Method *found = find_in_classes(checker, class, find_twins(checker, class, method));
    if (found) return found;
    if (class_inherits(class, method->owner)) return find_default(checker, class, method);
    return find_variant_default(checker, class, method);
}

// What an interface or an `.override` leads to has a slot of its own, which a subclass may have overridden.
static Method *follow_overrides(const Checker *checker, const Class *class, const Method *slot,
                                Method *found) {
    while (found && method_has_this(found) && found->slot != slot && !is_interface(found->owner)) {
        Method *overrider = find_in_slot(checker, class, found->slot);
        if (!overrider || depth_of(overrider->owner) <= depth_of(found->owner)) break;
        found = overrider;
    }
    return found;
}

static Method *choose_exactly(Checker *checker, const Class *class, Method *method) {
    if (is_interface(method->owner)) return find_exactly(checker, class, method);
    return find_in_slot(checker, class, method->slot);
}

// An instance's own implementation must not depend on variance, which its typical class cannot foresee.
Method *choose_method(Checker *checker, Class *class, Method *method) {
    assert(class->stage == STAGE_MEMBERS && method->slot);
    return follow_overrides(checker, class, method->slot, choose_exactly(checker, class, method));
}

static Method *choose_with_variance(Checker *checker, Class *class, Method *method) {
    if (!is_variant(method->owner)) return choose_method(checker, class, method);
    if (is_delegate(method->owner)) return class->methods.items[method->def->index];
    return follow_overrides(checker, class, method->slot, find_through_variance(checker, class, method));
}

// A vector has `I<T>::f` as System.Array's `Vector.f<T>`. T is the interface's, which may be a supertype of
// the vector's elements.
static Method *vector_method(Checker *checker, const Method *method) {
    const char *name = arena_print(checker->arena, "Vector.%s", method->name);
    Method *listed = method_named(checker, checker->program->known.array, name);
    assert(listed && "the core library lacks a method of vectors");
    return method_instance(checker, listed, method->owner->arguments);
}

// Only an abstract class or an interface can leave a static method of an interface abstract.
const Method *missing_static_method(Checker *checker, Class *class, Class *interface) {
    if (!is_abstract(class) || !is_interface(interface)) return NULL;
    load_class(checker, class, STAGE_MEMBERS);
    load_class(checker, interface, STAGE_MEMBERS);
    EACH (method, interface->methods) {
        if (method_has_this(method) || !method->slot) continue;
        const Method *found = choose_with_variance(checker, class, method);
        if (found && method_has(found, METHOD_ABSTRACT)) return method;
    }
    return NULL;
}

Method *find_implementation(Checker *checker, const Type *receiver, Method *method) {
    if (!method->slot) return method;
    if (is_vector(receiver) && is_vector_interface(method->owner)) return vector_method(checker, method);
    load_class(checker, receiver->class, STAGE_MEMBERS);
    Method *found = choose_with_variance(checker, receiver->class, listed_method(method));
    if (found && !method_has(found, METHOD_ABSTRACT))
        return method_instance(checker, found, method->arguments);

    const char *name = method_name(checker->arena, method);
    if (found)
        return stand_in_for(checker, method, "System.EntryPointNotFoundException",
                            arena_print(checker->arena, "The object's class does not implement '%s'.", name));
    return stand_in_for(checker, method, "System.Runtime.AmbiguousImplementationException",
                        arena_print(checker->arena, "No default for '%s' is the most specific.", name));
}
