// A class's superclass and interfaces. Single inheritance gives (Hi Refl), (Hi Trans), (Hi Root) and
// (Hi methods) by construction; the other axioms are checked here and in fields.c.
//
// A class whose superclass is in error extends System.Object instead, and is broken: it causes no further
// errors.
#include "check/checker.h"

// Each level of superclasses and of interfaces may go through an instance and then its typical class.
enum { MOST_LOADING = 4 * LIMIT_NESTING + 2 };

static Class *implicit_super(const Known *known, const Class *class) {
    if (is_enum(class)) return known->enumeration;
    return is_value_class(class) ? known->value_type : known->object;
}

static bool may_extend(Checker *checker, const Class *class, const Class *super) {
    Name name = class->def->name;
    Name super_name = super->def->name;
    Pos pos = class->def->super->pos;
    if (is_value_class(super)) { // (Hi Val)
        error_at(
            checker->diagnostics, pos, TAG_HI_VAL,
            "'%s' cannot extend value class '%s': an unboxed value carries no class, so its type must be "
            "exact",
            name, super_name);
    } else if (is_interface(super) || is_delegate(super) || class_has(super, CLASS_SEALED)) {
        error_at(checker->diagnostics, pos, TAG_DECLARATION, "'%s' cannot extend '%s', which is %s", name,
                 super_name, is_interface(super) ? "an interface" : "sealed");
    } else if (is_interface(class) && super != checker->program->known.object) {
        error_at(checker->diagnostics, pos, TAG_DECLARATION, "interface '%s' cannot extend class '%s'", name,
                 super_name);
    } else {
        return true;
    }
    note_at(checker->diagnostics, super->def->pos, "'%s' is declared here", super_name);
    return false;
}

// (Hi Antisymm). `first` is the class of the cycle at which loading began.
static void refuse_cycle(Checker *checker, const Class *first) {
    assert(first->def->super && first->super);
    error_at(checker->diagnostics, first->def->super->pos, TAG_HI_ANTISYMM, "class '%s' inherits from itself",
             first->def->name);
    const ClassDef *next = first->super->def;
    if (next != first->def)
        note_at(checker->diagnostics, next->pos, "the cycle goes through '%s'", next->name);
}

// Returns NULL after an error.
static Class *load_declared_super(const Scope *scope, Class *class) {
    Checker *checker = scope->checker;
    Class *super = resolve_class(scope, class->def->super);
    if (!super || (!class->is_broken && !may_extend(checker, class, super))) return NULL;
    class->super = super; // for refuse_cycle
    if (super->typical->is_loading && super->typical->stage == STAGE_NAMED) {
        refuse_cycle(checker, super->typical);
        return NULL;
    }
    if (checker->nesting < MOST_LOADING) {
        load_class(checker, super, STAGE_SUPERTYPES);
        if (super->lineage.count <= LIMIT_NESTING) return super;
    }
    if (!super->is_broken)
        error_at(checker->diagnostics, class->def->pos, TAG_LIMIT, "a class may have at most %d ancestors",
                 LIMIT_NESTING);
    return NULL;
}

static Class *load_super(const Scope *scope, Class *class) {
    Checker *checker = scope->checker;
    const Known *known = &checker->program->known;
    if (class == known->object) return NULL;
    if (class->def->name == known->object->def->name)
        error_at(checker->diagnostics, class->def->pos, TAG_DUPLICATE,
                 "'System.Object' is the root of the hierarchy, and cannot be declared");

    Class *super = class->def->super ? load_declared_super(scope, class) : known->object;
    class->is_broken |= !super;
    if (!super || super == known->object) super = implicit_super(known, class);
    load_class(checker, super, STAGE_SUPERTYPES);
    return super;
}

static bool may_implement(Checker *checker, const Class *class, const Class *interface, Pos pos) {
    if (!is_interface(interface)) {
        error_at(checker->diagnostics, pos, TAG_DECLARATION,
                 "'%s' cannot implement '%s', which is not an interface", class->def->name,
                 interface->def->name);
    } else if (interface->typical->is_loading && interface->typical->stage == STAGE_NAMED) {
        error_at(checker->diagnostics, pos, TAG_HI_ANTISYMM, "interface '%s' inherits from itself",
                 interface->def->name);
    } else if (checker->nesting >= MOST_LOADING) {
        error_at(checker->diagnostics, pos, TAG_LIMIT, "interfaces may nest at most %d deep", LIMIT_NESTING);
    } else {
        return true;
    }
    return false;
}

static Classes load_named_interfaces(const Scope *scope, Class *class) {
    Checker *checker = scope->checker;
    Classes named = {0};
    EACH (ref, class->def->interfaces) {
        Class *interface = resolve_class(scope, ref);
        bool is_sound = interface && may_implement(checker, class, interface, ref->pos);
        if (is_sound) load_class(checker, interface, STAGE_SUPERTYPES);
        if (is_sound && !interface->is_broken)
            PUSH(checker->arena, named, interface);
        else
            class->is_broken = true;
    }
    return named;
}

