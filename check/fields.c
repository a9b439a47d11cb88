// Field declarations. layout.c decides where each lies.
#include "check/checker.h"

#include <string.h>

// Standard IL tells fields apart by type too, and lets one hide another.
static void check_field_name(const Scope *scope, Field *field) {
    Checker *checker = scope->checker;
    Program *program = checker->program;
    Class *class = field->owner;
    const Field *other =
        is_strict(scope) ? find_member(checker, class, field_key(program, field->name, NULL))
                         : map_get(&checker->members, class, field_key(program, field->name, field->type));
    if (!other) return;
    if (other->owner == class) {
        error_at(checker->diagnostics, field->def->pos, TAG_DUPLICATE, "field '%s' is declared twice",
                 field->name);
    } else { // (Hi fields)
        error_at(checker->diagnostics, field->def->pos, TAG_HI_FIELDS,
                 "class '%s' cannot redeclare field '%s', which it inherits from '%s'", class->def->name,
                 field->name, other->owner->def->name);
    }
    note_at(checker->diagnostics, other->def->pos, "the first declaration is here");
    class->is_broken = true;
}

static void declare_field(Checker *checker, Field *field) {
    Class *class = field->owner;
    Scope scope = class_scope(checker, class);
    field->type = resolve_type(&scope, field->def->type, USE_VALUE);
    check_field_name(&scope, field);
    if (is_instance_field(field) && (is_interface(class) || is_delegate(class)))
        error_at(checker->diagnostics, field->def->pos, TAG_DECLARATION,
                 "an interface or a delegate cannot have instance fields");
}

void declare_fields(Checker *checker, Class *class) {
    Program *program = checker->program;
    Substitution by = {checker, class->arguments, NULL};
    EACH (def, class->def->fields) {
        Field *field = NEW(checker->arena, Field);
        *field = (Field){.def = def, .name = def->name, .owner = class};
        if (is_typical(class))
            declare_field(checker, field);
        else
            field->type = substitute_type(&by, class->typical->fields.items[def_index]->type);
        class->is_broken |= field->type->role == ROLE_ERROR;
        PUSH(checker->arena, class->fields, field);
        map_put(checker->arena, &checker->members, class, field_key(program, field->name, NULL), field);
        map_put(checker->arena, &checker->members, class, field_key(program, field->name, field->type),
                field);
    }
}

// Bytes past the end of all the data are zeros.
static void attach_data(Checker *checker, Field *field) {
    const FieldDef *def = field->def;
    const Assembly *assembly = field->owner->def->assembly;
    const Source *source = source_at(&checker->program->sources, def->pos);
    const size_t *offset = map_get(&assembly->data_labels, def->data_label, source);
    complete_type(checker, field->type);
    if (!offset) {
        error_at(checker->diagnostics, def->pos, TAG_UNKNOWN, "there is no data label '%s'", def->data_label);
    } else if (is_instance_field(field) || holds_reference(field->type) || field->type->is_open) {
        error_at(checker->diagnostics, def->pos, TAG_DECLARATION,
                 "a field that is 'at' a data label must be static and hold no reference");
    } else {
        size_t size = type_size(field->type);
        size_t available = assembly->data.length - *offset;
        field->data = (const uint8_t *)text_string(&assembly->data) + *offset;
        if (size > available)
            field->data = memcpy(arena_allocate(checker->arena, size), field->data, available);
    }
}

// (Good fields), which Section 3 waives for the fields of value classes.
static void confine_field(Checker *checker, Field *field) {
    bool may_hold_pointers = is_value_class(field->owner) && checker->program->level != LEVEL_BIL;
    if (is_instance_field(field) && may_hold_pointers && !field->def->data_label) return;
    Escape route = is_instance_field(field) ? ESCAPE_FIELD : ESCAPE_STATIC;
    field->is_broken =
        !is_trusted_class(field->owner) && !confine(checker, route, field->type, field->def->type->pos);
    if (!field->is_broken && field->def->data_label) attach_data(checker, field);
}

// This waits for the members' stage, because a static field may be of a value class that contains this one.
void finish_fields(Checker *checker, const Class *class) {
    EACH (field, class->fields) {
        if (is_typical(class)) {
            confine_field(checker, field);
        } else {
            const Field *typical = class->typical->fields.items[field_index];
            field->is_broken = typical->is_broken;
            field->data = typical->data;
        }
    }
}
