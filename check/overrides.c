// Virtual slots: which method overrides which, and that a class with objects leaves none abstract.
//
// A slot is named by the method that introduced it. A class fills a slot by declaring a virtual method with
// the same name and signature, or with `.override`. All of this is settled in the typical class, and each
// instance takes a copy.
#include "check/checker.h"

static void fill_slot(Checker *checker, Class *class, Method *slot, Method *method) {
    map_put(checker->arena, &checker->slots, class, slot, method);
    PUSH(checker->arena, class->slots, {slot, method});
}

// A caller knows only the declaration, so the body must keep whatever that promises beyond its types.
static void check_agreement(Checker *checker, const Method *declaration, Method *body, Pos pos) {
    if (declaration->is_broken || body->is_broken) return;
    if (constraints_agree(checker, declaration, body)) {
        PUSH(checker->arena, checker->agreements, {declaration, body, pos});
        return;
    }
    error_at(checker->diagnostics, pos, TAG_OVERRIDE,
             "'%s' cannot ask more of its type arguments than '%s' does", method_name(checker->arena, body),
             method_name(checker->arena, declaration));
    note_at(checker->diagnostics, declaration->def->pos, "it is declared here");
}

// The parameters must be the same. Within a line of classes, the result may be a narrower reference.
static bool fits_slot(Checker *checker, const Method *declaration, const Method *body) {
    const Signature *wanted = declaration->signature;
    const Signature *found = body->signature;
    if (declaration->arguments != body->arguments) return false;
    if (wanted == found) return true;
    if (is_interface(declaration->owner) || wanted->count != found->count) return false;
    for (size_t i = 0; i < wanted->count; i++)
        if (wanted->parameters[i] != found->parameters[i]) return false;

    // The results may mention the method's own parameters, whose constraints then count.
    Substitution by = {checker, NULL, body->typical->arguments};
    Type *narrow = substitute_type(&by, found->result);
    Type *wide = substitute_type(&by, wanted->result);
    complete_type(checker, narrow);
    complete_type(checker, wide);
    return narrow != wide && converts_by_reference(narrow, wide);
}

static void override_slot(Checker *checker, Class *class, const Method *overridden, Method *method, Pos pos) {
    if (method_has(overridden, METHOD_FINAL)) {
        error_at(checker->diagnostics, pos, TAG_OVERRIDE, "'%s' is final, so it cannot be overridden",
                 method_description(checker->arena, overridden));
        note_at(checker->diagnostics, overridden->def->pos, "it is declared here");
    }
    check_agreement(checker, overridden, method, pos);
    fill_slot(checker, class, overridden->slot, method);
}

// Say that `string B::f` has overridden `object A::f`, with [PreserveBaseOverrides]. A later override of A::f
// then overrides B::f as well, and so must return a string too.
static void override_preserved(Checker *checker, Class *class, const Method *slot, Method *method, Pos pos) {
    if (is_interface(slot->owner)) return;
    bool is_preserved = method_has(method, METHOD_PRESERVES_OVERRIDES);
    EACH (ancestor, class->super->lineage) {
        const Method *earlier = map_get(&checker->slots, ancestor, slot);
        if (!earlier) continue;
        is_preserved |= method_has(earlier, METHOD_PRESERVES_OVERRIDES);
        if (!is_preserved || earlier->slot == slot || map_get(&checker->slots, class, earlier->slot))
            continue;
        if (fits_slot(checker, earlier, method)) {
            override_slot(checker, class, earlier, method, pos);
            continue;
        }
        error_at(checker->diagnostics, pos, TAG_OVERRIDE, "'%s' must have a result that '%s' could have",
                 method_description(checker->arena, method), method_description(checker->arena, earlier));
        note_at(checker->diagnostics, earlier->def->pos,
                "that overrides the same method, and is declared here");
    }
}

