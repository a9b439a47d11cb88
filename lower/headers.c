// Reads of an array's header, which never changes once the array is made.
#include "lower/headers.h"

#include "lower/attributes.h"
#include "lower/build.h"
#include "lower/checks.h"
#include "lower/passes/passes.h"
#include "lower/places.h"
#include "lower/runtime.h"
#include "lower/values.h"

Place header_word(Function *fn, Value array, size_t offset) {
    return (Place){offset_by(fn, array, offset), fn->unit->program->primitives[KIND_I32], LENGTH_KEY};
}

// Tells LLVM that it is not negative. A range leaves out its end, and may wrap round.
static Value as_length(Unit *unit, Value length) {
    LLVMMetadataRef start = LLVMValueAsMetadata(const_i32(unit, 0));
    LLVMMetadataRef end = LLVMValueAsMetadata(const_i32(unit, INT32_MIN));
    set_metadata(unit, length, "range", NODES(start, end));
    return length;
}

// A word of an array's header, or zero for null. Until loops have been optimised this is a call that is safe
// anywhere, so LLVM takes it out of a loop whatever checks come before it, and an access needs only the one
// test of its index.
Value header_or_zero(Function *fn, Value array, size_t offset) {
    if (!is_optimized(fn->unit, fn->value)) return load(fn, header_word(fn, non_null(fn, array), offset));
    Value word = call_runtime(fn, RT_HEADER_READER, VALUES(array, const_i64(fn->unit, (int64_t)offset)));
    describe_aliasing(fn->unit, word, header_word(fn, array, 0));
    return word;
}

Value length_or_zero(Function *fn, Value array, size_t offset) {
    return as_length(fn->unit, header_or_zero(fn, array, offset));
}

void expand_header_reads(Unit *unit) {
    Value reader = find_runtime(unit, RT_HEADER_READER);
    if (!reader) return;

    Function fn = begin_expansion(unit, reader);
    Value array = LLVMGetParam(reader, 0);
    Value offset = LLVMGetParam(reader, 1);
    Block usual = enter_rare_branch(&fn, is_null(&fn, array));
    LLVMBuildRet(fn.builder, const_i32(unit, 0));

    // Only a lower bound can be negative.
    continue_at(&fn, usual);
    Value address = LLVMBuildInBoundsGEP2(fn.builder, unit->i8, array, VALUES(offset), "");
    Value word = load(&fn, header_word(&fn, address, 0));
    LLVMBuildRet(fn.builder, unit->world->has_lower_bounds ? word : as_length(unit, word));
}
