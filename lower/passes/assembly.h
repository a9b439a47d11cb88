// Inline assembly that takes and gives nothing. The code generator neither drops it nor moves code past it.
#pragma once

#include "lower/unit.h"

#include <string.h>

static inline Value plain_assembly(const Unit *unit, const char *code) {
    LLVMTypeRef type = LLVMFunctionType(unit->void_type, NULL, 0, false);
    return LLVMGetInlineAsm(type, TEXT(code), TEXT(""), true, false, LLVMInlineAsmDialectATT, false);
}

// `location` may be NULL.
static inline void insert_assembly(Unit *unit, Value assembly, Value before, LLVMMetadataRef location) {
    LLVMPositionBuilderBefore(unit->builder, before);
    LLVMSetCurrentDebugLocation2(unit->builder, location);
    LLVMBuildCall2(unit->builder, LLVMGetInlineAsmFunctionType(assembly), assembly, NULL, 0, "");
}
