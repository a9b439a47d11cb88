// Arrays of references are covariant: an `object[]` may really be a `string[]`. So a store must check that
// the object suits the array. Anything may be stored through an element's address, so taking one must check
// that the array has exactly the type that is named. The world often shows that neither can fail.
#include "lower/arrays.h"
#include "lower/build.h"
#include "lower/checks.h"
#include "lower/constants.h"
#include "lower/objects.h"
#include "lower/runtime.h"
#include "lower/values.h"

// Whether every array that can have this type has exactly it.
static bool is_exact(const Unit *unit, const Type *array) {
    if (array->kind != KIND_ARRAY || !is_reference(array->element)) return false;
    LiveTypes arrays = types_passing(unit->world, array);
    return !arrays.count || (arrays.count == 1 && arrays.items[0]->type == array);
}

static Value element_class(Function *fn, Value array) {
    Type *object = fn->unit->program->known.object->type;
    return load(fn, descriptor_word(fn, class_of(fn, array), offsetof(BilClass, element), object));
}

bool store_needs_check(const Unit *unit, Operand array, Operand value) {
    if (value.type->role == ROLE_NULL) return false;
    return !is_exact(unit, array.type) || !is_subtype(value.type, array.type->element);
}

// Two quick tests settle most stores: the array was made with a type that the verifier knows to be wide
// enough, or for objects of just this class. The runtime does the rest.
void check_store(Function *fn, Operand array, Operand value) {
    Unit *unit = fn->unit;
    Block test = new_block(fn);
    Block slow = new_block(fn);
    Block done = new_block(fn);

    bool fits_declared = array.type->element && is_subtype(value.type, array.type->element);
    Type *wide_enough = fits_declared ? array.type->element : unit->program->known.object->type;
    Value wide_class = descriptor_of(unit, wide_enough);
    Value element = element_class(fn, array.value);
    Value is_wide_enough = compare(fn, LLVMIntEQ, element, wide_class);
    Value is_safe = LLVMBuildOr(fn->builder, is_null(fn, value.value), is_wide_enough, "");
    LLVMBuildCondBr(fn->builder, is_safe, done, test);

    continue_at(fn, test);
    Value class = class_of(fn, value.value);
    LLVMBuildCondBr(fn->builder, compare(fn, LLVMIntEQ, element, class), done, slow);

    continue_at(fn, slow);
    call_runtime(fn, RT_CHECK_STORE, VALUES(element, class));
    LLVMBuildBr(fn->builder, done);
    continue_at(fn, done);
}

static bool names_rank_one(const Instr *instr) { return instr->op == OP_ARRAY_AT && instr->type->rank == 1; }

bool address_needs_check(const Function *fn, Operand array, const Type *element) {
    if (fn->instr->flags & INSTR_READONLY) return false;
    if (names_rank_one(fn->instr) && array.type != fn->instr->type) return true;
    return array.type->element != element || !is_exact(fn->unit, array.type);
}

// On .NET, the `Address` of an array of rank one refuses even a vector that has the right type of element.
void check_address(Function *fn, Operand array, Type *element) {
    bool compares_arrays = names_rank_one(fn->instr);
    Value wanted = descriptor_of(fn->unit, compares_arrays ? fn->instr->type : element);
    Value actual = compares_arrays ? class_of(fn, array.value) : element_class(fn, array.value);
    fail_if(fn, compare(fn, LLVMIntNE, actual, wanted), BIL_ARRAY_MISMATCH);
}
