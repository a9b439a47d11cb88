// A long run of generated programs, on every core. docs/testing.md says what it compares.
#include "tests/generator/trial.h"
#include "tests/support/process.h"

#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    Rules rules;
    const Family *family; // NULL to go round them all
    unsigned first_seed, seed_count, jobs;
    bool prints;
} Campaign;

// What the processes of a campaign share.
typedef struct {
    _Atomic unsigned seeds_taken;
    Tally tallies[]; // one for each process
} Board;

static const char *const event_names[EVENT_COUNT] = {
    [PROGRAMS] = "programs",
    [CONFIRMED_BY_MONO] = "  confirmed by Mono",
    [CONFIRMED_BY_PREDICTION] = "  confirmed by the generator's prediction",
    [REFUSED_MUTANTS] = "mutants refused",
    [REFUSED_LEAKS] = "  leaks that would dangle",
    [ACCEPTED_MUTANTS] = "mutants accepted",
    [COMPILED_MUTANTS] = "  also compiled",
    [UNFINISHED_MUTANTS] = "  out of time or memory",
    [POINTER_SAMPLES] = "programs and mutants that return or store a pointer",
    [POINTER_SAMPLES_RUN] = "  accepted and run to the end",
    [POINTER_SAMPLES_DANGLING] = "  refused, and dangle under --no-confinement",
    [DISAGREEMENTS] = "disagreements",
};

static _Noreturn void fail_with_usage(void) {
    fputs("Usage: campaign [OPTION...] FIRST-SEED PROGRAMS MUTANTS-OF-EACH\n"
          "       campaign [--family NAME] --print SEED MUTANT\n"
          "  --bilcc PATH   the compiler to try, if not the one built with this program\n"
          "  --jobs N       how many processes share the seeds; one for each core by default\n"
          "  --family NAME  use one family for every seed:\n"
          "   ",
          stderr);
    for (unsigned i = 0; i < family_count; i++) fprintf(stderr, " %s", families[i].name);
    fputs("\n", stderr);
    exit(EXITS_MISUSED);
}

static unsigned parse_number(const char *text) {
    char *end = NULL;
    unsigned long number = strtoul(text, &end, 10);
    if (end == text || *end || number > UINT_MAX) fail_with_usage();
    return (unsigned)number;
}

// Each trial runs in a folder of its own, where a relative path would mean nothing.
static const char *find_compiler(Arena *arena, const char *path) {
    char *absolute = arena_allocate(arena, PATH_MAX);
    if (realpath(path, absolute)) return absolute;
    perror(path);
    exit(EXITS_MISUSED);
}

static Campaign parse_options(Arena *arena, int argc, char **argv) {
    static const struct option options[] = {{"bilcc", required_argument, NULL, 'b'},
                                            {"family", required_argument, NULL, 'f'},
                                            {"jobs", required_argument, NULL, 'j'},
                                            {"print", no_argument, NULL, 'p'},
                                            {0}};
    Campaign campaign = {.rules.bilcc = BILCC_PATH, .jobs = (unsigned)sysconf(_SC_NPROCESSORS_ONLN)};
    for (;;) {
        switch (getopt_long(argc, argv, "", options, NULL)) {
        case -1: return campaign;
        case 'b': campaign.rules.bilcc = find_compiler(arena, optarg); break;
        case 'f':
            campaign.family = family_named(optarg);
            if (!campaign.family) fail_with_usage();
            break;
        case 'j': campaign.jobs = parse_number(optarg); break;
        case 'p': campaign.prints = true; break;
        default: fail_with_usage();
        }
    }
}

static const Family *family_for(const Campaign *campaign, uint64_t seed) {
    return campaign->family ? campaign->family : family_of_seed(seed);
}

// Families differ in cost, so a process takes the next seed whenever it is free.
static void work(const Campaign *campaign, Board *board, Tally *tally) {
    for (;;) {
        unsigned taken = board->seeds_taken++;
        if (taken >= campaign->seed_count) return;
        uint64_t seed = (uint64_t)campaign->first_seed + taken;
        try_seed(campaign->rules, family_for(campaign, seed), seed, tally);
    }
}

static Tally run_jobs(const Campaign *campaign) {
    size_t size = sizeof(Board) + campaign->jobs * sizeof(Tally);
    Board *board = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    require(board != MAP_FAILED, "mmap");
    for (unsigned job = 0; job < campaign->jobs; job++) {
        pid_t child = fork();
        require(child >= 0, "fork");
        if (child) continue;
        work(campaign, board, &board->tallies[job]);
        _exit(0);
    }

    Tally total = {0};
    int status = 0;
    while (wait(&status) > 0)
        if (status) total.of[DISAGREEMENTS]++;
    for (unsigned job = 0; job < campaign->jobs; job++)
        for (Event event = 0; event < EVENT_COUNT; event++) total.of[event] += board->tallies[job].of[event];
    return total;
}

static bool print_sample(Arena *arena, const Campaign *campaign, char **operands) {
    unsigned seed = parse_number(operands[0]);
    Sample sample = {family_for(campaign, seed), seed, parse_number(operands[1])};
    return fputs(sample_text(arena, sample), stdout) >= 0;
}

static bool run_campaign(Campaign *campaign, char **operands) {
    campaign->first_seed = parse_number(operands[0]);
    campaign->seed_count = parse_number(operands[1]);
    campaign->rules.mutants = parse_number(operands[2]);
    campaign->rules.uses_mono = has_mono();

    Tally tally = run_jobs(campaign);
    for (Event event = 0; event < EVENT_COUNT; event++)
        printf("%7u %s\n", tally.of[event], event_names[event]);
    return tally.of[PROGRAMS] && !tally.of[DISAGREEMENTS];
}

int main(int argc, char **argv) {
    Arena arena = {0};
    Campaign campaign = parse_options(&arena, argc, argv);
    char **operands = argv + optind;
    if (argc - optind != (campaign.prints ? 2 : 3)) fail_with_usage();

    bool is_well =
        campaign.prints ? print_sample(&arena, &campaign, operands) : run_campaign(&campaign, operands);
    arena_free(&arena);
    return is_well ? EXIT_SUCCESS : EXIT_FAILURE;
}
