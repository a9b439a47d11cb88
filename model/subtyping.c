#include "model/subtyping.h"

#include "core/limits.h"

// Variance turns one question of subtyping into others, and may come back to the first: given `C : N<N<C>>`
// with N contravariant, `C <: N<C>` asks `C <: N<C>` again. A proof that needs itself is no proof, so each
// question knows the ones that wait on it.
typedef struct Question {
    const Type *type, *super;
    const struct Question *waiting;
    uint32_t depth;
} Question;

static bool proves_subtype(const Type *type, const Type *super, const Question *waiting);

bool classes_contain(Classes classes, const Class *class) {
    EACH (member, classes)
        if (member == class) return true;
    return false;
}

// An ancestor has the same place in the lineage of each of its descendants.
bool class_inherits(const Class *class, const Class *ancestor) {
    if (class == ancestor) return true;
    assert(class->stage >= STAGE_SUPERTYPES && ancestor->stage >= STAGE_SUPERTYPES);
    if (is_interface(ancestor)) return classes_contain(class->interfaces, ancestor);
    uint32_t place = ancestor->lineage.count - 1;
    return place < class->lineage.count && class->lineage.items[place] == ancestor;
}

// A type parameter whose arguments are all references is stored as its box is.
static const Type *as_stored(const Type *type) {
    const Parameter *parameter = as_parameter(type);
    return parameter && parameter->is_reference ? type->class->boxed : type;
}

static bool proves_conversion(const Type *type, const Type *other, const Question *waiting) {
    if (type == other) return true;
    // If `type` is a reference and its bound is the parameter `other`, then that is a reference too.
    if (as_parameter(other)) other = other->class->boxed;
    return proves_subtype(as_stored(type), other, waiting);
}

// ECMA-335 II.9.5
static bool proves_variance(const Class *class, const Class *other, const Question *waiting) {
    if (class == other) return true;
    if (class->def != other->def) return false;
    EACH (parameter, class->def->type_parameters) {
        const Type *from = class->arguments->items[parameter_index];
        const Type *to = other->arguments->items[parameter_index];
        bool fits = from == to;
        if (parameter.flags & PARAMETER_COVARIANT) fits = proves_conversion(from, to, waiting);
        if (parameter.flags & PARAMETER_CONTRAVARIANT) fits = proves_conversion(to, from, waiting);
        if (!fits) return false;
    }
    return true;
}

bool is_variant(const Class *class) {
    EACH (parameter, class->def->type_parameters) {
        const Type *argument = class->arguments->items[parameter_index];
        bool may_vary = parameter.flags & (PARAMETER_COVARIANT | PARAMETER_CONTRAVARIANT);
        if (may_vary && (is_reference(argument) || as_parameter(argument))) return true;
    }
    return false;
}

// Arrays are covariant in references, and ignore the signs of integers.
static bool elements_fit(const Type *element, const Type *other, const Question *waiting) {
    if (kind_is_integer(element->kind)) return kind_signed(element->kind) == kind_signed(other->kind);
    return proves_conversion(element, other, waiting);
}

static bool is_instance_of(const Type *type, const Class *super, const Question *waiting) {
    const Class *class = type->class;
    if (super->sort == SORT_JOIN) {
        EACH (interface, super->own_interfaces)
            if (!is_instance_of(type, interface, waiting)) return false;
        return is_instance_of(type, super->super, waiting);
    }
    if (class_inherits(class, super)) return true;
    if (is_vector(type) && is_vector_interface(super))
        return elements_fit(type->element, super->arguments->items[0], waiting);
    if (!is_variant(super)) return false;
    EACH (interface, class->interfaces)
        if (proves_variance(interface, super, waiting)) return true;
    return proves_variance(class, super, waiting);
}

// The bounds already include those of any that is a parameter, so such a one need only be compared.
static bool has_bound(const Parameter *parameter, const Type *super, const Question *waiting) {
    EACH (bound, parameter->bounds) {
        const Type *object = boxed_type(bound);
        if (as_parameter(bound) ? object == super : proves_subtype(object, super, waiting)) return true;
    }
    return false;
}

static bool proves_subtype(const Type *type, const Type *super, const Question *waiting) {
    if (type == super) return true;
    if (!is_reference(type) || !is_reference(super) || super->role != ROLE_PLAIN) return false;
    if (type->role != ROLE_PLAIN) return type->role == ROLE_NULL;

    Question question = {type, super, waiting, waiting ? waiting->depth + 1 : 0};
    if (question.depth > LIMIT_NESTING) return false;
    for (const Question *earlier = waiting; earlier; earlier = earlier->waiting)
        if (earlier->type == type && earlier->super == super) return false;

    const Parameter *parameter = type->class->parameter;
    if (parameter && has_bound(parameter, super, &question)) return true;
    if (super->kind == KIND_CLASS) return is_instance_of(type, super->class, &question);
    return type->kind == KIND_ARRAY && bil_rank_fits(type->rank, super->rank) &&
           elements_fit(type->element, super->element, &question);
}

bool is_subtype(const Type *type, const Type *super) { return proves_subtype(type, super, NULL); }
bool varies_to(const Class *class, const Class *other) { return proves_variance(class, other, NULL); }

bool converts_by_reference(const Type *type, const Type *other) {
    return proves_conversion(type, other, NULL);
}

bool same_storage(const Type *a, const Type *b) {
    if (a == b) return true;
    return kind_is_integer(a->kind) && stack_kind(a->kind) == stack_kind(b->kind) &&
           kind_size(a->kind) == kind_size(b->kind);
}

bool returns_as_is(const Type *callee, const Type *caller) {
    if (!kind_is_number(callee->kind) || callee->kind == caller->kind) return true;
    return stack_kind(callee->kind) == stack_kind(caller->kind) && kind_size(caller->kind) >= sizeof(int32_t);
}

static bool is_word(Kind kind) { return stack_kind(kind) == KIND_I32 || stack_kind(kind) == KIND_INT; }

static bool converts_as_number(Kind from, Kind to) {
    if (kind_is_float(from)) return kind_is_float(to);
    return stack_kind(from) == stack_kind(to) || (is_word(from) && is_word(to));
}

bool is_assignable(const Type *type, const Type *place) {
    if (is_reference(type)) return is_subtype(type, place);
    if (type->role != ROLE_PLAIN) return false;
    if (type->kind == KIND_VALUE) return type == place;
    if (type->kind == KIND_POINTER)
        return place->kind == KIND_POINTER && same_storage(type->element, place->element);
    return converts_as_number(type->kind, place->kind);
}
