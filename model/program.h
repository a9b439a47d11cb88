// The program model: what the parser builds, the checker completes, and the back ends read.
#pragma once

#include "core/diagnostics.h"
#include "model/body.h"
#include "model/marshal.h"

typedef enum { LEVEL_BIL, LEVEL_BIL_LIBERAL, LEVEL_IL } Level;

// What the verifier knows of a value beyond how it is stored.
typedef enum {
    ROLE_PLAIN,
    ROLE_ERROR,    // already reported, so that it causes no other error
    ROLE_NULL,     // the null reference
    ROLE_UNBUILT,  // `this` before a constructor has called its base
    ROLE_READONLY, // the result of `readonly. ldelema`
} Role;

// Types are interned: equal types are equal pointers.
struct Type {
    Kind kind;
    Role role;
    uint32_t rank;  // of an array; 0 for a vector
    uint32_t depth; // how many arrays and pointers are wrapped around a class
    Class *class;   // System.Int32 for int32, System.Array for an array, and so on
    Type *element;  // of an array or a pointer; an unmanaged pointer is a KIND_UINT that has one
    Type *pointer;  // to this type
};

typedef enum {
    NAMED_BARE,  // a class name with no keyword: whichever the class is
    NAMED_CLASS, // a reference, so for a value class its box
    NAMED_VALUE,
    NAMED_PRIMITIVE,
    NAMED_ARRAY,
    NAMED_POINTER,
    NAMED_UNMANAGED,
} TypeForm;

// A type by name, before the checker resolves it.
struct TypeRef {
    TypeForm form;
    Pos pos;
    Kind primitive;
    uint32_t rank;
    Name name;
    Name assembly; // if given
    TypeRef *element;
};

// A field or method by name.
struct MemberRef {
    Pos pos;
    TypeRef *owner; // NULL for a global
    Name name;
    TypeRef *type; // of the field or the result
    LIST(TypeRef *) parameters;
    Name modifiers;
    TypeRef *constrained;
    bool is_method, is_instance;
};

// Signatures are interned too. They leave out `this`.
typedef struct {
    Type *result;
    Name modifiers; // `modopt` and `modreq` mean nothing but tell overloads apart
    size_t count;
    Type *parameters[];
} Signature;

typedef enum {
    ACCESS_PUBLIC,
    ACCESS_PRIVATE,
    ACCESS_FAMILY,
    ACCESS_ASSEMBLY,
    ACCESS_FAMILY_AND_ASSEMBLY,
    ACCESS_FAMILY_OR_ASSEMBLY,
} Access;

// The attributes of classes, fields and methods.
enum {
    IS_VALUE = 1 << 0,
    IS_INTERFACE = 1 << 1,
    IS_ENUM = 1 << 2,
    IS_DELEGATE = 1 << 3,
    IS_ABSTRACT = 1 << 4,
    IS_SEALED = 1 << 5,
    IS_SEQUENTIAL = 1 << 6,
    IS_EXPLICIT = 1 << 7,
    IS_BEFORE_FIELD_INIT = 1 << 8,
    IS_FLAGS = 1 << 9, // an enum with [Flags]
    IS_LIBRARY = 1 << 10,
    IS_STATIC = 1 << 11,
    IS_LITERAL = 1 << 12,
    IS_INIT_ONLY = 1 << 13,
    IS_VIRTUAL = 1 << 14,
    IS_NEW_SLOT = 1 << 15,
    IS_FINAL = 1 << 16,
    IS_CONSTRUCTOR = 1 << 17,
    IS_PAPER_CONSTRUCTOR = 1 << 18, // has no body: it stores one argument in each field
    IS_RUNTIME = 1 << 19,           // a member of a delegate
    IS_PINVOKE = 1 << 20,
    IS_UNICODE = 1 << 21, // a pinvoke method that takes UTF-16
    IS_NO_INLINE = 1 << 22,
    IS_PURE = 1 << 23,   // a native method that neither touches memory nor throws
    IS_BROKEN = 1 << 24, // has an error that is already reported
    IS_JOIN = 1 << 25,   // not declared: a superclass and some interfaces, where two paths meet
    IS_BOXING = 1 << 26, // a native method that makes boxes or arrays of a class that it finds as it runs
    IS_PRESERVING_OVERRIDES = 1 << 27, // a method with [PreserveBaseOverrides]
};

struct Field {
    Name name;
    Pos pos;
    uint32_t flags;
    Access access;
    Class *owner;
    TypeRef *type_ref;
    Type *type;
    uint32_t offset; // from the first field; a box puts its class word before that
    uint32_t declared_offset;
    bool has_offset;
    int64_t constant; // of an integer literal
    Marshal marshal;
    Name data_label;
    const uint8_t *data; // the initial bytes of a static field that is `at` a label
};

typedef struct {
    Name name;       // may be NULL
    Marshal marshal; // of a parameter
    TypeRef *type_ref;
    Type *type;
} Variable;

struct Method {
    Name name;
    Pos pos;
    uint32_t flags;
    Access access;
    uint32_t index; // among all the program's methods
    Class *owner;
    MemberRef declared;
    const Signature *signature;
    LIST(Variable) variables; // `this`, the parameters, then the locals
    uint32_t argument_count;
    Code code;
    LIST(Clause *) clauses;
    LIST(LineMark) lines;
    LIST(MemberRef *) override_refs;
    Name native;         // the C function that implements it
    Name native_library; // of a pinvoke method
    Marshal result_marshal;
    Method *slot; // of a virtual method: the one that introduced it
    uint32_t max_stack;
    bool reads_zeroed_pointer; // may use a pointer local before storing to it
};

