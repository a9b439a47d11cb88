// What only trusted code may do, beyond what the typing rules refuse.
#include "check/verifier.h"

// The library's classes whose methods can forge a pointer or a reference, though their signatures are safe.
static const char unsafe_classes[] =
    " System.Runtime.CompilerServices.Unsafe System.Runtime.InteropServices.MemoryMarshal"
    " System.Runtime.InteropServices.Marshal System.Runtime.InteropServices.NativeMemory"
    " System.Runtime.InteropServices.NativeLibrary System.Runtime.InteropServices.SafeBuffer ";

// These do nothing that safe code could not.
static const char harmless_methods[] =
    " SizeOf AreSame IsNullRef NullRef IsAddressGreaterThan IsAddressLessThan"
    " ByteOffset GetLastPInvokeError GetLastWin32Error ";

static bool takes_unmanaged_pointer(const Method *method) {
    for (size_t i = 0; i < method->signature->count; i++)
        if (is_unmanaged_pointer(method->signature->parameters[i])) return true;
    return false;
}

bool needs_trust(const Method *callee) {
    const ClassDef *class = callee->owner->def;
    if (!class->assembly->is_trusted) return false;
    if (takes_unmanaged_pointer(callee)) return true;
    return class->assembly->is_library && is_among(class->name, unsafe_classes) &&
           !is_among(callee->name, harmless_methods);
}

// Text has always had `unsupported` for these.
Tag unverifiable_tag(const Assembly *assembly) {
    return assembly->image ? TAG_UNVERIFIABLE : TAG_UNSUPPORTED;
}

void note_trust(Checker *checker, const Assembly *assembly) {
    note_at(checker->diagnostics, 0, "if this is unsafe code that you trust, allow it with --trust=%s",
            assembly->name ? assembly->name : "all");
}
