// The table from which the runtime makes stack traces. After inlining, the debug location of a call lists the
// methods that it stands for. A label before the call files that text under the call's address, at no cost as
// it runs.
#include "lower/attributes.h"
#include "lower/constants.h"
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
static void read_scope(Unit *unit, LLVMMetadataRef scope, LLVMMetadataRef *parent, const char **name) {
    enum { PARENT = 1, NAME = 2, MOST_OPERANDS = 16 };
    Value node = LLVMMetadataAsValue(unit->context, scope), operands[MOST_OPERANDS] = {0};
    unsigned length = 0;
    LLVMGetMDNodeOperands(node, operands);
    const char *text = operands[NAME] ? LLVMGetMDString(operands[NAME], &length) : NULL;
    *parent = operands[PARENT] ? LLVMValueAsMetadata(operands[PARENT]) : NULL;
    *name = text ? arena_print(unit->arena, "%.*s", (int)length, text) : NULL;
}

static const char *line_for(Unit *unit, LLVMMetadataRef location) {
    LLVMMetadataRef scope = LLVMDILocationGetScope(location), parent = scope;
    const char *name = NULL, *class = NULL;
    unsigned length = 0;
    const char *path = LLVMDIFileGetFilename(LLVMDIScopeGetFile(scope), &length);
    do read_scope(unit, scope = parent, &parent, &name);
    while (LLVMGetMetadataKind(scope) != LLVMDISubprogramMetadataKind);
    if (!name) return "";
    if (parent && LLVMGetMetadataKind(parent) == LLVMDINamespaceMetadataKind)
        read_scope(unit, parent, &parent, &class);
    Location place = {.path = arena_print(unit->arena, "%.*s", (int)length, path),
                      .line = LLVMDILocationGetLine(location)};
    return trace_line(unit->arena, class ? arena_print(unit->arena, "%s::%s", class, name) : name,
                      place.line ? &place : NULL);
}

static Name trace_for(Sites *sites, LLVMMetadataRef location) {
    Unit *unit = sites->unit;
    Name trace = map_get(&sites->traces, location, NULL);
    if (trace) return trace;
    Text text = {.arena = unit->arena};
    unsigned depth = 0;
    for (LLVMMetadataRef at = location; at && depth++ < BIL_TRACE_FRAMES; at = LLVMDILocationGetInlinedAt(at))
        text_print(&text, "%s", line_for(unit, at));
    map_put(unit->arena, &sites->traces, location, NULL,
            (void *)(trace = intern_bytes(unit->arena, &sites->texts, text.bytes, text.length)));
    return trace;
}

static bool may_throw(Value instruction) {
    return is_call(instruction) && LLVMInstructionGetDebugLoc(instruction) &&
           may_unwind(LLVMGetCalledValue(instruction));
}

static void mark_site(Sites *sites, Value before, Name trace) {
    Unit *unit = sites->unit;
    LLVMTypeRef type = LLVMFunctionType(unit->void_type, NULL, 0, false);
    Value marker = map_get(&sites->markers, trace, NULL);
    if (!marker) {
        const char *symbol = arena_print(unit->arena, "trace.%u", sites->markers.count);
        LLVMSetValueName2(bytes_constant(unit, trace, strlen(trace)), symbol, strlen(symbol));
        const char *code = arena_print(
            unit->arena, "1: .pushsection .rodata.bil_sites; .long 1b-., .L%s-.; .popsection", symbol);
        marker =
            LLVMGetInlineAsm(type, code, strlen(code), "", 0, true, false, LLVMInlineAsmDialectATT, false);
        map_put(unit->arena, &sites->markers, trace, NULL, marker);
    }
    LLVMPositionBuilderBefore(unit->builder, before);
    LLVMSetCurrentDebugLocation2(unit->builder, LLVMInstructionGetDebugLoc(before));
    LLVMBuildCall2(unit->builder, type, marker, NULL, 0, "");
}

static void mark_function_sites(Sites *sites, Value function) {
    Unit *unit = sites->unit;
    Values calls = {0};
    Name first = NULL;
    bool all_alike = true;
    EACH_BLOCK (block, function) {
        EACH_INSTRUCTION (instruction, block) {
            if (!may_throw(instruction)) continue;
            PUSH(unit->arena, calls, instruction);
            Name trace = trace_for(sites, LLVMInstructionGetDebugLoc(instruction));
            first = first ? first : trace;
            all_alike &= trace == first;
        }
    }
    if (all_alike) {
        if (first && *first)
            mark_site(sites, LLVMGetFirstInstruction(LLVMGetEntryBasicBlock(function)), first);
        return;
    }
    EACH (call, calls) {
        add_attribute(call, LLVMAttributeFunctionIndex, "nomerge", 0);
        mark_site(sites, call, trace_for(sites, LLVMInstructionGetDebugLoc(call)));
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
