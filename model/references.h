// Types and members by name, as a definition mentions them. Only the checker resolves these.
#pragma once

#include "core/map.h"
#include "core/source.h"
#include "rt/kinds.h"

typedef enum {
    NAMED_BARE,  // a class name with no keyword: whichever the class is
    NAMED_CLASS, // a reference, so for a value class its box
    NAMED_VALUE,
    NAMED_PRIMITIVE,
    NAMED_ARRAY,
    NAMED_POINTER,
    NAMED_UNMANAGED,
    NAMED_CLASS_PARAMETER,  // !0
    NAMED_METHOD_PARAMETER, // !!0
} TypeForm;

// What attributes and modifiers say of a pointer, for the lifetime rule.
typedef enum {
    MARK_SCOPED = 1 << 0,    // [ScopedRef]
    MARK_UNSCOPED = 1 << 1,  // [UnscopedRef]
    MARK_READ_ONLY = 1 << 2, // [IsReadOnly], [RequiresLocation] or modreq(InAttribute)
    MARK_INIT = 1 << 3,      // modreq(IsExternalInit), which the result of an `init` accessor has
    MARK_OUT = 1 << 4,       // `[out]` without `[in]`
    MARK_PINNED = 1 << 5, // of a local: what it refers to must stay alive while only an integer points to it
} Mark;

typedef struct TypeRef TypeRef;
typedef LIST(TypeRef *) TypeRefs;

struct TypeRef {
    TypeForm form;
    Pos pos;
    Kind primitive;
    union {
        uint32_t rank;   // of an array; 0 for a vector
        uint32_t number; // of a type parameter
    };
    uint32_t weight; // as in Type
    uint32_t marks;  // from the modifiers that follow it
    Name name;
    Name assembly;      // if given
    TypeRef *element;   // of an array or a pointer
    TypeRefs arguments; // of a generic class
};

static inline bool is_parameter_ref(const TypeRef *ref) {
    return ref->form == NAMED_CLASS_PARAMETER || ref->form == NAMED_METHOD_PARAMETER;
}

// A field or a method. In its types, `!0` and `!!0` are the type parameters of the member and its class, not
// those of the code that mentions it.
typedef struct {
    Pos pos;
    bool is_method;
    bool is_instance;
    bool is_unmanaged; // the signature of a `calli` that calls C
    uint16_t arity;    // how many type parameters the method has
    TypeRef *owner;    // NULL for a global
    Name name;
    TypeRef *type; // of the field or the result
    TypeRefs parameters;
    TypeRefs arguments; // of a generic method
    Name modifiers;     // `modopt` and `modreq` tell overloads apart
    TypeRef *constrained;
} MemberRef;
