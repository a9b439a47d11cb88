// The table from which the runtime makes stack traces. After inlining, the debug location of a call lists the
// methods that it stands for. A label before the call files that text under the call's address, at no cost as
// it runs.
#include "lower/unit.h"
#include "model/descriptor.h"

#include <llvm-c/DebugInfo.h>
#include <string.h>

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

static Name trace_for(Unit *unit, Map *traces, LLVMMetadataRef location) {
    Name trace = map_get(traces, location, NULL);
    if (trace) return trace;
    Text text = {.arena = unit->arena};
    unsigned depth = 0;
    for (LLVMMetadataRef at = location; at && depth++ < BIL_TRACE_FRAMES; at = LLVMDILocationGetInlinedAt(at))
        text_print(&text, "%s", line_for(unit, at));
    map_put(unit->arena, traces, location, NULL,
            (void *)(trace = intern_bytes(unit->arena, &unit->traces, text.bytes, text.length)));
    return trace;
}

static bool may_throw(Value instruction) {
    return is_call(instruction) && LLVMInstructionGetDebugLoc(instruction) &&
           may_unwind(LLVMGetCalledValue(instruction));
}

static void mark_site(Unit *unit, Map *markers, Value before, Name trace) {
    LLVMTypeRef type = LLVMFunctionType(unit->void_type, NULL, 0, false);
    Value marker = map_get(markers, trace, NULL);
    if (!marker) {
        const char *symbol = arena_print(unit->arena, "trace.%u", markers->count);
        LLVMSetValueName2(bytes_constant(unit, trace, strlen(trace)), symbol, strlen(symbol));
        const char *code = arena_print(
            unit->arena, "1: .pushsection .rodata.bil_sites; .long 1b-., .L%s-.; .popsection", symbol);
        marker =
            LLVMGetInlineAsm(type, code, strlen(code), "", 0, true, false, LLVMInlineAsmDialectATT, false);
        map_put(unit->arena, markers, trace, NULL, marker);
    }
    LLVMPositionBuilderBefore(unit->builder, before);
    LLVMSetCurrentDebugLocation2(unit->builder, LLVMInstructionGetDebugLoc(before));
    LLVMBuildCall2(unit->builder, type, marker, NULL, 0, "");
}

static void mark_function_sites(Unit *unit, Map *traces, Map *markers, Value function) {
    Values calls = {0};
    Name first = NULL;
    bool all_alike = true;
    for (Block block = LLVMGetFirstBasicBlock(function); block; block = LLVMGetNextBasicBlock(block)) {
        for (Value instruction = LLVMGetFirstInstruction(block); instruction;
             instruction = LLVMGetNextInstruction(instruction)) {
            if (!may_throw(instruction)) continue;
            PUSH(unit->arena, calls, instruction);
            Name trace = trace_for(unit, traces, LLVMInstructionGetDebugLoc(instruction));
            first = first ? first : trace;
            all_alike &= trace == first;
        }
    }
    if (all_alike) {
        if (first && *first)
            mark_site(unit, markers, LLVMGetFirstInstruction(LLVMGetEntryBasicBlock(function)), first);
        return;
    }
    EACH (call, calls) {
        add_attribute(call, LLVMAttributeFunctionIndex, "nomerge", 0);
        mark_site(unit, markers, call, trace_for(unit, traces, LLVMInstructionGetDebugLoc(call)));
    }
}

void mark_call_sites(Unit *unit) {
    static const char bounds[] =
        ".pushsection .rodata.bil_sites, \"a\"; .balign 4; .globl bil_sites, bil_sites_end\n"
        "bil_sites: .subsection 1; bil_sites_end: .subsection 0; .popsection";
    Map traces = {0}, markers = {0};
    LLVMAppendModuleInlineAsm(unit->module, bounds, sizeof bounds - 1);
    for (Value function = LLVMGetFirstFunction(unit->module); function;
         function = LLVMGetNextFunction(function)) {
        if (LLVMIsDeclaration(function)) continue;
        LLVMSetSection(function, ".text"); // one section keeps the table in order
        mark_function_sites(unit, &traces, &markers, function);
    }
}
