// Field declarations, and where each field lies in its object.
#include "check/checker.h"

#include <stdlib.h>
#include <string.h>

static void check_field_name(Checker *checker, Field *field) {
    Program *program = checker->program;
    Class *class = field->owner;
    Name by_name = member_key(program, field->name, NULL),
         by_type = member_key(program, field->name, field->type);
    // Standard IL tells fields apart by type too, and lets one hide another.
    const Field *other = is_strict(checker) ? find_member(program, class, by_name)
                                            : map_get(&program->members, class, by_type);
    if (other) {
        if (other->owner == class)
            error_at(checker->diagnostics, field->pos, TAG_DUPLICATE, "field '%s' is declared twice",
                     field->name);
        else // (Hi fields)
            error_at(checker->diagnostics, field->pos, TAG_HI_FIELDS,
                     "class '%s' cannot redeclare field '%s', which it inherits from '%s'", class->name,
                     field->name, other->owner->name);
        note_at(checker->diagnostics, other->pos, "the first declaration is here");
        class->flags |= IS_BROKEN;
    }
    map_put(checker->arena, &program->members, class, by_name, field);
    map_put(checker->arena, &program->members, class, by_type, field);
}

void declare_fields(Checker *checker, Class *class) {
    if (class->super) class->flags |= class->super->flags & IS_BROKEN;
    EACH (field, class->fields) {
        field->type = resolve_type(checker, field->type_ref, USE_VALUE);
        if (field->type->role == ROLE_ERROR) class->flags |= IS_BROKEN;
        check_field_name(checker, field);
        if (is_instance_field(field) && (class->flags & (IS_INTERFACE | IS_DELEGATE)))
            error_at(checker->diagnostics, field->pos, TAG_DECLARATION,
                     "an interface or a delegate cannot have instance fields");
    }
}

static uint64_t round_up(uint64_t size, uint32_t alignment) {
    return (size + alignment - 1) / alignment * alignment;
}

static int compare_positions(const Field *a, const Field *b) { return a->pos < b->pos ? -1 : 1; }

static int by_alignment(const void *first, const void *second) {
    const Field *a = *(Field *const *)first, *b = *(Field *const *)second;
    int difference = (int)type_alignment(b->type) - (int)type_alignment(a->type);
    return difference ? difference : compare_positions(a, b);
}

static int by_offset(const void *first, const void *second) {
    const Field *a = *(Field *const *)first, *b = *(Field *const *)second;
    if (a->declared_offset == b->declared_offset) return compare_positions(a, b);
    return a->declared_offset < b->declared_offset ? -1 : 1;
}

// Lays out the value class of a field. A field that cannot be laid out loses its type.
static void lay_out_contents(Checker *checker, Field *field, uint32_t depth) {
    Class *class = field->owner, *inner = field->type->class;
    bool is_cycle = inner->visit == VISITING || inner->super->visit == VISITING;
    if (!is_cycle && depth < LIMIT_NESTING) lay_out(checker, inner, depth + 1);
    if (is_cycle) {
        error_at(checker->diagnostics, field->pos, TAG_VALUE_CYCLE,
                 "value class '%s' contains itself through field '%s', so it would have no finite size",
                 inner->name, field->name);
    } else if (depth >= LIMIT_NESTING || inner->nesting >= LIMIT_NESTING) {
        error_at(checker->diagnostics, field->pos, TAG_LIMIT, "value classes may nest at most %d deep",
                 LIMIT_NESTING);
    } else {
        if (inner->nesting >= class->nesting) class->nesting = inner->nesting + 1;
        class->flags |= inner->flags & IS_BROKEN;
        return;
    }
    field->type = checker->program->error_type;
    class->flags |= IS_BROKEN;
}

// Returns where the field ends. `end` is where the one before it did.
static uint64_t place_field(Checker *checker, Field *field, uint64_t end) {
    Class *class = field->owner;
    const Type *type = field->type;
    // The collector finds only aligned references, whatever the packing.
    uint32_t natural = type_alignment(type);
    uint32_t alignment =
        class->pack && class->pack < natural && !holds_reference(type) ? class->pack : natural;
    uint64_t offset = round_up(end, alignment);
    if (class->flags & IS_EXPLICIT) {
        offset = round_up(class->super->size, class->super->alignment) + field->declared_offset;
        if (!field->has_offset)
            error_at(checker->diagnostics, field->pos, TAG_DECLARATION,
                     "a field of a class with explicit layout needs an offset");
        else if (offset < end)
            error_at(checker->diagnostics, field->pos, TAG_UNSUPPORTED,
                     "overlapping explicit layout is not supported, and field '%s' overlaps another",
                     field->name);
        else if (offset % natural && holds_reference(type))
            error_at(checker->diagnostics, field->pos, TAG_DECLARATION,
                     "a reference must lie at a multiple of %u bytes", natural);
    }
    checker->program->has_unaligned_fields |= alignment < natural || offset % natural;
    field->offset = (uint32_t)offset;
    if (alignment > class->alignment) class->alignment = alignment;
    class->scalar_count += type->kind == KIND_VALUE ? type->class->scalar_count : 1;
    class->has_references |= holds_reference(type);
    class->is_marshalled |= !is_blittable(type);
    if (!class->pointer_field && holds_pointer(type)) class->pointer_field = field;
    return offset + type_size(type);
}

