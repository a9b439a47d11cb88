// What a program on .NET's library can learn and make from a System.Type, which is known only as it runs.
//
// A program pays for each of these only if it reaches the one method of library/dotnet that leads to it:
//
//   - RuntimeType.Factory, behind Activator.CreateInstance and Array.CreateInstance. Each type T that the
//     program's own code names gets a live System.Factory<T>. Its virtual methods make a T or an array of
//     them, so the ordinary analysis finds whatever those need.
//   - RuntimeType.Details, behind such questions as GetGenericArguments and IsAbstract.
//   - String.Literal, behind String.Intern.
//   - Delegate.HeldMethod, behind the name of Delegate.Method.
#include "world/explorer.h"

static bool is_on_dotnet(const Explorer *explorer) { return explorer->program->framework != NULL; }

static bool is_reached(Explorer *explorer, Class *class, const char *name) {
    return method_facts(explorer->world, method_named(explorer->checker, class, name)) != NULL;
}

static Class *type_class(const Explorer *explorer) { return explorer->world->runtime_types[BIL_TYPE]->class; }

static void note_type(Explorer *explorer, Type *type) {
    if (type->is_open || type->kind == KIND_VOID) return;
    if (type->element) note_type(explorer, type->element);
    bool can_be_stored = type->element ? type->kind == KIND_ARRAY : !type->class->has_pointers;
    if (can_be_stored) PUSH(explorer->arena, explorer->named, type->element ? type : type->class->type);
}

static void note_delegate(Explorer *explorer, const Instr *instr) {
    const Instr *load = address_load_before(instr);
    if (!load || load->op != OP_LDFTN) return;
    Method *method = load->method;
    bool takes_target = method->signature->count > instr->method->owner->invoke->signature->count;
    PUSH(explorer->arena, explorer->world->held_methods, {method, method_has_this(method) || takes_target});
}

void note_names(Explorer *explorer, const Instr *instr) {
    if (!is_on_dotnet(explorer) || is_in_library(explorer->scanning->owner)) return;
    if (instr->op == OP_LDSTR) PUSH(explorer->arena, explorer->world->literals, instr->string);
    if (instr->op == OP_NEWARR || instr->op == OP_ARRAY_NEW) note_type(explorer, instr->result);
    if (instr->op == OP_NEWOBJ) note_type(explorer, instr->method->owner->type);
    if (instr->op == OP_NEWOBJ && is_delegate(instr->method->owner)) note_delegate(explorer, instr);
    if (instr->op == OP_BOX) note_type(explorer, instr->type);
    if (instr->op != OP_LDTOKEN || instr->result->class != explorer->program->known.type_handle) return;

    note_type(explorer, instr->type);
    if (instr->type->kind == KIND_ARRAY && !instr->type->is_open)
        reach_type(explorer, instr->type); // for Array.CreateInstanceFromArrayType
}

bool reach_factories(Explorer *explorer) {
    if (!explorer->named.count || !is_reached(explorer, type_class(explorer), "Factory")) return false;
    EACH (type, explorer->named) {
        Type *factory = library_instance(explorer->checker, "System.Factory`1", type)->type;
        map_put(explorer->arena, &explorer->world->factories, boxed_type(type), NULL, factory);
        reach_type(explorer, factory);
    }
    explorer->named.count = 0;
    return true;
}

// The bits of System.Reflection.TypeAttributes (ECMA-335 II.23.1.15).
enum {
    TYPE_PUBLIC = 0x1,
    TYPE_SEQUENTIAL = 0x8,
    TYPE_EXPLICIT = 0x10,
    TYPE_INTERFACE = 0x20,
    TYPE_ABSTRACT = 0x80,
    TYPE_SEALED = 0x100,
    TYPE_BEFORE_FIELD_INIT = 0x100000,
};

static uint32_t visibility_of(const ClassDef *def) {
    static const uint32_t nested[] = {
        [ACCESS_PUBLIC] = 2,
        [ACCESS_PRIVATE] = 3,
        [ACCESS_FAMILY] = 4,
        [ACCESS_ASSEMBLY] = 5,
        [ACCESS_FAMILY_AND_ASSEMBLY] = 6,
        [ACCESS_FAMILY_OR_ASSEMBLY] = 7,
    };
    if (def->enclosing) return nested[def->access];
    return def->access == ACCESS_PUBLIC ? TYPE_PUBLIC : 0;
}

