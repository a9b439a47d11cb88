// LLVM's pipelines, with bilcc's own passes between them. docs/architecture.md lists the steps.
#include "lower/passes/passes.h"
#include "lower/runtime.h"

#include <llvm-c/Transforms/PassBuilder.h>

static void run_passes(Unit *unit, LLVMTargetMachineRef machine, const char *passes) {
    LLVMPassBuilderOptionsRef options = LLVMCreatePassBuilderOptions();
    bool vectorizes = unit->options->optimization >= 2;
    LLVMPassBuilderOptionsSetLoopVectorization(options, vectorizes);
    LLVMPassBuilderOptionsSetLoopInterleaving(options, vectorizes);
    LLVMPassBuilderOptionsSetSLPVectorization(options, vectorizes);
    LLVMErrorRef error = LLVMRunPasses(unit->module, passes, machine, options);
    if (error) UNREACHABLE(LLVMGetErrorMessage(error));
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

// Objects that stay within a function show only once their constructors and their users have been inlined.
static void inline_and_move_objects(Unit *unit, LLVMTargetMachineRef machine) {
    run_passes(unit, machine, first_passes);
    limit_inlining(unit);
    limit_recursive_frames(unit, RECURSIVE_VALUE_BYTES);
    run_passes(unit, machine, inline_passes);

    enum { ESCAPE_ROUNDS = 3 }; // once an object is gone, those that only it held may go too
    limit_recursive_frames(unit, RECURSIVE_OBJECT_BYTES);
    for (int round = 0; round < ESCAPE_ROUNDS; round++) {
        if (!move_objects_to_stack(unit)) break;
        run_passes(unit, machine, "function(" SIMPLIFY ")");
    }
}

// Each placeholder lasts until the passes that gain from it have run.
static void optimize(Unit *unit, LLVMTargetMachineRef machine) {
    unsigned level = unit->options->optimization;
    if (level) {
        inline_and_move_objects(unit, machine);
        if (level > 1) run_passes(unit, machine, loop_passes);

        expand_header_reads(unit);
        expand_narrowings(unit);
        run_passes(unit, machine, "always-inline,function(simplifycfg,jump-threading)");
        protect_tail_calls(unit);
    }

    run_passes(unit, machine, arena_print(unit->arena, "default<O%u>", level));
    if (find_runtime(unit, RT_ALLOCATOR)) {
        expand_allocations(unit);
        run_passes(unit, machine, "always-inline,function(instsimplify,simplifycfg,dse)");
    }
}

void run_pipeline(Unit *unit, LLVMTargetMachineRef machine) {
    optimize(unit, machine);

    // Nothing may rearrange the code after these.
    mark_call_sites(unit);
    if (!unit->options->optimization) return;
    keep_bases_alive(unit);
    fence_landing_pads(unit);
}
