// What the checker's files share. check/verifier.h has what is only for bodies.
#pragma once

#include "check/check.h"
#include "core/limits.h"
#include "core/table.h"
#include "model/names.h"

// A test of a type that is mentioned while classes are still loading, and so has to wait.
typedef struct {
    Pos pos;
    Type *element;   // of an array: it must hold no pointer
    Class *class;    // an instance: its arguments must meet their constraints
    Method *method;  // likewise
    Class *declared; // a class of a binary, which is checked only if it is used
} Obligation;

// A method that may run where another is called, and where the program says so.
typedef struct {
    const Method *declaration, *body;
    Pos pos;
} Agreement;

struct Checker {
    Program *program;
    Arena *arena;
    Diagnostics *diagnostics;

    Map classes;        // (definition, arguments) to a class; with no arguments, the typical one
    Map methods;        // (listed method, arguments) to an instance of a generic method
    Map members;        // (class, key) to a field or a method
    Map slots;          // (class, slot) to the method that the class itself puts there
    Map scopes;         // a type parameter's class to the Scope of its constraints
    Map absent_classes; // by name and number of type parameters
    Map joins;          // (type, type) to their least upper bound
    Map stand_ins;      // (method, exception's name) to a method like it that throws
    Table origins;      // by method: what first needed it
    Map lightest;       // by definition: the instance with the smallest arguments that has a body
    Types placeholders; // !!0, !!1 and so on

    LIST(Obligation) obligations;
    LIST(Agreement) agreements; // overrides and implementations, which wait for the lifetime rule
    uint32_t class_count, method_count;
    uint32_t generic_body_count, expanded_body_count;
    uint32_t nesting; // of the classes whose supertypes are being loaded
};

// Where a name is mentioned: within which class, and what `!0` and `!!0` mean there.
typedef struct {
    Checker *checker;
    const ClassDef *class;
    const TypeList *class_arguments;
    const TypeList *method_arguments;
    bool is_borrowed; // the type parameters are those of a member that is referred to, not the class's own
} Scope;

static inline Scope class_scope(Checker *checker, const Class *class) {
    return (Scope){.checker = checker, .class = class->def, .class_arguments = class->arguments};
}

static inline Scope method_scope(Checker *checker, const Method *method) {
    Scope scope = class_scope(checker, method->owner);
    scope.method_arguments = method->arguments;
    return scope;
}

static inline bool in_library(const Scope *scope) { return scope->class->assembly->is_library; }

static inline bool is_trusted(const Scope *scope) { return scope->class->assembly->is_trusted; }

// The core library is standard IL at every level.
static inline bool is_strict(const Scope *scope) {
    return program_is_strict(scope->checker->program) && !in_library(scope);
}

static inline bool is_error(const Type *type) {
    return type->role == ROLE_ERROR || (type->class && type->class->is_broken);
}

// classes.c: naming a class, which is its first stage.
Class *new_class(Checker *checker, const ClassDef *def, ClassSort sort);
Class *typical_class(Checker *checker, const ClassDef *def);
Class *class_instance(Checker *checker, Class *typical, const TypeList *arguments);
// The type of the object that boxing makes, which for a Nullable<T> is that of a boxed T.
Type *object_type(const Checker *checker, Type *type);
static inline bool is_nullable(const Checker *checker, const Type *type) {
    return type->kind == KIND_VALUE && type->class->def == checker->program->known.nullable;
}

// supertypes.c, layout.c and methods.c: the later stages. Call them through load_class.
void load_supertypes(Checker *checker, Class *class);
void load_layout(Checker *checker, Class *class, uint32_t depth);
void load_members(Checker *checker, Class *class);
void refuse_overlap(Checker *checker, const Field *field);
// Gives a class its superclass, which may be NULL, and the interfaces that it names. These are loaded.
void set_supertypes(Checker *checker, Class *class, Class *super, Classes named);

// expansion.c
bool inherits_expansively(Checker *checker, const ClassDef *def);

// parameters.c
// Makes the types that stand for these parameters, whose constraints will be read in `scope`.
const TypeList *declare_parameters(const Scope *scope, ParameterDefs defs, bool is_of_method);
const TypeList *placeholders(Checker *checker, uint32_t count);
void load_parameter(Checker *checker, Class *class);
// Parameters with the constraints that a listed generic method has in its own instance of its class.
const TypeList *parameters_like(Checker *checker, const Method *method);

// constraints.c
void check_class_arguments(Checker *checker, const Class *class, Pos pos);
void check_method_arguments(Checker *checker, const Method *method, Pos pos);
bool constraints_agree(Checker *checker, const Method *declaration, Method *body);

// variance.c
void check_variance(Checker *checker, const Class *class);

// substitution.c: replaces type parameters by position. A list that is NULL leaves its parameters alone.
typedef struct {
    Checker *checker;
    const TypeList *class_arguments;
    const TypeList *method_arguments;
} Substitution;
Type *substitute_type(const Substitution *by, Type *type);
Class *substitute_class(const Substitution *by, Class *class);
const Signature *substitute_signature(const Substitution *by, const Signature *signature);
Field *substitute_field(const Substitution *by, const Field *field);
Method *substitute_method(const Substitution *by, Method *method);

