// The inheritance relation. Single inheritance gives (Hi Refl), (Hi Trans), (Hi Root) and (Hi methods) by
// construction; the other axioms are checked here and in fields.c.
#include "check/checker.h"

#include <assert.h>

// What remains of a class whose superclass is in error: it causes no further errors.
static void detach(Checker *checker, Class *class) {
    class->super = checker->program->known.object;
    class->flags |= IS_BROKEN;
}

static void resolve_super(Checker *checker, Class *class) {
    typeof(checker->program->known) *known = &checker->program->known;
    if (class == known->object) return;
    if (class->name == known->object->name)
        error_at(checker->diagnostics, class->pos, TAG_DUPLICATE,
                 "'System.Object' is the root of the hierarchy, and cannot be declared");
    class->super = class->super_ref ? resolve_class(checker, class->super_ref) : known->object;
    if (!class->super) detach(checker, class);
    if (class->super == known->object && (class->flags & (IS_VALUE | IS_ENUM)))
        class->super = class->flags & IS_ENUM ? known->enumeration : known->value_type;
    class->flags &= ~IS_ENUM;
    if (class->super == known->enumeration) class->flags |= IS_VALUE | IS_ENUM;
    if (class->super == known->value_type && class != known->enumeration) class->flags |= IS_VALUE;
    if (class->super == known->delegate) class->flags |= IS_DELEGATE | IS_SEALED;
    if (!(class->flags & IS_VALUE)) return;
    if ((class->flags & IS_INTERFACE) && !class->super_ref) {
        error_at(checker->diagnostics, class->pos, TAG_DECLARATION,
                 "'%s' cannot be both a value class and an interface", class->name);
        class->flags |= IS_BROKEN;
    }
    class->flags &= ~IS_ABSTRACT; // a zeroed variable makes a value whatever its class says
}

static void check_super(Checker *checker, Class *class) {
    const Class *super = class->super;
    if (!super || !class->super_ref || (class->flags & IS_BROKEN)) return;
    Pos pos = class->super_ref->pos;
    if (super->flags & IS_VALUE) // (Hi Val)
        error_at(checker->diagnostics, pos, TAG_HI_VAL,
                 "'%s' cannot extend value class '%s': an unboxed value carries no class, so its type must "
                 "be exact",
                 class->name, super->name);
    else if (super->flags & (IS_SEALED | IS_INTERFACE))
        error_at(checker->diagnostics, pos, TAG_DECLARATION, "'%s' cannot extend '%s', which is %s",
                 class->name, super->name, super->flags & IS_INTERFACE ? "an interface" : "sealed");
    else if ((class->flags & IS_INTERFACE) && super != checker->program->known.object)
        error_at(checker->diagnostics, pos, TAG_DECLARATION, "interface '%s' cannot extend class '%s'",
                 class->name, super->name);
    else
        return;
    note_at(checker->diagnostics, super->pos, "'%s' is declared here", super->name);
    detach(checker, class);
}

// (Hi Antisymm)
static void break_cycle(Checker *checker, Class *start) {
    Class *class = start;
    for (; class && class->visit == UNVISITED; class = class->super) class->visit = VISITING;
    Class *on_cycle = class && class->visit == VISITING ? class : NULL;
    for (class = start; class && class->visit == VISITING; class = class->super) class->visit = VISITED;
    if (!on_cycle) return;
    assert(on_cycle->super);
    error_at(checker->diagnostics, on_cycle->super_ref->pos, TAG_HI_ANTISYMM,
             "class '%s' inherits from itself", on_cycle->name);
    if (on_cycle->super != on_cycle)
        note_at(checker->diagnostics, on_cycle->super->pos, "the cycle goes through '%s'",
                on_cycle->super->name);
    detach(checker, on_cycle);
}

// Numbers the classes in preorder, so that a test for inheritance is a test of a range.
static void number_classes(Checker *checker, Class *class, Classes *ordered) {
    class->order = ordered->count;
    class->visit = UNVISITED;
    PUSH(checker->arena, *ordered, class);
    EACH (subclass, class->subclasses) {
        if (class->depth == LIMIT_NESTING) {
            if (!(class->flags & IS_BROKEN))
                error_at(checker->diagnostics, subclass->pos, TAG_LIMIT,
                         "a class may have at most %d ancestors", LIMIT_NESTING);
            detach(checker, subclass);
            PUSH(checker->arena, subclass->super->subclasses, subclass);
            continue;
        }
        subclass->depth = class->depth + 1;
        subclass->flags |= class->flags & IS_BROKEN;
        number_classes(checker, subclass, ordered);
    }
    class->order_end = ordered->count;
}

