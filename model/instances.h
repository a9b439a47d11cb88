// Instances: the types, classes, fields and methods that the checker makes from definitions, and that the
// back ends read. An instance is a definition with type arguments. Instances are interned, so equal ones are
// equal pointers. `List<int32>` and `List<string>` are two classes with one definition.
//
// Every definition also has a *typical* instance, whose arguments are its own type parameters: `List<T>`.
// That is the one that is checked. The others are made from it by substitution, so they need no checking. A
// class that is not generic has only its typical instance.
#pragma once

#include "model/definitions.h"

typedef struct Type Type;
typedef struct Class Class;
typedef struct Field Field;
typedef struct Method Method;
typedef struct Body Body;

typedef LIST(Type *) Types;
typedef LIST(Class *) Classes;
typedef LIST(Field *) Fields;
typedef LIST(Method *) Methods;

// What the verifier knows of a value beyond how it is stored.
typedef enum {
    ROLE_PLAIN,
    ROLE_ERROR,    // already reported, so that it causes no other error
    ROLE_NULL,     // the null reference
    ROLE_UNBUILT,  // `this` before a constructor has called its base
    ROLE_READONLY, // the result of `readonly. ldelema`
} Role;

struct Type {
    Kind kind;
    Role role;
    uint32_t rank;   // of an array; 0 for a vector
    uint32_t weight; // how many names, brackets and stars it takes to write
    bool is_open;    // it mentions a type parameter
    Class *class;    // System.Int32 for int32, System.Array for an array, and so on; NULL for a pointer
    Type *element;   // of an array or a pointer; an unmanaged pointer is a KIND_UINT that has one
    Type *pointer;   // to this type, once it has been asked for
};

// Type arguments. NULL stands for none.
typedef struct {
    uint32_t count;
    uint32_t weight;
    Type *items[];
} TypeList;

static inline uint32_t type_count(const TypeList *list) { return list ? list->count : 0; }

// The types of a method, without `this`.
typedef struct {
    Type *result;
    Name modifiers;
    size_t count;
    Type *parameters[];
} Signature;

// A type parameter is an opaque value class: it can be copied, and boxed, and its box is a subtype of each of
// its bounds. Whatever the verifier allows of such a class is sound for any argument, a reference included.
typedef struct {
    const ParameterDef *def;
    bool is_of_method;
    uint32_t number;
    Types constraints; // as declared
    Types bounds;      // those, and the bounds of each that is a type parameter itself
    bool is_reference; // every argument is a reference type
} Parameter;

typedef enum {
    SORT_CLASS,
    SORT_INTERFACE,
    SORT_DELEGATE,
    SORT_STRUCT, // any value class but an enum
    SORT_ENUM,
    SORT_PARAMETER,
    SORT_JOIN, // not declared: a superclass and some interfaces, where two paths meet
} ClassSort;

// A class is loaded in stages, each when something first needs it. Each includes those before it.
typedef enum { STAGE_NAMED, STAGE_SUPERTYPES, STAGE_LAYOUT, STAGE_MEMBERS } Stage;

// Whether any pointer in a value class points to a type that holds a pointer itself.
typedef enum { POINTERS_UNEXAMINED, POINTERS_SHALLOW, POINTERS_DEEP } PointerDepth;

typedef struct {
    Method *declaration, *body;
} Override;

typedef LIST(Override) Overrides;

struct Class {
    // Once it is named:
    const ClassDef *def;
    const TypeList *arguments;
    Class *typical;
    Parameter *parameter; // if it is one
    uint32_t id;          // a serial number, for tables
    ClassSort sort;
    Stage stage;
    bool is_loading;  // on its way to the next stage
    bool is_complete; // it is laid out, and so is all that a test of subtyping could ask about
    bool is_broken;   // it has an error that is already reported
    Type *type;       // what its bare name means
    Type *boxed;      // `class C`
    Type *vector;     // of an enum: an array of it, which the runtime can make

    // With its supertypes:
    Class *super;
    Classes lineage;        // from System.Object down to itself
    Classes own_interfaces; // those that it names, and what they extend
    Classes interfaces;     // with the inherited ones

