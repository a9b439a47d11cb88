// The back end from start to finish: the module, LLVM's pipelines with bilcc's own passes between them, and
// output.
#include "lower/unit.h"

#include <llvm-c/Analysis.h>
#include <llvm-c/Support.h>
#include <llvm-c/Transforms/PassBuilder.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void fail_internally(const char *message) {
    fprintf(stderr, "bilcc: internal error: %s\n", message);
    abort();
}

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

// Writing a function or a descriptor may ask for more of either.
static void build_module(Unit *unit) {
    unit->lends_pointers_to_c = lends_pointers_to_c(unit->world);
    begin_debug_info(unit);
    define_startup(unit);
    for (uint32_t functions = 0, descriptors = 0;
         functions < unit->pending_functions.count || descriptors < unit->pending_descriptors.count;) {
        if (functions < unit->pending_functions.count)
            define_function(unit, unit->pending_functions.items[functions++]);
        else
            define_descriptor(unit, unit->pending_descriptors.items[descriptors++]);
    }
    finish_argument_buffer(unit);
    finish_debug_info(unit);
    char *problem = NULL;
    if (LLVMVerifyModule(unit->module, LLVMReturnStatusAction, &problem)) fail_internally(problem);
    LLVMDisposeMessage(problem);
}

static void run_passes(Unit *unit, LLVMTargetMachineRef machine, const char *passes) {
    LLVMPassBuilderOptionsRef options = LLVMCreatePassBuilderOptions();
    bool vectorizes = unit->options->optimization >= 2;
    LLVMPassBuilderOptionsSetLoopVectorization(options, vectorizes);
    LLVMPassBuilderOptionsSetLoopInterleaving(options, vectorizes);
    LLVMPassBuilderOptionsSetSLPVectorization(options, vectorizes);
    LLVMErrorRef error = LLVMRunPasses(unit->module, passes, machine, options);
    if (error) fail_internally(LLVMGetErrorMessage(error));
    LLVMDisposePassBuilderOptions(options);
}

#define COMBINE "instcombine<no-verify-fixpoint>"
#define SIMPLIFY "sroa,early-cse<memssa>,simplifycfg," COMBINE

static const char first_passes[] = "function(" SIMPLIFY "),ipsccp,globalopt";
// Inlining and tidying only. LLVM's own pipelines would rewrite bounds checks into a form that `irce` cannot
// see.
static const char inline_passes[] = "require<globals-aa>,function(invalidate<aa>),"
                                    "cgscc(devirt<4>(inline,function-attrs,function(" SIMPLIFY ","
                                    "jump-threading,correlated-propagation,gvn,simplifycfg))),globaldce";
// Takes invariant checks out of each loop, then splits it so that most iterations need no bounds check.
static const char loop_passes[] =
    "function(loop-mssa(loop-rotate,licm,simple-loop-unswitch<nontrivial>),simplifycfg,"
    "loop-mssa(licm),early-cse<memssa>," COMBINE ","
    "constraint-elimination,simplifycfg,irce)";

static void optimize(Unit *unit, LLVMTargetMachineRef machine) {
    enum { ESCAPE_ROUNDS = 3 }; // once an object is gone, those that only it held may go too
    unsigned level = unit->options->optimization;
    if (level) {
        run_passes(unit, machine, first_passes);
        limit_inlining(unit);
        limit_recursive_frames(unit, RECURSIVE_VALUE_BYTES);
        run_passes(unit, machine, inline_passes);
        limit_recursive_frames(unit, RECURSIVE_OBJECT_BYTES);
        for (int round = 0; round < ESCAPE_ROUNDS && move_objects_to_stack(unit); round++)
            run_passes(unit, machine, "function(" SIMPLIFY ")");
        if (level > 1) run_passes(unit, machine, loop_passes);
        expand_header_reads(unit);
        expand_narrowings(unit);
        run_passes(unit, machine, "always-inline,function(simplifycfg,jump-threading)");
        protect_tail_calls(unit);
    }
    run_passes(unit, machine, arena_print(unit->arena, "default<O%u>", level));
    if (LLVMGetNamedFunction(unit->module, ALLOCATOR)) {
        expand_allocations(unit);
        run_passes(unit, machine, "always-inline,function(instsimplify,simplifycfg,dse)");
    }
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
        fail_internally(text);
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
        optimize(&unit, machine);
        mark_call_sites(&unit);
        if (options->optimization) keep_bases_alive(&unit);
        if (options->optimization) fence_landing_pads(&unit);
        emit(&unit, machine, output);
    }
    LLVMDisposeBuilder(unit.builder);
    LLVMDisposeBuilder(unit.slot_builder);
    LLVMContextDispose(unit.context);
    LLVMDisposeTargetMachine(machine);
    arena_free(&arena);
    return !diagnostics->errors.count;
}
