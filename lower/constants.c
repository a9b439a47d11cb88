// Class descriptors, string literals and static fields.
#include "lower/unit.h"
#include "model/descriptor.h"

#include <string.h>

Value bytes_constant(Unit *unit, const void *bytes, size_t length) {
    Value global =
        add_global(unit, NULL, LLVMConstStringInContext2(unit->context, bytes, length, false), true);
    LLVMSetUnnamedAddress(global, LLVMGlobalUnnamedAddr);
    LLVMSetAlignment(global, 1);
    return global;
}

static Value name_constant(Unit *unit, const char *name) {
    return name ? bytes_constant(unit, name, strlen(name)) : LLVMConstNull(unit->ptr);
}

static const LiveType *live_or_blank(const Unit *unit, const Type *type) {
    static const LiveType without_objects;
    const LiveType *live = live_type(unit->world, type);
    return live ? live : &without_objects;
}

// A BilClass and its dispatch table.
static LLVMTypeRef descriptor_type(const Unit *unit, uint32_t table_length) {
    LLVMTypeRef ptr = unit->ptr, i32 = unit->i32, i8 = unit->i8, table = LLVMArrayType2(ptr, table_length);
    LLVMTypeRef members[] = {ptr, ptr, ptr, ptr, ptr, ptr, ptr, i32, i32, i32, i8, i8, i8, i8, table};
    return LLVMStructTypeInContext(unit->context, members, COUNT_OF(members), false);
}

// Descriptors refer to each other, so one is only declared here.
Value descriptor_of(Unit *unit, Type *type) {
    if (!type) return LLVMConstNull(unit->ptr);
    Value descriptor = map_get(&unit->globals, type, NULL);
    if (descriptor) return descriptor;
    const char *name =
        type->kind == KIND_CLASS ? class_name(unit->arena, type->class) : type_name(unit->arena, type);
    Value blank = LLVMConstNull(descriptor_type(unit, live_or_blank(unit, type)->table.count));
    descriptor = add_global(unit, arena_print(unit->arena, "%s::.class", name), blank, true);
    map_put(unit->arena, &unit->globals, type, NULL, descriptor);
    PUSH(unit->arena, unit->pending_descriptors, type);
    return descriptor;
}

static Value list_constant(Unit *unit, Values items) {
    if (!items.count) return LLVMConstNull(unit->ptr);
    Value list = LLVMConstArray2(LLVMTypeOf(items.items[0]), items.items, items.count);
    Value global = map_get(&unit->globals, list, NULL);
    if (!global)
        map_put(unit->arena, &unit->globals, list, NULL, global = add_global(unit, NULL, list, true));
    return global;
}

// Only native methods that box need the types of fields.
static Value members_constant(Unit *unit, const Description *description) {
    Values members = {0};
    EACH (member, description->members) {
        if (!member.name && !unit->world->has_boxing_natives) continue;
        PUSH(
            unit->arena, members,
            const_struct(unit, VALUES(name_constant(unit, member.name), descriptor_of(unit, member.box),
                                      const_i64(unit, (int64_t)member.value), const_i64(unit, member.kind))));
    }
    return list_constant(unit, members);
}

void define_descriptor(Unit *unit, Type *type) {
    Description description = describe_type(unit->arena, unit->program, type);
    const BilClass *scalars = &description.scalars;
    const LiveType *live = live_or_blank(unit, type);
    Values interfaces = {0}, table = {0};
    EACH (interface, description.interfaces)
        PUSH(unit->arena, interfaces, descriptor_of(unit, interface->type));
    PUSH(unit->arena, interfaces, LLVMConstNull(unit->ptr));
    EACH (method, live->table)
        PUSH(unit->arena, table, method ? delegate_code(unit, method, true) : LLVMConstNull(unit->ptr));
    Value members[] = {
        descriptor_of(unit, unit->world->runtime_types[BIL_TYPE]),
        name_constant(unit, scalars->name),
        descriptor_of(unit, description.super),
        descriptor_of(unit, description.element),
        descriptor_of(unit, unit->world->has_boxing_natives ? description.vector : NULL),
        list_constant(unit, interfaces),
        members_constant(unit, &description),
        const_i32(unit, scalars->member_count),
        const_i32(unit, live->id),
        const_i32(unit, scalars->size),
        LLVMConstInt(unit->i8, scalars->kind, false),
        LLVMConstInt(unit->i8, scalars->element_kind, false),
        LLVMConstInt(unit->i8, scalars->rank, false),
        LLVMConstInt(unit->i8, scalars->flags, false),
        LLVMConstArray2(unit->ptr, table.items, table.count),
    };
    LLVMSetInitializer(descriptor_of(unit, type), const_struct(unit, members, COUNT_OF(members)));
}

Value string_constant(Unit *unit, const StringLiteral *literal) {
    Value global = map_get(&unit->globals, literal, NULL);
    if (global) return global;
    // Interned bytes are followed by one zero and LLVM adds another, which makes the zero character at the
    // end.
    Value chars = LLVMConstStringInContext2(unit->context, (const char *)literal->chars,
                                            literal->length * sizeof(uint16_t) + 1, false);
    Value class = descriptor_of(unit, unit->program->known.string->type);
    Value string =
        const_struct(unit, VALUES(class, const_i32(unit, literal->length), const_i32(unit, 0), chars));
    global = add_global(unit, NULL, string, true);
    map_put(unit->arena, &unit->globals, literal, NULL, global);
    return global;
}

Value static_field(Unit *unit, const Field *field) {
    Value global = map_get(&unit->globals, field, NULL);
    if (global) return global;
    const Type *type = field->type;
    Value initial = LLVMConstNull(memory_type(unit, type));
    if (field->data)
        initial = LLVMConstStringInContext2(unit->context, (const char *)field->data, type_size(type), true);
    global = add_global(
        unit, arena_print(unit->arena, "%s::%s", class_name(unit->arena, field->owner), field->name), initial,
        false);
    // If a global is only ever given the result of one allocation, LLVM gives that object a fixed address,
    // however often the allocation runs. It leaves alone a global that something unseen may have set.
    LLVMSetExternallyInitialized(global, holds_reference(type));
    describe_static_field(unit, field, global);
    map_put(unit->arena, &unit->globals, field, NULL, global);
    return global;
}
