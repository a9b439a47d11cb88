// Whether an object of one class is an instance of another, for catch handlers, stores into arrays and
// System.Type. This is model/subtyping.c again, on descriptors. Compiled casts need none of it.
#include "rt/runtime.h"

// Variance may bring a question back to itself, and a proof that needs itself is no proof.
typedef struct Question {
    const BilClass *class, *super;
    const struct Question *waiting;
} Question;

static bool proves_subclass(const BilClass *class, const BilClass *super, const Question *waiting);

// A value and its box share a descriptor, so a type is a descriptor and a kind.
static bool converts(const BilMember *from, const BilMember *to, const Question *waiting) {
    if (from->class == to->class && from->kind == to->kind) return true;
    if (!kind_is_reference((Kind)from->kind) || !kind_is_reference((Kind)to->kind)) return false;
    return proves_subclass(from->class, to->class, waiting);
}

static bool varies_to(const BilClass *class, const BilClass *other, const Question *waiting) {
    if (class->definition != other->definition || class->member_count != other->member_count) return false;
    for (uint32_t i = 0; i < other->member_count; i++) {
        const BilMember *from = &class->members[i];
        const BilMember *to = &other->members[i];
        bool fits = from->class == to->class && from->kind == to->kind;
        if (to->value == BIL_COVARIANT) fits = converts(from, to, waiting);
        if (to->value == BIL_CONTRAVARIANT) fits = converts(to, from, waiting);
        if (!fits) return false;
    }
    return true;
}

// Arrays of references are covariant. Arrays of integers and enums pass for each other whatever their signs.
static bool elements_fit(const BilClass *array, const BilMember *wanted, const Question *waiting) {
    Kind kind = array->element_kind;
    if (kind_is_integer(kind)) return kind_signed(kind) == kind_signed((Kind)wanted->kind);
    return converts(&(BilMember){.class = array->element, .kind = kind}, wanted, waiting);
}

// Only an instance that others can convert to has its type arguments as members.
static bool is_variant(const BilClass *class) { return class->kind == KIND_CLASS && class->member_count; }

static bool implements(const BilClass *class, const BilClass *interface, const Question *waiting) {
    for (const BilClass *const *listed = class->interfaces; listed && *listed; listed++)
        if (*listed == interface || (is_variant(interface) && varies_to(*listed, interface, waiting)))
            return true;
    bool is_vector = class->kind == KIND_ARRAY && !class->rank;
    return is_vector && (interface->flags & BIL_OF_VECTORS) &&
           elements_fit(class, interface->members, waiting);
}

static bool is_subarray(const BilClass *class, const BilClass *super, const Question *waiting) {
    if (class->kind != KIND_ARRAY || !bil_rank_fits(class->rank, super->rank)) return false;
    return elements_fit(class, &(BilMember){.class = super->element, .kind = super->element_kind}, waiting);
}

static bool proves_subclass(const BilClass *class, const BilClass *super, const Question *waiting) {
    if (class == super) return true;
    for (const Question *earlier = waiting; earlier; earlier = earlier->waiting)
        if (earlier->class == class && earlier->super == super) return false;
    Question question = {class, super, waiting};

    if (is_variant(super) && varies_to(class, super, &question)) return true;
    if (super->flags & BIL_INTERFACE) return implements(class, super, &question);
    if (super->kind == KIND_ARRAY) return is_subarray(class, super, &question);
    if (class->flags & BIL_INTERFACE) return super->kind == KIND_CLASS && !super->super; // System.Object
    while (class && class != super) class = class->super;
    return class != NULL;
}

bool bil_is_subclass(const BilClass *class, const BilClass *super) {
    return proves_subclass(class, super, NULL);
}
