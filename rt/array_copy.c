// Array.SetValue and Array.Copy: storing elements that may be of another type than the array's.
#include "rt/arrays.h"
#include "rt/numbers.h"

// Whether .NET converts one kind of number to another unasked. Every integer goes to either real, and
// otherwise every value must survive. A Boolean or a native integer goes to nothing but itself.
static bool widens(Kind from, Kind to) {
    if (!kind_is_number(from) || !kind_is_number(to)) return false;
    if (from == to) return true;
    if (from == KIND_BOOL || to == KIND_BOOL || is_native_integer(from) || is_native_integer(to))
        return false;
    if (kind_is_float(from)) return to == KIND_F64;
    if (kind_is_float(to)) return true;
    if (kind_is_signed(to)) return kind_size(to) > kind_size(from);
    return kind_is_unsigned(from) && kind_size(to) >= kind_size(from);
}

static void store_widened(Kind from, const void *value, Kind to, void *place) {
    if (kind_is_float(to)) {
        bil_store_real(bil_load_real(from, value, to), to, place);
    } else {
        int64_t integer = bil_load_integer(from, value);
        memcpy(place, &integer, kind_size(to));
    }
}

static _Noreturn void fail_store(void) {
    bil_raise(BIL_INVALID_CAST, "Object cannot be stored in an array of this type.");
}

// Null stands for zero. A number or an enum may widen to a number, but nothing else becomes an enum.
void bil_array_set(BilArray *array, int32_t position, const BilObject *value) {
    const BilClass *element = array->class->element;
    Kind to = array->class->element_kind;
    uint8_t *place = element_at(array, position);

    if (!value) {
        memset(place, 0, array->class->size);
    } else if (kind_is_reference(to)) {
        if (!bil_is_subclass(value->class, element)) fail_store();
        *(const BilObject **)place = value;
    } else if (value->class == element) {
        memcpy(place, value->fields, array->class->size);
    } else if (value->class == bil_boxed_as(element)) {
        place[element->members[BIL_NULLABLE_FLAG].value] = true;
        memcpy(place + element->members[BIL_NULLABLE_VALUE].value, value->fields, value->class->size);
    } else {
        Kind from = value->class->kind;
        if (!kind_is_number(from) || !kind_is_number(to) || (element->flags & BIL_ENUM)) fail_store();
        if (!widens(from, to))
            bil_fail_argument(NULL,
                              "Cannot widen from source type to target type either because the source type "
                              "is a not a primitive type or the conversion cannot be accomplished.");
        store_widened(from, value->fields, to, place);
    }
}

// What Copy does to each element. It depends on the two element types alone.
typedef enum { MOVE, WIDEN, BOX, UNBOX, CAST, MISMATCH } Conversion;

static Conversion choose_conversion(const BilClass *source, const BilClass *destination) {
    const BilClass *from = source->element;
    const BilClass *to = destination->element;
    Kind from_kind = source->element_kind;
    Kind to_kind = destination->element_kind;

    if (from == to && from_kind == to_kind) return MOVE; // an array of boxes has its values' class too
    if (!kind_is_reference(from_kind) && !kind_is_reference(to_kind)) {
        if (kind_is_number(from_kind) && kind_signed(from_kind) == kind_signed(to_kind)) return MOVE;
        return widens(from_kind, to_kind) ? WIDEN : MISMATCH;
    }
    if (!kind_is_reference(from_kind)) return bil_is_subclass(from, to) ? BOX : MISMATCH;
    if (!kind_is_reference(to_kind)) return bil_is_subclass(to, from) ? UNBOX : MISMATCH;

    if (bil_is_subclass(from, to)) return MOVE;
    bool has_interface = (from->flags | to->flags) & BIL_INTERFACE;
    return has_interface || bil_is_subclass(to, from) ? CAST : MISMATCH;
}

static void convert_element(Conversion conversion, const BilArray *source, int32_t from,
                            BilArray *destination, int32_t to) {
    const BilClass *class = destination->class;
    if (conversion == WIDEN) {
        const uint8_t *number = element_at(source, from);
        store_widened(source->class->element_kind, number, class->element_kind, element_at(destination, to));
        return;
    }

    const BilObject *value = bil_array_get(source, from);
    bool unboxes =
        value ? value->class == bil_boxed_as(class->element) : class->element->flags & BIL_NULLABLE;
    if (conversion == UNBOX && !unboxes)
        bil_raise(
            BIL_INVALID_CAST,
            "At least one element in the source array could not be cast down to the destination array type.");
    if (conversion == CAST && value && !bil_is_subclass(value->class, class->element))
        bil_fail_cast(value->class, class->element);
    bil_array_set(destination, to, value);
}

// For Array.ConstrainedCopy. Copy itself complains of a mismatch.
void bil_require_plain_copy(const BilArray *source, const BilArray *destination) {
    Conversion conversion = choose_conversion(source->class, destination->class);
    if (conversion != MOVE && conversion != MISMATCH)
        bil_raise(BIL_ARRAY_MISMATCH,
                  "Array.ConstrainedCopy will only work on array types that are provably compatible, without "
                  "any form of boxing, unboxing, widening, or casting of each array element.  Change the "
                  "array types (i.e., copy a Derived[] to a Base[]), or use a mitigation strategy in the CER "
                  "for Array.Copy's less powerful reliability contract, such as cloning the array or "
                  "throwing away the potentially corrupt destination array.");
}

// How Copy's complaints name the source or the destination.
typedef struct {
    const char *array, *index, *too_short;
} Side;

static inline int32_t checked_position(const BilArray *array, int32_t index, int32_t count,
                                       const Side *side) {
    int64_t position = position_from(array, index);
    if (position < 0) bil_fail_range(side->index);
    if (position + count > array->length) bil_fail_argument(side->array, side->too_short);
    return (int32_t)position;
}

void bil_array_copy(const BilArray *source, int32_t source_index, BilArray *destination,
                    int32_t destination_index, int32_t count) {
    static const Side source_side = {
        "sourceArray", "sourceIndex",
        "Source array was not long enough. Check the source index, length, and the array's lower bounds."};
    static const Side destination_side = {
        "destinationArray", "destinationIndex",
        "Destination array was not long enough. Check the destination index, "
        "length, and the array's lower bounds."};
    bil_require(source, source_side.array);
    bil_require(destination, destination_side.array);
    if (rank_of(source) != rank_of(destination))
        bil_raise(BIL_RANK, "The specified arrays must have the same number of dimensions.");
    if (count < 0) bil_fail_range("length");
    int32_t from = checked_position(source, source_index, count, &source_side);
    int32_t to = checked_position(destination, destination_index, count, &destination_side);

    Conversion conversion = choose_conversion(source->class, destination->class);
    if (conversion == MISMATCH)
        bil_raise(BIL_ARRAY_MISMATCH, "Source array type cannot be assigned to destination array type.");
    if (conversion == MOVE)
        memmove(element_at(destination, to), element_at(source, from), bytes_in_elements(source, count));
    else
        for (int32_t i = 0; i < count; i++)
            convert_element(conversion, source, from + i, destination, to + i);
}
