// What the checker's files share.
#pragma once

#include "core/limits.h"
#include "model/types.h"

typedef struct {
    Type *element;
    Pos pos;
} ElementUse;

typedef struct {
    Program *program;
    Arena *arena;
    Diagnostics *diagnostics;
    Class *scope;                  // the class whose text is being checked
    LIST(ElementUse) element_uses; // confined once every value class is laid out
    Map absent_classes;            // by name
    Map joins;                     // (class, class) to their least upper bound
} Checker;

static inline bool in_library(const Checker *checker) { return checker->scope->flags & IS_LIBRARY; }
// The core library is standard IL at every level.
static inline bool is_strict(const Checker *checker) {
    return program_is_strict(checker->program) && !in_library(checker);
}
static inline bool is_error(const Type *type) {
    return type->role == ROLE_ERROR || (type->class && (type->class->flags & IS_BROKEN));
}

// Whether C sees the same bytes as IL does.
static inline bool is_blittable(const Type *type) {
    if (type->kind != KIND_VALUE)
        return kind_is_number(type->kind) && type->kind != KIND_BOOL && type->kind != KIND_CHAR;
    return !type->class->is_marshalled && type->class->scalar_count;
}

// names.c. These report what they cannot find, and return NULL or the error type.
typedef enum { USE_VALUE, USE_RESULT, USE_OPERAND } TypeUse;
Class *resolve_class(Checker *checker, const TypeRef *ref);
Type *resolve_type(Checker *checker, const TypeRef *ref, TypeUse use);
const Signature *resolve_signature(Checker *checker, const MemberRef *ref);
Field *resolve_field(Checker *checker, const Class *class, const MemberRef *ref);
Method *resolve_method(Checker *checker, const Class *class, const MemberRef *ref, const Signature *signature,
                       bool is_static);
Name method_key(Program *program, Name name, const Signature *signature, bool is_static);
// Looks in the class and its ancestors, and reports nothing.
void *find_member(const Program *program, const Class *class, Name key);

// access.c
bool check_access(Checker *checker, const Class *owner, Access access, Name name, Pos pos, Pos declaration);
bool check_class_access(Checker *checker, const Class *class, Pos pos);
bool may_reach_through(const Checker *checker, const Class *owner, Access access, const Type *receiver);

// confinement.c
typedef enum {
    ESCAPE_FIELD,
    ESCAPE_STATIC,
    ESCAPE_ELEMENT,
    ESCAPE_RESULT,
    ESCAPE_STIND,
    ESCAPE_REF_STFLD,
    ESCAPE_VAL_STFLD,
    ESCAPE_BOX,
    ESCAPE_TAIL_CALL,
} Escape;
// Returns false, with an error, if a value of this type would carry a pointer out by this route.
bool confine(Checker *checker, Escape route, const Type *type, Pos pos);

// hierarchy.c
void check_hierarchy(Checker *checker);

// joins.c
Type *join_references(Checker *checker, Type *a, Type *b);

// fields.c
void declare_fields(Checker *checker, Class *class);
void lay_out(Checker *checker, Class *class, uint32_t depth);
void confine_fields(Checker *checker, const Class *class);

// methods.c
void declare_methods(Checker *checker, Class *class);
// The paper's constructor, if the class has it.
Method *paper_constructor(Checker *checker, Class *class);

// pinvoke.c
void check_pinvoke(Checker *checker, Method *method);

// overrides.c
void assign_slots(Checker *checker, Class *class);
void resolve_overrides(Checker *checker, Class *class);
void check_implementations(Checker *checker, Class *class);

// operands.c
bool resolve_operands(Checker *checker, Method *method);

// regions.c
bool build_regions(Checker *checker, Method *method);

// flow.c
bool verify_body(Checker *checker, Method *method);

// strict.c
void mark_abbreviations(Method *method);
void check_strict_class(Checker *checker, const Class *class);
void check_strict_body(Checker *checker, const Method *method);
