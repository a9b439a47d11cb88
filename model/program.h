// A program: its sources, the definitions read from them, and the instances that every stage needs.
#pragma once

#include "core/diagnostics.h"
#include "model/body.h"

// What a binary's signatures mean by `object` and `string`.
#define CORE_ASSEMBLY_NAME "System.Private.CoreLib"

typedef LIST(const char *) Strings;

typedef enum { LEVEL_BIL, LEVEL_BIL_LIBERAL, LEVEL_IL } Level;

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

// Library fields that the back ends fill in or read.
#define KNOWN_FIELDS(X)                                  \
    X(delegate_target, "System.Delegate", "target")      \
    X(delegate_code, "System.Delegate", "code")          \
    X(delegate_list, "System.Delegate", "list")          \
    X(handle_type, "System.RuntimeTypeHandle", "m_type") \
    X(handle_data, "System.RuntimeFieldHandle", "data")  \
    X(handle_size, "System.RuntimeFieldHandle", "size")

typedef struct {
#define X(member, ...) Class *member;
    KNOWN_CLASSES(X)
#undef X
#define X(member, ...) Field *member;
    KNOWN_FIELDS(X)
#undef X
    const ClassDef *nullable;
} Known;

typedef struct {
    Arena *arena;
    Level level;
    bool confined; // false under --no-confinement
    Sources sources;
    Diagnostics diagnostics;
    Interner interner;

    // What the front end reads.
    Assembly *library;         // the one that has System.Object
    Assembly *assembly;        // the program's own text
    Assembly *replacements;    // of the parts of .NET's library that belong to its runtime
    LIST(Assembly *) inputs;   // the binaries that were named
    LIST(Assembly *) binaries; // all that are open
    Map assemblies;            // by key, each that has been looked for
    Map assembly_paths;        // by key, where a `.deps.json` says that one is
    Strings folders;           // of the inputs
    const char *framework;     // the folder of .NET's library, or NULL for the built-in one
    Strings trusted;           // names of assemblies, or "all"
    struct Spellings *spellings;
    uint32_t instruction_count;
    Map string_literals;

    // What the checker adds.
    Known known;
    Type *primitives[KIND_COUNT];
    Type *null_type;
    Type *error_type;
    Map derived_types;
    Classes classes; // the typical instances of the program's own definitions, in the order of the text
    Methods methods;
    Class *globals; // the program's module
    Method *entry_point;
    bool needs_lifetimes;      // confinement alone would refuse some part of its own assembly
    bool reinterprets;         // it may read memory as another type than was written there
    bool has_unaligned_fields; // in some class that is laid out, through `.pack` or explicit offsets
} Program;

Program *program_new(Arena *arena, Level level);
Name intern(Program *program, const char *text);
// One name for a pair of pointers, such as a member's name and its signature.
Name intern_pair(Program *program, const void *first, const void *second);

Assembly *new_text_assembly(Program *program, bool is_library);
// The names of assemblies ignore case.
Name assembly_key(Program *program, const char *name);
// `name` may be NULL.
bool program_trusts(const Program *program, Name name);

// references.c. Types that are spelt alike have one key, whatever their assemblies and modifiers.
Name type_key(Program *program, const TypeRef *type);
// Whether two methods have results and parameters with the same keys.
bool same_member_types(Program *program, const MemberRef *a, const MemberRef *b);
void fold_modifier(Program *program, Name *modifiers, Name modifier, uint32_t parameter_number);
typedef struct {
    Name key;      // as it was given to fold_modifier
    bool is_class; // the key is the name of one
    uint32_t parameter_number;
} Modifier;
typedef LIST(Modifier) Modifiers;
// The modifiers that were folded into a key, in order.
Modifiers unfold_modifiers(Program *program, Name modifiers);
uint32_t marks_of_modifier(const TypeRef *modifier);

// The one literal with these UTF-16 characters.
const StringLiteral *string_literal(Program *program, const void *chars, size_t bytes);
const StringLiteral *utf8_literal(Program *program, const char *text);

static inline bool program_is_strict(const Program *program) { return program->level != LEVEL_IL; }
static inline bool program_has_errors(const Program *program) {
    return program->diagnostics.errors.count > 0;
}

// Where a position in a method came from, after `.line` directives or a PDB. Only those give a column. A
// binary with no PDB is its own source, in which line N stands for the IL offset N - 1.
Location definition_location(const Program *program, const MethodDef *method, Pos pos);

static inline Location method_location(const Program *program, const Method *method, Pos pos) {
    return definition_location(program, method->def, pos);
}
