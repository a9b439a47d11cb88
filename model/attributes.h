// Custom attributes. Most mean nothing to a running program. As on .NET, the few that do are known by name
// alone: an attribute's class is never resolved, so it may come from any library.
#pragma once

#include "model/program.h"

// What a custom attribute can belong to. Each is a bit, so that they make sets.
typedef enum {
    ON_NOTHING = 0, // that the model has: a module, an event and so on
    ON_ASSEMBLY = 1 << 0,
    ON_CLASS = 1 << 1,
    ON_FIELD = 1 << 2,
    ON_METHOD = 1 << 3,
    ON_PARAMETER = 1 << 4,
    ON_PROPERTY = 1 << 5,
} TargetKind;

typedef struct {
    TargetKind kind;
    ClassDef *class;
    FieldDef *field;
    MethodDef *method;  // also the one that has the parameter, or an accessor of the property
    uint32_t parameter; // from 1; the result is 0
} AttributeTarget;

typedef struct KnownAttribute KnownAttribute;

// A blob (ECMA-335 II.23.3) is a prolog, the constructor's arguments, a 16-bit count of named ones, and
// those.
typedef struct {
    Pos pos;
    const KnownAttribute *known; // NULL if it means nothing
    Text blob;
    const MemberRef *owner; // from `.custom (owner)`; for a class, only its `type` is set
} Attribute;

enum { BLOB_PROLOG = 1, BLOB_PROLOG_BYTES = 2 };
enum { NAMES_FIELD = 0x53, NAMES_PROPERTY = 0x54, LONGEST_SHORT_NAME = 0x7f };

// Appends the start of a named argument of type `bool`; its value follows.
void append_bool_name(Text *blob, uint8_t member_kind, const char *name);
// `name` may be NULL.
const KnownAttribute *find_known_attribute(const char *name);
bool applies_to(const KnownAttribute *known, TargetKind kind);
void apply_attribute(Program *program, Assembly *assembly, const Attribute *attribute,
                     AttributeTarget target);
