// Naming a class, and the order of its later stages.
//
// Naming is cheap and cannot fail to end: it settles only what sort of class this is, by looking at no more
// than the name of its superclass. So a signature can mention any class without loading it. Each later stage
// needs only earlier stages of other classes, or the same stage of those that the class is built from:
//
//   supertypes   those of its superclass and interfaces; their type arguments need only be named
//   layout       that of its superclass, and of the value classes that it contains
//   members      those of its supertypes, and the layout of the types that they mention
#include "check/checker.h"

#include <string.h>

Class *new_class(Checker *checker, const ClassDef *def, ClassSort sort) {
    Class *class = NEW(checker->arena, Class);
    *class = (Class){.def = def, .typical = class, .id = checker->class_count++, .sort = sort};
    return class;
}

static bool is_library_class(const ClassDef *def, const char *name) {
    return def && def->assembly->is_library && !strcmp(def->name, name);
}

// ECMA-335 marks a value class, an enum or a delegate by what it extends. BIL has a keyword too, and lets a
// value class extend a reference class.
static ClassSort sort_of(Checker *checker, const ClassDef *def) {
    if (def->flags & CLASS_INTERFACE) return SORT_INTERFACE;
    Scope scope = {.checker = checker, .class = def};
    const ClassDef *super = def->super ? find_definition(&scope, def->super) : NULL;
    bool extends_root = !super || is_library_class(super, "System.Object");
    if (is_library_class(super, "System.Enum") || (extends_root && (def->flags & CLASS_ENUM)))
        return SORT_ENUM;
    if (def->flags & CLASS_VALUE) return SORT_STRUCT;
    if (is_library_class(super, "System.ValueType") && !is_library_class(def, "System.Enum"))
        return SORT_STRUCT;
    return is_library_class(super, "System.MulticastDelegate") ? SORT_DELEGATE : SORT_CLASS;
}

// An enum is stored as the integer that is its one field (ECMA-335 II.14.3).
static Kind underlying_kind(Checker *checker, Class *class) {
    const FieldDef *underlying = NULL;
    uint32_t count = 0;
    EACH (field, class->def->fields) {
        if (field->flags & FIELD_STATIC) continue;
        underlying = field;
        count++;
    }
    if (count != 1 || underlying->type->form != NAMED_PRIMITIVE ||
        !kind_is_integer(underlying->type->primitive)) {
        error_at(checker->diagnostics, class->def->pos, TAG_DECLARATION,
                 "enum '%s' must have exactly one instance field, of an integer type", class->def->name);
    } else if (underlying->offset && class_has(class, CLASS_EXPLICIT)) {
        error_at(checker->diagnostics, underlying->pos, TAG_DECLARATION,
                 "an enum is its integer, so its field cannot have an offset");
    } else {
        return underlying->type->primitive;
    }
    class->is_broken = true;
    return KIND_I32;
}

static void make_types(Checker *checker, Class *class, Kind kind) {
    class->boxed = type_new(checker->program, KIND_CLASS, class);
    class->type = kind == KIND_CLASS ? class->boxed : type_new(checker->program, kind, class);
    if (is_enum(class)) class->vector = array_of(checker->program, class->type, 0);
}

static Kind kind_of(Checker *checker, Class *class) {
    if (is_enum(class)) return underlying_kind(checker, class);
    return is_value_class(class) ? KIND_VALUE : KIND_CLASS;
}

Class *typical_class(Checker *checker, const ClassDef *def) {
    Class *class = map_get(&checker->classes, def, NULL);
    if (class) return class;
    class = new_class(checker, def, sort_of(checker, def));
    map_put(checker->arena, &checker->classes, def, NULL, class);
    if (def->type_parameters.count) {
        Scope *scope = NEW(checker->arena, Scope);
        *scope = class_scope(checker, class);
        class->arguments = declare_parameters(scope, def->type_parameters, false);
        scope->class_arguments = class->arguments;
        map_put(checker->arena, &checker->classes, def, class->arguments, class);
    }
    make_types(checker, class, kind_of(checker, class));
    return class;
}