// A list stops growing just past the limit, which is enough to tell that it is too long.
static void add_interface(Checker *checker, Classes *list, Map *seen, Class *interface) {
    if (list->count > LIMIT_INTERFACES || map_get(seen, interface, list)) return;
    map_put(checker->arena, seen, interface, list, interface);
    PUSH(checker->arena, *list, interface);
}

// A class that names no interface shares its superclass's list.
static void list_all_interfaces(Checker *checker, Class *class) {
    Classes inherited = class->super ? class->super->interfaces : (Classes){0};
    if (!class->own_interfaces.count) {
        class->interfaces = inherited;
        return;
    }
    Map seen = {0};
    EACH (interface, inherited) add_interface(checker, &class->interfaces, &seen, interface);
    EACH (interface, class->own_interfaces) add_interface(checker, &class->interfaces, &seen, interface);
}

static void set_super(Checker *checker, Class *class, Class *super) {
    class->super = super;
    if (super) {
        class->is_broken |= super->is_broken;
        class->lineage.capacity = super->lineage.count + 1;
        class->lineage.items = NEW_ARRAY(checker->arena, Class *, class->lineage.capacity);
        EACH (ancestor, super->lineage) PUSH(checker->arena, class->lineage, ancestor);
    }
    PUSH(checker->arena, class->lineage, class);
}

void set_supertypes(Checker *checker, Class *class, Class *super, Classes named) {
    set_super(checker, class, super);
    Map seen = {0};
    EACH (interface, named) {
        add_interface(checker, &class->own_interfaces, &seen, interface);
        EACH (inherited, interface->interfaces)
            add_interface(checker, &class->own_interfaces, &seen, inherited);
    }
    list_all_interfaces(checker, class);
    class->stage = STAGE_SUPERTYPES;
}

static void limit_interfaces(Checker *checker, Class *class) {
    if (class->interfaces.count <= LIMIT_INTERFACES) return;
    if (!class->is_broken)
        error_at(checker->diagnostics, class->def->pos, TAG_LIMIT, "a class may have at most %d interfaces",
                 LIMIT_INTERFACES);
    class->interfaces = (Classes){0};
    class->own_interfaces = (Classes){0};
    class->is_broken = true;
}

// A value needs no constructor, so its box could pass for a library object that was never built.
static void check_value_ancestors(Checker *checker, Class *class) {
    const Known *known = &checker->program->known;
    const Class *library = class->super;
    while (!is_in_library(library)) library = library->super;
    if (library == known->object || library == known->value_type) return;
    error_at(checker->diagnostics, class->def->pos, TAG_DECLARATION,
             "value class '%s' cannot inherit from library class '%s'", class->def->name, library->def->name);
    class->is_broken = true;
}

static void load_declared_supertypes(Checker *checker, Class *class) {
    Scope scope = class_scope(checker, class);
    if (is_interface(class) && class_has(class, CLASS_VALUE | CLASS_ENUM)) {
        error_at(checker->diagnostics, class->def->pos, TAG_DECLARATION,
                 "'%s' cannot be both a value class and an interface", class->def->name);
        class->is_broken = true;
    }
    if (class->arguments && inherits_expansively(checker, class->def)) {
        Class *super = implicit_super(&checker->program->known, class);
        load_class(checker, super, STAGE_SUPERTYPES);
        class->is_broken = true;
        set_supertypes(checker, class, super, (Classes){0});
        return;
    }
    Class *super = load_super(&scope, class);
    set_supertypes(checker, class, super, load_named_interfaces(&scope, class));
    limit_interfaces(checker, class);
    if (class->sort == SORT_STRUCT) check_value_ancestors(checker, class);
}

// An instance's own interfaces stay in step with its typical class's, even where two have become the same:
// `C<T> : I<T>, I<int32>` at int32. dispatch.c relies on that.
static void substitute_supertypes(Checker *checker, Class *class) {
    Class *typical = class->typical;
    load_class(checker, typical, STAGE_SUPERTYPES);
    class->is_broken |= typical->is_broken;
    Substitution by = {checker, class->arguments, NULL};

    Class *super = substitute_class(&by, typical->super);
    load_class(checker, super, STAGE_SUPERTYPES);
    set_super(checker, class, super);
    EACH (declared, typical->own_interfaces) {
        Class *interface = substitute_class(&by, declared);
        load_class(checker, interface, STAGE_SUPERTYPES);
        class->is_broken |= interface->is_broken;
        PUSH(checker->arena, class->own_interfaces, interface);
    }
    list_all_interfaces(checker, class);
    class->stage = STAGE_SUPERTYPES;
}

void load_supertypes(Checker *checker, Class *class) {
    assert(class->stage == STAGE_NAMED && !class->is_loading);
    class->is_loading = true;
    checker->nesting++;
    if (class->parameter)
        load_parameter(checker, class);
    else if (is_typical(class))
        load_declared_supertypes(checker, class);
    else
        substitute_supertypes(checker, class);
    checker->nesting--;
    class->is_loading = false;
}