// The nearest virtual method with the same name and signature.
static const Method *find_overridden(Checker *checker, const Class *class, const Method *method) {
    if (method_has(method, METHOD_NEW_SLOT) || is_interface(class)) return NULL;
    Name key = key_of(checker->program, method);
    const Method *overridden = find_member(checker, class->super, key);
    while (overridden && !overridden->slot) overridden = find_member(checker, overridden->owner->super, key);
    return overridden;
}

static void assign_slot(Checker *checker, Class *class, Method *method) {
    const Method *overridden = find_overridden(checker, class, method);
    method->slot = overridden ? overridden->slot : method;
    Method *typical = method->typical;
    if (typical != method) typical->slot = method_instance(checker, method->slot, typical->arguments);
    if (overridden)
        override_slot(checker, class, overridden, method, method->def->pos);
    else if (!is_interface(class))
        fill_slot(checker, class, method, method);
}

// The short form, `.override I::f`, gives no signature: it means the method that has the body's.
static Method *resolve_like(Checker *checker, Class *owner, const MemberRef *ref, const Method *body) {
    Name key = method_key(checker->program, ref->name, body->signature, type_count(body->arguments),
                          !method_has_this(body));
    Method *method = find_member(checker, owner, key);
    return method ? method : resolve_method(checker, owner, ref, body->signature, !method_has_this(body));
}

// One side of an `.override`. `body` is NULL if this is the body.
static Method *resolve_side(const Scope *scope, Class *class, const MemberRef *ref, const Method *body) {
    Checker *checker = scope->checker;
    Class *owner = ref->owner ? resolve_class(scope, ref->owner) : class;
    if (!owner || class->is_broken) return NULL;
    load_class(checker, owner, STAGE_SUPERTYPES);
    if (!class_inherits(class, owner)) {
        error_at(checker->diagnostics, ref->pos, TAG_OVERRIDE, "'%s' does not extend or implement '%s'",
                 class->def->name, class_name(checker->arena, owner));
        return NULL;
    }
    assert(ref->type || body); // only the declaration has a short form
    if (!ref->type) return resolve_like(checker, owner, ref, body);

    const Signature *signature = resolve_member_signature(scope, owner, ref);
    if (!signature) return NULL;
    // Assemblers let `instance` be left out, so a method is static only if there is such a one.
    Name as_static = method_key(checker->program, ref->name, signature, ref->arity, true);
    bool is_static = !ref->is_instance && find_member(checker, owner->typical, as_static);
    return resolve_method(checker, owner, ref, signature, is_static);
}

static void override_explicitly(const Scope *scope, Class *class, const MemberRef *ref, Method *body) {
    Checker *checker = scope->checker;
    Arena *arena = checker->arena;
    Method *declaration = resolve_side(scope, class, ref, body);
    if (!declaration) return;
    if (!declaration->slot) {
        error_at(checker->diagnostics, ref->pos, TAG_OVERRIDE, "'%s' is not virtual",
                 method_description(arena, declaration));
        return;
    }
    bool is_static = !method_has_this(declaration);
    bool has_right_sort = is_static ? !method_has_this(body) : method_has_this(body) && body->slot;
    if (!has_right_sort || !fits_slot(checker, declaration, body)) {
        error_at(checker->diagnostics, ref->pos, TAG_OVERRIDE,
                 "'%s' can override '%s' only if it is %s and has the same signature",
                 method_description(arena, body), method_description(arena, declaration),
                 is_static ? "static" : "virtual");
        return;
    }
    PUSH(arena, class->overrides, {declaration, body});
    override_slot(checker, class, declaration, body, ref->pos);
}

void assign_slots(Checker *checker, Class *class) {
    Scope scope = class_scope(checker, class);
    EACH (method, class->methods)
        if (method->signature && method_has(method, METHOD_VIRTUAL)) assign_slot(checker, class, method);
    EACH (method, class->methods)
        if (method->signature)
            EACH (ref, method->def->overrides) override_explicitly(&scope, class, ref, method);
    EACH (override, class->def->overrides) {
        Method *body = resolve_side(&scope, class, override.body, NULL);
        if (body) override_explicitly(&scope, class, override.declaration, body);
    }
    EACH (filled, class->slots)
        if (filled.declaration->owner != class)
            override_preserved(checker, class, filled.declaration, filled.body, filled.body->def->pos);

    if (is_delegate(class) && (class->overrides.count || class->own_interfaces.count))
        error_at(checker->diagnostics, class->def->pos, TAG_DELEGATE,
                 "a delegate cannot implement an interface or have an '.override'");
}

