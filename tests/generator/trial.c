#include "tests/generator/trial.h"

#include "tests/support/process.h"

#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    Arena *arena;
    const char *bilcc;
    Setting setting;
    Sample sample;
    uint64_t seed;
    unsigned mutant;
    Outcome expected;
    Tally *tally;
} Trial;

const char *sample_text(Arena *arena, uint64_t seed, unsigned mutant) {
    const char *text = generate_program(arena, seed).text;
    return mutant ? mutate_program(arena, text, seed << 16 | mutant) : text;
}

static bool fail(const Trial *trial, const char *step, Outcome outcome) {
    fprintf(stderr, "seed %" PRIu64 " mutant %u (%s): %s; status %d\n%.600s\n", trial->seed, trial->mutant,
            trial->sample.level, step, outcome.status, outcome.errors.bytes);
    trial->tally->failures++;
    return false;
}

static bool succeeds(const Trial *trial, const char *step, const char *const *command) {
    Outcome outcome = run_command(trial->arena, trial->setting, command);
    return !outcome.status || fail(trial, step, outcome);
}

static bool is_expected(const Trial *trial, Outcome outcome) {
    return outcome.status == trial->expected.status &&
           outcome.output.length == trial->expected.output.length &&
           !memcmp(outcome.output.bytes, trial->expected.output.bytes, outcome.output.length);
}

static bool agrees(const Trial *trial, const char *step, const char *const *command) {
    Outcome outcome = run_command(trial->arena, trial->setting, command);
    return is_expected(trial, outcome) ||
           fail(trial, arena_print(trial->arena, "%s disagrees with the interpreter", step), outcome);
}

// Mono's JIT has bugs of its own, so where it differs, Mono's interpreter decides.
static bool mono_agrees(const Trial *trial) {
    return is_expected(trial, run_command(trial->arena, trial->setting, COMMAND("mono", "standard.exe"))) ||
           agrees(trial, "Mono", COMMAND("mono", "--interpreter", "standard.exe"));
}

static void compile_and_compare(const Trial *trial, const char *level) {
    if (!succeeds(trial, "compiling failed", COMMAND(trial->bilcc, trial->sample.level, level, "program.il")))
        return;
    if (agrees(trial, level, COMMAND("./a.out")) && !strcmp(level, "-O2"))
        agrees(trial, "BIL_GC_STRESS", COMMAND("env", "BIL_GC_STRESS=1", "./a.out"));
}

static void compare_standard_text(const Trial *trial, bool uses_mono) {
    if (!succeeds(trial, "-emit-il failed",
                  COMMAND(trial->bilcc, "-emit-il", "program.il", "-o", "standard.il")))
        return;
    agrees(trial, "the output of -emit-il", COMMAND(trial->bilcc, "--interpret", "standard.il"));
    if (uses_mono && succeeds(trial, "ilasm failed", COMMAND("ilasm", "/quiet", "standard.il")))
        trial->tally->on_mono += mono_agrees(trial);
}

static Outcome interpret(Trial *trial, unsigned seconds) {
    const char *text = sample_text(trial->arena, trial->seed, trial->mutant);
    write_whole(arena_print(trial->arena, "%s/program.il", trial->setting.directory), text, strlen(text));
    // A mutant may ask for a huge array.
    Setting setting = {
        .directory = trial->setting.directory, .seconds = seconds, .variable = "GC_MAXIMUM_HEAP_SIZE=200M"};
    return trial->expected =
               run_command(trial->arena, setting,
                           COMMAND(trial->bilcc, trial->sample.level, "--interpret", "program.il"));
}

static void try_program(Trial *trial, bool uses_mono) {
    Outcome outcome = interpret(trial, 0);
    trial->tally->programs++;
    if (outcome.errors.length || outcome.status < 0) {
        fail(trial, "the interpreter did not finish", outcome);
        return;
    }
    compile_and_compare(trial, "-O0");
    compile_and_compare(trial, "-O2");
    if (trial->sample.is_portable) compare_standard_text(trial, uses_mono);
}

// The paper's Theorem 1: what is accepted does not get stuck. It may loop, or exhaust the stack or the heap.
static void try_mutant(Trial *trial) {
    enum { STUCK = 70, UNHANDLED = 134, COMPILED_ONE_IN = 4 };
    Outcome outcome = interpret(trial, 3);
    const char *errors = outcome.errors.bytes;
    if (outcome.status == 1 && strstr(errors, ": error: ") && !outcome.output.length) {
        trial->tally->refused_mutants++;
        return;
    }
    trial->tally->accepted_mutants++;
    if (outcome.status == -SIGALRM || outcome.status == -SIGXFSZ || strstr(errors, "Stack overflow") ||
        strstr(outcome.output.bytes, "OutOfMemory")) {
        trial->tally->unfinished_mutants++;
    } else if (outcome.status < 0 || (*errors && outcome.status != UNHANDLED)) {
        fail(trial, outcome.status == STUCK ? "an accepted program got stuck" : "bilcc crashed", outcome);
    } else if (trial->mutant % COMPILED_ONE_IN == 0) {
        trial->tally->compiled_mutants++;
        compile_and_compare(trial, trial->mutant / COMPILED_ONE_IN % 2 ? "-O0" : "-O2");
    }
}

void try_seed(const char *bilcc, uint64_t seed, unsigned mutants, bool uses_mono, Tally *tally) {
    Arena arena = {0};
    Trial trial = {.arena = &arena,
                   .bilcc = bilcc,
                   .setting.directory = make_scratch_folder(&arena),
                   .sample = generate_program(&arena, seed),
                   .seed = seed,
                   .tally = tally};
    try_program(&trial, uses_mono);
    for (trial.mutant = 1; trial.mutant <= mutants; trial.mutant++) try_mutant(&trial);
    remove_folder(&arena, trial.setting.directory);
    arena_free(&arena);
}
