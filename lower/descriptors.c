// Class descriptors, as constants. model/descriptor.c says what is in one, and rt/layout.h how it lies.
#include "lower/constants.h"
#include "lower/methods.h"
#include "lower/records.h"
#include "model/descriptor.h"
#include "model/names.h"

#include <string.h>

static Methods table_of(const Unit *unit, const Type *type) {
    const LiveType *live = live_type(unit->world, type);
    return live ? live->table : (Methods){0};
}

// The pointers of a BilClass.
typedef struct {
    Value class, name, full_name, super, element, vector, interfaces, members, details, factory;
} Links;

// A BilClass, and then its dispatch table.
static Value descriptor_constant(Unit *unit, const BilClass *scalars, Links links, Values table) {
    Value class = RECORD(unit, *scalars, LINK(BilClass, class, links.class), LINK(BilClass, name, links.name),
                         LINK(BilClass, full_name, links.full_name), LINK(BilClass, super, links.super),
                         LINK(BilClass, element, links.element), LINK(BilClass, vector, links.vector),
                         LINK(BilClass, interfaces, links.interfaces), LINK(BilClass, members, links.members),
                         LINK(BilClass, details, links.details), LINK(BilClass, factory, links.factory));
    return const_struct(unit, VALUES(class, LLVMConstArray2(unit->ptr, table.items, table.count)));
}

static Value blank_descriptor(Unit *unit, const Type *type) {
    Values table = {0};
    for (uint32_t i = 0; i < table_of(unit, type).count; i++)
        PUSH(unit->arena, table, LLVMConstNull(unit->ptr));
    return descriptor_constant(unit, &(BilClass){0}, (Links){0}, table);
}

// Descriptors refer to each other, so one is only declared here.
Value descriptor_of(Unit *unit, Type *type) {
    if (!type) return LLVMConstNull(unit->ptr);
    Value descriptor = map_get(&unit->globals, type, NULL);
    if (descriptor) return descriptor;

    const char *name =
        type->kind == KIND_CLASS ? class_name(unit->arena, type->class) : type_name(unit->arena, type);
    descriptor =
        add_global(unit, arena_print(unit->arena, "%s::.class", name), blank_descriptor(unit, type), true);
    map_put(unit->arena, &unit->globals, type, NULL, descriptor);
    PUSH(unit->arena, unit->pending_descriptors, type);
    return descriptor;
}

static Value name_constant(Unit *unit, const char *name) {
    return name ? bytes_constant(unit, name, strlen(name)) : NULL;
}

// LLVM interns constants, so classes with equal lists share one global.
static Value list_constant(Unit *unit, Values items) {
    if (!items.count) return NULL;
    Value list = LLVMConstArray2(LLVMTypeOf(items.items[0]), items.items, items.count);
    Value global = map_get(&unit->globals, list, NULL);
    if (!global) {
        global = add_global(unit, NULL, list, true);
        map_put(unit->arena, &unit->globals, list, NULL, global);
    }
    return global;
}

static Value interfaces_constant(Unit *unit, const Description *description) {
    Values interfaces = {0};
    EACH (interface, description->interfaces)
        PUSH(unit->arena, interfaces, descriptor_of(unit, interface->type));
    PUSH(unit->arena, interfaces, LLVMConstNull(unit->ptr));
    return list_constant(unit, interfaces);
}

static Value members_constant(Unit *unit, const Description *description) {
    if (description->members_serve_boxing && !unit->world->has_boxing_natives) return NULL;
    Values members = {0};
    EACH (member, description->members) {
        BilMember scalars = {.value = member.value, .kind = member.kind};
        PUSH(unit->arena, members,
             RECORD(unit, scalars, LINK(BilMember, name, name_constant(unit, member.name)),
                    LINK(BilMember, class, descriptor_of(unit, member.box))));
    }
    return list_constant(unit, members);
}

static Value details_constant(Unit *unit, const Details *details) {
    if (!details) return NULL;
    Values arguments = {0};
    EACH (argument, details->arguments) PUSH(unit->arena, arguments, descriptor_of(unit, argument));
    PUSH(unit->arena, arguments, LLVMConstNull(unit->ptr));
    Value record =
        RECORD(unit, details->scalars, LINK(BilDetails, definition, descriptor_of(unit, details->definition)),
               LINK(BilDetails, arguments, list_constant(unit, arguments)),
               LINK(BilDetails, enclosing, descriptor_of(unit, details->enclosing)));
    return add_global(unit, NULL, record, true);
}

static Values table_entries(Unit *unit, const Type *type) {
    Values entries = {0};
    Methods table = table_of(unit, type);
    EACH (method, table)
        PUSH(unit->arena, entries, method ? delegate_code(unit, method, true) : LLVMConstNull(unit->ptr));
    return entries;
}

void define_descriptor(Unit *unit, Type *type) {
    const World *world = unit->world;
    Description description = describe_type(unit->arena, unit->program, type);
    const LiveType *live = live_type(world, type);
    if (live) {
        description.scalars.id = live->id;
        description.scalars.flags |= BIL_LIVE;
    }

    Links links = {0};
    links.class = descriptor_of(unit, world->runtime_types[BIL_TYPE]);
    links.name = name_constant(unit, description.scalars.name);
    if (world->shows_full_names) links.full_name = name_constant(unit, generic_full_name(unit->arena, type));
    links.super = descriptor_of(unit, description.super);
    links.element = descriptor_of(unit, description.element);
    links.vector = descriptor_of(unit, world->has_boxing_natives ? description.vector : NULL);
    links.interfaces = interfaces_constant(unit, &description);
    links.members = members_constant(unit, &description);
    links.details = details_constant(unit, map_get(&world->details, type, NULL));
    links.factory = descriptor_of(unit, map_get(&world->factories, type, NULL));
    Value constant = descriptor_constant(unit, &description.scalars, links, table_entries(unit, type));
    LLVMSetInitializer(descriptor_of(unit, type), constant);
}
