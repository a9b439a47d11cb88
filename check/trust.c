// What only trusted code may do with other trusted code: call its unsafe members, or stand in for its parts.
#include "check/verifier.h"

#define SERVICES "System.Runtime.CompilerServices."
#define INTEROP "System.Runtime.InteropServices."

// The library's members that can forge a pointer or a reference, or that follow an integer as an address,
// though their signatures are safe. A name that ends in `*` stands for all that start so.
static const struct {
    const char *class;
    const char *method;
    bool only_with_address; // it is just the overloads that take a native int
} unsafe_members[] = {
    {SERVICES "Unsafe", "*", false},
    {SERVICES "RuntimeHelpers", "Box", false},
    {SERVICES "RuntimeHelpers", "CreateSpan", false}, // but for its shape
    {SERVICES "RuntimeHelpers", "GetUninitializedObject", false},
    {"System.Runtime.Serialization.FormatterServices", "GetUninitializedObject", false},
    {"System.Runtime.Serialization.FormatterServices", "GetSafeUninitializedObject", false},
    {INTEROP "MemoryMarshal", "*", false},
    {INTEROP "Marshal", "*", false},
    {INTEROP "Marshalling.*", "*", false},
    {INTEROP "NativeMemory", "*", false},
    {INTEROP "NativeLibrary", "*", false},
    {INTEROP "SafeBuffer", "*", false},
    {INTEROP "ComWrappers*", "*", false},
    {INTEROP "GCHandle", "op_Explicit", true},
    {"System.*", "FromIntPtr", true}, // of each kind of handle
    {"System.TypedReference", "*", false},
    {"System.ArgIterator", "*", false},
    {"System.Numerics.Vector*", "LoadUnsafe", false},
    {"System.Numerics.Vector*", "StoreUnsafe", false},
    {"System.Runtime.Intrinsics.*", "LoadUnsafe", false},
    {"System.Runtime.Intrinsics.*", "StoreUnsafe", false},
    {"System.Threading.WaitHandle", "set_Handle", true},
    {"Microsoft.Win32.SafeHandles.SafeWaitHandle", ".ctor", true},
    {"System.Security.Cryptography.*", ".ctor", true},
    {"<Module>", "*", false},
};

// These do nothing that safe code could not.
static const char harmless_methods[] =
    " SizeOf AreSame IsNullRef NullRef IsAddressGreaterThan IsAddressLessThan"
    " ByteOffset GetLastPInvokeError GetLastWin32Error ";

static bool matches(const char *pattern, Name name) {
    size_t length = strcspn(pattern, "*");
    return pattern[length] ? !strncmp(pattern, name, length) : !strcmp(pattern, name);
}

// A pointer to a function is a `void*`. A `T*` behind a pointer or in an array is as easy to forge.
static bool takes_unmanaged_pointer(const Method *method) {
    for (size_t i = 0; i < method->signature->count; i++)
        for (const Type *type = method->signature->parameters[i]; type; type = type->element)
            if (is_unmanaged_pointer(type)) return true;
    return false;
}

static bool takes_native_int(const Method *method) {
    for (size_t i = 0; i < method->signature->count; i++)
        if (stack_kind(method->signature->parameters[i]->kind) == KIND_INT) return true;
    return false;
}

static bool is_unsafe_member(const Method *method) {
    for (size_t i = 0; i < COUNT_OF(unsafe_members); i++) {
        if (!matches(unsafe_members[i].method, method->name)) continue;
        if (!matches(unsafe_members[i].class, method->owner->def->name)) continue;
        if (!unsafe_members[i].only_with_address || takes_native_int(method)) return true;
    }
    return false;
}

// A delegate's members are the compiler's own, and the verifier has a rule for its constructor. But its
// `Invoke` may pass a `T*` on to trusted code.
bool needs_trust(const Method *callee) {
    if (!is_trusted_class(callee->owner)) return false;
    if (takes_unmanaged_pointer(callee)) return true;
    if (!is_in_library(callee->owner) || method_has(callee, METHOD_RUNTIME)) return false;
    return is_unsafe_member(callee) && !is_among(callee->name, harmless_methods);
}

// A program may bring its own copy of one of the framework's assemblies. The rest of the framework would then
// follow pointers on that copy's word, such as the length of a span.
bool may_rely_on(const Scope *scope, const ClassDef *def, Pos pos) {
    const Assembly *provider = def->assembly;
    if (!in_library(scope) || provider->is_library || provider->is_trusted) return true;
    error_at(scope->checker->diagnostics, pos, TAG_UNVERIFIABLE,
             "'%s' takes the place of a part of .NET's library that defines '%s', so it needs trust",
             provider->name, def->name);
    note_trust(scope->checker, provider);
    return false;
}

static bool is_hidden(Access access) {
    return access == ACCESS_PRIVATE || access == ACCESS_ASSEMBLY || access == ACCESS_FAMILY_AND_ASSEMBLY;
}

static bool is_internal_class(const Class *class) {
    if (!is_in_library(class)) return false;
    for (const ClassDef *def = class->def; def; def = def->enclosing)
        if (is_hidden(def->access)) return true;
    return false;
}

static void refuse_internal(Checker *checker, const Class *class, const char *verb, const char *name) {
    error_at(checker->diagnostics, class->def->pos, TAG_ACCESS,
             "'%s' cannot %s '%s', which is internal to .NET's library", class->def->name, verb, name);
    note_trust(checker, class->def->assembly);
}

// The library checks nothing that its own internal members return.
void check_library_internals(Checker *checker, const Class *class) {
    if (!checker->program->framework || is_trusted_class(class)) return;
    if (class->super && is_internal_class(class->super))
        refuse_internal(checker, class, "extend", class->super->def->name);
    EACH (interface, class->own_interfaces)
        if (is_internal_class(interface)) refuse_internal(checker, class, "implement", interface->def->name);
    EACH (slot, class->slots) {
        const Method *declaration = slot.declaration;
        if (is_in_library(slot.body->owner) || !is_in_library(declaration->owner)) continue;
        if (is_hidden(declaration->def->access))
            refuse_internal(checker, class, "override", method_name(checker->arena, declaration));
    }
}

// Text has always had `unsupported` for these.
Tag unverifiable_tag(const Assembly *assembly) {
    return assembly->image ? TAG_UNVERIFIABLE : TAG_UNSUPPORTED;
}

void note_trust(Checker *checker, const Assembly *assembly) {
    note_at(checker->diagnostics, 0, "if this is unsafe code that you trust, allow it with --trust=%s",
            assembly->name ? assembly->name : "all");
}
