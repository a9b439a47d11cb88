// Everything that bilcc tells LLVM through attributes. Their names and encodings change after LLVM 19.
#include "lower/attributes.h"

#include <string.h>

#define WHOLE LLVMAttributeFunctionIndex

// `memory` has two bits, read and write, for each of: arguments, memory that the module cannot see, and the
// rest.
enum { MEMORY_NONE = 0, MEMORY_READ_ARGUMENTS = 0x01, MEMORY_READ = 0x15, MEMORY_OWN = 0x0c };
enum { ALLOCATES_ZEROED = 1 | 16, UNWIND_TABLES = 2 };

static unsigned kind_of(const char *name) { return LLVMGetEnumAttributeKindForName(TEXT(name)); }
static LLVMContextRef context_of(Value value) { return LLVMGetTypeContext(LLVMTypeOf(value)); }

void add_attribute(Value function_or_call, LLVMAttributeIndex index, const char *name, uint64_t value) {
    LLVMAttributeRef attribute = LLVMCreateEnumAttribute(context_of(function_or_call), kind_of(name), value);
    if (LLVMIsAFunction(function_or_call))
        LLVMAddAttributeAtIndex(function_or_call, index, attribute);
    else
        LLVMAddCallSiteAttribute(function_or_call, index, attribute);
}

static void add_setting(Value function, const char *name, const char *value) {
    LLVMAttributeRef attribute = LLVMCreateStringAttribute(context_of(function), TEXT(name), TEXT(value));
    LLVMAddAttributeAtIndex(function, WHOLE, attribute);
}

static bool has_attribute(Value function, LLVMAttributeIndex index, const char *name) {
    return LLVMGetEnumAttributeAtIndex(function, index, kind_of(name)) != NULL;
}

bool may_unwind(Value callee) {
    return !LLVMIsAFunction(callee) || !has_attribute(callee, WHOLE, "nounwind");
}
bool is_optimized(const Unit *unit, Value function) {
    return unit->options->optimization && !has_attribute(function, WHOLE, "optnone");
}
bool keeps_no_copy(Value function, unsigned parameter) {
    return has_attribute(function, parameter + 1, "nocapture");
}

// No method is `mustprogress` or `willreturn`: an endless loop must stay one.
void mark_function(Unit *unit, Value function) {
    add_attribute(function, WHOLE, "uwtable", UNWIND_TABLES);
    add_setting(function, "probe-stack", "inline-asm"); // a large frame must not step over the guard page
    // Only `tail.` may drop a frame: traces show every caller, and endless recursion overflows the stack.
    add_setting(function, "disable-tail-calls", "true");
    if (!unit->options->optimization) add_setting(function, "frame-pointer", "all");
}

void forbid_inlining(Value function) { add_attribute(function, WHOLE, "noinline", 0); }
bool may_inline(Value function) { return !has_attribute(function, WHOLE, "noinline"); }

void mark_unoptimized(Value function) {
    forbid_inlining(function);
    add_attribute(function, WHOLE, "optnone", 0);
}

// The checker proves that a pointer's target outlives the call, and that the pointer leaves the method only
// if it is handed back to the caller. But C may keep one, and so does the global buffer of abi.c.
void mark_pointer_parameter(Unit *unit, Value function, unsigned index, const Type *target,
                            bool may_be_handed_back) {
    bool may_be_kept = may_be_handed_back || unit->world->has_tail_calls || unit->lends_pointers_to_c;
    if (!may_be_kept) add_attribute(function, index + 1, "nocapture", 0);
    if (unit->world->has_zeroed_pointers) return;
    add_attribute(function, index + 1, "nonnull", 0);
    add_attribute(function, index + 1, "dereferenceable", type_size(target));
}

// Only calls into C use `byval`, and they are never tail calls, with which LLVM miscompiles it.
void mark_by_value(Unit *unit, Value call, unsigned index, const Type *type) {
    LLVMAttributeRef attribute =
        LLVMCreateTypeAttribute(unit->context, kind_of("byval"), memory_type(unit, type));
    LLVMAddCallSiteAttribute(call, index + 1, attribute);
    add_attribute(call, index + 1, "align", type_alignment(type));
}

