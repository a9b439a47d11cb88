// Definitions: assemblies, classes and members as the source declares them. A front end builds them, and
// then nothing changes them, except that a binary body is read late. model/instances.h has what the checker
// makes of them.
#pragma once

#include "model/code.h"
#include "model/marshal.h"

#include <string.h>

typedef struct Assembly Assembly;
typedef struct ClassDef ClassDef;

typedef enum {
    ACCESS_PUBLIC,
    ACCESS_PRIVATE,
    ACCESS_FAMILY,
    ACCESS_ASSEMBLY,
    ACCESS_FAMILY_AND_ASSEMBLY,
    ACCESS_FAMILY_OR_ASSEMBLY,
} Access;

// What a type parameter asks of its argument, and how its class varies with it (ECMA-335 II.10.1.7).
typedef enum {
    PARAMETER_COVARIANT = 1 << 0,     // +
    PARAMETER_CONTRAVARIANT = 1 << 1, // -
    PARAMETER_REFERENCE = 1 << 2,     // class
    PARAMETER_VALUE = 1 << 3,         // valuetype
    PARAMETER_CONSTRUCTOR = 1 << 4,   // .ctor
    PARAMETER_BY_REF_LIKE = 1 << 5,   // allows a value that holds pointers
} ParameterFlag;

typedef struct {
    Name name;
    Pos pos;
    uint32_t flags;
    TypeRefs constraints;
} ParameterDef;

typedef LIST(ParameterDef) ParameterDefs;

typedef enum {
    FIELD_STATIC = 1 << 0,
    FIELD_LITERAL = 1 << 1,
    FIELD_INIT_ONLY = 1 << 2,
    FIELD_THREAD_STATIC = 1 << 3, // [ThreadStatic]
} FieldFlag;

typedef struct {
    Name name;
    Pos pos;
    uint32_t flags;
    uint32_t marks;
    Access access;
    uint32_t index; // among its class's fields
    TypeRef *type;
    bool has_offset;
    uint32_t offset;  // under explicit layout
    int64_t constant; // of an integer literal
    Marshal marshal;
    Name data_label;
} FieldDef;

typedef enum {
    METHOD_STATIC = 1 << 0,
    METHOD_VIRTUAL = 1 << 1,
    METHOD_ABSTRACT = 1 << 2,
    METHOD_NEW_SLOT = 1 << 3,
    METHOD_FINAL = 1 << 4,
    METHOD_CONSTRUCTOR = 1 << 5,
    METHOD_PAPER_CONSTRUCTOR = 1 << 6, // has no body: it stores one argument in each field
    METHOD_RUNTIME = 1 << 7,           // a member of a delegate
    METHOD_PINVOKE = 1 << 8,
    METHOD_UNICODE = 1 << 9, // a pinvoke method that takes UTF-16
    METHOD_NO_INLINE = 1 << 10,
    METHOD_PRESERVES_OVERRIDES = 1 << 11, // [PreserveBaseOverrides]
    METHOD_PURE = 1 << 12,                // a native method that neither touches memory nor throws
    METHOD_BOXING = 1 << 13, // a native method that makes boxes or arrays of a class that it finds as it runs
    METHOD_UNPARSED = 1 << 14,        // its body has a syntax error, which is already reported
    METHOD_UNREAD = 1 << 15,          // it has a body in its assembly, which has not been read yet
    METHOD_SETS_LAST_ERROR = 1 << 16, // a pinvoke method whose errno is kept for the program to read
} MethodFlag;

// An argument or a local.
typedef struct {
    Name name;     // may be NULL
    TypeRef *type; // NULL for `this`
    Marshal marshal;
    uint32_t marks;
} VariableDef;

