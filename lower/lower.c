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

static void start_llvm(void) {
    LLVMInitializeX86TargetInfo();
    LLVMInitializeX86Target();
    LLVMInitializeX86TargetMC();
    LLVMInitializeX86AsmPrinter();
    LLVMInitializeX86AsmParser();

    // LLVM would turn conditional moves in loops back into branches, which data makes hard to predict.
    const char *const arguments[] = {"bilcc", "-x86-cmov-converter=false"};
    LLVMParseCommandLineOptions(COUNT_OF(arguments), arguments, "");
}

static LLVMCodeGenOptLevel code_generation_level(unsigned optimization) {
    switch (optimization) {
    case 0: return LLVMCodeGenLevelNone;
    case 1: return LLVMCodeGenLevelLess;
    case 2: return LLVMCodeGenLevelDefault;
    case 3: return LLVMCodeGenLevelAggressive;
    default: UNREACHABLE("the driver takes no other level");
    }
}

static LLVMTargetMachineRef create_machine(const LowerOptions *options) {
    char *host = LLVMGetHostCPUName();
    char *host_features = LLVMGetHostCPUFeatures();
    const char *cpu = options->cpu ? options->cpu : host;
    const char *features = options->cpu ? "" : host_features;

    LLVMTargetRef target = LLVMGetTargetFromName("x86-64");
    LLVMCodeGenOptLevel level = code_generation_level(options->optimization);
    LLVMTargetMachineRef machine = LLVMCreateTargetMachine(target, "x86_64-pc-linux-gnu", cpu, features,
                                                           level, LLVMRelocPIC, LLVMCodeModelSmall);
    LLVMDisposeMessage(host);
    LLVMDisposeMessage(host_features);
    return machine;
}

static void describe_target(Unit *unit, LLVMTargetMachineRef machine) {
    char *triple = LLVMGetTargetMachineTriple(machine);
    LLVMSetTarget(unit->module, triple);
    LLVMDisposeMessage(triple);

    LLVMTargetDataRef layout = LLVMCreateTargetDataLayout(machine);
    LLVMSetModuleDataLayout(unit->module, layout);
    LLVMDisposeTargetData(layout);

    enum { FULLY_POSITION_INDEPENDENT = 2 };
    LLVMMetadataRef level = LLVMValueAsMetadata(const_i32(unit, FULLY_POSITION_INDEPENDENT));
    LLVMAddModuleFlag(unit->module, LLVMModuleFlagBehaviorOverride, TEXT("PIC Level"), level);
    LLVMAddModuleFlag(unit->module, LLVMModuleFlagBehaviorOverride, TEXT("PIE Level"), level);
}

static void begin_unit(Unit *unit, LLVMTargetMachineRef machine) {
    LLVMContextRef context = LLVMContextCreate();
    LLVMContextSetDiscardValueNames(context, unit->options->emit != EMIT_LLVM);
    unit->context = context;
    unit->module = LLVMModuleCreateWithNameInContext("program", context);
    unit->builder = LLVMCreateBuilderInContext(context);
    unit->slot_builder = LLVMCreateBuilderInContext(context);

    unit->void_type = LLVMVoidTypeInContext(context);
    unit->i1 = LLVMInt1TypeInContext(context);
    unit->i8 = LLVMInt8TypeInContext(context);
    unit->i32 = LLVMInt32TypeInContext(context);
    unit->i64 = LLVMInt64TypeInContext(context);
    unit->ptr = LLVMPointerTypeInContext(context, 0);
    describe_target(unit, machine);
}

static void end_unit(Unit *unit) {
    LLVMDisposeBuilder(unit->builder);
    LLVMDisposeBuilder(unit->slot_builder);
    LLVMContextDispose(unit->context);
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

static void emit_ir(const Unit *unit, Text *output) {
    char *text = LLVMPrintModuleToString(unit->module);
    text_append(output, TEXT(text));
    LLVMDisposeMessage(text);
}

static void emit_code(const Unit *unit, LLVMTargetMachineRef machine, LLVMCodeGenFileType form,
                      Text *output) {
    char *problem = NULL;
    LLVMMemoryBufferRef buffer = NULL;
    if (LLVMTargetMachineEmitToMemoryBuffer(machine, unit->module, form, &problem, &buffer))
        UNREACHABLE(problem);
    text_append(output, LLVMGetBufferStart(buffer), LLVMGetBufferSize(buffer));
    LLVMDisposeMemoryBuffer(buffer);
}

static void emit(const Unit *unit, LLVMTargetMachineRef machine, Text *output) {
    switch (unit->options->emit) {
    case EMIT_LLVM: emit_ir(unit, output); break;
    case EMIT_ASSEMBLY: emit_code(unit, machine, LLVMAssemblyFile, output); break;
    case EMIT_OBJECT: emit_code(unit, machine, LLVMObjectFile, output); break;
    }
}

bool lower_program(const World *world, const LowerOptions *options, Diagnostics *diagnostics, Text *output) {
    Arena arena = {0};
    Unit unit = {.program = world->program,
                 .world = world,
                 .diagnostics = diagnostics,
                 .arena = &arena,
                 .options = options};
    start_llvm();
    LLVMTargetMachineRef machine = create_machine(options);
    begin_unit(&unit, machine);

    build_module(&unit);
    if (!diagnostics->errors.count) {
        run_pipeline(&unit, machine);
        emit(&unit, machine, output);
    }

    end_unit(&unit);
    LLVMDisposeTargetMachine(machine);
    arena_free(&arena);
    return !diagnostics->errors.count;
}
