// `main`, and what it tells the runtime about the program.
#include "lower/startup.h"

#include "lower/abi.h"
#include "lower/attributes.h"
#include "lower/calls.h"
#include "lower/constants.h"
#include "lower/initializers.h"
#include "lower/runtime.h"

static Value define_message_getter(Unit *unit) {
    LLVMTypeRef type = LLVMFunctionType(unit->ptr, TYPES(unit->ptr, unit->ptr), false);
    Function fn = begin_function(unit, add_function(unit, "message_of", type), NULL);
    const Dispatch *dispatch = unit->world->message_dispatch;
    Call call = {.method = dispatch->slot, .arguments = (Value[]){LLVMGetParam(fn.value, 1)}};
    LLVMBuildRet(fn.builder, call_virtual(&fn, dispatch, call));
    return fn.value;
}

// The BilProgram.
static Value program_constant(Unit *unit) {
    Value members[BIL_CLASS_COUNT + 2];
    for (BilClassName name = 0; name < BIL_CLASS_COUNT; name++)
        members[name] = descriptor_of(unit, unit->world->runtime_types[name]);
    members[BIL_CLASS_COUNT] = declare_runtime(unit, RT_UNWIND);
    members[BIL_CLASS_COUNT + 1] = define_message_getter(unit);
    return add_global(unit, "program", LLVMConstArray2(unit->ptr, members, COUNT_OF(members)), true);
}

void define_startup(Unit *unit) {
    const Program *program = unit->program;
    EACH (class, unit->world->initialized) define_initializer(unit, class);
    Value description = program_constant(unit);
    Value main = LLVMAddFunction(unit->module, "main",
                                 LLVMFunctionType(unit->i32, TYPES(unit->i32, unit->ptr), false));
    mark_function(unit, main);
    Function fn = begin_function(unit, main, NULL);
    call_runtime(&fn, RT_START, VALUES(description, LLVMGetParam(main, 0), LLVMGetParam(main, 1)));
    EACH (class, unit->world->initialized)
        if (class_facts(unit->world, class)->is_eager) run_initializer(&fn, class);
    ensure_initialized(&fn, program->globals);

    Method *entry = program->entry_point;
    Value arguments =
        entry->signature->count ? call_runtime(&fn, RT_ARGUMENTS, VALUES(const_i32(unit, false))) : NULL;
    Value status = call_method(&fn, (Call){.method = entry, .arguments = &arguments});
    if (entry->signature->result->kind == KIND_VOID) status = call_runtime(&fn, RT_EXIT_CODE, NULL, 0);
    call_runtime(&fn, RT_FLUSH, NULL, 0);
    LLVMBuildRet(fn.builder, status);
}