// A value needs no constructor, so its box could pass for a library object that was never built.
static void check_value_ancestors(Checker *checker, Class *class) {
    const Class *library = class->super;
    if (!(class->flags & IS_VALUE) || (class->flags & IS_ENUM) || !library) return;
    while (library->super && !(library->flags & IS_LIBRARY)) library = library->super;
    if (!library->super || library == checker->program->known.value_type) return;
    error_at(checker->diagnostics, class->pos, TAG_DECLARATION,
             "value class '%s' cannot inherit from library class '%s'", class->name, library->name);
    class->flags |= IS_BROKEN;
}

// A list is built all at once, so a mark on each member tells what is in it.
static void add_interface(Checker *checker, Classes *interfaces, Class *interface) {
    if (interfaces->count <= LIMIT_INTERFACES && interface->latest_list != interfaces)
        PUSH(checker->arena, *interfaces, interface);
    interface->latest_list = interfaces;
}

static void list_interfaces(Checker *checker, Class *class, Classes named) {
    EACH (interface, named) {
        add_interface(checker, &class->own_interfaces, interface);
        EACH (inherited, interface->interfaces) add_interface(checker, &class->own_interfaces, inherited);
    }
    if (class->super) class->interfaces = class->super->interfaces;
    if (!named.count) return;
    class->interfaces.capacity = class->interfaces.count; // shared until it grows
    EACH (inherited, class->interfaces) inherited->latest_list = &class->interfaces;
    EACH (interface, class->own_interfaces) add_interface(checker, &class->interfaces, interface);
}

static bool may_implement(Checker *checker, const Class *class, const Class *interface, Pos pos,
                          uint32_t depth) {
    if (!(interface->flags & IS_INTERFACE))
        error_at(checker->diagnostics, pos, TAG_DECLARATION,
                 "'%s' cannot implement '%s', which is not an interface", class->name, interface->name);
    else if (interface->visit == VISITING)
        error_at(checker->diagnostics, pos, TAG_HI_ANTISYMM, "interface '%s' inherits from itself",
                 interface->name);
    else if (depth >= LIMIT_NESTING)
        error_at(checker->diagnostics, pos, TAG_LIMIT, "interfaces may nest at most %d deep", LIMIT_NESTING);
    else
        return true;
    return false;
}

static void collect_interfaces(Checker *checker, Class *class, uint32_t depth) {
    if (class->visit != UNVISITED) return;
    class->visit = VISITING;
    Classes named = {0};
    EACH (ref, class->interface_refs) {
        checker->scope = class;
        Class *interface = resolve_class(checker, ref);
        if (!interface || !may_implement(checker, class, interface, ref->pos, depth)) {
            class->flags |= IS_BROKEN;
            continue;
        }
        collect_interfaces(checker, interface, depth + 1);
        class->flags |= interface->flags & IS_BROKEN;
        if (!(interface->flags & IS_BROKEN)) PUSH(checker->arena, named, interface);
    }
    list_interfaces(checker, class, named);
    if (class->interfaces.count > LIMIT_INTERFACES) {
        if (!(class->flags & IS_BROKEN))
            error_at(checker->diagnostics, class->pos, TAG_LIMIT, "a class may have at most %d interfaces",
                     LIMIT_INTERFACES);
        class->interfaces = class->own_interfaces = (Classes){0};
        class->flags |= IS_BROKEN;
    }
    class->visit = VISITED;
}

static Kind underlying_kind(Checker *checker, Class *class) {
    const TypeRef *underlying = NULL;
    uint32_t count = 0;
    EACH (field, class->fields) {
        if (is_instance_field(field)) underlying = field->type_ref;
        count += is_instance_field(field);
    }
    if (count == 1 && underlying->form == NAMED_PRIMITIVE && kind_is_integer(underlying->primitive))
        return underlying->primitive;
    error_at(checker->diagnostics, class->pos, TAG_DECLARATION,
             "enum '%s' must have exactly one instance field, of an integer type", class->name);
    class->flags |= IS_BROKEN;
    return KIND_I32;
}

static void make_types(Checker *checker, Class *class) {
    class->boxed = type_new(checker->program, KIND_CLASS, class);
    if (class->type) return; // a primitive
    if (!(class->flags & IS_VALUE))
        class->type = class->boxed;
    else
        class->type = type_new(checker->program,
                               class->flags & IS_ENUM ? underlying_kind(checker, class) : KIND_VALUE, class);
}

void check_hierarchy(Checker *checker) {
    Program *program = checker->program;
    EACH (class, program->classes) {
        checker->scope = class;
        resolve_super(checker, class);
        make_types(checker, class);
    }
    EACH (class, program->classes) check_super(checker, class);
    EACH (class, program->classes) break_cycle(checker, class);
    EACH (class, program->classes)
        if (class->super) PUSH(checker->arena, class->super->subclasses, class);
    Classes ordered = {0};
    assert(program->known.object);
    number_classes(checker, program->known.object, &ordered);
    program->classes = ordered;
    EACH (class, program->classes) check_value_ancestors(checker, class);
    EACH (class, program->classes) collect_interfaces(checker, class, 0);
    EACH (class, program->classes) class->visit = UNVISITED;
}