static uint32_t attributes_of(const Class *class) {
    uint32_t attributes = visibility_of(class->def);
    if (class_has(class, CLASS_SEQUENTIAL)) attributes |= TYPE_SEQUENTIAL;
    if (class_has(class, CLASS_EXPLICIT)) attributes |= TYPE_EXPLICIT;
    if (is_interface(class)) attributes |= TYPE_INTERFACE | TYPE_ABSTRACT;
    if (class_has(class, CLASS_ABSTRACT)) attributes |= TYPE_ABSTRACT;
    if (class_has(class, CLASS_SEALED) || is_value_class(class)) attributes |= TYPE_SEALED;
    if (class_has(class, CLASS_BEFORE_FIELD_INIT)) attributes |= TYPE_BEFORE_FIELD_INIT;
    return attributes;
}

static void detail_class(Explorer *explorer, const Class *class, Details *details) {
    if (class->parameter) {
        details->scalars.attributes = TYPE_PUBLIC;
        details->scalars.position = (int32_t)class->parameter->number;
        return;
    }
    details->scalars.attributes = attributes_of(class);
    details->scalars.is_by_ref_like = class_has(class, CLASS_BY_REF_LIKE);
    if (class->sort == SORT_STRUCT && !class->is_marshalled && !class->has_references && !class->arguments)
        details->scalars.size_in_c = (int32_t)class->size;
    EACH (def, class->def->methods)
        if ((def->flags & METHOD_CONSTRUCTOR) && def->argument_count == 1)
            details->scalars.has_constructor = is_value_class(class);
    if (class->def->enclosing) details->enclosing = enclosing_class(explorer->checker, class)->boxed;
    if (!class->arguments) return;
    details->definition = class->typical->boxed;
    EACH (argument, *class->arguments) PUSH(explorer->arena, details->arguments, boxed_type(argument));
}

// Gives a type its details, and lists the types that a program can get to from it.
static void detail_type(Explorer *explorer, Type *type, Types *work) {
    Arena *arena = explorer->arena;
    Details *details = NEW(arena, Details);
    map_put(arena, &explorer->world->details, type, NULL, details);
    complete_type(explorer->checker, type);
    details->scalars.position = -1;
    details->scalars.is_open = type->is_open;
    if (type->element) {
        if (type->kind == KIND_ARRAY) details->scalars.attributes = TYPE_PUBLIC | TYPE_SEALED;
        PUSH(arena, *work, type->element);
        return;
    }

    const Class *class = type->class;
    detail_class(explorer, class, details);
    if (class->super) PUSH(arena, *work, class->super->boxed);
    if (is_enum(class)) PUSH(arena, *work, explorer->program->primitives[class->type->kind]);
    if (details->definition) PUSH(arena, *work, details->definition);
    if (details->enclosing) PUSH(arena, *work, details->enclosing);
    EACH (interface, class->interfaces) PUSH(arena, *work, interface->type);
    EACH (argument, details->arguments) PUSH(arena, *work, argument);
}

void gather_details(Explorer *explorer) {
    if (!is_on_dotnet(explorer)) return;
    World *world = explorer->world;
    world->interns_strings = is_reached(explorer, explorer->program->known.string, "Literal");
    Class *delegate = library_class(explorer->checker, "System.Delegate");
    world->names_methods = is_reached(explorer, delegate, "HeldMethod");
    if (world->names_methods)
        EACH (held, world->held_methods) {
            complete_type(explorer->checker, held.method->owner->boxed);
            PUSH(explorer->arena, explorer->tokens, held.method->owner->boxed);
        }
    if (!is_reached(explorer, type_class(explorer), "Details")) return;

    Types work = {0};
    EACH (token, explorer->tokens) PUSH(explorer->arena, work, token);
    EACH (live, world->live_types) PUSH(explorer->arena, work, live->type);
    EACH (type, work)
        if (!map_get(&world->details, boxed_type(type), NULL)) detail_type(explorer, boxed_type(type), &work);
}
