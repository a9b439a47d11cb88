// Virtual slots: which method overrides which, and that a class with objects leaves none abstract.
#include "check/checker.h"

static void implement(Checker *checker, Class *class, const Method *overridden, Method *method, Pos pos) {
    if (overridden->flags & IS_FINAL) {
        error_at(checker->diagnostics, pos, TAG_OVERRIDE, "'%s' is final, so it cannot be overridden",
                 method_description(checker->program, overridden));
        note_at(checker->diagnostics, overridden->pos, "it is declared here");
    }
    map_put(checker->arena, &checker->program->implementations, class, overridden->slot, method);
}

static void assign_slot(Checker *checker, Class *class, Method *method) {
    Program *program = checker->program;
    Name key = method_key(program, method->name, method->signature, false);
    const Method *overridden = NULL;
    if (!(method->flags & IS_NEW_SLOT) && !(class->flags & IS_INTERFACE)) {
        overridden = find_member(program, class->super, key);
        while (overridden && !overridden->slot)
            overridden = find_member(program, overridden->owner->super, key);
    }
    method->slot = overridden ? overridden->slot : method;
    if (overridden)
        implement(checker, class, overridden, method, method->pos);
    else if (!(class->flags & IS_INTERFACE))
        map_put(checker->arena, &program->implementations, class, method, method);
}

// `signature` serves for a reference that gives none.
static Method *resolve_virtual(Checker *checker, Class *class, const MemberRef *ref,
                               const Signature *signature) {
    Class *owner = ref->owner ? resolve_class(checker, ref->owner) : class;
    if (ref->type) signature = resolve_signature(checker, ref);
    Method *method = owner && signature ? resolve_method(checker, owner, ref, signature, false) : NULL;
    if (!method || (class->flags & IS_BROKEN)) return NULL;
    if (!(method->flags & IS_VIRTUAL))
        error_at(checker->diagnostics, ref->pos, TAG_OVERRIDE, "'%s' is not virtual",
                 method_description(checker->program, method));
    else if (!class_inherits(class, method->owner))
        error_at(checker->diagnostics, ref->pos, TAG_OVERRIDE, "'%s' does not extend or implement '%s'",
                 class->name, method->owner->name);
    else
        return method;
    return NULL;
}

static void override_explicitly(Checker *checker, Class *class, const MemberRef *ref, Method *body) {
    Program *program = checker->program;
    Method *declaration = resolve_virtual(checker, class, ref, body->signature);
    if (!declaration) return;
    if (!(body->flags & IS_VIRTUAL) || declaration->signature != body->signature) {
        error_at(checker->diagnostics, ref->pos, TAG_OVERRIDE,
                 "'%s' can override '%s' only if it is virtual and has the same signature",
                 method_description(program, body), method_description(program, declaration));
        return;
    }
    PUSH(checker->arena, class->overrides, {declaration, body});
    implement(checker, class, declaration, body, ref->pos);
}

void assign_slots(Checker *checker, Class *class) {
    EACH (method, class->methods)
        if (method->signature && (method->flags & IS_VIRTUAL)) assign_slot(checker, class, method);
}

void resolve_overrides(Checker *checker, Class *class) {
    EACH (method, class->methods)
        if (method->signature)
            EACH (ref, method->override_refs) override_explicitly(checker, class, ref, method);
    EACH (override, class->override_refs) {
        Method *body = resolve_virtual(checker, class, override.body, NULL);
        if (body) override_explicitly(checker, class, override.declaration, body);
    }
    if ((class->flags & IS_DELEGATE) && (class->overrides.count || class->own_interfaces.count))
        error_at(checker->diagnostics, class->pos, TAG_DELEGATE,
                 "a delegate cannot implement an interface or have an '.override'");
}

static void require_implementation(Checker *checker, const Class *class, Method *method, Map *reported) {
    if (checker->diagnostics->overflowed || (method->flags & IS_BROKEN)) return;
    const Method *found = find_implementation(checker->program, class, method);
    if ((found && !(found->flags & IS_ABSTRACT)) || map_get(reported, method->slot, NULL)) return;
    map_put(checker->arena, reported, method->slot, NULL, method);
    EACH (own, class->methods)
        if (own->name == method->name && (own->flags & IS_BROKEN)) return;
    error_at(checker->diagnostics, class->pos, TAG_OVERRIDE,
             "class '%s' is not abstract, but does not implement '%s'", class->name,
             method_description(checker->program, method));
    note_at(checker->diagnostics, method->pos, "it is declared here");
}

// The nearest ancestor that is not abstract has passed this check already. What it found still holds, unless
// an
// `.override` below it has redirected a slot that other slots may lead to.
void check_implementations(Checker *checker, Class *class) {
    if (class->flags & (IS_ABSTRACT | IS_BROKEN)) return;
    Map reported = {0};
    bool is_redirected = false;
    for (const Class *at = class; at && (at == class || (at->flags & IS_ABSTRACT) || is_redirected);
         at = at->super) {
        EACH (method, at->methods)
            if (method->flags & IS_ABSTRACT) require_implementation(checker, class, method, &reported);
        EACH (override, at->overrides) {
            require_implementation(checker, class, override.declaration, &reported);
            is_redirected |= !(override.declaration->owner->flags & IS_INTERFACE);
        }
        // Even a method with a default may have been made abstract again by another interface.
        EACH (interface, at->own_interfaces)
            EACH (method, interface->methods)
                if (method->flags & IS_VIRTUAL) require_implementation(checker, class, method, &reported);
    }
}
