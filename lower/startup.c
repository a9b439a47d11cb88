// `main`, what it tells the runtime, and type initialisers.
#include "lower/unit.h"
#include "model/descriptor.h"

typedef struct {
    Value run;     // runs the initialiser unless it has failed before, and never throws
    Value ready;   // set from when it starts, unless it fails
    Value failure; // the TypeInitializationException that every later use throws
} Initializer;

static const Initializer *initializer_of(Unit *unit, const Class *class) {
    Initializer *initializer = map_get(&unit->functions, class, NULL);
    if (initializer) return initializer;
    map_put(unit->arena, &unit->functions, class, NULL, initializer = NEW(unit->arena, Initializer));
    initializer->run =
        add_function(unit, arena_print(unit->arena, "%s::.initialize", class_name(unit->arena, class)),
                     LLVMFunctionType(unit->void_type, NULL, 0, false));
    initializer->ready = add_global(unit, NULL, LLVMConstNull(unit->i1), false);
    initializer->failure = add_global(unit, NULL, LLVMConstNull(unit->ptr), false);
    if (!class_facts(unit->world, class)->is_eager) forbid_inlining(initializer->run);
    return initializer;
}

static void run_initializer(Function *fn, const Initializer *initializer) {
    call_value(fn, LLVMGlobalGetValueType(initializer->run), initializer->run, NULL, 0);
}

static void define_initializer(Unit *unit, Class *class) {
    const Initializer *initializer = initializer_of(unit, class);
    Function fn = begin_function(unit, initializer->run, NULL);
    Block run = new_block(&fn), pad = new_block(&fn), done = new_block(&fn);
    LLVMBuildCondBr(fn.builder, is_null(&fn, LLVMBuildLoad2(fn.builder, unit->ptr, initializer->failure, "")),
                    run, done);

    Value cause = catch_all(&fn, pad, true);
    LLVMBuildStore(fn.builder, LLVMConstNull(unit->i1), initializer->ready);
    Value described = descriptor_of(unit, class->boxed);
    Value failure = call_runtime(&fn, "bil_initializer_failed", unit->ptr, VALUES(described, cause));
    LLVMBuildStore(fn.builder, failure, initializer->failure);
    LLVMBuildBr(fn.builder, done);

    continue_at(&fn, run);
    fn.outer_pad = pad;
    LLVMBuildStore(fn.builder, LLVMConstAllOnes(unit->i1), initializer->ready);
    call_method(&fn, (Call){.method = class->initializer});
    LLVMBuildBr(fn.builder, done);
    continue_at(&fn, done);
    LLVMBuildRetVoid(fn.builder);
}

static void throw_if_failed(Function *fn, const Initializer *initializer) {
    Value failure = LLVMBuildLoad2(fn->builder, fn->unit->ptr, initializer->failure, "");
    Block next = enter_rare_branch(fn, LLVMBuildIsNotNull(fn->builder, failure, ""));
    call_and_stop(fn, "bil_throw", VALUES(failure));
    continue_at(fn, next);
}

// An eager initialiser has run already. What remains is a test that LLVM can take out of loops.
void ensure_initialized(Function *fn, Class *class) {
    if (!class->initializer) return;
    const Initializer *initializer = initializer_of(fn->unit, class);
    if (class_facts(fn->unit->world, class)->is_eager) {
        throw_if_failed(fn, initializer);
        return;
    }
    Value is_ready = LLVMBuildLoad2(fn->builder, fn->unit->i1, initializer->ready, "");
    Block next = enter_rare_branch(fn, is_null(fn, is_ready));
    run_initializer(fn, initializer);
    throw_if_failed(fn, initializer);
    LLVMBuildBr(fn->builder, next);
    continue_at(fn, next);
}

static Value define_message_getter(Unit *unit) {
    LLVMTypeRef type = LLVMFunctionType(unit->ptr, (LLVMTypeRef[]){unit->ptr, unit->ptr}, 2, false);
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
    members[BIL_CLASS_COUNT] = declare_runtime(unit, "bil_unwind", unit->void_type, members, 2);
    members[BIL_CLASS_COUNT + 1] = define_message_getter(unit);
    return add_global(unit, "program", LLVMConstArray2(unit->ptr, members, COUNT_OF(members)), true);
}

void define_startup(Unit *unit) {
    const Program *program = unit->program;
    EACH (class, unit->world->initialized) define_initializer(unit, class);
    Value description = program_constant(unit);
    Value main = LLVMAddFunction(
        unit->module, "main", LLVMFunctionType(unit->i32, (LLVMTypeRef[]){unit->i32, unit->ptr}, 2, false));
    mark_function(unit, main);
    Function fn = begin_function(unit, main, NULL);
    call_runtime(&fn, "bil_start", unit->void_type,
                 VALUES(description, LLVMGetParam(main, 0), LLVMGetParam(main, 1)));
    EACH (class, unit->world->initialized)
        if (class_facts(unit->world, class)->is_eager) run_initializer(&fn, initializer_of(unit, class));
    ensure_initialized(&fn, program->globals);

    Method *entry = program->entry_point;
    Value arguments = entry->signature->count
                          ? call_runtime(&fn, "bil_arguments", unit->ptr, VALUES(const_i32(unit, false)))
                          : NULL;
    Value status = call_method(&fn, (Call){.method = entry, .arguments = &arguments});
    if (entry->signature->result->kind == KIND_VOID)
        status =
            LLVMBuildTrunc(fn.builder, call_runtime(&fn, "bil_exit_code", unit->i64, NULL, 0), unit->i32, "");
    call_runtime(&fn, "bil_flush", unit->void_type, NULL, 0);
    LLVMBuildRet(fn.builder, status);
}
