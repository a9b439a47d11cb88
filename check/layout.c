// Where each field lies in its object, and how large a class is.
//
// A class starts with the fields of its superclass. A value class keeps its own in order, as C does, and so
// does a `sequential` class or one of the built-in library. Any other sorts them by alignment, which wastes
// no space.
#include "check/checker.h"

#include <stdlib.h>

static uint64_t round_up(uint64_t size, uint32_t alignment) {
    return (size + alignment - 1) / alignment * alignment;
}

static int by_declaration(const Field *a, const Field *b) { return a->def->index < b->def->index ? -1 : 1; }

static int by_alignment(const void *first, const void *second) {
    const Field *a = *(Field *const *)first;
    const Field *b = *(Field *const *)second;
    int difference = (int)type_alignment(b->type) - (int)type_alignment(a->type);
    return difference ? difference : by_declaration(a, b);
}

static int by_offset(const void *first, const void *second) {
    const Field *a = *(Field *const *)first;
    const Field *b = *(Field *const *)second;
    if (a->def->offset == b->def->offset) return by_declaration(a, b);
    return a->def->offset < b->def->offset ? -1 : 1;
}

static bool is_being_laid_out(const Class *class) { return class->is_loading && class->stage < STAGE_LAYOUT; }

// A value class that is needed while it is being laid out contains itself. So does a generic one if any
// instance is needed while its typical class is: `S<T>` with a field `S<List<T>>` would go on for ever. A
// value class may extend a reference class, so its ancestors count too.
static bool waits_on_itself(const Class *class) {
    if (class->stage >= STAGE_LAYOUT) return false;
    EACH (ancestor, class->lineage)
        if (is_being_laid_out(ancestor) || is_being_laid_out(ancestor->typical)) return true;
    return false;
}

// Lays out the value class of a field. Returns false after an error.
static bool lay_out_contents(Checker *checker, const Field *field, uint32_t depth) {
    Class *inner = field->type->class;
    load_class(checker, inner, STAGE_SUPERTYPES);
    if (waits_on_itself(inner)) {
        error_at(checker->diagnostics, field->def->pos, TAG_VALUE_CYCLE,
                 "value class '%s' contains itself through field '%s', so it would have no finite size",
                 class_name(checker->arena, inner), field->name);
        return false;
    }
    if (depth < LIMIT_NESTING) load_layout(checker, inner, depth + 1);
    if (depth >= LIMIT_NESTING || inner->nesting >= LIMIT_NESTING) {
        error_at(checker->diagnostics, field->def->pos, TAG_LIMIT, "value classes may nest at most %d deep",
                 LIMIT_NESTING);
        return false;
    }
    Class *class = field->owner;
    if (inner->nesting >= class->nesting) class->nesting = inner->nesting + 1;
    class->is_broken |= inner->is_broken;
    return true;
}

// A field that cannot be laid out loses its type.
static Fields fields_in_order(Checker *checker, Class *class, uint32_t depth) {
    Fields fields = {0};
    EACH (field, class->fields) {
        if (!is_instance_field(field)) continue;
        if (field->type->kind == KIND_VALUE && !lay_out_contents(checker, field, depth)) {
            field->type = checker->program->error_type;
            class->is_broken = true;
        }
        PUSH(checker->arena, fields, field);
    }
    bool is_explicit = class_has(class, CLASS_EXPLICIT);
    bool is_known_to_c = is_in_library(class) && !class->def->assembly->image;
    bool keeps_order = is_value_class(class) || class_has(class, CLASS_SEQUENTIAL) || is_known_to_c;
    if (fields.count && (is_explicit || !keeps_order))
        qsort((void *)fields.items, fields.count, sizeof(Field *), is_explicit ? by_offset : by_alignment);
    return fields;
}

static bool holds_handle(const Field *field) {
    const Type *type = field->type;
    if (type->kind == KIND_VALUE) return type->class->has_handles;
    return is_in_library(field->owner) && kind_is_number(type->kind) && stack_kind(type->kind) == KIND_INT;
}

void refuse_overlap(Checker *checker, const Field *field) {
    const Assembly *assembly = field->owner->def->assembly;
    error_at(checker->diagnostics, field->def->pos, unverifiable_tag(assembly),
             "overlapping explicit layout is not supported without trust, and field '%s' overlaps another",
             field->name);
    note_trust(checker, assembly);
}

// With .NET's library numbers may overlap, as safe C# allows. A binary's other overlaps do no harm until some
// code names a field, so they wait for that. The fields before this one are placed already.
static void check_overlap(Checker *checker, const Field *field) {
    Class *class = field->owner;
    const Assembly *assembly = class->def->assembly;
    class->is_irregular = true;
    checker->program->reinterprets = true;
    bool meets_reference = holds_reference(field->type) || field->def->offset < class->references_end;
    bool may_forge = meets_reference || holds_handle(field) || class->has_handles;
    if (assembly->is_trusted || (checker->program->framework && !may_forge)) return;
    if (assembly->image)
        class->forging_field = field;
    else
        refuse_overlap(checker, field);
}