typedef struct {
    Name name;
    Pos pos;
    uint32_t flags;
    uint32_t marks, result_marks; // the method's own are about `this`
    Access access;
    uint32_t index; // among its class's methods
    ClassDef *owner;
    ParameterDefs type_parameters;
    MemberRef signature;
    Marshal result_marshal;
    LIST(MemberRef *) overrides;
    Name native;             // the C function that implements it
    Name native_library;     // of a pinvoke method
    const char *unsupported; // if it cannot run, why: this completes "the method ..."

    LIST(VariableDef) variables; // `this`, the parameters, then the locals
    uint32_t argument_count;
    CodeDef code; // ends with the implicit `ret`
    LIST(ClauseDef *) clauses;
    LIST(LineMark) lines;
    uint32_t token; // in its assembly, if that is binary
    Pos code_start; // likewise; each byte of code has a position from there on
} MethodDef;

typedef enum {
    CLASS_VALUE = 1 << 0, // these two are keywords; a class may also be either by what it extends
    CLASS_ENUM = 1 << 1,
    CLASS_INTERFACE = 1 << 2,
    CLASS_ABSTRACT = 1 << 3,
    CLASS_SEALED = 1 << 4,
    CLASS_SEQUENTIAL = 1 << 5,
    CLASS_EXPLICIT = 1 << 6,
    CLASS_BEFORE_FIELD_INIT = 1 << 7,
    CLASS_FLAGS = 1 << 8,        // an enum with [Flags]
    CLASS_OF_VECTORS = 1 << 9,   // a library interface I<T> that every T[] implements
    CLASS_BY_REF_LIKE = 1 << 10, // [IsByRefLike]
    CLASS_OWN_FIELDS = 1 << 11,  // a patch of the framework that drops the original's instance fields
} ClassFlag;

// A class-level `.override`.
typedef struct {
    MemberRef *declaration, *body;
} OverrideDef;

struct ClassDef {
    Name name; // with its namespace; a nested class is Outer/Inner
    Pos pos;
    uint32_t flags;
    uint32_t marks; // about `this` in its methods
    Access access;
    Assembly *assembly;
    ClassDef *enclosing;
    ParameterDefs type_parameters;
    TypeRef *super; // if given
    TypeRefs interfaces;
    LIST(OverrideDef) overrides;
    LIST(FieldDef *) fields;
    LIST(MethodDef *) methods;
    uint32_t pack;
    uint32_t size;
    uint32_t inline_length; // [InlineArray]
};

enum { VERSION_PARTS = 4 };

// What a full name calls an assembly.
typedef struct {
    Name name; // NULL unless the text declares one assembly, with no key or culture
    uint16_t version[VERSION_PARTS];
    uint32_t declaration_count;
} Identity;

// Each binary file is an assembly. All of a program's text is one more, and so is the built-in library.
struct Assembly {
    Name name;           // that of a text's first `.assembly`, if any
    struct Image *image; // NULL for text. A binary's classes are read on demand, through read/read.h.
    Source *source;      // of a binary
    Identity identity;
    LIST(Name) friends; // the keys of the assemblies that may use its internals
    bool is_library;    // it is the built-in library, or a part of .NET's
    bool is_trusted;    // its code need not be verifiable
    bool is_reference;  // it is only for compilers to read
    bool wraps_throws;  // an object that is thrown and is not an Exception is wrapped in one
    ClassDef *module;   // holds the fields and methods that are outside any class
    LIST(ClassDef *) classes;
    LIST(MethodDef *) methods;          // in the order of the text
    LIST(ClassDef *) vector_interfaces; // the classes with CLASS_OF_VECTORS
    Map classes_by_name;
    MethodDef *entry_point;
    Text data;       // all `.data`, end to end
    Map data_labels; // (label, source) to an offset in `data`
};

static inline bool is_module(const ClassDef *class) { return class == class->assembly->module; }
// "Inner", for a class named Outer/Inner.
static inline const char *own_name(const ClassDef *class) {
    return class->enclosing ? class->name + strlen(class->enclosing->name) + 1 : class->name;
}

static inline bool has_code(const MethodDef *method) {
    return method->code.count > 1 || (method->flags & METHOD_UNREAD);
}
