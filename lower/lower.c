// The back end from start to finish: it sets up LLVM, writes the module, runs the passes and emits the
// result.
#include "lower/abi.h"
#include "lower/constants.h"
#include "lower/debug.h"
#include "lower/methods.h"
#include "lower/passes/passes.h"
#include "lower/startup.h"

#include <llvm-c/Analysis.h>
#include <llvm-c/Support.h>

#include <string.h>

static LLVMTargetMachineRef create_machine(const LowerOptions *options) {
    static const char triple[] = "x86_64-pc-linux-gnu";
    LLVMInitializeX86TargetInfo();
    LLVMInitializeX86Target();
    LLVMInitializeX86TargetMC();
    LLVMInitializeX86AsmPrinter();
    LLVMInitializeX86AsmParser();
    // LLVM would turn conditional moves in loops back into branches, which data makes hard to predict.
    LLVMParseCommandLineOptions(2, (const char *[]){"bilcc", "-x86-cmov-converter=false"}, "");
    LLVMTargetRef target = LLVMGetTargetFromName("x86-64");
    char *host = LLVMGetHostCPUName(), *features = LLVMGetHostCPUFeatures();
    LLVMTargetMachineRef machine = LLVMCreateTargetMachine(
        target, triple, options->cpu ? options->cpu : host, options->cpu ? "" : features,
        (LLVMCodeGenOptLevel)options->optimization, LLVMRelocPIC, LLVMCodeModelSmall);
    LLVMDisposeMessage(host);
    LLVMDisposeMessage(features);
    return machine;
}

static void begin_unit(Unit *unit, LLVMTargetMachineRef machine) {
    LLVMContextRef context = unit->context = LLVMContextCreate();
    unit->module = LLVMModuleCreateWithNameInContext("program", context);
    unit->builder = LLVMCreateBuilderInContext(context);
    unit->slot_builder = LLVMCreateBuilderInContext(context);
    unit->void_type = LLVMVoidTypeInContext(context);
    unit->i1 = LLVMInt1TypeInContext(context);
    unit->i8 = LLVMInt8TypeInContext(context);
    unit->i32 = LLVMInt32TypeInContext(context);
    unit->i64 = LLVMInt64TypeInContext(context);
    unit->ptr = LLVMPointerTypeInContext(context, 0);
    LLVMContextSetDiscardValueNames(context, unit->options->emit != EMIT_LLVM);

    char *triple = LLVMGetTargetMachineTriple(machine);
    LLVMTargetDataRef layout = LLVMCreateTargetDataLayout(machine);
    LLVMSetTarget(unit->module, triple);
    LLVMSetModuleDataLayout(unit->module, layout);
    LLVMDisposeTargetData(layout);
    LLVMDisposeMessage(triple);
    static const char *const levels[] = {"PIC Level", "PIE Level"};
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        LLVMAddModuleFlag(unit->module, LLVMModuleFlagBehaviorOverride, levels[i], strlen(levels[i]),
                          LLVMValueAsMetadata(const_i32(unit, 2)));
}

static bool lends_pointers_to_c(const World *world) {
    EACH (method, world->methods) {
        if (!method_has(method, METHOD_PINVOKE)) continue;
        for (size_t i = 0; i < method->signature->count; i++)
            if (holds_pointer(method->signature->parameters[i])) return true;
    }
    return false;
}

// Returns false if all that have been asked for are defined.
static bool define_next_descriptor(Unit *unit, uint32_t *defined) {
    if (*defined == unit->pending_descriptors.count) return false;
    define_descriptor(unit, unit->pending_descriptors.items[(*defined)++]);
    return true;
}

// Writing a function or a descriptor may ask for more of either.
static void build_module(Unit *unit) {
    unit->lends_pointers_to_c = lends_pointers_to_c(unit->world);
    begin_debug_info(unit);
    define_startup(unit);
    uint32_t descriptors = 0;
    while (define_next_function(unit) || define_next_descriptor(unit, &descriptors)) continue;
    finish_argument_buffer(unit);
    finish_debug_info(unit);
    char *problem = NULL;
    if (LLVMVerifyModule(unit->module, LLVMReturnStatusAction, &problem)) UNREACHABLE(problem);
    LLVMDisposeMessage(problem);
}

static void emit(Unit *unit, LLVMTargetMachineRef machine, Text *output) {
    char *text = NULL;
    if (unit->options->emit == EMIT_LLVM) {
        text = LLVMPrintModuleToString(unit->module);
        text_append(output, text, strlen(text));
        LLVMDisposeMessage(text);
        return;
    }
    LLVMMemoryBufferRef buffer = NULL;
    if (LLVMTargetMachineEmitToMemoryBuffer(
            machine, unit->module, unit->options->emit == EMIT_ASSEMBLY ? LLVMAssemblyFile : LLVMObjectFile,
            &text, &buffer))
        UNREACHABLE(text);
    text_append(output, LLVMGetBufferStart(buffer), LLVMGetBufferSize(buffer));
    LLVMDisposeMemoryBuffer(buffer);
}

bool lower_program(const World *world, const LowerOptions *options, Diagnostics *diagnostics, Text *output) {
    Arena arena = {0};
    Unit unit = {.program = world->program,
                 .world = world,
                 .diagnostics = diagnostics,
                 .arena = &arena,
                 .options = options};
    LLVMTargetMachineRef machine = create_machine(options);
    begin_unit(&unit, machine);
    build_module(&unit);
    if (!diagnostics->errors.count) {
        run_pipeline(&unit, machine);
        emit(&unit, machine, output);
    }
    LLVMDisposeBuilder(unit.builder);
    LLVMDisposeBuilder(unit.slot_builder);
    LLVMContextDispose(unit.context);
    LLVMDisposeTargetMachine(machine);
    arena_free(&arena);
    return !diagnostics->errors.count;
}