// `end` is where the fields before it end.
static uint64_t explicit_offset(Checker *checker, const Field *field, uint64_t end) {
    const Class *super = field->owner->super;
    uint64_t offset = round_up(super->size, super->alignment) + field->def->offset;
    uint32_t alignment = type_alignment(field->type);
    Pos pos = field->def->pos;
    if (!is_typical(field->owner)) return offset; // it is refused already
    if (field->owner->arguments) {
        error_at(checker->diagnostics, pos, TAG_DECLARATION,
                 "a generic class cannot have explicit layout, since its fields have no one size");
    } else if (!field->def->has_offset) {
        error_at(checker->diagnostics, pos, TAG_DECLARATION,
                 "a field of a class with explicit layout needs an offset");
    } else if (offset < end) {
        check_overlap(checker, field);
    } else if (offset % alignment && holds_reference(field->type)) {
        error_at(checker->diagnostics, pos, TAG_DECLARATION, "a reference must lie at a multiple of %u bytes",
                 alignment);
    }
    return offset;
}

// The collector finds only aligned references, whatever the packing.
static uint32_t packed_alignment(const Class *class, const Type *type) {
    uint32_t natural = type_alignment(type);
    uint32_t pack = class->def->pack;
    return pack && pack < natural && !holds_reference(type) ? pack : natural;
}

static void add_contents(Class *class, Field *field) {
    const Type *type = field->type;
    class->scalar_count += type->kind == KIND_VALUE ? type->class->scalar_count : 1;
    class->has_references |= holds_reference(type);
    class->has_handles |= holds_handle(field);
    class->is_marshalled |= !is_blittable(type);
    if (type->kind == KIND_VALUE) class->is_irregular |= type->class->is_irregular;
    field->first_cell = class->cell_count;
    class->cell_count += cell_count(type);
    if (class->cell_count > LIMIT_CELLS) class->cell_count = LIMIT_CELLS + 1; // so that no sum overflows
    class->has_own_pointers |= type->kind == KIND_VALUE ? type->class->has_own_pointers : holds_pointer(type);
    if (!class->has_pointers && holds_pointer(type)) {
        class->has_pointers = true;
        class->pointer_field = field;
    }
}

// Returns where the fields end with this one. `end` is where they did without it.
static uint64_t place_field(Checker *checker, Field *field, uint64_t end) {
    Class *class = field->owner;
    uint32_t natural = type_alignment(field->type);
    uint32_t alignment = packed_alignment(class, field->type);
    bool is_explicit = class_has(class, CLASS_EXPLICIT);
    uint64_t offset = is_explicit ? explicit_offset(checker, field, end) : round_up(end, alignment);

    field->offset = (uint32_t)offset;
    if (alignment > class->alignment) class->alignment = alignment;
    if (alignment < natural || offset % natural) checker->program->has_unaligned_fields = true;
    add_contents(class, field);
    uint64_t own_end = offset + type_size(field->type);
    if (holds_reference(field->type)) class->references_end = (uint32_t)own_end;
    return own_end > end ? own_end : end;
}

static void inherit_layout(Class *class, const Class *super) {
    class->size = super->size;
    class->alignment = super->alignment;
    class->scalar_count = super->scalar_count;
    class->nesting = super->nesting;
    class->has_references = super->has_references;
    class->has_pointers = super->has_pointers;
    class->has_own_pointers = super->has_own_pointers;
    class->cell_count = super->cell_count;
    class->is_marshalled = super->is_marshalled;
    class->pointer_field = super->pointer_field;
    class->is_broken |= super->is_broken;
}

// `.size` adds bytes that no field names, and [InlineArray(N)] adds room for N of the one field. A primitive
// or an enum is just its number.
static uint64_t padded_size(const Class *class, uint64_t end) {
    if (is_value_class(class)) end = round_up(end ? end : 1, class->alignment);
    if (kind_is_primitive(class->type->kind)) return end;
    if (class->def->inline_length && is_value_class(class)) end *= class->def->inline_length;
    if (class->def->size <= end) return end;
    return round_up(class->def->size, class->has_references ? class->alignment : 1);
}

static void set_size(Checker *checker, Class *class, uint64_t size) {
    if (is_value_class(class) && size % class->alignment) checker->program->has_unaligned_fields = true;
    if (size > LIMIT_VALUE_BYTES) {
        if (!class->is_broken)
            error_at(checker->diagnostics, class->def->pos, TAG_LIMIT,
                     "the fields of a class may take at most %d bytes", LIMIT_VALUE_BYTES);
        class->is_broken = true;
        size = class->alignment;
    }
    class->size = (uint32_t)size;
}

// `depth` counts the value classes that are waiting for this one.
void load_layout(Checker *checker, Class *class, uint32_t depth) {
    assert(class->stage >= STAGE_SUPERTYPES);
    if (class->parameter) return; // its bound may be the very class that is waiting, as in `C<(C<T>) T>`
    if (class->super && class->super->stage < STAGE_LAYOUT)
        EACH (ancestor, class->super->lineage) load_layout(checker, ancestor, depth);
    if (!is_typical(class)) load_layout(checker, class->typical, depth);
    if (class->stage >= STAGE_LAYOUT) return;

    assert(!class->is_loading);
    class->is_loading = true;
    class->is_broken |= class->typical->is_broken;
    class->alignment = 1;
    class->is_irregular = class->def->inline_length;
    if (class->super) inherit_layout(class, class->super);
    declare_fields(checker, class);

    uint64_t end = class->size;
    Fields fields = fields_in_order(checker, class, depth);
    EACH (field, fields) end = place_field(checker, field, end);
    set_size(checker, class, padded_size(class, end));
    class->stage = STAGE_LAYOUT;
    class->is_loading = false;
}