static Class *add_instance(Checker *checker, Class *typical, const TypeList *arguments) {
    Class *class = new_class(checker, typical->def, typical->sort);
    class->typical = typical;
    class->arguments = arguments;
    class->is_broken = typical->is_broken;
    make_types(checker, class, typical->type->kind);
    map_put(checker->arena, &checker->classes, typical->def, arguments, class);
    return class;
}

// Takes the place of every instance of this class that is past a limit, so that no more grow from them.
static Class *oversized_instance(Checker *checker, Class *typical) {
    Program *program = checker->program;
    uint32_t count = typical->arguments->count;
    Type **errors = NEW_ARRAY(checker->arena, Type *, count);
    for (uint32_t i = 0; i < count; i++) errors[i] = program->error_type;
    const TypeList *arguments = type_list_of(program, errors, count);
    Class *class = map_get(&checker->classes, typical->def, arguments);
    if (class) return class;

    if (checker->class_count >= LIMIT_INSTANCES)
        error_at(checker->diagnostics, typical->def->pos, TAG_LIMIT,
                 "a program may have at most %d instances of classes", LIMIT_INSTANCES);
    else
        error_at(checker->diagnostics, typical->def->pos, TAG_LIMIT,
                 "the type arguments of '%s' may have at most %d parts", typical->def->name,
                 LIMIT_TYPE_WEIGHT);
    class = add_instance(checker, typical, arguments);
    class->is_broken = true;
    return class;
}

Class *class_instance(Checker *checker, Class *typical, const TypeList *arguments) {
    assert(is_typical(typical) && type_count(arguments) == type_count(typical->arguments));
    Class *class = map_get(&checker->classes, typical->def, arguments);
    if (class) return class;
    if (arguments->weight > LIMIT_TYPE_WEIGHT || checker->class_count >= LIMIT_INSTANCES)
        return oversized_instance(checker, typical);
    return add_instance(checker, typical, arguments);
}

Type *object_type(const Checker *checker, Type *type) {
    return boxed_type(is_nullable(checker, type) ? type->class->arguments->items[0] : type);
}

void load_class(Checker *checker, Class *class, Stage stage) {
    if (class->stage >= stage) return;
    if (class->stage < STAGE_SUPERTYPES) load_supertypes(checker, class);
    if (stage >= STAGE_LAYOUT && class->stage < STAGE_LAYOUT) load_layout(checker, class, 0);
    if (stage >= STAGE_MEMBERS) load_members(checker, class);
    assert(class->stage >= stage);
}

static void add_incomplete(Checker *checker, Classes *work, Class *class) {
    if (class->is_complete) return;
    class->is_complete = true;
    PUSH(checker->arena, *work, class);
}

// A test of subtyping moves from a class to its supertypes, its type arguments and its bounds. That closure
// is finite, because expansive inheritance is refused. The runtime also knows the values within a value.
// Other fields are not followed, since a `Node<T>` may well have a `Node<List<T>>`.
void complete_type(Checker *checker, const Type *type) {
    Classes work = {0};
    add_incomplete(checker, &work, innermost_class(type));
    EACH (class, work) {
        load_class(checker, class, STAGE_LAYOUT);
        if (class->super) add_incomplete(checker, &work, class->super);
        EACH (interface, class->own_interfaces) add_incomplete(checker, &work, interface);
        if (class->arguments)
            EACH (argument, *class->arguments) add_incomplete(checker, &work, innermost_class(argument));
        if (is_value_class(class))
            EACH (field, class->fields)
                if (is_instance_field(field) && is_value_type(field->type))
                    add_incomplete(checker, &work, field->type->class);
        if (class->parameter)
            EACH (bound, class->parameter->bounds) add_incomplete(checker, &work, innermost_class(bound));
    }
}
