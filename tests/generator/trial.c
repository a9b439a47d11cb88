// The comparisons that one seed goes through. The interpreter's run is the expectation, and every other way
// of running must give the same output and exit status. A program that says what it should print is held to
// that too.
#include "tests/generator/trial.h"

#include "tests/support/process.h"

#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    Arena *arena;
    Rules rules;
    Sample sample;
    const char *text;
    const char *folder; // holds the sample as program.il
    Outcome expected;
    Tally *tally;
} Trial;

// Compiling is most of the cost, so each sample gets just one of these.
static const char *const optimising_levels[] = {"-O1", "-O2", "-O3"};

bool has_mono(void) {
    Arena arena = {0};
    bool is_found = has_command(&arena, "mono") && has_command(&arena, "ilasm");
    arena_free(&arena);
    return is_found;
}

static void count(const Trial *trial, Event event) { trial->tally->of[event]++; }

static void count_if_moves_pointers(const Trial *trial, Event event) {
    if (trial->sample.family->moves_pointers) count(trial, event);
}

static void report(const Trial *trial, const char *what, Outcome outcome) {
    Sample sample = trial->sample;
    fprintf(stderr, "%s, seed %" PRIu64 ", mutant %u: %s; status %d\n%.600s", sample.family->name,
            sample.seed, sample.mutant, what, outcome.status, outcome.errors.bytes);
    count(trial, DISAGREEMENTS);
}

// `variable` is NAME=VALUE for the environment, or NULL.
static Outcome run(const Trial *trial, const char *variable, const char *const *command) {
    enum { PATIENCE_MILLISECONDS = 20000 };
    Setting setting = {
        .directory = trial->folder, .variable = variable, .cpu_milliseconds = PATIENCE_MILLISECONDS};
    return run_command(trial->arena, setting, command);
}

static bool succeeds(const Trial *trial, const char *step, const char *const *command) {
    Outcome outcome = run(trial, NULL, command);
    if (outcome.status) report(trial, arena_print(trial->arena, "%s failed", step), outcome);
    return !outcome.status;
}

static bool is_expected(const Trial *trial, Outcome outcome) {
    Outcome expected = trial->expected;
    return outcome.status == expected.status && outcome.output.length == expected.output.length &&
           !memcmp(outcome.output.bytes, expected.output.bytes, expected.output.length);
}

static bool agrees(const Trial *trial, const char *way, Outcome outcome) {
    if (is_expected(trial, outcome)) return true;
    report(trial, arena_print(trial->arena, "%s disagrees with the interpreter", way), outcome);
    return false;
}

static void compare_compiled(const Trial *trial, const char *level) {
    const Family *family = trial->sample.family;
    if (!succeeds(trial, level, COMMAND(trial->rules.bilcc, family->standard, level, "program.il"))) return;
    if (!agrees(trial, level, run(trial, NULL, COMMAND("./a.out")))) return;

    // Only optimised code can hide a reference from the collector.
    bool is_optimised = strcmp(level, "-O0") != 0;
    if (!is_optimised) return;
    const char *stress = arena_print(trial->arena, "BIL_GC_STRESS=%u", family->stress_period);
    const char *way = arena_print(trial->arena, "%s with %s", level, stress);
    agrees(trial, way, run(trial, stress, COMMAND("./a.out")));
}

// Mono's JIT has bugs of its own, so where it differs, Mono's interpreter decides.
static bool mono_agrees(const Trial *trial) {
    if (!succeeds(trial, "ilasm", COMMAND("ilasm", "/quiet", "standard.il"))) return false;
    if (is_expected(trial, run(trial, NULL, COMMAND("mono", "standard.exe")))) return true;
    return agrees(trial, "Mono", run(trial, NULL, COMMAND("mono", "--interpreter", "standard.exe")));
}

static void compare_standard_text(const Trial *trial) {
    const char *bilcc = trial->rules.bilcc;
    if (!succeeds(trial, "-emit-il", COMMAND(bilcc, "-emit-il", "program.il", "-o", "standard.il"))) return;
    agrees(trial, "the output of -emit-il", run(trial, NULL, COMMAND(bilcc, "--interpret", "standard.il")));
    bool suits_mono = trial->rules.uses_mono && trial->sample.family->is_portable;
    if (suits_mono && mono_agrees(trial)) count(trial, CONFIRMED_BY_MONO);
}

// The level must not follow the seed's remainder, or a family would always meet the same one.
static const char *pick_optimising_level(const Trial *trial) {
    Writer dice = new_writer(trial->arena, ~trial->sample.seed + trial->sample.mutant);
    return PICK_IN_ARRAY(&dice, optimising_levels);
}

static void compare_prediction(const Trial *trial) {
    Text predicted = {.arena = trial->arena};
    for (const char *at = strstr(trial->text, EXPECTATION); at; at = strstr(at, EXPECTATION)) {
        at += strlen(EXPECTATION);
        text_append(&predicted, at, strcspn(at, "\n") + 1);
    }
    if (predicted.length && agrees(trial, "the generator's prediction", (Outcome){.output = predicted}))
        count(trial, CONFIRMED_BY_PREDICTION);
}

