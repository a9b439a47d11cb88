// The helpers by which C# reaches the elements of an inline array.
//
// A compiler puts them in each assembly, as generic methods of <PrivateImplementationDetails> that
// reinterpret a pointer. No such body can be verified, and none is looked at: a call is judged by the method
// of the same name in library/dotnet/inline_arrays.il, and runs that. So a forged helper gains nothing, by
// its code or by its attributes. What is left to check is that the buffer really is a row of such elements.
#include "check/shapes/shapes.h"

static const char helper_names[] = " InlineArrayAsSpan InlineArrayAsReadOnlySpan"
                                   " InlineArrayElementRef InlineArrayElementRefReadOnly"
                                   " InlineArrayFirstElementRef InlineArrayFirstElementRefReadOnly ";

enum { BUFFER, ELEMENT, HELPER_ARITY }; // their type parameters

static bool is_named_as_helper(const Method *method) {
    return type_count(method->arguments) == HELPER_ARITY && !method->owner->arguments &&
           !strcmp(method->owner->def->name, "<PrivateImplementationDetails>") &&
           is_among(method->name, helper_names);
}

// Modifiers make no difference.
static bool same_types(const Signature *a, const Signature *b) {
    if (a->result != b->result || a->count != b->count) return false;
    for (size_t i = 0; i < a->count; i++)
        if (a->parameters[i] != b->parameters[i]) return false;
    return true;
}

Method *supplied_helper(Checker *checker, const Method *method) {
    if (!checker->program->framework || !is_named_as_helper(method)) return NULL;
    if (is_trusted_class(method->owner) || method_has_this(method) || !method->signature) return NULL;

    Class *class = library_class(checker, "System.Runtime.CompilerServices.InlineArrays");
    Method *listed = method_named(checker, class, method->name);
    const Method *typical = method->typical;
    if (!same_types(typical->signature, method_instance(checker, listed, typical->arguments)->signature))
        return NULL;
    Method *supplied = method_instance(checker, listed, method->arguments);
    complete_signature(checker, supplied);
    return supplied;
}

static bool is_inline_array_of(Checker *checker, const Type *buffer, const Type *element) {
    if (buffer->kind != KIND_VALUE || !buffer->class->def->inline_length || holds_pointer(buffer))
        return false;
    Fields fields = instance_fields(checker->arena, buffer->class);
    return fields.count == 1 && fields.items[0]->type == element && !fields.items[0]->offset;
}

// The library checks any other length or index as it runs.
static void check_constant_bound(Verifier *verifier, const Type *buffer) {
    const Signature *signature = verifier->instr->method->signature;
    Lookback back = {verifier->instr};
    const Instr *constant = signature->count > 1 ? take_op(&back, OP_LDC_I4) : NULL;
    if (!constant) return;

    uint32_t length = buffer->class->def->inline_length;
    uint32_t given = (uint32_t)constant->integer;
    bool is_index = signature->result->kind == KIND_POINTER;
    if (is_index ? given >= length : given > length)
        refuse(verifier, TAG_UNVERIFIABLE, "the %s %d is out of range for '%s', which has %u elements",
               is_index ? "index" : "length", (int32_t)given, type_name(verifier->arena, buffer), length);
}

void check_inline_array_call(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    if (!supplied_helper(verifier->checker, instr->method)) return;
    if (!is_plain_call(instr))
        refuse(verifier, TAG_UNVERIFIABLE, "'%s' can only be called directly", instr->method->name);

    const Type *buffer = instr->method->arguments->items[BUFFER];
    const Type *element = instr->method->arguments->items[ELEMENT];
    if (!is_inline_array_of(verifier->checker, buffer, element))
        refuse(verifier, TAG_UNVERIFIABLE, "'%s' expects an inline array of '%s', but found '%s'",
               instr->method->name, type_name(verifier->arena, element), type_name(verifier->arena, buffer));
    check_constant_bound(verifier, buffer);
    verifier->body->needs_lifetimes = true;
}
