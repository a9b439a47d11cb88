// The LLVM types of IL's types, and the symbols of a module.
#include "lower/attributes.h"

#include <limits.h>
#include <string.h>

LLVMTypeRef storage_type(const Unit *unit, Kind kind) {
    if (kind == KIND_VOID) return unit->void_type;
    if (kind == KIND_F32) return LLVMFloatTypeInContext(unit->context);
    if (kind == KIND_F64) return LLVMDoubleTypeInContext(unit->context);
    if (kind_is_integer(kind)) return LLVMIntTypeInContext(unit->context, CHAR_BIT * kind_size(kind));
    return unit->ptr;
}

LLVMTypeRef memory_type(const Unit *unit, const Type *type) {
    if (type->kind == KIND_VALUE) return LLVMArrayType2(unit->i8, type_size(type));
    return storage_type(unit, type->kind);
}

LLVMTypeRef type_for_call(Unit *unit, LLVMTypeRef result, const Value *arguments, unsigned count,
                          bool is_variadic) {
    LLVMTypeRef *parameters = NEW_ARRAY(unit->arena, LLVMTypeRef, count);
    for (unsigned i = 0; i < count; i++) parameters[i] = LLVMTypeOf(arguments[i]);
    return LLVMFunctionType(result, parameters, count, is_variadic);
}

// Names from the source stay data: every symbol has a "::", which no C symbol does, and nothing that LLVM, an
// assembler or a linker reads as an instruction.
static const char *symbol_for(Unit *unit, const char *name) {
    bool looks_reserved = *name == '.' || !strncmp(name, TEXT("llvm."));
    bool is_plain = strstr(name, "::") && !looks_reserved;
    Text symbol = {.arena = unit->arena};
    text_print(&symbol, "%s%s", is_plain ? "" : "::", name);

    for (char *at = symbol.bytes; *at; at++) {
        bool is_control = (*at > 0 && *at < ' ') || *at == '\x7f';
        if (is_control || strchr("@\"\\", *at)) *at = '_';
    }
    return symbol.bytes;
}

// One with no name gets no symbol.
Value add_global(Unit *unit, const char *name, Value initializer, bool is_constant) {
    Value global = LLVMAddGlobal(unit->module, LLVMTypeOf(initializer), name ? symbol_for(unit, name) : "");
    LLVMSetInitializer(global, initializer);
    LLVMSetLinkage(global, name ? LLVMInternalLinkage : LLVMPrivateLinkage);
    LLVMSetGlobalConstant(global, is_constant);
    LLVMSetAlignment(global, sizeof(void *));
    return global;
}

Value add_function(Unit *unit, const char *name, LLVMTypeRef type) {
    Value function = LLVMAddFunction(unit->module, symbol_for(unit, name), type);
    LLVMSetLinkage(function, LLVMInternalLinkage);
    mark_function(unit, function);
    return function;
}

void set_metadata(Unit *unit, Value instruction, const char *kind, LLVMMetadataRef *nodes, size_t count) {
    unsigned id = LLVMGetMDKindIDInContext(unit->context, TEXT(kind));
    LLVMMetadataRef tuple = LLVMMDNodeInContext2(unit->context, nodes, count);
    LLVMSetMetadata(instruction, id, LLVMMetadataAsValue(unit->context, tuple));
}