static void try_program(Trial *trial) {
    const Family *family = trial->sample.family;
    count(trial, PROGRAMS);
    trial->expected =
        run(trial, NULL, COMMAND(trial->rules.bilcc, family->standard, "--interpret", "program.il"));
    if (trial->expected.errors.length || trial->expected.status < 0) {
        report(trial, "the interpreter did not finish", trial->expected);
        return;
    }

    count_if_moves_pointers(trial, POINTER_SAMPLES_RUN);
    compare_prediction(trial);
    compare_compiled(trial, "-O0");
    compare_compiled(trial, pick_optimising_level(trial));
    if (family->is_portable || family->is_reprinted) compare_standard_text(trial);
}

static bool is_refusal(Outcome outcome) {
    return outcome.status == EXITS_REFUSED && strstr(outcome.errors.bytes, ": error: ") &&
           !outcome.output.length;
}

static bool ran_out_of_resources(Outcome outcome) {
    bool was_stopped = outcome.status == -SIGPROF || outcome.status == -SIGXFSZ;
    return was_stopped || strstr(outcome.errors.bytes, "Stack overflow") ||
           strstr(outcome.errors.bytes, "OutOfMemory") || strstr(outcome.output.bytes, "OutOfMemory");
}

// A mutant may loop, or exhaust the stack or the heap. `option` may be NULL.
static Outcome interpret_mutant(const Trial *trial, const char *option) {
    enum { PATIENCE_MILLISECONDS = 300 };
    Setting setting = {.directory = trial->folder,
                       .variable = "GC_MAXIMUM_HEAP_SIZE=200M",
                       .cpu_milliseconds = PATIENCE_MILLISECONDS};
    const char *standard = trial->sample.family->standard;
    return run_command(trial->arena, setting,
                       COMMAND(trial->rules.bilcc, standard, "--interpret", "program.il", option));
}

static bool dangles(Outcome outcome) {
    return outcome.status == EXITS_STUCK && strstr(outcome.errors.bytes, "dangling pointer");
}

// The paper's Theorem 1: what is accepted does not get stuck.
static void try_edited_mutant(Trial *trial) {
    enum { COMPILED_ONE_IN = 8 };
    Outcome outcome = interpret_mutant(trial, NULL);
    if (is_refusal(outcome)) {
        count(trial, REFUSED_MUTANTS);
        // This measures the mutants: only one that would dangle can expose a verifier that accepts it.
        if (trial->sample.family->moves_pointers && dangles(interpret_mutant(trial, "--no-confinement")))
            count(trial, POINTER_SAMPLES_DANGLING);
        return;
    }

    count(trial, ACCEPTED_MUTANTS);
    if (ran_out_of_resources(outcome)) {
        count(trial, UNFINISHED_MUTANTS);
        return;
    }
    bool ended_well = outcome.status == EXITS_UNHANDLED || (outcome.status >= 0 && !outcome.errors.length);
    if (!ended_well) {
        report(trial, outcome.status == EXITS_STUCK ? "it is accepted, and gets stuck" : "bilcc crashed",
               outcome);
        return;
    }

    count_if_moves_pointers(trial, POINTER_SAMPLES_RUN);
    if (trial->sample.mutant % COMPILED_ONE_IN == 0) {
        count(trial, COMPILED_MUTANTS);
        trial->expected = outcome;
        bool is_first = trial->sample.mutant == COMPILED_ONE_IN;
        compare_compiled(trial, is_first ? "-O0" : pick_optimising_level(trial));
    }
}

// A leak must be refused. That says little if the mutant has some other mistake, or is harmless, so it must
// also pass every other rule and then really use a dangling pointer.
static void try_leaking_mutant(const Trial *trial) {
    const char *bilcc = trial->rules.bilcc;
    const char *standard = trial->sample.family->standard;
    Outcome checked = run(trial, NULL, COMMAND(bilcc, standard, "--check", "program.il"));
    if (!is_refusal(checked)) {
        report(trial, "a leak is not refused", checked);
        return;
    }
    count(trial, REFUSED_MUTANTS);

    Outcome freed =
        run(trial, NULL, COMMAND(bilcc, standard, "--interpret", "--no-confinement", "program.il"));
    if (dangles(freed))
        count(trial, REFUSED_LEAKS);
    else
        report(trial, "a leak does not dangle under --no-confinement", freed);
}

static void try_sample(Rules rules, Sample sample, const char *folder, Tally *tally) {
    Arena arena = {0};
    const char *text = sample_text(&arena, sample);
    write_whole(arena_print(&arena, "%s/program.il", folder), text, strlen(text));

    Trial trial = {
        .arena = &arena, .rules = rules, .sample = sample, .text = text, .folder = folder, .tally = tally};
    count_if_moves_pointers(&trial, POINTER_SAMPLES);
    if (!sample.mutant)
        try_program(&trial);
    else if (sample.family->mutation == MUTANTS_LEAK)
        try_leaking_mutant(&trial);
    else
        try_edited_mutant(&trial);
    arena_free(&arena);
}

void try_seed(Rules rules, const Family *family, uint64_t seed, Tally *tally) {
    Arena arena = {0};
    const char *folder = make_scratch_folder(&arena);
    unsigned mutants = family->mutation == MUTANTS_NONE ? 0 : rules.mutants;
    for (unsigned mutant = 0; mutant <= mutants; mutant++)
        try_sample(rules, (Sample){family, seed, mutant}, folder, tally);

    remove_folder(folder);
    arena_free(&arena);
}
