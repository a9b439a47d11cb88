// `main`, and what it tells the runtime about the program.
#include "lower/startup.h"

#include "lower/abi.h"
#include "lower/attributes.h"
#include "lower/constants.h"
#include "lower/dispatch.h"
#include "lower/initializers.h"
#include "lower/methods.h"
#include "lower/records.h"
#include "lower/runtime.h"

// BilProgram's `message_of`, by which the runtime calls the virtual Exception.Message.
static Value define_message_getter(Unit *unit) {
    LLVMTypeRef type = LLVMFunctionType(unit->ptr, TYPES(unit->ptr, unit->ptr), false);
    Function fn = begin_function(unit, add_function(unit, "message_of", type), NULL);
    const Dispatch *dispatch = unit->world->message_dispatch;
    Value exception = LLVMGetParam(fn.value, 1);
    Call call = {.method = dispatch->slot, .arguments = &exception};
    LLVMBuildRet(fn.builder, call_virtual(&fn, dispatch, call));
    return fn.value;
}

#define WORD_OF(member) (offsetof(BilProgram, member) / sizeof(void *))

static Value literals_constant(Unit *unit) {
    if (!unit->world->interns_strings) return LLVMConstNull(unit->ptr);
    Values strings = {0};
    EACH (literal, unit->world->literals) PUSH(unit->arena, strings, string_constant(unit, literal));
    PUSH(unit->arena, strings, LLVMConstNull(unit->ptr));
    return add_global(unit, "literals", LLVMConstArray2(unit->ptr, strings.items, strings.count), true);
}

static Value methods_constant(Unit *unit) {
    if (!unit->world->names_methods) return LLVMConstNull(unit->ptr);
    BilMethod blank = {0};
    Values methods = {0};
    EACH (held, unit->world->held_methods) {
        const Method *method = held.method;
        PUSH(unit->arena, methods,
             RECORD(unit, blank, LINK(BilMethod, code, delegate_code(unit, method, held.is_bound)),
                    LINK(BilMethod, name, bytes_constant(unit, method->name, strlen(method->name))),
                    LINK(BilMethod, owner, descriptor_of(unit, method->owner->boxed))));
    }
    PUSH(unit->arena, methods, RECORD(unit, blank, LINK(BilMethod, code, NULL)));
    return add_global(unit, "methods", const_struct(unit, methods.items, methods.count), true);
}

// The BilProgram, which is all pointers.
static Value program_constant(Unit *unit) {
    Value words[sizeof(BilProgram) / sizeof(void *)] = {0};
    for (BilClassName name = 0; name < BIL_CLASS_COUNT; name++)
        words[WORD_OF(classes) + name] = descriptor_of(unit, unit->world->runtime_types[name]);
    words[WORD_OF(throw)] = declare_runtime(unit, RT_UNWIND);
    words[WORD_OF(message_of)] = define_message_getter(unit);
    words[WORD_OF(literals)] = literals_constant(unit);
    words[WORD_OF(methods)] = methods_constant(unit);

    for (size_t i = 0; i < COUNT_OF(words); i++) assert(words[i] && "BilProgram has another member");
    return add_global(unit, "program", LLVMConstArray2(unit->ptr, words, COUNT_OF(words)), true);
}

// Returns the exit status. The entry point may take the arguments, and may leave the status to the runtime.
static Value call_entry_point(Function *fn) {
    const Method *entry = fn->unit->program->entry_point;
    Value arguments = NULL;
    if (entry->signature->count)
        arguments = call_runtime(fn, RT_ARGUMENTS, VALUES(const_i32(fn->unit, false)));

    Value status = call_method(fn, (Call){.method = entry, .arguments = &arguments});
    if (entry->signature->result->kind != KIND_VOID) return status;
    return call_runtime(fn, RT_EXIT_CODE, NULL, 0);
}

void define_startup(Unit *unit) {
    EACH (class, unit->world->initialized) define_initializer(unit, class);
    Value description = program_constant(unit);

    LLVMTypeRef type = LLVMFunctionType(unit->i32, TYPES(unit->i32, unit->ptr), false);
    Value main = LLVMAddFunction(unit->module, "main", type);
    mark_function(unit, main);
    Function fn = begin_function(unit, main, NULL);
    call_runtime(&fn, RT_START, VALUES(description, LLVMGetParam(main, 0), LLVMGetParam(main, 1)));

    EACH (class, unit->world->initialized)
        if (class_facts(unit->world, class)->is_eager) run_initializer(&fn, class);
    for (uint32_t i = unit->world->modules.count; i--;)
        ensure_initialized(&fn, unit->world->modules.items[i]);

    Value status = call_entry_point(&fn);
    call_runtime(&fn, RT_FLUSH, NULL, 0);
    LLVMBuildRet(fn.builder, status);
}
