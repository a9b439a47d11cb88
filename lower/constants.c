// Constant bytes, string literals and static fields.
#include "lower/constants.h"

#include "lower/debug.h"
#include "lower/records.h"
#include "model/names.h"
#include "rt/constants.h"

#include <string.h>

Value bytes_constant(Unit *unit, const void *bytes, size_t length) {
    Value contents = LLVMConstStringInContext2(unit->context, bytes, length, false);
    Value global = add_global(unit, NULL, contents, true);
    LLVMSetUnnamedAddress(global, LLVMGlobalUnnamedAddr); // nothing compares its address
    LLVMSetAlignment(global, 1);
    return global;
}

// A literal is a string object outside the heap.
Value string_constant(Unit *unit, const StringLiteral *literal) {
    Value global = map_get(&unit->globals, literal, NULL);
    if (global) return global;

    BilString header = {.length = (int32_t)literal->length};
    Value class = descriptor_of(unit, unit->program->known.string->type);
    // Interned bytes are followed by one zero and LLVM adds another, which makes the zero character at the
    // end.
    size_t size = literal->length * sizeof(uint16_t) + 1;
    Value chars = LLVMConstStringInContext2(unit->context, (const char *)literal->chars, size, false);
    Value string = const_struct(unit, VALUES(RECORD(unit, header, LINK(BilString, class, class)), chars));
    global = add_global(unit, NULL, string, true);
    map_put(unit->arena, &unit->globals, literal, NULL, global);
    return global;
}

static Value initial_value(Unit *unit, const Field *field) {
    if (!field->data) return LLVMConstNull(memory_type(unit, field->type));
    return LLVMConstStringInContext2(unit->context, (const char *)field->data, type_size(field->type), true);
}

Value static_field(Unit *unit, const Field *field) {
    Value global = map_get(&unit->globals, field, NULL);
    if (global) return global;

    const char *name = arena_print(unit->arena, "%s::%s", class_name(unit->arena, field->owner), field->name);
    global = add_global(unit, name, initial_value(unit, field), false);
    // If a global is only ever given the result of one allocation, LLVM gives that object a fixed address,
    // however often the allocation runs. It leaves alone a global that something unseen may have set.
    LLVMSetExternallyInitialized(global, holds_reference(field->type));
    bool is_per_thread = unit->program->framework && (field->def->flags & FIELD_THREAD_STATIC);
    if (is_per_thread) LLVMSetSection(global, BIL_THREAD_STATICS);
    describe_static_field(unit, field, global);
    map_put(unit->arena, &unit->globals, field, NULL, global);
    return global;
}