// Where substitution has made two slots one, the first stands, as it does for the interfaces that they are
// of.
void copy_slots(Checker *checker, Class *class) {
    Substitution by = {checker, class->arguments, NULL};
    EACH (method, class->typical->methods)
        if (method->slot) class->methods.items[method_index]->slot = substitute_method(&by, method->slot);
    EACH (filled, class->typical->slots) {
        Method *slot = substitute_method(&by, filled.declaration);
        bool is_current = map_get(&checker->slots, class->typical, filled.declaration) == filled.body;
        if (is_current && !map_get(&checker->slots, class, slot))
            fill_slot(checker, class, slot, substitute_method(&by, filled.body));
    }
}

// An interface takes a default method back with an override that is abstract and final. As in .NET, a class
// that then supplies none is accepted, and so is one with two defaults to choose from. The call throws.
static bool is_missing(const Method *found) {
    if (!found || !method_has(found, METHOD_ABSTRACT)) return false;
    return !is_interface(found->owner) || !method_has(found, METHOD_FINAL);
}

static void require_implementation(Checker *checker, Class *class, Method *method, Map *reported) {
    if (checker->diagnostics->overflowed || method->is_broken || !method->slot) return;
    if (!is_missing(choose_method(checker, class, method)) || map_get(reported, method->slot, NULL)) return;
    map_put(checker->arena, reported, method->slot, NULL, method);
    EACH (own, class->methods)
        if (own->name == method->name && own->is_broken) return;
    error_at(checker->diagnostics, class->def->pos, TAG_OVERRIDE,
             "class '%s' is not abstract, but does not implement '%s'", class->def->name,
             method_description(checker->arena, method));
    note_at(checker->diagnostics, method->def->pos, "it is declared here");
}

// The nearest ancestor that is not abstract has passed this check already. What it found still holds, unless
// an `.override` below it has redirected a slot that other slots may lead to.
static void require_implementations(Checker *checker, Class *class) {
    Map reported = {0};
    bool is_redirected = false;
    for (Class *at = class; at && (at == class || is_abstract(at) || is_redirected); at = at->super) {
        EACH (method, at->methods)
            if (method_has(method, METHOD_ABSTRACT))
                require_implementation(checker, class, method, &reported);
        EACH (override, at->typical->overrides) {
            Method *declaration =
                substitute_method(&(Substitution){checker, at->arguments, NULL}, override.declaration);
            require_implementation(checker, class, declaration, &reported);
            is_redirected |= !is_interface(declaration->owner);
        }
        // Even a method with a default may have been made abstract again by another interface.
        EACH (interface, at->own_interfaces)
            EACH (method, interface->methods) require_implementation(checker, class, method, &reported);
    }
}

// A method may implement an interface's by its name alone. The pair is new to this class only if the class
// names the interface or declares the method.
static void check_implicit_agreements(Checker *checker, Class *class) {
    if (!class->own_interfaces.count && !class->slots.count) return;
    EACH (interface, class->interfaces) {
        bool is_named = classes_contain(class->own_interfaces, interface);
        EACH (method, interface->methods) {
            if (!method->slot || map_get(&checker->slots, class, method)) continue;
            Method *found = choose_method(checker, class, method);
            if (!found || is_interface(found->owner)) continue;
            if (found->owner == class)
                check_agreement(checker, method, found, found->def->pos);
            else if (is_named)
                check_agreement(checker, method, found, class->def->pos);
        }
    }
}

void check_implementations(Checker *checker, Class *class) {
    if (class->is_broken || is_interface(class)) return;
    check_implicit_agreements(checker, class);
    if (!is_abstract(class)) require_implementations(checker, class);
}