static void mark_harmless(Value function, uint64_t memory) {
    add_attribute(function, WHOLE, "nounwind", 0);
    add_attribute(function, WHOLE, "willreturn", 0);
    add_attribute(function, WHOLE, "memory", memory);
}

// Filters run inside the call that throws, and may touch anything or never end. Without them, all that runs
// there is the runtime, and the core library's Message if nothing catches the exception.
static bool throws_quietly(const Unit *unit) { return !unit->world->has_filters; }

// These let LLVM delete an object that nothing reads, and know that a new one is zero. The collector reads
// all of memory, but no matter: a reference whose store LLVM has put off is still in a register or a slot.
static void mark_allocator(const Unit *unit, Value function) {
    add_attribute(function, WHOLE, "allockind", ALLOCATES_ZEROED);
    add_attribute(function, WHOLE, "allocsize", UINT32_MAX); // the size is argument 0, and there is no count
    if (throws_quietly(unit)) {
        add_attribute(function, WHOLE, "memory", MEMORY_OWN);
        add_attribute(function, WHOLE, "willreturn", 0); // which throwing counts as
    }
    add_setting(function, "alloc-family", "bil");
    add_attribute(function, LLVMAttributeReturnIndex, "noalias", 0);
    add_attribute(function, LLVMAttributeReturnIndex, "nonnull", 0);
    add_attribute(function, LLVMAttributeReturnIndex, "align", BIL_GRANULE);
}

// `speculatable` lets LLVM make the call wherever it has the argument, so that must be null or an array of
// the right rank even where the call would not have run. `narrow` in narrowing.c sees to it.
static void mark_header_reader(Value function) {
    mark_harmless(function, MEMORY_READ_ARGUMENTS);
    add_attribute(function, WHOLE, "speculatable", 0);
    add_attribute(function, 1, "nocapture", 0);
    add_setting(function, "call-inline-cost", "5"); // to the inliner, it is one instruction
}

// It is not `speculatable`, and does not say that it returns its argument.
static void mark_narrower(Value function) {
    mark_harmless(function, MEMORY_NONE);
    add_setting(function, "call-inline-cost", "0");
}

static const char STACK_LIMIT[] = "inline-max-stacksize";

void mark_recursion(Unit *unit, Value function, bool is_recursive, unsigned most_inlined_bytes) {
    LLVMRemoveStringAttributeAtIndex(function, WHOLE, TEXT(STACK_LIMIT));
    if (is_recursive) add_setting(function, STACK_LIMIT, arena_print(unit->arena, "%u", most_inlined_bytes));
}

bool may_recurse(Value function) {
    return LLVMGetStringAttributeAtIndex(function, WHOLE, TEXT(STACK_LIMIT)) != NULL;
}

void mark_expansion(Value function) {
    static const char *const names[] = {"allockind", "allocsize", "memory", "speculatable"};
    add_attribute(function, WHOLE, "alwaysinline", 0);
    for (size_t i = 0; i < COUNT_OF(names); i++)
        LLVMRemoveEnumAttributeAtIndex(function, WHOLE, kind_of(names[i]));
    LLVMRemoveStringAttributeAtIndex(function, WHOLE, TEXT("alloc-family"));
}

void mark_runtime_function(Unit *unit, Value function, Effects effects) {
    if (effects & ALLOCATES) mark_allocator(unit, function);
    if (effects & READS_HEADER) mark_header_reader(function);
    if (effects & NARROWS) mark_narrower(function);

    if (effects & ONLY_READS) mark_harmless(function, MEMORY_READ);
    if (effects & NEVER_NULL) add_attribute(function, LLVMAttributeReturnIndex, "nonnull", 0);
    if (effects & KEEPS_NO_COPY) add_attribute(function, 1, "nocapture", 0);
    if (effects & NEVER_RETURNS) {
        add_attribute(function, WHOLE, "noreturn", 0);
        add_attribute(function, WHOLE, "cold", 0);
        add_attribute(function, WHOLE, "nomerge", 0); // each call has its own trace
    }
    // A failed check then changes nothing that the program can see, so a method can still be pure.
    if ((effects & ONLY_READS_OR_THROWS) && throws_quietly(unit))
        add_attribute(function, WHOLE, "memory", MEMORY_READ | MEMORY_OWN);
}
