// Which types the lifetime rule can follow.
//
// A *carrier* is a `byreflike` type parameter, or a value class that is marked IsByRefLike and holds
// pointers, none of them to a type that holds one itself. So a carrier is at most one pointer away from a
// variable, and a signature says enough about it. Whatever else holds a pointer, or points to such a thing,
// is *confined*.
#include "check/checker.h"

static bool holds_any_pointer(Checker *checker, const Type *type) {
    if (type->kind == KIND_VALUE) load_class(checker, type->class, STAGE_LAYOUT);
    return holds_pointer(type);
}

// This cannot be part of the layout, because a value class may point to itself.
static bool has_deep_pointer(Checker *checker, const Type *type) {
    if (type->kind == KIND_POINTER) return holds_any_pointer(checker, type->element);
    if (!holds_pointer(type)) return false;
    Class *class = type->class;
    if (class->pointer_depth == POINTERS_UNEXAMINED) {
        bool is_deep = false;
        EACH (field, class->fields)
            is_deep |= is_instance_field(field) && has_deep_pointer(checker, field->type);
        class->pointer_depth = is_deep ? POINTERS_DEEP : POINTERS_SHALLOW;
    }
    return class->pointer_depth == POINTERS_DEEP;
}

// A generic class's methods are verified in its typical instance. If that is no carrier they promise nothing,
// so the other instances cannot be carriers either.
bool is_carrier(Checker *checker, const Type *type) {
    if (type->kind != KIND_VALUE || !holds_any_pointer(checker, type)) return false;
    const Class *class = type->class;
    if (class->parameter) return true;
    return class_has(class, CLASS_BY_REF_LIKE) && !has_deep_pointer(checker, type) &&
           !has_deep_pointer(checker, class->typical->type);
}

bool points_to_carrier(Checker *checker, const Type *type) {
    return type->kind == KIND_POINTER && is_carrier(checker, type->element);
}

bool is_confined(Checker *checker, const Type *type) {
    const Type *target = type->kind == KIND_POINTER ? type->element : type;
    return holds_any_pointer(checker, target) && !is_carrier(checker, target);
}

bool returns_under_lifetimes(const Scope *scope, const Type *result) {
    return !is_strict(scope) && holds_any_pointer(scope->checker, result) &&
           !is_confined(scope->checker, result);
}

void note_not_carrier(const Scope *scope, const Type *type) {
    if (is_strict(scope) || type->kind != KIND_VALUE || !is_confined(scope->checker, type)) return;
    const ClassDef *def = type->class->def;
    const char *reason = def->flags & CLASS_BY_REF_LIKE ? "it may point to a type that holds a pointer"
                                                        : "it is not marked 'IsByRefLike'";
    note_at(scope->checker->diagnostics, def->pos, "the lifetime rule does not cover '%s', because %s",
            def->name, reason);
}
