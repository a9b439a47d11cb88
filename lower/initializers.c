// Type initialisers. Each has a function that runs it, and two globals that say how that went. A use of the
// class tests those. An *eager* initialiser, whose timing no program could observe, runs before the entry
// point.
#include "lower/initializers.h"

#include "lower/abi.h"
#include "lower/attributes.h"
#include "lower/build.h"
#include "lower/constants.h"
#include "lower/dispatch.h"
#include "lower/exceptions.h"
#include "lower/runtime.h"
#include "model/names.h"

typedef struct Initializers {
    Map by_class;
} Initializers;

static Initializers *initializers_of(Unit *unit) {
    if (!unit->initializers) unit->initializers = NEW(unit->arena, Initializers);
    return unit->initializers;
}

typedef struct {
    Value run;     // runs the initialiser unless it has failed before, and never throws
    Value ready;   // set from when it starts, unless it fails
    Value failure; // the TypeInitializationException that every later use throws
} Initializer;

static const Initializer *initializer_of(Unit *unit, const Class *class) {
    Map *initializers = &initializers_of(unit)->by_class;
    Initializer *initializer = map_get(initializers, class, NULL);
    if (initializer) return initializer;

    const char *name = arena_print(unit->arena, "%s::.initialize", class_name(unit->arena, class));
    initializer = NEW(unit->arena, Initializer);
    initializer->run = add_function(unit, name, LLVMFunctionType(unit->void_type, NULL, 0, false));
    initializer->ready = add_global(unit, NULL, LLVMConstNull(unit->i1), false);
    initializer->failure = add_global(unit, NULL, LLVMConstNull(unit->ptr), false);
    if (!class_facts(unit->world, class)->is_eager) forbid_inlining(initializer->run);
    map_put(unit->arena, initializers, class, NULL, initializer);
    return initializer;
}

void run_initializer(Function *fn, const Class *class) {
    const Initializer *initializer = initializer_of(fn->unit, class);
    call_value(fn, LLVMGlobalGetValueType(initializer->run), initializer->run, NULL, 0);
}

// The function that runs it:
//
//     if (!failure) try { ready = true; .cctor(); } catch (cause) { ready = false; failure = wrap(cause); }
//
// It is ready from the start, so that an initialiser which comes back to its own class sees it as it stands.
void define_initializer(Unit *unit, const Class *class) {
    const Initializer *initializer = initializer_of(unit, class);
    Function fn = begin_function(unit, initializer->run, NULL);
    Block run = new_block(&fn);
    Block pad = new_block(&fn);
    Block done = new_block(&fn);
    Value earlier_failure = LLVMBuildLoad2(fn.builder, unit->ptr, initializer->failure, "");
    LLVMBuildCondBr(fn.builder, is_null(&fn, earlier_failure), run, done);

    Value cause = catch_all(&fn, pad, true);
    LLVMBuildStore(fn.builder, LLVMConstNull(unit->i1), initializer->ready);
    Value described = descriptor_of(unit, class->boxed);
    Value failure = call_runtime(&fn, RT_INITIALIZER_FAILED, VALUES(described, cause));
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
    call_and_stop(fn, RT_THROW, VALUES(failure));
    continue_at(fn, next);
}

// An eager initialiser has run already. What remains is a test that LLVM can take out of loops.
void ensure_initialized(Function *fn, const Class *class) {
    if (!class->initializer) return;
    const Initializer *initializer = initializer_of(fn->unit, class);
    if (class_facts(fn->unit->world, class)->is_eager) {
        throw_if_failed(fn, initializer);
        return;
    }
    Value is_ready = LLVMBuildLoad2(fn->builder, fn->unit->i1, initializer->ready, "");
    Block next = enter_rare_branch(fn, is_null(fn, is_ready));
    run_initializer(fn, class);
    throw_if_failed(fn, initializer);
    LLVMBuildBr(fn->builder, next);
    continue_at(fn, next);
}