    // With its layout:
    Fields fields;
    uint32_t size, alignment; // of the fields, inherited ones included
    uint32_t scalar_count;    // in all fields at any depth
    uint32_t nesting;         // of value classes within it
    uint32_t references_end;  // of the last field that holds one
    bool is_irregular;        // at some depth, fields overlap or repeat, so they do not say what it holds
    bool has_references;
    bool has_handles;           // a library class keeps a native int in it, which may be an address
    const Field *forging_field; // of an untrusted binary: one whose overlap could forge a reference
    bool has_pointers;
    bool has_own_pointers; // it has one whatever its type parameters stand for
    uint32_t cell_count;   // of pointers at any depth; a `byreflike` type parameter counts as one
    PointerDepth pointer_depth;
    bool is_marshalled;   // C lays out one of its fields differently
    Field *pointer_field; // one that makes it hold a pointer

    // With its members:
    Methods methods;
    Overrides overrides;       // from `.override`, in either form
    Overrides slots;           // each slot that the class itself fills, by any means
    Method *initializer;       // .cctor
    Method *invoke;            // of a delegate
    Method *paper_constructor; // made on first use
    bool has_real_constructor; // declared here or above
};

struct Field {
    const FieldDef *def;
    Name name;
    Class *owner;
    Type *type;
    uint32_t offset;     // from the first field; a box puts its class word before that
    uint32_t first_cell; // how many of its owner's cells come before it
    bool is_broken;
    const uint8_t *data; // the initial bytes of a static field that is `at` a label
};

// The generic methods in a class's list have the placeholders `!!0`, `!!1` and so on for arguments, so that
// signatures which differ only in the names of their type parameters are equal.
struct Method {
    const MethodDef *def;
    Name name;
    Class *owner;
    const TypeList *arguments;
    Method *typical;
    uint32_t id; // a serial number, for tables
    uint32_t argument_count;
    const Signature *signature; // NULL if it has an error
    Type *self;                 // the type of `this`, if it has one
    Method *slot;               // of a virtual method: the one that introduced it
    bool is_broken;
    bool is_being_prepared;
    const Body *verified; // of a typical instance: its body as written
    const Body *body;     // what runs, once a back end has asked for it
};

static inline bool class_has(const Class *class, ClassFlag flags) { return class->def->flags & flags; }
static inline bool field_has(const Field *field, FieldFlag flags) { return field->def->flags & flags; }
static inline bool method_has(const Method *method, MethodFlag flags) { return method->def->flags & flags; }

static inline bool is_interface(const Class *class) { return class->sort == SORT_INTERFACE; }
static inline bool is_delegate(const Class *class) { return class->sort == SORT_DELEGATE; }
static inline bool is_enum(const Class *class) { return class->sort == SORT_ENUM; }
static inline bool is_value_class(const Class *class) { return class->sort == SORT_STRUCT || is_enum(class); }
static inline bool is_in_library(const Class *class) { return class->def->assembly->is_library; }
static inline bool is_trusted_class(const Class *class) { return class->def->assembly->is_trusted; }
static inline bool is_typical(const Class *class) { return class == class->typical; }

// A zeroed variable makes a value whatever its class says.
static inline bool is_abstract(const Class *class) {
    return class_has(class, CLASS_ABSTRACT) && !is_value_class(class);
}

static inline bool is_instance_field(const Field *field) { return !field_has(field, FIELD_STATIC); }
static inline bool method_has_this(const Method *method) { return !method_has(method, METHOD_STATIC); }

// Argument 0 is `this`, if there is one.
static inline Type *argument_type(const Method *method, uint32_t index) {
    assert(index < method->argument_count);
    if (!method->self) return method->signature->parameters[index];
    return index ? method->signature->parameters[index - 1] : method->self;
}

// Whether it is written in IL, rather than supplied by C, by the compiler or by a subclass.
static inline bool method_has_body(const Method *method) {
    return !method->def->native &&
           !method_has(method, METHOD_ABSTRACT | METHOD_RUNTIME | METHOD_PAPER_CONSTRUCTOR);
}

// A C function that the core library calls without declaring it.
static inline bool method_is_runtime_function(const Method *method) {
    return method->def->native && !method->def->pos;
}

// Whether a call runs the type initialiser of the method's class first.
bool method_triggers_initializer(const Method *method);
// The setter of a property that C# allows only in an initialiser, and trusts as it does a constructor.
bool is_init_accessor(const Method *method);
// The Marks that apply to an argument, `this` included, wherever they are written.
uint32_t argument_marks(const Method *method, uint32_t index);
bool has_read_only_result(const Method *method);
bool is_read_only_pointer(const Field *field);
// The instance fields, inherited ones first.
Fields instance_fields(Arena *arena, const Class *class);