typedef LIST(Class *) Classes;
typedef LIST(Field *) Fields;
typedef LIST(Method *) Methods;

// A class-level `.override`.
typedef struct {
    MemberRef *declaration, *body;
} OverrideRef;

typedef struct {
    Method *declaration, *body;
} Override;

struct Class {
    Name name; // with its namespace; a nested class is Outer/Inner
    Pos pos;
    uint32_t flags;
    Access access;
    Class *enclosing;
    TypeRef *super_ref;
    LIST(TypeRef *) interface_refs;
    LIST(OverrideRef) override_refs;
    Fields fields;
    Methods methods;
    uint32_t pack, declared_size;
    uint32_t inline_length; // from [InlineArray], or 0

    // The checker fills in the rest.
    Class *super;
    Classes own_interfaces; // those it names, and what they extend
    Classes interfaces;     // with the inherited ones
    Classes subclasses;
    uint32_t depth;
    uint32_t order, order_end; // it and its descendants are the numbers from `order` up to `order_end`
    Type *type;                // what its bare name means
    Type *boxed;               // `class C`
    Method *initializer;       // .cctor
    Method *invoke;            // of a delegate
    Method *paper_constructor; // made on first use
    LIST(Override) overrides;  // from `.override`, in either form
    bool has_real_constructor; // declared here or above
    uint32_t size, alignment;  // of the fields, inherited ones included
    uint32_t scalar_count;     // in all fields at any depth
    uint32_t nesting;          // of value classes within it
    bool has_references;
    bool is_marshalled;         // C lays out one of its fields differently
    Field *pointer_field;       // one that makes it hold a pointer
    const Classes *latest_list; // of interfaces that it was added to
    enum { UNVISITED, VISITING, VISITED } visit;
};

// Library classes that the compiler itself needs.
#define KNOWN_CLASSES(X)                         \
    X(object, "System.Object")                   \
    X(value_type, "System.ValueType")            \
    X(enumeration, "System.Enum")                \
    X(string, "System.String")                   \
    X(array, "System.Array")                     \
    X(delegate, "System.MulticastDelegate")      \
    X(exception, "System.Exception")             \
    X(type_handle, "System.RuntimeTypeHandle")   \
    X(field_handle, "System.RuntimeFieldHandle") \
    X(method_handle, "System.RuntimeMethodHandle")

typedef struct {
    Arena *arena;
    Level level;
    bool confined; // false under --no-confinement
    Sources sources;
    Diagnostics diagnostics;
    Interner interner;

    Classes classes; // once checked, each comes after its superclass
    Methods methods;
    Class *globals; // holds the fields and methods that are outside any class
    Method *entry_point;
    bool wraps_throws; // the assembly asks for WrapNonExceptionThrows
    uint32_t instruction_count;
    Text data;                 // all `.data`, end to end
    bool has_unaligned_fields; // through `.pack` or explicit offsets
    struct {
#define X(member, name) Class *member;
        KNOWN_CLASSES(X)
#undef X
    } known;
    Type *primitives[KIND_F64 + 1];
    Type *null_type, *error_type;

    Map user_classes, library_classes; // by name
    Map members;                       // (class, member_key) to a field or method
    Map implementations;               // (class, slot) to the method that the class itself puts there
    Map derived_types;
    Map string_literals;
    Map data_labels; // to offsets in `data`
} Program;

Program *program_new(Arena *arena, Level level);
Name intern(Program *program, const char *text);
static inline bool program_is_strict(const Program *program) { return program->level < LEVEL_IL; }
static inline bool program_has_errors(const Program *program) {
    return program->diagnostics.errors.count > 0;
}

Class *library_class(Program *program, const char *name);
// The key of a member within its class. `shape` is its type or signature, or NULL for the first field of that
// name.
Name member_key(Program *program, Name name, const void *shape);
// The first method of that name, for library members that have no overloads.
Method *method_named(Program *program, const Class *class, const char *name);
// The instance fields, inherited ones first.
Fields instance_fields(Arena *arena, const Class *class);

static inline bool method_has_this(const Method *method) { return !(method->flags & IS_STATIC); }
// A C function that the core library calls without declaring it.
static inline bool method_is_runtime_function(const Method *method) { return method->native && !method->pos; }
static inline bool is_instance_field(const Field *field) { return !(field->flags & IS_STATIC); }
bool method_has_filter(const Method *method);
// Whether a call runs the type initialiser of the method's class first (ECMA-335 I.8.9.5).
bool method_triggers_initializer(const Method *method);
// What a virtual or interface method dispatches to for an object of this class; NULL or abstract if nothing.
Method *find_implementation(Program *program, const Class *class, Method *method);
// The class of what `ldtoken` pushes.
Class *handle_class(const Program *program, const MemberRef *ref);
// How many values a checked instruction pops.
uint32_t instr_pops(const Method *method, const Instr *instr);

// Where a position in a method came from, after `.line` directives. Only those give a column.
Location method_location(Program *program, const Method *method, Pos pos);
// "Class::method".
const char *method_name(Program *program, const Method *method);
// "int32 Class::method(int32)".
const char *method_description(Program *program, const Method *method);
