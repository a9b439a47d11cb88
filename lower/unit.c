// The LLVM types of IL's types, and the symbols of a module.
#include "lower/attributes.h"

#include <string.h>

LLVMTypeRef storage_type(const Unit *unit, Kind kind) {
    if (kind == KIND_VOID) return unit->void_type;
    if (kind_is_integer(kind)) return LLVMIntTypeInContext(unit->context, 8 * kind_size(kind));
    if (kind_is_float(kind))
        return kind == KIND_F32 ? LLVMFloatTypeInContext(unit->context)
                                : LLVMDoubleTypeInContext(unit->context);
    return unit->ptr;
}

LLVMTypeRef memory_type(const Unit *unit, const Type *type) {
    return type->kind == KIND_VALUE ? LLVMArrayType2(unit->i8, type_size(type))
                                    : storage_type(unit, type->kind);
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
    bool is_plain = strstr(name, "::") && strncmp(name, "llvm.", 5) != 0 && *name != '.';
    Text symbol = {.arena = unit->arena};
    text_print(&symbol, "%s%s", is_plain ? "" : "::", name);
    for (char *at = symbol.bytes; *at; at++)
        if ((*at > 0 && *at < ' ') || strchr("@\"\\\x7f", *at)) *at = '_';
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
    LLVMSetMetadata(instruction, LLVMGetMDKindIDInContext(unit->context, kind, (unsigned)strlen(kind)),
                    LLVMMetadataAsValue(unit->context, LLVMMDNodeInContext2(unit->context, nodes, count)));
}
