// The table from which the runtime makes stack traces. After inlining, the debug location of a call lists the
// methods that it stands for. A label before the call files that text under the call's address, at no cost as
// it runs.
#include "lower/attributes.h"
#include "lower/constants.h"
#include "lower/passes/assembly.h"
#include "lower/passes/passes.h"
#include "model/descriptor.h"

#include <llvm-c/DebugInfo.h>
#include <string.h>

typedef struct {
    Unit *unit;
    Interner texts; // so that equal traces are equal pointers
    Map traces;     // by debug location
    Map markers;    // by trace: the assembly that files it
} Sites;

// The C API has no other way to read a scope's parent and name.
typedef struct {
    LLVMMetadataRef parent;
    const char *name;
} Scope;

// Either member may be NULL. The C API has no other way to read them than as the node's operands.
static Scope read_scope(Unit *unit, LLVMMetadataRef scope) {
    enum { PARENT = 1, NAME = 2, MOST_OPERANDS = 16 };
    Value node = LLVMMetadataAsValue(unit->context, scope);
    Value operands[MOST_OPERANDS] = {0};
    assert(LLVMGetMDNodeNumOperands(node) <= MOST_OPERANDS);
    LLVMGetMDNodeOperands(node, operands);

    Scope read = {0};
    if (operands[PARENT]) read.parent = LLVMValueAsMetadata(operands[PARENT]);
    unsigned length = 0;
    const char *text = operands[NAME] ? LLVMGetMDString(operands[NAME], &length) : NULL;
    if (text) read.name = arena_print(unit->arena, "%.*s", (int)length, text);
    return read;
}

// "Class::method", or NULL in a function that the compiler made up.
static const char *method_around(Unit *unit, LLVMMetadataRef scope) {
    while (LLVMGetMetadataKind(scope) != LLVMDISubprogramMetadataKind) scope = read_scope(unit, scope).parent;
    Scope method = read_scope(unit, scope);
    bool has_class = method.parent && LLVMGetMetadataKind(method.parent) == LLVMDINamespaceMetadataKind;
    if (!method.name || !has_class) return method.name;

    const char *class = read_scope(unit, method.parent).name;
    return class ? arena_print(unit->arena, "%s::%s", class, method.name) : method.name;
}

static const char *line_for(Unit *unit, LLVMMetadataRef location) {
    LLVMMetadataRef scope = LLVMDILocationGetScope(location);
    const char *method = method_around(unit, scope);
    if (!method) return "";

    unsigned length = 0;
    const char *path = LLVMDIFileGetFilename(LLVMDIScopeGetFile(scope), &length);
    Location place = {.line = LLVMDILocationGetLine(location)};
    place.path = arena_print(unit->arena, "%.*s", (int)length, path);
    return trace_line(unit->arena, unit->program, method, place.line ? &place : NULL);
}

// The lines for a call: its own method, then the one that that was inlined into, and so on.
static Name trace_for(Sites *sites, Value call) {
    Unit *unit = sites->unit;
    LLVMMetadataRef location = LLVMInstructionGetDebugLoc(call);
    Name trace = map_get(&sites->traces, location, NULL);
    if (trace) return trace;

    Text text = {.arena = unit->arena};
    LLVMMetadataRef at = location;
    for (unsigned depth = 0; at && depth < BIL_TRACE_FRAMES; depth++) {
        text_print(&text, "%s", line_for(unit, at));
        at = LLVMDILocationGetInlinedAt(at);
    }
    trace = intern_bytes(unit->arena, &sites->texts, text.bytes, text.length);
    map_put(unit->arena, &sites->traces, location, NULL, (void *)trace);
    return trace;
}

static bool may_throw(Value instruction) {
    return is_call(instruction) && LLVMInstructionGetDebugLoc(instruction) &&
           may_unwind(LLVMGetCalledValue(instruction));
}

// Assembly that adds a BilSite to the table: its own address, and that of the trace.
static Value marker_for(Sites *sites, Name trace) {
    Unit *unit = sites->unit;
    Value marker = map_get(&sites->markers, trace, NULL);
    if (marker) return marker;

    const char *symbol = arena_print(unit->arena, "trace.%u", sites->markers.count);
    LLVMSetValueName2(bytes_constant(unit, TEXT(trace)), TEXT(symbol));
    const char *code = arena_print(
        unit->arena, "1: .pushsection .rodata.bil_sites; .long 1b-., .L%s-.; .popsection", symbol);
    marker = plain_assembly(unit, code);
    map_put(unit->arena, &sites->markers, trace, NULL, marker);
    return marker;
}

static void mark_site(Sites *sites, Value before, Name trace) {
    insert_assembly(sites->unit, marker_for(sites, trace), before, LLVMInstructionGetDebugLoc(before));
}

// The runtime takes the last site before a return address. So if all the calls in a function have one trace,
// as they do without -g unless something was inlined, a site at its start serves them all.
static void mark_function_sites(Sites *sites, Value function) {
    Values calls = {0};
    EACH_BLOCK (block, function)
        EACH_INSTRUCTION (at, block)
            if (may_throw(at)) PUSH(sites->unit->arena, calls, at);
    if (!calls.count) return;

    Name first = trace_for(sites, calls.items[0]);
    bool all_alike = true;
    EACH (call, calls) all_alike &= trace_for(sites, call) == first;
    if (all_alike) {
        if (*first) mark_site(sites, LLVMGetFirstInstruction(LLVMGetEntryBasicBlock(function)), first);
        return;
    }

    EACH (call, calls) {
        add_attribute(call, LLVMAttributeFunctionIndex, "nomerge", 0);
        mark_site(sites, call, trace_for(sites, call));
    }
}

void mark_call_sites(Unit *unit) {
    static const char bounds[] =
        ".pushsection .rodata.bil_sites, \"a\"; .balign 4; .globl bil_sites, bil_sites_end\n"
        "bil_sites: .subsection 1; bil_sites_end: .subsection 0; .popsection";
    Sites sites = {.unit = unit};
    LLVMAppendModuleInlineAsm(unit->module, bounds, sizeof bounds - 1);
    EACH_FUNCTION (function, unit->module) {
        if (LLVMIsDeclaration(function)) continue;
        LLVMSetSection(function, ".text"); // one section keeps the table in order
        mark_function_sites(&sites, function);
    }
}