// lookup.c
// Reports nothing, and loads nothing.
const ClassDef *find_definition(const Scope *scope, const TypeRef *ref);
bool names_framework(const TypeRef *ref);

// names.c. These report what they cannot find, and return NULL or the error type.
typedef enum { USE_VALUE, USE_RESULT, USE_OPERAND } TypeUse;
Class *resolve_class(const Scope *scope, const TypeRef *ref);
Type *resolve_type(const Scope *scope, const TypeRef *ref, TypeUse use);
const TypeList *resolve_type_arguments(const Scope *scope, TypeRefs refs);
const Signature *resolve_signature(const Scope *scope, const MemberRef *ref);

// members.c. These too report what they cannot find.
Name field_key(Program *program, Name name, const Type *type);
Name method_key(Program *program, Name name, const Signature *signature, uint32_t arity, bool is_static);
Name key_of(Program *program, const Method *method);
// Looks in the class and its ancestors, and reports nothing.
void *find_member(const Checker *checker, const Class *class, Name key);
// The signature in a reference to a member of `class`, in terms of that class's own type parameters.
const Signature *resolve_member_signature(const Scope *scope, const Class *class, const MemberRef *ref);
Field *resolve_field(const Scope *scope, Class *class, const MemberRef *ref);
Method *resolve_method(Checker *checker, Class *class, const MemberRef *ref, const Signature *signature,
                       bool is_static);

// fields.c
void declare_fields(Checker *checker, Class *class);
void finish_fields(Checker *checker, const Class *class);

// methods.c
Method *new_method(Checker *checker, const MethodDef *def, Class *owner, const Signature *signature);
// Completes every type that a call of the method moves. Returns false if its signature is in error.
bool complete_signature(Checker *checker, const Method *method);
// The method as its class lists it, without its own type arguments.
Method *listed_method(Method *method);
Method *method_instance(Checker *checker, Method *listed, const TypeList *arguments);
// The paper's constructor, if the class has it.
Method *paper_constructor(Checker *checker, Class *class);
// Whether it has a public constructor that takes nothing, and is not abstract.
bool has_default_constructor(const Checker *checker, const Class *class);

// pinvoke.c
void check_pinvoke(Checker *checker, Method *method);
// The same for a method of a binary, which also needs trust.
void check_native_call(Checker *checker, Method *method);
// Whether C sees the same bytes as IL does.
bool is_blittable(const Type *type);

// overrides.c
void assign_slots(Checker *checker, Class *class);
void copy_slots(Checker *checker, Class *class);
void check_implementations(Checker *checker, Class *class);

// dispatch.c: find_implementation, for listed methods. The result may be abstract, and is NULL if two
// default methods are equally specific.
Method *choose_method(Checker *checker, Class *class, Method *method);
// A static method of the interface for which a class that has the interface has no body, or NULL.
const Method *missing_static_method(Checker *checker, Class *class, Class *interface);

// access.c
bool check_access(const Scope *scope, const ClassDef *owner, Access access, Name name, Pos pos, Pos declared);
bool check_type_access(const Scope *scope, const Type *type, Pos pos);
bool may_reach_through(const Scope *scope, const ClassDef *owner, Access access, const Type *receiver);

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

// carriers.c
bool is_carrier(Checker *checker, const Type *type);
bool points_to_carrier(Checker *checker, const Type *type);
// Whether it is or holds a pointer that the lifetime rule does not follow, so that only confinement applies.
bool is_confined(Checker *checker, const Type *type);
// Whether the lifetime rule judges a result of this type, which confinement would refuse.
bool returns_under_lifetimes(const Scope *scope, const Type *result);
// Adds to an error of confinement's why the lifetime rule could not take over, for a value class.
void note_not_carrier(const Scope *scope, const Type *type);

// lifetimes/
// Applies the lifetime rule to a verified typical instance. Returns false after an error.
bool check_lifetimes(Checker *checker, const Method *method);
// Applies it to the overrides and implementations that have been met so far.
void check_agreements(Checker *checker);
// Whether a call can hand back a pointer: as its result, or in a carrier behind an argument.
bool may_hand_back_pointer(Checker *checker, const Method *method);

// trust.c
bool needs_trust(const Method *callee);
// Reports an error unless the scope may take this definition for the class that it names.
bool may_rely_on(const Scope *scope, const ClassDef *def, Pos pos);
// Refuses a class that extends, implements or overrides what .NET's library keeps to itself.
void check_library_internals(Checker *checker, const Class *class);
Tag unverifiable_tag(const Assembly *assembly);
// Adds to an error the option that would allow the code.
void note_trust(Checker *checker, const Assembly *assembly);

// strict.c
void check_strict_class(Checker *checker, const Class *class);

// check.c
// Verifies a typical instance, once. Returns NULL if it has an error.
const Body *verify_method(Checker *checker, Method *method);
void discharge_obligations(Checker *checker);

// specialise.c
// A method with the signature of another, which throws an exception of this library class.
Method *stand_in_for(Checker *checker, const Method *method, const char *exception, const char *message);

// A static method that takes nothing and throws, because `method` is unsupported for this reason.
Method *failure_for(Checker *checker, const Method *method, const char *reason);

// bind.c
void bind_instructions(Checker *checker, const Method *method, Body *body);
