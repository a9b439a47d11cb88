// From names to fields and methods.
//
// A reference gives a member's types as its class declares them: `List<int32>::Add(!0)`, not `Add(int32)`. So
// the search is in the typical class, and only what it finds is carried over to the instance. That keeps
// `f(!0)` and `f(int32)` apart even where the argument is int32.
#include "check/checker.h"
#include "core/guess.h"

// With no type, this finds a field of that name whatever its type.
Name field_key(Program *program, Name name, const Type *type) { return intern_pair(program, name, type); }

Name method_key(Program *program, Name name, const Signature *signature, uint32_t arity, bool is_static) {
    const void *parts[] = {name, signature, number_key(2 * (uintptr_t)arity + is_static)};
    return intern_bytes(program->arena, &program->interner, (const void *)parts, sizeof parts);
}

Name key_of(Program *program, const Method *method) {
    uint32_t arity = type_count(method->arguments);
    return method_key(program, method->name, method->signature, arity, !method_has_this(method));
}

void *find_member(const Checker *checker, const Class *class, Name key) {
    void *member = NULL;
    for (; class && !member; class = class->super) member = map_get(&checker->members, class, key);
    return member;
}

Method *method_named(Checker *checker, Class *class, const char *name) {
    load_class(checker, class, STAGE_MEMBERS);
    Name wanted = intern(checker->program, name);
    EACH (method, class->methods)
        if (method->name == wanted) return method;
    return NULL;
}

static Scope member_scope(const Scope *scope, const Class *class, const MemberRef *ref) {
    Scope borrowed = *scope;
    borrowed.class_arguments = class->typical->arguments;
    borrowed.method_arguments = placeholders(scope->checker, ref->arity);
    borrowed.is_borrowed = true;
    return borrowed;
}

const Signature *resolve_member_signature(const Scope *scope, const Class *class, const MemberRef *ref) {
    Scope borrowed = member_scope(scope, class, ref);
    return resolve_signature(&borrowed, ref);
}

static void report_missing(Checker *checker, const Class *class, Pos pos, const char *what,
                           const Guess *guess) {
    Diagnostics *diagnostics = checker->diagnostics;
    const char *hint = guess_text(checker->arena, guess);
    Name name = class->def->name;
    if (is_module(class->def)) {
        error_at(diagnostics, pos, TAG_UNKNOWN, "there is no global %s%s", what, hint);
    } else if (is_in_library(class) && !checker->program->framework) {
        error_at(diagnostics, pos, *hint ? TAG_UNKNOWN : TAG_UNSUPPORTED,
                 "the core library's '%s' has no %s%s", name, what, hint);
    } else {
        error_at(diagnostics, pos, TAG_UNKNOWN, "class '%s' has no %s%s", name, what, hint);
    }
}

static void report_missing_field(Checker *checker, const Class *class, const MemberRef *ref,
                                 const Type *type) {
    const Field *namesake = find_member(checker, class, field_key(checker->program, ref->name, NULL));
    if (namesake && namesake->type->role == ROLE_ERROR) return;
    Guess guess = {.misspelt = ref->name};
    for (const Class *at = class; at && !namesake; at = at->super)
        EACH (other, at->fields) guess_consider(&guess, other->name);

    const char *what =
        arena_print(checker->arena, "field '%s %s'", type_name(checker->arena, type), ref->name);
    report_missing(checker, class, ref->pos, what, &guess);
    if (namesake)
        note_at(checker->diagnostics, namesake->def->pos, "its field '%s' is '%s'", ref->name,
                type_name(checker->arena, namesake->type));
}

static bool wants_report(const Checker *checker, const Class *class) {
    return !class->is_broken && !checker->diagnostics->overflowed;
}

Field *resolve_field(const Scope *scope, Class *class, const MemberRef *ref) {
    Checker *checker = scope->checker;
    Scope borrowed = member_scope(scope, class, ref);
    Type *type = resolve_type(&borrowed, ref->type, USE_VALUE);
    if (type->role == ROLE_ERROR) return NULL;

    Class *typical = class->typical;
    load_class(checker, typical, STAGE_MEMBERS);
    const Field *field = find_member(checker, typical, field_key(checker->program, ref->name, type));
    if (field) return substitute_field(&(Substitution){checker, class->arguments, NULL}, field);
    if (wants_report(checker, typical)) report_missing_field(checker, typical, ref, type);
    return NULL;
}

static void report_missing_method(Checker *checker, const Class *class, const MemberRef *ref,
                                  const Signature *signature, bool is_static) {
    enum { MOST_CANDIDATES = 5 };
    Arena *arena = checker->arena;
    Guess guess = {.misspelt = ref->name};
    Methods candidates = {0};
    for (const Class *at = class; at; at = at->super) {
        EACH (method, at->methods) {
            if (method->name != ref->name) {
                guess_consider(&guess, method->name);
                continue;
            }
            if (!method->signature) return; // it may be the one that was meant
            if (candidates.count < MOST_CANDIDATES) PUSH(arena, candidates, method);
        }
    }
    if (candidates.count) guess.best = NULL;

    const char *name = ref->arity ? arena_print(arena, "%s<[%u]>", ref->name, ref->arity) : ref->name;
    const char *what = arena_print(arena, "%s method '%s'", is_static ? "static" : "instance",
                                   signature_description(arena, name, signature));
    report_missing(checker, class, ref->pos, what, &guess);
    EACH (method, candidates)
        note_at(checker->diagnostics, method->def->pos, "there is '%s %s'",
                method_has_this(method) ? "instance" : "static", method_description(arena, method));
}

// Returns a listed method. An interface also has the methods of those that it extends.
Method *resolve_method(Checker *checker, Class *class, const MemberRef *ref, const Signature *signature,
                       bool is_static) {
    Class *typical = class->typical;
    load_class(checker, typical, STAGE_MEMBERS);
    Name key = method_key(checker->program, ref->name, signature, ref->arity, is_static);
    Method *method = find_member(checker, typical, key);
    if (is_interface(typical))
        EACH (interface, typical->interfaces)
            if (!method) method = map_get(&checker->members, interface, key);
    if (method) return substitute_method(&(Substitution){checker, class->arguments, NULL}, method);
    if (wants_report(checker, typical)) report_missing_method(checker, typical, ref, signature, is_static);
    return NULL;
}
