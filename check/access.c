// Who may name what (ECMA-335 I.8.5.3). This goes by definitions: all the instances of a generic class may
// use each other's private members.
#include "check/checker.h"

static bool is_within(const ClassDef *class, const ClassDef *outer) {
    while (class && class != outer) class = class->enclosing;
    return class != NULL;
}

static bool descends_from(const Class *class, const ClassDef *def) {
    EACH (ancestor, class->lineage)
        if (ancestor->def == def) return true;
    EACH (interface, class->interfaces)
        if (interface->def == def) return true;
    return class->is_broken;
}

static bool extends(Checker *checker, const ClassDef *def, const ClassDef *ancestor) {
    Class *class = typical_class(checker, def);
    load_class(checker, class, STAGE_SUPERTYPES);
    return descends_from(class, ancestor);
}

static bool is_in_family(const Scope *scope, const ClassDef *owner) {
    const ClassDef *class = scope->class;
    while (class && !extends(scope->checker, class, owner)) class = class->enclosing;
    return class != NULL;
}

static bool is_in_assembly(const Scope *scope, const ClassDef *owner) {
    const Assembly *own = scope->class->assembly;
    if (own == owner->assembly) return true;
    if (!own->name || owner->assembly->is_library) return false; // any assembly could claim a friend's name
    Name key = assembly_key(scope->checker->program, own->name);
    EACH (friend, owner->assembly->friends)
        if (friend == key) return true;
    return false;
}

static bool may_access(const Scope *scope, const ClassDef *owner, Access access) {
    if (is_module(owner) || is_trusted(scope)) return true;
    switch (access) {
    case ACCESS_PUBLIC: return true;
    case ACCESS_PRIVATE: return is_within(scope->class, owner);
    case ACCESS_FAMILY: return is_in_family(scope, owner);
    case ACCESS_ASSEMBLY: return is_in_assembly(scope, owner);
    case ACCESS_FAMILY_AND_ASSEMBLY: return is_in_family(scope, owner) && is_in_assembly(scope, owner);
    case ACCESS_FAMILY_OR_ASSEMBLY: return is_in_family(scope, owner) || is_in_assembly(scope, owner);
    }
    UNREACHABLE("these are all the levels of access");
}

bool check_access(const Scope *scope, const ClassDef *owner, Access access, Name name, Pos pos,
                  Pos declared) {
    Diagnostics *diagnostics = scope->checker->diagnostics;
    if (may_access(scope, owner, access)) return true;
    if (access == ACCESS_ASSEMBLY && owner->assembly->name) {
        error_at(diagnostics, pos, TAG_ACCESS, "'%s' is internal to '%s'", name, owner->assembly->name);
    } else if (access == ACCESS_ASSEMBLY) {
        error_at(diagnostics, pos, TAG_ACCESS, "'%s' is internal to the core library", name);
    } else {
        error_at(diagnostics, pos, TAG_ACCESS, "'%s' can be used only within '%s'%s", name, owner->name,
                 access == ACCESS_PRIVATE ? "" : " and its subclasses");
    }
    note_at(diagnostics, declared, "it is declared here");
    return false;
}

bool check_type_access(const Scope *scope, const Type *type, Pos pos) {
    const Class *class = innermost_class(type);
    const ClassDef *def = class->def;
    for (; def->enclosing; def = def->enclosing)
        if (!check_access(scope, def->enclosing, def->access, def->name, pos, def->pos)) return false;
    bool is_internal = def->assembly->image && def->access != ACCESS_PUBLIC;
    if (is_internal && !check_access(scope, def, ACCESS_ASSEMBLY, def->name, pos, def->pos)) return false;
    if (class->arguments)
        EACH (argument, *class->arguments)
            if (!check_type_access(scope, argument, pos)) return false;
    return true;
}

static bool needs_family(const Scope *scope, const ClassDef *owner, Access access) {
    if (access == ACCESS_FAMILY_OR_ASSEMBLY) return !is_in_assembly(scope, owner);
    return access == ACCESS_FAMILY || access == ACCESS_FAMILY_AND_ASSEMBLY;
}

// A subclass reaches a `family` member only through objects of its own class. `receiver` may be such an
// object, or a value, or a pointer to either.
bool may_reach_through(const Scope *scope, const ClassDef *owner, Access access, const Type *receiver) {
    if (!needs_family(scope, owner, access) || is_module(owner) || receiver->role == ROLE_NULL) return true;
    while (receiver->kind == KIND_POINTER) receiver = receiver->element;
    for (const ClassDef *class = scope->class; class; class = class->enclosing)
        if (extends(scope->checker, class, owner) && descends_from(receiver->class, class)) return true;
    return false;
}