static void inherit_layout(Class *class, const Class *super) {
    class->size = super->size;
    class->alignment = super->alignment;
    class->scalar_count = super->scalar_count;
    class->nesting = super->nesting;
    class->has_references = super->has_references;
    class->is_marshalled = super->is_marshalled;
    class->pointer_field = super->pointer_field;
    class->flags |= super->flags & IS_BROKEN;
}

// A value class may extend a reference class, so any class can be reached before its ancestors have been laid
// out.
static void lay_out_ancestors(Checker *checker, Class *class, uint32_t depth) {
    Classes pending = {0};
    for (Class *at = class->super; at && at->visit == UNVISITED; at = at->super)
        PUSH(checker->arena, pending, at);
    while (pending.count) lay_out(checker, pending.items[--pending.count], depth + 1);
}

void lay_out(Checker *checker, Class *class, uint32_t depth) {
    if (class->visit != UNVISITED) return;
    class->visit = VISITING;
    class->alignment = 1;
    lay_out_ancestors(checker, class, depth);
    if (class->super && class->super->visit == VISITING) {
        error_at(checker->diagnostics, class->pos, TAG_VALUE_CYCLE,
                 "class '%s' inherits a field that contains it, so it would have no finite size",
                 class->name);
        class->flags |= IS_BROKEN;
    } else if (class->super) {
        inherit_layout(class, class->super);
    }
    Fields fields = {0};
    EACH (field, class->fields) {
        if (!is_instance_field(field)) continue;
        if (field->type->kind == KIND_VALUE) lay_out_contents(checker, field, depth);
        PUSH(checker->arena, fields, field);
    }
    bool keeps_order =
        (class->flags & (IS_VALUE | IS_SEQUENTIAL | IS_LIBRARY)) && !(class->flags & IS_EXPLICIT);
    if (fields.count && !keeps_order)
        qsort((void *)fields.items, fields.count, sizeof(Field *),
              class->flags & IS_EXPLICIT ? by_offset : by_alignment);

    uint64_t end = class->size;
    EACH (field, fields) end = place_field(checker, field, end);
    if (class->flags & IS_VALUE) end = round_up(end ? end : 1, class->alignment);
    if (class->declared_size > end && class->type->kind >= KIND_VALUE)
        end = round_up(class->declared_size, class->has_references ? class->alignment : 1);
    if ((class->flags & IS_VALUE) && end % class->alignment) checker->program->has_unaligned_fields = true;
    if (end > LIMIT_VALUE_BYTES) {
        if (!(class->flags & IS_BROKEN))
            error_at(checker->diagnostics, class->pos, TAG_LIMIT,
                     "the fields of a class may take at most %d bytes", LIMIT_VALUE_BYTES);
        class->flags |= IS_BROKEN;
        end = class->alignment;
    }
    class->size = (uint32_t)end;
    class->visit = VISITED;
}

static void attach_data(Checker *checker, Field *field) {
    Program *program = checker->program;
    const size_t *offset =
        map_get(&program->data_labels, field->data_label, source_at(&program->sources, field->pos));
    if (!offset) {
        error_at(checker->diagnostics, field->pos, TAG_UNKNOWN, "there is no data label '%s'",
                 field->data_label);
    } else if (is_instance_field(field) || holds_reference(field->type)) {
        error_at(checker->diagnostics, field->pos, TAG_DECLARATION,
                 "a field that is 'at' a data label must be static and hold no reference");
    } else {
        size_t size = type_size(field->type), available = program->data.length - *offset;
        field->data = (const uint8_t *)text_string(&program->data) + *offset;
        if (size > available)
            field->data = memcpy(arena_allocate(checker->arena, size), field->data, available);
    }
}

// (Good fields), which Section 3 waives for the fields of value classes.
void confine_fields(Checker *checker, const Class *class) {
    bool may_hold_pointers = (class->flags & IS_VALUE) && checker->program->level != LEVEL_BIL;
    EACH (field, class->fields) {
        if (is_instance_field(field) && may_hold_pointers && !field->data_label) continue;
        if (!confine(checker, is_instance_field(field) ? ESCAPE_FIELD : ESCAPE_STATIC, field->type,
                     field->type_ref->pos))
            field->flags |= IS_BROKEN;
        else if (field->data_label)
            attach_data(checker, field);
    }
}
