// Who may name what (ECMA-335 I.8.5.3). A program is one assembly, and the core library is another.
#include "check/checker.h"

static bool is_within(const Class *class, const Class *outer) {
    while (class && class != outer) class = class->enclosing;
    return class != NULL;
}

static bool is_in_family(const Class *class, const Class *owner) {
    while (class && !class_inherits(class, owner) && !(class->flags & IS_BROKEN)) class = class->enclosing;
    return class != NULL;
}

static bool in_same_assembly(const Class *a, const Class *b) { return !((a->flags ^ b->flags) & IS_LIBRARY); }

static bool may_access(const Checker *checker, const Class *owner, Access access) {
    const Class *scope = checker->scope;
    if (access == ACCESS_PUBLIC || owner == checker->program->globals) return true;
    switch (access) {
    case ACCESS_PRIVATE: return is_within(scope, owner);
    case ACCESS_FAMILY: return is_in_family(scope, owner);
    case ACCESS_FAMILY_AND_ASSEMBLY: return is_in_family(scope, owner) && in_same_assembly(scope, owner);
    case ACCESS_FAMILY_OR_ASSEMBLY: return is_in_family(scope, owner) || in_same_assembly(scope, owner);
    default: return in_same_assembly(scope, owner);
    }
}

bool check_access(Checker *checker, const Class *owner, Access access, Name name, Pos pos, Pos declaration) {
    if (may_access(checker, owner, access)) return true;
    const char *circle = access == ACCESS_PRIVATE ? "" : " and its subclasses";
    if (access == ACCESS_ASSEMBLY)
        error_at(checker->diagnostics, pos, TAG_ACCESS, "'%s' is internal to the core library", name);
    else
        error_at(checker->diagnostics, pos, TAG_ACCESS, "'%s' can be used only within '%s'%s", name,
                 owner->name, circle);
    note_at(checker->diagnostics, declaration, "it is declared here");
    return false;
}

bool check_class_access(Checker *checker, const Class *class, Pos pos) {
    for (; class->enclosing; class = class->enclosing)
        if (!check_access(checker, class->enclosing, class->access, class->name, pos, class->pos))
            return false;
    return true;
}

// A subclass reaches a `family` member only through objects of its own class.
bool may_reach_through(const Checker *checker, const Class *owner, Access access, const Type *receiver) {
    bool needs_family = access == ACCESS_FAMILY || access == ACCESS_FAMILY_AND_ASSEMBLY ||
                        (access == ACCESS_FAMILY_OR_ASSEMBLY && !in_same_assembly(checker->scope, owner));
    if (!needs_family || !is_reference(receiver) || receiver->role == ROLE_NULL) return true;
    for (const Class *scope = checker->scope; scope; scope = scope->enclosing)
        if (class_inherits(scope, owner) && class_inherits(receiver->class, scope)) return true;
    return false;
}
